package picture

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
)

// game turns about its solution (3/7, 2/7): S is 7 times the offset from there, turned clockwise.
const game = "operator x: 7y - 2, y: 3 - 7x\n0 <= x <= 1\n0 <= y <= 1\nstart x = 0.9, y = 0.8"

func inGame(t *testing.T) Moment {
	t.Helper()
	run := staged(t, game, []float64{0.9, 0.8})
	run.Landmarks = &facts.Landmarks{Centre: []float64{0.5, 0.5}, Optimum: []float64{3.0 / 7, 2.0 / 7}}
	return latest(run)
}

func TestArrowsOnAGridPointAlongMinusS(t *testing.T) {
	p := drawn(inGame(t), View{})
	arrows := named(p.Figure, "direction of −S")
	// The window starts at (−0.66, −0.08). The arrows are 12 dots or 0.1392 apart, from half of that.
	if len(arrows) != 7*7 {
		t.Errorf("%d arrows", len(arrows))
	}
	expectBox(t, figure.Around(arrows.points()...), 0.1056, 0.1288, 0.9408, 0.964)
	for _, arrow := range arrows {
		at := arrow.Points[0]
		angle := float64(slices.Index(strings.Split("→↗↑↖←↙↓↘", ""), arrow.Text)) * math.Pi / 4
		if math.Cos(angle-math.Atan2(7*at.X-3, 2-7*at.Y)) < math.Cos(math.Pi/8) {
			t.Errorf("at %v the arrow is %s", at, arrow.Text)
		}
	}
	if !strings.HasPrefix(p.Title, "S = ") {
		t.Errorf("the title is %q", p.Title)
	}
}

func TestEachComponentVanishesOnALineInsideTheSet(t *testing.T) {
	zeros := named(drawn(inGame(t), View{}).Figure, "a component of S is 0")
	zeros.lieOn(t, tolerance, func(x, y float64) float64 { return (7*x - 3) * (7*y - 2) })
	expectNear(t, "their length", zeros.length(), 1.9, 0.1)
}

func TestPlainStepsSpiralOutOfTheSet(t *testing.T) {
	const legend = "plain steps along −S"
	m := inGame(t)
	// Each step multiplies the offset from the solution, as a complex number, by 1 + 0.35i.
	solution := complex(3.0/7, 2.0/7)
	var want []float64
	for offset := 0.4 * (0.5 + 0.5i - solution); ; offset *= 1 + 0.35i {
		x, y := real(solution+offset), imag(solution+offset)
		want = append(want, x, y)
		if min(x, y, 1-x, 1-y) < 0 {
			break
		}
	}
	named(drawn(m, View{}).Figure, legend).pass(t, want...)

	named(drawn(m, View{Zoom: 1}).Figure, legend).pass(t)
	named(drawn(m, View{}.With(Direction, false)).Figure, legend).pass(t)
	m.Run.Landmarks.Optimum = []float64{0.3, 0.3}
	named(drawn(m, View{}).Figure, legend).pass(t)
}

func TestArrowsGoWithTheLevels(t *testing.T) {
	named(drawn(inGame(t), View{}.With(Levels, false)).Figure, "direction of −S").pass(t)
}
