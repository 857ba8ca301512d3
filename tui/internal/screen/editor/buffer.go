package editor

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// buffer is a text with a cursor. It is a value, so each edit returns a new one and undoing keeps the old.
//
// The text area of the Bubbles library does not serve here. It lays the whole text out at every key, which
// takes over 100 ms for a problem at the limit of rows, and it drops what lies beyond 10,000 lines.
type buffer struct {
	text string
	// cursor is an offset in bytes.
	cursor int
	// wantedColumn is where moves up and down aim, after they have passed a shorter line.
	wantedColumn int
}

// afterKey moves or deletes. The keys with ctrl and alt are those of a shell.
func (b buffer) afterKey(key string, pageHeight int) buffer {
	switch strings.Replace(key, "shift+", "", 1) {
	case "left", "ctrl+b":
		return b.moveTo(b.previousCharacter())
	case "right", "ctrl+f":
		return b.moveTo(b.nextCharacter())
	case "ctrl+left", "alt+left", "alt+b":
		return b.moveTo(b.wordStart())
	case "ctrl+right", "alt+right", "alt+f":
		return b.moveTo(b.wordEnd())
	case "home", "ctrl+a":
		return b.moveTo(b.lineStart())
	case "end", "ctrl+e":
		return b.moveTo(b.lineEnd())
	case "ctrl+home", "alt+<":
		return b.moveTo(0)
	case "ctrl+end", "alt+>":
		return b.moveTo(len(b.text))
	case "up", "ctrl+p":
		return b.moveByLines(-1)
	case "down", "ctrl+n":
		return b.moveByLines(1)
	case "pgup":
		return b.moveByLines(-pageHeight)
	case "pgdown":
		return b.moveByLines(pageHeight)
	case "backspace", "ctrl+h":
		return b.deleteTo(b.previousCharacter())
	case "delete", "ctrl+d":
		return b.deleteTo(b.nextCharacter())
	case "ctrl+backspace", "alt+backspace", "ctrl+w":
		return b.deleteTo(b.wordStart())
	case "ctrl+delete", "alt+delete", "alt+d":
		return b.deleteTo(b.wordEnd())
	case "ctrl+u":
		// At either end of a line, these two join it to its neighbour.
		return b.deleteTo(min(b.lineStart(), b.previousCharacter()))
	case "ctrl+k":
		return b.deleteTo(max(b.lineEnd(), b.nextCharacter()))
	}
	return b
}

func (b buffer) before() string { return b.text[:b.cursor] }
func (b buffer) after() string  { return b.text[b.cursor:] }

// line and column count the lines and the characters before the cursor.
func (b buffer) line() int   { return strings.Count(b.before(), "\n") }
func (b buffer) column() int { return utf8.RuneCountInString(b.text[b.lineStart():b.cursor]) }

func (b buffer) insert(text string) buffer {
	return buffer{text: b.before() + text + b.after(), cursor: b.cursor + len(text)}
}

func (b buffer) moveTo(offset int) buffer { return buffer{text: b.text, cursor: offset} }

func (b buffer) deleteTo(offset int) buffer {
	from, to := min(b.cursor, offset), max(b.cursor, offset)
	return buffer{text: b.text[:from] + b.text[to:], cursor: from}
}

func (b buffer) moveByLines(count int) buffer {
	column := max(b.column(), b.wantedColumn)
	lines := strings.Split(b.text, "\n")
	target := max(0, min(b.line()+count, len(lines)-1))
	offset := 0
	for _, line := range lines[:target] {
		offset += len(line) + 1
	}
	characters := []rune(lines[target])
	offset += len(string(characters[:min(column, len(characters))]))
	return buffer{text: b.text, cursor: offset, wantedColumn: column}
}

// The functions below return offsets.

func (b buffer) previousCharacter() int {
	_, size := utf8.DecodeLastRuneInString(b.before())
	return b.cursor - size
}

func (b buffer) nextCharacter() int {
	_, size := utf8.DecodeRuneInString(b.after())
	return b.cursor + size
}

func (b buffer) lineStart() int { return strings.LastIndexByte(b.before(), '\n') + 1 }

func (b buffer) lineEnd() int {
	rest, _, _ := strings.Cut(b.after(), "\n")
	return b.cursor + len(rest)
}

func (b buffer) wordStart() int {
	return len(strings.TrimRightFunc(strings.TrimRightFunc(b.before(), unicode.IsSpace), isInWord))
}

func (b buffer) wordEnd() int {
	rest := strings.TrimLeftFunc(strings.TrimLeftFunc(b.after(), unicode.IsSpace), isInWord)
	return len(b.text) - len(rest)
}

func isInWord(r rune) bool { return !unicode.IsSpace(r) }
