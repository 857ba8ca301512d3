package algorithms

import (
	"math"
	"slices"
	"sync"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var (
	claimShapeFits     = claim("prop-6.5.1", "λ in the shape alone ≤ 0.07")
	claimTiltSize      = claim("prop-6.5.1", "‖φ‖ ≤ 0.07 + √(2n + 2m)").derived()
	claimSlideBefore   = claim("prop-6.5.3", "λ before the step ≤ 0.1")
	claimSlideAfter    = claim("prop-6.5.3", "λ after the step ≤ 0.013")
	claimSlideNext     = claim("prop-6.5.3", "λ at the next t ≤ 0.07")
	claimInflateBefore = claim("prop-6.5.4", "λ before the step ≤ 0.1")
	claimInflateAfter  = claim("prop-6.5.4", "λ after the step ≤ 0.013")
	claimVolume        = claim("prop-6.5.4", "ln(best volume/volume) ≤ 2ϑ/t").hindsight().derived()
)

// inscribedLog holds the constants of the method and makes its records.
type inscribedLog struct {
	r                         *runner
	start                     *local
	shaping, sliding, growing *Stage
	theta                     float64
	slideRate, growthRate     float64
	// best is the largest ellipsoid, or nil.
	best func() *inscribed
	// opening holds the checks of the first shape, until a step takes them.
	opening Step
}

func (r *runner) inscribedStart() (*inscribedLog, *Outcome) {
	original, polytope := r.Problem, *r.Problem
	polytope.Objective, polytope.Operator = Objective{}, nil
	polytope.Auxiliaries = nil
	if slices.ContainsFunc(polytope.Constraints, func(c Constraint) bool { return c.Linear == nil }) {
		return nil, ending(NotApplicable, "inscribed-ellipsoid needs linear constraints")
	}
	r.Problem = &polytope
	p, end := r.setUp(needs{anyObjective: true, ownUnits: true, noBall: "the set is unbounded, so no ellipsoid is the largest"})
	if r.Problem = original; end != nil && end.Status != Optimal && end.Status != NotApplicable {
		return nil, end
	} else if end != nil || p.form.dim() > largestInscribed || p.form.dim() < len(original.Variables)-len(p.form.plane.rows) {
		return nil, ending(NotApplicable, "inscribed-ellipsoid needs a bounded set with an interior, in up to 10 dimensions")
	}
	n, m, speed := float64(len(p.u)), float64(len(p.s)), r.Config.number("speed")
	log := &inscribedLog{r: r, start: p, theta: n + 2*m}
	log.slideRate, log.growthRate = speed*0.05/(1+math.Sqrt(2*n+2*m)), speed*0.05/(1+2*math.Sqrt(log.theta))
	log.best = sync.OnceValue(log.findBest)
	survey := sync.OnceValue(func() *scene.Landmarks {
		if best := log.best(); best != nil {
			return &scene.Landmarks{Goal: p.form.user(best.u)}
		}
		return &scene.Landmarks{}
	})
	stage := func(phase, theorem string, theta float64, threshold float64) *Stage {
		s := &Stage{
			Phase: phase, Theorem: theorem, Aim: "the largest inscribed ellipsoid", setUp: phase != "main", survey: survey,
			Constants: []Constant{{"ϑ", theta}}, Thresholds: []Constant{{sentence("%s", threshold), threshold}},
		}
		s.assume(speed <= 1, sentence("speed = %s ≤ 1, the book's rate", speed))
		return s
	}
	log.shaping, log.sliding, log.growing = stage("shape", "prop-6.5.1", 2*n+2*m, 0.01),
		stage("preliminary", "prop-6.5.3", 2*n+2*m, 0.1), stage("main", "prop-6.5.4", log.theta, 0.1)
	if speed <= 1 {
		log.growing.Guaranteed = some(1 + math.Ceil(math.Log(2*log.theta/r.Tolerance)/log.growthRate))
	}
	return log, nil
}

// findBest takes damped steps at weights that rise fast.
func (log *inscribedLog) findBest() *inscribed {
	e := inscribed{log.start.form, linalg.ScaledMatrix(0.5, log.start.metric.Axes()), log.start.u}
	for weight, steps := 2.0, 0; weight < bestWeight; steps++ {
		p := e.expansion(weight)
		if p == nil || steps > 3000 || log.r.ctx.Err() != nil {
			return nil
		}
		n := p.newton(0)
		if e = e.moved(p.damped(n)); n.lambda < 0.2 {
			weight *= 3
		}
	}
	return &e
}

const bestWeight = 1e11

// tilt returns the φ of (6.5.19), which makes the first shape almost a point of a
// path to the centre. It involves u only.
func (log *inscribedLog) tilt(p *local) []float64 {
	y, packed := p.metric.Whiten(p.g), len(p.u)-len(log.start.u)
	l := log.opening.ledger(p.noise)
	l.check(claimShapeFits, linalg.Norm(y[:packed]), 0.07)
	l.check(claimTiltSize, linalg.Norm(y[packed:]), 0.07+math.Sqrt(p.form.theta))
	clear(y[:packed])
	return linalg.Scaled(-1, linalg.TransposeTimes(p.metric.Root(), y))
}

func (log *inscribedLog) newStep(stage *Stage, e inscribed, say func(*scenery)) *Step {
	step := &Step{Stage: stage, X: e.polytope.user(e.u), Potential: some(-math.Log(e.volume()))}
	step.describe = func(s *scenery, _ *local) {
		say(s)
		s.say("Its volume is %s unit balls.", e.volume())
		s.Ellipsoids = []scene.Ellipsoid{{Label: "ellipse", Promise: "the iterate itself", Centre: step.X, Row: func(i int) []float64 {
			return linalg.TransposeTimes(e.frame, e.polytope.row(i, len(e.u)))
		}}}
		if len(e.u) == 2 {
			s.Panels = []figure.Figure{e.inOwnFrame()}
		}
	}
	return step
}

func (log *inscribedLog) shapeStep(stage *Stage, e inscribed, p *local) *Step {
	lambda := p.centreDistance()
	step := log.newStep(stage, e, func(s *scenery) {
		s.say("The centre stays put while Newton steps fit the shape; λ = %s must come down to 0.01.", lambda)
	})
	step.Decrement = some(lambda)
	return step
}

// advance takes and records a full step. pull is nil in the main stage.
func (log *inscribedLog) advance(stage *Stage, e inscribed, p *local, t float64, pull []float64, n direction) (inscribed, *Outcome) {
	r, to := log.r, linalg.Along(p.u, 1, n.e)
	r.spend(stage, 1)
	next := r.move(p, to)
	if next == nil {
		return e, r.leave(&Step{Stage: stage, X: e.polytope.user(e.moved(to).u)}, "the full Newton step pushed the ellipsoid out of the set; lower speed")
	}
	e, before, after, sentence := e.moved(next.u), claimInflateBefore, claimInflateAfter,
		"The volume's weight is t = %s. One Newton step inflated the ellipsoid, and became part of the frame."
	if pull != nil {
		before, after, sentence = claimSlideBefore, claimSlideAfter, "The tilt is down to t = %s, and the ellipsoid slides towards the middle."
	} else {
		pull = p.form.c
	}
	now := next.newtonFor(t, pull)
	step := log.newStep(stage, e, func(s *scenery) { s.say(sentence, t) })
	step.Before, step.Decrement, step.T, step.Length = some(n.lambda), some(now.lambda), some(t), some(1)
	l := step.ledger(n.noise+now.noise).assuming(!stage.Outside, "the book's rate")
	l.check(before, n.lambda, 0.1)
	l.check(after, now.lambda, 0.013)
	if stage == log.sliding {
		l.check(claimSlideNext, next.newtonFor(t*math.Exp(-log.slideRate), pull).lambda, 0.07)
	} else if now.lambda <= 0.25 {
		step.Gap = some(2 * log.theta / t)
		if !r.Unchecked && log.best() != nil {
			step.ledger(6*log.theta/bestWeight).check(claimVolume, math.Log(log.best().volume()/e.volume()), step.Gap.Float())
		}
	}
	step.Checks, log.opening.Checks = append(step.Checks, log.opening.Checks...), nil
	return e, r.record(step)
}

// inOwnFrame draws Λ⁻¹(K − u), where the ellipse is the unit circle.
func (e inscribed) inOwnFrame() figure.Figure {
	corners := polygonCorners(&form{a: linalg.Product(e.polytope.a, e.frame), b: e.polytope.slack(e.u)})
	circle := figure.Oval(figure.Point{}, figure.Point{X: 1}, figure.Point{Y: 1})
	box := figure.Around(slices.Concat(corners, circle)...)
	f := figure.Figure{Title: "In the frame Λ", Window: box.Scaled(box.Centre(), 1.1)}
	f.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: corners}, figure.Shape{Ink: figure.Boundary, Points: figure.Closed(corners)},
		figure.Shape{Ink: figure.Ellipse, Points: circle, Legend: "ellipse: always the unit circle"})
	return f
}
