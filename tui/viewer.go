package tui

import (
	"context"
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/scenarios"
)

// viewer is one run with a place in it. The explorer, the previews and the
// lessons all look through one.
type viewer struct {
	app       *app
	scenario  *scenarios.Scenario
	config    algorithms.Config
	tolerance float64

	// latest is the run for the scenario and config. The one on show stays until
	// latest has reached the wanted step, so that a change does not flicker.
	latest, run *live
	wanted      position
	at          int
	// inner counts the inner iterations of the step at, or is 0 for the whole step.
	inner      int
	moment     picture.Moment
	describing bool

	sheet      *picture.Sheet
	stopShadow context.CancelFunc
	// needsShadow, if set, can spare a viewer whose sheet is not on show.
	needsShadow func() bool
	view        picture.View
	// pair names the variables to draw, or is nil to have them chosen.
	pair []string
	// wantedInner is the inner iteration to open at.
	wantedInner int
	// backlog holds the moves that start from wanted, or need more of the run.
	backlog backlog
	// onGrowth, if set, is called after each batch of steps.
	onGrowth func() tea.Cmd

	player
	panes
}

// position picks a step of a run, and reports whether that choice is final.
type position func(*record.Run) (index int, final bool)

func atStep(index int) position {
	return func(r *record.Run) (int, bool) { return max(0, min(index, r.Last())), index <= r.Last() }
}

func atShare(share float64) position {
	return func(r *record.Run) (int, bool) { return int(math.Ceil(share * float64(r.Last()))), false }
}

var atEnd = atStep(math.MaxInt)

func newViewer(a *app) *viewer { return &viewer{app: a, stopShadow: func() {}} }

func (v *viewer) close() {
	v.pause()
	v.latest.stop()
	v.run.stop()
	v.stopShadow()
}

// start runs a method on a scenario, and goes to a position once that is there.
func (v *viewer) start(s *scenarios.Scenario, config algorithms.Config, where position) tea.Cmd {
	v.backlog.clear()
	v.wanted = where
	return v.restart(s, config)
}

// restart runs a method on a scenario, and keeps the place with any moves that wait.
func (v *viewer) restart(s *scenarios.Scenario, config algorithms.Config) tea.Cmd {
	if v.wanted == nil {
		v.wanted = atStep(v.at)
	}
	if v.latest.isRunning() {
		v.latest.stop()
	}
	v.scenario, v.config = s, config
	var cmd tea.Cmd
	v.latest, cmd = v.app.startRun(s, config, v.tolerance, v.grown)
	return cmd
}

// stopComputing stays with the steps that are on show, and forgets the moves that wait.
func (v *viewer) stopComputing() {
	v.latest.stop()
	v.backlog.clear()
	if v.run != nil {
		v.latest, v.wanted = v.run, nil
		v.scenario, v.config = v.run.Scenario, v.run.Config
	}
}

// hasArrived reports that the step on show is the one that was asked for.
func (v *viewer) hasArrived() bool { return v.wanted == nil }

func (v *viewer) grown() tea.Cmd {
	if v.run != v.latest {
		v.adopt()
	}
	if end := v.run.Outcome; end != nil && v.run.Steps[v.run.Last()].Work.Newton == v.run.Steps[v.run.Last()].Work.SetUp && end.Status != algorithms.Optimal {
		// A run that ends in its set-up has nothing to show but the reason.
		v.wanted = atEnd
	}
	if v.wanted != nil {
		var final bool
		if v.at, final = v.wanted(v.run.Run); final || v.run.Outcome != nil {
			v.wanted, v.inner, v.wantedInner = nil, min(v.wantedInner, len(v.run.Steps[v.at].Inner)), 0
		}
	}
	cmds := []tea.Cmd{v.backlog.catchUp(), v.describe(), v.castShadow()}
	if v.onGrowth != nil {
		cmds = append(cmds, v.onGrowth())
	}
	return tea.Batch(cmds...)
}

