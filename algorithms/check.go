package algorithms

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Verdict is the result of a Check.
type Verdict uint8

// The verdicts, from best to worst. With settings inside the theorem's range no
// check Fails.
const (
	Holds           Verdict = iota
	Rounding                // the two sides are close, and float64 cannot tell which is larger
	HypothesisUnmet         // the theorem promises nothing here; see also [Check.Undecided]
	Fails
)

// String returns "holds", "rounding", "hypothesis-unmet" or "fails".
func (v Verdict) String() string {
	return [...]string{"holds", "rounding", "hypothesis-unmet", "fails"}[v]
}

// Check is one inequality LHS ≤ RHS with a step's numbers in it. What it
// measures is always computed from the iterate, never from the bound.
type Check struct {
	*Claim
	LHS, RHS float64
	Verdict  Verdict
}

// lostDigits is the hypothesis that every theorem makes of the arithmetic.
const lostDigits = "enough digits: rounding exceeds the difference between the sides"

// Undecided reports that the sides are far apart, but that their rounding error
// is larger still, so that the numbers say nothing either way. The Verdict is
// then HypothesisUnmet, since the theorems assume exact arithmetic.
func (c Check) Undecided() bool { return c.Missing == lostDigits }

// Claim is what a Check asserts.
type Claim struct {
	// Theorem is an id such as "prop-3.2.4".
	Theorem string
	Text    string
	// Missing names the hypothesis that is not met, if one is not.
	Missing string
	// Hindsight marks a claim that needs the solution, which a separate
	// accurate solve supplies and the method never sees.
	Hindsight bool
	// Derived marks a claim that the book does not state in this form.
	Derived bool
}

// allClaims lets a test see that each has a card.
var allClaims []*Claim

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

// Many bounds are attained, so equality to nine digits counts as holding. Below
// the floor, any disagreement is put down to rounding.
const (
	attained   = 1e-9
	noiseFloor = 1e-11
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

// adopt makes steps the inner iterations of this one.
func (s *Step) adopt(inner []*Step) {
	s.Inner = inner
	own := len(s.Checks)
	for _, step := range inner {
		for _, c := range step.Checks {
			at := slices.IndexFunc(s.Checks[own:], func(seen Check) bool { return seen.Text == c.Text })
			if at < 0 {
				s.Checks = append(s.Checks, c)
			} else if seen := &s.Checks[own+at]; cmp.Or(cmp.Compare(c.Verdict, seen.Verdict), cmp.Compare(c.LHS/c.RHS, seen.LHS/seen.RHS)) > 0 {
				*seen = c
			}
		}
	}
}

// equal records an identity, as the claim that its error is below a tolerance.
func (l ledger) equal(c *Claim, got, want float64) {
	l.check(c, math.Abs(got-want), 1e-7*(1+math.Abs(want)))
}
