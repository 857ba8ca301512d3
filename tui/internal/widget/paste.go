package widget

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/text/textfile"
)

// TypedText returns the text that a key or a paste brings, which is empty for a key that moves or deletes.
// Its only control characters are line feeds.
func TypedText(msg tea.Msg) string {
	switch msg := msg.(type) {
	case tea.PasteMsg:
		spelled := encodedKey.ReplaceAllStringFunc(msg.Content, decodeKey)
		return Typable(ansi.Strip(textfile.Plain(spelled)))
	case tea.KeyPressMsg:
		// A terminal that does not mark its pastes sends their line feeds and tabs as these keys.
		switch msg.String() {
		case "enter", "ctrl+m", "ctrl+j":
			return "\n"
		case "tab":
			return Typable("\t")
		}
		return Typable(msg.Text)
	}
	return ""
}

// Typable spells tabs as spaces, and drops the other control characters except line feeds.
func Typable(text string) string {
	printable := func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return -1
		}
		return r
	}
	return strings.Map(printable, strings.ReplaceAll(text, "\t", "    "))
}

// encodedKey matches a key as xterm and as kitty encode it, with its modifiers and its code in either order.
// A multiplexer may encode the control characters of a paste in this way.
var encodedKey = regexp.MustCompile(`\x1b\[(?:27;(\d+);(\d+)~|(\d+)(?:;(\d+))?u)`)

// decodeKey returns the character that an encoded key stands for.
func decodeKey(sequence string) string {
	// The modifiers are one more than a sum of bits. Ctrl keeps the five low bits of a letter.
	const ctrlBit, lowBits = 4, 0x1f
	parts := encodedKey.FindStringSubmatch(sequence)
	// Only one of each pair has matched, and only as digits. Absent modifiers are read as 0.
	modifiers, _ := strconv.Atoi(parts[1] + parts[4])
	code, _ := strconv.ParseUint(parts[2]+parts[3], 10, 16)
	if modifiers > 0 && (modifiers-1)&ctrlBit != 0 {
		code &= lowBits
	}
	return string(rune(code))
}