// adopt puts the latest run on show, keeping what still applies of the old sheet.
func (v *viewer) adopt() {
	old := v.sheet
	v.run.stop()
	v.run, v.sheet, v.at, v.inner, v.describing = v.latest, picture.NewSheet(v.latest.Run), 0, 0, false
	v.stopShadow()
	v.stopShadow, v.casting = func() {}, nil
	if problem := v.run.Problem(); old != nil && slices.Equal(old.Run.Problem().Variables, problem.Variables) {
		v.sheet.Pair = old.Pair
		if was, is := old.Run.Problem().Constraints, problem.Constraints; len(was) > 0 && len(is) > 0 && &was[0] == &is[0] {
			v.sheet.Shadow = old.Shadow
		}
	}
	v.applyPair()
}

func (v *viewer) applyPair() {
	if v.pair == nil || v.sheet == nil {
		return
	}
	names := v.run.Problem().Variables
	if pair := [2]int{slices.Index(names, v.pair[0]), slices.Index(names, v.pair[1])}; min(pair[0], pair[1]) >= 0 && pair != v.sheet.Pair {
		v.sheet = &picture.Sheet{Run: v.run.Run, Pair: pair}
	}
}

// looks and lookAs give and take how the run is shown.
func (v *viewer) looks() launch.View {
	return launch.View{View: v.view, Pane: tabNames[v.tab], Chart: v.chart, Panel: v.panel, Inner: v.inner, Pair: v.pair}
}

func (v *viewer) lookAs(view launch.View) {
	v.view, v.tab, v.panel, v.wantedInner, v.pair = view.View, tab(max(0, slices.Index(tabNames, view.Pane))), view.Panel, view.Inner, view.Pair
	v.showChart(view.Chart)
	v.applyPair()
}

// castShadow starts on the shadow once the run knows where it is going.
func (v *viewer) castShadow() tea.Cmd {
	sheet := v.sheet
	if v.casting == sheet || v.needsShadow != nil && !v.needsShadow() || v.run.Outcome == nil && v.run.Landmarks.Optimum == nil {
		return nil
	}
	cast := sheet.Caster()
	if cast == nil {
		return nil
	}
	v.stopShadow()
	ctx, cancel := context.WithCancel(v.app.ctx)
	v.casting, v.stopShadow = sheet, cancel
	return background(func() continuation {
		shadow := cast(ctx)
		return func() tea.Cmd {
			if ctx.Err() == nil {
				sheet.Shadow = shadow
			}
			return nil
		}
	})
}

func (v *viewer) showPair(pair [2]int) tea.Cmd {
	names := v.run.Problem().Variables
	v.pair = []string{names[pair[0]], names[pair[1]]}
	v.applyPair()
	return v.castShadow()
}

// seek goes to a position, now or when the run gets there.
func (v *viewer) seek(where position) tea.Cmd {
	if v.wanted, v.inner = where, 0; v.run != v.latest {
		return nil
	}
	var final bool
	if v.at, final = where(v.run.Run); final || v.run.Outcome != nil {
		v.wanted = nil
	}
	return v.describe()
}

// describe brings the moment up to date. For a large problem the scene comes
// later, so that the key is answered at once.
func (v *viewer) describe() tea.Cmd {
	run, step := v.run, v.run.Steps[v.at]
	if v.inner > 0 && v.inner <= len(step.Inner) {
		step = step.Inner[v.inner-1]
	}
	if v.moment.Step == step {
		return nil
	} else if !run.IsLarge() {
		v.moment = picture.Moment{Run: run.Run, Step: step, Scene: scene.Of(step)}
		return nil
	}
	v.moment = picture.Moment{Run: run.Run, Step: step}
	if v.describing {
		return nil
	}
	v.describing = true
	return background(func() continuation {
		described := scene.Of(step)
		return func() tea.Cmd {
			if v.run != run {
				return nil
			}
			v.describing, v.moment = false, picture.Moment{Run: run.Run, Step: step, Scene: described}
			return v.describe()
		}
	})
}

// ended returns the outcome if the last step of a finished run is on show.
func (v *viewer) ended() *algorithms.Outcome {
	if v.run == nil || v.at != v.run.Last() || v.inner > 0 {
		return nil
	}
	return v.run.Outcome
}
