package tui

import (
	"fmt"
	"strconv"
	"strings"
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

func (d driver) tutor() *tutor { return d.stack[1].(*tutor) }

// reads requires all of some prose in the lesson's pane.
func (d driver) reads(all ...course.Prose) {
	d.t.Helper()
	var pane strings.Builder
	for line := range strings.Lines(d.screen()) {
		if cells := strings.Split(line, "│"); len(cells) > 2 {
			pane.WriteString(cells[1])
		}
	}
	squeezed := strings.NewReplacer(" ", "", "•", "")
	for _, prose := range all {
		if !strings.Contains(squeezed.Replace(pane.String()), squeezed.Replace(prose.Text())) {
			d.t.Errorf("%q is cut off:\n%s", prose.Text(), d.screen())
		}
	}
}

func (d driver) resultIs(want progress.Result) {
	d.t.Helper()
	if got := d.tutor().result; got != want {
		d.t.Errorf("the result is %q, want %q:\n%s", got, want, d.screen())
	}
}

func (d driver) replayExercise(x *course.Exercise) {
	d.t.Helper()
	for _, hint := range x.Hints {
		d.keys("i").reads(x.Question, hint)
	}
	form, key := x.Form(), x.Key()
	switch form.Manner {
	case course.ByChoosing:
		for i := range form.Options {
			if verdict, _ := x.Judge(course.Response{Option: i}); i != key.Option {
				d.keys(strconv.Itoa(i + 1)).shows("✗ No.").reads(verdict.Why)
				d.resultIs("")
			}
		}
		d.keys(key.Text).reads(form.Options[key.Option], key.Why)
	case course.ByTyping:
		d.write("1.1*" + key.Text).keys("enter").shows("✗ No.").resultIs("")
		d.write("2*" + key.Text + "/2").keys("enter").reads(x.Solution)
	case course.ByActing:
		d.keys("enter").resultIs("")
		d.settle(d.tutor().show(x.Then))
		d.keys("k j j").reads(x.Solution)
	}
	d.resultIs(progress.Solved)
}

func TestEveryLessonThroughTheScreens(t *testing.T) {
	t.Parallel()
	for _, lesson := range course.Builtin() {
		t.Run(lesson.Name, func(t *testing.T) {
			d := learning(t, lesson.Name, 0).shows(lesson.Goal, "minutes")
			for _, page := range lesson.Pages {
				staged := d.keys("enter").tutor().staged
				if staged == nil {
					t.Fatal(d.tutor().failure)
				} else if strings.Contains(d.shows(page.Title).hides("FAILS").screen(), "more line") {
					t.Errorf("the page does not fit:\n%s", d.screen())
				}
				if d.reads(staged.Prose); page.Asks() {
					d.replayExercise(staged.Exercise)
				}
			}
			count := len(lesson.Exercises())
			d.keys("enter").shows(fmt.Sprintf("You solved %d of %d", count, count))
			if count < 3 || !d.progress.Of(lesson.ID).Finished {
				t.Errorf("%d exercises, and progress %+v", count, d.progress.Of(lesson.ID))
			}
		})
	}
}

func TestTasksAreJudgedOnWhatKeysDo(t *testing.T) {
	t.Parallel()
	learning(t, "tour", 1).keys("right").hides("Done").keys("right right right").shows("✓ Done.")
	learning(t, "newton-fails", 4).keys("a").hides("Done").keys(strings.Repeat("d ", 25)).shows("✓ Done.")
	learning(t, "short-steps", 6).keys("p down").write("3").hides("Done").keys("backspace").write("1.5").shows("✓ Done.")
	learning(t, "trajectories", 7).keys("a down down down down enter").shows("✓ Done.")
}

func TestPlayingSkippingAndComingBack(t *testing.T) {
	t.Parallel()
	d := learning(t, "tour", 1).keys("e").shows("step 0 of").keys("end esc").shows("page 1 of 4").hides("Done")
	d.keys("right r").shows("step 0").keys("n n").write("1,5").keys("enter").shows("cannot be read", "comma")
	d.keys("esc i i").shows("Solution.").keys("b").shows("page 2 of 4")
	d.keys("esc").shows("Continue", "two-minute tour").keys("l").shows("page 2 of 4")
	if got := d.progress.Of("tour").Exercises; len(got) != 1 || got["Compute"] != progress.Shown {
		t.Errorf("the progress is %v", got)
	}
}

func TestGlossaryLeadsToTheLesson(t *testing.T) {
	t.Parallel()
	open(t, launch.Options{}).keys("G").write("theta").shows("barrier parameter").keys("enter").shows("Barriers, ϑ and the centre")
}

func TestAnAnswerMayStartWithAFunction(t *testing.T) {
	for _, answer := range []string{"sqrt(144)/7", "ln(exp(12/7))", "exp(ln(12/7))"} {
		learning(t, "central-path", 2).write(answer).keys("enter").resultIs(progress.Solved)
	}
}
