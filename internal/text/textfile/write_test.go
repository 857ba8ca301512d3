package textfile_test

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/text/textfile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// holds requires a folder to have just these files.
func holds(t *testing.T, folder string, want map[string]string) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	must(t, err)
	got := map[string]string{}
	for _, entry := range entries {
		data, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		must(t, err)
		got[entry.Name()] = string(data)
	}
	if !maps.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func needsUnixFiles(t *testing.T) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("permissions and links differ on Windows")
	}
}

func TestAFileIsReplacedOnlyOnRequest(t *testing.T) {
	folder := t.TempDir()
	name := filepath.Join(folder, "a")
	must(t, textfile.Write(name, []byte("first"), false))
	err := textfile.Write(name, []byte("second"), false)
	if !errors.Is(err, textfile.ErrExists) {
		t.Errorf("writing again: %v", err)
	}
	holds(t, folder, map[string]string{"a": "first"})
	must(t, textfile.Write(name, []byte("third"), true))
	holds(t, folder, map[string]string{"a": "third"})
}

func TestSeveralFilesAreWrittenAllOrNone(t *testing.T) {
	folder := t.TempDir()
	a, b, lost := filepath.Join(folder, "a"), filepath.Join(folder, "b"), filepath.Join(folder, "missing", "c")
	must(t, textfile.WriteAll(map[string][]byte{a: []byte("1"), b: []byte("2")}, false))
	err := textfile.WriteAll(map[string][]byte{a: []byte("3"), lost: []byte("4")}, true)
	if !errors.Is(err, fs.ErrNotExist) || !strings.HasPrefix(err.Error(), "cannot write "+lost+": ") {
		t.Errorf("writing to a missing folder: %v", err)
	}
	holds(t, folder, map[string]string{"a": "1", "b": "2"})
}

func TestPermissionsAreThoseAskedForOrThoseFound(t *testing.T) {
	needsUnixFiles(t)
	t.Chdir(t.TempDir())
	must(t, textfile.Write("public", nil, false))
	must(t, textfile.WritePrivate("private", nil))
	must(t, textfile.WritePrivate("replaced", nil))
	must(t, textfile.Write("replaced", nil, true))
	for name, want := range map[string]fs.FileMode{"public": 0o644, "private": 0o600, "replaced": 0o600} {
		info, err := os.Stat(name)
		must(t, err)
		if info.Mode() != want {
			t.Errorf("%s has mode %v, want %v", name, info.Mode(), want)
		}
	}
}

func TestALinkIsWrittenThrough(t *testing.T) {
	needsUnixFiles(t)
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("target", []byte("old"), 0o600))
	must(t, os.Symlink("target", "link"))
	must(t, textfile.Write("link", []byte("new"), true))
	holds(t, ".", map[string]string{"link": "new", "target": "new"})
}

func TestAFolderOrAReadOnlyFileIsNeverReplaced(t *testing.T) {
	folder := t.TempDir()
	name := filepath.Join(folder, "a")
	must(t, os.WriteFile(name, []byte("kept"), 0o400))
	err := textfile.Write(name, nil, true)
	if !errors.Is(err, fs.ErrPermission) {
		t.Errorf("a read-only file: %v", err)
	}
	err = textfile.Write(folder, nil, true)
	if err == nil || !strings.Contains(err.Error(), "not a plain file") {
		t.Errorf("a folder: %v", err)
	}
	holds(t, folder, map[string]string{"a": "kept"})
}
