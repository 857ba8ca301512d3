package algorithms

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var (
	claimStaleness    = claim("sec-8.1", "factor between Q⁻¹ and the true matrix ≤ ρ")
	claimUpdateCount  = claim("sec-8.1", "updates since the rebuild ≤ total drift/ln ρ")
	claimMainIdentity = claim("lemma-8.2.1", "|Z − θ²| on the path ≤ rounding").hindsight()
	claimMainNearPath = claim("lemma-8.2.1", "Z ≤ 3.2·(θ² + ω²B)").derived()
	claimLazyError    = claim("prop-3.2.4", "error ≤ (2m + ζ/2)/t").hindsight()
)

// lazyDesign is what the shared stages need to know of a method of chapter 8.
type lazyDesign struct {
	theorem string
	lambda  float64
	// preliminary is the share of lambda that the first stage keeps to.
	preliminary float64
	hypotheses  []Hypothesis
	linearOnly  bool
	// newScheme is given each stage's tolerance.
	newScheme func(w *follower, lambda float64) scheme
}

// everyStepUpTo is the m·n² up to which every step is measured exactly. Beyond it
// that is done once for each rebuild: it is the very work that these methods avoid.
const everyStepUpTo = 40_000

// lazyLog makes the records of one stage. Nothing here counts as work.
type lazyLog struct {
	lambda, rho float64
	way         scheme
	w           *follower
	whole       *form
	stage       *Stage
	reach       float64
	floor       floor
	firstT      float64
	// spent is the count of operations when the stage began.
	spent float64

	// step is the record being made. If exact, from is the expansion that it began at.
	step  *Step
	exact bool
	from  *local
	inner []*Step
	say   func(*scenery)
	// drift is the relative error of Q as last measured, and blur what it could be.
	drift, blur float64

	// These cover the steps since the last rebuild.
	builtAt, travelled float64
	updates            int32
	weights            []float64
	audited            float64
}

func newLazyLog(w *follower, whole *form, design lazyDesign, lambda float64) *lazyLog {
	way := design.newScheme(w, lambda)
	phase := "preliminary"
	if w.sign > 0 {
		phase = "main"
	}

	log := &lazyLog{
		lambda: lambda, rho: way.staleness(), way: way, w: w, whole: whole, stage: newStage(whole, phase, design.theorem), firstT: w.t, audited: w.t,
		reach: 2*whole.theta + zeta(min(lambda, 0.3))/2, spent: w.r.work.Operations,
	}
	for _, h := range design.hypotheses {
		log.stage.assume(h.Met, h.Text)
	}
	log.stage.Constants, log.stage.Thresholds = append(log.stage.Constants, Constant{"ρ", log.rho}), []Constant{{"λ̄", lambda}}
	return log
}

// ledger is for the claims that need the method's settings to be legal.
func (log *lazyLog) ledger(step *Step, noise float64) ledger {
	return step.ledger(noise+log.from.noise+4*log.blur).assuming(!log.stage.Outside, "settings within the theorem")
}

// follow takes and records one step.
func (log *lazyLog) follow() *Outcome {
	w, r := log.w, log.w.r
	t, u, small := w.t, w.u, len(w.b)*w.dim()*w.dim() <= everyStepUpTo
	due := max(t/log.audited, log.audited/t) >= 2 || w.sign > 0 && r.meets(log.reach/t/1.5)
	log.step, log.inner, log.exact = &Step{Stage: log.stage}, nil, !r.Unchecked && (small || due)
	if log.exact {
		log.from = w.at(u)
	}
	log.way.advance(w, log)

	w.steps++
	r.spend(&Stage{setUp: log.stage.setUp}, 0)

	step := log.step
	step.X, step.T = w.user(w.u), some(w.t)
	step.Objective = r.Problem.valueAt(step.X)
	inside := floats.Min(w.slack(w.u)) > 0 && linalg.Finite(w.u...)
	if !inside && log.stage.Outside {
		return r.leave(step, "the step left the set; return to the default settings")
	} else if !inside || w.broken || log.drift > 0.02 || max(w.t, 1/w.t) > 1e100 {
		return r.exhausted()
	}
	step.u = w.u
	if log.exact || due || w.sign < 0 {
		p := w.at(w.u)
		if p == nil || p.noise > 0.05 {
			return r.exhausted()
		}
		log.measure(p, t, due)
	}
	step.adopt(log.inner)
	log.describe(t)
	return r.record(step)
}

func (log *lazyLog) measure(p *local, previous float64, due bool) {
	w, r, step := log.w, log.w.r, log.step
	now := p.newton(w.t)
	if step.Decrement = some(now.lambda); w.sign > 0 {
		r.certify(step, p, log.floor.offer(p, p.gap(w.t, now)))
	}
	if w.sign > 0 && now.lambda <= min(log.lambda, 0.3) {
		step.GapBound = some(log.reach / w.t)
		r.checkError(step.ledger(0), claimLazyError, p, log.reach/w.t)
	}
	if log.exact && previous != w.t {
		if worst := max(now.lambda, log.from.newton(previous).lambda); worst <= 0.1 {
			ratio := math.Sqrt(w.t / previous)
			bound := 3.2 * (w.barLength(previous, w.t) + math.Pow(omega(worst), 2)*(ratio+2+1/ratio))
			step.ledger(now.noise).check(claimMainNearPath, floats.Sum(w.shares(log.from, p, previous, w.t)), bound)
		}
	}
	if due && log.exact && log.audited != w.t {
		if shares, noise := w.exactShares(p, log.audited, w.t); shares != nil {
			step.ledger(noise).equal(claimMainIdentity, floats.Sum(shares), w.barLength(log.audited, w.t))
		}
	}
	if due {
		log.audited = w.t
	}
}

