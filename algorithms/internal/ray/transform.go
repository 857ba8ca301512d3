package ray

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Transform is F⁺(φ) = F*(Aᵀφ), the Legendre transform of the barrier, about one φ.
type Transform struct {
	Phi []float64
	// At maximises φᵀAu − F(u), and took so many Newton Steps to find.
	At    *dense.Point
	Steps int32
	// Gradient is that of F⁺, and Newton is its step that keeps bᵀφ.
	Gradient []float64
	Newton   dense.Newton

	// spread is R⁻ᵀAᵀ, so that the Hessian of F⁺ is spreadᵀspread.
	spread *mat.Dense
	// along is the τ for which τb is nearest to the gradient.
	along float64
}

// Transform searches for the maximiser from a point near it. It returns nil if float64
// cannot find it.
func (p *Problem) Transform(phi []float64, near *dense.Point) *Transform {
	s := linalg.TransposeTimes(p.A, phi)
	if p.halves != nil {
		near = p.boxMaximiser(s)
	}
	at, left, steps := maximiser(s, near)
	if at == nil {
		return nil
	}
	t := &Transform{Phi: phi, At: at, Steps: steps, Gradient: linalg.Times(p.A, linalg.Sub(at.U, p.Base))}
	t.spread = mat.NewDense(len(at.U), len(phi), nil)
	work := at.Form.Work()
	for j := range phi {
		if work.GivesUp(len(phi) * len(at.U) * len(at.U)) {
			return nil
		}
		t.spread.SetCol(j, at.Metric.Whiten(p.A.RawRowView(j)))
	}
	metric, regular := work.NewMetric(t.spread)
	if !regular {
		return nil
	}
	t.Newton, t.along = dense.NewtonAcross(metric, t.Gradient, p.B)
	t.Newton.Noise = left.Noise + left.Lambda + 4*metric.RoundingOf(t.Gradient)
	return t
}

// boxMaximiser maximises sx + ln(h² − x²) for each interval of half-width h.
func (p *Problem) boxMaximiser(s []float64) *dense.Point {
	f := p.Centre.Form
	x := linalg.Times(f.Basis, s)
	for i, half := range p.halves {
		x[i] = half * half * x[i] / (1 + math.Hypot(1, half*x[i]))
	}
	return p.Centre.Moved(1, f.Pull(x))
}

// maximiser runs Newton's method on F(u) − sᵀu. It returns the point, or nil, with the
// Newton step that is left there and the number taken.
func maximiser(s []float64, p *dense.Point) (*dense.Point, dense.Newton, int32) {
	const (
		// The start is always near, so this many steps mean that rounding has taken over.
		mostSteps = 500
		// A step squares the decrement, so one more after nearlySolved reaches solved.
		solved, nearlySolved = 1e-12, 1e-6
	)
	isLast := false
	for steps := int32(0); p != nil && steps <= mostSteps; steps++ {
		n := p.NewtonFor(-1, s)
		if isLast || n.Lambda <= max(solved, n.Noise) {
			return p, n, steps
		}
		isLast = n.Lambda <= nearlySolved
		p = p.Moved(estimate.ThreeStageLength(n.Lambda), n.E)
	}
	return nil, dense.Newton{}, 0
}

// NoiseMargin is how many times its noise a recovered point keeps away from the surface of
// its ellipsoid. The noise is an estimate, and a point on the wrong side is infeasible.
const NoiseMargin = 4

// Recovered returns the point of the Dikin ellipsoid that goes furthest along the ray
// (Lemma 3.4.1). It keeps clear of the surface by the rounding error.
func (p *Problem) Recovered(t *Transform) (u []float64, tau float64) {
	// The ellipsoid can touch the boundary, so some clearance is kept even without noise.
	const clearance = 1e-12
	n := t.Newton
	radius := 1 - clearance - NoiseMargin*n.Noise
	tau = t.along + math.Sqrt((radius-n.Lambda)*(radius+n.Lambda))/n.Metric.DualNorm(p.B)
	shortfall := n.Metric.Solve(linalg.Along(t.Gradient, -tau, p.B))
	return linalg.Sub(t.At.U, t.At.Metric.Unwhiten(linalg.Times(t.spread, shortfall))), tau
}

// Iterate is a φ with its maximiser U, from which the transform is quickly found again.
type Iterate struct {
	Problem *Problem
	Phi, U  []float64
}

// Transform returns nil if float64 cannot find it again.
func (it Iterate) Transform() *Transform {
	return it.Problem.Transform(it.Phi, it.Problem.Centre.Form.At(it.U))
}

// Multipliers returns one number for each of the user's constraints, or nil.
func (it Iterate) Multipliers() []float64 {
	t := it.Transform()
	if t == nil {
		return nil
	}
	p := it.Problem
	return p.Centre.Form.Multipliers(it.U, linalg.Scaled(-p.Worth/linalg.Dot(p.B, it.Phi), t.At.DF))
}
