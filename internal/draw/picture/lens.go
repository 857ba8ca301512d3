package picture

import "math"

// lens maps a point v of the figure to the problem's plane, by
// origin + (v.X·right + v.Y·up)/(1 − horizon·v). It keeps lines straight.
type lens struct {
	origin, right, up point
	horizon           point
}

// identity shows the problem's plane as it is.
var identity = lens{right: point{X: 1}, up: point{Y: 1}}

// depth is positive where the figure shows real points.
func (l lens) depth(v point) float64 { return 1 - inner(l.horizon, v) }

// source returns the point of the problem's plane that is shown at v.
func (l lens) source(v point) point {
	offset := l.right.Times(v.X).Plus(l.up.Times(v.Y))
	return l.origin.Plus(offset.Times(1 / l.depth(v)))
}

// image is the inverse of source. A point that the lens cannot show is nowhere.
func (l lens) image(p point) point {
	// By Cramer's rule, offset = w.X·right + w.Y·up.
	offset, area := p.Minus(l.origin), l.right.Cross(l.up)
	w := point{X: offset.Cross(l.up) / area, Y: l.right.Cross(offset) / area}
	shrinking := 1 + inner(l.horizon, w)
	if !(shrinking > 0) {
		return nowhere
	}
	return w.Times(1 / shrinking)
}

func (l lens) images(points []point) []point {
	mapped := make([]point, len(points))
	for i, p := range points {
		mapped[i] = l.image(p)
	}
	return mapped
}

// seen returns the image of a half-plane, which is depth(v)·h(source(v)) ≥ 0.
func (l lens) seen(h halfPlane) halfPlane {
	atOrigin := h.at(l.origin)
	normal := point{X: inner(h.normal, l.right), Y: inner(h.normal, l.up)}
	return halfPlane{normal.Minus(l.horizon.Times(atOrigin)), atOrigin}
}

// unit returns the side of a square of the problem's plane that has area 1 in the figure, near its origin.
func (l lens) unit() float64 { return math.Sqrt(math.Abs(l.right.Cross(l.up))) }

// transferred returns where the lens shows the point that another shows at v.
func (l lens) transferred(other lens, v point) point {
	if l == other {
		return v
	}
	return l.image(other.source(v))
}

// magnification bounds how much longer a length is in the lens than in another. It is +∞ if there is no bound.
func (l lens) magnification(other lens) float64 {
	if l == other {
		return 1
	}
	if l.horizon != (point{}) || other.horizon != (point{}) {
		return math.Inf(1)
	}
	l.origin = point{}
	// This is the greater singular value of the matrix with the columns a and b.
	a, b := l.image(other.right), l.image(other.up)
	return (math.Hypot(a.X+b.Y, a.Y-b.X) + math.Hypot(a.X-b.Y, a.Y+b.X)) / 2
}
