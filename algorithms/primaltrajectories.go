package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var primalTrajectoriesMethod = &Method{
	Name:    "primal-trajectories",
	Section: "§3.5",
	Summary: "alternates a corrector, which centres on a level line, with a predictor along the steepest direction of the Dikin ellipsoid",
	Needs:   "an interior point; a ball is added to an unbounded set",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "lambda", Default: "0.266", Meaning: "λ₁, the decrement allowed before a corrector", Legal: "below 2 − √3", accepted: between(0, 0.36)},
		{Name: "stride", Default: "0.096", Meaning: "λ₂, the local length of a predictor", Legal: "small enough for (3.5.4)", accepted: between(0, 1)},
		barrierParameter,
	},
	run: primalTrajectories,
}

var (
	claimCorrectorBefore = claim("prop-3.5.1", "λ before the corrector ≤ λ₁")
	claimCorrectorAfter  = claim("prop-3.5.1", "λ after the corrector ≤ (λ₁/(1−λ₁))²")
	claimSlopeGrowth     = claim("prop-3.5.1", "Ω ≤ √ϑ·(relative rise in the slope)").derived()
	claimErrorBySlope    = claim("prop-3.5.1", "error ≤ ϑ/slope").hindsight()
	claimTrajectoryRate  = claim("prop-3.5.1", "error/first error ≤ (ϑ/γ)/(1 + Ω/√ϑ)^steps").hindsight().derived()
)

// primalTrajectories is the primal parallel trajectories method of §3.5:
//
//	corrector:  x ← x + the Newton step of F that keeps cᵀx
//	predictor:  x ← x − λ₂·H⁻¹c/√(cᵀH⁻¹c)
func primalTrajectories(r *runner) *Outcome {
	p, end := r.setUp(needs{linear: true})
	if end != nil {
		return end
	}
	if p, end = r.centre(p); end != nil {
		return end
	}
	path := newTrajectory(r, p)
	if p = r.move(p, p.downhill(firstRadius(path.lambda))); p == nil {
		return r.exhausted()
	}
	if end := r.record(path.kick(r, p)); end != nil {
		return end
	}
	for {
		from := p
		before, _ := p.onLevel()
		corrected := r.move(p, linalg.Along(p.u, 1, before.e))
		if corrected == nil && before.lambda >= 1 {
			return r.leave(r.stepAt(path.stage, p.form.user(linalg.Along(p.u, 1, before.e))), "the corrector overshot the boundary; shorten the stride")
		} else if corrected == nil || before.noise > 0.05 {
			return r.exhausted()
		}
		if p = r.move(corrected, corrected.downhill(path.stride)); p == nil {
			return r.exhausted()
		}
		r.spend(path.stage, 2)
		if end := r.record(path.step(r, from, corrected, p, before)); end != nil {
			return end
		}
		if r.meets(r.last.GapBound.Float()) && r.reached() {
			return r.optimal()
		}
	}
}

// downhill returns the best point within a local distance.
func (p *local) downhill(radius float64) []float64 {
	return linalg.Along(p.u, -radius/p.metric.DualNorm(p.form.c), p.metric.Solve(p.form.c))
}

// onLevel is the Newton step of F that keeps the objective. On the central path,
// slope is the weight t.
func (p *local) onLevel() (n direction, slope float64) {
	n, along := restricted(p.metric, p.g, p.form.c)
	n.noise = p.noise*(1+n.lambda) + 4*p.form.roundingOf(p.metric, p.g)
	return n, -along
}

// trajectory holds the constants of the method and makes its records.
type trajectory struct {
	stage          *Stage
	centre         *local
	lambda, stride float64
	// growth is Ω and head is γ. The book's values for them do not follow from its
	// proof, and its Ω is too large for some problems.
	growth, head float64
	slope        float64
	steps        int
	floor        floor
}

