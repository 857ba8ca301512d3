// Package inscribed holds the barriers of the ellipsoids inside a polytope (§6.5.3). A step
// changes an ellipsoid's matrix from Λ to ΛB. V is −ln det B, and Φ is the barrier of the B
// and centres u for which the ellipsoid still fits.
package inscribed

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/polygon"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Ellipsoid is {Λy + u : ‖y‖ ≤ 1} in a polytope, where Λ is the Frame.
type Ellipsoid struct {
	Polytope *dense.Form
	Frame    *mat.Dense
	U        []float64
}

// Volume counts unit balls.
func (e Ellipsoid) Volume() float64 { return math.Abs(mat.Det(e.Frame)) }

// Expansion is that of weight·V + Φ at B = I, or nil if the ellipsoid does not fit. Its
// coordinates are B, packed, and then u.
func (e Ellipsoid) Expansion(weight float64) *dense.Point {
	n, m := len(e.U), len(e.Polytope.B)
	packed := linalg.PackedLength(n)
	a := mat.NewDense(packed+m*(n+1), packed+n, nil)
	b := make([]float64, packed+m*(n+1))
	factors := []barriers.Barrier{barriers.Scale(barriers.Semidefinite(n), weight)}
	for k := range packed {
		a.Set(k, k, -1)
	}
	// Side i asks that ‖BΛᵀaᵢ‖ ≤ bᵢ − aᵢᵀu.
	for i, bound := range e.Polytope.B {
		factors = append(factors, barriers.SecondOrder(n+1))
		row, side := packed+i*(n+1), e.Polytope.A.RawRowView(i)
		b[row] = bound
		copy(a.RawRowView(row)[packed:], side)
		for k, g := range linalg.TransposeTimes(e.Frame, side) {
			for j := range n {
				place, factor := linalg.PackedIndex(j, k)
				a.Set(row+1+j, place, -g/factor)
			}
		}
	}
	here := slices.Concat(barriers.Semidefinite(n).Unit(), e.U)
	return dense.OfSet(e.Polytope.Context, factors, a, b).At(here)
}

// Moved absorbs the B of a point (B, u) into the frame.
func (e Ellipsoid) Moved(to []float64) Ellipsoid {
	packed := len(to) - len(e.U)
	return Ellipsoid{e.Polytope, linalg.Product(e.Frame, linalg.Unpack(to[:packed])), to[packed:]}
}

// Split returns the gradient of an expansion in whitened coordinates, in two parts. The
// length of the first is the decrement in B alone, and the second is what is left for u.
func (e Ellipsoid) Split(p *dense.Point) (shape, centre []float64) {
	y := p.Metric.Whiten(p.G)
	packed := len(y) - len(e.U)
	return y[:packed], y[packed:]
}

// Tilt returns the φ of (6.5.19), which makes the ellipsoid almost a point of a path to
// the centre. It involves u only.
func (e Ellipsoid) Tilt(p *dense.Point) []float64 {
	shape, centre := e.Split(p)
	y := slices.Concat(make([]float64, len(shape)), centre)
	return linalg.Scaled(-1, linalg.TransposeTimes(p.Metric.Root(), y))
}

// InUserTerms returns the ellipsoid in the user's variables.
func (e Ellipsoid) InUserTerms() facts.Ellipsoid {
	return facts.Ellipsoid{
		Centre: e.Polytope.User(e.U),
		Row:    func(i int) []float64 { return linalg.TransposeTimes(e.Frame, e.Polytope.Row(i, len(e.U))) },
	}
}

// OwnFrame returns Λ⁻¹(polytope − u), or nil unless that is a polygon.
func (e Ellipsoid) OwnFrame() *facts.Frame {
	if len(e.U) != 2 {
		return nil
	}
	return &facts.Frame{Corners: polygon.Corners(linalg.Product(e.Polytope.A, e.Frame), e.Polytope.Slack(e.U))}
}

// FirstShape begins stage 0, which keeps the centre and minimises over C = ΛΛᵀ
//
//	R(C) = −2 ln det C − 2Σ ln(sᵢ² − aᵢᵀCaᵢ).
//
// It returns the expansion of R at half the C of the largest ball about the centre, or nil.
func FirstShape(centre *dense.Point) *dense.Point {
	n, m := len(centre.U), len(centre.S)
	packed := linalg.PackedLength(n)
	a, b := mat.NewDense(packed+m, packed, nil), make([]float64, packed+m)
	a.Copy(linalg.ScaledMatrix(-1, linalg.Identity(packed)))
	radius := math.Inf(1)
	for i, s := range centre.S {
		side := centre.Form.A.RawRowView(i)
		a.SetRow(packed+i, linalg.Pack(linalg.Product(linalg.Column(side), linalg.Column(side).T())))
		b[packed+i] = s * s
		radius = min(radius, s/linalg.Norm(side))
	}
	factors := []barriers.Barrier{barriers.Scale(barriers.Semidefinite(n), 2), barriers.Scale(barriers.Orthant(m), 2)}
	ball := linalg.Scaled(radius*radius/2, barriers.Semidefinite(n).Unit())
	return dense.OfSet(centre.Form.Context, factors, a, b).At(ball)
}

// Shaped returns the ellipsoid about a centre that a point C of stage 0 stands for.
func Shaped(centre, shape *dense.Point) Ellipsoid {
	root, _ := linalg.Cholesky(linalg.Unpack(shape.U))
	return Ellipsoid{centre.Form, mat.DenseCopyOf(root.T()), centre.U}
}

// LargestWeight is the weight of V at which [Largest] stops. The logarithm of its volume
// is then within a few ϑ/LargestWeight of the best.
const LargestWeight = 1e11

// Largest finds the largest ellipsoid by damped steps at weights that rise fast. It
// returns nil if it fails.
func Largest(start *dense.Point) *Ellipsoid {
	const (
		// The weight triples whenever the iterate is this near the path.
		near, growth = 0.2, 3
		// That takes 23 rounds of a few steps each, so this many mean that it has stalled.
		mostSteps = 3000
	)
	e := Ellipsoid{start.Form, linalg.ScaledMatrix(0.5, start.Metric.Axes()), start.U}
	for weight, steps := 2.0, 0; weight < LargestWeight; steps++ {
		p := e.Expansion(weight)
		if p == nil || steps > mostSteps || start.Form.Context.Err() != nil {
			return nil
		}
		n := p.Newton(0)
		e = e.Moved(p.Along(estimate.DampedLength(n.Lambda), n.E))
		if n.Lambda < near {
			weight *= growth
		}
	}
	return &e
}
