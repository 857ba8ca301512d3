package listing

import (
	"slices"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// The lines that most methods share.

// slacks adds the line for s, unless the barrier is no function of it.
func (p *page) slacks(w facts.System) {
	if p.setting.Replaced {
		return
	}
	purpose := "The slacks say how far x is from each constraint."
	if !p.setting.Linear {
		purpose = "The slacks are the numbers that the barrier is a function of."
	}
	p.do("s ← b − A·x", purpose).point("x", w.Point).vector("s", w.Slack)
}

// at adds the point to a line that is the first to use it, for want of a line for s.
func (l line) at(w facts.System) line {
	if !l.page.setting.Replaced {
		return l
	}
	return l.point("x", w.Point)
}

// hessian adds a line for H, which brings the Dikin ellipsoid.
func (p *page) hessian(formula string, w facts.System) line {
	return p.do("H ← "+formula, "The Hessian measures steps: those of length at most 1 fill the ellipsoid.").
		system("H", w).
		ellipsoid(w.Ellipsoid, explain.DikinLabel, explain.StaysInside)
}

// solve adds the line for the Newton step.
func (p *page) solve(w facts.System) line {
	return p.do("solve H·d = −g", "Newton's step d goes to the minimum of the quadratic model.").direction(w)
}

// direction adds d with its arrow.
func (l line) direction(w facts.System) line {
	return l.vector("d", w.Direction).shows(func(s *explain.Scene) {
		s.Direction, s.ModelRadius = w.Newton.Direction, w.Newton.ModelRadius
	})
}

func (p *page) decrement(w facts.System) {
	p.do("λ ← √(−gᵀd)", "The decrement is the length of d, counted in radii of the ellipsoid.").
		number("λ", w.Lambda).
		reach(w)
}

// reach shows the ellipsoid of radius λ beside that of radius 1.
func (l line) reach(w facts.System) line {
	if w.Ellipsoid.Row == nil || !(w.Lambda > 0) {
		return l
	}
	row := func(i int) []float64 { return linalg.Scaled(w.Lambda, w.Ellipsoid.Row(i)) }
	reached := explain.Labelled(facts.Ellipsoid{Centre: w.Ellipsoid.Centre, Row: row}, "radius λ", "d has this length")
	return l.shows(func(s *explain.Scene) { s.Ellipsoids = append(slices.Clip(s.Ellipsoids), reached) })
}

// dampedLength adds the line for the length that is always safe.
func (p *page) dampedLength(alpha float64) {
	p.do("α ← 1/(1 + λ)", dampedPurpose).number("α", alpha)
}

const dampedPurpose = "This share of the step has a length below 1, and so stays inside the ellipsoid."

// newtonStep adds the lines from the slacks to the decrement, for a function whose gradient
// and Hessian are written as those of F after the given terms.
func (p *page) newtonStep(pull, curvature string, w facts.System) {
	p.slacks(w)
	p.newtonSystem(pull, curvature, w)
}

// newtonSystem is newtonStep without the slacks.
func (p *page) newtonSystem(pull, curvature string, w facts.System) {
	purpose := "The gradient adds the barrier's push to the pull of the weighted term, and is zero at the target."
	if pull == "" {
		purpose = "The gradient adds up the push of the constraints, and is zero at the centre."
	}
	p.do("g ← "+pull+p.barrierGradient(), purpose).at(w).vector("g", w.Gradient)
	p.hessian(curvature+p.barrierHessian(), w)
	p.solve(w)
	p.decrement(w)
}

// pathStep is newtonStep for t·f + F.
func (p *page) pathStep(w facts.System) { p.newtonStep("t·"+p.slope()+" + ", p.curvature(), w) }

// target marks the point that a system heads for. Finding it can take hundreds of steps.
func (l line) target(w facts.System) line {
	if w.Target == nil || !l.isWorked() || l.page.effort < withTargets {
		return l
	}
	return l.mark(explain.TargetLabel, w.Target())
}

// aims shows the function that a system is for, and its minimiser.
func (l line) aims(w facts.System, function string) line {
	return l.target(w).shows(func(s *explain.Scene) {
		s.Function, s.FunctionName = w.Newton.Function, function
	})
}

// fullStep adds the line that moves by d.
func (p *page) fullStep(w facts.System) line {
	return p.do("x ← x + d", "The iterate takes the whole step.").steps(w, 1)
}

// partStep adds the line that moves by the share α of d.
func (p *page) partStep(w facts.System, alpha float64) line {
	return p.do("x ← x + α·d", "The iterate takes the share α of the step.").steps(w, alpha)
}

// steps ends the step with a move by a multiple of a system's direction.
func (l line) steps(w facts.System, length float64) line {
	if l.isWorked() {
		l.page.taken = &takenSystem{w, length}
	}
	return l.point("x", linalg.Along(w.Point, length, w.Direction)).arrives()
}
