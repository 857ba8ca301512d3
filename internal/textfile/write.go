package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// ErrExists is returned for a file that may not be replaced.
var ErrExists = errors.New("it already exists")

// Write puts data in a file, whole or not at all. A file that is already there
// is replaced only if replace is set, and then keeps its permissions.
func Write(name string, data []byte, replace bool) error {
	target, mode := name, fs.FileMode(0o644)
	if info, err := os.Stat(name); err == nil {
		switch {
		case !info.Mode().IsRegular():
			return Failure("write", name, errors.New("it is not a plain file"))
		case !replace:
			return Failure("write", name, ErrExists)
		case info.Mode().Perm()&0o200 == 0:
			return Failure("write", name, fs.ErrPermission)
		}
		mode = info.Mode().Perm()
		if resolved, err := filepath.EvalSymlinks(name); err == nil {
			target = resolved
		}
	}
	if err := swapIn(target, data, mode); err != nil {
		return Failure("write", name, err)
	}
	return nil
}

func swapIn(name string, data []byte, mode fs.FileMode) error {
	temporary, err := os.CreateTemp(filepath.Dir(name), ".dikin-*")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(data)
	if err = errors.Join(err, temporary.Sync(), temporary.Close(), os.Chmod(temporary.Name(), mode)); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), name)
}
