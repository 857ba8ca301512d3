package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/linalg"
)

// stepFraction is how much of the way to the boundary a step goes.
const stepFraction = 0.99

// exactUpTo is the count of rows up to which solving to the last digit costs nothing.
const exactUpTo = 60

// variables are an iterate of the embedding, or a direction in it.
type variables struct {
	x, s, z    []float64
	tau, kappa float64
}

func newVariables(n, m int) variables {
	return variables{x: make([]float64, n), s: make([]float64, m), z: make([]float64, m)}
}

// moveFrom sets v = from + αd.
func (v *variables) moveFrom(from variables, alpha float64, d variables) {
	floats.AddScaledTo(v.x, from.x, alpha, d.x)
	floats.AddScaledTo(v.s, from.s, alpha, d.s)
	floats.AddScaledTo(v.z, from.z, alpha, d.z)
	v.tau, v.kappa = from.tau+alpha*d.tau, from.kappa+alpha*d.kappa
}

// Solver drives the residuals
//
//	r_x = Px + Aᵀz + cτ,   r_z = Ax + s − bτ,   r_τ = cᵀx + bᵀz + κ + xᵀPx/τ
//
// and μ = (sᵀz + τκ)/(ϑ + 1) to zero together. Then x/τ is optimal, or τ = 0
// and z or x proves that there is no optimum.
type Solver struct {
	*system
	original *Problem
	units    units
	theta    float64
	// largest is the size of the largest datum.
	largest float64

	now, next, step variables
	perTau          variables // the change in x and z per unit of Δτ
	rx, rz, px      []float64
	rtau            float64
	p, q, w, zero   []float64
	judge           judge
}

// Move describes one step.
type Move struct {
	// Predicted is the step length that the predictor alone would allow.
	Predicted float64
	// Sigma is the share of μ that the corrector aims at, and Alpha its length.
	Sigma, Alpha float64
	// Aim is where the predictor alone would have led.
	Aim []float64
	// ResidualError and GapError estimate what rounding adds to the residual and to μ.
	ResidualError, GapError float64
}

func newSolver(original, scaled *Problem, u units) *Solver {
	n, m := len(scaled.C), len(scaled.B)
	s := &Solver{
		system: newSystem(scaled), original: original, units: u, theta: float64(scaled.HalfSpaces),
		now: newVariables(n, m), next: newVariables(n, m), step: newVariables(n, m), perTau: newVariables(n, m),
		rx: make([]float64, n), px: make([]float64, n), p: make([]float64, n),
		rz: make([]float64, m), q: make([]float64, m), w: make([]float64, m), zero: make([]float64, m),
		judge: newJudge(original), largest: max(1, linalg.MaxAbs(scaled.A.Value), linalg.MaxAbs(scaled.P.Value), linalg.MaxAbs(scaled.B), linalg.MaxAbs(scaled.C)),
	}
	for _, k := range scaled.Cones {
		s.theta += k.Theta()
	}
	return s
}

func (s *Solver) muOf(v variables) float64 {
	return (linalg.Dot(v.s, v.z) + v.tau*v.kappa) / (s.theta + 1)
}

// Mu returns the mean complementarity μ.
func (s *Solver) Mu() float64 { return s.muOf(s.now) }

// Residual returns the length of (r_x, r_z).
func (s *Solver) Residual() float64 { return math.Hypot(length(s.rx), length(s.rz)) }

// Tau returns τ and κ.
func (s *Solver) Tau() (tau, kappa float64) { return s.now.tau, s.now.kappa }

// Symmetric reports whether every cone has Nesterov-Todd scaling.
func (s *Solver) Symmetric() bool {
	for _, b := range s.blocks {
		if _, is := b.scaling.(*nonsymmetric); is {
			return false
		}
	}
	return true
}

func (s *Solver) updateResiduals() {
	v := s.now
	clear(s.px)
	s.P.AddTimes(s.px, 1, v.x)
	floats.AddScaledTo(s.rx, s.px, v.tau, s.C)
	s.A.AddTransposeTimes(s.rx, 1, v.z)
	floats.AddScaledTo(s.rz, v.s, -v.tau, s.B)
	s.A.AddTimes(s.rz, 1, v.x)
	s.rtau = linalg.Dot(s.C, v.x) + linalg.Dot(s.B, v.z) + v.kappa + linalg.Dot(v.x, s.px)/v.tau
}

