package selfdual

import (
	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Every direction solves the same Newton system. They differ in the share of the residuals
// that they remove, which gives the right sides p and q, and in the target for the products
// of slacks and prices, which gives w. The system is solved with τ held, and completeStep
// then adds the multiple of s.perTau that satisfies the equation for τ.

// termOrder says how much of (s + Δs)(z + Δz) a direction accounts for.
type termOrder bool

const (
	firstOrderTerms termOrder = false
	// secondOrderTerms takes ΔsΔz from the direction before, which is Mehrotra's correction.
	secondOrderTerms termOrder = true
)

// findAffineDirection heads for μ = 0 and no residuals. If rounding has spoilt the
// factors, it makes them again with larger pivots, and keeps those for later steps.
func (s *Solver) findAffineDirection() {
	// Beyond stiffest, refinement can no longer make up for the change in the pivots.
	const growth, stiffest = 4, 1e-12
	s.solveAffine()
	for s.hasBrokenDown() && s.ldl.Stiffening <= stiffest {
		s.ldl.Stiffening *= growth
		s.has.factors = false
		if err := s.factorize(); err != nil {
			break
		}
		s.solveAffine()
	}
	s.passDirectionToCones()
}

// hasBrokenDown reports whether rounding made the matrix indefinite, to the point where
// the solves leave more than the residual that they are to remove.
func (s *Solver) hasBrokenDown() bool { return s.indefinite && !(s.unsolved <= s.Residual()) }

// findCombinedDirection heads for σμ, with the second-order terms of the affine direction.
func (s *Solver) findCombinedDirection(sigma, mu float64) {
	target := sigma * mu
	s.aimProducts(target, secondOrderTerms)
	tauKappaChange := target - s.now.tau*s.now.kappa - s.step.tau*s.step.kappa
	s.solveStep(1-sigma, tauKappaChange)
	s.passDirectionToCones()
}

// findCentringDirection heads for the central path at μ, and keeps the residuals.
func (s *Solver) findCentringDirection(mu float64) {
	s.aimProducts(mu, firstOrderTerms)
	s.solveStep(0, mu-s.now.tau*s.now.kappa)
	s.passDirectionToCones()
}

func (s *Solver) passDirectionToCones() {
	for _, b := range s.blocks {
		b.setDirection(b.Part(s.step.s), b.Part(s.step.z))
	}
}

// aimResiduals sets s.p and s.q, so that a share of the residuals is removed.
func (s *Solver) aimResiduals(share float64) {
	floats.ScaleTo(s.p, -share, s.rx)
	floats.ScaleTo(s.q, -share, s.rz)
}

// aimProducts sets s.w, so that the products of slacks and prices head for a target.
func (s *Solver) aimProducts(target float64, terms termOrder) {
	v, d := s.now, s.step
	for i := s.Equalities; i < s.LinearRows(); i++ {
		change := target - v.s[i]*v.z[i]
		if terms == secondOrderTerms {
			change -= d.s[i] * d.z[i]
		}
		s.w[i] = change / v.s[i]
	}
	for _, b := range s.blocks {
		b.aim(b.Part(s.w), target, terms)
	}
}

// solveAffine sets s.step to the affine direction, and s.perTau for all the directions of this step.
func (s *Solver) solveAffine() {
	s.solveAffineWithTauHeld()
	s.solvePerTau()
	s.completeStep(1, -s.now.tau*s.now.kappa)
}

// solveAffineWithTauHeld sets Δx and Δz. No step is taken along them, so their
// refinement is saved where it takes time.
func (s *Solver) solveAffineWithTauHeld() {
	s.aimProducts(0, firstOrderTerms)
	s.aimResiduals(1)
	if s.isLargePolyhedron() {
		s.solveRoughly(s.step.x, s.step.z, s.p, s.q, s.w)
	} else {
		s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	}
}

// solvePerTau finds how x and z change with τ, beyond growing in proportion. Solving
// for the whole change, with −c and b on the right, would cancel terms of size 1/μ.
// Its p and q are those of the affine direction.
func (s *Solver) solvePerTau() {
	// The right side is w = −z − H⁻¹s, and Nesterov-Todd scaling has H⁻¹s = z.
	// No Δs is needed here, so its storage serves for w.
	w := floats.ScaleTo(s.perTau.s, -2, s.now.z)
	for _, b := range s.blocks {
		if cone, isNonsymmetric := b.scaling.(*nonsymmetric); isNonsymmetric {
			// Here H⁻¹s = μF″(s)s = −μF′(s).
			cone.aim(b.Part(w), -cone.mu, firstOrderTerms)
		}
	}
	s.solve(s.perTau.x, s.perTau.z, s.p, s.q, w)
}

// solveStep sets s.step to the direction that removes a share of the residuals, changes
// the products of slacks and prices as s.w says, and changes τκ by so much.
func (s *Solver) solveStep(share, tauKappaChange float64) {
	s.aimResiduals(share)
	s.solve(s.step.x, s.step.z, s.p, s.q, s.w)
	s.completeStep(share, tauKappaChange)
}

// completeStep adds Δτ, Δκ and Δs to the Δx and Δz that were solved for with τ held.
func (s *Solver) completeStep(share, tauKappaChange float64) {
	v, d := s.now, &s.step
	// The equation for r_τ gives growth = Δτ/τ.
	needed := share*s.rtau + tauKappaChange/v.tau + s.slopeOfGap(*d)
	perGrowth := 2*v.kappa - s.rtau - s.slopeOfGap(s.perTau)
	growth := needed / perGrowth
	d.tau = growth * v.tau
	d.kappa = tauKappaChange/v.tau - growth*v.kappa
	floats.AddScaled(d.x, growth, s.perTau.x)
	floats.AddScaled(d.z, growth, s.perTau.z)
	floats.AddScaled(d.z, growth, v.z)
	floats.AddScaled(s.q, -growth, s.rz)
	s.completeSlacks(growth)
	floats.AddScaled(d.x, growth, v.x)
}

// slopeOfGap returns the change in r_τ that the x and z of a direction make.
func (s *Solver) slopeOfGap(d variables) float64 {
	return linalg.Dot(s.C, d.x) + linalg.Dot(s.B, d.z) + 2*linalg.Dot(s.px, d.x)/s.now.tau
}

// completeSlacks sets Δs from the rest of s.step, in which x does not yet grow with τ.
func (s *Solver) completeSlacks(growth float64) {
	d := s.step
	clear(d.s[:s.Equalities])
	for i := s.Equalities; i < len(d.s); i++ {
		if i < len(s.ratio) && s.ratio[i] < 1 {
			// A slack below its price may be tiny, and would drown in the rounding error of AΔx.
			d.s[i] = s.ratio[i] * (s.w[i] - d.z[i])
		} else {
			d.s[i] = s.q[i] - s.A.RowTimes(i, d.x) + growth*s.now.s[i]
		}
	}
}
