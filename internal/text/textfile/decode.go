package textfile

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// foreign lists files that are not text, by the bytes that they start with.
var foreign = []struct{ start, description string }{
	{"PK\x03\x04", "a zip archive or an office document; unpack it, or save it as plain text"},
	{"%PDF", "a PDF; copy the problem into a plain text file"},
	{"BZh9", "packed with bzip2; unpack it, or use gzip"},
	{"\xfd7zXZ", "packed with xz; unpack it, or use gzip"},
	{"{\\rtf", "rich text; save it as plain text"},
}

// decode turns a file's bytes into plain UTF-8.
func decode(data string) (string, error) {
	for _, kind := range foreign {
		if strings.HasPrefix(data, kind.start) {
			return "", errors.New("it is " + kind.description)
		}
	}
	if isPlain(data) {
		return data, nil
	}
	if code := encodingOf(data); code != nil {
		decoded, err := code.NewDecoder().String(data)
		if err != nil {
			return "", fmt.Errorf("its encoding is damaged: %w", err)
		}
		data = decoded
	}
	if strings.IndexByte(data, 0) >= 0 {
		return "", errors.New("it is not text: it holds zero bytes")
	}
	// Most files that are not plain only have Windows' line ends, which are quicker to replace alone.
	return Plain(strings.ReplaceAll(data, "\r\n", "\n")), nil
}

const (
	lineEnds = "\r\u0085\u2028\u2029"
	spaces   = "\f\v\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
	// Left in, these would make two names of what looks like one.
	invisibles = "\x1a\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff"
)

var plainer = newPlainer()

func newPlainer() *strings.Replacer {
	pairs := []string{"\r\r\n", "\n", "\r\n", "\n"}
	replace := func(characters, by string) {
		for _, character := range characters {
			pairs = append(pairs, string(character), by)
		}
	}
	replace(lineEnds, "\n")
	replace(spaces, " ")
	replace(invisibles, "")
	return strings.NewReplacer(pairs...)
}

// Plain makes line ends and spaces plain, drops invisible marks, and composes accents.
func Plain(text string) string {
	if isPlain(text) {
		return text
	}
	return norm.NFC.String(plainer.Replace(text))
}

// isPlain reports whether a text has only printable ASCII, tabs and line feeds.
func isPlain(text string) bool {
	for i := range len(text) {
		c := text[i]
		if (c < ' ' || c >= utf8.RuneSelf) && c != '\n' && c != '\t' {
			return false
		}
	}
	return true
}

// encodingOf goes by the byte-order mark, or else by the content. It returns nil for UTF-8.
func encodingOf(data string) encoding.Encoding {
	starts := func(mark string) bool { return strings.HasPrefix(data, mark) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM)
	case starts("\xff\xfe"), looksLikeUTF16(data, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), looksLikeUTF16(data, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.ValidString(data), starts("\xef\xbb\xbf"):
		return nil
	}
	return charmap.Windows1252
}

// looksLikeUTF16 reports whether the data starts like UTF-16 whose high byte is
// at place 0 or 1 of each pair. The high byte of a plain letter is zero, so more
// than half of the high bytes must be zero, and at most an eighth of the low ones.
func looksLikeUTF16(data string, high int) bool {
	const sample = 512
	head := data[:min(len(data), sample)]
	var zeros [2]int
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	return zeros[high] > len(head)/4 && zeros[1-high] <= len(head)/16
}