// Step takes one predictor-corrector step, and reports false if rounding has
// made that impossible.
func (s *Solver) Step() (Move, bool) {
	if !s.factorize(s.now.s, s.now.z, s.Mu()) {
		return Move{}, false
	}
	if len(s.B) > exactUpTo {
		s.harmless = min(1e-4*min(s.Residual(), s.Mu()), 1e-8)
	}
	floats.ScaleTo(s.p, -1, s.C)
	s.solve(s.perTau.x, s.perTau.z, s.p, s.B, s.zero)

	move := Move{Predicted: min(1, s.direction(0, false))}
	reach := stepFraction * move.Predicted
	move.Aim = linalg.Along(s.now.x, reach, s.step.x)
	floats.Scale(s.units.primal/(s.now.tau+reach*s.step.tau), move.Aim)
	floats.Mul(move.Aim, s.units.column)
	move.Sigma = math.Pow(1-move.Predicted, 3)
	move.Alpha = s.keptNearPath(min(1, stepFraction*s.direction(move.Sigma, true)))
	if move.Alpha < 0.1 && !s.Symmetric() {
		move.Sigma = 1
		move.Alpha = s.keptNearPath(min(1, stepFraction*s.direction(1, false)))
	}
	if !(move.Alpha > 1e-8) || !linalg.Finite(s.muOf(s.next), linalg.MaxAbs(s.next.x)) {
		return move, false
	}
	s.now, s.next = s.next, s.now
	s.updateResiduals()
	size := 1 + length(s.now.x) + length(s.now.z) + length(s.now.s)
	move.ResidualError = (s.unsolved*(1+math.Abs(s.step.tau)) + linalg.Epsilon*size*s.largest) * 4 * math.Sqrt(float64(len(s.B)+len(s.C)))
	move.GapError = move.ResidualError * size / (s.theta + 1)
	if s.blocks != nil {
		// A cone's H⁻¹ has entries of size 1/μ, which cancel in H⁻¹Δs.
		move.GapError += linalg.Epsilon * size * length(s.step.s) / s.muOf(s.next) / (s.theta + 1)
	}
	return move, true
}

// direction sets s.step to the Newton direction towards σμ and returns the
// longest step along it. With correct it adds the second-order terms of the
// direction that s.step held before.
func (s *Solver) direction(sigma float64, correct bool) float64 {
	v, d, target := s.now, &s.step, sigma*s.Mu()
	excess := func(u, v, du, dv float64) float64 {
		if correct {
			return target - u*v - du*dv
		}
		return target - u*v
	}
	for i := s.Equalities; i < s.linearRows(); i++ {
		s.w[i] = excess(v.s[i], v.z[i], d.s[i], d.z[i]) / v.s[i]
	}
	for _, b := range s.blocks {
		b.aim(b.part(s.w), target, correct)
	}
	dKappa := excess(v.tau, v.kappa, d.tau, d.kappa)
	floats.ScaleTo(s.p, sigma-1, s.rx)
	floats.ScaleTo(s.q, sigma-1, s.rz)
	s.solve(d.x, d.z, s.p, s.q, s.w)

	slope := func(d variables) float64 {
		return linalg.Dot(s.C, d.x) + linalg.Dot(s.B, d.z) + 2*linalg.Dot(s.px, d.x)/v.tau
	}
	d.tau = ((1-sigma)*s.rtau + dKappa/v.tau + slope(*d)) /
		(v.kappa/v.tau + linalg.Dot(v.x, s.px)/v.tau/v.tau - slope(s.perTau))
	d.kappa = (dKappa - v.kappa*d.tau) / v.tau
	floats.AddScaled(d.x, d.tau, s.perTau.x)
	floats.AddScaled(d.z, d.tau, s.perTau.z)
	floats.AddScaledTo(d.s, s.q, d.tau, s.B)
	s.A.AddTimes(d.s, -1, d.x)
	clear(d.s[:s.Equalities])
	for i := s.Equalities; i < s.linearRows(); i++ {
		// A tiny slack would drown in the rounding error of AΔx.
		if s.ratio[i] < 1 {
			d.s[i] = s.ratio[i] * (s.w[i] - d.z[i])
		}
	}
	return s.reach()
}

func (s *Solver) reach() float64 {
	v, d := s.now, s.step
	rate := min(d.tau/v.tau, d.kappa/v.kappa)
	for i := s.Equalities; i < s.linearRows(); i++ {
		rate = min(rate, d.s[i]/v.s[i], d.z[i]/v.z[i])
	}
	longest := stepTo(rate)
	for _, b := range s.blocks {
		longest = min(longest, b.reach(b.part(d.s), b.part(d.z)))
	}
	return longest
}

// keptNearPath sets s.next, shortening the step until every cone without
// Nesterov-Todd scaling is near the central path there.
func (s *Solver) keptNearPath(alpha float64) float64 {
	for ; alpha > 1e-8; alpha *= 0.8 {
		s.next.moveFrom(s.now, alpha, s.step)
		near, mu := true, s.muOf(s.next)
		for _, b := range s.blocks {
			if cone, is := b.scaling.(*nonsymmetric); is && near {
				near = cone.nearPath(b.part(s.next.s), b.part(s.next.z), mu)
			}
		}
		if near {
			break
		}
	}
	return alpha
}
