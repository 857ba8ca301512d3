package tui

import (
	"context"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/course"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/picture"
	"github.com/dikin/dikin/internal/record"
	"github.com/dikin/dikin/internal/workshop"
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
}

// exhibit sets a state up afresh.
func (a *app) exhibit(s *course.State) (exhibit, tea.Cmd) {
	if s.Sweep != nil {
		return a.newSweeper(s.Sweep)
	} else if s.Bench != nil {
		b, cmd := a.newBench(launch.Workshop{Bench: s.Bench, Probe: s.Probe.X, Look: workshop.Look{Pane: s.Pane, Outer: s.Outer}})
		b.treeOnly = s.Pane == "derivation"
		return b, cmd
	}
	var viewers []*viewer
	var cmds []tea.Cmd
	for range s.Runs {
		viewers = append(viewers, newViewer(a))
	}
	var shown exhibit
	if len(viewers) == 1 {
		v := viewers[0]
		v.view, v.tab, v.chart, v.focus, v.panel = s.View, tab(max(0, slices.Index(tabNames, s.Pane))), s.Chart, s.Theorem, s.Panel
		shown = &explorer{viewer: v}
	} else {
		c := &comparison{app: a, scenario: s.Runs[0].Scenario, tolerance: s.Tolerance, racers: viewers, view: s.View, rank: s.Rank}
		c.tab = max(0, slices.Index(compareTabs, strings.Replace(s.Pane, "charts", "chart", 1)))
		for i, v := range viewers {
			v.needsShadow, c.at = func() bool { return v == c.lead() }, max(c.at, int(s.Runs[i].Steps[s.At[i]].Work.Newton))
		}
		shown = c
	}
	for i, v := range viewers {
		v.tolerance = s.Tolerance
		cmds = append(cmds, v.showFinished(s.Runs[i], s.At[i]))
		if v.inner = s.Inner; v.inner > 0 {
			cmds = append(cmds, v.describe())
		}
	}
	return shown, tea.Batch(cmds...)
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
	}
	return s
}

func (e *explorer) state() *course.State {
	s := stateOf(e.viewer)
	if s != nil {
		s.View, s.Pane, s.Theorem, s.Panel, s.Inner = e.view, tabNames[e.tab], e.focus, e.panel, e.inner
	}
	return s
}

// drawBeside adds the picture to another pane where there is room for both.
func (e *explorer) drawBeside(area grid.View) {
	if e.run == nil || e.tab != theoremTab && e.tab != chartsTab {
		e.drawPanes(area)
		return
	}
	if e.placed, e.picture = nil, (picture.Picture{}); area.W >= 84 || area.H >= 32 {
		halves := tiles(area, 2)
		e.drawPicture(halves[0])
		area = halves[1]
	}
	if e.tab == theoremTab {
		e.drawTheorem(area, false)
	} else {
		e.drawCharts(area, true)
	}
}

func (e *explorer) enlarge() tea.Cmd {
	e.pause()
	return e.app.explore(launch.Explore{Scenario: e.scenario, Config: e.config, Step: e.at, Tolerance: e.tolerance})
}

func (c *comparison) state() *course.State {
	s := stateOf(c.racers...)
	if s != nil {
		s.View, s.Pane = c.view, strings.Replace(compareTabs[c.tab], "chart", "charts", 1)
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
