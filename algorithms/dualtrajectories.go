package algorithms

import (
	"math"
	"slices"
	"sync"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var dualTrajectoriesMethod = &Method{
	Name:    "dual-trajectories",
	Section: "§3.4",
	Summary: "follows the path in the dual space, where it is straight enough to predict by stretching, and recovers a primal point",
	Needs:   "an interior point; a ball is added to an unbounded set",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "lambda", Default: "0.206", Meaning: "the decrement that a stretch may leave", Legal: "below 0.20704", accepted: between(0, 0.38)},
		barrierParameter,
	},
	run: dualTrajectories,
}

var (
	claimStretchBefore = claim("prop-3.4.2", "λ before the step ≤ λ₀")
	claimStretchAfter  = claim("prop-3.4.2", "λ after the step ≤ (λ₀/(1−λ₀))²")
	claimDualRate      = claim("prop-3.4.2", "error/first error ≤ (2ϑ/λ₀)/k^(steps − 1)").hindsight()
	claimRecovered     = claim("lemma-3.4.1", "local distance of x from X ≤ 1")
	claimOnRay         = claim("lemma-3.4.1", "‖Ax − τb‖ ≤ rounding")
	claimRecoveredGap  = claim("lemma-3.4.1", "error ≤ ϑ/bᵀφ").hindsight()
)

// dualTrajectories is the dual parallel trajectories method of §3.4. With
// F⁺(φ) = F*(Aᵀφ),
//
//	φ ← k·(φ + the Newton step of F⁺ that keeps bᵀφ).
func dualTrajectories(r *runner) *Outcome {
	p, end := r.setUp(needs{linear: true})
	if end != nil {
		return end
	}
	ray := r.ownRay(p)
	if ray == nil {
		if p, end = r.centre(p); end != nil {
			return end
		}
		ray = convertedRay(p)
	}
	path := newStretching(r, p.form, ray)
	now := ray.transform(make([]float64, len(ray.b)), ray.centre)
	if now == nil {
		return r.exhausted()
	}
	path.unit = now.metric.DualNorm(ray.b)
	if r.count == 0 {
		if end := r.record(path.start(r)); end != nil {
			return end
		}
	}
	now = ray.transform(linalg.Scaled(firstRadius(path.lambda)/path.unit, now.metric.Solve(ray.b)), now.at)
	for now != nil && now.noise < 0.02 && now.lambda < 0.9 {
		from, corrected := now, linalg.Along(now.phi, 1, now.e)
		if now = ray.transform(linalg.Scaled(path.k, corrected), now.at); now == nil || !(now.lambda+4*now.noise < 1) {
			break
		}
		r.spend(path.stage, 1+now.cost)
		if end := r.record(path.step(r, from, corrected, now)); end != nil {
			return end
		}
		if r.meets(r.last.GapBound.Float()) && r.reached() {
			return r.optimal()
		}
	}
	return r.exhausted()
}

// stretching holds the constants of the method and makes its records.
type stretching struct {
	*rayForm
	stage     *Stage
	lambda, k float64
	// unit is the length of b in the norm of the start.
	unit float64
	// best is the largest τ, or NaN, with the error of that value.
	best, doubt float64
	// firstError is how far best is above the centre's τ.
	firstError float64
	steps      int
	// hops holds φ before and after each Newton step, if it can be drawn.
	hops    []figure.Point
	outline func() []figure.Point
}

func newStretching(r *runner, whole *form, ray *rayForm) *stretching {
	lambda := r.Config.number("lambda")
	s := &stretching{rayForm: ray, lambda: lambda, k: math.Exp((lambda - squared(lambda)) / (1 + lambda) / math.Sqrt(ray.theta)), best: math.NaN()}
	s.outline = sync.OnceValue(ray.outline)
	s.stage = newStage(whole, "main", "prop-3.4.2")
	s.stage.assume(lambda < 0.20704, sentence("λ₀ = %s < 0.207", lambda))
	s.stage.Constants = []Constant{{"ϑ", ray.theta}, {"k", s.k}}
	s.stage.Thresholds = []Constant{{"λ₀", lambda}}
	if known := r.hindsight(whole); known != nil {
		objective := r.Problem.Objective
		first := objective.inUserSense(objective.At(ray.point(ray.centre.u, 0)))
		if ray.centre.form == whole {
			first = whole.objective(ray.centre.u)
		}
		s.firstError = (first - whole.objective(known.optimum.u)) / ray.worth
		s.best = s.firstError
		if ray.centre.form == whole {
			s.best = whole.rise(known.optimum.u, ray.base)
		}
		s.doubt = (known.gap + 2*known.optimum.objectiveNoise()) / ray.worth
		s.stage.Guaranteed = some(1 + max(0, math.Ceil(math.Log(2*ray.theta/lambda*s.firstError*ray.worth/r.Tolerance)/math.Log(s.k))))
	}
	return s
}

