package algorithms

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

var multistepMethod = &Method{
	Name:    "multistep",
	Section: "§8.3",
	Summary: "takes longer steps in t, and returns to the path by many cheap iterations in a stale metric",
	Needs:   lazyNeeds + "; for fixed-point a linear one",
	Rivals:  lazyRivals,
	Parameters: []Parameter{
		{Name: "inner", Default: "gradient", Meaning: "the method of the inner iterations", Choices: []string{"gradient", "optimal", "fixed-point"}},
		{Name: "preset", Default: "tuned", Meaning: "a tighter box and an earlier exit with the same guarantee, or the book's rules",
			Choices: []string{"tuned", "book"}},
		{Name: "eta", Default: auto, Meaning: "the factor by which t rises, except for fixed-point", Legal: "below 2", accepted: between(1, 2)},
		{Name: "rho", Default: auto, Meaning: "the factor by which a weight may drift: 1.5, or 1.05 for fixed-point",
			Legal: "up to 2, or 1.05", accepted: between(1, 10)},
	},
	run: multistep,
}

var (
	claimTargetInBox   = claim("thm-8.3.1", "slack ratio of the target ≤ 1/q").hindsight().derived()
	claimSoftSpectrum  = claim("thm-8.3.1", "curvature in the stale metric, or its inverse ≤ R")
	claimGradientRate  = claim("thm-8.3.1", "G ≤ √((1 − r/R)ⁱ)·R·(first distance)").hindsight()
	claimGradientFalls = claim("thm-8.3.1", "G ≤ (1 − r/R)·(G before)").derived()
	claimBackOnPath    = claim("thm-8.3.1", "λ after the inner iterations ≤ λ̄")
	claimOptimalRate   = claim("thm-8.3.2", "height ≤ Π(1 − a)·(first height + R·distance²/2)").hindsight().derived()
)

// multistep is the method of §8.3. Each step moves t by the factor η, and
// minimises the softened barrier p with Q/t in place of the inverse Hessian.
func multistep(r *runner) *Outcome { return r.lazyStages(multistepDesign(r.Config)) }

func multistepDesign(config Config) lazyDesign {
	if config.Value("inner") == "fixed-point" {
		return fixedPointDesign(config)
	}
	rho := config.number("rho", 1.5)
	return lazyDesign{
		theorem: map[string]string{"gradient": "thm-8.3.1", "optimal": "thm-8.3.2"}[config.Value("inner")],
		lambda:  0.1, preliminary: 0.5, hypotheses: []Hypothesis{{atMost("ρ", rho, 2), rho <= 2}},
		newScheme: func(w *follower, lambda float64) scheme { return newDescents(w, lambda, rho) },
	}
}

// descents holds the constants of §8.3.2 and §8.3.3, for ordinary matrix arithmetic.
type descents struct {
	optimal, tuned bool
	rho, eta, q    float64
	// In the stale metric the curvature of p lies between 1/steepest and steepest.
	steepest, tolerance float64
}

func newDescents(w *follower, lambda, rho float64) descents {
	config, m := w.r.Config, w.theta
	d := descents{rho: rho, optimal: config.Value("inner") == "optimal", tuned: config.Value("preset") == "tuned"}
	width := max(float64(w.dim()), math.Sqrt(m)*math.Log(m)) / math.Log(m)
	if d.eta = 1 + math.Pow(m, -4.0/7)*math.Pow(width, 1.0/7); d.optimal {
		d.eta = 1 + math.Pow(m, -2.0/3)*math.Cbrt(width)
	}
	d.eta = config.number("eta", min(d.eta, 1.9))
	if d.q = 1 / (2 + m*math.Pow(math.Log(d.eta), 2) + math.Pow(omega(lambda), 2)); d.tuned {
		// No term of the main inequality exceeds the whole.
		bar := w.barLength(1, d.eta)
		d.q = (1 - omega(lambda)) / math.Sqrt(d.eta) / (1 + bar/2 + math.Sqrt(bar+bar*bar/4))
	}
	beta := (math.Sqrt(math.Pow(lambda, 4)+4*lambda*lambda) - lambda*lambda) / 2
	d.steepest, d.tolerance = rho*d.eta/d.q/d.q, math.Pow(d.q, 3)*beta/math.Pow(rho*d.eta, 1.5)
	return d
}

func (d descents) staleness() float64 { return d.rho }

