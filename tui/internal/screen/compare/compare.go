// Package compare is the screen that steps through several runs of one problem at once.
package compare

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/easel"
	"github.com/dikin/dikin/tui/internal/playback"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Comparison shows runs side by side, over their scoreboard.
type Comparison struct {
	ctx       context.Context
	host      ui.Host
	scenario  *scenarios.Scenario
	tolerance float64
	// viewers has one for each run, and menu chooses among them.
	viewers []*viewer.Viewer
	menu    widget.Menu
	budget  *record.Budget
	// easels has one for each panel, after that of all runs together.
	easels [1 + compare.MostRuns]*easel.Easel

	// at counts Newton steps, or with byGap notches of the gap. It may lie beyond what has been computed.
	at    int
	byGap bool
	// backlog holds the moves that need more of the runs, and realignments counts
	// those of them that change byGap.
	backlog      playback.Backlog
	realignments int
	player       *playback.Player

	rank compare.Measure
	view picture.View
	// pair names the variables to draw, or is nil to have them chosen.
	pair  []string
	tab   tab
	chart progressChart
	// grip is nil unless a solid is being turned with the mouse.
	grip *viewer.Grip
}

func newComparison(ctx context.Context, host ui.Host, s *scenarios.Scenario, tolerance float64) *Comparison {
	c := &Comparison{ctx: ctx, host: host, scenario: s, tolerance: tolerance}
	c.budget = host.Limits().NewBudget(compare.MostRuns)
	for i := range c.easels {
		c.easels[i] = easel.New(ctx)
	}
	c.player = playback.NewPlayer(c)
	return c
}

// Open puts a comparison on top, or the request's sweep, unless the problem is more than the user is allowed.
func Open(ctx context.Context, host ui.Host, request ui.Compare) tea.Cmd {
	err := host.Limits().Admit(request.Scenario)
	if err != nil {
		ui.Complain(host, err)
		return nil
	}
	if request.Sweep != nil {
		return host.Request(ui.Sweep{Sweep: request.Sweep})
	}
	c := newComparison(ctx, host, request.Scenario, request.Tolerance)
	c.at, c.rank = request.Step, request.Rank
	c.view, c.pair, c.tab = request.View.View, request.View.Pair, tabNamed(request.View.Pane)
	var cmds []tea.Cmd
	for _, config := range request.Configs {
		cmds = append(cmds, c.addRun(config))
	}
	c.menu.Chosen = 0
	host.Push(c)
	return tea.Batch(cmds...)
}

// addViewer adds one without a run. Only the lead casts a shadow, unless needsShadow is set and decides.
func (c *Comparison) addViewer(pair []string, needsShadow func() bool) *viewer.Viewer {
	var v *viewer.Viewer
	if needsShadow == nil {
		needsShadow = func() bool { return v == c.lead() }
	}
	options := viewer.Options{
		Tolerance: c.tolerance, NeedsShadow: needsShadow, OnGrowth: c.backlog.CatchUp, Budget: c.budget,
	}
	v = viewer.New(c.ctx, c.host, options)
	v.LookAs(launch.View{Pair: pair})
	c.viewers = append(c.viewers, v)
	return v
}

// addRun starts another run, and chooses it.
func (c *Comparison) addRun(config algorithms.Config) tea.Cmd {
	c.menu.Chosen = len(c.viewers)
	return c.addViewer(c.pair, nil).Start(c.scenario, config, c.position())
}

// Close implements [ui.Closer].
func (c *Comparison) Close() {
	c.player.Pause()
	for _, v := range c.viewers {
		v.Close()
	}
	for _, e := range c.easels {
		e.Close()
	}
}

func (c *Comparison) chosen() *viewer.Viewer { return c.viewers[c.menu.Chosen] }

// lead is the run whose sheet they are all drawn on: the first with the most landmarks. It is nil until one has begun.
func (c *Comparison) lead() *viewer.Viewer {
	var best *viewer.Viewer
	most := -1
	for _, v := range c.viewers {
		run := v.Run()
		if run == nil {
			continue
		}
		known := min(1, len(run.Landmarks.Optimum)) + min(1, len(run.Landmarks.Path))
		if known > most {
			best, most = v, known
		}
	}
	return best
}

// runs has a nil for each that has not begun.
func (c *Comparison) runs() []*record.Run {
	runs := make([]*record.Run, len(c.viewers))
	for i, v := range c.viewers {
		runs[i] = v.Run()
	}
	return runs
}

func (c *Comparison) configs() []algorithms.Config {
	configs := make([]algorithms.Config, len(c.viewers))
	for i, v := range c.viewers {
		configs[i] = v.Config()
	}
	return configs
}

// Command implements [command.Source]. A command line counts Newton steps, whatever the alignment.
func (c *Comparison) Command() command.Line {
	at := c.place()
	if step := c.chosen().Moment().Step; c.byGap && step != nil {
		at = int(step.Work.Newton)
	}
	flags := command.RunFlags(c.configs(), c.tolerance, at, c.rank)
	looks := launch.View{View: c.view, Pane: c.tab.pane(), Pair: c.pair}
	return command.Line{Verb: "compare", Scenario: c.scenario, Arguments: append(flags, looks.Flags()...)}
}
