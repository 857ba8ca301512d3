package figure

import (
	"math"
	"slices"
)

// Point is a point or a vector of the plane.
type Point struct{ X, Y float64 }

// Plus returns p + q.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus returns p − q.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns kp.
func (p Point) Times(k float64) Point { return Point{k * p.X, k * p.Y} }

// Towards returns the point that share of the way from p to q.
func (p Point) Towards(q Point, share float64) Point { return p.Plus(q.Minus(p).Times(share)) }

// Cross returns the signed area of the parallelogram on p and q.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length returns ‖p‖.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Finite reports whether the point can be drawn.
func (p Point) Finite() bool { return math.Abs(p.X)+math.Abs(p.Y) < math.MaxFloat64 }

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Around returns the least rectangle that holds the finite points.
func Around(points ...Point) Rect {
	r := Rect{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}
	for _, p := range points {
		if p.Finite() {
			r.Min = Point{min(r.Min.X, p.X), min(r.Min.Y, p.Y)}
			r.Max = Point{max(r.Max.X, p.X), max(r.Max.Y, p.Y)}
		}
	}
	if !r.Min.Finite() {
		return Rect{}
	}
	return r
}

// Extent returns the width and height.
func (r Rect) Extent() Point { return r.Max.Minus(r.Min) }

// Centre returns the middle.
func (r Rect) Centre() Point { return r.Min.Towards(r.Max, 0.5) }

// HasArea reports whether the width and height are positive and finite, as a window's must be.
func (r Rect) HasArea() bool {
	extent := r.Extent()
	return extent.Finite() && extent.X > 0 && extent.Y > 0
}

// Grown stretches the rectangle about its centre.
func (r Rect) Grown(k float64) Rect { return r.Scaled(r.Centre(), k) }

// Contains reports whether p is inside or on the edge.
func (r Rect) Contains(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Scaled stretches the rectangle about a fixed point.
func (r Rect) Scaled(about Point, k float64) Rect {
	return Rect{about.Towards(r.Min, k), about.Towards(r.Max, k)}
}

// Fitted grows the rectangle about its centre to the shape of a size. A rectangle
// that is only a point gets a height that reaches the origin, and at least 2.
func (r Rect) Fitted(size Size) Rect {
	// Dots that are smaller than this share of their coordinates differ only by rounding.
	const resolution = 1e-15
	centre, extent := r.Centre(), r.Extent()
	dot := max(extent.X/size.Width, extent.Y/size.Height)
	if dot <= resolution*centre.Length() {
		dot = 2 * max(1, centre.Length()) / size.Height
	}
	half := Point{size.Width, size.Height}.Times(dot / 2)
	return Rect{centre.Minus(half), centre.Plus(half)}
}

// Corners lists the corners anticlockwise.
func (r Rect) Corners() []Point { return []Point{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}} }

// Clip returns the part of a segment inside, and false if there is none.
func (r Rect) Clip(a, b Point) (Point, Point, bool) {
	if !a.Finite() || !b.Finite() {
		return a, b, false
	}
	if r.Contains(a) && r.Contains(b) {
		return a, b, true
	}
	// Measuring from an end that is this many times farther away would cost three digits.
	const muchFarther = 1e3
	if b.Minus(r.Min).Length() < a.Minus(r.Min).Length()/muchFarther {
		end, start, seen := r.Clip(b, a)
		return start, end, seen
	}
	// At the share s of the way from a to b, a point is room + s·rate inside a side.
	way := b.Minus(a)
	sides := [...]struct{ rate, room float64 }{
		{way.X, a.X - r.Min.X},
		{-way.X, r.Max.X - a.X},
		{way.Y, a.Y - r.Min.Y},
		{-way.Y, r.Max.Y - a.Y},
	}
	enter, leave := 0.0, 1.0
	for _, side := range sides {
		switch {
		case side.rate > 0:
			enter = max(enter, -side.room/side.rate)
		case side.rate < 0:
			leave = min(leave, -side.room/side.rate)
		case side.room < 0:
			return a, b, false
		}
	}
	return a.Towards(b, enter), a.Towards(b, leave), enter <= leave
}

// Closed returns a polygon's corners with the first repeated at the end.
func Closed(corners []Point) []Point {
	if len(corners) == 0 {
		return nil
	}
	return append(slices.Clip(corners), corners[0])
}

// Oval returns the closed curve centre + a·cos φ + b·sin φ.
func Oval(centre, a, b Point) []Point {
	const pieces = 96
	points := make([]Point, pieces+1)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / pieces)
		points[i] = centre.Plus(a.Times(cos)).Plus(b.Times(sin))
	}
	return points
}
