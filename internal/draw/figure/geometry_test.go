package figure

import (
	"math"
	"slices"
	"testing"
)

func near(a, b Point) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < 1e-12 }

func rect(left, bottom, right, top float64) Rect { return Rect{Point{left, bottom}, Point{right, top}} }

func TestPointsAreVectors(t *testing.T) {
	p, q := Point{3, 4}, Point{-5, 2}
	for name, c := range map[string]struct{ got, want Point }{
		"sum":              {p.Plus(q), Point{-2, 6}},
		"difference":       {p.Minus(q), Point{8, 2}},
		"multiple":         {p.Times(-2), Point{-6, -8}},
		"a quarter across": {p.Towards(q, 0.25), Point{1, 3.5}},
	} {
		if c.got != c.want {
			t.Errorf("%s: %v, want %v", name, c.got, c.want)
		}
	}
	if p.Cross(q) != 26 || p.Length() != 5 {
		t.Errorf("cross product %v and length %v, want 26 and 5", p.Cross(q), p.Length())
	}
}

func TestOnlyPointsWithAMeasurableDistanceAreFinite(t *testing.T) {
	for p, want := range map[Point]bool{
		{1e300, -1e300}:   true,
		{1.5e308, 1e308}:  false,
		{math.NaN(), 0}:   false,
		{0, math.Inf(-1)}: false,
	} {
		if p.Finite() != want {
			t.Errorf("%v: finite is %v", p, !want)
		}
	}
}

func TestABoxHoldsJustTheFinitePoints(t *testing.T) {
	box := Around(Point{1, 5}, Point{math.NaN(), 99}, Point{-2, 7}, Point{math.Inf(1), 0}, Point{0, 6})
	if box != rect(-2, 5, 1, 7) || box.Extent() != (Point{3, 2}) || box.Centre() != (Point{-0.5, 6}) {
		t.Errorf("box %v, extent %v, centre %v", box, box.Extent(), box.Centre())
	}
	if empty := Around(Point{math.NaN(), 0}); empty != (Rect{}) {
		t.Errorf("without points: %v", empty)
	}
}

func TestABoxContainsItsEdgeAndNothingBeyond(t *testing.T) {
	for p, want := range map[Point]bool{
		{2, 4}: true, {1, 3}: true, {4, 5}: true,
		{0.9, 4}: false, {4.1, 4}: false, {2, 2.9}: false, {2, 5.1}: false,
	} {
		if rect(1, 3, 4, 5).Contains(p) != want {
			t.Errorf("%v: contained is %v", p, !want)
		}
	}
}

func TestScalingKeepsTheFixedPointInPlace(t *testing.T) {
	if got := rect(0, 0, 4, 2).Scaled(Point{4, 1}, 0.5); got != rect(2, 0.5, 4, 1.5) {
		t.Errorf("got %v", got)
	}
	if got := rect(0, 0, 4, 2).Grown(2); got != rect(-2, -1, 6, 3) {
		t.Errorf("about the centre: %v", got)
	}
}

func TestOnlyAFiniteBoxWithWidthAndHeightHasArea(t *testing.T) {
	for box, want := range map[Rect]bool{
		rect(1, 1, 2, 3): true, rect(1, 1, 1, 3): false, rect(1, 3, 2, 1): false, rect(0, 0, math.Inf(1), 1): false,
	} {
		if box.HasArea() != want {
			t.Errorf("%v: has area is %v", box, !want)
		}
	}
}

