package algorithms

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var (
	claimKarmarkarLambda = claim("thm-4.3.1", "1/4 ≤ λ")
	claimKarmarkarFall   = claim("thm-4.3.1", "1/4 − ln(5/4) ≤ fall in V")
	claimKarmarkarRate   = claim("thm-4.3.1", "ln(Δ/Δ₀) ≤ (R − 0.0269·steps)/ϑ").derived()
	claimGapByPotential  = claim("prop-4.3.1", "ln(Δ/Δ₀) ≤ (R − total fall)/ϑ").derived()
	claimPotentialFloor  = claim("prop-4.3.1", "its bound from the first dual point ≤ V").derived()
	claimNoMinimum       = claim("sec-4.3.4", "1 ≤ λ in the projective image")
	claimSlidBound       = claim("sec-4.3.6", "|Aᵀz + c| of the new bound ≤ rounding").derived()
)

// sureFall is the least fall of V in a step with λ ≥ 1/4.
var sureFall = psi(0.25)

// karmarkarLog makes the records of Karmarkar's method.
type karmarkarLog struct {
	r         *runner
	stage     *Stage
	primal    *form
	first     projection
	sliding   bool
	threshold float64
	// centre is nil unless the set is bounded.
	centre *local
	dual   dualStart
	// z is the dual point behind the present bound, or nil.
	z []float64
	// excess is by how much a given optimum is too high, to within doubt.
	excess, doubt float64
	steps         int
}

func (log *karmarkarLog) begin(given float64, onGap bool) {
	theorem, f := "thm-4.3.1", log.primal
	if log.z = log.dual.z; log.sliding {
		theorem = "sec-4.3.6"
	}
	log.stage = newStage(log.first.form, "main", theorem)
	log.stage.survey = func() *scene.Landmarks { return &f.reference().Landmarks }
	log.stage.Constants = append(log.stage.Constants, Constant{"N", log.first.order})
	log.stage.Thresholds = []Constant{{"1/4", 0.25}}
	if log.sliding {
		log.stage.assume(log.threshold >= 0.25, sentence("1/4 ≤ θ = %s < 1", log.threshold))
		log.stage.Thresholds = []Constant{{"θ", log.threshold}}
	} else if known := f.reference(); !onGap {
		// Only a separate solve can tell whether Δ is a gap at all.
		log.excess, log.doubt = log.misjudged(known)
		log.stage.assume(math.Abs(log.excess) <= log.r.Tolerance+log.doubt, sentence("%s is the optimal value", given))
	}
	if log.centre != nil && !log.stage.Outside {
		log.stage.Guaranteed = some(max(0, math.Ceil((log.height()+f.theta*math.Log(log.first.gap/log.r.Tolerance))/sureFall)))
	}
}

// misjudged returns by how much a given optimum is too high, and the error of that.
func (log *karmarkarLog) misjudged(known *reference) (excess, doubt float64) {
	first := log.first
	switch {
	case known.optimum == nil:
		return 0, math.Inf(1)
	case first.exactGap != nil:
		return -first.exactGap(known.optimum), known.gap + 2*known.optimum.objectiveNoise()
	}
	return log.primal.rise(known.optimum.u, first.u) - first.gap, known.gap + 2*first.objectiveNoise()
}

// height is R, how far the barrier at the start is above its minimum.
func (log *karmarkarLog) height() float64 { return log.first.value - log.centre.value }

// judgeOptimum ends a run whose decrement proves the given optimum too good.
func (log *karmarkarLog) judgeOptimum(k projection) *Outcome {
	if k.lambda >= 0.9 {
		return nil
	} else if !log.stage.Outside {
		return log.r.exhausted()
	}
	return ending(Stalled, sentence("λ = %s < 1 proves that the given optimum cannot be reached; correct it, or leave it out", k.lambda))
}

func (log *karmarkarLog) crossed(k projection) *Outcome {
	if !log.stage.Outside {
		return log.r.exhausted()
	}
	return log.r.leave(log.r.step(log.stage, k.local),
		"this point beats the given optimum, so the potential's logarithm is undefined; correct the value, or leave it out")
}

