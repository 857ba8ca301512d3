package picture

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// sharp is size, in a medium with eight pixels to a dot.
var sharp = figure.Size{Width: size.Width, Height: size.Height, PixelsPerDot: 8}

func pixelOf(p Picture) float64 { return p.Window.Extent().X / sharp.Width / sharp.PixelsPerDot }

func TestCornersAreFoundFromNothingButInsideAndOutside(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	window := figure.Around(points(-1, -1, 1, 1)...)
	for range 200 {
		// The triangle may reach out of the window.
		triangle := make(polygon, 3)
		for i := range triangle {
			sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.8*random.Float64()) / 3)
			triangle[i].point = point{X: cos, Y: sin}.Times(0.3 + 2*random.Float64())
		}
		want := triangle.clipped(window)
		inside := func(p point) float64 {
			if triangle.holds(p) {
				return math.Inf(1)
			}
			return math.NaN()
		}
		const within = 1e-4
		got := traced(ownedBy(0, inside), window, within, nil)
		for _, c := range want {
			nearest := math.Inf(1)
			for _, found := range got {
				nearest = min(nearest, found.Minus(c.point).Length())
			}
			if nearest > 5*within {
				t.Fatalf("the corner %v of %v is missed by %v", c, triangle, nearest)
			}
		}
		expectNear(t, "the length of the owned edges", got.lengths()[0], want.lengths()[0], 20*within)
	}
}

func TestASumOfLogarithmsHasItsPolygonWhereverItStarts(t *testing.T) {
	const barrier = "minimize -log(x) - log(y) - log(4 - x) - log(3 - y) - log(8 - x - 2y)\n"
	const constant = "minimize 0\n0 <= x <= 4\n0 <= y <= 3\nx + 2y <= 8\nmethod newton\n"
	for _, text := range []string{barrier, constant} {
		for _, start := range []string{"x = 0.05, y = 0.1", "x = 1.5, y = 1.2", "x = 1.56, y = 1.04"} {
			p := drawn(At(solved(t, text+"start "+start), 0), View{Camera: Whole})
			boundary := inked(p.Figure, figure.Line, figure.Boundary)
			expectNear(t, "the perimeter from "+start, boundary.length(), 11+math.Sqrt(5), 0.01)
		}
	}
}

func TestThousandsOfSidesMakeAPolygonOfSomeHundredCorners(t *testing.T) {
	const count = 20_000
	sides := make([]side, count)
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / count)
		sides[i] = side{halfPlane{point{X: -cos, Y: -sin}, 1}, i}
	}
	got := polygonOf(points(-9, -9, 9, -9, 9, 9, -9, 9), unowned).cutBy(sides)
	if len(got) > 800 {
		t.Errorf("it has %d corners", len(got))
	}
	for _, c := range got {
		expectNear(t, "a corner's radius", c.Length(), 1, 1e-4)
		expectNear(t, "its distance from its owner", sides[c.owner].at(c.point), 0, 1e-9)
	}
}

func TestCurvesAreRightToAPixelWhereThereArePixels(t *testing.T) {
	run := staged(t, "minimize (x - 3)^2 + (y - 1)^2\n(x - 3)^2 + (y - 1)^2 <= 4", []float64{2, 2})
	run.Landmarks.Optimum = []float64{3, 1}
	m := latest(run)
	m.Step.Objective, m.Step.Gap = number(t, 2), number(t, 1.9)
	radius := func(x, y float64) float64 { return math.Hypot(x-3, y-1) }
	// This barrier is so flat that its last level curve passes through cells with a corner outside the set.
	m.Scene.Function = func(x []float64) float64 { return -math.Log(max(0, 2-radius(x[0], x[1]))) }
	p := NewSheet(run).Draw(m, View{}.With(Levels, true), sharp)

	circle := func(r float64) func(x, y float64) float64 {
		return func(x, y float64) float64 { return radius(x, y) - r }
	}
	inked(p.Figure, figure.Line, figure.Boundary).midpoints().lieOn(t, pixelOf(p)/2, circle(2))
	named(p.Figure, "value now").midpoints().lieOn(t, pixelOf(p), circle(math.Sqrt2))
	named(p.Figure, "bound (gap 1.9)").midpoints().lieOn(t, pixelOf(p), circle(math.Sqrt(0.1)))
	levels := inked(p.Figure, figure.Line, figure.Level)
	if len(levels) != 4 {
		t.Fatalf("the four levels have %d curves", len(levels))
	}
	for _, curve := range levels {
		r := radius(curve.Points[0].X, curve.Points[0].Y)
		shapes{curve}.midpoints().lieOn(t, pixelOf(p), circle(r))
		expectNear(t, "a level curve's length", shapes{curve}.length(), 2*math.Pi*r, 0.01)
	}
}

func TestAMagnifiedEllipseHasNoFacets(t *testing.T) {
	round := oval{major: point{X: 1}, minor: point{Y: 1}}
	in := sight{identity, figure.Around(points(0.59, 0.79, 0.61, 0.81)...), 1e-6}
	curve := round.seenIn(in)
	visible := where(shapes{{Points: curve}}.midpoints(), func(s figure.Shape) bool { return in.window.Contains(s.Points[0]) })
	visible.lieOn(t, 1e-6, func(x, y float64) float64 { return math.Hypot(x, y) - 1 })
	if len(curve) > 150 {
		t.Errorf("it has %d points, though little of it is in view", len(curve))
	}
}

func TestASplineThroughUnevenPointsOfACircleStaysOnIt(t *testing.T) {
	var arc []point
	for angle := 1.0; angle > 0.01; angle *= 0.8 {
		arc = append(arc, point{X: math.Cos(angle), Y: math.Sin(angle)})
	}
	// The chord from the second point to the third strays by 0.16²/8 = 0.0032.
	shapes{{Points: spline(arc)[piecesOfAnArc:]}}.midpoints().lieOn(t, 3e-4, func(x, y float64) float64 {
		return math.Hypot(x, y) - 1
	})
}

func TestTheShadowOfABallIsRoundToAPixel(t *testing.T) {
	sheet := inSpace(t, "(x - 2)^2 + (y - 3)^2 + z^2 <= 2")
	sheet.Shadow = sheet.Caster()(t.Context())
	large := figure.Size{Width: 400, Height: 200, PixelsPerDot: 8}
	p := sheet.Draw(latest(sheet.Run), View{}, large)
	named(p.Figure, shadowLegend).midpoints().lieOn(t, pixelOf(p)/8, func(x, y float64) float64 {
		return math.Hypot(x-2, y-3) - math.Sqrt2
	})
}
