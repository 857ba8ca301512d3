package algorithms

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

var primalDualMethod = &Method{
	Name:    "primal-dual",
	Section: "§4.5",
	Summary: "lowers a potential of both points, by a primal or a dual step, whichever is sure to gain",
	Needs:   "cones, and strictly feasible primal and dual points, which the set-up finds",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "gamma", Default: "1.05", Meaning: "the weight of the gap against staying central", Legal: "such that Ω > 0", accepted: between(0, 1e6)},
		{Name: "delta", Default: "0.34", Meaning: "the decrement below which the dual point moves", Legal: "such that Ω > 0", accepted: between(0, 1)},
		stepsParameter,
	},
	Faster: "steps=large",
	run:    primalDual,
}

var (
	claimPotentialFall = claim("prop-4.5.2", "Θ ≤ fall in V")
	claimPrimalFall    = claim("prop-4.5.2", "λ − ln(1+λ) ≤ fall in V")
	claimDualFall      = claim("prop-4.5.2", "Ω ≤ fall in V")
	claimDualShift     = claim("prop-4.5.2", "|F′ᵀΔx| ≤ λ√ϑ")
	claimGapByFall     = claim("prop-4.5.1", "ln(gap/gap₀) ≤ (excess₀ − total fall)/γ√ϑ")
	claimGapByCount    = claim("thm-4.5.1", "ln(gap/gap₀) ≤ (excess₀ − Θ·steps)/γ√ϑ")
	claimExcess        = claim("prop-2.4.1", "ϑ ln ϑ − ϑ ≤ F(s) + F⁺(z) + ϑ ln sᵀz")
	claimGapIdentity   = claim("lemma-4.2.1", "|primal − dual value − sᵀz| ≤ rounding")
)

// pair is a strictly feasible primal point with a strictly feasible dual point.
type pair struct {
	*local
	z []float64
}

func (p pair) gap() float64 { return linalg.Dot(p.s, p.z) }

// potential returns F(s) + F⁺(z) + weight·ln sᵀz.
func (p pair) potential(weight float64) float64 {
	return p.value + barriers.DualValue(p.form.cone, p.z) + weight*math.Log(p.gap())
}

// primalDual is the potential reduction method of §4.5.3. With
// N = ϑ + γ√ϑ and t = N/sᵀz, it takes the Newton step of t·cᵀx + F:
//
//	λ > δ:  x ← x + Δx/(1 + λ)        λ ≤ δ:  z ← (−F′(s) + F″(s)AΔx)/t
func primalDual(r *runner) *Outcome {
	p, end := r.setUp(needsDual)
	if end != nil {
		return end
	}
	dual, end := r.dualStartAt(p)
	if end != nil {
		return end
	}
	now := pair{p, dual.z}
	descent := newDescent(r, now)
	if end := r.record(descent.start(r, now, dual)); end != nil {
		return end
	}
	for !r.reached() {
		from, t := now, descent.order/now.gap()
		n := now.newton(t)
		if n.lambda > descent.delta {
			now.local = r.move(from.local, from.damped(n))
			r.spend(descent.stage, 1)
		} else {
			now.z = now.dual(t, n)
			r.spend(descent.stage, 0)
		}
		if now.local == nil || n.noise > 0.05*(1+n.lambda) || !linalg.Finite(now.potential(descent.order)) {
			return r.exhausted()
		}
		if descent.sweep != nil {
			primal, dual := descent.sweep.directions(from, t, n)
			now = descent.sweep.improved(now, primal, dual)
			r.work.Factorisations += 2
		}
		step := descent.step(r, from, now, n)
		if end := r.record(step); end != nil {
			return end
		}
		if descent.idle > 50 {
			return descent.stall(r)
		}
	}
	return r.optimal()
}

// descent holds the constants of the method and makes its records.
type descent struct {
	stage *Stage
	// order is N, and pressure γ√ϑ.
	order, pressure, delta float64
	// dualGain is Ω and gain is Θ, the least falls of V.
	dualGain, gain            float64
	gap0, potential0, excess0 float64
	steps, idle               int
	lowest                    float64
	// sweep is nil for basic steps.
	sweep *sweep
}

func newDescent(r *runner, first pair) *descent {
	gamma, delta, theta := r.Config.number("gamma"), r.Config.number("delta"), first.form.theta
	d := &descent{delta: delta, pressure: gamma * math.Sqrt(theta), gap0: first.gap()}
	d.order = theta + d.pressure
	d.dualGain = gamma*(gamma*(1-delta)-delta)/(1+gamma) - squared(delta)/2
	d.gain = min(psi(delta), d.dualGain)
	d.potential0, d.excess0 = first.potential(d.order), first.potential(theta)-theta*math.Log(theta)+theta
	d.lowest = d.potential0
	if columns, regular := linalg.NewMetric(first.form.a); regular && r.Config.takesLargeSteps() {
		d.sweep = &sweep{d.order, columns, r.Tolerance}
	}
	d.stage = newStage(first.form, "main", "prop-4.5.2")
	d.stage.assume(d.dualGain > 0, sentence("Ω = %s > 0", d.dualGain))
	d.stage.Constants = append(d.stage.Constants, Constant{"γ", gamma}, Constant{"Θ", d.gain})
	d.stage.Thresholds = []Constant{{"δ", delta}}
	if !d.stage.Outside {
		d.stage.Guaranteed = some(max(0, math.Ceil((d.excess0+d.pressure*math.Log(d.gap0/r.Tolerance))/d.gain)))
	}
	return d
}

