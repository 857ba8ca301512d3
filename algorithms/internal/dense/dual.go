package dense

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Dual returns z = (−F′(s) + F″(s)Ae)/t for the Newton step e of F_t. It satisfies
// Aᵀz + f′(u + e) = 0, and is inside the dual cone if λ < 1 (§4.5.3).
func (p *Point) Dual(t float64, n Newton) []float64 {
	// Near an optimal face each pass gains only a digit or two.
	const mostRefinements = 8
	f := p.Form
	z := linalg.Scaled(1/t, linalg.Sub(f.BarrierHessian(p.S, f.Map().Times(n.E)), p.DF))
	if f.L != nil {
		return z
	}
	// F″ magnifies the rounding in Ae, so Aᵀz + c is refined. It is updated and not
	// recomputed, since fresh rounding would be magnified again.
	residual := f.DualResidual(z)
	for range mostRefinements {
		change := f.BarrierHessian(p.S, f.Map().Times(p.Metric.Solve(residual)))
		z = linalg.Sub(z, change)
		residual = linalg.Sub(residual, f.Map().TransposeTimes(change))
		if !(linalg.Norm(residual) > linalg.Epsilon*linalg.Norm(f.C)) {
			break
		}
	}
	return z
}

// DualResidual is Aᵀz + c, which is zero for a dual point of a linear objective.
func (f *Form) DualResidual(z []float64) []float64 {
	return linalg.Along(f.C, 1, f.Map().TransposeTimes(z))
}

// DualSize is that of the terms which cancel in DualResidual.
func (f *Form) DualSize(z []float64) float64 {
	return linalg.Norm(f.C) + linalg.Norm(z)*f.LargestEntry()
}

// InDualCone reports whether z is strictly inside the dual of a conic form's cone.
func (f *Form) InDualCone(z []float64) bool {
	_, inside := f.Cone.Shadow(z)
	return inside
}

// DualFactors lists the duals of a conic form's factors.
func (f *Form) DualFactors() []barriers.Cone {
	var duals []barriers.Cone
	for _, factor := range f.Factors {
		if cone, is := factor.(barriers.Cone); is {
			duals = append(duals, barriers.Dual(cone))
		}
	}
	return duals
}

// Repaired moves z, as little as possible in its own norm, to where Aᵀz + c = 0. It
// reports whether the result is a strictly feasible dual point.
func (f *Form) Repaired(z []float64) ([]float64, bool) {
	// A residual of this share of its terms is put down to rounding.
	const feasible = 1e-12
	shadow, inside := f.Cone.Shadow(z)
	if !inside {
		return nil, false
	}
	metric, regular := f.Map().Root(shadow).Metric()
	if !regular {
		return nil, false
	}
	// The second pass removes the rounding error of the first.
	for range 2 {
		z = linalg.Sub(z, f.Cone.Hessian(shadow, f.Map().Times(metric.Solve(f.DualResidual(z)))))
	}
	return z, f.InDualCone(z) && linalg.Norm(f.DualResidual(z)) <= feasible*f.DualSize(z)
}

// Multipliers turns a dual point into one number for each of the user's constraints. It
// returns nil if the barrier was replaced.
func (f *Form) Multipliers(u, z []float64) []float64 {
	if f.Replaced {
		return nil
	}
	multipliers := make([]float64, len(f.Problem().Labels))
	gradient := f.Problem().Objective.Gradient(f.Full(u))
	for i, row := range f.Rows {
		row.AddTo(gradient, -z[i])
		if f.Owners[i] != model.NoOwner {
			multipliers[f.Owners[i]] += row.Loosening * z[i]
		}
	}
	f.Plane.FillMultipliers(multipliers, gradient)
	return multipliers
}

// Pair is a primal point U with a dual point Z.
type Pair struct {
	Form *Form
	U, Z []float64
}

// Multipliers returns one number for each of the user's constraints.
func (p Pair) Multipliers() []float64 { return p.Form.Multipliers(p.U, p.Z) }

// PathPair is a primal point U with the dual point that the Newton step of F_T gives
// there. That costs as much as a step, so it is worked out only when it is wanted.
type PathPair struct {
	Form *Form
	U    []float64
	T    float64
}

// Multipliers returns nil unless the point is near enough to the path to have them.
func (pair PathPair) Multipliers() []float64 {
	p := pair.Form.At(pair.U)
	if p == nil || !(pair.T > 0) {
		return nil
	}
	n := p.Newton(pair.T)
	if !(n.Lambda < 1) {
		return nil
	}
	return p.Form.Multipliers(p.U, p.Dual(pair.T, n))
}

// Gap bounds f(u) − f* from the Newton step of F_t, or is +Inf if λ ≥ 1. For cones it is
// the duality gap of [Point.Dual]. Other barriers have no dual point, and get the bound
// (ϑ + (λ + √ϑ)λ/(1 − λ))/t, which is not in the book.
func (p *Point) Gap(t float64, n Newton) float64 {
	if !(t > 0 && n.Lambda+n.Noise < 1) {
		return math.Inf(1)
	}
	theta := p.Form.Theta
	excess := linalg.Dot(p.G, n.E)
	if p.Form.Cone == nil {
		excess = (n.Lambda + math.Sqrt(theta)) * n.Lambda / (1 - n.Lambda)
	}
	return (theta+excess+n.Noise*math.Sqrt(theta))/t + p.Form.Curvature(n.E) + p.ObjectiveNoise()
}

// LowerBound is the best lower bound on the optimal value that a run has proved. The
// zero value knows none.
type LowerBound struct {
	// The bound is kept as a gap at a point, which avoids cancellation.
	u   []float64
	gap float64
}

// Offer takes a gap at p into account, and returns the best gap there.
func (b *LowerBound) Offer(p *Point, gap float64) float64 {
	if b.u != nil {
		gap = min(gap, b.gap+p.Form.Rise(b.u, p.U))
	}
	if linalg.Finite(gap) {
		b.u, b.gap = p.U, gap
	}
	return gap
}