func TestFittingGrowsOneSideAboutTheCentre(t *testing.T) {
	for name, c := range map[string]struct {
		box  Rect
		size Size
		want Rect
	}{
		"wider":                 {rect(0, 0, 2, 2), Size{Width: 32, Height: 16}, rect(-1, 0, 3, 2)},
		"taller":                {rect(0, 0, 4, 2), Size{Width: 16, Height: 32}, rect(0, -3, 4, 5)},
		"a point at the origin": {Rect{}, Size{Width: 32, Height: 16}, rect(-2, -1, 2, 1)},
		"a point 5 away":        {rect(3, 4, 3, 4), Size{Width: 32, Height: 16}, rect(-7, -1, 13, 9)},
		"a box lost in rounding": {
			rect(0, 1024, 1e-13, 1024), Size{Width: 16, Height: 16}, rect(-1024, 0, 1024, 2048),
		},
	} {
		if got := c.box.Fitted(c.size); !near(got.Min, c.want.Min) || !near(got.Max, c.want.Max) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestCornersRunAnticlockwiseAndCanBeClosed(t *testing.T) {
	want := []Point{{1, 2}, {4, 2}, {4, 3}, {1, 3}, {1, 2}}
	if got := Closed(rect(1, 2, 4, 3).Corners()); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
	if got := Closed(nil); got != nil {
		t.Errorf("no corners closed are %v", got)
	}
}

func TestClosingLeavesTheCallersPointsAlone(t *testing.T) {
	points := []Point{{1, 1}, {2, 2}, {3, 3}}
	Closed(points[:2])
	if points[2] != (Point{3, 3}) {
		t.Errorf("the points became %v", points)
	}
}

func TestClippingKeepsThePartInsideAndItsDirection(t *testing.T) {
	for name, c := range map[string][4]Point{
		"inside":             {{2, 3}, {4, 4}, {2, 3}, {4, 4}},
		"left to right":      {{0, 3}, {9, 3}, {1, 3}, {5, 3}},
		"right to left":      {{9, 3}, {0, 3}, {5, 3}, {1, 3}},
		"upwards":            {{2, -1}, {2, 9}, {2, 2}, {2, 6}},
		"across a corner":    {{0, 4}, {4, 8}, {1, 5}, {2, 6}},
		"along an edge":      {{0, 6}, {3, 6}, {1, 6}, {3, 6}},
		"to very far away":   {{2, 3}, {1e18, 3}, {2, 3}, {5, 3}},
		"from very far away": {{1e18, 3}, {2, 3}, {5, 3}, {2, 3}},
	} {
		a, b, seen := rect(1, 2, 5, 6).Clip(c[0], c[1])
		if !seen || !near(a, c[2]) || !near(b, c[3]) {
			t.Errorf("%s: %v to %v (%v), want %v to %v", name, a, b, seen, c[2], c[3])
		}
	}
}

func TestASegmentOutsideIsClippedAway(t *testing.T) {
	for name, ends := range map[string][2]Point{
		"above":           {{0, 7}, {9, 7}},
		"to the left":     {{0, 0}, {0, 9}},
		"past a corner":   {{0, 5.5}, {2, 7.5}},
		"stopping short":  {{-3, 3}, {0, 3}},
		"from an unknown": {{math.NaN(), 3}, {2, 3}},
		"to infinity":     {{2, 3}, {math.Inf(1), 3}},
	} {
		if a, b, seen := rect(1, 2, 5, 6).Clip(ends[0], ends[1]); seen {
			t.Errorf("%s: %v to %v is left", name, a, b)
		}
	}
}

func TestAnOvalGoesOnceRoundItsEllipse(t *testing.T) {
	points := Oval(Point{1, 2}, Point{3, 0}, Point{0, 0.5})
	for quarter, want := range []Point{{4, 2}, {1, 2.5}, {-2, 2}, {1, 1.5}, {4, 2}} {
		if got := points[quarter*(len(points)-1)/4]; !near(got, want) {
			t.Errorf("after %d quarters: %v, want %v", quarter, got, want)
		}
	}
	for _, p := range points {
		if radius := math.Hypot((p.X-1)/3, (p.Y-2)/0.5); math.Abs(radius-1) > 1e-12 {
			t.Errorf("%v is off the ellipse", p)
		}
	}
}
