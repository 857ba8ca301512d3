package solid

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Ellipsoid has a centre, and half-lengths along three perpendicular unit vectors, the longest first.
type Ellipsoid struct {
	Centre Vec
	Along  [3]Vec
	Radii  Vec
}

// EllipsoidOf returns the points with coordinates centre[i] + rows[i]ᵀw, ‖w‖ ≤ 1. Its axes are the
// left singular vectors of the rows. It reports false if they are not finite.
func EllipsoidOf(centre Vec, rows [3][]float64) (Ellipsoid, bool) {
	entries := slices.Concat(rows[:]...)
	isWild := func(v float64) bool { return !(v*v < math.MaxFloat64) }
	if len(entries) == 0 || !centre.Finite() || slices.ContainsFunc(entries, isWild) {
		return Ellipsoid{}, false
	}
	var svd mat.SVD
	isFactorised := svd.Factorize(mat.NewDense(len(rows), len(rows[0]), entries), mat.SVDFullU)
	if !isFactorised {
		return Ellipsoid{}, false
	}
	var u mat.Dense
	svd.UTo(&u)
	e := Ellipsoid{Centre: centre}
	copy(e.Radii[:], svd.Values(nil))
	for i := range e.Along {
		mat.Col(e.Along[i][:], i, &u)
	}
	return e, true
}

// Dimension counts the axes that are not lost in rounding.
func (e Ellipsoid) Dimension() int {
	const resolution = 1e-14
	count := 0
	for _, radius := range e.Radii {
		if radius > resolution*(e.Radii[0]+e.Centre.Length()) {
			count++
		}
	}
	return count
}

// Frame is the stretch that makes the ellipsoid a unit ball, or a flat one a unit disc.
func (e Ellipsoid) Frame() Stretch {
	radii := e.Radii
	for i := e.Dimension(); i < len(radii); i++ {
		radii[i] = radii[0]
	}
	return Stretch{e.Along, radii}.Inverse()
}

// Reach bounds the distance from the centre to the surface after a stretch.
func (e Ellipsoid) Reach(stretch Stretch) float64 {
	// The largest row sum of the axes' Gram matrix bounds its eigenvalues, and is exact if they stay perpendicular.
	most := 0.0
	for i := range e.Along {
		sum := 0.0
		for j := range e.Along {
			sum += math.Abs(stretch.Of(e.axis(i)).Dot(stretch.Of(e.axis(j))))
		}
		most = max(most, sum)
	}
	return math.Sqrt(most)
}

func (e Ellipsoid) axis(i int) Vec { return e.Along[i].Times(e.Radii[i]) }

// Outline returns the ellipse that a lens shows, true to within a tolerance.
func (e Ellipsoid) Outline(l *Lens, tolerance float64) []figure.Point {
	// The image is that of the unit ball under the rows x and y. Gram–Schmidt on them leaves two columns.
	var x, y Vec
	for i := range e.Along {
		way := l.Way(e.axis(i))
		x[i], y[i] = way.X, way.Y
	}
	var first figure.Point
	if width := x.Length(); width > 0 {
		first = figure.Point{X: width, Y: x.Dot(y) / width}
		y = y.Minus(x.Times(first.Y / width))
	}
	outline := arc(l.Image(e.Centre), first, figure.Point{Y: y.Length()}, 0, 2*math.Pi, tolerance)
	outline[len(outline)-1] = outline[0]
	return outline
}

// Circles returns the near halves of the three great circles through the axes. A flat ellipsoid has none.
func (e Ellipsoid) Circles(l *Lens, tolerance float64) [][]figure.Point {
	if e.Dimension() < len(e.Along) {
		return nil
	}
	var halves [][]figure.Point
	for i := range e.Along {
		j := (i + 1) % len(e.Along)
		// At a·cos φ + b·sin φ the normal is a·cos φ/‖a‖² + b·sin φ/‖b‖², and it faces the eye best here.
		nearest := math.Atan2(e.Along[j].Dot(l.eye)/e.Radii[j], e.Along[i].Dot(l.eye)/e.Radii[i])
		a, b := l.Way(e.axis(i)), l.Way(e.axis(j))
		halves = append(halves, arc(l.Image(e.Centre), a, b, nearest-math.Pi/2, math.Pi, tolerance))
	}
	return halves
}

// arc returns centre + a·cos φ + b·sin φ over a sweep of φ. A chord of angle δ strays by at most r·δ²/8.
func arc(centre, a, b figure.Point, from, sweep, tolerance float64) []figure.Point {
	const fewest, most = 12, 720
	radius := math.Hypot(a.Length(), b.Length())
	pieces := math.Ceil(max(fewest, min(sweep*math.Sqrt(radius/(8*tolerance)), most)))
	if math.IsNaN(pieces) {
		pieces = fewest
	}
	points := make([]figure.Point, int(pieces)+1)
	for i := range points {
		sin, cos := math.Sincos(from + sweep*float64(i)/pieces)
		points[i] = centre.Plus(a.Times(cos)).Plus(b.Times(sin))
	}
	return points
}