func (log *karmarkarLog) measure(step *Step, k projection) {
	n, m := log.primal.dim(), len(log.primal.b)
	step.Decrement, step.Potential = some(k.lambda), some(k.potential())
	gap, here := k.gap+max(0, log.excess)+log.doubt, k.local
	if k.form != log.primal {
		gap, here, log.z = linalg.Dot(k.s[:m], k.s[m:]), log.primal.at(k.u[:n]), k.s[m:]
	}
	if !log.stage.Outside {
		promised := sureFall * float64(log.steps)
		if step.PotentialBound = some(log.first.potential() - promised); log.centre != nil {
			step.GapBound = some(log.first.gap * math.Exp((log.height()-promised)/k.order))
		}
	}
	if here != nil && log.doubt > 0 {
		// This gap comes from the given optimum, so the error cannot test it.
		step.Gap = some(gap + k.objectiveNoise() + k.form.resolution)
	} else if here != nil {
		log.r.certify(step, here, some(gap+k.objectiveNoise()))
	}
}

// sketch returns how to draw a state, holding on to little of it.
func (log *karmarkarLog) sketch(k projection) func(*scenery, *local) {
	z, order, gap := log.z, k.order, k.gap
	return func(s *scenery, p *local) {
		if k := (projection{local: p, order: order, gap: gap}).aimed(); k.d != nil {
			s.Direction = p.form.userDirection(linalg.Sub(k.target(1/(1+k.lambda)), p.u))
			if own, bounded := k.ellipsoid(); bounded {
				s.Ellipsoids = []scene.Ellipsoid{own}
			}
		}
		if z != nil {
			s.Multipliers = log.primal.multipliers(p.u[:log.primal.dim()], z)
		}
	}
}

func (log *karmarkarLog) start(k projection) *Step {
	step := log.r.step(log.stage.asStart(), k.local)
	log.measure(step, k)
	sketch := log.sketch(k)
	step.describe = func(s *scenery, p *local) {
		if log.r.introduce(s, p.form); log.dual.z != nil {
			log.dual.describe(s)
		} else {
			s.say("The given optimum is Δ = %s away.", log.first.gap)
		}
		sketch(s, p)
	}
	return step
}

// step records the move from aim, which is from with its bound raised, to k.
func (log *karmarkarLog) step(from, aim, k projection, alpha float64) *Step {
	log.steps++
	step := log.r.step(log.stage, k.local)
	step.Before, step.Length = some(aim.lambda), some(alpha)
	l := step.ledger(aim.rounding() + k.rounding())
	legal := l.assuming(log.threshold >= 0.25 || !log.sliding, "θ ≥ 1/4").assuming(log.excess >= -1e-6*k.gap-log.doubt, "the true optimal value")
	legal.check(claimKarmarkarFall, sureFall, from.potential()-k.potential())
	l.check(claimProjectiveFall, psi(aim.lambda), k.fall)
	if raised := aim.gap != from.gap; log.sliding {
		if legal.check(claimKarmarkarLambda, 0.25, aim.lambda); raised {
			log.z = aim.certificate()
			size := linalg.Norm(k.form.c) + linalg.Norm(log.z)*linalg.MaxAbs(k.form.a.RawMatrix().Data)
			l.check(claimSlidBound, linalg.Norm(linalg.Along(k.form.c, 1, linalg.TransposeTimes(k.form.a, log.z)))/size, 1e-7)
		}
	} else {
		legal.within(l.noise+k.order*(log.doubt+1e-6*k.gap)/k.gap).check(claimNoMinimum, 1, aim.lambda*math.Sqrt(k.order/(k.order+aim.lambda*aim.lambda)))
	}
	log.checkProgress(l, legal, k)
	log.measure(step, k)
	sketch, was, raised, is, lambda, fall := log.sketch(k), from.gap, aim.gap, k.gap, aim.lambda, k.fall
	step.describe = func(s *scenery, p *local) {
		if raised != was {
			s.say("λ was below θ, which proves the bound too modest, so it was raised by %s.", was-raised)
		}
		s.say("With λ = %s, a step of %s times Newton's lowered V by %s; Δ is now %s.", lambda, alpha, fall, is)
		sketch(s, p)
	}
	return step
}

func (log *karmarkarLog) checkProgress(l, legal ledger, k projection) {
	f := k.form
	if log.centre != nil {
		progress := math.Log(k.gap / log.first.gap)
		l.within(l.noise+1e-13).check(claimGapByPotential, progress, (log.height()-log.first.potential()+k.potential())/f.theta)
		legal.check(claimKarmarkarRate, progress, (log.height()-sureFall*float64(log.steps))/f.theta)
	} else if log.sliding {
		z := log.dual.z
		l.check(claimPotentialFloor, k.order*math.Log(k.gap)+f.theta*(math.Log(f.theta/linalg.Dot(k.s, z))-1)-barriers.DualValue(f.cone, z), k.potential())
	}
}
