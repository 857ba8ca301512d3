package pane

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestABareFigureGetsTheRoomOfTheAxes(t *testing.T) {
	sizeOf := func(isBare bool) (last figure.Size) {
		uitest.Draw(t, 40, 20, func(v grid.View) {
			Figure(v, func(size figure.Size) *figure.Figure {
				last = size
				return &figure.Figure{Title: "Drawn", Bare: isBare, Window: figure.Rect{Max: figure.Point{X: 1, Y: 1}}}
			})
		}).HasBox("Drawn", 0, 0, 40, 20)
		return last
	}
	if bare, labelled := sizeOf(true), sizeOf(false); bare.Width <= labelled.Width {
		t.Errorf("a bare figure gets %v, and one with axes %v", bare, labelled)
	}
}

func TestBalancesHaveLogarithmicBars(t *testing.T) {
	// Of 57 columns the labels take 8 and the numbers 31, which leaves 9 to a bar: one for each decade.
	rows := []picture.Balance{
		{Label: "x≥0", Slack: 100, Multiplier: 0.001},
		{Label: "x+y≤1.5", Slack: 1e-5, Multiplier: math.NaN()},
	}
	f := uitest.Draw(t, 61, 5, func(v grid.View) { drawBalances(v, rows, nil) }).Shows("log scale")
	uitest.Equal(t, "rows", f.Rows()[1:4], []string{
		"│         slack               multiplier           product  │",
		"│ x≥0     ━━━━━━━━━ 100       ━━━━┄┄┄┄┄ 0.001      0.1      │",
		"│ x+y≤1.5 ━━┄┄┄┄┄┄┄ 1e-5      –                   –         │",
	})
}

func TestLabelsTakeATenthToAQuarterOfTheBalances(t *testing.T) {
	for label, want := range map[string]int{"x": 8, strings.Repeat("x", 50): 20} {
		uitest.Equal(t, label, newBalanceTable(uitest.View(80, 1), []picture.Balance{{Label: label}}).labelWidth, want)
	}
}

func TestBalancesThatDoNotFitComeTightestFirstAndCanScroll(t *testing.T) {
	run := uitest.Run(t, "pentagon", "long-step")
	draw := func(height int, offset *int) uitest.Frame {
		return uitest.Draw(t, 70, height, func(v grid.View) { Balances(v, picture.At(run, run.Last()), offset) })
	}
	uitest.Equal(t, "height", BalancesHeight(run.Problem()), 8)
	draw(8, nil).Shows("log scale").ShowsAt("y≥0", 2, 2)
	draw(5, nil).Shows("tightest first, of 5", "x≤4", "x+2y≤8").Hides("y≥0", "more line")
	draw(5, new(int)).Shows("4 more lines")
	uitest.Draw(t, 70, 5, func(v grid.View) { drawBalances(v, nil, nil) }).Shows("has no inequalities")
}

// phased has 40 steps: the start, ten of "first", and thirty of "second".
func phased() *record.Run {
	return &record.Run{
		Steps:   make([]*algorithms.Step, 41),
		Phases:  []record.Phase{{Name: "start"}, {Name: "first", First: 1}, {Name: "second", First: 11}},
		Outcome: &algorithms.Outcome{},
	}
}

func TestTheTimelineNamesThePhasesAroundTheDot(t *testing.T) {
	for at, want := range map[int]string{
		0:  " ●─ first ─┼─ second ────────────────────┤",
		4:  " ├━━━●─────┼─ second ────────────────────┤",
		11: " ├━ first ━┼● second ────────────────────┤",
		12: " ├━ first ━┼━●─ second ──────────────────┤",
		19: " ├━ first ━┼━━━━━━━━●─ second ───────────┤",
		20: " ├━ first ━┼━ second ●───────────────────┤",
		40: " ├━ first ━┼━ second ━━━━━━━━━━━━━━━━━━━━●",
	} {
		uitest.Draw(t, 43, 1, func(v grid.View) { new(Timeline).Draw(v, phased(), at) }).Is(want)
	}
}

func TestAShortTimelineShortensNamesAndShowsGrowth(t *testing.T) {
	run := phased()
	run.Outcome = nil
	draw := func(v grid.View) { new(Timeline).Draw(v, run, 0) }
	uitest.Draw(t, 35, 1, draw).Is(" ●─ fir… ┼─ second ──────────────▶")
	uitest.Draw(t, 23, 1, draw).Is(" ●────┼─ second ─────▶")
	run = nil
	uitest.Draw(t, 23, 1, draw).Is()
}

func TestAClickOnTheTimelineFindsTheNearestStep(t *testing.T) {
	var line Timeline
	uitest.Draw(t, 30, 3, func(v grid.View) { line.Draw(v.Sub(2, 1, 13, 1), phased(), 0) })
	for x, want := range map[int]int{3: 0, 4: 5, 8: 23, 13: 46} {
		step, found := line.StepAt(x, 1, 46)
		uitest.Equal(t, fmt.Sprint("column ", x), []any{step, found}, []any{want, true})
	}
	_, found := line.StepAt(5, 0, 46)
	uitest.Equal(t, "above it", found, false)
}