// stored is told when the weights have just been brought up to date. With lazy, that
// was by the rule of §8.1.
func (log *lazyLog) stored(lazy bool) {
	w, work := log.w, log.w.r.work
	if w.r.Unchecked {
		return
	}
	weights := w.weights()
	if log.builtAt != w.builtAt {
		// The count starts afresh, from what drift is left.
		log.builtAt, log.travelled, log.updates, log.weights = w.builtAt, 0, work.Updates, nil
		for i, d := range weights {
			log.travelled += math.Abs(math.Log(d / w.stored[i]))
		}
	}
	for i, old := range log.weights {
		log.travelled += math.Abs(math.Log(weights[i] / old))
	}
	if log.weights = weights; !log.exact {
		return
	}
	// Where a whole face is optimal, M is so ill-conditioned that measuring is noisy too.
	condition := 0.0
	for i, d := range w.stored {
		condition += d * math.Pow(linalg.Norm(w.a.RawRowView(i)), 2) * mat.Trace(w.q)
	}
	log.drift = log.distortion(w.stored) - 1
	log.blur = log.drift + linalg.Epsilon*condition
	l := log.step.ledger(4*log.rho*log.blur + log.from.noise)
	if l.check(claimStaleness, log.distortion(weights), log.rho); lazy {
		l.within(0).check(claimUpdateCount, float64(work.Updates-log.updates), log.travelled/math.Log(log.rho))
	}
}

// spectrum returns the eigenvalues of Q·M at some weights.
func (log *lazyLog) spectrum(f *form, weights []float64) []float64 {
	metric, regular := f.storedMetric(weights)
	if !regular {
		return []float64{0}
	}
	return linalg.Eigenvalues(linalg.Product(metric.Root(), linalg.Product(log.w.q, metric.Root().T())))
}

func (log *lazyLog) distortion(weights []float64) float64 {
	values := log.spectrum(log.w.form, weights)
	return max(1/max(values[0], 0), values[len(values)-1])
}

// norm is the length of h in t·M at the stored weights.
func (log *lazyLog) norm(h []float64) float64 {
	w := log.w
	sum := 2 * w.curvature(h)
	for i, rate := range linalg.Times(w.a, h) {
		sum += w.stored[i] * rate * rate
	}
	return math.Sqrt(w.t * sum)
}

// innerStep records an inner iteration that has reached x, on the way to the path
// point for t. It returns nil unless the step is measured.
func (log *lazyLog) innerStep(x []float64, t float64, say func(*scenery)) *Step {
	w := log.w
	if !log.exact {
		return nil
	}
	step, f, stored, built := w.r.stepAt(log.stage, w.user(x)), w.form, w.stored, w.t
	if p := f.at(x); p != nil {
		step.u, step.Decrement = x, some(p.newton(t).lambda)
	}
	from := log.from.u
	step.T, step.describe = some(t), func(s *scenery, _ *local) {
		say(s)
		s.Panels = []figure.Figure{f.gaugePanel(f.at(from), built, stored, log.rho, nil)}
		if target := f.at(from).centred(t, 1e-6); target != nil {
			s.Marks = append(s.Marks, scene.Mark{Label: "target x(t)", X: f.user(target.u)})
		}
		s.showStale(f, x, stored, built)
	}
	log.inner = append(log.inner, step)
	return step
}

func (s *scenery) showStale(f *form, u, stored []float64, t float64) {
	scaled := *f
	scaled.l = linalg.ScaledMatrix(math.Sqrt(t), f.l)
	if metric, regular := scaled.storedMetric(linalg.Scaled(t, stored)); regular {
		s.Ellipsoids = append(s.Ellipsoids, f.ellipsoid("stale", "from the stored weights", u, metric))
	}
}

func (log *lazyLog) describe(previous float64) {
	w, work := log.w, log.w.r.work
	f, t, stored, say, rho := w.form, w.t, w.stored, log.say, log.rho
	updates, rebuilt := work.Updates-w.r.last.Work.Updates, work.Factorisations > w.r.last.Work.Factorisations
	basicSteps := 1 + math.Log(t/log.firstT)/math.Log(w.shortFactor(bookLambda, squared(bookLambda)))
	share := (work.Operations - log.spent) / basicSteps / (f.costs().gradient + f.costs().factorisation)
	log.step.describe = func(s *scenery, shown *local) {
		if say(s); rebuilt {
			s.say("Q was rebuilt.")
		}
		s.say("Rank-one updates: %s. So far this stage has cost %s times what short-step would.", float64(updates), share)
		if share > 1 && len(f.b) < 30 {
			s.say("The saving begins at a few dozen rows.")
		}
		p := f.at(shown.u)
		s.Ellipsoids = []scene.Ellipsoid{f.ellipsoid("true", "from the Hessian", p.u, p.newton(t).metric)}
		if s.showStale(f, p.u, stored, t); f == log.whole {
			s.showDual(p, t)
		}
		shares, _ := f.exactShares(p, previous, t)
		s.Panels = []figure.Figure{f.gaugePanel(p, t, stored, rho, shares)}
	}
}
