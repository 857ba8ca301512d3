package barriers

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// side is aᵀx ≤ b.
type side struct {
	a planar
	b float64
}

// universal holds the true sides of a polygon, anticlockwise.
type universal []side

// Universal returns the logarithm of the area of the polar of the polygon Ax ≤ b
// about x (Theorem 2.5.1), given a point inside. It depends on the set alone. The
// book proves that a multiple is a barrier; the multiple 1 and ϑ = 2 are observed.
func Universal(a *mat.Dense, b, interior []float64) (Barrier, error) {
	if _, columns := a.Dims(); columns != 2 {
		return nil, errors.New("the universal barrier is computed only for polygons, in two variables")
	}
	all := make(universal, len(b))
	for i := range all {
		all[i] = side{planar{a.At(i, 0), a.At(i, 1)}, b[i]}
	}
	f := all.trueSides(interior)
	if !f.isBounded() || !Inside(all, interior) {
		return nil, errors.New("the universal barrier needs a bounded polygon and a point inside it")
	}
	return f, nil
}

// planar is a vector of the plane.
type planar struct{ x, y float64 }

func (p planar) plus(q planar) planar    { return planar{p.x + q.x, p.y + q.y} }
func (p planar) minus(q planar) planar   { return planar{p.x - q.x, p.y - q.y} }
func (p planar) cross(q planar) float64  { return p.x*q.y - p.y*q.x }
func (p planar) dot(h []float64) float64 { return p.x*h[0] + p.y*h[1] }
func (p planar) length() float64         { return math.Hypot(p.x, p.y) }

// following returns the item after the i-th, going round.
func following[T any](items []T, i int) T { return items[(i+1)%len(items)] }

func (s side) slack(x []float64) float64 { return s.b - s.a.x*x[0] - s.a.y*x[1] }

// pole is the side's vertex of the polar about x.
func (s side) pole(x []float64) planar {
	slack := s.slack(x)
	return planar{s.a.x / slack, s.a.y / slack}
}

// isBounded reports whether each normal turns left from the one before, by less than a half turn.
func (f universal) isBounded() bool {
	// A smaller sine than this is the rounding of two opposite normals.
	const leastSine = 1e-14
	for i, s := range f {
		next := following(f, i)
		if !(s.a.cross(next.a) > leastSine*s.a.length()*next.a.length()) {
			return false
		}
	}
	return len(f) >= 3
}

// trueSides keeps those whose poles are corners of the polar, by Andrew's hull.
func (f universal) trueSides(x []float64) universal {
	sorted := slices.SortedFunc(slices.Values(f), func(s, t side) int {
		p, q := s.pole(x), t.pole(x)
		return cmp.Or(cmp.Compare(p.x, q.x), cmp.Compare(p.y, q.y))
	})
	lower := halfHull(sorted, x)
	slices.Reverse(sorted)
	hull := slices.Concat(lower, halfHull(sorted, x))

	// Rounding can leave two copies of one side, whose poles differ by no more than this share.
	const sameSide = 1e-12
	var distinct universal
	for i, s := range hull {
		p, next := s.pole(x), following(hull, i).pole(x)
		if p.minus(next).length() > sameSide*p.length() {
			distinct = append(distinct, s)
		}
	}
	return distinct
}

// halfHull keeps the sides at whose poles the way turns left. It leaves out the last, which begins the other half.
func halfHull(sorted []side, x []float64) []side {
	turnsLeft := func(from, through, to side) bool {
		origin := from.pole(x)
		return through.pole(x).minus(origin).cross(to.pole(x).minus(origin)) > 0
	}
	var chain []side
	for _, s := range sorted {
		for len(chain) >= 2 && !turnsLeft(chain[len(chain)-2], chain[len(chain)-1], s) {
			chain = chain[:len(chain)-1]
		}
		chain = append(chain, s)
	}
	return chain[:len(chain)-1]
}

func (universal) Dim() int { return 2 }

func (universal) Theta() float64 { return 2 }

// triangles cuts the polar at the origin. It returns the poles, each triangle's
// share of the area, and that area, which is NaN outside the polygon.
func (f universal) triangles(x []float64) (poles []planar, shares []float64, area float64) {
	poles = make([]planar, len(f))
	for i, s := range f {
		poles[i] = s.pole(x)
		if !(s.slack(x) > 0) {
			area = math.NaN()
		}
	}
	areas := make([]float64, len(f))
	for i, p := range poles {
		areas[i] = math.Abs(p.cross(following(poles, i))) / 2
		area += areas[i]
	}
	return poles, linalg.Scaled(1/area, areas), area
}

func (f universal) Value(x []float64) float64 {
	_, _, area := f.triangles(x)
	return minusLog(1 / area)
}

// Gradient is Σw·(p + q), over the triangles with the corners p and q and the share w.
func (f universal) Gradient(x []float64) []float64 {
	poles, shares, _ := f.triangles(x)
	g := make([]float64, 2)
	for i, p := range poles {
		corners := p.plus(following(poles, i))
		g[0] += shares[i] * corners.x
		g[1] += shares[i] * corners.y
	}
	return g
}

// Root uses H = Σw·(ddᵀ + ppᵀ + qqᵀ), with d = p + q − g.
func (f universal) Root(x []float64, directions *mat.Dense) *mat.Dense {
	poles, shares, _ := f.triangles(x)
	g := f.Gradient(x)
	root := mat.NewDense(2*len(f), 2, nil)
	for i, p := range poles {
		q := following(poles, i)
		d := p.plus(q).minus(planar{g[0], g[1]})
		own := math.Sqrt(shares[i])
		// The pole q is a corner of the next triangle too.
		both := math.Sqrt(shares[i] + following(shares, i))
		root.SetRow(2*i, []float64{own * d.x, own * d.y})
		root.SetRow(2*i+1, []float64{both * q.x, both * q.y})
	}
	return linalg.Product(root, directions)
}

func (f universal) Third(x, h []float64) float64 {
	poles, shares, _ := f.triangles(x)
	// These are the first three derivatives of the area, over the area.
	var first, second, third float64
	for i, p := range poles {
		w := shares[i]
		u, v := p.dot(h), following(poles, i).dot(h)
		first += w * (u + v)
		second += 2 * w * (u*u + u*v + v*v)
		third += 6 * w * (u + v) * (u*u + v*v)
	}
	return -thirdOfMinusLog(first, second, third)
}
