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

var foreign = [][2]string{
	{"PK\x03\x04", "a zip archive or an office document; unpack it, or save it as plain text"},
	{"%PDF", "a PDF; copy the problem into a plain text file"},
	{"BZh9", "packed with bzip2; unpack it, or use gzip"},
	{"\xfd7zXZ", "packed with xz; unpack it, or use gzip"},
	{"{\\rtf", "rich text; save it as plain text"},
}

func decode(data string) (string, error) {
	for _, kind := range foreign {
		if strings.HasPrefix(data, kind[0]) {
			return "", errors.New("it is " + kind[1])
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
	for _, group := range [][2]string{{lineEnds, "\n"}, {spaces, " "}, {invisibles, ""}} {
		for _, character := range group[0] {
			pairs = append(pairs, string(character), group[1])
		}
	}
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

// encodingOf returns nil for UTF-8. Without a byte-order mark, UTF-16 shows
// itself by the zero bytes beside its plain letters.
func encodingOf(data string) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return strings.HasPrefix(data, mark) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM)
	case starts("\xff\xfe"), zeros[1] > len(head)/4 && zeros[0] < len(head)/16+1:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > len(head)/4 && zeros[1] < len(head)/16+1:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.ValidString(data), starts("\xef\xbb\xbf"):
		return nil
	}
	return charmap.Windows1252
}
