package algorithms

import (
	"math"
	"slices"
	"sync"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var (
	claimFarEnough     = claim("lemma-4.4.1", "0.99 ≤ ρ")
	claimDualDrop      = claim("lemma-4.4.1", "ρ − ln(1+ρ) ≤ fall in F⁺")
	claimPullIdentity  = claim("lemma-4.4.1", "|ζᵀy + ρ²| ≤ rounding")
	claimLevelError    = claim("thm-4.4.1", "level − f* ≤ γ₂Γ/(1 − Γ)").hindsight()
	claimDualInvariant = claim("thm-4.4.1", "change in w₁c + Aᵀw ≤ rounding").derived()
	claimDualMonotone  = claim("thm-4.4.1", "w₁ℓ + w₂ + bᵀw ≤ its first value").derived()
)

// projectiveLog makes the records of the projective method.
type projectiveLog struct {
	*pencil
	r          *runner
	stage      *Stage
	first, now *local
	// firstLevel lies a margin above the start, and firstDual is the first w.
	firstLevel, margin float64
	firstDual          []float64
	fractional         bool
	// bound is the best lower bound of a fractional problem. For a linear one it
	// is floor, from the dual point z.
	bound float64
	floor floor
	z     []float64
	// fallen is the total fall of F⁺.
	fallen float64
	steps  int
}

func newProjectiveLog(r *runner, p *local, problem *pencil, value float64) *projectiveLog {
	log := &projectiveLog{pencil: problem, r: r, first: p, now: p, bound: math.Inf(-1), fractional: r.Problem.Objective.Ratios != nil}
	log.begin(value)
	log.stage = newStage(p.form, "main", "lemma-4.4.1")
	log.stage.Constants = append(log.stage.Constants, Constant{"N", problem.cone.Theta()})
	log.stage.Thresholds = []Constant{{"0.99", nearEnough}}
	if log.fractional {
		accurate := Run{Problem: r.Problem, Config: Config{Method: r.Config.Method}, Tolerance: 1e-10, Unchecked: true}
		log.stage.survey = sync.OnceValue(func() *scene.Landmarks {
			if end := accurate.Solve(r.ctx); end.Gap.Float() < 1e-4 {
				return &scene.Landmarks{Optimum: end.X}
			}
			return &scene.Landmarks{}
		})
	} else if spread, weight := log.promise(); linalg.Finite(spread) {
		log.stage.Guaranteed = some(math.Ceil(problem.cone.Theta() * (spread + math.Log1p(weight/r.Tolerance)) / psi(nearEnough)))
	}
	return log
}

// begin chooses the first level and the first dual point, for a start of the given
// value. The cone's unit point suits well scaled data. Other data get the point
// whose shadow is the start, which is the unit point in the start's own scale.
func (log *projectiveLog) begin(value float64) {
	p := log.first
	log.margin = max(1, 1e-6*math.Abs(value))
	log.firstDual = log.cone.Unit()
	if p.form.units != nil && !log.fractional {
		log.margin = p.metric.DualNorm(p.form.c)
	}
	log.firstLevel = value + log.margin
	if p.form.units != nil {
		start := log.image(log.firstLevel, append(slices.Clone(p.u), 1))
		log.firstDual = linalg.Scaled(-1, log.cone.Gradient(start))
	}
}

// shown returns a level as a value of the function to minimise.
func (log *projectiveLog) shown(level float64) float64 { return level + log.first.form.offset }

// promise returns ln L and γ₂ of Theorem 4.4.1, or NaN without the solution.
func (log *projectiveLog) promise() (spread, weight float64) {
	f := log.first.form
	known := log.r.hindsight(f)
	if known == nil {
		return math.NaN(), math.NaN()
	}
	w, order := log.firstDual, log.cone.Theta()
	size := func(p *local) float64 {
		return linalg.Dot(w, slices.Concat([]float64{log.firstLevel - linalg.Dot(f.c, p.u), 1}, p.s))
	}
	spread = (barriers.DualValue(log.cone, w)+log.first.value-math.Log(log.margin))/order + 1 + math.Log(max(size(log.first), size(known.optimum))/order)
	return spread, log.margin + f.rise(known.optimum.u, log.first.u)
}

// rounding estimates the error of R(ℓ)v in the local norm at y, for a v of the
// size that y asks for.
func (log *projectiveLog) rounding(y []float64, level float64) float64 {
	k := log.ratios.Dim()
	v := append(slices.Clone(log.now.u), 1)
	scale := linalg.Norm(y[k:]) / linalg.Norm(linalg.Times(log.fixed, v))
	rows, noise := linalg.Stack(log.top, log.fixed), 0.0
	for i, weight := range log.cone.Gradient(y) {
		for j, entry := range rows.RawRowView(i) {
			if i < k {
				entry = math.Abs(entry) + math.Abs(level*log.bottom.At(i, j))
			}
			noise += math.Abs(weight * entry * v[j])
		}
	}
	return 16 * linalg.Epsilon * (noise*scale + float64(len(y)))
}

func (log *projectiveLog) start() *Step {
	step := log.r.step(log.stage.asStart(), log.first)
	step.T, step.Potential = some(log.shown(log.firstLevel)), some(barriers.DualValue(log.cone, log.firstDual))
	step.PotentialBound = step.Potential
	step.describe = func(s *scenery, _ *local) {
		level := log.r.Problem.Objective.inUserSense(log.shown(log.firstLevel))
		s.say("The method works on a dual point w. It uses the start only for a first level, %s, that some feasible point beats.", level)
		s.Levels = []scene.Level{{Name: "the level", Value: level}}
	}
	return step
}

func (log *projectiveLog) step(onto *projector, was float64, near nearest, w, next []float64, alpha float64) *Step {
	log.steps++
	f, moved := log.first.form, false
	if n := f.dim(); onto.isInside(near) {
		if p := f.at(linalg.Scaled(1/near.v[n], near.v[:n])); p != nil {
			log.now, moved = p, true
		}
	}
	potential := barriers.DualValue(log.cone, next)
	fall := barriers.DualValue(log.cone, w) - potential
	log.fallen += fall
	step := log.r.step(log.stage, log.now)
	step.Decrement, step.T, step.Length = some(near.rho), some(log.shown(near.level)), some(alpha)
	step.Potential, step.PotentialBound = some(potential), some(potential+log.fallen-psi(nearEnough)*float64(log.steps))
	l := step.ledger(log.rounding(onto.y, near.level) * (1 + near.rho*near.rho) * (1 + alpha))
	l.check(claimFarEnough, nearEnough, near.rho)
	l.check(claimDualDrop, psi(near.rho), fall)
	l.equal(claimPullIdentity, linalg.Dot(onto.pull(near), onto.y), -near.rho*near.rho)
	if log.fractional {
		step.Gap = log.refutedGap(step, onto, near.level, next)
	} else {
		log.checkLinear(l, near.level, w, next)
		log.r.certify(step, log.now, log.dualGap(next, near.level))
	}
	z, level := log.z, near.level
	sense := func(level float64) float64 { return log.r.Problem.Objective.inUserSense(log.shown(level)) }
	step.describe = func(s *scenery, p *local) {
		if level != was {
			s.say("The projection was inside, which gave a new x, and the level went %s → %s.", sense(was), sense(level))
		} else if moved {
			s.say("The projection was inside, which gave a new x, but too far off to lower the level.")
		} else {
			s.say("The projection was outside, so x and the level stay.")
		}
		s.say("The dual step lowered F⁺ by %s.", fall)
		if s.Levels = []scene.Level{{Name: "the level", Value: sense(level)}}; z != nil {
			s.Multipliers = f.multipliers(p.u, z)
		}
	}
	return step
}

// refutedGap finds the highest level that the present metric can refute. The
// book has no computable rule for stopping.
func (log *projectiveLog) refutedGap(step *Step, onto *projector, level float64, w []float64) Number {
	if edge, found := onto.lowest(level, func(n nearest) bool { return n.level > log.bound && !onto.refutes(n) }); found {
		if edge -= 0.01 * (level - edge); edge > log.bound && onto.refutes(onto.at(edge)) {
			log.bound = edge
		}
	}
	value := log.r.Problem.Objective.inUserSense(step.Objective.Float())
	// Where a whole face is optimal, that bound lags behind a level that has arrived.
	wanted := value - log.r.Tolerance/2
	if level-value < log.r.Tolerance/arrived && log.bound < wanted && log.refutesInTime(w, wanted) {
		log.bound = wanted
	}
	return some(value - log.bound)
}

// arrived is how many times closer than the tolerance the level must be to the
// iterate's value, before a proof is sought by other means.
const arrived = 100

// refutesInTime takes the method's steps on a copy of w with the level held still,
// and reports whether one of the first few refutes that level.
func (log *projectiveLog) refutesInTime(w []float64, level float64) bool {
	const patience = 100
	for range patience {
		y, inside := log.cone.Shadow(w)
		if !inside {
			return false
		}
		onto := log.projector(y, level)
		if onto.free == nil || log.rounding(y, level) > mostRounding {
			return false
		}
		near := onto.at(level)
		if onto.isInside(near) {
			return false
		}
		if onto.refutes(near) {
			return true
		}
		w = linalg.Along(w, -1/(1+near.rho), onto.pull(near))
	}
	return false
}

// dualGap repairs w/w₁, which nears dual feasibility as w₁ grows, or else
// centres at the weight that w suggests.
func (log *projectiveLog) dualGap(w []float64, level float64) Number {
	p, f := log.now, log.now.form
	z, found := f.repaired(linalg.Scaled(1/w[0], w[2:]), f.c)
	if !found {
		z, found = log.centredDual(w[0]/w[1], level)
	}
	gap := math.Inf(1)
	if found {
		gap = linalg.Dot(p.s, z) + p.objectiveNoise()
	}
	best := log.floor.offer(p, gap)
	if best.Float() == gap {
		log.z = z
	}
	return best
}

// centredDual looks for a dual point near the path's point for t. It spends only
// a few steps on that, until the level is so close that only the proof is lacking.
func (log *projectiveLog) centredDual(t, level float64) ([]float64, bool) {
	const fewSteps = 30
	p, aside := log.now, &runner{ctx: log.r.ctx}
	start, found := aside.findDual(p, t, fewSteps)
	if !found && log.r.meets(level-linalg.Dot(p.form.c, p.u)) {
		start, found = aside.findDual(p.centred(t, nearPath), t, fewSteps)
	}
	return start.z, found
}

func (log *projectiveLog) checkLinear(l ledger, level float64, w, next []float64) {
	f, first := log.first.form, log.firstDual
	if log.r.Unchecked {
		return
	}
	if known := log.r.hindsight(f); known != nil {
		spread, weight := log.promise()
		share := math.Exp(spread - log.fallen/log.cone.Theta())
		covered := l.within(known.gap).assuming(share < 1/(1+weight/log.margin), "Γ < 1/(1 + γ₂)")
		covered.check(claimLevelError, level-linalg.Dot(f.c, known.optimum.u), weight*share/max(0, 1-share))
	}
	change := linalg.Sub(next, w)
	size := linalg.Norm(f.c)*next[0] + linalg.MaxAbs(f.a.RawMatrix().Data)*linalg.Norm(next[2:])
	l.check(claimDualInvariant, linalg.Norm(linalg.Along(linalg.TransposeTimes(f.a, change[2:]), change[0], f.c))/size, 1e-7)
	value := func(w []float64, level float64) float64 { return w[0]*level + w[1] + linalg.Dot(f.b, w[2:]) }
	l.within(l.noise*(next[0]*math.Abs(level)+linalg.Norm(f.b)*linalg.Norm(next[2:]))).check(claimDualMonotone, value(next, level), value(first, log.firstLevel))
}
