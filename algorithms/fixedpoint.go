package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The box's half-width α, and the most by which one step changes ln t beyond its first
// trial. The book's condition λ̄/8 ≥ α cannot be met, and is dropped.
const boxWidth, trialRange = 0.09, 0.05

// fixedPointDesign is the choice "inner=fixed-point" of multistep.
func fixedPointDesign(config Config) staleDesign {
	// Up to this spread of the weights, an inner iteration contracts fourfold.
	const largestSpread = 1.25
	rho := config.numberOr("rho", 1.05)
	spread := rho * math.Pow(1+boxWidth, 2)
	design := staleDesign{theorem: "thm-8.3.3", lambda: 0.01, firstShare: 0.5, rho: rho, follow: followByTrials}
	design.describe = func(l leg, shared facts.Leg) facts.Recipe { return newTrialPlan(l).recipe(shared) }
	design.hypotheses = []Hypothesis{{message.AtMost("ρ(1+α)²", spread, largestSpread), spread <= largestSpread}}
	return design
}

// followByTrials is the method of §8.3.4:
//
//	rebuild Q if t has doubled
//	find by bisection the furthest weight σ whose trial is accepted
//	x ← the end of that trial,   t ← σ
//	update Q for the weights that have drifted
func followByTrials(r *runner, l leg, isOver legEnd) ([]float64, *Outcome) {
	path, judge := r.pathOf(l), newStaleJudge(l, r.spent)
	plan := newTrialPlan(l)
	x, t, inverse := l.start, l.firstT, path.Unbuilt()
	for {
		inverse = inverse.RebuiltIfDue(t, x)
		inner := bisection{inverse: inverse, inverseT: t}
		best := plan.furthest(path, &inner, x)
		t = best.soft.T
		inverse = inverse.Refreshed(t, best.end(), l.rho)

		move := staleMove{x, best.end(), t, inverse, r.spent}
		if end := r.emitStale(l, move, judge.trials(move, inner)); end != nil {
			return nil, end
		}
		x = best.end()
		if isOver(x, t) {
			return x, nil
		}
	}
}

// bisection holds the facts of the trials of one step.
type bisection struct {
	// They used this inverse, which stood in for the weight inverseT.
	inverse  stale.Inverse
	inverseT float64
	trials   []trial
}

// trial is an attempt to minimise a softened function.
type trial struct {
	soft stale.Soft
	// iterates begins with the point that the step began at.
	iterates [][]float64
	accepted bool
}

func (t trial) end() []float64 { return t.iterates[len(t.iterates)-1] }

// furthest makes the trials of one step, notes them in the bisection, and returns the one
// to go on from. The theorem guarantees the first.
func (plan trialPlan) furthest(path stale.Path, b *bisection, x []float64) trial {
	near, far := plan.bracket(b.inverseT)
	best := plan.try(path, *b, x, near)
	b.trials = append(b.trials, best)
	for range plan.bisections {
		middle := math.Sqrt(near * far)
		tried := plan.try(path, *b, x, middle)
		b.trials = append(b.trials, tried)
		if tried.accepted {
			near, best = middle, tried
		} else {
			far = middle
		}
	}
	return best
}

// bracket returns the weights between which the one after t is sought.
func (plan trialPlan) bracket(t float64) (near, far float64) {
	near = t * math.Exp(plan.sign*plan.sureChange)
	return near, near * math.Exp(plan.sign*trialRange)
}

// try repeats y ← y − Q·p′(y)/t for the weight σ, and accepts it if y is still in the box.
func (plan trialPlan) try(path stale.Path, b bisection, x []float64, sigma float64) trial {
	soft := stale.Soft{T: sigma, Q: 1 / (1 + boxWidth), Centre: path.Form.Slack(x)}
	tried := trial{soft: soft, iterates: [][]float64{x}}
	for range plan.iterations {
		y := tried.end()
		tried.iterates = append(tried.iterates, linalg.Sub(y, b.inverse.Solve(b.inverseT, path.SoftGradient(soft, y))))
		path.Spent.Inner++
	}
	tried.accepted = path.Contains(soft, tried.end(), 1+boxWidth)
	return tried
}

// trialPlan holds the constants of §8.3.4.
type trialPlan struct {
	// sureChange is the change of ln t that is always accepted, in the direction of sign.
	sign, sureChange       float64
	iterations, bisections int
}

func newTrialPlan(l leg) trialPlan {
	m := l.form.Theta
	excess := max(math.Pow(1+boxWidth, 2), math.Exp(2*trialRange)) - 1
	// Each iteration divides the squared distance to the target by 16.
	squaredDistance := 4 * m * math.Pow(l.rho*boxWidth/l.lambda, 2) / (1 - excess)
	return trialPlan{
		sign:       l.sign,
		sureChange: min(boxWidth/(6*math.Sqrt(m)), trialRange),
		iterations: int(math.Ceil(math.Log(squaredDistance) / math.Log(16))),
		bisections: int(math.Ceil(math.Log(m))),
	}
}
