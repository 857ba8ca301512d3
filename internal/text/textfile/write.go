package textfile

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// ErrExists is returned for a file that may not be replaced.
var ErrExists = errors.New("it already exists")

// Write puts data in a file, whole or not at all. A file that is already there
// is replaced only if replace is set, and then keeps its permissions.
func Write(name string, data []byte, replace bool) error {
	return WriteAll(map[string][]byte{name: data}, replace)
}

// WritePrivate is Write for a file that only its owner may read.
func WritePrivate(name string, data []byte) error {
	return write(map[string][]byte{name: data}, true, 0o600)
}

// WriteAll is Write for several files. None is touched until all are ready.
func WriteAll(files map[string][]byte, replace bool) error { return write(files, replace, 0o644) }

// write fills a temporary file beside each target, and renames them once all are full.
func write(files map[string][]byte, replace bool, modeIfNew fs.FileMode) error {
	// targets holds the final name of each temporary file.
	targets := map[string]string{}
	defer func() {
		for temporary := range targets {
			_ = os.Remove(temporary) // It is gone already if all went well.
		}
	}()
	for _, name := range slices.Sorted(maps.Keys(files)) {
		target, mode, err := destination(name, replace, modeIfNew)
		if err != nil {
			return Failure("write", name, err)
		}
		temporary, err := os.CreateTemp(filepath.Dir(target), ".dikin-*")
		if err != nil {
			return Failure("write", name, err)
		}
		targets[temporary.Name()] = target
		if err := fill(temporary, files[name], mode); err != nil {
			return Failure("write", name, err)
		}
	}
	for temporary, target := range targets {
		if err := os.Rename(temporary, target); err != nil {
			return Failure("write", target, err)
		}
	}
	return nil
}

// fill writes data through to the disk, closes the file and sets its permissions.
func fill(file *os.File, data []byte, mode fs.FileMode) error {
	_, writeErr := file.Write(data)
	syncErr := file.Sync()
	closeErr := file.Close()
	modeErr := os.Chmod(file.Name(), mode)
	return errors.Join(writeErr, syncErr, closeErr, modeErr)
}

// destination follows a link, and keeps the permissions of a file that is there.
func destination(name string, replace bool, modeIfNew fs.FileMode) (string, fs.FileMode, error) {
	const ownerMayWrite = 0o200
	info, err := os.Stat(name)
	switch {
	case err != nil:
		return name, modeIfNew, nil //nolint:nilerr // creating the file reports any real obstacle
	case !info.Mode().IsRegular():
		return "", 0, errors.New("it is not a plain file")
	case !replace:
		return "", 0, ErrExists
	case info.Mode().Perm()&ownerMayWrite == 0:
		return "", 0, fs.ErrPermission
	}
	target, err := filepath.EvalSymlinks(name)
	return target, info.Mode().Perm(), err
}