func (d descents) advance(w *follower, log *lazyLog) {
	w.rebuildIfDue()
	p := soft{w.t * math.Pow(d.eta, w.sign), d.q, w.slack(w.u)}
	watch := log.watchDescent(d, p)
	x, v, weight, share := w.u, w.u, d.steepest, 1.0
	for i := 0; ; i++ {
		gradient := w.softGradient(p, x)
		s := w.solve(gradient)
		size := math.Sqrt(linalg.Dot(gradient, s))
		if watch(i, x, v, size, share); !(size > d.tolerance) || d.tuned && d.certifies(w, p, x, size, log.lambda) {
			break
		} else if w.broken = i > 200_000 || w.r.ctx.Err() != nil; w.broken {
			break
		}
		if w.r.work.Inner++; !d.optimal {
			x = linalg.Along(x, -1/d.steepest, s)
			continue
		}
		k := weight / d.steepest
		a := (math.Sqrt(k*k+4*k) - k) / 2
		y := linalg.Along(x, a, linalg.Sub(v, x))
		s = w.solve(w.softGradient(p, y))
		weight, share = a/d.steepest+(1-a)*weight, (1-a)*share
		x, v = linalg.Along(y, -1/d.steepest, s), linalg.Along(v, a/weight, linalg.Along(linalg.Scaled(-1, s), 1/d.steepest, linalg.Sub(y, v)))
	}
	log.arrive(p.t, x, claimBackOnPath)
}

// certifies proves λ ≤ λ̄ without a Hessian: inside the box, F_t″ is at least the
// stale matrix divided by the largest ratio of the weights. It is not in the book.
func (d descents) certifies(w *follower, p soft, x []float64, size, lambda float64) bool {
	ratio := 0.0
	if w.l != nil {
		ratio = w.t / p.t
	}
	for i, s := range w.slack(x) {
		ratio = max(ratio, w.t*w.stored[i]*s*s)
	}
	return w.spread(p.centre, x) <= 1/d.q && size*math.Sqrt(ratio) <= lambda
}

// arrive ends a step of inner iterations at x, for the weight t.
func (log *lazyLog) arrive(t float64, x []float64, back *Claim) {
	w := log.w
	was, count := w.t, w.r.work.Inner-w.r.last.Work.Inner
	w.t = t
	w.moveTo(x)
	w.refresh(log.rho)
	log.stored(true)
	log.say = func(s *scenery) {
		s.say("t went %s → %s, and %s inner iterations returned to the path without a Hessian.", was, t, float64(count))
	}
	if _, after := log.decrements(); !math.IsNaN(after) {
		log.ledger(log.step, log.from.newton(t).noise).check(back, after, log.lambda)
	}
}

// watchDescent returns what to call with each inner iterate x, its companion v, the
// length G of its gradient, and the product of the factors 1 − a.
func (log *lazyLog) watchDescent(d descents, p soft) func(i int, x, v []float64, size, share float64) {
	w := log.w
	var target *local
	if log.exact {
		target = log.from.centred(p.t, 1e-10)
	}
	if target == nil {
		return func(int, []float64, []float64, float64, float64) {}
	}
	f, rate, noise := w.form, 1-1/d.steepest/d.steepest, d.steepest*(1e-9+target.newton(p.t).noise)
	distance, height, last := log.norm(linalg.Sub(w.u, target.u)), p.rise(f, target.u, w.u), 0.0
	log.ledger(log.step, noise).check(claimTargetInBox, f.spread(p.centre, target.u), 1/d.q)
	curved := *f
	curved.l = linalg.ScaledMatrix(math.Sqrt(p.t/w.t), f.l)
	return func(i int, x, v []float64, size, share float64) {
		before := last
		if last = size; i == 0 || i > mostInner {
			return
		}
		step := log.innerStep(x, p.t, func(s *scenery) {
			s.say("Inner iteration %s: in the stale metric the gradient's length G went %s → %s.", float64(i), before, size)
			if s.showBox(f, p); d.optimal {
				s.Marks = append(s.Marks, scene.Mark{Label: "companion v", X: f.user(v)})
			}
		})
		l := log.ledger(step, noise)
		if d.optimal {
			l.within(l.noise+target.valueNoise(p.t)).check(claimOptimalRate, p.rise(f, target.u, x), share*(height+d.steepest*distance*distance/2))
		} else {
			l.check(claimGradientFalls, size, rate*before)
			l.check(claimGradientRate, size, math.Pow(rate, float64(i)/2)*d.steepest*distance)
		}
		weights := f.slack(x)
		for k, s := range weights {
			weights[k] = 1 / (w.t * math.Pow(p.clamp(k, s), 2))
		}
		values := log.spectrum(&curved, weights)
		l.check(claimSoftSpectrum, max(1/values[0], values[len(values)-1]), d.steepest)
	}
}

// mostInner is how many inner iterations of one step are recorded.
const mostInner = 2000

// showBox outlines the slack box of a problem in the plane.
func (s *scenery) showBox(f *form, p soft) {
	if f.dim() != 2 {
		return
	}
	box := &form{a: linalg.Stack(f.a, linalg.ScaledMatrix(-1, f.a))}
	box.b = append(linalg.Along(f.b, -p.q, p.centre), linalg.Sub(linalg.Scaled(1/p.q, p.centre), f.b)...)
	outline := scene.Leg{Label: "slack box"}
	for _, corner := range figure.Closed(polygonCorners(box)) {
		outline.Points = append(outline.Points, f.user([]float64{corner.X, corner.Y}))
	}
	s.Legs = append(s.Legs, outline)
}
