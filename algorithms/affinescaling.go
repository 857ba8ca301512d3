package algorithms

import (
	"cmp"
	"math"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var affineScalingMethod = &Method{
	Name:    "affine-scaling",
	Summary: "goes downhill in the local norm, a fixed share of the way to the boundary (Dikin, 1967); no polynomial bound is known",
	Needs:   "a linear problem, because it jams against a curved boundary",
	Parameters: []Parameter{
		{Name: "fraction", Default: "0.6667", Meaning: "the share of the way to the boundary", Legal: "no theorem in the book", accepted: between(0, 1)},
	},
	run: affineScaling,
}

var claimAffineGain = claim("affine-scaling", "fraction·‖c‖* ≤ fall in the objective").derived()

// affineScaling is Dikin's method: x ← x − α·H⁻¹c, for a share of the largest
// feasible α.
func affineScaling(r *runner) *Outcome {
	if !r.Problem.isPolyhedral() {
		return refusal("affine-scaling jams against a curved boundary, so it takes only linear problems", "long-step")
	}
	const noDual = "no strictly feasible dual point was found, and without one the method can run off to infinity"
	p, end := r.setUp(needs{conic: true, noBall: noDual, settled: dualWeight})
	if end != nil {
		return end
	}
	fraction, stage := r.Config.number("fraction"), newStage(p.form, "main", "affine-scaling")
	var proved floor
	step := r.step(stage.asStart(), p)
	step.describe = func(s *scenery, p *local) { r.introduce(s, p.form) }
	for idle := 0; ; idle++ {
		t := p.certifyingWeight()
		if r.certify(step, p, proved.offer(p, p.feasibleGap(t))); r.last != nil && step.Gap.Float() < r.last.Gap.Float()*(1-1e-3) {
			idle = 0
		}
		say := step.describe
		step.describe = func(s *scenery, p *local) {
			say(s, p)
			if s.Marks = []scene.Mark{{Label: "ellipse's best point", X: p.form.user(p.downhill(1))}}; t > 0 {
				s.Multipliers = p.form.multipliers(p.u, p.dual(t, p.newton(t)))
			}
		}
		if end := r.record(step); end != nil {
			return end
		} else if r.reached() {
			return r.optimal()
		}

		from, d := p, linalg.Sub(p.downhill(1), p.u)
		length := fraction * p.distanceToBoundary(d)
		if p = r.move(p, linalg.Along(p.u, length, d)); p == nil || p.noise > 0.1 || idle > 5000 {
			return r.settle(from, stage)
		}
		r.spend(stage, 1)
		step = r.step(stage, p)
		step.Length = some(length)
		steepness := from.metric.DualNorm(p.form.c)
		step.ledger(from.objectiveNoise()+steepness*(from.noise+p.noise)).check(claimAffineGain, fraction*steepness, p.form.rise(p.u, from.u))
		step.describe = func(s *scenery, _ *local) {
			s.say("The step went through the ellipsoid's best point and %s of the way to the boundary: %s times the ellipsoid's radius. Nothing pulls it back to the centre.", fraction, length)
		}
	}
}

// distanceToBoundary is the largest α with u + αd in a polyhedron.
func (p *local) distanceToBoundary(d []float64) float64 {
	longest := math.Inf(1)
	for i, rate := range linalg.Times(p.form.a, d) {
		if rate > 0 {
			longest = min(longest, p.s[i]/rate)
		}
	}
	return longest
}

// certifyingWeight returns a t for which the Newton step gives a dual feasible
// point of a polyhedron with a small gap, or 0. That point is a + b/t.
func (p *local) certifyingWeight() float64 {
	unit := dualWeight(p)
	b := linalg.Sub(p.form.curve(p.s, linalg.Times(p.form.a, p.newton(0).e)), p.dF)
	a := linalg.Along(p.dual(unit, p.newton(unit)), -1/unit, b)
	low, high := 1e-3/unit, math.Inf(1)
	for i := range a {
		if b[i] > 0 {
			low = max(low, -a[i]/b[i])
		} else {
			high = min(high, -a[i]/b[i])
		}
	}
	if !(low < high) {
		return 0
	}
	return 1 / min(1.01*low, (low+high)/2)
}

// feasibleGap is the gap of the dual point for t, or +Inf if that is outside its cone.
func (p *local) feasibleGap(t float64) float64 {
	if t == 0 {
		return math.Inf(1)
	}
	z := p.dual(t, p.newton(t))
	if _, inside := p.form.cone.Shadow(z); !inside {
		return math.Inf(1)
	}
	return linalg.Dot(p.s, z)*(1+p.noise) + p.objectiveNoise()
}

// settle judges a point at which the method has come to rest without a proof of
// its own, by a separate solve.
func (r *runner) settle(p *local, stage *Stage) *Outcome {
	known := p.form.reference()
	if known.optimum == nil {
		return r.exhausted()
	}
	step := r.step(stage, p)
	step.Gap = some(max(0, p.form.rise(known.optimum.u, p.u)) + known.gap + p.objectiveNoise() + p.form.resolution)
	step.describe = func(s *scenery, _ *local) {
		s.say("The method has come to rest, and a separate solve supplies the bound.")
	}
	return cmp.Or(r.record(step), r.exhausted())
}
