package algorithms

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The book's choice of tolerances for the barrier method (§3.2).
const (
	bookLambda = 0.193
	bookCentre = 0.15
)

var (
	claimPreliminaryBefore = claim("prop-3.2.3", "λ before the step ≤ λ₁")
	claimPreliminaryAfter  = claim("prop-3.2.3", "λ after the step ≤ λ₁′")
	claimNearCentre        = claim("prop-3.2.3", "distance to the centre ≤ 1/3").hindsight()
	claimPreliminaryLength = claim("prop-3.2.3", "steps taken ≤ steps allowed").hindsight()
	claimTheta             = claim("def-2.3.1", "λ(F, x)² ≤ ϑ")
	claimOuterEllipsoid    = claim("prop-2.3.2", "distance to the centre ≤ 1 + 3ϑ").hindsight()
)

// preliminary walks from w to the centre (§3.2.3), along the path of
// −t·F′(w)ᵀx + F, which passes through w at t = 1. It keeps λ ≤ lambda on that
// path and stops once λ(F, x) ≤ goal.
func (r *runner) preliminary(w *local, lambda, goal float64) (*local, *Outcome) {
	f, after := w.form, squared(lambda)
	kappa := math.Exp((lambda - after) / (lambda + math.Sqrt(f.theta)))
	stage := newStage(f, "preliminary", "prop-3.2.3")
	stage.assume(true, sentence("λ₁ = %s < 2 − √3", lambda))
	stage.Constants = append(stage.Constants, Constant{"κ₁", kappa}, Constant{"λ₂", goal})
	stage.Thresholds = []Constant{{"λ₁", lambda}, {"λ₁′", after}}
	centre := r.hindsightCentre(f)
	if centre != nil {
		stage.Guaranteed = some(math.Floor(1 + math.Log(31*f.theta/(goal-after)/(1-centre.gauge(w.u)))/math.Log(kappa)))
	}
	pull := linalg.Scaled(-1, w.g)
	if end := r.record(r.startOfPath(stage.asStart(), w, goal)); end != nil {
		return nil, end
	}

	p := w
	for i := 0; p.centreDistance() > goal; i++ {
		t := math.Pow(kappa, -float64(i))
		before := p.newtonFor(t, pull)
		if p = r.move(p, linalg.Along(p.u, 1, before.e)); p == nil || before.noise > 0.1 || t < 1e-200 {
			return nil, r.exhausted()
		}
		r.spend(stage, 1)

		now, distance := p.newtonFor(t, pull), p.centreDistance()
		step := r.step(stage, p)
		step.Before, step.Decrement, step.T, step.Length = some(before.lambda), some(now.lambda), some(t), some(1)
		l := step.ledger(before.noise + now.noise)
		l.check(claimPreliminaryBefore, before.lambda, lambda)
		l.check(claimPreliminaryAfter, now.lambda, after)
		l.within(2*f.theta*p.noise).check(claimTheta, distance*distance, f.theta)
		if centre != nil && distance <= goal {
			l.check(claimNearCentre, centre.metric.Norm(linalg.Sub(p.u, centre.u)), 1.0/3)
			l.check(claimPreliminaryLength, float64(i+1), stage.Guaranteed.Float())
		}
		step.describe = func(s *scenery, p *local) {
			s.showStep(f.chart, p.newtonFor(t/kappa, pull), tilted(f, t/kappa, pull), "F, tilted")
			if t == 1 {
				s.say("At t = 1 the start lies exactly on an auxiliary path that ends at the centre, so this step stays put.")
			} else {
				s.say("t fell %s → %s, which moved the target towards the centre; one Newton step followed it.", t*kappa, t)
			}
			s.say("The barrier's own decrement is %s; the stage ends at %s.", distance, goal)
		}
		if end := r.record(step); end != nil {
			return nil, end
		}
	}
	return p, nil
}

// tilted returns t·pullᵀx + F.
func tilted(f *form, t float64, pull []float64) func([]float64) float64 {
	flat := *f
	flat.l = nil
	return flat.surface(t, pull)
}

func (r *runner) startOfPath(stage *Stage, w *local, goal float64) *Step {
	distance := w.centreDistance()
	step := r.step(stage, w)
	step.Decrement = some(distance)
	l := step.ledger(2 * w.form.theta * w.noise)
	l.check(claimTheta, distance*distance, w.form.theta)
	if centre := r.hindsightCentre(w.form); centre != nil {
		l.check(claimOuterEllipsoid, centre.metric.Norm(linalg.Sub(w.u, centre.u)), 1+3*w.form.theta)
	}
	step.describe = func(s *scenery, p *local) {
		r.introduce(s, p.form)
		s.Function, s.FunctionName = p.form.surface(0, p.form.c), "F"
		if distance <= goal {
			s.say("It is already near the centre (λ = %s ≤ %s), where the central path begins.", distance, goal)
		} else {
			s.say("The central path begins at the centre, so the first job is to get there: λ = %s must come down to %s.", distance, goal)
		}
	}
	return step
}

// hindsightCentre returns the minimiser of the barrier, or nil if there is none
// or the run is not checked.
func (r *runner) hindsightCentre(f *form) *local {
	if r.Unchecked {
		return nil
	}
	return f.reference().centre
}

// gauge is the Minkowski function with its pole here: 0 at p, 1 on the boundary.
func (p *local) gauge(v []float64) float64 {
	d := linalg.Sub(v, p.u)
	return bisect(1, 0, func(share float64) bool {
		return barriers.Inside(p.form.barrier, p.form.slack(linalg.Along(p.u, 1/share, d)))
	})
}

// firstWeight is the largest t that surely keeps λ(F_t, u) within lambda (3.2.26).
func (p *local) firstWeight(lambda float64) float64 {
	return (lambda - p.centreDistance()) / p.metric.DualNorm(p.form.slope(p.u))
}

// atRest ends a run whose objective has zero gradient at p.
func (r *runner) atRest(p *local) *Outcome {
	end := r.optimal()
	end.X = p.form.user(p.u)
	end.Objective, end.Gap = some(r.Problem.Objective.At(end.X)), some(0)
	end.Multipliers = p.form.multipliers(p.u, make([]float64, len(p.s)))
	return end
}