func (s *stretching) start(r *runner) *Step {
	step := r.stepAt(s.stage.asStart(), s.point(s.centre.u, 0))
	step.describe = func(view *scenery, _ *local) {
		view.say("The problem asks how far the ray τb stays in the image of the set. The method starts at the centre of the set, where φ = 0.")
		view.Panels = s.panels(nil, nil, 0)
	}
	return step
}

func (s *stretching) step(r *runner, from *image, corrected []float64, now *image) *Step {
	s.steps++
	f, height := s.centre.form, linalg.Dot(s.b, now.phi)
	u, tau := s.recovered(now)
	offset := linalg.Sub(u, now.at.u)
	step := r.stepAt(s.stage, s.point(u, tau))
	step.Before, step.T, step.Length = some(from.lambda), some(height/s.unit/s.unit), some(1)
	step.GapBound = some(s.worth * s.theta / height)
	// F′(X)ᵀ(y − X) ≤ ϑ for every y in the set.
	step.Gap = some(s.worth*(s.theta*(1+4*now.noise)-linalg.Dot(now.phi, linalg.Times(s.a, offset)))/height + now.at.objectiveNoise() + f.resolution)
	l := step.ledger(from.noise+now.noise).assuming(!s.stage.Outside, "λ₀ < 0.207")
	l.check(claimStretchBefore, from.lambda, s.lambda)
	if !r.Unchecked {
		if between := s.transform(corrected, from.at); between != nil {
			step.Decrement = some(between.lambda)
			l.check(claimStretchAfter, between.lambda, squared(s.lambda))
		}
	}
	if linalg.Finite(s.best) {
		step.ledger(s.doubt).check(claimRecoveredGap, s.best-tau, s.theta/height)
		step.ledger(s.doubt*s.worth).check(claimHonestGap, s.worth*(s.best-tau), step.Gap.Float())
		l.within(s.doubt/s.firstError).check(claimDualRate, (s.best-tau)/s.firstError, 2*s.theta/s.lambda*math.Pow(s.k, float64(1-s.steps)))
	}
	step.ledger(now.noise).check(claimRecovered, now.at.metric.Norm(offset), 1)
	offRay := linalg.Norm(linalg.Along(linalg.Times(s.a, linalg.Sub(u, s.base)), -tau, s.b))
	step.ledger(now.at.objectiveNoise()/s.worth).check(claimOnRay, offRay, 1e-7*linalg.Norm(s.b)*(1+math.Abs(tau)))
	if len(s.b) == 2 {
		s.hops = append(s.hops, planePoint(from.phi), planePoint(corrected))
	}
	hops, phi, x := slices.Clip(s.hops), now.phi, now.at.u
	step.describe = func(view *scenery, _ *local) {
		if len(phi) > 1 {
			view.say("A Newton step moved φ along its line, and a stretch by %s carried it to the next. The ray leaves the new ellipse at τ = %s.", s.k, tau)
		} else {
			view.say("With one equation there is no Newton step: φ is stretched by %s, the transform gives the path point X, and x is the best point of its ellipsoid.", s.k)
		}
		im := s.transform(phi, f.at(x))
		if im == nil {
			return
		}
		around := im.at.dikin()
		around.Label, around.Centre = "Dikin at X", s.point(x, tau)
		view.Ellipsoids, view.Marks = []scene.Ellipsoid{around}, []scene.Mark{{Label: "X = F*′(Aᵀφ)", X: around.Centre}}
		view.Multipliers = f.multipliers(x, linalg.Scaled(-s.worth/height, im.at.dF))
		view.Panels = s.panels(hops, im, tau)
	}
	return step
}