func newTrajectory(r *runner, centre *local) *trajectory {
	f, lambda, stride := centre.form, r.Config.number("lambda"), r.Config.number("stride")
	integral := func(r float64) float64 { return (1 - math.Pow(1-3*r, 5.0/3)) / 5 }
	t := &trajectory{centre: centre, lambda: lambda, stride: stride, growth: integral(stride * (1 - omega(squared(lambda)))), head: integral(firstRadius(lambda))}
	t.stage = newStage(f, "main", "prop-3.5.1")
	t.stage.assume(lambda < lambdaStar, sentence("λ₁ = %s < 2 − √3", lambda))
	reach, allowed := squared(lambda)+stride/(1-stride), lambda*(1-stride)
	t.stage.assume(reach <= allowed, atMost("λ after both moves", reach, allowed))
	t.stage.Constants = append(t.stage.Constants, Constant{"λ₂", stride})
	t.stage.Thresholds = []Constant{{"λ₁", lambda}}
	if known := r.hindsight(f); known != nil && !t.stage.Outside {
		t.stage.Constants = append(t.stage.Constants, Constant{"Ω", t.growth})
		first := f.rise(known.optimum.u, centre.u)
		t.stage.Guaranteed = some(max(1, math.Ceil(math.Log(f.theta/t.head*first/r.Tolerance)/math.Log1p(t.growth/math.Sqrt(f.theta)))))
	}
	return t
}

// exactSlope is that of the point of the central path with p's objective.
func exactSlope(p *local) float64 {
	for range 8 {
		n, slope := p.onLevel()
		if n.lambda <= 1e-9+n.noise {
			return slope
		} else if p = p.form.at(linalg.Along(p.u, 1, n.e)); p == nil {
			break
		}
	}
	return math.NaN()
}

func (t *trajectory) kick(r *runner, p *local) *Step {
	stage := *t.stage
	stage.Phase, stage.setUp, stage.Guaranteed = "preliminary", true, Number{}
	r.spend(&stage, 1)
	step := r.step(&stage, p)
	t.slope = exactSlope(p)
	step.describe = func(s *scenery, _ *local) {
		s.say("A first predictor leaves the centre, by the local length %s, in the direction that gains the most.", firstRadius(t.lambda))
	}
	return step
}

func (t *trajectory) step(r *runner, from, corrected, p *local, before direction) *Step {
	t.steps++
	f := p.form
	after, estimate := corrected.onLevel()
	_, weight := p.onLevel()
	step := r.step(t.stage, p)
	step.Before, step.Decrement, step.T, step.Length = some(before.lambda), some(after.lambda), some(weight), some(t.stride)
	if w := omega(after.lambda); estimate > 0 {
		step.GapBound = some((f.theta + math.Sqrt(f.theta)*w/(1-w)) / estimate)
	}
	l := step.ledger(before.noise+after.noise).assuming(!t.stage.Outside, "λ₁ and λ₂ within (3.5.4)")
	l.check(claimCorrectorBefore, before.lambda, t.lambda)
	l.check(claimCorrectorAfter, after.lambda, squared(t.lambda))
	if known := r.hindsight(f); known != nil {
		previous := t.slope
		t.slope = exactSlope(p)
		// A slope is missing where rounding kept the path's point from being found.
		measured := l.assuming(linalg.Finite(t.slope, previous), "the slope on the path")
		measured.within(8*f.theta*(l.noise+1e-9)).check(claimSlopeGrowth, t.growth, math.Sqrt(f.theta)*(t.slope/previous-1))
		r.checkError(l, claimErrorBySlope, p, f.theta/t.slope*(1+l.noise))
		first := f.rise(known.optimum.u, t.centre.u)
		l.within(known.gap/first).check(claimTrajectoryRate, f.rise(known.optimum.u, p.u)/first,
			f.theta/t.head*math.Pow(1+t.growth/math.Sqrt(f.theta), -float64(t.steps)))
	}
	r.certify(step, p, t.floor.offer(p, p.gap(weight, p.newton(weight))))
	a, b, was, is := from.u, corrected.u, before.lambda, after.lambda
	step.describe = func(s *scenery, p *local) {
		s.say("The corrector slid along the level line, taking λ from %s to %s. The predictor then went %s of the way to the ellipsoid's best point.",
			was, is, t.stride)
		s.Legs = []scene.Leg{{Label: "corrector", Points: [][]float64{f.user(a), f.user(b)}}, {Label: "predictor", Points: [][]float64{f.user(b), f.user(p.u)}}}
		s.Marks = []scene.Mark{{Label: "ellipse's best point", X: f.user(p.downhill(1))}}
		s.showDual(p, weight)
	}
	return step
}
