package textfile_test

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/text/textfile"
)

func gzipped(text string) string {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write([]byte(text))
	_ = packer.Close()
	return packed.String()
}

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	const want = "a b\nc\n"
	for form, saved := range map[string]string{
		"plain":                   want,
		"CRLF":                    "a b\r\nc\r\n",
		"CR":                      "a b\rc\r",
		"converted twice":         "a b\r\r\nc\r\r\n",
		"an em space":             "a\u2003b\nc\n",
		"a paragraph separator":   "a b\u2029c\n",
		"invisible marks":         "\ufeffa\u200e b\u2060\nc\u00ad\n\x1a",
		"UTF-16 without its mark": "a\x00 \x00b\x00\n\x00c\x00\n\x00",
		"gzip":                    gzipped(want),
		"gzip in two parts":       gzipped("a b\n") + gzipped("c\n"),
	} {
		got, err := textfile.Read("a", strings.NewReader(saved))
		if got != want || err != nil {
			t.Errorf("%s: %q, %v", form, got, err)
		}
	}
}

func TestWhatCannotBeReadWholeIsRefused(t *testing.T) {
	packed := gzipped("a b\nc\n")
	for _, c := range []struct{ saved, cause string }{
		{packed[:2], "cut short"},
		{packed[:len(packed)-3], "cut short"},
		{packed + "text that follows", "damaged"},
		{gzipped(strings.Repeat(" ", textfile.MaxBytes+1)), "16 MB"},
		{"some text and\x00", "zero bytes"},
	} {
		_, err := textfile.Read("a", strings.NewReader(c.saved))
		if err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%.20q: %v, want %q", c.saved, err, c.cause)
		}
	}
}
