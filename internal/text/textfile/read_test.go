package textfile_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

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
		"the same, big-endian":    "\x00a\x00 \x00b\x00\n\x00c\x00\n",
		"UTF-32":                  "\x00\x00\xfe\xff\x00\x00\x00" + strings.Join(strings.Split(want, ""), "\x00\x00\x00"),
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
		{"PK\x03\x04", "it is a zip archive"},
		{"%PDF-1.4", "it is a PDF"},
		{"{\\rtf1 a}", "it is rich text"},
		{strings.Repeat("\x00", 64), "zero bytes"},
		{strings.Repeat("\x00\x00\x01\x00", 16), "zero bytes"},
		{strings.Repeat("\x00\x00\x00\x01", 16), "zero bytes"},
		{"some text and\x00", "zero bytes"},
	} {
		_, err := textfile.Read("a", strings.NewReader(c.saved))
		if err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%.20q: %v, want %q", c.saved, err, c.cause)
		}
	}
}

func TestLettersBeyondASCIISurviveEveryEncoding(t *testing.T) {
	for saved, want := range map[string]string{
		"caf\xe9 \x80":                     "café €",
		"cafe\u0301":                       "café",
		"\xff\xfe\xbb\x03\x64\x22":         "λ≤",
		"\xfe\xff\x03\xbb\x22\x64":         "λ≤",
		"\xff\xfe\x00\x00\xbb\x03\x00\x00": "λ",
		"\xef\xbb\xbfλ\xff":                "λ\xff",
	} {
		got, err := textfile.Read("a", strings.NewReader(saved))
		if got != want || err != nil {
			t.Errorf("%q: %q, %v", saved, got, err)
		}
	}
}

func TestTheLargestTextIsReadWhole(t *testing.T) {
	got, err := textfile.Read("a", strings.NewReader(strings.Repeat("x", textfile.MaxBytes)))
	if len(got) != textfile.MaxBytes || err != nil {
		t.Errorf("%d bytes, %v", len(got), err)
	}
}

func TestAFileIsReadByName(t *testing.T) {
	name := filepath.Join(t.TempDir(), "a.gz")
	_, err := textfile.ReadFile(name)
	if !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), name) != 1 {
		t.Errorf("a missing file: %v", err)
	}
	must(t, os.WriteFile(name, []byte(gzipped("a\r\n")), 0o600))
	got, err := textfile.ReadFile(name)
	if got != "a\n" || err != nil {
		t.Errorf("%q, %v", got, err)
	}
}

func TestAFailureNamesTheFileOnceAndSafely(t *testing.T) {
	cause := errors.New("the disk is gone")
	_, unread := textfile.Read("a\x1b", iotest.ErrReader(cause))
	for _, err := range []error{
		unread,
		textfile.Failure("read", "a", &fs.PathError{Op: "open", Path: "b", Err: cause}),
		textfile.Failure("read", "a", &os.LinkError{Op: "rename", Old: "b", New: "c", Err: cause}),
	} {
		if !errors.Is(err, cause) || err.Error() != "cannot read a: the disk is gone" {
			t.Errorf("got %v", err)
		}
	}
}
