package algorithms

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// allClaims lists every claim that is declared. Each needs a theorem card.
var allClaims []*Claim

// claim declares what a check asserts.
func claim(theorem, text string) *Claim {
	c := &Claim{Theorem: theorem, Text: text}
	allClaims = append(allClaims, c)
	return c
}

func (c *Claim) hindsight() *Claim {
	c.Hindsight = true
	return c
}

func (c *Claim) derived() *Claim {
	c.Derived = true
	return c
}

// ledger adds checks to a step under common hypotheses and rounding noise.
//
// A judge estimates that noise from the noise of the quantities on both sides. The small
// whole factors in its estimates, such as 4 or 8, stand for the roundings on the way and
// for the slope of the bound. They are rounded up, and none is part of a theorem.
type ledger struct {
	step    *Step
	noise   float64
	missing string
}

func (s *Step) ledger(noise float64) ledger { return ledger{step: s, noise: noise} }

// assuming makes later checks depend on a hypothesis.
func (l ledger) assuming(met bool, hypothesis string) ledger {
	if !met && l.missing == "" {
		l.missing = hypothesis
	}
	return l
}

// within sets the absolute rounding error of later checks.
func (l ledger) within(noise float64) ledger {
	l.noise = noise
	return l
}

const (
	// Many bounds are attained, so equality to nine digits counts as holding.
	attained = 1e-9
	// Below this floor, any disagreement is put down to rounding.
	noiseFloor = 1e-11
	// identityTolerance is the relative error that an identity may have. It is about half
	// of the digits, which is what a solve near the boundary keeps.
	identityTolerance = 1e-7
)

// The ceiling of the Rounding verdict. It says that the sides are about equal, so
// they must agree to two digits, or differ by less than a run cares about unless
// it is told otherwise. The second is for bounds that tend to zero.
const (
	closeShare      = 0.01
	closeDifference = DefaultTolerance
)

func areClose(lhs, rhs float64) bool {
	return math.Abs(lhs-rhs) <= max(closeDifference, closeShare*max(math.Abs(lhs), math.Abs(rhs)))
}

// check records lhs ≤ rhs. A side that does not exist is left out where no
// promise was made, and is a failure where one was.
func (l ledger) check(c *Claim, lhs, rhs float64) {
	result := Check{Claim: c, LHS: lhs, RHS: rhs, Verdict: Fails}
	excess := lhs - rhs - attained*math.Abs(rhs)
	blurred := excess <= l.noise+noiseFloor
	switch {
	case l.missing != "" && !linalg.Finite(lhs, rhs):
		return
	case l.missing != "":
		result = result.lacking(l.missing)
	case excess+l.noise <= 0:
		result.Verdict = Holds
	case blurred && areClose(lhs, rhs):
		result.Verdict = Rounding
	case blurred:
		result = result.lacking(lostDigits)
	}
	l.step.Checks = append(l.step.Checks, result)
}

// lacking returns the check as one that promises nothing, for want of a hypothesis.
func (c Check) lacking(hypothesis string) Check {
	unmet := *c.Claim
	unmet.Missing = hypothesis
	c.Claim = &unmet
	c.Verdict = HypothesisUnmet
	return c
}

// equal records an identity, as the claim that its error is below a tolerance.
func (l ledger) equal(c *Claim, got, want float64) {
	l.check(c, math.Abs(got-want), identityTolerance*(1+math.Abs(want)))
}

// adopt makes steps the inner iterations of this one, and repeats the worst check of each
// of their claims.
func (s *Step) adopt(inner []*Step) {
	s.Inner = inner
	var worst []Check
	for _, step := range inner {
		for _, c := range step.Checks {
			at := slices.IndexFunc(worst, func(seen Check) bool { return seen.Text == c.Text })
			if at < 0 {
				worst = append(worst, c)
			} else if c.isWorseThan(worst[at]) {
				worst[at] = c
			}
		}
	}
	s.Checks = append(s.Checks, worst...)
}

// isWorseThan compares the verdicts, and then how nearly the bounds are attained.
func (c Check) isWorseThan(other Check) bool {
	return cmp.Or(cmp.Compare(c.Verdict, other.Verdict), cmp.Compare(c.LHS/c.RHS, other.LHS/other.RHS)) > 0
}
