package solid

import (
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func expectAt(t *testing.T, what string, got figure.Point, x, y float64) {
	t.Helper()
	if !(got.Minus(figure.Point{X: x, Y: y}).Length() < 1e-9) {
		t.Errorf("%s is at %v, want (%v, %v)", what, got, x, y)
	}
}

func TestTurningIsRightHanded(t *testing.T) {
	p := Vec{1, 2, 3}
	expectAt(t, "unturned", lensAt(0, 0).Image(p), 1, 3)
	// A quarter turn anticlockwise about z takes (x, y) to (−y, x).
	expectAt(t, "a quarter turn on", lensAt(90, 0).Image(p), -2, 3)
	expectAt(t, "from above", lensAt(0, 90).Image(p), 1, 2)
	expectAt(t, "from below", lensAt(0, -90).Image(p), 1, -2)
	expectPoints(t, []Vec{lensAt(0, 0).eye, lensAt(0, 90).eye}, 1e-12, Vec{0, -1, 0}, Vec{0, 0, 1})
}

func TestTheFrontMovesRightWithTheYawAndDownWithThePitch(t *testing.T) {
	for _, turn := range []Turn{{}, TurnOf(170, -40), TurnOf(-100, 60)} {
		front := NewLens(Vec{}, Unstretched, turn).eye
		yawed, pitched := NewLens(Vec{}, Unstretched, turn.By(20, 0)), NewLens(Vec{}, Unstretched, turn.By(0, 30))
		if moved := yawed.Image(front); moved.X < 0.1 {
			t.Errorf("at %v the yaw takes the front to %v", turn, moved)
		}
		expectAt(t, "the front after a pitch", pitched.Image(front), 0, -0.5)
	}
}

func TestATurnIsReadAndWritten(t *testing.T) {
	for text, want := range map[string]string{
		"30,20": "30,20", "-12.34 , 90": "-12.34,90", "370,-0": "10,0", "-360,0.1": "0,0.1", "190,-90": "-170,-90",
	} {
		turn, err := ParseTurn(text)
		if err != nil || turn.String() != want {
			t.Errorf("%q gives %v and %v, want %s", text, turn, err, want)
		}
	}
	for text, want := range map[string]string{
		"30": "yaw and a pitch", "a,1": "yaw and a pitch", "1,2,3": "yaw and a pitch", "nan,0": "yaw and a pitch",
		"inf,0": "yaw and a pitch", "0,91": "from -90 to 90", "0,-91": "from -90 to 90",
	} {
		if _, err := ParseTurn(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", text, err)
		}
	}
	if back := (Turn{}).By(200.5, 7).By(159.5, -7); back != (Turn{}) {
		t.Errorf("a full turn gives %v", back)
	}
	if _, pitch := (Turn{}).By(0, 500).Angles(); pitch != 90 {
		t.Errorf("the pitch goes on to %v", pitch)
	}
}

func TestAStretchedLensMapsBothWays(t *testing.T) {
	l := NewLens(Vec{1, 1, 1}, Stretch{Axes, Vec{2, 1, 0.25}}, TurnOf(0, 0))
	expectAt(t, "a point", l.Image(Vec{2, 7, 9}), 2, 2)
	expectPoints(t, []Vec{l.Across(figure.Point{X: 2, Y: 2})}, 1e-12, Vec{1, 0, 8})
	expectAt(t, "a slope", l.Slope(Vec{2, 5, 1}), 1, 4)
	expectPoints(t, []Vec{l.WithSlope(Vec{2, 5, 1}, figure.Point{X: -4, Y: 1})}, 1e-12, Vec{-8, 5, 0.25})
}

func TestABallHoldsItsPointsAndEvensOutOnlyGreatDifferences(t *testing.T) {
	for extent, want := range map[Vec]Vec{
		{1, 2, 6}: {1, 1, 1}, {1, 2, 40}: {1, 1, 1.0 / 16}, {0.01, 1, 1}: {64, 1, 1},
		{1, 0, 2}: {1, 1, 1}, {0, 0, 9}: {1, 1, 1},
	} {
		ball := BallAround([]Vec{{}, extent})
		expectPoints(t, []Vec{ball.Stretch.Factors}, 0, want)
		expectNear(t, "the radius", ball.Radius, ball.Stretch.Of(extent).Length()/2, 1e-12)
	}
	// About the middle of their box these need √3/2 = 0.866, and the least ball has √(2/3) = 0.816.
	expectNear(t, "a centred radius", BallAround(Axes[:]).Radius, math.Sqrt(3)/2, 1e-12)
	// These need 1.37 there, and are on the unit sphere.
	lopsided := []Vec{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, Vec{-1, -1, -1}.Unit()}
	expectNear(t, "the least radius", BallAround(lopsided).Radius, 1, 0.02)
}

// skewed is the ellipsoid of a matrix with four columns.
var skewed = [3][]float64{{2, 0, 1, -1}, {0.5, 1, 0, 0}, {-1, 0.3, 0.2, 0.7}}

func TestAnEllipsoidsOutlineHasItsSupportFunction(t *testing.T) {
	e, _ := EllipsoidOf(Vec{1, 2, 3}, skewed)
	l := NewLens(Vec{0, 1, 0}, Stretch{Axes, Vec{1, 2, 0.5}}, TurnOf(33, -21))
	outline := e.Outline(&l, 1e-4)
	for angle := 0.0; angle < 2*math.Pi; angle += 0.37 {
		sin, cos := math.Sincos(angle)
		// In a direction d the set {c + Aw} reaches dᵀc + ‖Aᵀd‖.
		d := l.toX.Times(cos).Plus(l.toY.Times(sin))
		squares := 0.0
		for j := range skewed[0] {
			column := d.Dot(Vec{skewed[0][j], skewed[1][j], skewed[2][j]})
			squares += column * column
		}
		reach := math.Inf(-1)
		for _, p := range outline {
			reach = max(reach, p.X*cos+p.Y*sin)
		}
		expectNear(t, "the reach", reach, d.Dot(Vec{1, 1, 3})+math.Sqrt(squares), 1e-4)
	}
}

func TestAnEllipsoidIsAUnitBallInItsOwnFrame(t *testing.T) {
	e, _ := EllipsoidOf(Vec{1, 2, 3}, skewed)
	l := NewLens(e.Centre, e.Frame(), Turn{})
	for _, p := range e.Outline(&l, 1e-3) {
		expectNear(t, "its radius", p.Length(), 1, 1e-12)
	}
	expectNear(t, "its reach", e.Reach(e.Frame()), 1, 1e-12)
}

func TestOnlyTheNearHalvesOfGreatCirclesAreDrawn(t *testing.T) {
	e, _ := EllipsoidOf(Vec{}, [3][]float64{{3, 0, 0}, {0, 2, 0}, {0, 0, 1}})
	// From 30° above, the near half of the equator hangs down by 2·sin 30°.
	equator := figure.Around(e.Circles(lensAt(0, 30), 1e-5)[0]...)
	expectAt(t, "its low corner", figure.Point{X: equator.Min.X, Y: math.Round(equator.Min.Y*1e4) / 1e4}, -3, -1)
	expectAt(t, "its high corner", equator.Max, 3, 0)

	flat, _ := EllipsoidOf(Vec{}, [3][]float64{{1, 0}, {0, 1}, {1, 1}})
	if flat.Dimension() != 2 || flat.Circles(lensAt(0, 30), 1e-3) != nil {
		t.Errorf("a flat one has %d dimensions, or circles", flat.Dimension())
	}
	if _, isDrawable := EllipsoidOf(Vec{}, [3][]float64{{1}, {math.NaN()}, {1}}); isDrawable {
		t.Error("NaN is drawn")
	}
}
