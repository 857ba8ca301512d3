package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

func TestANewLessonPassesItsCheckAndReplacesNothing(t *testing.T) {
	inNewFolder(t, nil)
	dikin(t, "", "learn --new a.md").endsWith(answered).warns(`wrote a.md; open it with "dikin learn a.md"`)
	dikin(t, "", "learn --check a.md").endsWith(answered).prints("ok a.md: 4 pages, 3 exercises\n")
	dikin(t, "", "learn --new a.md").endsWith(badInput).warns("exists")
}

func TestACheckGoesOnPastALessonWithAMistake(t *testing.T) {
	broken := strings.Replace(course.Example, "{{x}}", "{{gap}}", 1)
	inNewFolder(t, map[string]string{"week/a.md": broken, "week/b.md": course.Example})
	dikin(t, "", "learn --check week").endsWith(badInput).warns("a.md:25: in gap").prints("b.md: 4 pages").omits("a.md")
	if got := dikin(t, "", "learn --check tour").endsWith(answered); len(got.lines()) != 1 {
		t.Errorf("one lesson was asked for, and got\n%s", got.out)
	}
}

func TestProgressListsTheCourseAndThenOtherLessons(t *testing.T) {
	inNewFolder(t, nil)
	store, err := progress.Own()
	if err != nil {
		t.Fatal(err)
	}
	store.Note("tour", progress.Lesson{Finished: true, Exercises: map[string]progress.Result{
		"Compute": progress.Shown, "no longer a page": progress.Solved,
	}})
	store.Note("own.md", progress.Lesson{Finished: true, Exercises: map[string]progress.Result{"A": progress.Solved}})
	if err := store.Sync(); err != nil {
		t.Fatal(err)
	}
	all := dikin(t, "", "learn --progress").endsWith(answered).warns("").
		prints("lesson status solved shown exercises\ntour finished 0 1 ").
		prints("central-path new 0 0 ", "\nown.md finished 1 0 -\n")
	if len(all.lines()) != len(course.Names())+2 {
		t.Errorf("got\n%s", all.out)
	}
	dikin(t, "", "learn tour --progress").prints("tour finished").omits("own.md").omits("central-path")

	if err := os.WriteFile(store.Path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	dikin(t, "", "learn tour --progress").endsWith(answered).warns("set aside").prints("tour new")
}
