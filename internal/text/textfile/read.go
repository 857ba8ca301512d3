// Package textfile reads text as people really save it, and writes files so
// that a failure leaves nothing behind.
package textfile

import (
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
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
	data, err := readAll(from, expectedSize(from))
	if err != nil {
		return "", Failure("read", name, err)
	}
	if strings.HasPrefix(data, gzipMark) && len(data) <= MaxBytes {
		data, err = unpack(data)
		if err != nil {
			return "", Failure("unpack", name, fmt.Errorf("it is cut short or damaged (%w)", err))
		}
	}
	if len(data) > MaxBytes {
		return "", Failure("read", name, errors.New("a file may be 16 MB unpacked, and this one is larger"))
	}
	text, err := decode(data)
	if err != nil {
		return "", Failure("read", name, err)
	}
	return text, nil
}

// expectedSize is the size of a file, and 0 for any other stream.
func expectedSize(from io.Reader) int64 {
	file, isFile := from.(*os.File)
	if !isFile {
		return 0
	}
	info, err := file.Stat()
	if err != nil {
		return 0
	}
	return info.Size()
}

// readAll stops one byte past MaxBytes. If the expected size is right, it allocates once.
func readAll(from io.Reader, expected int64) (string, error) {
	var contents strings.Builder
	contents.Grow(int(min(expected, MaxBytes)))
	_, err := io.Copy(&contents, io.LimitReader(from, MaxBytes+1))
	return contents.String(), err
}

const gzipMark = "\x1f\x8b"

func unpack(packed string) (string, error) {
	unpacked, err := gzip.NewReader(strings.NewReader(packed))
	if err != nil {
		return "", err
	}
	// The last four bytes of a gzip file give its size when unpacked.
	size := binary.LittleEndian.Uint32([]byte(packed[len(packed)-4:]))
	return readAll(unpacked, int64(size))
}
