package workshop

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Bindings implements [ui.Screen].
func (s *Screen) Bindings() []ui.Binding {
	all := []ui.Binding{
		{
			Keys: "up left down right w a s d", Shown: "←→↑↓", Hint: "probe", Role: ui.Probe,
			Help: "move the probe (also w a s d, or the mouse)",
			Do:   s.nudge,
		},
		{
			Keys: "shift+tab tab", Shown: "tab", Hint: string(s.paneAfter(1)),
			Help: "show level curves, a heat map of either ratio, or the Legendre transform",
			Do:   ui.Signed(s.turnPane),
		},
		{Keys: "o", Hint: "open", Help: "open a barrier of the catalogue, or a non-example", Do: ui.Effect(s.choosePreset)},
		{
			Keys: "e", Hint: "type", Help: "type a set, or a function to test", Role: ui.Retype,
			Do: ui.Effect(func() { s.askForText(s.survey.Text, nil) }),
		},
		{Keys: "u", Hint: "rule", Help: "use a rule of the calculus", Do: ui.Effect(s.chooseRule)},
		{Keys: "h", Hint: "hunt", Help: "hunt for a point that refutes the function", Do: ui.Command(s.hunt)},
		{Keys: "enter", Hint: "explore", Help: "send the set to the explorer", Do: ui.Command(s.explore)},
		{Keys: "backspace", Help: "take the last change back", Do: ui.Command(s.takeBack)},
		{Keys: "f", Help: "show the outer ellipse about the centre, or the set alone", Do: ui.Effect(s.toggleOuter)},
		{
			Keys: "c", Help: "put the probe at the centre",
			Do: ui.Command(func() tea.Cmd { return s.moveProbe(to(s.survey.Centre)) }),
		},
		{
			Keys: "v", Help: "beside the transform: move the point, or its gradient",
			Do: ui.Effect(func() { s.movesGradient = !s.movesGradient }),
		},
		{Keys: "pgup pgdown", Do: ui.Signed(s.page)},
		{Keys: "k j", Help: "scroll the derivation", Do: ui.SignedEffect(s.scroll)},
	}
	if s.job != "" {
		all = slices.Insert(all, 0, ui.Binding{Keys: "esc", Hint: "stop", Do: ui.Effect(s.abandonJob)})
	}
	return all
}

func (s *Screen) nudge(which int) tea.Cmd {
	way, movesGradient := ui.Way(which), s.movesGradient && s.showsConjugate()
	return s.moveProbe(func(survey *workshop.Survey, probe workshop.Reading) []float64 {
		if movesGradient {
			return survey.NudgedSlope(probe, way)
		}
		return survey.Nudged(probe.X, way)
	})
}

func (s *Screen) paneAfter(sign int) workshop.Pane {
	at := max(0, slices.Index(workshop.Panes, s.look.Pane))
	return workshop.Panes[ui.Cycle(at, sign, len(workshop.Panes))]
}

// turnPane moves the probe in place, since the transform is surveyed only once it is shown.
func (s *Screen) turnPane(sign int) tea.Cmd {
	s.look.Pane = s.paneAfter(sign)
	return s.moveProbe(func(_ *workshop.Survey, probe workshop.Reading) []float64 { return probe.X })
}

// page turns the panes for a presenter's clicker, and otherwise scrolls.
func (s *Screen) page(sign int) tea.Cmd {
	if s.host.Display().Presenting {
		return s.turnPane(sign)
	}
	s.scroll(sign)
	return nil
}

func (s *Screen) scroll(sign int) {
	const lines = 3
	s.offset += lines * sign
}

func (s *Screen) toggleOuter() {
	if len(s.survey.Centre) != 2 {
		s.host.Tell(figure.Quiet, "The outer ellipse is drawn for a bounded set in two variables.")
		return
	}
	s.look.Outer = !s.look.Outer
}

func (s *Screen) explore() tea.Cmd {
	bench, x := s.survey.Bench, s.probe.X
	return s.startJob("building", func(context.Context) ui.Continuation {
		scenario, err := bench.Scenario(x)
		return func() tea.Cmd {
			if err != nil {
				s.complain(err)
				return nil
			}
			return s.host.Request(ui.Explore{Scenario: scenario, Config: scenario.Method})
		}
	})
}

func (s *Screen) complain(err error) { ui.Complain(s.host, err) }

// askForText asks again, with what was typed, for as long as that is refused.
func (s *Screen) askForText(text string, refusal error) {
	const about = "Constraints, as in x^2 <= y; y <= 2. " +
		"Or a candidate, as in F = -log(1 - x^4); x > 0; theta = 1. Or a problem's name."
	allowed := s.host.Limits()
	accept := func(typed string) (tea.Cmd, error) {
		build := func(ctx context.Context) (*workshop.Bench, error) { return allowed.OpenBench(ctx, typed) }
		return s.replace(build, func(err error) { s.askForText(typed, err) }), nil
	}
	widget.Ask(s.host, widget.Question{
		Title: "A set, or a candidate", About: about, Text: text, Refusal: refusal, Accept: accept,
	})
}

func (s *Screen) choosePreset() {
	var options []widget.Option
	for _, preset := range workshop.Presets {
		options = append(options, widget.Option{Group: preset.Group, Name: preset.Name, About: preset.Title})
	}
	widget.Choose(s.host, "Open", options, func(name string) tea.Cmd {
		build := func(ctx context.Context) (*workshop.Bench, error) { return workshop.Open(ctx, name) }
		return s.replace(build, s.complain)
	})
}

func (s *Screen) chooseRule() {
	var options []widget.Option
	for _, rule := range workshop.Rules {
		options = append(options, widget.Option{Name: rule.Name, About: rule.About})
	}
	from := s.survey.Bench
	widget.Choose(s.host, "Use a rule", options, func(name string) tea.Cmd {
		build := func(ctx context.Context) (*workshop.Bench, error) { return from.Apply(ctx, name) }
		return s.replace(build, s.complain)
	})
}

// Pointed implements [ui.Pointer]. The wheel scrolls, and the left button places the point or its gradient.
func (s *Screen) Pointed(msg tea.MouseMsg) tea.Cmd {
	mouse := msg.Mouse()
	s.offset += ui.WheelSign(mouse)
	if mouse.Button != tea.MouseLeft {
		return nil
	}
	if at, found := s.set.pointUnder(mouse); found {
		s.movesGradient = false
		return s.moveProbe(to(workshop.Placed(s.probe.X, at)))
	}
	if at, found := s.conjugate.pointUnder(mouse); found && s.showsConjugate() {
		s.movesGradient = true
		return s.moveProbe(func(survey *workshop.Survey, probe workshop.Reading) []float64 {
			return survey.WithSlope(probe, at)
		})
	}
	return nil
}
