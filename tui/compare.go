package tui

import (
	"math"
	"slices"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// comparison steps through several runs of one problem at once.
type comparison struct {
	app       *app
	scenario  *scenarios.Scenario
	tolerance float64
	racers    []*viewer
	// at counts Newton steps, or with byGap notches of the gap.
	at    int
	byGap bool
	// backlog holds the moves that need more of the runs, and realignments counts
	// those of them that change byGap.
	backlog      backlog
	realignments int

	rank compare.Measure
	view picture.View
	pair []string

	menu menu
	player
	comparePanes
}

func (a *app) newComparison(open launch.Compare) (*comparison, tea.Cmd) {
	c := &comparison{app: a, scenario: open.Scenario, tolerance: open.Tolerance, at: open.Step, rank: open.Rank, view: open.View.View, pair: open.View.Pair}
	c.tab = max(0, slices.Index(compareTabs, open.View.Pane))
	var cmds []tea.Cmd
	for _, config := range open.Configs {
		cmds = append(cmds, c.add(config))
	}
	c.menu.chosen = 0
	return c, tea.Batch(cmds...)
}

func (a *app) compare(open launch.Compare) tea.Cmd {
	if err := a.admit(open.Scenario); err != nil {
		return a.complain(err)
	} else if open.Sweep != nil {
		return a.sweep(open.Sweep)
	}
	c, cmd := a.newComparison(open)
	a.push(c)
	return cmd
}

func (a *app) pickToCompare() tea.Cmd {
	return a.pick(func(s *scenarios.Scenario) tea.Cmd {
		return a.compare(launch.Compare{Scenario: s, Configs: compare.Rivals(s, s.Method)})
	})
}

func (c *comparison) add(config algorithms.Config) tea.Cmd {
	v := newViewer(c.app)
	v.tolerance, v.pair, v.needsShadow = c.tolerance, c.pair, func() bool { return v == c.lead() }
	v.onGrowth = c.backlog.catchUp
	c.racers, c.menu.chosen = append(c.racers, v), len(c.racers)
	return v.start(c.scenario, config, c.position())
}

func (c *comparison) close() {
	c.pause()
	for _, v := range c.racers {
		v.close()
	}
}

// lead is the run whose sheet they are all drawn on. It is nil until one has begun.
func (c *comparison) lead() *viewer {
	var best *viewer
	rank := func(v *viewer) int { return min(1, len(v.run.Landmarks.Optimum)) + min(1, len(v.run.Landmarks.Path)) }
	for _, v := range c.racers {
		if v.run != nil && (best == nil || rank(v) > rank(best)) {
			best = v
		}
	}
	return best
}

func (c *comparison) runs() []*record.Run {
	runs := make([]*record.Run, len(c.racers))
	for i, v := range c.racers {
		if v.run != nil {
			runs[i] = v.run.Run
		}
	}
	return runs
}

func (c *comparison) configs() []algorithms.Config {
	var configs []algorithms.Config
	for _, v := range c.racers {
		configs = append(configs, v.config)
	}
	return configs
}

func (c *comparison) bindings() []binding {
	a, chosen := c.app, c.racers[c.menu.chosen]
	restart := func(config algorithms.Config) tea.Cmd { return chosen.start(c.scenario, config, c.position()) }
	all := append(c.stepping(c.stepBy, c.togglePlay, c.length, a),
		onPair("home end", "home end", "", "the first or last step", c.jump),
		c.menu.moving(len(c.racers), nil),
		on("enter", "enter", "explore", "open the chosen run in the explorer, at this step", func() tea.Cmd {
			c.pause()
			return a.explore(launch.Explore{Scenario: c.scenario, Config: chosen.config, Step: chosen.at, Tolerance: c.tolerance})
		}),
		on("a", "a", "add", "add a run", func() tea.Cmd {
			if len(c.racers) == compare.MostRuns {
				return a.tell(figure.Warning, "A comparison holds "+strconv.Itoa(compare.MostRuns)+" runs; d drops the chosen one.")
			}
			return a.chooseMethod(chosen.config, c.add)
		}),
		on("d delete backspace", "d", "drop", "drop the chosen run", c.drop),
		onPair("shift+tab tab", "tab", compareTabs[a.paneAfter(compareTabs, c.tab, 1)], "show the next pane", func(sign int) tea.Cmd {
			c.tab = a.paneAfter(compareTabs, c.tab, sign)
			return nil
		}),
		on("b", "b", "align", "align by Newton steps, or by the gap reached", c.realign),
		on("o", "o", "operations", "rank and chart by operations, or by Newton steps", func() tea.Cmd {
			other := compare.Operations
			if c.rank == other {
				other = compare.Steps
			}
			c.rank, c.chartOf = other, nil
			return nil
		}),
		on("m", "m", "method", "change the chosen run's method", func() tea.Cmd { return a.chooseMethod(chosen.config, restart) }),
		on("p", "p", "parameters", "edit the chosen run's parameters", func() tea.Cmd { return chosen.editParameters(restart) }),
		on("s", "s", "sweep", "sweep a parameter, or a generated problem's size", c.askToSweep),
		on("f", "f", "", "camera: follow, or the whole set", func() tea.Cmd {
			c.view.Camera, c.view.Zoom = picture.Whole-c.view.Camera, 0
			return a.tell(figure.Accent, cameraMeanings[c.view.Camera])
		}),
		zooming(&c.view))
	if slices.ContainsFunc(c.racers, func(v *viewer) bool { return v.latest.isRunning() && v.run == v.latest }) {
		all = slices.Insert(all, 0, on("esc", "esc", "stop", "", c.stop))
	}
	return all
}

func (c *comparison) drop() tea.Cmd {
	if len(c.racers) <= 2 {
		return c.app.tell(figure.Warning, "A comparison needs two runs; m changes the chosen one.")
	}
	c.racers[c.menu.chosen].close()
	c.racers = slices.Delete(c.racers, c.menu.chosen, c.menu.chosen+1)
	c.menu.chosen = min(c.menu.chosen, len(c.racers)-1)
	if c.lead() == nil {
		return nil
	}
	// The dropped run may be the one that the moves were waiting for.
	return tea.Batch(c.backlog.catchUp(), c.lead().castShadow())
}

func (c *comparison) askToSweep() tea.Cmd {
	return c.app.ask("Sweep", "A parameter and its range, as in kappa=2..200. For polygon and random, also a size, as in m=4..128.",
		"", func(spec string) (tea.Cmd, error) {
			w, err := compare.NewSweep(c.scenario, c.configs(), c.tolerance, spec)
			if err == nil {
				err = c.app.admitSweep(w)
			}
			if err != nil {
				return nil, err
			}
			w.By = c.rank
			return c.app.sweep(w), nil
		})
}

func (c *comparison) pointed(msg tea.MouseMsg) tea.Cmd {
	if mouse := msg.Mouse(); !c.menu.clicked(msg) && c.layout != nil && !c.byGap && c.rank != compare.Operations && c.chartAt.Contains(mouse.X, mouse.Y) {
		c.forgetMoves()
		clicked := int(math.Round(c.layout.XAt(mouse.X - c.chartAt.X)))
		return c.seek(min(clicked, c.length()))
	}
	return nil
}
