package tui

import (
	"context"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/workshop"
)

// bench is the workshop's screen.
type bench struct {
	app    *app
	survey *workshop.Survey
	probe  workshop.Reading
	look   workshop.Look
	// earlier holds the benches that a rule has replaced.
	earlier []*workshop.Bench
	// quarry is the result of the last hunt, or nil.
	quarry *workshop.Quarry
	// onSlope makes the keys move the gradient instead of the point.
	onSlope bool

	stopSurvey, stopWork context.CancelFunc
	// working names the slow job that is under way.
	working string
	benchPanes
}

func (a *app) newBench(open launch.Workshop) (*bench, tea.Cmd) {
	b := &bench{app: a, look: open.Look, stopSurvey: func() {}, stopWork: func() {}}
	if open.Probe == nil {
		open.Probe = open.Bench.Start
	}
	return b, b.layOut(open.Bench, open.Probe)
}

func (a *app) workshop(open launch.Workshop) tea.Cmd {
	b, cmd := a.newBench(open)
	a.push(b)
	return cmd
}

func (a *app) openWorkshop() tea.Cmd {
	first, err := workshop.Open(a.ctx, workshop.Presets[0].Name)
	if err != nil {
		return a.tell(figure.Bad, firstLine(err))
	}
	return a.workshop(launch.Workshop{Bench: first})
}

func (b *bench) close() {
	b.stopSurvey()
	b.stopWork()
	b.working = ""
}

// layOut starts a survey of the slice through a point.
func (b *bench) layOut(on *workshop.Bench, x []float64) tea.Cmd {
	b.stopSurvey()
	ctx, cancel := context.WithCancel(b.app.ctx)
	b.survey, b.probe, b.stopSurvey = on.NewSurvey(x), on.Read(x), cancel
	survey := b.survey
	survey.Transforms = b.showsConjugate()
	var next func() tea.Cmd
	next = func() tea.Cmd {
		compute := survey.Next()
		if compute == nil || ctx.Err() != nil {
			return nil
		}
		return background(func() continuation {
			add := compute(ctx)
			return func() tea.Cmd {
				add()
				return next()
			}
		})
	}
	return next()
}

func (b *bench) moveTo(x []float64) tea.Cmd {
	if x == nil || !b.survey.Inside(x) {
		return nil
	} else if !b.survey.Covers(x) || b.showsConjugate() && !b.survey.Transforms {
		return b.layOut(b.survey.Bench, x)
	}
	b.probe = b.survey.Read(x)
	return nil
}

// work runs a slow job, in place of any other.
func (b *bench) work(name string, job func(context.Context) continuation) tea.Cmd {
	b.stopWork()
	ctx, cancel := context.WithCancel(b.app.ctx)
	b.working, b.stopWork = name, cancel
	allowance := b.app.allowance()
	return background(func() continuation {
		bounded, done := context.WithTimeout(ctx, allowance)
		defer done()
		finish := job(bounded)
		return func() tea.Cmd {
			if ctx.Err() != nil {
				return nil
			}
			b.working = ""
			return finish()
		}
	})
}

// replace builds another bench. If that fails, refused is told why.
func (b *bench) replace(build func(context.Context) (*workshop.Bench, error), refused func(error) tea.Cmd) tea.Cmd {
	return b.work("building", func(ctx context.Context) continuation {
		next, err := build(ctx)
		return func() tea.Cmd {
			if err != nil {
				return refused(err)
			}
			b.earlier = append(b.earlier, b.survey.Bench)
			return b.show(next)
		}
	})
}

func (b *bench) show(next *workshop.Bench) tea.Cmd {
	x := b.probe.X
	if b.quarry, b.offset = nil, 0; next.Source != b.survey.Source || len(x) != len(next.Start) || !next.Inside(x) {
		x = next.Start
	}
	return b.layOut(next, x)
}

func (b *bench) hunt() tea.Cmd {
	on := b.survey.Bench
	return b.work("hunting", func(ctx context.Context) continuation {
		quarry := on.Hunt(ctx)
		return func() tea.Cmd {
			if b.quarry = &quarry; quarry.Fault() == "" {
				return nil
			}
			return b.moveTo(quarry.X)
		}
	})
}

const typingHelp = "Constraints, as in x^2 <= y; y <= 2. Or a candidate, as in F = -log(1 - x^4); x > 0; theta = 1. Or a problem's name."

// edit asks again, with what was typed, for as long as that is refused.
func (b *bench) edit(text string, refusal error) tea.Cmd {
	return b.app.push(&prompt{app: b.app, title: "A set, or a candidate", about: typingHelp,
		field: newField(text), refusal: refusal, accept: func(typed string) (tea.Cmd, error) {
			return b.replace(func(ctx context.Context) (*workshop.Bench, error) { return b.app.openBench(ctx, typed) },
				func(err error) tea.Cmd { return b.edit(typed, err) }), nil
		}})
}

