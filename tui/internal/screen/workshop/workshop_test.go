package workshop

import (
	"math"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// bench is the workshop, open on a host.
type bench struct {
	*uitest.Host
	s *Screen
}

func benchOf(t *testing.T, typed string) *workshop.Bench {
	t.Helper()
	b, err := workshop.Open(t.Context(), typed)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// probingOn leaves the survey undone, since few tests need the level curves.
func probingOn(t *testing.T, h *uitest.Host, typed string, probe ...float64) bench {
	t.Helper()
	Open(t.Context(), h, ui.Workshop{Bench: benchOf(t, typed), Probe: probe})
	return bench{h, h.Top().(*Screen)}
}

func probing(t *testing.T, typed string, probe ...float64) bench {
	t.Helper()
	return probingOn(t, uitest.NewHost(t), typed, probe...)
}

const disc, interval = "x^2 + y^2 <= 1", "0 <= x <= 1"

func TestTheFirstPresetOpensAndIsSurveyedInParts(t *testing.T) {
	h := uitest.NewHost(t)
	h.Lag().Run(Open(t.Context(), h, ui.Workshop{})).Shows("workshop · a polygon", "┄┄┄┄┄┄┄┄┄┄\n").Hides("ϑ = 5")
	h.Finish().Shows("ϑ = 5", "levels of F")

	h.Lag().Run(Open(t.Context(), h, ui.Workshop{}))
	left := h.Top().(*Screen)
	h.Keys("esc").Finish()
	uitest.Equal(t, "surveyed after it was left", left.survey.Progress() < 1, true)
}

func TestKeysAndClicksMoveTheProbeWithinTheSet(t *testing.T) {
	b := probing(t, disc, 0, 0)
	b.Keys("right")
	uitest.Equal(t, "to the right", []bool{b.s.probe.X[0] > 0, b.s.probe.X[1] == 0}, []bool{true, true})
	b.Keys("c v s")
	uitest.Equal(t, "down", []bool{b.s.probe.X[0] == 0, b.s.probe.X[1] < 0}, []bool{true, true})
	x, y := b.Keys("c").Shows("at (0, 0)").Frame().Find("●")
	b.Point(tea.MouseClickMsg{X: x + 4, Y: y, Button: tea.MouseRight}).Click(9, 2).Click(70, 9).Shows("at (0, 0)")
	b.Click(x+4, y-2).Frame().ShowsAt("●", x+4, y-2)
	probing(t, "x >= 0; y >= 0", 1, 2).Keys("c").Shows("at (1, 2)").Keys("f").Shows("drawn for a bounded set")
	b.Keys("f")
	uitest.Equal(t, "the outer ellipse", b.s.look.Outer, true)
}

func TestAProbeThatLeavesTheSurveyStartsAnother(t *testing.T) {
	b := probing(t, "x >= 0", 1)
	first := b.s.survey
	b.Run(b.s.moveProbe(to([]float64{1.1})))
	uitest.Equal(t, "nearby", b.s.survey == first, true)
	b.Run(b.s.moveProbe(to([]float64{1e6})))
	uitest.Equal(t, "far away", b.s.survey == first, false)
}

func TestOnASlowBenchTheProbeMovesInTheBackgroundAndTheLastMoveWins(t *testing.T) {
	b := probing(t, strings.Repeat("x + y + z <= 9; ", 240)+"x >= 0; y >= 0; z >= 0", 1, 1, 1)
	step := b.s.survey.Nudged(b.s.probe.X, ui.Way(0))
	b.Lag().Keys("up right right up").Shows("at (1, 1, 1)").Work(1)
	uitest.Equal(t, "after one job", b.s.probe.X, step)
	b.Work(1)
	uitest.Equal(t, "after two", b.s.probe.X, b.s.survey.Nudged(step, ui.Way(0)))
	uitest.Equal(t, "still moving", b.s.isMoving, false)
}

func TestPaperCompletesItsOwnSurvey(t *testing.T) {
	b := probing(t, disc)
	b.s.look.Pane = workshop.SlopePane
	var heat []figure.Point
	for _, shape := range b.s.Paper().Pictures[0](figure.Size{Width: 200, Height: 200, PixelsPerDot: 4}).Shapes {
		if strings.HasPrefix(shape.Legend, "≤") {
			heat = append(heat, shape.Points...)
		}
	}
	farthest := 0.0
	for _, p := range heat {
		farthest = max(farthest, p.Length())
	}
	uitest.Equal(t, "the heat ends at the circle", math.Abs(farthest-1) < 1e-3, true)
	uitest.Equal(t, "the screen's survey", b.s.survey.Progress(), 0)
}

func TestRulesAddUpAndCanBeTakenBack(t *testing.T) {
	b := probing(t, disc+"; y >= 0", 0.25, 0.5)
	b.Keys("backspace u").Write("scale").Keys("enter").Shows("ϑ = 8", "scaling by 4", "· scale", "at (0.25, 0.5)")
	want := "dikin workshop '" + disc + "; y >= 0' --probe=x=0.25,y=0.5 --rule=scale"
	uitest.Equal(t, "command", b.s.Command().Written(b.Allowed), want)
	b.Keys("u").Write("universal").Keys("enter").Shows("linear constraints")
	b.Keys("backspace backspace").Shows("ϑ = 2", "−ln(1 − x² − y²)").Keys("tab enter")
	uitest.Equal(t, "arguments", b.s.Command().Arguments[2:], []string{"--pane=concordance"})
	uitest.Equal(t, "the start", uitest.Requested[ui.Explore](b.Host).Scenario.Problem.Start, []float64{0.25, 0.5})
}

func TestAnotherBenchKeepsTheProbeOnlyIfItIsRelatedAndHasThatPoint(t *testing.T) {
	b := probing(t, interval, 0.9)
	b.Keys("e ctrl+u").Write("0 <= x <= 2").Keys("enter").Hides("at (0.9)")
	for rule, x := range map[string][]float64{"hull": {0.5, 0.5}, "cut": {0.7, 0.7}} {
		b = probing(t, disc, x...)
		next, err := b.s.survey.Apply(t.Context(), rule)
		if err != nil {
			t.Fatal(err)
		}
		b.s.show(arrival{b.s.survey, b.s.probe}.carriedTo(t.Context(), next))
		uitest.Equal(t, rule, b.s.probe.X, next.Start)
	}
}

func TestATypedTextIsAskedForAgainWhileItIsRefused(t *testing.T) {
	b := probing(t, interval)
	b.Keys("e").Shows("› 0 <= x <= 1").Keys("ctrl+u").Write("x*y <= 1").Keys("enter")
	b.Shows("neither convex nor concave", "› x*y <= 1")
	b.Allowed = limits.Student()
	b.Keys("esc e ctrl+u").Write("polygon:m=401").Keys("enter").Shows("in a class")
	b.Keys("esc o").Write("no-half").Keys("enter").Shows("It claims ϑ = 1. No rule stands behind it")
}

func TestTheHuntRefutesOrFindsNoFault(t *testing.T) {
	probing(t, "F = x - log(x)").Hides("Refuted").Keys("h").Shows("Refuted: λ²").Hides("no fault")
	probing(t, "F = -log(1 - x^2)", 0.5).Keys("h").Shows("That is no proof", "at (0.5)")
	b := probing(t, interval)
	b.Keys("h").Shows("as the rules promise").Keys("u enter").Hides("no fault")

	refuted := probing(t, "F = x - log(x)")
	refuted.Keys("h").Run(refuted.s.moveProbe(to([]float64{1}))).Hides("Refuted", "no fault")
}

func TestEscStopsAJobAndThenGoesBack(t *testing.T) {
	b := probing(t, "F = x - log(x)")
	b.Lag().Keys("h").Shows("hunting…", "esc stop").Keys("esc").Finish().Hides("hunting", "Refuted")
	b.Keys("esc").Shows(uitest.Nothing)
}

func TestTheCursorsOfTheTransformAreLinked(t *testing.T) {
	b := probing(t, disc, 0, 0)
	f := b.Keys("shift+tab").Shows("x = (0, 0)   s = (0, 0)", "levels of F*").Frame()
	f.HasBox("The Legendre", 40, 1, 40, 18).ShowsAt("x = (0, 0)", 2, 20)
	hasKeys := func() bool {
		x, _ := b.Frame().Find("the keys move this")
		return x > 40
	}
	uitest.Equal(t, "the transform has the keys at first", hasKeys(), false)
	b.Keys("v right").Hides("x = (0, 0)").Keys("left")
	if math.Abs(b.s.probe.X[0]) > 1e-9 || !hasKeys() {
		t.Errorf("the probe came back to %v", b.s.probe.X)
	}
	b.Click(25, 7).Hides("s = (0, 0)")
	uitest.Equal(t, "after a click on the set", hasKeys(), false)
	b.Click(65, 7).Frame().ShowsAt("◆", 65, 7)
	uitest.Equal(t, "after a click on the transform", hasKeys(), true)
	uitest.Equal(t, "pictures on paper", len(b.s.Paper().Pictures), 2)

	before := b.s.probe.X
	b.Keys("tab").Click(65, 9)
	uitest.Equal(t, "after a click where the transform was", b.s.probe.X, before)
}

func TestAPaneWithoutATransformSaysSo(t *testing.T) {
	b := probing(t, "second-order")
	b.s.survey.Complete(t.Context())
	b.Hides("no transform").Keys("shift+tab").Shows("no transform to draw")
}

func TestTheProbeAndTheDerivationStandBesideOrUnderThePicture(t *testing.T) {
	b := probing(t, "half-planes")
	b.Resize(120, 30).Frame().HasBox("a polygon", 0, 1, 72, 28).HasBox("The probe", 72, 1, 48, 7)
	b.Frame().HasBox("The barrier", 72, 8, 48, 21)
	b.Resize(71, 30).Frame().HasBox("a polygon", 0, 1, 71, 20).HasBox("The probe", 0, 21, 71, 7)
	b.Resize(80, 16).Keys("j j pgdown pgup k").Wheel(60, 12, tea.MouseWheelDown)
	uitest.Equal(t, "offset", b.s.offset, 4)

	b.Shown.Presenting = true
	b.Resize(80, 24).Frame().HasBox("a polygon", 0, 1, 80, 18).ShowsAt("λ² ≤ ϑ", 1, 21).Hides("The probe")
	b.Lag().Keys("pgdown pgdown pgdown").Shows("The Legendre").Hides("λ² ≤ ϑ")
}

func TestAGaugeMarksOnlyAClearExcess(t *testing.T) {
	for value, want := range map[float64]string{
		1:          "  1 ≤ 4           ━━┄┄┄┄┄┄ ✓",
		4.0001:     "  4 ≤ 4           ━━━━━━━━ ✓",
		4.01:       "  4.01 > 4        ━━━━━━━━ ✗",
		math.NaN(): "  no curvature to measure by",
	} {
		uitest.Equal(t, "gauge", uitest.Texts(gauge(uitest.View(28, 1), "claim", value, 4)), []string{"claim", want})
	}
}

func TestADerivationIsATreeWithSubstitutionsFolded(t *testing.T) {
	type step = barriers.Derivation
	ray := step{Rule: "ray", Book: "Proposition 1", Theta: 1}
	sum := step{Rule: "the sum of two parts", Theta: 2, Parts: []step{ray, ray}}
	tree := step{Rule: "top", Theta: 3, Parts: []step{
		{Rule: "affine substitution", Theta: 2, Parts: []step{sum}},
		{Rule: "affine substitution", Label: "c", Theta: 1, Parts: []step{ray}},
	}}
	uitest.Equal(t, "tree", uitest.Texts(treeLines(uitest.View(26, 1), tree, "", "")), []string{
		"ϑ=3 top",
		"├ ϑ=2 affine substitution",
		"│ └ ϑ=2 the sum of two",
		"│   │   parts",
		"│   ├ ϑ=1 ray Prop. 1",
		"│   └ ϑ=1 ray Prop. 1",
		"└ ϑ=1 c: ray, substituted",
		"      Prop. 1",
	})
}

func TestAStateComesBackFromItsExhibit(t *testing.T) {
	h, b := uitest.NewHost(t), benchOf(t, disc)
	state := &course.State{Bench: b, Probe: b.Read([]float64{0.5, 0}), BenchPane: "derivation", Outer: true}
	s, _ := OfState(t.Context(), h, state)
	uitest.Draw(t, 79, 20, s.DrawBeside).HasBox("The barrier", 0, 0, 79, 20)
	uitest.Draw(t, 80, 20, s.DrawBeside).HasBox("The barrier", 40, 0, 40, 20).ShowsAt("λ² ≤ ϑ", 1, 18)

	state.Probe, state.BenchPane = b.Read([]float64{0, 0.5}), "slope"
	s.Arrange(state)
	got := s.State()
	uitest.Equal(t, "state", []any{got.Probe.X, string(got.BenchPane), got.Outer}, []any{[]float64{0, 0.5}, "slope", true})
	uitest.Equal(t, "paper", []any{s.Paper().Heading, len(s.Paper().Pictures)}, []any{b.Title + " · ϑ = 1", 1})
	h.Run(s.Enlarge())
	uitest.Equal(t, "the copy", uitest.Requested[ui.Workshop](h).Probe, []float64{0, 0.5})
}
