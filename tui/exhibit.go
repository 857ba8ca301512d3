package tui

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/grid"
)

// exhibit is a screen that can stand beside a lesson's text.
type exhibit interface {
	screen
	closer
	drawBeside(area grid.View)
	// state is nil while a run is being computed.
	state() *course.State
	// enlarge opens a copy on the whole screen.
	enlarge() tea.Cmd
	paper() export.Sheet
}

// exhibit sets a state up afresh.
func (a *app) exhibit(s *course.State) (exhibit, tea.Cmd) { return a.sharedExhibit(s, nil) }

// sharedExhibit can leave the shadow to be supplied, by a needsShadow that says no.
func (a *app) sharedExhibit(s *course.State, needsShadow func() bool) (exhibit, tea.Cmd) {
	if s.Sweep != nil {
		return a.newSweeper(s.Sweep)
	} else if s.Bench != nil {
		b, cmd := a.newBench(launch.Workshop{Bench: s.Bench, Probe: s.Probe.X, Look: workshop.Look{Pane: s.Pane, Outer: s.Outer}})
		b.treeOnly = s.Pane == "derivation"
		return b, cmd
	}
	c := &comparison{app: a, scenario: s.Runs[0].Scenario, tolerance: s.Tolerance}
	var cmds []tea.Cmd
	for i, run := range s.Runs {
		v := newViewer(a)
		if v.tolerance, v.pair, v.needsShadow = s.Tolerance, s.Pair, needsShadow; needsShadow == nil && len(s.Runs) > 1 {
			v.needsShadow = func() bool { return v == c.lead() }
		}
		v.onGrowth = c.backlog.catchUp
		c.racers = append(c.racers, v)
		cmds = append(cmds, v.showFinished(run, s.At[i]))
	}
	var shown exhibit = c
	if len(s.Runs) == 1 {
		shown = &explorer{viewer: c.racers[0]}
	}
	return shown, tea.Batch(append(cmds, arrange(shown, s))...)
}

func viewersOf(shown exhibit) []*viewer {
	switch shown := shown.(type) {
	case *explorer:
		return []*viewer{shown.viewer}
	case *comparison:
		return shown.racers
	}
	return nil
}

// arrange brings an exhibit of a state's runs to its steps and its view.
func arrange(shown exhibit, s *course.State) tea.Cmd {
	var cmds []tea.Cmd
	newton := 0
	for i, v := range viewersOf(shown) {
		v.lookAs(launch.View{View: s.View, Pane: s.Pane, Chart: s.Chart, Panel: s.Panel, Pair: s.Pair})
		v.focus, v.at, v.inner = s.Theorem, s.At[i], min(s.Inner, len(s.Runs[i].Steps[s.At[i]].Inner))
		cmds, newton = append(cmds, v.describe()), max(newton, int(s.Runs[i].Steps[v.at].Work.Newton))
	}
	if c, is := shown.(*comparison); is {
		if c.rank != s.Rank {
			c.chartOf = nil
		}
		c.view, c.rank, c.at, c.tab = s.View, s.Rank, newton, max(0, slices.Index(compareTabs, s.Pane))
	}
	return tea.Batch(cmds...)
}

func (v *viewer) showFinished(run *record.Run, at int) tea.Cmd {
	v.scenario, v.config, v.wanted, v.latest = run.Scenario, run.Config, atStep(at), &live{Run: run}
	v.latest.ctx, v.latest.cancel = context.WithCancel(v.app.ctx)
	return v.grown()
}

func stateOf(viewers ...*viewer) *course.State {
	s := &course.State{}
	for _, v := range viewers {
		if v.run == nil || v.latest.isRunning() {
			return nil
		}
		s.Runs, s.At, s.Tolerance = append(s.Runs, v.run.Run), append(s.At, v.at), v.tolerance
		if names := v.run.Problem().Variables; len(names) > 1 {
			s.Pair = []string{names[v.sheet.Pair[0]], names[v.sheet.Pair[1]]}
		}
	}
	return s
}

func (e *explorer) state() *course.State {
	s := stateOf(e.viewer)
	if s != nil {
		s.View, s.Pane, s.Theorem, s.Panel, s.Inner = e.view, tabNames[e.tab], e.focus, e.panel, e.inner
		s.Chart = e.chart
	}
	return s
}

// drawBeside adds the picture to another pane where there is room for both.
func (e *explorer) drawBeside(area grid.View) {
	if e.run == nil || e.tab != theoremTab && e.tab != chartsTab {
		e.drawPanes(area)
		return
	}
	if e.placed, e.picture = nil, (picture.Picture{}); !e.app.look.Present && (area.W >= 84 || area.H >= 32) {
		halves := tiles(area, 2)
		e.drawPicture(halves[0])
		area = halves[1]
	}
	if e.tab == theoremTab {
		e.drawTheorem(area, besideText)
	} else {
		e.drawCharts(area, true)
	}
}

func (e *explorer) enlarge() tea.Cmd {
	e.pause()
	return e.app.explore(launch.Explore{Scenario: e.scenario, Config: e.config, Step: e.at,
		Tolerance: e.tolerance, View: launch.View{Inner: e.inner, Pair: e.pair}})
}

func (c *comparison) state() *course.State {
	s := stateOf(c.racers...)
	if s != nil {
		s.View, s.Pane, s.Rank = c.view, compareTabs[c.tab], c.rank
	}
	return s
}

func (c *comparison) drawBeside(area grid.View) { c.drawPanes(area) }

func (c *comparison) enlarge() tea.Cmd {
	c.pause()
	return c.app.compare(launch.Compare{Scenario: c.scenario, Configs: c.configs(), Step: c.at, Tolerance: c.tolerance, Rank: c.rank})
}

func (s *sweeper) state() *course.State { return &course.State{Sweep: s.Sweep} }

func (s *sweeper) drawBeside(area grid.View) { s.drawPanes(area) }

func (s *sweeper) enlarge() tea.Cmd { return s.app.sweep(s.Sweep) }
