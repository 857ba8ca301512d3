package figure

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/text/words"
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
			r = Rect{Point{min(r.Min.X, p.X), min(r.Min.Y, p.Y)}, Point{max(r.Max.X, p.X), max(r.Max.Y, p.Y)}}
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

// Contains reports whether p is inside or on the edge.
func (r Rect) Contains(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Scaled stretches the rectangle about a fixed point.
func (r Rect) Scaled(about Point, k float64) Rect {
	return Rect{about.Towards(r.Min, k), about.Towards(r.Max, k)}
}

// Fitted grows the rectangle about its centre to the shape of a size.
func (r Rect) Fitted(size Size) Rect {
	dot := max(r.Extent().X/size.Width, r.Extent().Y/size.Height)
	if dot <= 1e-15*r.Centre().Length() {
		dot = 2 * max(1, r.Centre().Length()) / size.Height
	}
	half := Point{size.Width, size.Height}.Times(dot / 2)
	return Rect{r.Centre().Minus(half), r.Centre().Plus(half)}
}

// Corners lists the corners anticlockwise.
func (r Rect) Corners() []Point { return []Point{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}} }

// Clip returns the part of a segment inside, and false if there is none.
func (r Rect) Clip(a, b Point) (Point, Point, bool) {
	if !a.Finite() || !b.Finite() {
		return a, b, false
	}
	// Measuring from the nearer end keeps the digits when the other is far away.
	if b.Minus(r.Min).Length() < a.Minus(r.Min).Length()/1e3 {
		b, a, ok := r.Clip(b, a)
		return a, b, ok
	}
	enter, leave, d := 0.0, 1.0, b.Minus(a)
	for _, side := range [][2]float64{{d.X, a.X - r.Min.X}, {-d.X, r.Max.X - a.X}, {d.Y, a.Y - r.Min.Y}, {-d.Y, r.Max.Y - a.Y}} {
		switch rate, room := side[0], side[1]; {
		case rate > 0:
			enter = max(enter, -room/rate)
		case rate < 0:
			leave = min(leave, -room/rate)
		case room < 0:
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

// Ticks returns at most about count round numbers from low to high.
func Ticks(low, high float64, count int) []float64 {
	step := words.Round((high - low) / float64(max(count, 1)))
	var ticks []float64
	for k := math.Ceil(low / step); k*step <= high && len(ticks) <= count; k++ {
		ticks = append(ticks, k*step)
	}
	return ticks
}

// TickLabel has the digits that tell a tick from its neighbours, as briefly as it can.
func TickLabel(tick, extent float64) string {
	digits := min(15, max(1, 3+int(math.Log10(math.Abs(tick)/extent+1e-300))))
	if size := math.Abs(tick); size > 0 && size < 0.01 && size >= 0.001 && digits <= 3 {
		if short := words.Digits(tick*1e3, digits) + "e-3"; len(short) < len(words.Digits(tick, digits)) {
			return short
		}
	}
	return words.Digits(tick, digits)
}
