package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// unowned marks an edge that is no constraint's, such as the window's.
const unowned = -1

// corner is a polygon's corner, with the owner of the edge that leaves it.
type corner struct {
	point
	owner int
}

// polygon is convex and anticlockwise.
type polygon []corner

func polygonOf(points []point, owner int) polygon {
	p := make(polygon, len(points))
	for i, at := range points {
		p[i] = corner{at, owner}
	}
	return p
}

func (p polygon) next(i int) corner { return p[(i+1)%len(p)] }

func (p polygon) points() []point {
	points := make([]point, len(p))
	for i, c := range p {
		points[i] = c.point
	}
	return points
}

func (p polygon) holds(at point) bool {
	for i, c := range p {
		if p.next(i).Minus(c.point).Cross(at.Minus(c.point)) < 0 {
			return false
		}
	}
	return len(p) > 0
}

// cut keeps the part inside a half-plane.
func (p polygon) cut(h halfPlane, owner int) polygon {
	kept := make(polygon, 0, len(p)+1)
	for i, a := range p {
		b := p.next(i)
		here, there := h.at(a.point), h.at(b.point)
		if here >= 0 {
			kept = append(kept, a)
		}
		if crossing := a.Towards(b.point, here/(here-there)); here >= 0 && there < 0 {
			kept = append(kept, corner{crossing, owner})
		} else if here < 0 && there >= 0 {
			kept = append(kept, corner{crossing, a.owner})
		}
	}
	return kept
}

// within keeps the part inside the owned edges of another polygon.
func (p polygon) within(other polygon) polygon {
	if other == nil {
		return nil
	}
	for i, a := range other {
		if d := other.next(i).Minus(a.point); a.owner != unowned && d.Length() > 0 {
			normal := point{X: -d.Y, Y: d.X}
			p = p.cut(halfPlane{normal, -dot(normal, a.point)}, a.owner)
		}
	}
	return p
}

// chord returns the part of a half-plane's edge inside a window.
func chord(h halfPlane, window figure.Rect) []point {
	p := polygonOf(window.Corners(), unowned).cut(h, 0)
	for i, c := range p {
		if c.owner == 0 {
			return []point{c.point, p.next(i).point}
		}
	}
	return nil
}

// tracer outlines the set where a concave function is positive, by rays from a
// point inside it.
type tracer struct {
	slack     func(point) float64
	window    figure.Rect
	owner     int
	tolerance float64
	anchor    point
	height    float64
}

// traced returns the part of the window where slack is positive. It starts from
// the best of the hints and of a coarse grid.
func traced(slack func(point) float64, window figure.Rect, owner int, tolerance float64, hints []point) polygon {
	t := tracer{slack: slack, window: window, owner: owner, tolerance: tolerance}
	inner, corners := window.Scaled(window.Centre(), 0.98), window.Corners()
	try := func(p point) {
		if !inner.Contains(p) {
			return
		} else if height := slack(p); height > t.height {
			t.anchor, t.height = p, height
		}
	}
	for _, hint := range hints {
		try(hint)
	}
	for _, n := range []int{3, 16} {
		for i := 0; i < n*n && (n == 3 || t.height == 0); i++ {
			try(window.Min.Plus(point{X: window.Extent().X * (float64(i%n) + 0.5), Y: window.Extent().Y * (float64(i/n) + 0.5)}.Times(1 / float64(n))))
		}
	}
	if t.height == 0 {
		return nil
	}
	var hits, outline polygon
	for _, c := range corners {
		hits = append(hits, t.cast(c))
	}
	for i, a := range hits {
		outline = t.refine(outline, a, hits.next(i), 0)
	}
	return outline
}

// cast returns where the ray through a point leaves the set or the window.
func (t tracer) cast(through point) corner {
	d := through.Minus(t.anchor)
	_, end, _ := t.window.Clip(t.anchor, t.anchor.Plus(d.Times(t.window.Extent().Length()/d.Length())))
	in, out, high, low := 0.0, 1.0, t.height, t.slack(end)
	if low > 0 {
		return corner{end, unowned}
	}
	// False position, with the Illinois rule, and bisection outside the domain.
	precision, side := t.tolerance/20/end.Minus(t.anchor).Length(), 0
	for i := 0; i < 60 && out-in > precision; i++ {
		share := high / (high - low)
		if !(share > 0.001) || i%4 == 3 {
			share = 0.5
		}
		mid := in + min(share, 0.999)*(out-in)
		if v := t.slack(t.anchor.Towards(end, mid)); v > 0 {
			if in, high = mid, v; side > 0 {
				low /= 2
			}
			side = 1
		} else {
			if out, low = mid, v; side < 0 {
				high /= 2
			}
			side = -1
		}
	}
	return corner{t.anchor.Towards(end, (in+out)/2), t.owner}
}

// refine appends the outline from a up to b.
func (t tracer) refine(outline polygon, a, b corner, depth int) polygon {
	d := b.Minus(a.point)
	if a.owner == unowned && b.owner == unowned {
		return append(outline, a)
	}
	if depth < 12 && d.Length() > t.tolerance {
		hit := t.cast(a.Towards(b.point, 0.5))
		if depth < 2 || a.owner != b.owner || math.Abs(d.Cross(hit.Minus(a.point))) > t.tolerance*d.Length() {
			return t.refine(t.refine(outline, a, hit, depth+1), hit, b, depth+1)
		}
	}
	if b.owner == unowned {
		a.owner = unowned
	}
	return append(outline, a)
}
