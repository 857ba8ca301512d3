package editor

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/tui/internal/uitest"
)

// In these texts, | is the cursor.
func TestKeysMoveAndDelete(t *testing.T) {
	const pageHeight = 2
	for _, c := range []struct{ from, keys, want string }{
		{"aλ|b", "left", "a|λb"},
		{"a|λb", "right", "aλ|b"},
		{"a|b", "shift+right", "ab|"},
		{"|a", "left backspace up ctrl+u ctrl+w", "|a"},
		{"a|", "right delete down ctrl+k alt+d", "a|"},
		{"a\n|b", "left", "a|\nb"},
		{"x + 2y  |<= 4", "ctrl+left", "x + |2y  <= 4"},
		{"x|  2y <= 4", "ctrl+right", "x  2y| <= 4"},
		{"a\nb|c\nd", "home", "a\n|bc\nd"},
		{"a\nb|c\nd", "end", "a\nbc|\nd"},
		{"a\nb|c\nd", "ctrl+home", "|a\nbc\nd"},
		{"a\nb|c\nd", "ctrl+end", "a\nbc\nd|"},
		{"abc|d\nx\nλμνξ", "down", "abcd\nx|\nλμνξ"},
		{"abc|d\nx\nλμνξ", "down down", "abcd\nx\nλμν|ξ"},
		{"abc|d\nx\nλμνξ", "down left down", "abcd\nx\n|λμνξ"},
		{"ab\nλ|μ", "up", "a|b\nλμ"},
		{"|a\nb\nc\nd", "pgdown", "a\nb\n|c\nd"},
		{"a\nb\nc\n|d", "pgup", "a\n|b\nc\nd"},
		{"aλ|b", "backspace", "a|b"},
		{"a|λb", "delete", "a|b"},
		{"x + 2y |<= 4", "ctrl+w", "x + |<= 4"},
		{"x +| 2y <= 4", "alt+d", "x +| <= 4"},
		{"a\nbc|de\nf", "ctrl+u", "a\n|de\nf"},
		{"a\nbc|de\nf", "ctrl+u ctrl+u", "a|de\nf"},
		{"a\nbc|de\nf", "ctrl+k", "a\nbc|\nf"},
		{"a\nbc|de\nf", "ctrl+k ctrl+k", "a\nbc|f"},
		{"a|b", "f5", "a|b"},
	} {
		b := buffer{text: strings.Replace(c.from, "|", "", 1), cursor: strings.Index(c.from, "|")}
		for key := range strings.FieldsSeq(c.keys) {
			b = b.afterKey(key, pageHeight)
		}
		uitest.Equal(t, c.from+" after "+c.keys, b.insert("|").text, c.want)
	}
}
