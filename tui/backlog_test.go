package tui

import (
	"fmt"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
)

// slowMachine does background work only when it is told to, and computes one
// step to a batch, so that a test chooses how far a run has got at each key.
type slowMachine struct {
	driver
	queue []tea.Cmd
}

func openSlowly(t testing.TB, options launch.Options) *slowMachine {
	allowed := limits.Own()
	allowed.BatchTime = 0
	d := driver{newApp(t.Context(), options, allowed), t}
	d.resize(80, 24)
	return &slowMachine{d, []tea.Cmd{d.first}}
}

// work finishes some jobs, or all that there are.
func (m *slowMachine) work(jobs int) *slowMachine {
	for jobs > 0 && len(m.queue) > 0 {
		cmd := m.queue[0]
		m.queue = m.queue[1:]
		if cmd == nil {
			continue
		}
		msg := cmd()
		if batch, is := msg.(tea.BatchMsg); is {
			m.queue = append(m.queue, batch...)
			continue
		}
		if _, is := msg.(ui.Continuation); is {
			jobs--
		}
		_, next := m.Update(msg)
		m.queue = append(m.queue, next)
	}
	return m
}

// hurry presses keys, with some jobs finished after each.
func (m *slowMachine) hurry(names string, jobs int) *slowMachine {
	for name := range strings.FieldsSeq(names) {
		_, cmd := m.Update(key(name))
		m.queue = append(m.queue, cmd)
		m.work(jobs).frame()
	}
	return m
}

func (m *slowMachine) finish() driver {
	m.settle(tea.Batch(m.queue...))
	m.queue = nil
	return m.driver
}

// A pace is how many jobs are finished before the first key, and after each.
type pace struct{ before, between int }

var paces = []pace{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {7, 3}}

// endsAlike requires keys to lead to one screen, however far the work lags behind them.
func endsAlike(t *testing.T, options launch.Options, keys string, paces []pace) {
	t.Run(keys, func(t *testing.T) {
		want := open(t, options).keys(keys).screen()
		for _, p := range paces {
			got := openSlowly(t, options).work(p.before).hurry(keys, p.between).finish().screen()
			if got != want {
				t.Fatalf("at the pace %+v the keys lead to\n%s\nand on a finished run to\n%s", p, got, want)
			}
		}
	})
}

func explorerOn(t testing.TB, source, method string, step int) launch.Options {
	s := scenario(t, source)
	request := &launch.Explore{Scenario: s, Config: s.Method, Step: step}
	if method != "" {
		request.Config = config(t, method)
	}
	return launch.Options{Explore: request}
}

func comparisonOf(t testing.TB, methods string, step int) launch.Options {
	configs, err := compare.ParseConfigs(methods)
	if err != nil {
		t.Fatal(err)
	}
	return launch.Options{Compare: &launch.Compare{Scenario: scenario(t, "pentagon"), Configs: configs, Step: step}}
}

func TestTheExplorerLosesNoMoveWhileItComputes(t *testing.T) {
	for _, keys := range []string{
		"L L", "L l l", "L L h", "h h l", "end h", "end l H", "L L home l", "] ]", "] ] [ l", "L L L L L L [",
		"g 5 0 enter l", "g 1 e - 3 enter h", "L z l", "f + l",
	} {
		endsAlike(t, explorerOn(t, "pentagon", "long-step", 0), keys, paces)
	}
	// Turning the objective starts another run. It needs a picture, and so a first step.
	for _, keys := range []string{"L L o l", "L L o o"} {
		endsAlike(t, explorerOn(t, "pentagon", "long-step", 0), keys, []pace{{1, 0}, {1, 1}, {7, 3}})
	}
	endsAlike(t, explorerOn(t, "klee-minty", "centers", 0), "L l l tab f +", paces)
	for _, keys := range []string{"l", "H", "]"} {
		endsAlike(t, explorerOn(t, "pentagon", "", 30), keys, paces)
	}
}

func TestInnerIterationsAreReachedWhileARunComputes(t *testing.T) {
	for _, keys := range []string{"z z", "z z l", "l Z", "z Z Z", "end z", "end Z"} {
		endsAlike(t, explorerOn(t, "inner", "", 16), keys, paces)
	}
}

