// Package solid is the geometry of a convex set in three variables: it builds the set as a
// polyhedron once, and then finds its edges, outline and sections from any side.
package solid

import "math"

// Vec is a point or a vector of space. Its last coordinate points up.
type Vec [3]float64

// Plus returns v + w.
func (v Vec) Plus(w Vec) Vec { return Vec{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

// Minus returns v − w.
func (v Vec) Minus(w Vec) Vec { return Vec{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }

// Times returns kv.
func (v Vec) Times(k float64) Vec { return Vec{k * v[0], k * v[1], k * v[2]} }

// Towards returns the point that share of the way from v to w.
func (v Vec) Towards(w Vec, share float64) Vec {
	return Vec{v[0] + share*(w[0]-v[0]), v[1] + share*(w[1]-v[1]), v[2] + share*(w[2]-v[2])}
}

// Dot returns vᵀw.
func (v Vec) Dot(w Vec) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

// dot is Dot for the loops over a whole body, where copying the arrays would take most of the time.
func dot(v, w *Vec) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

// Cross returns v × w.
func (v Vec) Cross(w Vec) Vec {
	return Vec{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

// Length returns ‖v‖.
func (v Vec) Length() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns v/‖v‖.
func (v Vec) Unit() Vec { return v.Times(1 / v.Length()) }

// Finite reports whether the point can be drawn.
func (v Vec) Finite() bool { return v.Dot(v) < math.MaxFloat64 }

// Axes are the unit vectors of the coordinates.
var Axes = [3]Vec{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}

func mean(points []Vec) Vec {
	var sum Vec
	for _, p := range points {
		sum = sum.Plus(p)
	}
	return sum.Times(1 / float64(len(points)))
}

// Plane bounds the half-space Normalᵀx ≤ Offset.
type Plane struct {
	Normal Vec
	Offset float64
}

// planeThrough returns the plane through a point with an outward normal.
func planeThrough(p, normal Vec) Plane { return Plane{normal, normal.Dot(p)} }

// height is positive outside the half-space. It is the distance if the normal has length 1.
func (p Plane) height(x Vec) float64 { return p.Normal.Dot(x) - p.Offset }

// Foot returns the point of the plane that is nearest to x.
func (p Plane) Foot(x Vec) Vec {
	return x.Minus(p.Normal.Times(p.height(x) / p.Normal.Dot(p.Normal)))
}

// box is an upright box.
type box struct{ low, high Vec }

// boxAround returns the least box that holds some points, of which there must be one.
func boxAround(points []Vec) box {
	b := box{points[0], points[0]}
	for _, p := range points {
		for i := range p {
			b.low[i] = min(b.low[i], p[i])
			b.high[i] = max(b.high[i], p[i])
		}
	}
	return b
}

// cubeAround returns the least cube about the middle of some points. If they are as good as one
// point, they give no scale, and the cube reaches the origin and is at least 2 wide.
func cubeAround(points []Vec) box {
	const same = 1e-6
	b := boxAround(points)
	centre, extent := b.centre(), b.extent()
	half := max(extent[0], extent[1], extent[2]) / 2
	if half < same*(1+centre.Length()) {
		half = max(1, centre.Length())
	}
	corner := Vec{half, half, half}
	return box{centre.Minus(corner), centre.Plus(corner)}
}

func (b box) centre() Vec { return b.low.Towards(b.high, 0.5) }

func (b box) extent() Vec { return b.high.Minus(b.low) }

func (b box) grown(k float64) box {
	centre := b.centre()
	return box{centre.Towards(b.low, k), centre.Towards(b.high, k)}
}

// sides lists the six planes that bound the box.
func (b box) sides() []Plane {
	var sides []Plane
	for _, axis := range Axes {
		sides = append(sides, planeThrough(b.high, axis), planeThrough(b.low, axis.Times(-1)))
	}
	return sides
}
