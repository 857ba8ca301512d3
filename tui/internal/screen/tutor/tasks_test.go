package tutor

import (
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

// A route is how a learner does a task: keys that fall short of it, and then keys that finish it.
type route struct{ short, finish string }

func times(count int, key string) string { return strings.Repeat(key+" ", count) }

// routes has one for each task of the course, by its lesson and the title of its page.
var routes = map[[2]string]route{
	{"tour", "The picture"}:                    {"right", "right right right"},
	{"newton-fails", "Break it"}:               {"a", times(25, "d")},
	{"self-concordance", "Catch a culprit"}:    {"a", times(25, "d")},
	{"dikin-ellipsoid", "Make a needle"}:       {"s", times(25, "s")},
	{"decrement", "A head start"}:              {"d", times(12, "d w d")},
	{"barriers", "Press against the bound"}:    {"d", times(30, "d")},
	{"central-path", "The whole path"}:         {"p down down 3", "0 enter"},
	{"short-steps", "Be bolder"}:               {"p down 3", "backspace 1 . 5 enter"},
	{"getting-started", "A cheap start"}:       {"d", times(12, "d w d")},
	{"long-steps", "Tune it"}:                  {"p 2", "0 0 enter"},
	{"trajectories", "A race"}:                 {"a down down down down", "enter"},
	{"karmarkar", "A wrong promise"}:           {"p", "7 enter"},
	{"projective", "Large steps"}:              {"p", "right enter"},
	{"potential-reduction", "Aim further"}:     {"p 1 0", "up right enter"},
	{"solvers", "No start needed"}:             {"left", "right right"},
	{"calculus", "Use a rule"}:                 {"u s c a l e enter backspace", "u r o u n d enter"},
	{"lifting", "Refute it"}:                   {"up", times(30, "up left")},
	{"universal", "Use it"}:                    {"p up", "right enter"},
	{"volumetric", "A factor is needed"}:       {"right", times(30, "right")},
	{"modelling", "Watch the bounds close"}:    {"right", "end"},
	{"matrices", "A proof of stability"}:       {"left", "end"},
	{"operators", "Newton without a function"}: {"right", times(6, "right")},
	{"equilibria", "The price of a proof"}:     {"left", "!"},
	{"lazy-weights", "Gauges"}:                 {"left", "L L L L L"},
	{"inner-iterations", "Longer steps"}:       {"z z Z z", "z"},
	{"awkward", "A way round"}:                 {"m end", "enter"},
}

func TestEveryTaskOfTheCourseCanBeDoneByKeys(t *testing.T) {
	t.Parallel()
	tasks := 0
	for _, lesson := range course.Builtin() {
		for i, page := range lesson.Pages {
			if !isTask(t, page) {
				continue
			}
			tasks++
			t.Run(lesson.Name+"/"+strconv.Itoa(i+1), func(t *testing.T) {
				way, known := routes[[2]string{lesson.Name, page.Title}]
				if !known {
					t.Fatalf("no keys are listed for the task %q", page.Title)
				}
				l := learning(t, lesson.Name, i+1)
				l.Keys(way.short).Hides("✓ Done.")
				l.hasStored("")
				l.Keys(way.finish)
				l.hasStored(progress.Solved)
			})
		}
	}
	if tasks != len(routes) {
		t.Errorf("the course has %d tasks, and there are keys for %d", tasks, len(routes))
	}
}

func isTask(t *testing.T, page *course.Page) bool {
	t.Helper()
	if !page.Asks() {
		return false
	}
	staged, err := page.Stage(t.Context(), "")
	if err != nil {
		t.Fatal(err)
	}
	return staged.Exercise.Form().Manner == course.ByActing
}