// charted is the pane of a run with charts of the decrement, the gap and the potential.
type charted struct {
	Charts
	t   *testing.T
	run *record.Run
}

func newCharted(t *testing.T) *charted { return &charted{t: t, run: uitest.Run(t, "corner", "")} }

func (c *charted) draw(width, height int, arranged Arrangement, at int, reveal bool) uitest.Frame {
	return uitest.Draw(c.t, width, height, func(v grid.View) { c.Draw(v, arranged, picture.At(c.run, at), at, reveal) })
}

func TestAsManyChartsAreShownAsFit(t *testing.T) {
	c := newCharted(t)
	c.draw(120, 9, SideBySide, 9, true).HasBox("Decrement", 0, 0, 40, 9).HasBox("Potential", 80, 0, 40, 9)
	c.draw(113, 9, SideBySide, 9, true).HasBox("Gap", 56, 0, 57, 9).Hides("Potential")
	c.draw(30, 21, Stacked, 9, true).HasBox("Gap", 0, 7, 30, 7).Shows("Potential")
	c.draw(80, 22, Stacked, 9, true).HasBox("Decrement", 0, 0, 80, 11).HasBox("Potential", 40, 11, 40, 11)
	c.draw(80, 27, Stacked, 9, true).HasBox("Gap", 0, 9, 80, 9)
	c.draw(30, 6, Stacked, 9, true).HasBox("Decrement", 0, 0, 30, 6)
}

func TestEachChartIsShownAloneInTurn(t *testing.T) {
	c := newCharted(t)
	for _, want := range []picture.ChartName{"decrement", "gap", "potential", ""} {
		c.ShowNext(picture.At(c.run, 9))
		uitest.Equal(t, "alone", c.Only, want)
	}
	c.draw(120, 9, SideBySide, 9, true).Shows("Decrement")
	c.Only = "gap"
	value := words.Digits(c.run.Steps[9].Gap.Float(), 3)
	c.draw(120, 9, SideBySide, 9, true).HasBox("Gap", 0, 0, 120, 9).Shows(" = " + value + " ")
	c.Only = "t"
	c.draw(120, 9, SideBySide, 9, true).Shows("no t chart. It has decrement, gap and potential.")
}

func TestAChartsCursorIsUnderTheStepThatAClickThereFinds(t *testing.T) {
	c := newCharted(t)
	for _, size := range [][2]int{{150, 20}, {300, 24}} {
		f := c.draw(size[0], size[1], SideBySide, 40, true)
		for _, title := range []string{"Decrement", "Gap", "Potential"} {
			box := f.Box(title)
			x, y := markIn(f, box)
			step, found := c.StepAt(x, y)
			if !found || step < 38 || step > 42 {
				t.Errorf("the mark of %s at (%d, %d) is over step %d:\n%s", title, x, y, step, f.Text())
			}
		}
	}
	c.Hide()
	_, found := c.StepAt(20, 5)
	uitest.Equal(t, "hidden", found, false)
}

func markIn(f uitest.Frame, box grid.Rect) (x, y int) {
	for y, row := range f.Rows() {
		for x, r := range []rune(row) {
			// The mark is the only braille that has no colour.
			if r>>8 == 0x28 && f.StyleAt(x, y).Ink == figure.Plain && box.Contains(x, y) {
				return x, y
			}
		}
	}
	return -1, -1
}

func TestThePotentialsTitleSaysHowFarTheStepLoweredIt(t *testing.T) {
	c := newCharted(t)
	c.Only = "potential"
	fall := c.run.Steps[19].Potential.Float() - c.run.Steps[20].Potential.Float()
	c.draw(60, 12, Stacked, 20, true).Shows(", down " + words.Digits(fall, 2) + " ")
	c.draw(60, 12, Stacked, 0, true).Hides("down")
}

func TestAChartEndsAtTheCursorUnlessRevealed(t *testing.T) {
	c := newCharted(t)
	blanks := func(reveal bool) int { return strings.Count(c.draw(60, 12, Stacked, 9, reveal).Text(), " ") }
	if blanks(false) <= blanks(true) {
		t.Error("the steps to come are drawn")
	}
}

func TestChartsThatStandTogetherCoverTheSameSteps(t *testing.T) {
	moment := picture.At(uitest.Run(t, "pentagon", "short-step"), 0)
	var together, alone Charts
	alone.Only = picture.GapChart
	uitest.Equal(t, "the gap among the others", together.Plots(moment)[1].From, 0)
	uitest.Equal(t, "the gap alone, from the end of the preliminary stage", alone.Plots(moment)[0].From, 48)
}

func TestTheTimelinesDotNeverStrikesAName(t *testing.T) {
	run := uitest.Run(t, "pentagon", "short-step")
	for step := range 60 {
		row := uitest.Draw(t, 120, 1, func(v grid.View) { new(Timeline).Draw(v, run, step) }).Text()
		if regexp.MustCompile(`[a-z]●|●[a-z]`).MatchString(row) {
			t.Errorf("at step %d: %s", step, row)
		}
	}
}
