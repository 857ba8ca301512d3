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
type side struct{ a0, a1, b float64 }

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
		all[i] = side{a.At(i, 0), a.At(i, 1), b[i]}
	}
	f := all.trueSides(interior)
	for i, s := range f {
		if !(s.cross(f.next(i)) > 1e-14*math.Hypot(s.a0, s.a1)*math.Hypot(f.next(i).a0, f.next(i).a1)) {
			f = nil
			break
		}
	}
	if len(f) < 3 || !Inside(all, interior) {
		return nil, errors.New("the universal barrier needs a bounded polygon and a point inside it")
	}
	return f, nil
}

func (s side) cross(t side) float64 { return s.a0*t.a1 - s.a1*t.a0 }

// pole is the side's vertex of the polar about x.
func (s side) pole(x []float64) side {
	slack := s.b - s.a0*x[0] - s.a1*x[1]
	return side{s.a0 / slack, s.a1 / slack, slack}
}

func (f universal) next(i int) side { return f[(i+1)%len(f)] }

// trueSides keeps those whose poles are corners of the polar, by Andrew's hull.
func (f universal) trueSides(x []float64) universal {
	sorted := slices.SortedFunc(slices.Values(f), func(s, t side) int {
		return cmp.Or(cmp.Compare(s.pole(x).a0, t.pole(x).a0), cmp.Compare(s.pole(x).a1, t.pole(x).a1))
	})
	turnsLeft := func(o, p, q side) bool {
		return side{p.a0 - o.a0, p.a1 - o.a1, 0}.cross(side{q.a0 - o.a0, q.a1 - o.a1, 0}) > 0
	}
	var hull universal
	for range 2 {
		var chain universal
		for _, s := range sorted {
			for len(chain) >= 2 && !turnsLeft(chain[len(chain)-2].pole(x), chain[len(chain)-1].pole(x), s.pole(x)) {
				chain = chain[:len(chain)-1]
			}
			chain = append(chain, s)
		}
		hull = append(hull, chain[:len(chain)-1]...)
		slices.Reverse(sorted)
	}
	// Rounding can leave two copies of one side.
	var distinct universal
	for i, s := range hull {
		if p, q := s.pole(x), hull.next(i).pole(x); math.Hypot(p.a0-q.a0, p.a1-q.a1) > 1e-12*math.Hypot(p.a0, p.a1) {
			distinct = append(distinct, s)
		}
	}
	return distinct
}

func (universal) Dim() int { return 2 }

func (universal) Theta() float64 { return 2 }

// triangles cuts the polar at the origin. It returns the poles, each triangle's
// share of the area, and that area.
func (f universal) triangles(x []float64) (poles universal, shares []float64, area float64) {
	poles, shares = make(universal, len(f)), make([]float64, len(f))
	for i, s := range f {
		poles[i] = s.pole(x)
	}
	for i, p := range poles {
		shares[i] = math.Abs(p.cross(poles.next(i))) / 2
		if area += shares[i]; !(p.b > 0) {
			area = math.NaN()
		}
	}
	return poles, linalg.Scaled(1/area, shares), area
}

func (f universal) Value(x []float64) float64 {
	_, _, area := f.triangles(x)
	return minusLog(1 / area)
}

func (f universal) Gradient(x []float64) []float64 {
	poles, shares, _ := f.triangles(x)
	g := make([]float64, 2)
	for i, p := range poles {
		g[0], g[1] = g[0]+shares[i]*(p.a0+poles.next(i).a0), g[1]+shares[i]*(p.a1+poles.next(i).a1)
	}
	return g
}

// Root uses H = Σw·(ddᵀ + ppᵀ + qqᵀ), with d = p + q − g.
func (f universal) Root(x []float64, directions *mat.Dense) *mat.Dense {
	poles, shares, _ := f.triangles(x)
	g, root := f.Gradient(x), mat.NewDense(2*len(f), 2, nil)
	for i, p := range poles {
		q, own, both := poles.next(i), math.Sqrt(shares[i]), math.Sqrt(shares[i]+shares[(i+1)%len(f)])
		root.SetRow(2*i, []float64{own * (p.a0 + q.a0 - g[0]), own * (p.a1 + q.a1 - g[1])})
		root.SetRow(2*i+1, []float64{both * q.a0, both * q.a1})
	}
	return linalg.Product(root, directions)
}

func (f universal) Third(x, h []float64) float64 {
	poles, shares, _ := f.triangles(x)
	var m1, m2, m3 float64
	for i, p := range poles {
		q, w := poles.next(i), shares[i]
		u, v := p.a0*h[0]+p.a1*h[1], q.a0*h[0]+q.a1*h[1]
		m1, m2, m3 = m1+w*(u+v), m2+2*w*(u*u+u*v+v*v), m3+6*w*(u+v)*(u*u+v*v)
	}
	return -thirdOfMinusLog(m1, m2, m3)
}

func (universal) derivation() Derivation {
	return entry("universal barrier", "Theorem 2.5.1", Observed, "ln(area of the polar about ([0))")
}
