package course

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// folderWith writes files into a new folder.
func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestABuiltinLessonComesWithItsCourse(t *testing.T) {
	for _, name := range Names()[:2] {
		all, one, err := Load(name)
		if err != nil || one.ID != name || len(all) != len(Names()) {
			t.Errorf("%s: got %d lessons, %+v, %v", name, len(all), one, err)
		}
	}
}

func TestAFileIsKnownByItsFullPathAndFindsProblemsBesideIt(t *testing.T) {
	folder := folderWith(t, map[string]string{
		"week/a.md":    showing("problem: p.dikin") + backticks("## Built in\n~~~show\nproblem: log\n~~~\n"),
		"week/p.dikin": "minimize x\n1 <= x <= 9\nstart x = 7",
	})
	t.Chdir(folder)
	all, one, err := Load("week/a.md")
	if err != nil || len(all) != 1 || all[0] != one {
		t.Fatalf("got %v, %v, %v", all, one, err)
	}
	if !filepath.IsAbs(one.ID) || one.Name != "week/a.md" {
		t.Errorf("it is known as %s, and opened as %s", one.ID, one.Name)
	}
	if err := one.Check(t.Context()); err != nil {
		t.Error(err)
	}
}

func TestAFolderIsACourseInTheOrderOfItsNames(t *testing.T) {
	lesson := saying("")
	folder := folderWith(t, map[string]string{
		"2.MD": lesson, "1.md": lesson, "ReadMe.md": "", ".draft.md": "", "notes.txt": "", "old.md/3.md": "",
	})
	all, one, err := Load(folder)
	if err != nil || one != nil || len(all) != 2 || filepath.Base(all[0].Name) != "1.md" {
		t.Errorf("got %v, %v, %v", all, one, err)
	}
}

func TestWhatCannotBeLoadedSaysWhy(t *testing.T) {
	broken := folderWith(t, map[string]string{"a.md": "", "b.md": ""})
	for name, want := range map[string]string{
		"tuor":                        `there is no lesson, file or folder "tuor"; did you mean "tour"?`,
		t.TempDir():                   "has no lesson",
		broken:                        "b.md:1: a lesson starts with",
		filepath.Join(broken, "a.md"): "a.md:1: a lesson starts with",
	} {
		if _, _, err := Load(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}
