package algorithms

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
	// accurate solve supplies. No step of the method depends on it.
	Hindsight bool
	// Derived marks a claim that the book does not state in this form.
	Derived bool
}
