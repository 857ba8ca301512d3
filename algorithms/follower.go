package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// follower is the state that the methods of chapter 8 share while they follow
// the path of t·φ + F, where φ is the objective of its form. With the weights
// dᵢ = 1/(t·sᵢ²), the Hessian is t·M(d) for M(d) = φ″ + Σdᵢaᵢaᵢᵀ. They keep the
// inverse Q of M at stored weights, which lag behind.
type follower struct {
	*form
	r *runner
	// sign is 1 while t rises, and −1 in the preliminary stage.
	sign float64
	t    float64
	u    []float64
	// steps counts those taken in this stage.
	steps int

	// stored is replaced and never changed, so that records can share it.
	stored  []float64
	q       *mat.SymDense
	builtAt float64
	// broken reports that rounding has made M singular.
	broken bool
}

// scheme is one of the ways to follow the path.
type scheme interface {
	// advance takes one step, and tells the log about it.
	advance(w *follower, log *lazyLog)
	// staleness is ρ, the factor by which a stored weight may be off.
	staleness() float64
}

func (w *follower) moveTo(u []float64) {
	if w.r.tamper != nil {
		u = w.r.tamper(w.u, u)
	}
	w.u = u
}

func (w *follower) weights() []float64 {
	d := w.slack(w.u)
	for i, s := range d {
		d[i] = 1 / (w.t * s * s)
	}
	return d
}

// storedMetric is M at some weights.
func (f *form) storedMetric(weights []float64) (linalg.Metric, bool) {
	root := linalg.Stack(f.a, f.l)
	for i, d := range weights {
		copy(root.RawRowView(i), linalg.Scaled(math.Sqrt(d), root.RawRowView(i)))
	}
	return linalg.NewMetric(root)
}

func (w *follower) rebuild() {
	w.stored, w.builtAt, w.q = w.weights(), w.t, &mat.SymDense{}
	metric, regular := w.storedMetric(w.stored)
	if w.broken = !regular; regular {
		w.q.SymOuterK(1, metric.Axes())
	} else {
		w.q.ReuseAsSym(w.dim())
	}
	w.r.work.Factorisations++
	w.r.work.Operations += w.costs().rebuild
}

// rebuildIfDue rebuilds at first, and whenever t has doubled or halved.
func (w *follower) rebuildIfDue() {
	if w.q == nil || max(w.t/w.builtAt, w.builtAt/w.t) >= 2 {
		w.rebuild()
	}
}

// store changes the stored weights, by one rank-one update of Q for each that
// differs (Lemma 8.1.2). Rises come first, which keeps the denominators safe.
func (w *follower) store(weights []float64) {
	for _, rising := range []bool{true, false} {
		for i, d := range weights {
			if change := d - w.stored[i]; change != 0 && change > 0 == rising {
				a := w.a.RawRowView(i)
				qa := w.times(a)
				w.q.SymRankOne(w.q, -change/(1+change*linalg.Dot(a, qa)), mat.NewVecDense(len(qa), qa))
				w.r.work.Updates++
				w.r.work.Operations += w.costs().update
			}
		}
	}
	if !slices.Equal(weights, w.stored) {
		w.stored = weights
	}
}

// refresh stores the weights that have drifted by more than the factor ρ.
func (w *follower) refresh(rho float64) {
	weights := w.weights()
	for i, d := range weights {
		if max(d/w.stored[i], w.stored[i]/d) <= rho {
			weights[i] = w.stored[i]
		}
	}
	w.store(weights)
}

func (w *follower) times(v []float64) []float64 {
	product := make([]float64, len(v))
	mat.NewVecDense(len(v), product).MulVec(w.q, mat.NewVecDense(len(v), v))
	return product
}

// solve returns Qv/t, which stands in for the Newton system.
func (w *follower) solve(v []float64) []float64 {
	w.r.work.Operations += w.costs().product
	return linalg.Scaled(1/w.t, w.times(v))
}

// gradient is that of t·φ + F at x.
func (w *follower) gradient(t float64, x []float64) []float64 {
	return w.softGradient(soft{t: t}, x)
}

func (w *follower) softGradient(p soft, x []float64) []float64 {
	w.r.work.Operations += w.costs().gradient
	pulls := w.slack(x)
	for i, s := range pulls {
		z := p.clamp(i, s)
		pulls[i] = (1 - (s-z)/z) / z
	}
	return linalg.Along(linalg.TransposeTimes(w.a, pulls), p.t, w.slope(x))
}

// shortFactor is the κ of a short step that leaves room from after to lambda.
func (w *follower) shortFactor(lambda, after float64) float64 {
	return math.Exp(w.sign * (lambda - after) / (lambda + math.Sqrt(w.theta)))
}

// soft is t·φ + F with each −ln continued by its Taylor parabola outside the box
// q ≤ s/centre ≤ 1/q (§8.3.1). Without a centre it is t·φ + F itself.
type soft struct {
	t, q   float64
	centre []float64
}

func (p soft) clamp(i int, s float64) float64 {
	if p.centre == nil {
		return s
	}
	return max(p.q*p.centre[i], min(s, p.centre[i]/p.q))
}

// rise returns p(y) − p(x).
func (p soft) rise(f *form, x, y []float64) float64 {
	sum, from := p.t*f.rise(x, y), f.slack(x)
	for i, s := range f.slack(y) {
		z0, z := p.clamp(i, from[i]), p.clamp(i, s)
		e0, e := (from[i]-z0)/z0, (s-z)/z
		sum += math.Log(z0/z) + e0 - e + (e*e-e0*e0)/2
	}
	return sum
}

// spread is the least 1 + α for which x is in the box K_α about some slacks.
func (f *form) spread(centre, x []float64) float64 {
	widest := 1.0
	for i, s := range f.slack(x) {
		if s <= 0 {
			return math.Inf(1)
		}
		widest = max(widest, s/centre[i], centre[i]/s)
	}
	return widest
}

// lazyStages runs the two stages of §8.1.
func (r *runner) lazyStages(design lazyDesign) *Outcome {
	if end := r.convexOrRefuse(); end != nil {
		return end
	}
	constraints := *r.Problem
	if constraints.Objective.Quadratic = nil; !constraints.isPolyhedral() || design.linearOnly && !r.Problem.isPolyhedral() {
		kind := "a linear or quadratic"
		if design.linearOnly {
			kind = "a linear"
		}
		return refusal(r.Config.String()+" takes only linear constraints, with "+kind+" objective", "long-step")
	}
	p, end := r.setUp(needs{conic: true, noBall: "the methods of chapter 8 need a bounded set"})
	if end != nil {
		return end

	}
	whole, tilted, goal := p.form, *p.form, 0.75*design.lambda
	tilted.c, tilted.l, tilted.offset = linalg.Scaled(-1, p.g), nil, 0
	w := &follower{form: &tilted, r: r, sign: -1, t: 1, u: p.u}
	log := newLazyLog(w, whole, design, design.lambda*design.preliminary)
	if end := r.record(r.startOfPath(log.stage.asStart(), p, goal)); end != nil {
		return end
	}
	for p.centreDistance() > goal {
		if end := log.follow(); end != nil {
			return end
		}
		p = whole.at(w.u)
	}
	if w = (&follower{form: whole, r: r, sign: 1, t: p.firstWeight(design.lambda), u: p.u}); !linalg.Finite(w.t) {
		return r.atRest(p)
	}
	log = newLazyLog(w, whole, design, design.lambda)
	for w.steps == 0 || !r.meets(log.reach/w.t) || !r.reached() {
		if end := log.follow(); end != nil {
			return end
		}
	}
	return r.optimal()
}
