package algorithms

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	claimStaleness    = claim("sec-8.1", "factor between Q⁻¹ and the true matrix ≤ ρ")
	claimUpdateCount  = claim("sec-8.1", "updates since the rebuild ≤ total drift/ln ρ")
	claimMainIdentity = claim("lemma-8.2.1", "|Z − θ²| on the path ≤ rounding").hindsight()
	claimMainNearPath = claim("lemma-8.2.1", "Z ≤ 3.2·(θ² + ω²B)").derived()
	claimStaleError   = claim("prop-3.2.4", "error ≤ (2m + ζ/2)/t").hindsight()
)

// staleJudge checks what the steps of chapter 8 have in common, on one leg. Each method
// adds its own checks between open and close. Nothing here counts as work.
type staleJudge struct {
	leg
	bound dense.LowerBound

	// The leg began with firstSpent. The rest is as the last step left it.
	firstSpent, spent cost.Tally
	last              *Step
	weights           []float64
	// auditedT is the weight at which the costly checks were last due.
	auditedT float64
	// inverseError is the relative error of Q as last measured, and inverseNoise what it could be.
	inverseError, inverseNoise float64
	sinceRebuild               driftAccount
}

// newStaleJudge begins a leg, when the run has spent so much.
func newStaleJudge(l leg, spent cost.Tally) *staleJudge {
	start := recordAt(l.stage, l.form, l.form.User(l.start))
	start.T = some(l.firstT)
	return &staleJudge{leg: l, firstSpent: spent, spent: spent, last: start, auditedT: l.firstT}
}

// staleCase is a step that is being judged.
type staleCase struct {
	staleMove
	step *Step
	oldT float64
	// due reports that t has doubled since the last audit, or that the run is about to end.
	due bool
	// before is the expansion at from. It is nil unless the step is measured exactly.
	before *dense.Point
	inner  []*Step
}

func (c *staleCase) isMeasured() bool { return c.before != nil }

// staleRecord is a judged step.
type staleRecord struct {
	step *Step
	// blurred reports that the measurements show rounding to have taken over. The step is
	// then incomplete, as it is if it left the set.
	blurred bool
}

// open decides how closely a step is looked at.
func (j *staleJudge) open(m staleMove) *staleCase {
	const (
		// Up to this m·n² every step is measured exactly. Beyond it that is done only when
		// it is due: it is the very work that these methods avoid.
		cheap = 40_000
		// The run is about to end once its bound is within this factor of the tolerance.
		lookAhead = 1.5
	)
	exam, t := j.exam, j.last.T.Float()
	c := &staleCase{staleMove: m, step: recordAt(j.stage, j.form, j.form.User(m.to)), oldT: t}
	c.step.T = some(m.t)
	isEnding := j.isMain() && isSmallAt(j.last, j.errorBound(t)/lookAhead, exam.tolerance)
	c.due = max(t/j.auditedT, j.auditedT/t) >= 2 || isEnding
	if exam.checked && (c.due || len(j.form.B)*j.form.Dim()*j.form.Dim() <= cheap) {
		c.before = j.form.At(m.from)
	}
	return c
}

// legal is for the claims of a measured step that need the settings to be within the theorem.
func (j *staleJudge) legal(c *staleCase, step *Step, noise float64) ledger {
	l := step.ledger(noise + c.before.Noise + 4*j.inverseNoise)
	return l.assuming(!j.stage.Outside, "settings within the theorem")
}

// checkInverse checks a Q that was mended for the weights at u.
func (j *staleJudge) checkInverse(c *staleCase, u []float64) {
	if !c.isMeasured() {
		return
	}
	// Where a whole face is optimal, M is so ill-conditioned that measuring is noisy too.
	j.inverseError = c.inverse.Distortion(j.form, c.inverse.Weights) - 1
	j.inverseNoise = j.inverseError + linalg.Epsilon*c.inverse.Condition()
	l := c.step.ledger(4*j.rho*j.inverseNoise + c.before.Noise)
	l.check(claimStaleness, c.inverse.Distortion(j.form, stale.Weights(j.form, c.t, u)), j.rho)
}

// checkRefresh is checkInverse for the rule of §8.1, which also limits the updates.
func (j *staleJudge) checkRefresh(c *staleCase, u []float64) {
	if !j.exam.checked {
		return
	}
	account := &j.sinceRebuild
	account.add(c.inverse, stale.Weights(j.form, c.t, u), c.spent.Updates)
	j.checkInverse(c, u)
	if c.isMeasured() {
		updates := float64(c.spent.Updates - account.firstUpdates)
		c.step.ledger(0).check(claimUpdateCount, updates, account.drift/math.Log(j.rho))
	}
}

// driftAccount adds up how far the logarithms of the true weights have moved since Q was built.
type driftAccount struct {
	builtAt, drift float64
	firstUpdates   int32
	weights        []float64
}

// add takes the true weights after a step, by which time the run has made so many updates.
func (a *driftAccount) add(inverse stale.Inverse, weights []float64, updates int32) {
	if a.builtAt != inverse.BuiltAt {
		// The count starts afresh, from what drift is left.
		*a = driftAccount{builtAt: inverse.BuiltAt, firstUpdates: updates, weights: inverse.Weights}
	}
	for i, old := range a.weights {
		a.drift += math.Abs(math.Log(weights[i] / old))
	}
	a.weights = weights
}

// decrements returns λ at the new t before and after a measured step, with their ledger.
func (j *staleJudge) decrements(c *staleCase) (before, after float64, l ledger) {
	n := c.before.Newton(c.t)
	c.step.Before = some(n.Lambda)
	after = math.Inf(1)
	if p := j.form.At(c.to); p != nil {
		after = p.Newton(c.t).Lambda
	}
	return n.Lambda, after, j.legal(c, c.step, n.Noise)
}

