package compare

import (
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/tui/internal/settings"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Bindings implements [ui.Screen].
func (c *Comparison) Bindings() []ui.Binding {
	var stopping []ui.Binding
	if slices.ContainsFunc(c.viewers, (*viewer.Viewer).IsGrowing) {
		stopping = []ui.Binding{{Keys: "esc", Hint: "stop", Do: ui.Effect(c.stop)}}
	}
	return slices.Concat(stopping, c.player.Bindings(c.host), c.turnKeys(), []ui.Binding{
		{Keys: "home end", Help: "the first or last step", Do: ui.Signed(c.jumpToEitherEnd)},
		c.menu.Binding(len(c.viewers), nil),
		{
			Keys: "enter", Hint: "explore", Help: "open the chosen run in the explorer, at this step",
			Do: ui.Command(c.exploreChosen),
		},
		{Keys: "a", Hint: "add", Help: "add a run", Do: ui.Effect(c.askToAdd)},
		{Keys: "d delete backspace", Shown: "d", Hint: "drop", Help: "drop the chosen run", Do: ui.Command(c.dropChosen)},
		{
			Keys: "shift+tab tab", Shown: "tab", Hint: c.tabAfter(1).String(), Help: "show the next pane",
			Do: ui.SignedEffect(func(sign int) { c.tab = c.tabAfter(sign) }),
		},
		{Keys: "b", Hint: "align", Help: "align by Newton steps, or by the gap reached", Do: ui.Command(c.realign)},
		{
			Keys: "o", Hint: "operations", Help: "rank and chart by operations, or by Newton steps",
			Do: ui.Effect(c.toggleMeasure),
		},
		{Keys: "m", Hint: "method", Help: "change the chosen run's method", Do: ui.Effect(c.chooseMethod)},
		{Keys: "p", Hint: "parameters", Help: "edit the chosen run's parameters", Do: ui.Effect(c.editParameters)},
		{Keys: "s", Hint: "sweep", Help: "sweep a parameter, or a generated problem's size", Do: ui.Effect(c.askToSweep)},
		{Keys: "f", Help: "camera: follow, or the whole set", Do: ui.Effect(c.toggleCamera)},
		viewer.ZoomKeys(&c.view),
	}, c.pairKeys())
}

func (c *Comparison) showsSolid() bool {
	return c.lead() != nil && c.lead().Sheet().Solid && c.tab != chartsTab
}

func (c *Comparison) turnKeys() []ui.Binding {
	if !c.showsSolid() {
		return nil
	}
	return viewer.TurnKeys(&c.view)
}

func (c *Comparison) pairKeys() []ui.Binding {
	if c.lead() == nil || len(c.scenario.Problem.Variables) <= 2 {
		return nil
	}
	return []ui.Binding{c.lead().PairKey(c.showPair)}
}

func (c *Comparison) showPair(pair []string) tea.Cmd {
	c.pair = pair
	for _, v := range c.viewers {
		v.ChoosePair(pair)
	}
	return c.lead().CastShadow()
}

func (c *Comparison) tabAfter(sign int) tab {
	return tab(c.host.Display().PaneAfter(launch.ComparePanes, int(c.tab), sign))
}

func (c *Comparison) exploreChosen() tea.Cmd {
	c.player.Pause()
	v := c.chosen()
	return c.host.Request(ui.Explore{
		Scenario: c.scenario, Config: v.Config(), Step: v.At(), Tolerance: c.tolerance,
		View: launch.View{View: picture.View{Turn: c.view.Turn}, Pair: c.pair},
	})
}

func (c *Comparison) askToAdd() {
	if len(c.viewers) == compare.MostRuns {
		c.host.Tell(figure.Warning, fmt.Sprintf("A comparison holds %d runs; d drops the chosen one.", compare.MostRuns))
		return
	}
	settings.ChooseMethod(c.host, c.chosen().Config(), c.addRun)
}

func (c *Comparison) dropChosen() tea.Cmd {
	if len(c.viewers) <= 2 {
		c.host.Tell(figure.Warning, "A comparison needs two runs; m changes the chosen one.")
		return nil
	}
	c.chosen().Close()
	c.viewers = slices.Delete(c.viewers, c.menu.Chosen, c.menu.Chosen+1)
	c.menu.Chosen = min(c.menu.Chosen, len(c.viewers)-1)
	if c.lead() == nil {
		return nil
	}
	// The dropped run may be the one that the moves were waiting for, or the one with the shadow.
	return tea.Batch(c.backlog.CatchUp(), c.lead().CastShadow())
}

func (c *Comparison) chooseMethod() {
	settings.ChooseMethod(c.host, c.chosen().Config(), c.restartChosen)
}

func (c *Comparison) editParameters() { c.chosen().EditParameters(c.restartChosen) }

func (c *Comparison) restartChosen(config algorithms.Config) tea.Cmd {
	return c.chosen().Start(c.scenario, config, c.position())
}

func (c *Comparison) toggleMeasure() {
	if c.rank == compare.Operations {
		c.rank = compare.Steps
	} else {
		c.rank = compare.Operations
	}
}

func (c *Comparison) toggleCamera() {
	if c.view.Camera == picture.Follow || c.view.Camera == picture.Solid {
		c.view.Camera = picture.Whole
	} else {
		c.view.Camera = picture.Follow
	}
	c.view.Zoom = 0
	viewer.TellCamera(c.host, c.view.Camera)
}

func (c *Comparison) askToSweep() {
	const about = "A parameter and its range, as in kappa=2..200. " +
		"For polygon and random, also a size, as in m=4..128."
	widget.Ask(c.host, widget.Question{Title: "Sweep", About: about, Accept: c.openSweep})
}

func (c *Comparison) openSweep(spec string) (tea.Cmd, error) {
	w, err := compare.NewSweep(c.scenario, c.configs(), c.tolerance, spec)
	if err != nil {
		return nil, err
	}
	err = c.host.Limits().AdmitSweep(w)
	if err != nil {
		return nil, err
	}
	w.By = c.rank
	return c.host.Request(ui.Sweep{Sweep: w}), nil
}

// Pointed implements [ui.Pointer]. It chooses a run on the scoreboard, goes to a step on the chart, or turns a solid.
func (c *Comparison) Pointed(msg tea.MouseMsg) tea.Cmd {
	_, isMotion := msg.(tea.MouseMotionMsg)
	if c.grip != nil && isMotion {
		c.grip.DragTo(msg.Mouse())
		return nil
	}
	c.grip = nil
	if row, found := c.menu.RowClicked(msg); found {
		c.menu.Chosen = row
		return nil
	}
	step, found := c.chart.stepUnder(msg.Mouse())
	if _, isClick := msg.(tea.MouseClickMsg); isClick && !found && c.showsSolid() {
		c.grip = viewer.NewGrip(&c.view, msg.Mouse())
	}
	if !found || !c.chartCountsPlaces() {
		return nil
	}
	c.forgetMoves()
	return c.GoTo(min(step, c.Length()))
}
