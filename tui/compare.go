package tui

import (
	"math"
	"slices"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/contest"
	"github.com/dikin/dikin/internal/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/picture"
	"github.com/dikin/dikin/internal/record"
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
	rank  contest.Measure
	view  picture.View
	pair  []string

	menu menu
	player
	comparePanes
}

// The gap is aligned in quarters of a decade, down from 10^topDecade.
const notchesPerDecade, topDecade = 4, 2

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
		return a.compare(launch.Compare{Scenario: s, Configs: contest.Rivals(s, s.Method)})
	})
}

func (c *comparison) add(config algorithms.Config) tea.Cmd {
	v := newViewer(c.app)
	v.tolerance, v.pair, v.needsShadow = c.tolerance, c.pair, func() bool { return v == c.lead() }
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

func (c *comparison) gapLevel() float64 {
	return math.Pow(10, topDecade-float64(c.at)/notchesPerDecade)
}

func notchOf(gap float64) int {
	return int(max(0, min(math.Ceil((topDecade-math.Log10(gap))*notchesPerDecade-1e-9), 80)))
}

func (c *comparison) position() position {
	if level := c.gapLevel(); c.byGap {
		return atFirst(0, func(s *algorithms.Step) bool { return s.Gap.Float() <= level })
	}
	newton := c.at
	return func(r *record.Run) (int, bool) {
		return contest.AtWork(r, newton), int(r.Steps[r.Last()].Work.Newton) > newton
	}
}

// length is the position at which the last run ends.
func (c *comparison) length() int {
	length := 0
	for _, run := range c.runs() {
		if run == nil {
			continue
		} else if last := run.Steps[run.Last()]; !c.byGap {
			length = max(length, int(last.Work.Newton))
		} else if last.Gap.Present() {
			length = max(length, notchOf(last.Gap.Float()))
		}
	}
	return length
}

func (c *comparison) seek(at int) tea.Cmd {
	c.at = max(0, min(at, c.length()))
	return c.align()
}

// jump goes to the start or the end. The end lies beyond every count, since runs may still be computing.
func (c *comparison) jump(sign int) tea.Cmd {
	if sign < 0 || c.byGap {
		return c.stepBy(sign * c.length())
	}
	c.pause()
	c.at = math.MaxInt32
	return c.align()
}

func (c *comparison) align() tea.Cmd {
	var cmds []tea.Cmd
	for _, v := range c.racers {
		cmds = append(cmds, v.seek(c.position()))
	}
	return tea.Batch(cmds...)
}

func (c *comparison) stepBy(steps int) tea.Cmd {
	c.pause()
	return c.seek(min(c.at, c.length()) + steps)
}

func (c *comparison) togglePlay() tea.Cmd {
	if c.playing {
		c.pause()
		return nil
	} else if c.at >= c.length() {
		c.at = -1
	}
	return c.play(c.length, func(steps int) (tea.Cmd, bool) {
		cmd := c.seek(c.at + steps)
		return cmd, c.at < c.length()
	})
}

// realign keeps the chosen run where it is, and brings the others to it.
func (c *comparison) realign() tea.Cmd {
	step := c.racers[c.menu.chosen].moment.Step
	if !c.byGap && !contest.HaveGaps(c.runs()) || step == nil {
		return c.app.tell(figure.Warning, "These runs have no gap to align by.")
	} else if c.byGap = !c.byGap; !c.byGap {
		return c.seek(int(step.Work.Newton))
	} else if !step.Gap.Present() {
		return c.seek(0)
	}
	return c.seek(notchOf(step.Gap.Float()) - 1)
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
			if len(c.racers) == contest.MostRuns {
				return a.tell(figure.Warning, "A comparison holds "+strconv.Itoa(contest.MostRuns)+" runs; d drops the chosen one.")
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
			other := contest.Operations
			if c.rank == other {
				other = contest.Steps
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
		all = slices.Insert(all, 0, on("esc", "esc", "stop", "", func() tea.Cmd {
			c.close()
			return a.tell(figure.Quiet, "Stopped. Esc again goes back.")
		}))
	}
	return all
}

func (c *comparison) drop() tea.Cmd {
	if len(c.racers) <= 2 {
		return c.app.tell(figure.Warning, "A comparison needs two runs; m changes the chosen one.")
	}
	c.racers[c.menu.chosen].close()
	c.racers = slices.Delete(c.racers, c.menu.chosen, c.menu.chosen+1)
	if c.menu.chosen = min(c.menu.chosen, len(c.racers)-1); c.lead() == nil {
		return nil
	}
	return c.lead().castShadow()
}

func (c *comparison) askToSweep() tea.Cmd {
	return c.app.ask("Sweep", "A parameter and its range, as in kappa=2..200. For polygon and random, also a size, as in m=4..128.",
		"", func(spec string) (tea.Cmd, error) {
			w, err := contest.NewSweep(c.scenario, c.configs(), c.tolerance, spec)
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
	if mouse := msg.Mouse(); !c.menu.clicked(msg) && c.layout != nil && !c.byGap && c.rank != contest.Operations && c.chartAt.Contains(mouse.X, mouse.Y) {
		return c.seek(int(math.Round(c.layout.XAt(mouse.X - c.chartAt.X))))
	}
	return nil
}
