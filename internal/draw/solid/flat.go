package solid

import "math"

// flat is the solutions of some equalities: all of space, a plane, a line or a point.
type flat struct {
	origin Vec
	// ways are perpendicular right-handed unit vectors. The first few, as many as the dimension, lie in the flat.
	ways      [3]Vec
	dimension int
}

// parallel is the share of a normal that may lie in a flat by rounding alone.
const parallel = 1e-9

func (f flat) along() []Vec { return f.ways[:f.dimension] }

// part returns the part of a vector that lies in the flat.
func (f flat) part(v Vec) Vec {
	var sum Vec
	for _, way := range f.along() {
		sum = sum.Plus(way.Times(way.Dot(v)))
	}
	return sum
}

// nearest returns the point of the flat that is nearest to x.
func (f flat) nearest(x Vec) Vec {
	if f.dimension == len(f.ways) {
		return x
	}
	return f.origin.Plus(f.part(x.Minus(f.origin)))
}

// upright returns the plane that is square to the flat and meets it where a given one does, with a
// normal of length 1. It reports false for a plane that is parallel to the flat.
func (f flat) upright(p Plane) (Plane, bool) {
	normal := f.part(p.Normal)
	length := normal.Length()
	if !(length > parallel*p.Normal.Length()) {
		return Plane{}, false
	}
	offset := p.Offset - p.Normal.Minus(normal).Dot(f.origin)
	return Plane{normal.Times(1 / length), offset / length}, true
}

// excess returns by how much the flat is beyond a parallel plane, or 0 if that is only rounding.
func (f flat) excess(p Plane) float64 {
	height := p.height(f.origin)
	if math.Abs(height) <= parallel*(math.Abs(p.Offset)+p.Normal.Length()*f.origin.Length()) {
		return 0
	}
	return height
}

// within returns the part of the flat that lies in a plane, and false if there is none.
func (f flat) within(p Plane) (flat, bool) {
	upright, crosses := f.upright(p)
	if !crosses {
		return f, f.excess(p) == 0
	}
	normal := upright.Normal
	f.origin = upright.Foot(f.origin)
	switch f.dimension {
	case 3:
		first := perpendicular(normal)
		f.ways = [3]Vec{first, normal.Cross(first), normal}
	case 2:
		f.ways = [3]Vec{normal.Cross(f.ways[2]), normal, f.ways[2]}
	}
	f.dimension--
	return f, true
}

// perpendicular returns a unit vector that is square to a given one.
func perpendicular(unit Vec) Vec {
	if math.Abs(unit[0]) < math.Abs(unit[1]) {
		return unit.Cross(Axes[0]).Unit()
	}
	return unit.Cross(Axes[1]).Unit()
}
