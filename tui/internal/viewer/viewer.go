// Package viewer is one run with a place in it. The explorer, a comparison, the
// previews and the lessons all look through a [Viewer].
package viewer

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/easel"
	"github.com/dikin/dikin/tui/internal/playback"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Options are what the owner of a viewer settles once.
type Options struct {
	// Tolerance is that of the runs, or 0 for the default.
	Tolerance float64
	// NeedsShadow, if set, can spare the solves behind a shadow that is not shown, or that comes from elsewhere.
	NeedsShadow func() bool
	// OnGrowth, if set, is called after each batch of steps.
	OnGrowth func() tea.Cmd
	// Budget, if set, is the memory that the runs share with those of other viewers.
	Budget *record.Budget
}

// Viewer computes a run in the background, moves through it, and draws it.
type Viewer struct {
	ctx context.Context
	// open ends with ctx, or when the viewer is closed.
	open  context.Context
	close context.CancelFunc

	host     ui.Host
	options  Options
	scenario *scenarios.Scenario
	config   algorithms.Config

	// latest is the run of the scenario and config. The one that is shown stays
	// until latest has its first steps, so that a change does not flicker.
	latest, shown *liveRun
	// at is a step of the shown run, and inner one of its inner iterations, or 0 for the whole step.
	at, inner int
	// wanted is where to go as the run grows, or nil once that is reached. wantedInner goes with it.
	wanted      Position
	wantedInner int
	// backlog holds the moves that start from wanted, or need more of the run.
	backlog playback.Backlog
	player  *playback.Player

	moment picture.Moment
	// isDescribing is set while the scene of a large problem's step is on its way.
	isDescribing bool
	// described is the last moment whose scene has come, which the pictures show meanwhile.
	described picture.Moment
	sheet     *picture.Sheet
	// lastSolid is the solid sheet that a shadow has replaced, or nil. Its body may serve again.
	lastSolid *picture.Sheet
	easel     *easel.Easel
	// shadowed is the sheet whose shadow has been asked for, and stopShadow ends that work.
	shadowed   *picture.Sheet
	stopShadow context.CancelFunc

	looks
	lines
	revisions
	drawn
}

// New returns a viewer without a run. Its work ends with the context.
func New(ctx context.Context, host ui.Host, options Options) *Viewer {
	v := &Viewer{ctx: ctx, host: host, options: options, stopShadow: func() {}}
	v.open, v.close = context.WithCancel(ctx)
	v.easel = easel.New(v.open)
	v.player = playback.NewPlayer(v)
	return v
}

// Close stops all that the viewer does.
func (v *Viewer) Close() {
	v.Pause()
	v.latest.drop()
	v.shown.drop()
	v.stopShadow()
	v.close()
}

// Scenario is the problem of the latest run.
func (v *Viewer) Scenario() *scenarios.Scenario { return v.scenario }

// Config is the method of the latest run.
func (v *Viewer) Config() algorithms.Config { return v.config }

// Tolerance is that of its runs, or 0 for the default.
func (v *Viewer) Tolerance() float64 { return v.options.Tolerance }

// Run is the one on show. It is nil until the first steps have been computed.
func (v *Viewer) Run() *record.Run {
	if v.shown == nil {
		return nil
	}
	return v.shown.Run
}

// Moment is the step on show. It is empty while there is no run.
func (v *Viewer) Moment() picture.Moment { return v.moment }

// Described is the last moment that has its scene, and isBehind reports that the one on show is a later one.
// Pictures keep to it, since without a scene the camera would jump.
func (v *Viewer) Described() (m picture.Moment, isBehind bool) {
	if v.isDescribing && v.described.Step != nil {
		return v.described, v.described.Step != v.moment.Step
	}
	return v.moment, v.isDescribing
}

// Sheet is what the run is pictured on. It is nil while there is no run.
func (v *Viewer) Sheet() *picture.Sheet { return v.sheet }

// IsComputing reports that the latest run has not ended.
func (v *Viewer) IsComputing() bool { return v.latest.isRunning() }

// IsGrowing reports that the run on show has not ended, and has not been replaced.
func (v *Viewer) IsGrowing() bool { return v.IsComputing() && v.shown == v.latest }

// Start runs a method on a scenario, and goes to a position once that is there.
func (v *Viewer) Start(s *scenarios.Scenario, config algorithms.Config, where Position) tea.Cmd {
	v.backlog.Clear()
	v.wanted = where
	return v.Restart(s, config)
}

// Restart runs a method on a scenario, and keeps the place with any moves that wait.
func (v *Viewer) Restart(s *scenarios.Scenario, config algorithms.Config) tea.Cmd {
	if v.wanted == nil {
		v.wanted = AtStep(v.at)
	}
	v.dropUnshown()
	v.shown.release()
	v.scenario, v.config = s, config
	ctx, cancel := context.WithCancel(v.ctx)
	run, feed := record.Start(ctx, s, config, v.options.Tolerance)
	allowed := v.host.Limits()
	feed.Allowance = allowed.RunAllowance()
	if v.options.Budget != nil {
		feed.DrawOn(v.options.Budget)
	}
	v.latest = &liveRun{Run: run, isLarge: run.IsLarge(), cancel: cancel, feed: feed, batchTime: allowed.BatchTime}
	return v.latest.compute(ctx, v.grown)
}

// dropUnshown throws away a run that has not come on show.
func (v *Viewer) dropUnshown() {
	if v.latest != v.shown {
		v.latest.drop()
	}
}

// ShowFinished shows a step of a run that was computed elsewhere. The run is not changed, so it may be shared.
func (v *Viewer) ShowFinished(run *record.Run, at int) tea.Cmd {
	v.scenario, v.config = run.Scenario, run.Config
	v.dropUnshown()
	v.latest = &liveRun{Run: run, isLarge: run.IsLarge(), cancel: func() {}}
	v.wanted = AtStep(at)
	return v.grown()
}