func TestTheSearchForAViolationWaitsForTheRun(t *testing.T) {
	for _, keys := range []string{"n", "n n", "n h", "end n"} {
		endsAlike(t, explorerOn(t, "pentagon", "short-step:kappa=1.3", 0), keys, paces)
	}
	m := openSlowly(t, explorerOn(t, "pentagon", "", 0)).work(3).hurry("n", 0)
	m.hides("No inequality is violated")
	m.finish().shows("No inequality is violated")
}

func TestAComparisonLosesNoMoveWhileItComputes(t *testing.T) {
	for _, keys := range []string{
		"L L", "L L h", "h l", "end h", "end l H", "L L home l", "b", "b L l", "b end", "b end h", "L L L L L L b l b",
	} {
		endsAlike(t, comparisonOf(t, "short-step,long-step", 0), keys, paces)
	}
	endsAlike(t, comparisonOf(t, "short-step,long-step", 30), "l", paces)
	endsAlike(t, comparisonOf(t, "short-step,long-step,mehrotra", 0), "L L d l", paces)
}

func TestPlayingOutlastsTheComputing(t *testing.T) {
	fastest := strings.Repeat(". ", 11)
	for _, jobs := range []int{0, 3} {
		t.Run(fmt.Sprint(jobs), func(t *testing.T) {
			m := openSlowly(t, comparisonOf(t, "long-step,mehrotra", 0)).work(jobs).hurry(fastest+"space", 0)
			m.finish().shows("Newton step 74 of 74", "space play")
			m = openSlowly(t, explorerOn(t, "pentagon", "long-step", 0)).work(jobs).hurry(fastest+"space", 0)
			m.finish().shows("step 74 of 74", "space play")
		})
	}
}

func TestPlayingKeepsThePlaceThatWasAskedFor(t *testing.T) {
	openSlowly(t, explorerOn(t, "pentagon", "", 30)).hurry("space space", 0).finish().shows("step 30 of 400")
	openSlowly(t, comparisonOf(t, "short-step,long-step", 30)).hurry("space space", 0).finish().shows("Newton step 30 of 400")
}

func TestStoppingForgetsTheMovesThatWait(t *testing.T) {
	openSlowly(t, explorerOn(t, "pentagon", "", 0)).work(6).hurry("end H esc h", 0).finish().shows("step 4 of 5")
	m := openSlowly(t, comparisonOf(t, "short-step,long-step", 0)).work(12)
	m.shows("Newton step 0 of 5+")
	m.hurry("end H esc h", 0).finish().shows("Newton step 4 of 5")
}

func TestAPresentedRaceIsNotGivenAwayWhileItComputes(t *testing.T) {
	options := comparisonOf(t, "short-step,long-step", 0)
	options.Look.Present = true
	m := openSlowly(t, options).work(6).hurry("L", 0)
	m.hides("Scoreboard")
	m.hurry("end", 0).finish().shows("Scoreboard")
}

func lessonAt(t testing.TB, name string, page int) launch.Options {
	all, lesson, err := course.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return launch.Options{Learn: &launch.Learn{Course: all, Lesson: lesson, Page: page}}
}

func TestALessonLosesNoKeyWhileAPageIsComputed(t *testing.T) {
	paces := []pace{{0, 0}, {0, 1}, {5, 0}}
	for _, keys := range []string{"right right", "n right", "n n b L", "right E l"} {
		endsAlike(t, lessonAt(t, "tour", 1), keys, paces)
	}
	endsAlike(t, lessonAt(t, "central-path", 1), "n s q r t ( 2 ) enter", paces)
	presented := lessonAt(t, "tour", 1)
	presented.Look.Present = true
	endsAlike(t, presented, "pgdown pgdown pgdown", paces)
}

func TestALessonCanBeLeftWhileAPageIsComputed(t *testing.T) {
	m := openSlowly(t, lessonAt(t, "tour", 1)).hurry("right e esc", 0)
	m.shows("Explore")
	if d := m.finish(); len(d.Screens()) != 1 {
		t.Errorf("a key meant for the lesson has opened another screen:\n%s", d.screen())
	}
}
