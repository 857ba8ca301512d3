package classroom

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/dikin/dikin/internal/teach/progress"
)

func folderWithRoster(t *testing.T, content string) string {
	t.Helper()
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "roster.json"), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestANameNeedsItsPersonalCodeAcrossRestarts(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	first := opened(t, folder)
	ada, bo := joined(t, first, "Ada", ""), joined(t, first, "Bo", "")
	ada.Progress.Note("tour", progress.Lesson{Finished: true})
	if err := first.Sync(); err != nil {
		t.Fatal(err)
	}

	c := opened(t, folder)
	for _, code := range []string{"", bo.Code, c.Code} {
		if _, err := c.Join(" ADA ", code); !errors.Is(err, ErrTaken) {
			t.Errorf("with the code %q: got %v", code, err)
		}
	}
	back := joined(t, c, "ada", strings.ToLower(ada.Code))
	if err := back.Progress.Sync(); err != nil || back.Name != "Ada" || !back.Progress.Of("tour").Finished {
		t.Errorf("got %+v, %v", back, err)
	}
	if len(c.Present()) != 1 || c.Code == first.Code {
		t.Errorf("a new sitting has %v present, and the code %s again", c.Present(), c.Code)
	}
}

func TestNamesAreCleaned(t *testing.T) {
	for typed, want := range map[string]string{
		"Ada \t L":                     "Ada L",
		"Ａｄａ":                          "Ada",
		"Zoe\u0308":                    "Zoë",
		"A\xffda":                      "Ada",
		strings.Repeat("é", 300):       strings.Repeat("é", 24),
		strings.Repeat("a", 23) + " b": strings.Repeat("a", 23),
	} {
		if got := CleanName(typed); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
	if got := CleanName("a\x1b[2J"); strings.Contains(got, "\x1b") {
		t.Errorf("got %q", got)
	}
}

func TestNoTypedTextGetsIntoAPath(t *testing.T) {
	folder := folderWithRoster(t, `{"format":1,"students":[{"name":"Ada","code":"../ab-12"},{"name":"Bo"}]}`)
	c := opened(t, folder)
	if got := joined(t, c, "Ada", "AB12").Progress.Path; got != filepath.Join(folder, "progress", "AB12.json") {
		t.Errorf("the progress is in %s", got)
	}
	if got := joined(t, c, "../../Cy", "").Progress.Path; filepath.Dir(got) != filepath.Join(folder, "progress") {
		t.Errorf("the progress is in %s", got)
	}
	if _, err := c.Join("Bo", ""); !errors.Is(err, ErrTaken) {
		t.Errorf("a name whose code was deleted gives %v", err)
	}
}

func TestAFullClassLetsOnlyItsOwnBackIn(t *testing.T) {
	c := opened(t, t.TempDir())
	for i := range 1999 {
		c.enrol(&Student{Name: strconv.Itoa(i)})
	}
	last := joined(t, c, "Ada", "")
	for name, want := range map[string]string{"Bo": "the class is full", " ": "a name is needed"} {
		if _, err := c.Join(name, ""); err == nil || err.Error() != want {
			t.Errorf("%q: got %v", name, err)
		}
	}
	joined(t, c, "Ada", last.Code)
}

func TestANameThatCannotBeSavedStaysFree(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "class")
	c := opened(t, folder)
	if err := os.WriteFile(folder, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := c.Join("Ada", ""); err == nil || err.Error() != "the class list cannot be saved; tell the lecturer" {
		t.Errorf("got %v", err)
	}
	if err := os.Remove(folder); err != nil {
		t.Fatal(err)
	}
	joined(t, c, "Ada", "")
}

func TestARosterThatCannotBeUsedIsRefused(t *testing.T) {
	for content, want := range map[string]string{
		`{"format":2,"students":"another shape"}`: "is from a newer dikin",
		`{"format":1,"students":3}`:               "is damaged (json",
		`{"students":[]}`:                         "is damaged (it lacks its format",
		`{"format":1,"students":[null]}`:          "is damaged (it lacks its format, or a student",
		"\x00\x01":                                "roster.json",
	} {
		if _, err := Open(folderWithRoster(t, content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", content, err, want)
		}
	}
}

func TestTheReportHasARowForEachLessonBegun(t *testing.T) {
	folder := t.TempDir()
	c := opened(t, folder)
	ada := joined(t, c, "Ada, L", "")
	joined(t, c, "=1+1", "")
	seen := time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)
	ada.Progress.Note("b", progress.Lesson{Seen: seen, Finished: true})
	ada.Progress.Note("a", progress.Lesson{Seen: seen, Exercises: map[string]progress.Result{
		"1": progress.Solved, "2": progress.Solved, "3": progress.Shown,
	}})
	const want = `student,lesson,status,solved,shown,tried,last_seen
"Ada, L",a,begun,2,1,0,2020-01-02 03:04:05Z
"Ada, L",b,finished,0,0,0,2020-01-02 03:04:05Z
'=1+1,,new,0,0,0,
`
	for _, class := range []*Class{c, opened(t, folder)} {
		if got, err := class.CSV(); string(got) != want || err != nil {
			t.Errorf("got %s, %v", got, err)
		}
	}
}
