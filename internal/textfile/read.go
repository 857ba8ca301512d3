// Package textfile reads text as people really save it, and writes files so
// that a failure leaves nothing behind.
package textfile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"github.com/dikin/dikin/internal/words"
)

// MaxBytes is the size of the largest text, unpacked.
const MaxBytes = 16 << 20

// Failure words an error of the file system, naming the file once.
func Failure(verb, name string, err error) error {
	if inner, is := errors.AsType[*fs.PathError](err); is {
		err = inner.Err
	} else if inner, is := errors.AsType[*os.LinkError](err); is {
		err = inner.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, words.Safe(name), err)
}

// ReadFile is [Read] for a file.
func ReadFile(name string) (string, error) {
	file, err := os.Open(name)
	if err != nil {
		return "", Failure("read", name, err)
	}
	defer file.Close()
	return Read(name, file)
}

// Read returns a stream as UTF-8 with plain line ends and spaces. It unpacks
// gzip, and tells UTF-8, UTF-16, UTF-32 and Windows-1252 apart by content.
func Read(name string, from io.Reader) (string, error) {
	var contents bytes.Buffer
	if file, is := from.(*os.File); is {
		if info, err := file.Stat(); err == nil {
			contents.Grow(int(min(info.Size(), MaxBytes)) + bytes.MinRead)
		}
	}
	buffered := bufio.NewReader(from)
	from = buffered
	if head, _ := buffered.Peek(2); bytes.Equal(head, []byte{0x1f, 0x8b}) {
		unpacked, err := gzip.NewReader(buffered)
		if err != nil {
			return "", Failure("unpack", name, err)
		}
		from = unpacked
	}
	_, err := contents.ReadFrom(io.LimitReader(from, MaxBytes+1))
	data := contents.Bytes()
	switch {
	case err != nil && from != buffered:
		return "", Failure("unpack", name, fmt.Errorf("it is cut short or damaged (%w)", err))
	case err != nil:
		return "", Failure("read", name, err)
	case len(data) > MaxBytes:
		return "", Failure("read", name, errors.New("a file may be 16 MB unpacked, and this one is larger"))
	}
	text, err := decode(data)
	if err != nil {
		return "", Failure("read", name, err)
	}
	return text, nil
}

var foreign = [][2]string{
	{"PK\x03\x04", "a zip archive or an office document; unpack it, or save it as plain text"},
	{"%PDF", "a PDF; copy the problem into a plain text file"},
	{"BZh9", "packed with bzip2; unpack it, or use gzip"},
	{"\xfd7zXZ", "packed with xz; unpack it, or use gzip"},
	{"{\\rtf", "rich text; save it as plain text"},
}

func decode(data []byte) (string, error) {
	for _, kind := range foreign {
		if bytes.HasPrefix(data, []byte(kind[0])) {
			return "", errors.New("it is " + kind[1])
		}
	}
	if code := encodingOf(data); code != nil {
		var err error
		if data, err = code.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("its encoding is damaged: %w", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("it is not text: it holds zero bytes")
	}
	return Plain(string(withoutReturns(data))), nil
}

// withoutReturns turns CRLF into LF in place, which spares most files Plain's copies.
func withoutReturns(data []byte) []byte {
	kept := data[:0]
	for line := range bytes.Lines(data) {
		if bare, ended := bytes.CutSuffix(line, []byte("\r\n")); ended {
			kept = append(append(kept, bare...), '\n')
		} else {
			kept = append(kept, line...)
		}
	}
	return kept
}

var plainer = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u0085", "\n", "\f", " ", "\x1a", "",
	"\ufeff", "", "\u200b", "", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u2007", " ", "\u3000", " ")

// Plain makes line ends and spaces plain, and composes accents.
func Plain(text string) string {
	for i := range len(text) {
		if c := text[i]; c >= utf8.RuneSelf || c < ' ' && c != '\n' && c != '\t' {
			return norm.NFC.String(plainer.Replace(text))
		}
	}
	return text
}

// encodingOf returns nil for UTF-8. Without a byte-order mark, UTF-16 shows
// itself by the zero bytes beside its plain letters.
func encodingOf(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }; {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM)
	case starts("\xff\xfe"), zeros[1] > len(head)/4 && zeros[0] < len(head)/16+1:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > len(head)/4 && zeros[1] < len(head)/16+1:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data), starts("\xef\xbb\xbf"):
		return nil
	}
	return charmap.Windows1252
}