// close measures the point that a step has reached, and completes its record with the given move.
func (j *staleJudge) close(c *staleCase, move facts.Move) staleRecord {
	// With so large an error, Q would spoil what the step has gained.
	const mostInverseError = 0.02
	c.step.move = move
	record := staleRecord{step: c.step, blurred: j.inverseError > mostInverseError}
	if !c.staysIn(j.form) || record.blurred {
		return record
	}
	if c.isMeasured() || c.due || !j.isMain() {
		p := j.form.At(c.to)
		record.blurred = p == nil || p.Noise > mostPairedNoise
		if record.blurred {
			return record
		}
		j.measure(c, p)
	}
	c.step.u = c.to
	if j.isMain() {
		c.step.dual = dense.PathPair{Form: j.form, U: c.to, T: c.t}
	}
	c.step.adopt(c.inner)
	j.last, j.spent, j.weights = c.step, c.spent, c.inverse.Weights
	return record
}

// measure gives a step that has reached p its decrement and gap.
func (j *staleJudge) measure(c *staleCase, p *dense.Point) {
	exam, after := j.exam, p.Newton(c.t)
	c.step.Decrement = some(after.Lambda)
	if j.isMain() {
		exam.certify(c.step, p, j.bound.Offer(p, p.Gap(c.t, after)))
	}
	if j.isMain() && after.Lambda <= min(j.lambda, estimate.NearPath) {
		c.step.GapBound = some(j.errorBound(c.t))
		exam.checkError(c.step.ledger(0), claimStaleError, p, j.errorBound(c.t))
	}
	if c.isMeasured() {
		j.checkMainInequality(c, p, after)
	}
	if c.due {
		j.auditedT = c.t
	}
}

// checkMainInequality checks Lemma 8.2.1: near the path for this step, and on the path
// since the last audit.
func (j *staleJudge) checkMainInequality(c *staleCase, p *dense.Point, after dense.Newton) {
	// The constant 3.2 holds up to this decrement.
	const nearPath = 0.1
	theta := j.form.Theta
	if worst := max(after.Lambda, c.before.Newton(c.oldT).Lambda); c.oldT != c.t && worst <= nearPath {
		ratio := math.Sqrt(c.t / c.oldT)
		bound := 3.2 * (stale.TotalShare(theta, c.oldT, c.t) + math.Pow(estimate.Omega(worst), 2)*(ratio+2+1/ratio))
		c.step.ledger(after.Noise).check(claimMainNearPath, floats.Sum(stale.Shares(c.before, p, c.oldT, c.t)), bound)
	}
	if !c.due || j.auditedT == c.t {
		return
	}
	if shares, noise := stale.SharesOnPath(p, j.auditedT, c.t); shares != nil {
		c.step.ledger(noise).equal(claimMainIdentity, floats.Sum(shares), stale.TotalShare(theta, j.auditedT, c.t))
	}
}

// innerIterations returns how many of them a step took.
func (j *staleJudge) innerIterations(c *staleCase) int { return int(c.spent.Inner - j.spent.Inner) }

// upkeep says what a step did to Q, and what the leg has cost beside short steps.
func (j *staleJudge) upkeep(c *staleCase, work func() facts.StaleWork) facts.Upkeep {
	f, u, oldT, t := j.form, c.to, c.oldT, c.t
	stored := stale.Stored{Form: f, Weights: c.inverse.Weights, T: t, Rho: j.rho}
	shortKappa := j.shortFactor(bookLambda, estimate.AfterFullStep(bookLambda))
	shortSteps := 1 + math.Log(t/j.firstT)/math.Log(shortKappa)
	shortPrice := f.Prices().Gradient + f.Prices().Factorisation
	return facts.Upkeep{
		Rebuilt:   c.spent.Factorisations > j.spent.Factorisations,
		Updates:   int(c.spent.Updates - j.spent.Updates),
		CostShare: (c.spent.Operations - j.firstSpent.Operations) / shortSteps / shortPrice,
		Rows:      len(f.B),
		First:     j.weights == nil,
		Work:      work,
		True: func() facts.Ellipsoid {
			return shown.At(f, u, func(p *dense.Point) facts.Ellipsoid { return f.Ellipsoid(u, p.Newton(t).Metric) })
		},
		Staleness: func() facts.Staleness {
			drift := stored.Drift(u)
			if p := f.At(u); p != nil {
				drift.Shares, _ = stale.SharesOnPath(p, oldT, t)
			}
			return facts.Staleness{Ellipsoid: stored.Ellipsoid(u), Drift: drift}
		},
	}
}

// innerStep records an inner iteration of a measured step. It has reached x, on the way to
// the path's point for t, with an inverse that stood in for the weight inverseT.
func (j *staleJudge) innerStep(
	c *staleCase, x []float64, t float64, inverse stale.Inverse, inverseT float64,
) (*Step, facts.Inner) {
	// The target is only shown, so this is ample.
	const centring = 1e-6
	f, from := j.form, c.from
	step := recordAt(j.stage, f, f.User(x))
	step.T = some(t)
	if p := f.At(x); p != nil {
		step.u, step.Decrement = x, some(p.Newton(t).Lambda)
	}
	c.inner = append(c.inner, step)

	stored := stale.Stored{Form: f, Weights: inverse.Weights, T: inverseT, Rho: j.rho}
	return step, facts.Inner{
		Target: func() []float64 {
			return shown.At(f, from, func(p *dense.Point) []float64 { return p.Site().PathPoint(t, centring) })
		},
		Staleness: func() facts.Staleness {
			return facts.Staleness{Ellipsoid: stored.Ellipsoid(x), Drift: stored.Drift(from)}
		},
	}
}