func (b *bench) bindings() []binding {
	ways := []figure.Point{{Y: 1}, {X: -1}, {Y: -1}, {X: 1}}
	all := []binding{
		{strings.Fields("up left down right w a s d"), "←→↑↓", "probe", "move the probe (also w a s d, or the mouse)", func(which int) tea.Cmd {
			if b.onSlope && b.showsConjugate() {
				return b.moveTo(b.survey.NudgedSlope(b.probe, ways[which%4]))
			}
			return b.moveTo(b.survey.Nudged(b.probe.X, ways[which%4]))
		}},
		onPair("shift+tab tab", "tab", b.paneAfter(1), "show level curves, a heat map of either ratio, or the Legendre transform", b.turnPane),
		on("o", "o", "open", "open a barrier of the catalogue, or a non-example", b.choosePreset),
		on("e", "e", "type", "type a set, or a function to test", func() tea.Cmd { return b.edit(b.survey.Text, nil) }),
		on("u", "u", "rule", "use a rule of the calculus", b.chooseRule),
		on("h", "h", "hunt", "hunt for a point that refutes the function", b.hunt),
		on("enter", "enter", "explore", "send the set to the explorer", b.explore),
		on("backspace", "backspace", "", "take the last change back", func() tea.Cmd {
			if len(b.earlier) == 0 {
				return nil
			}
			previous := b.earlier[len(b.earlier)-1]
			b.earlier = b.earlier[:len(b.earlier)-1]
			return b.show(previous)
		}),
		on("f", "f", "", "show the outer ellipse about the centre, or the set alone", func() tea.Cmd {
			if len(b.survey.Centre) != 2 {
				return b.app.tell(figure.Quiet, "The outer ellipse is drawn for a bounded set in two variables.")
			}
			b.look.Outer = !b.look.Outer
			return nil
		}),
		on("c", "c", "", "put the probe at the centre", func() tea.Cmd { return b.moveTo(b.survey.Centre) }),
		on("v", "v", "", "beside the transform: move the point, or its gradient", func() tea.Cmd {
			b.onSlope = !b.onSlope
			return nil
		}),
		onPair("pgup pgdown", "", "", "", func(sign int) tea.Cmd {
			if b.app.look.Present {
				return b.turnPane(sign)
			}
			b.offset += 3 * sign
			return nil
		}),
		onPair("k j", "k j", "", "scroll the derivation", func(sign int) tea.Cmd {
			b.offset += 3 * sign
			return nil
		}),
	}
	if b.working != "" {
		all = slices.Insert(all, 0, on("esc", "esc", "stop", "", func() tea.Cmd {
			b.stopWork()
			b.working = ""
			return nil
		}))
	}
	return all
}

func (b *bench) paneAfter(sign int) string {
	count := len(workshop.Panes)
	return workshop.Panes[(max(0, slices.Index(workshop.Panes, b.look.Pane))+sign+count)%count]
}

// turnPane moves the probe in place, since the transform is surveyed only once it is shown.
func (b *bench) turnPane(sign int) tea.Cmd {
	b.look.Pane = b.paneAfter(sign)
	return b.moveTo(b.probe.X)
}

func (b *bench) showsConjugate() bool { return b.look.Pane == "legendre" && b.survey.HasConjugate() }

func (b *bench) explore() tea.Cmd {
	s, err := b.survey.Scenario(b.probe.X)
	if err != nil {
		return b.app.complain(err)
	}
	return b.app.explore(launch.Explore{Scenario: s, Config: s.Method})
}

func (b *bench) choosePreset() tea.Cmd {
	var options []option
	for _, p := range workshop.Presets {
		options = append(options, option{p.Group, p.Name, p.Title})
	}
	return b.app.choose("Open", options, func(name string) tea.Cmd {
		return b.replace(func(ctx context.Context) (*workshop.Bench, error) { return workshop.Open(ctx, name) }, b.app.complain)
	})
}

func (b *bench) chooseRule() tea.Cmd {
	var options []option
	for _, rule := range workshop.Rules {
		options = append(options, option{"", rule.Name, rule.About})
	}
	from := b.survey.Bench
	return b.app.choose("Use a rule", options, func(name string) tea.Cmd {
		return b.replace(func(context.Context) (*workshop.Bench, error) { return from.Apply(name) }, b.app.complain)
	})
}

func (b *bench) pointed(msg tea.MouseMsg) tea.Cmd {
	mouse := msg.Mouse()
	if b.offset += wheelSign(mouse); mouse.Button != tea.MouseLeft {
		return nil
	} else if at, inside := b.sheets[0].PointAt(b.windows[0], mouse.X, mouse.Y); inside {
		b.onSlope = false
		return b.moveTo(workshop.Placed(b.probe.X, at))
	} else if at, inside := b.sheets[1].PointAt(b.windows[1], mouse.X, mouse.Y); inside && b.showsConjugate() {
		b.onSlope = true
		return b.moveTo(b.survey.WithSlope(b.probe, at))
	}
	return nil
}
