package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Iterate is a point with its slacks and prices, or a change of them, in the user's units.
type Iterate struct{ X, S, Z []float64 }

// X returns x/τ.
func (s *Solver) X() []float64 { return s.frame.pointOut(1/s.now.tau, s.now.x) }

// Z returns z/τ.
func (s *Solver) Z() []float64 {
	z := s.frame.pricesOut(s.original, 1/s.now.tau, s.now.z)
	floats.Add(z[:len(s.frame.prices)], s.frame.prices)
	return z
}

// Iterate returns the iterate divided by τ, which tends to an optimum if there is one.
func (s *Solver) Iterate() Iterate {
	return Iterate{s.X(), s.frame.slackOut(s.original, 1/s.now.tau, s.now.s), s.Z()}
}

// Heading returns the iterate as it is, which tends to a certificate if there is one.
func (s *Solver) Heading() Iterate { return s.directionOut(1, s.now) }

// directionOut returns α·d in the user's units.
func (s *Solver) directionOut(alpha float64, d variables) Iterate {
	return Iterate{
		s.frame.directionOut(alpha, d.x),
		s.frame.slackOut(s.original, alpha, d.s),
		s.frame.pricesOut(s.original, alpha, d.z),
	}
}

// Units returns, for each entry of an iterate, what the solver regards as size 1.
func (s *Solver) Units() Iterate {
	slacks := make([]float64, len(s.B))
	for i, factor := range s.frame.row {
		slacks[i] = 1 / factor
	}
	return Iterate{s.frame.column, slacks, linalg.Scaled(s.frame.cost, s.frame.row)}
}

// Progress is how near the solver believes itself to each kind of answer. It says
// when a claim is worth checking, and proves nothing.
type Progress struct {
	// Gap is the larger of sᵀz and the difference of the two objectives.
	Gap float64
	// Residual is that of the iterate divided by τ, and Size its largest |x̂|, both
	// in the solver's units.
	Residual, Size float64
	// Tau is τ beside the size of the iterate. It vanishes if there is no optimum.
	Tau float64
	// Infeasibility is ‖Aᵀz‖/(−bᵀz): when it vanishes, z proves that no point
	// is feasible. Unboundedness is the same for x as an improving ray.
	Infeasibility, Unboundedness float64
}

// Certificate returns the residual of the better of the two certificates.
func (p Progress) Certificate() float64 { return min(p.Infeasibility, p.Unboundedness) }

// Progress measures the present iterate.
func (s *Solver) Progress() Progress {
	s.findResiduals()
	v := s.now
	size := max(v.tau, length(v.x), length(v.z))
	gap := max(linalg.Dot(v.s, v.z)/v.tau, math.Abs(s.rtau-v.kappa)) / v.tau
	p := Progress{
		Gap:           s.frame.cost * gap,
		Residual:      s.Residual() / size,
		Size:          linalg.MaxAbs(v.x) / v.tau,
		Tau:           v.tau / size,
		Infeasibility: math.Inf(1),
		Unboundedness: math.Inf(1),
	}
	// A certificate has κ > 0 and τ = 0, so none is near while τ is the greater.
	if v.tau > v.kappa {
		return p
	}
	if gain := -linalg.Dot(s.B, v.z); gain > 0 {
		clear(s.p)
		s.A.AddTransposeTimes(s.p, 1, v.z)
		p.Infeasibility = linalg.MaxAbs(s.p) / gain
	}
	if gain := -linalg.Dot(s.C, v.x); gain > 0 {
		copy(s.q, v.s)
		s.A.AddTimes(s.q, 1, v.x)
		p.Unboundedness = max(linalg.MaxAbs(s.q), linalg.MaxAbs(s.px)) / gain
	}
	return p
}

// RelativeGap returns the gap beside the objective's coefficients, in the solver's units.
func (s *Solver) RelativeGap() float64 {
	costs := max(linalg.MaxAbs(s.C), linalg.MaxAbs(s.P.Value))
	if costs == 0 {
		return 0
	}
	return s.Progress().Gap / s.frame.cost / costs
}