func (d *descent) stall(r *runner) *Outcome {
	if d.stage.Outside {
		return ending(Stalled, "the potential no longer falls: with Ω ≤ 0 a dual step need not gain; raise gamma or lower delta")
	}
	return r.exhausted()
}

// noise estimates the rounding error of the potential.
func (d *descent) noise(p pair) float64 {
	shadow, _ := p.form.cone.Shadow(p.z)
	size := 0.0
	for i, z := range p.z {
		size += math.Abs(z * shadow[i])
	}
	return 4*p.noise*(1+d.pressure) + 16*linalg.Epsilon*(size+d.order*math.Abs(math.Log(p.gap())))
}

// measure fills in what every record has.
func (d *descent) measure(step *Step, p pair) {
	t := d.order / p.gap()
	step.T, step.Decrement, step.Potential = some(t), some(p.newton(t).lambda), some(p.potential(d.order))
	if !d.stage.Outside {
		promised := d.gain * float64(d.steps)
		step.PotentialBound = some(d.potential0 - promised)
		step.GapBound = some(d.gap0 * math.Exp((d.excess0-promised)/d.pressure))
	}
}

// checkPair checks what holds for any strictly feasible pair.
func (d *descent) checkPair(r *runner, step *Step, p pair) {
	f := p.form
	step.ledger(d.noise(p)).check(claimExcess, f.theta*math.Log(f.theta)-f.theta, p.potential(f.theta))
	size := p.objectiveNoise() + linalg.Epsilon*linalg.Norm(f.b)*linalg.Norm(p.z)
	step.ledger(size).equal(claimGapIdentity, linalg.Dot(f.c, p.u)+linalg.Dot(f.b, p.z), p.gap())
	r.certify(step, p.local, some(p.gap()+p.objectiveNoise()))
}

func (d *descent) start(r *runner, p pair, dual dualStart) *Step {
	step := r.step(d.stage.asStart(), p.local)
	d.measure(step, p)
	d.checkPair(r, step, p)
	t := step.T.Float()
	step.describe = func(s *scenery, p *local) {
		r.introduce(s, p.form)
		dual.describe(s)
		s.aimAt(p, t)
		s.Multipliers = p.form.multipliers(p.u, dual.z)
	}
	return step
}

func (d *descent) step(r *runner, from, p pair, n direction) *Step {
	d.steps++
	step := r.step(d.stage, p.local)
	d.measure(step, p)
	potential, primal := step.Potential.Float(), n.lambda > d.delta
	if d.idle++; potential < d.lowest-1e-6 {
		d.lowest, d.idle = potential, 0
	}
	fall := from.potential(d.order) - potential
	l := step.ledger(d.noise(from) + d.noise(p) + n.noise)
	legal := l.assuming(!d.stage.Outside, "Ω > 0")
	legal.check(claimPotentialFall, d.gain, fall)
	if primal {
		step.Length = some(1 / (1 + n.lambda))
		l.check(claimPrimalFall, psi(n.lambda), fall)
	} else {
		legal.check(claimDualFall, d.dualGain, fall)
		l.check(claimDualShift, math.Abs(linalg.Dot(from.g, n.e)), n.lambda*math.Sqrt(p.form.theta))
	}
	progress := math.Log(p.gap() / d.gap0)
	l.within(l.noise/d.pressure).check(claimGapByFall, progress, (d.excess0-d.potential0+potential)/d.pressure)
	legal.check(claimGapByCount, progress, (d.excess0-d.gain*float64(d.steps))/d.pressure)
	d.checkPair(r, step, p)
	z, lambda, was, is := p.z, n.lambda, from.gap(), p.gap()
	step.describe = func(s *scenery, p *local) {
		if primal {
			s.say("Primal step: λ = %s was above δ, so a damped Newton step moved x towards the path.", lambda)
		} else {
			s.say("Dual step: λ = %s was within δ, so the Newton step gave a better dual point, and the bound jumped.", lambda)
		}
		if d.sweep != nil {
			s.say("Four line searches on V followed.")
		}
		s.say("The gap went %s → %s.", was, is)
		s.aimAt(p, d.order/is)
		s.Multipliers = p.form.multipliers(p.u, z)
	}
	return step
}
