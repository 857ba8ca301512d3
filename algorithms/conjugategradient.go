package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

var conjugateGradientMethod = &Method{
	Name:    "conjugate-gradient",
	Section: "§8.4",
	Summary: "takes short steps, and solves each Newton system by conjugate gradients, for which a very stale inverse is good enough",
	Needs:   lazyNeeds,
	Rivals:  lazyRivals,
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "preset", Default: "book", Meaning: "the book's periods, or narrow zones and rare rebuilds, which show the updates at work",
			Choices: []string{"book", "zones"}},
		{Name: "exit", Default: "early", Meaning: "whether to leave once the residual proves enough, which is not in the book", Choices: []string{"early", "full"}},
	},
	run: conjugateGradient,
}

var (
	claimKrylovBefore    = claim("lemma-8.4.1", "λ before the step ≤ λ̄")
	claimKrylovAfter     = claim("lemma-8.4.1", "λ after the step ≤ λ′")
	claimKrylovInside    = claim("lemma-8.4.1", "local length of the iterate ≤ λ")
	claimChebyshev       = claim("lemma-8.4.1", "its error ≤ 2λ·exp(−2j/ρ)")
	claimResidualBound   = claim("lemma-8.4.1", "its error ≤ √(ρ·rᵀQr/t)").derived()
	claimKrylovDecrement = claim("lemma-8.4.1", "λ there ≤ (λ/(1−λ))² + error/(1−λ)")
)

// krylovAfter is λ′. It must lie strictly above (λ̄/(1−λ̄))² = 0.0572.
const krylovAfter = 0.08

// conjugateGradient is the method of §8.4: short steps whose Newton systems are
// solved roughly, by conjugate gradients with Q as the preconditioner.
func conjugateGradient(r *runner) *Outcome { return r.lazyStages(conjugateGradientDesign(r.Config)) }

func conjugateGradientDesign(config Config) lazyDesign {
	return lazyDesign{theorem: "lemma-8.4.1", lambda: bookLambda, preliminary: 1, newScheme: func(w *follower, lambda float64) scheme {
		root := math.Sqrt(w.theta)
		width := max(float64(w.dim()), root)
		z := &zones{rho: 10 * width / root, group: int(math.Ceil(math.Pow(root*width, 0.25))), kappa: w.shortFactor(lambda, krylovAfter)}
		if z.segment = z.group * int(math.Ceil(root/float64(z.group))); config.Value("preset") == "zones" {
			z.rho, z.group, z.segment = 2, 20, 200
		}
		z.target = (1 - lambda) * (krylovAfter - squared(lambda))
		z.iterations = 1 + int(z.rho/2*math.Log(2*lambda/z.target))
		return z
	}}
}

// zones keeps each stored weight at the middle of its zone [hρ^(2j−1), hρ^(2j+1)),
// about an anchor h. Anchors move once in a group of steps, and Q is rebuilt once
// in a segment.
type zones struct {
	rho, kappa, target         float64
	group, segment, iterations int
	anchors                    []float64
}

func (z *zones) staleness() float64 { return z.rho }

func (z *zones) advance(w *follower, log *lazyLog) {
	if w.steps > 0 {
		w.t *= z.kappa
	}
	z.mend(w)
	log.stored(false)
	count := w.r.work.Inner
	w.moveTo(linalg.Sub(w.u, z.solve(w, log)))

	t, count := w.t, w.r.work.Inner-count
	log.say = func(s *scenery) {
		s.say("t is %s. Conjugate gradients took %s of the %s iterations allowed.", t, float64(count), float64(z.iterations))
	}
	if before, after := log.decrements(); !math.IsNaN(before) {
		l := log.ledger(log.step, log.from.newton(t).noise)
		l.check(claimKrylovBefore, before, log.lambda)
		l.check(claimKrylovAfter, after, krylovAfter)
	}
}

func (z *zones) mend(w *follower) {
	if w.steps%z.segment == 0 {
		w.rebuild()
		z.anchors = slices.Clone(w.stored)
		return
	}
	weights := w.weights()
	middles := make([]float64, len(weights))
	for i, d := range weights {
		middles[i] = z.anchors[i] * math.Pow(z.rho, 2*math.Floor((math.Log(d/z.anchors[i])/math.Log(z.rho)+1)/2))
	}
	if w.store(middles); w.steps%z.group != 0 {
		return
	}
	middles = slices.Clone(middles)
	for i, d := range weights {
		if math.Abs(math.Log(d/z.anchors[i])) > 1 {
			z.anchors[i], middles[i] = d, d
		}
	}
	w.store(middles)
}

// solve returns nearly (F_t″)⁻¹F_t′.
func (z *zones) solve(w *follower, log *lazyLog) []float64 {
	residual, weights := w.gradient(w.t, w.u), w.weights()
	e, s := make([]float64, w.dim()), w.solve(residual)
	size := linalg.Dot(residual, s)
	enough := 1e-24 * size
	if w.r.Config.Value("exit") == "early" {
		enough = max(enough, z.target*z.target/z.rho)
	}
	for j := 1; j <= z.iterations && size > enough; j++ {
		curved := w.curved(weights, s)
		alpha := size / linalg.Dot(s, curved)
		e, residual = linalg.Along(e, alpha, s), linalg.Along(residual, -alpha, curved)
		next, last := w.solve(residual), size
		size = linalg.Dot(residual, next)
		s = linalg.Along(next, size/last, s)
		w.r.work.Inner++
		log.krylovStep(j, e, size)
	}
	return e
}

// curved returns F_t″·h without forming the matrix.
func (w *follower) curved(weights, h []float64) []float64 {
	w.r.work.Operations += w.costs().gradient
	rates := linalg.Times(w.a, h)
	floats.Mul(rates, weights)
	product := linalg.TransposeTimes(w.a, rates)
	if w.l != nil {
		floats.Add(product, linalg.TransposeTimes(w.l, linalg.Times(w.l, h)))
	}
	return linalg.Scaled(w.t, product)
}

func (log *lazyLog) krylovStep(j int, e []float64, size float64) {
	if !log.exact {
		return
	}
	n := log.from.newton(log.w.t)
	mistake := n.metric.Norm(linalg.Along(e, 1, n.e))
	step := log.innerStep(linalg.Sub(log.w.u, e), log.w.t, func(s *scenery) {
		s.say("Conjugate-gradient iteration %s is within %s of the true Newton step, whose length is %s.", float64(j), mistake, n.lambda)
	})
	l := log.ledger(step, n.noise+1e-12)
	l.check(claimKrylovInside, n.metric.Norm(e), n.lambda)
	l.check(claimChebyshev, mistake, 2*n.lambda*math.Exp(-2*float64(j)/log.rho))
	l.check(claimResidualBound, mistake, math.Sqrt(log.rho*max(size, 0)))
	l.assuming(n.lambda < 1, "λ < 1").check(claimKrylovDecrement, step.Decrement.Float(), squared(n.lambda)+mistake/(1-n.lambda))
}
