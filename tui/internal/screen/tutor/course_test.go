package tutor

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// learner is a lesson that is open on a host.
type learner struct {
	*uitest.Host
	t     *testing.T
	tutor *Tutor
}

func openOn(t *testing.T, h *uitest.Host, setting Setting, request ui.Learn) learner {
	if setting.Journal == nil {
		setting.Journal = journal.New(h, nil)
	}
	h.Run(Open(t.Context(), h, setting, request))
	return learner{h, t, h.Top().(*Tutor)}
}

func builtin(t *testing.T, name string, page int) ui.Learn {
	t.Helper()
	all, lesson, err := course.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return ui.Learn{Course: all, Lesson: lesson, Page: page}
}

func learning(t *testing.T, name string, page int) learner {
	t.Helper()
	return openOn(t, uitest.NewHost(t), Setting{}, builtin(t, name, page))
}

func (l learner) progress() progress.Lesson { return l.tutor.setting.Journal.Of(l.tutor.lesson.ID) }

// hasStored requires the result that the learner's progress holds for the present page.
func (l learner) hasStored(want progress.Result) {
	l.t.Helper()
	got := l.progress().Exercises[l.tutor.page().Title]
	if got != want {
		l.t.Fatalf("the result is stored as %q, want %q:\n%s", got, want, l.Screen())
	}
}

// reads requires all of some prose in the lesson's pane.
func (l learner) reads(all ...course.Prose) {
	l.t.Helper()
	var text strings.Builder
	for line := range strings.Lines(l.Screen()) {
		if cells := strings.Split(line, "│"); len(cells) > 2 {
			text.WriteString(cells[1])
		}
	}
	squeezed := strings.NewReplacer(" ", "", "•", "")
	for _, wanted := range all {
		if !strings.Contains(squeezed.Replace(text.String()), squeezed.Replace(wanted.Text())) {
			l.t.Errorf("%q is cut off:\n%s", wanted.Text(), l.Screen())
		}
	}
}

// solve takes every hint, gives the wrong answers, and then the right one.
func (l learner) solve(x *course.Exercise) {
	l.t.Helper()
	for _, hint := range x.Hints {
		l.Keys("i")
		l.reads(x.Question, hint)
	}
	switch x.Form().Manner {
	case course.ByChoosing:
		l.solveByChoosing(x)
	case course.ByTyping:
		l.Write("1.1*" + x.Key().Text).Keys("enter").Shows("✗ No.")
		l.hasStored(progress.Tried)
		l.Write("2*" + x.Key().Text + "/2").Keys("enter")
		l.reads(x.Solution)
	case course.ByActing:
		l.Keys("enter").Shows("Not there yet")
		l.hasStored("")
		l.Run(l.tutor.show(x.Then)).Keys("k j j")
		l.reads(x.Solution)
	}
	l.hasStored(progress.Solved)
}

func (l learner) solveByChoosing(x *course.Exercise) {
	l.t.Helper()
	options, key := x.Form().Options, x.Key()
	for i := range options {
		if i == key.Option {
			continue
		}
		verdict, _ := x.Judge(course.Response{Option: i})
		l.Keys(strconv.Itoa(i + 1)).Shows("✗ No.")
		l.reads(verdict.Why)
		l.hasStored(progress.Tried)
	}
	l.Keys(key.Text)
	l.reads(options[key.Option], key.Why)
}

func TestEveryLessonFitsASmallScreenAndCanBeSolved(t *testing.T) {
	t.Parallel()
	for _, lesson := range course.Builtin() {
		t.Run(lesson.Name, func(t *testing.T) {
			l := learning(t, lesson.Name, 0)
			l.Shows(lesson.Goal, "minutes")
			for _, page := range lesson.Pages {
				l.Keys("enter").Hides("This page has a mistake", "FAILS", "more line").Shows(page.Title)
				l.reads(l.tutor.staged.Prose)
				if page.Asks() {
					l.solve(l.tutor.exercise())
				}
			}
			count := len(lesson.Exercises())
			l.Keys("enter").Shows(fmt.Sprintf("You solved %d of %d", count, count))
			if count < 3 || !l.progress().Finished {
				t.Errorf("%d exercises, and progress %+v", count, l.progress())
			}
		})
	}
}

func TestAWrongChoiceIsStoredAsTriedAndNotAsSolved(t *testing.T) {
	l := learning(t, "tour", 2)
	l.Keys("1").Shows("✗ No.")
	l.hasStored(progress.Tried)
	l.Keys("2").Shows("✓ Right.")
	l.hasStored(progress.Solved)
}

func TestAnAnswerMayStartWithAFunction(t *testing.T) {
	for _, answer := range []string{"sqrt(144)/7", "ln(exp(12/7))", "exp(ln(12/7))"} {
		l := learning(t, "central-path", 2)
		l.Write(answer).Keys("enter")
		l.hasStored(progress.Solved)
	}
}
