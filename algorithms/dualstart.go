package algorithms

import (
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

// dualWeight is the t at which the objective and the barrier pull equally hard.
func dualWeight(p *local) float64 { return 1 / p.metric.DualNorm(p.form.c) }

// needsDual is the set-up of the conic methods, which can do without a bounded
// set as long as the dual is strictly feasible.
var needsDual = needs{conic: true, linear: true, settled: dualWeight}

// dualStart is a strictly feasible dual point, and the detour that found it.
type dualStart struct {
	z     []float64
	trail [][]float64
}

// findDual takes damped Newton steps on a copy of p until λ ≤ 1/2, where the
// Newton step yields a dual point. The book assumes that one is given.
// Any t will do, so t is lowered whenever centring is slow: the path's point for
// a smaller t is further from the boundary, along which damped steps creep.
func (r *runner) findDual(p *local, t float64, steps int) (dualStart, bool) {
	// After slow steps t falls by the relief, and after patient ones a line search helps.
	const slow, relief, patient = 50, 10, 200
	found, setUp := dualStart{}, &Stage{setUp: true}
	for i := 0; p != nil && i < steps && r.ctx.Err() == nil; i++ {
		found.trail = append(found.trail, p.form.user(p.u))
		if i > 0 && i%slow == 0 {
			t /= relief
		}
		n := p.newton(t)
		if n.lambda <= 0.5 {
			found.z = p.dual(t, n)
			_, inside := p.form.cone.Shadow(found.z)
			return found, inside
		}
		sigma := 1 / (1 + n.lambda)
		if i >= patient {
			sigma = p.backtrack(t, n, 0.5)
		}
		p = p.form.at(linalg.Along(p.u, sigma, n.e))
		r.spend(setUp, 1)
	}
	return found, false
}

// lateDual follows the central path from the dual point z, and returns the last
// dual point that it finds before the gap meets the tolerance.
func (p *local) lateDual(z []float64, tolerance float64) []float64 {
	theta := p.form.theta
	for t := theta / linalg.Dot(p.s, z); theta/t > tolerance; t *= scoutStride {
		p = p.centred(t, nearPath)
		if p == nil {
			break
		}
		z = p.dual(t, p.newton(t))
	}
	return z
}

// dualStartAt completes a start to a strictly feasible pair.
func (r *runner) dualStartAt(p *local) (dualStart, *Outcome) {
	dual, found := r.findDual(p, dualWeight(p), 1000)
	if !found {
		return dual, r.diagnose("no strictly feasible dual point was found, which the method assumes")
	}
	return dual, nil
}

func (d dualStart) describe(s *scenery) {
	if len(d.trail) > 1 {
		s.Legs = append(s.Legs, scene.Leg{Label: "search for a dual point", Points: d.trail})
	}
	s.say("A dual point, found by %s damped Newton steps on a copy of it, bounds the optimum from the other side.", float64(len(d.trail)-1))
}
