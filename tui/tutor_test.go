package tui

import (
	"testing"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

func learning(t testing.TB, name string, page int) driver {
	t.Helper()
	all, lesson, err := course.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return open(t, launch.Options{Learn: &launch.Learn{Course: all, Lesson: lesson, Page: page}})
}

func TestPlayingSkippingAndComingBack(t *testing.T) {
	t.Parallel()
	d := learning(t, "tour", 1).keys("e").shows("step 0 of").keys("end esc").shows("page 1 of 4").hides("Done")
	d.keys("right r").shows("step 0").keys("n n").write("1,5").keys("enter").shows("cannot be read", "comma")
	d.keys("esc i i").shows("Solution.").keys("b").shows("page 2 of 4")
	d.keys("esc").shows("Continue", "two-minute tour").keys("l").shows("page 2 of 4")
	if got := d.journal.Of("tour").Exercises; len(got) != 1 || got["Compute"] != progress.Shown {
		t.Errorf("the progress is %v", got)
	}
}

func TestGlossaryLeadsToTheLesson(t *testing.T) {
	t.Parallel()
	open(t, launch.Options{}).keys("G").write("theta").shows("barrier parameter").keys("enter").shows("Barriers, ϑ and the centre")
}
