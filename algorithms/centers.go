package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var centersMethod = &Method{
	Name:    "centers",
	Section: "§3.3",
	Summary: "cuts the set at a level of the objective, steps to the centre of what is left, and lowers the level",
	Needs:   "an interior point; a ball is added to an unbounded set",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "lambda", Default: "0.136", Meaning: "how far from the centre a fall in the level may leave the iterate",
			Legal: "up to 0.26", accepted: between(0, 0.32)},
		{Name: "weight", Default: auto, Meaning: "z, how many constraints the level counts as; the default is 3ϑ",
			Legal: "1 or more", accepted: interval{1, 1e6, true}},
		barrierParameter,
	},
	run: centers,
}

var (
	claimCentersBefore = claim("thm-3.3.1", "λ before the step ≤ λ₀")
	claimCentersAfter  = claim("thm-3.3.1", "λ after the step ≤ λ₀′")
	claimCentersError  = claim("thm-3.3.1", "error ≤ (Ω − 1)·(level − f)").hindsight()
	claimLevelRate     = claim("lemma-3.3.2", "next level − f* ≤ (level − f*)·exp(−ν)").hindsight()
	claimCentersRate   = claim("lemma-3.3.2", "error ≤ (first level − f*)·exp(−ν·steps)").hindsight()
)

// centers is the method of centers of §3.3. For F_t = F − z·ln(t − f),
//
//	x ← x − (F_t″)⁻¹F_t′,   t ← f(x) + exp(−η)·(t − f(x)).
//
// It keeps room = t − f(x) in place of t, which would lose its digits.
func centers(r *runner) *Outcome {
	lambda := r.Config.number("lambda")
	p, end := r.setUp(needs{})
	if end != nil {
		return end
	}
	if p, end = r.preliminary(p, bookLambda*min(1, lambda/0.136), lambda/2); end != nil {
		return end
	}
	cut := newLevelCut(r, p, lambda)
	if cut.firstRoom == 0 {
		return r.atRest(p)
	}
	for room := cut.firstRoom; ; room *= cut.shrink {
		from, before := p, cut.newton(p, room)
		if p = r.move(p, linalg.Along(p.u, 1, before.e)); p == nil || before.noise > lambda/2 {
			return r.exhausted()
		}
		room -= p.form.rise(from.u, p.u)
		r.spend(cut.stage, 1)
		if end := r.record(cut.step(r, p, room, before)); end != nil {
			return end
		}
		if r.meets((cut.omega-1)*room) && r.reached() {
			return r.optimal()
		}
	}
}

// levelCut holds the constants of the method and makes its records.
type levelCut struct {
	stage                             *Stage
	lambda, weight, omega, shrink, nu float64
	firstRoom                         float64
	// height is the first level above the optimal value, if that is known.
	height float64
	steps  int
	floor  floor
}

func newLevelCut(r *runner, p *local, lambda float64) *levelCut {
	f, outer := p.form, lambda*0.14/0.136
	z, w := r.Config.number("weight", 3*f.theta), omega(outer)
	c := &levelCut{lambda: lambda, weight: z, firstRoom: z / p.firstWeight(lambda)}
	c.omega = 1 + (outer/(1-w)*(1+3*(f.theta+z)+w/(1-w))+f.theta)/z
	c.shrink = math.Exp(-(lambda - squared(lambda)) / c.omega / (math.Sqrt(z) + lambda))
	c.nu = math.Log(c.omega / (c.omega - 1 + c.shrink))
	c.stage = newStage(f, "main", "thm-3.3.1")
	c.stage.assume(outer < lambdaStar, sentence("λ₀ = %s < κ′ = %s < 2 − √3", lambda, outer))
	c.stage.Constants = append(c.stage.Constants, Constant{"z", z}, Constant{"Ω", c.omega}, Constant{"ν", c.nu})
	c.stage.Thresholds = []Constant{{"λ₀", lambda}, {"λ₀′", squared(lambda)}}
	if known := r.hindsight(f); known != nil && !c.stage.Outside {
		c.height = c.firstRoom + f.rise(known.optimum.u, p.u)
		c.stage.Guaranteed = some(1 + max(0, math.Ceil(math.Log((c.omega-1)*c.height/r.Tolerance)/c.nu)))
	}
	return c
}

// newton is the Newton step of F − z·ln(t − f).
func (c *levelCut) newton(p *local, room float64) direction {
	slope, pull := p.form.slope(p.u), c.weight/room
	metric, _ := linalg.NewMetric(p.metric.Root(), linalg.FromRows(linalg.Scaled(math.Sqrt(c.weight)/room, slope)), linalg.ScaledMatrix(math.Sqrt(pull), p.form.l))
	n := p.newtonIn(metric, linalg.Scaled(pull, slope))
	n.noise += pull * p.objectiveNoise()
	return n
}

func (c *levelCut) step(r *runner, p *local, room float64, before direction) *Step {
	c.steps++
	f, now := p.form, c.newton(p, room)
	level := f.objective(p.u) + room
	step := r.step(c.stage, p)
	step.Before, step.Decrement, step.T, step.Length = some(before.lambda), some(now.lambda), some(level), some(1)
	l := step.ledger(before.noise+now.noise).assuming(!c.stage.Outside, "κ′ < 2 − √3")
	l.check(claimCentersBefore, before.lambda, c.lambda)
	l.check(claimCentersAfter, now.lambda, squared(c.lambda))
	step.GapBound = some((c.omega - 1) * room)
	r.checkError(l, claimCentersError, p, step.GapBound.Float())
	if known := r.hindsight(f); known != nil && c.height > 0 {
		mistake := f.rise(known.optimum.u, p.u)
		l.within(known.gap+p.objectiveNoise()).check(claimLevelRate, mistake+c.shrink*room, (mistake+room)*math.Exp(-c.nu))
		r.checkError(l, claimCentersRate, p, c.height*math.Exp(-c.nu*float64(c.steps)))
	}
	t := c.weight / room
	r.certify(step, p, c.floor.offer(p, p.gap(t, p.newton(t))))
	step.describe = func(s *scenery, p *local) {
		shown := f.plane.problem.Objective.inUserSense(level)
		s.say("The level is now %s. One Newton step went to the centre of the part of the set that beats it; the level will close %s%% of its lead.",
			shown, 100*(1-c.shrink))
		s.Levels = []scene.Level{{Name: "the level", Value: shown}}
		s.Direction = f.userDirection(c.newton(p, room*c.shrink).e)
		s.Ellipsoids = append(s.Ellipsoids, f.ellipsoid("with the level", "stays below it", p.u, c.newton(p, room).metric))
		s.showDual(p, t)
	}
	return step
}
