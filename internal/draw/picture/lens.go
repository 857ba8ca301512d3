package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

type point = figure.Point

// lens maps a point v of the figure to the problem's plane, by
// origin + (v.X·right + v.Y·up)/(1 − horizon·v). It keeps lines straight.
type lens struct {
	origin, right, up point
	horizon           point
}

var plain = lens{right: point{X: 1}, up: point{Y: 1}}

func dot(a, b point) float64 { return a.X*b.X + a.Y*b.Y }

func (l lens) offset(v point) point { return l.right.Times(v.X).Plus(l.up.Times(v.Y)) }

// depth is positive where the figure shows real points.
func (l lens) depth(v point) float64 { return 1 - dot(l.horizon, v) }

func (l lens) source(v point) point { return l.origin.Plus(l.offset(v).Times(1 / l.depth(v))) }

func (l lens) image(p point) point {
	d, area := p.Minus(l.origin), l.right.Cross(l.up)
	w := point{X: d.Cross(l.up) / area, Y: l.right.Cross(d) / area}
	if depth := 1 + dot(l.horizon, w); depth > 0 {
		return w.Times(1 / depth)
	}
	return point{X: math.NaN()}
}

func (l lens) images(points []point) []point {
	mapped := make([]point, len(points))
	for i, p := range points {
		mapped[i] = l.image(p)
	}
	return mapped
}

// halfPlane is the set normal·p + constant ≥ 0.
type halfPlane struct {
	normal   point
	constant float64
}

func (h halfPlane) at(p point) float64 { return dot(h.normal, p) + h.constant }

func (h halfPlane) opposite() halfPlane { return halfPlane{h.normal.Times(-1), -h.constant} }

// seen returns the image of a half-plane.
func (l lens) seen(h halfPlane) halfPlane {
	room := h.at(l.origin)
	return halfPlane{point{X: dot(h.normal, l.right), Y: dot(h.normal, l.up)}.Minus(l.horizon.Times(room)), room}
}

// oval is an ellipse by its semi-axes, the longer first.
type oval struct{ centre, major, minor point }

// shadowOf projects an ellipsoid on two variables. The short axis comes from
// the area, which survives when the ellipse is very thin.
func shadowOf(e scene.Ellipsoid, pair [2]int) oval {
	a, b := e.Row(pair[0]), e.Row(pair[1])
	aa, ab, bb := linalg.Dot(a, a), linalg.Dot(a, b), linalg.Dot(b, b)
	long, short := math.Sqrt((aa+bb)/2+math.Hypot((aa-bb)/2, ab)), 0.0
	if aa > 0 {
		short = math.Sqrt(aa) * linalg.Norm(linalg.Along(b, -ab/aa, a)) / long
	}
	sin, cos := math.Sincos(math.Atan2(2*ab, aa-bb) / 2)
	return oval{point{X: e.Centre[pair[0]], Y: e.Centre[pair[1]]}, point{X: cos, Y: sin}.Times(long), point{X: -sin, Y: cos}.Times(short)}
}

// HalfAxes returns those of an ellipsoid's shadow, the longer first.
func HalfAxes(e scene.Ellipsoid, pair [2]int) []float64 {
	if pair[0] == pair[1] {
		return slices.Repeat([]float64{linalg.Norm(e.Row(pair[0]))}, 2)
	}
	o := shadowOf(e, pair)
	return []float64{o.major.Length(), o.minor.Length()}
}

func (o oval) outline() []point { return figure.Oval(o.centre, o.major, o.minor) }

func (o oval) box() figure.Rect {
	half := point{X: math.Hypot(o.major.X, o.minor.X), Y: math.Hypot(o.major.Y, o.minor.Y)}
	return figure.Rect{Min: o.centre.Minus(half), Max: o.centre.Plus(half)}
}

// isFlat reports whether there is no frame in which the oval is round.
func (o oval) isFlat() bool {
	return !(o.minor.Length() > 1e-15*(o.major.Length()+o.centre.Length()))
}

// frame is the lens, without any turn, in which the oval is the unit circle.
func (o oval) frame() lens {
	along, across := o.major.Times(1/o.major.Length()), o.minor.Times(1/o.minor.Length())
	return lens{
		origin: o.centre,
		right:  o.major.Times(along.X).Plus(o.minor.Times(across.X)),
		up:     o.major.Times(along.Y).Plus(o.minor.Times(across.Y)),
	}
}