// StopComputing stays with the steps that are on show, and forgets the moves that wait.
func (v *Viewer) StopComputing() {
	v.latest.stop()
	v.dropUnshown()
	v.backlog.Clear()
	if v.shown == nil {
		return
	}
	v.latest, v.wanted = v.shown, nil
	v.scenario, v.config = v.shown.Scenario, v.shown.Config
}

// grown takes in a batch of the latest run.
func (v *Viewer) grown() tea.Cmd {
	if v.shown != v.latest {
		v.showLatest()
	}
	if failedInSetUp(v.shown.Run) {
		// Such a run has nothing to show but the reason.
		v.wanted = AtEnd
	}
	if v.wanted != nil && v.approach() {
		v.inner = min(v.wantedInner, len(v.step().Inner))
		v.wantedInner = 0
	}
	cmds := []tea.Cmd{v.backlog.CatchUp(), v.describe(), v.CastShadow()}
	if v.options.OnGrowth != nil {
		cmds = append(cmds, v.options.OnGrowth())
	}
	return tea.Batch(cmds...)
}

func failedInSetUp(run *record.Run) bool {
	if run.Outcome == nil || run.Outcome.Status == algorithms.Optimal {
		return false
	}
	work := run.Steps[run.Last()].Work
	return work.Newton == work.SetUp
}

// showLatest puts the latest run on show, keeping what still applies of the old sheet.
func (v *Viewer) showLatest() {
	v.shown.drop()
	v.stopShadow()
	v.stopShadow, v.shadowed = func() {}, nil
	v.shown = v.latest
	v.at, v.inner, v.isDescribing = 0, 0, false
	v.described = picture.Moment{}
	v.forgetLines()

	old := v.sheet
	v.sheet = picture.NewSheet(v.shown.Run)
	if old != nil {
		inherit(v.sheet, old)
	}
	v.applyPair()
}

// inherit keeps the pair of variables if they are the same, and the shadow and the outlines if the feasible set is too.
func inherit(sheet, old *picture.Sheet) {
	was, is := old.Run.Problem(), sheet.Run.Problem()
	if !slices.Equal(was.Variables, is.Variables) {
		return
	}
	sheet.Pair, sheet.Solid = old.Pair, old.Solid
	if len(was.Constraints) == 0 || len(is.Constraints) == 0 {
		return
	}
	// A change of the start, the costs or the method shares the slice of constraints.
	if &was.Constraints[0] == &is.Constraints[0] {
		sheet.Shadow = old.Shadow
		sheet.KeepOutlines(old)
	}
}

// CastShadow starts on the shadow of the feasible set, if one is needed, once the run knows where it is going.
func (v *Viewer) CastShadow() tea.Cmd {
	sheet := v.sheet
	isSpared := v.options.NeedsShadow != nil && !v.options.NeedsShadow()
	isTooEarly := v.shown.Outcome == nil && v.shown.Landmarks.Optimum == nil
	if v.shadowed == sheet || isSpared || isTooEarly {
		return nil
	}
	cast := sheet.Caster()
	if cast == nil {
		return nil
	}
	v.stopShadow()
	ctx, cancel := context.WithCancel(v.ctx)
	v.shadowed, v.stopShadow = sheet, cancel
	return ui.Background(func() ui.Continuation {
		shadow := cast(ctx)
		return ui.Finally(func() {
			if ctx.Err() == nil {
				sheet.Shadow = shadow
			}
		})
	})
}

// step is the whole step that the viewer is at, or in.
func (v *Viewer) step() *algorithms.Step { return v.shown.Steps[v.at] }

// describe brings the moment up to date. For a large problem the scene comes
// later, so that the key is answered at once.
func (v *Viewer) describe() tea.Cmd {
	run, step := v.shown, v.step()
	if v.inner > 0 && v.inner <= len(step.Inner) {
		step = step.Inner[v.inner-1]
	}
	if v.moment.Step == step {
		return nil
	}
	v.moment = picture.Moment{Run: run.Run, Step: step}
	if !run.isLarge {
		v.moment.Scene = explain.Of(step)
		return nil
	}
	if v.isDescribing {
		return nil
	}
	v.isDescribing = true
	return ui.Background(func() ui.Continuation {
		described := picture.Described(run.Run, step)
		return func() tea.Cmd {
			if v.shown != run || v.open.Err() != nil {
				return nil
			}
			v.isDescribing, v.moment, v.described = false, described, described
			// The user may have moved on meanwhile.
			return v.describe()
		}
	})
}

// StateOf returns the runs of some viewers with their places, or nil while one is being computed.
func StateOf(viewers ...*Viewer) *course.State {
	s := &course.State{}
	for _, v := range viewers {
		if v.shown == nil || v.IsComputing() {
			return nil
		}
		s.Runs = append(s.Runs, v.shown.Run)
		s.At = append(s.At, v.at)
		s.Tolerance = v.options.Tolerance
		if len(v.variables()) > 1 && !v.sheet.Solid {
			s.Pair = v.namesOf(v.sheet.Pair)
		}
	}
	return s
}

// Arrange brings a viewer of one of a state's runs to the step and the looks that the state gives it.
func (v *Viewer) Arrange(s *course.State, run int) tea.Cmd {
	v.LookAs(launch.View{View: s.View, Pane: s.Pane, Chart: s.Chart, Panel: s.Panel, Pair: s.Pair})
	v.focus = s.Theorem
	v.at = s.At[run]
	v.inner = min(s.Inner, len(v.step().Inner))
	return v.describe()
}
