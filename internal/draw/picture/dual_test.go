package picture

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// The dual of kite minimises 9a + 8b, with a + 2b ≥ 2, 3a + b ≥ 3 and a, b ≥ 0. Its optimum is (0.8, 0.6).
const kite = `maximize 2x + 3y
a: x + 3y <= 9
b: 2x + y <= 8
c: x >= 0
d: y >= 0
start x = 0.5, y = 0.5
`

func dualOf(t *testing.T, m Moment) figure.Figure {
	t.Helper()
	sheet := NewSheet(m.Run)
	if !sheet.HasDual() {
		t.Fatal("there is no dual picture")
	}
	return *sheet.Dual(m, size)
}

func TestTheDualSetIsWhereNoMultiplierIsNegative(t *testing.T) {
	run := solved(t, kite+"method primal-dual:steps=large")
	f := dualOf(t, At(run, run.Last()))
	expectText(t, f.XLabel+" "+f.YLabel, "z(a) z(b)")
	named(f, "dual optimum").pass(t, 0.8, 0.6)
	named(f, "dual point").pass(t, 0.8, 0.6)
	inside := func(a, b float64) float64 { return min(a, b, a+2*b-2, 3*a+b-3) }
	named(f, "a multiplier is 0").lieOn(t, tolerance, inside)
	named(f, "trail").lieOn(t, tolerance, func(a, b float64) float64 { return min(0, inside(a, b)) })
	for label, edge := range map[string]func(a, b float64) float64{
		"c": func(a, b float64) float64 { return a + 2*b - 2 },
		"d": func(a, b float64) float64 { return 3*a + b - 3 },
	} {
		captions(f, label).lieOn(t, 0.1, edge)
	}
}

func TestTheDualWindowHoldsTheOriginAndRoomBeyondTheOptimum(t *testing.T) {
	run := solved(t, kite+"method short-step")
	m := At(run, run.Last())
	m.Scene.Multipliers = []float64{1, 0.75, 0.5, 0.75}
	f := dualOf(t, m)
	// From the origin to 1.6·(0.8, 0.6), and 35% more.
	expectBox(t, f.Window, 0.64-1.296, 0.48-0.648, 0.64+1.296, 0.48+0.648)
	named(f, "equal bound").lieOn(t, tolerance, func(a, b float64) float64 { return 9*a + 8*b - 15 })
	if got := len(named(f, "trail").points()); got != 41 {
		t.Errorf("the trail has %d points", got)
	}

	m.Scene.Multipliers = nil
	named(dualOf(t, m), "dual point").pass(t)
}

func TestTheDualAxesAreMultipliersThatVaryApart(t *testing.T) {
	// In a box, those of opposite sides differ by a constant.
	f := dualOf(t, At(solved(t, box+"method long-step"), 0))
	expectText(t, f.XLabel+" "+f.YLabel, "z(left) z(bottom)")
}

func TestOnlyALinearProgramWithTwoSpareInequalitiesHasADualPicture(t *testing.T) {
	for name, text := range map[string]string{
		"three spare":     kite + "x <= 3",
		"a quadratic":     strings.Replace(kite, "2x + 3y", "-x^2 - y", 1),
		"an equality":     strings.Replace(kite, "<= 9", "= 2", 1),
		"a curved set":    strings.Replace(kite, "x + 3y <=", "x^2 + 3y <=", 1),
		"an operator":     game,
		"all in one line": "minimize x + y\n0 <= x + y <= 1\n-1 <= x + y <= 2",
	} {
		if NewSheet(staged(t, text)).HasDual() {
			t.Errorf("%s has a dual picture", name)
		}
	}
}
