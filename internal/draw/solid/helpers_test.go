package solid

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/draw/figure"
)

// keys are 1 apart, so a set is cut off at ±0.75.
var keys = []Vec{{-0.5, 0, 0}, {0.5, 0, 0}}

// cubeRows bound the cube from −1 to 1.
func cubeRows() []Plane {
	return []Plane{
		{Vec{1, 0, 0}, 1}, {Vec{-1, 0, 0}, 1}, {Vec{0, 1, 0}, 1}, {Vec{0, -1, 0}, 1}, {Vec{0, 0, 1}, 1}, {Vec{0, 0, -1}, 1},
	}
}

// ballRows touch the unit ball at random points.
func ballRows(count int, seed uint64) []Plane {
	random := rand.New(rand.NewPCG(seed, 7))
	rows := make([]Plane, count)
	for i := range rows {
		rows[i] = Plane{Vec{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}.Unit(), 1}
	}
	return rows
}

func unitBall(p Vec) float64 { return 1 - p.Dot(p) }

func iceCream(p Vec) float64 { return p[2] - math.Hypot(p[0], p[1]) }

// correlation is the least eigenvalue of the matrix with a unit diagonal and the point off it.
func correlation(p Vec) float64 {
	var eigen mat.EigenSym
	eigen.Factorize(mat.NewSymDense(3, []float64{1, p[0], p[1], p[0], 1, p[2], p[1], p[2], 1}), false)
	return eigen.Values(nil)[0]
}

func curved(surfaces ...func(Vec) float64) Set {
	return Set{Surfaces: surfaces, Effort: 1, Keys: keys, Hints: []Vec{{0, 0, 0.5}}}
}

func built(t testing.TB, set Set) *Body {
	t.Helper()
	if set.Keys == nil {
		set.Keys = keys
	}
	b := Build(t.Context(), set)
	if b == nil {
		t.Fatal("there is no body")
	}
	return b
}

// wide holds every body of these tests, at 100 dots to the unit.
var wide = Medium{
	Window: figure.Rect{Min: figure.Point{X: -3, Y: -3}, Max: figure.Point{X: 3, Y: 3}}, Dot: 0.01, Tolerance: 0.002,
}

func lensAt(yaw, pitch float64) *Lens { return new(NewLens(Vec{}, Unstretched, TurnOf(yaw, pitch))) }

// lengths adds up the strokes that are in sight, and those that are hidden.
func lengths(strokes []Stroke) (seen, hidden float64) {
	for _, s := range strokes {
		if s.IsHidden {
			hidden += lengthOf(s.Points)
		} else {
			seen += lengthOf(s.Points)
		}
	}
	return seen, hidden
}

func lengthOf(line []figure.Point) float64 {
	sum := 0.0
	for i := 1; i < len(line); i++ {
		sum += line[i].Minus(line[i-1]).Length()
	}
	return sum
}

// areaOf is positive for a polygon that goes anticlockwise.
func areaOf(corners []figure.Point) float64 {
	sum := 0.0
	for i, p := range corners {
		sum += p.Cross(corners[(i+1)%len(corners)]) / 2
	}
	return sum
}

func pointsOf(strokes []Stroke) []figure.Point {
	var points []figure.Point
	for _, s := range strokes {
		points = append(points, s.Points...)
	}
	return points
}

func expectNear(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func expectCount(t *testing.T, what string, got, want int) {
	t.Helper()
	if got != want {
		t.Errorf("%d %s, want %d", got, what, want)
	}
}

// expectPoints requires just these points, in any order.
func expectPoints(t *testing.T, got []Vec, within float64, want ...Vec) {
	t.Helper()
	isMissing := func(w Vec) bool {
		return !slices.ContainsFunc(got, func(g Vec) bool { return g.Minus(w).Length() <= within })
	}
	if len(got) != len(want) || slices.ContainsFunc(want, isMissing) {
		t.Errorf("got the points %v, want %v", got, want)
	}
}
