package course

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
)

const (
	// defaultWithin lets a learner work from the three digits that a page shows.
	defaultWithin = 0.02
	// An answer below roundedZero is a zero spoilt by rounding. No share of it is
	// wide enough, so anything within zeroWithin of it is accepted.
	roundedZero = 1e-12
	zeroWithin  = 1e-9

	// A poll counts together the responses that agree to responseDigits. The key shows one more.
	responseDigits = 3
	keyDigits      = 4
)

// computation asks for a number.
type computation struct {
	Answer text
	// Within is the share of the answer by which a response may miss it.
	Within float64
	Slips  []slip
	// Vary is the range from which a seed draws one of the page's numbers.
	Vary text

	answer float64
	slips  []workedSlip
}

// slip is a likely wrong number, and its cause.
type slip struct{ Value, Why text }

type workedSlip struct {
	value float64
	why   Prose
}

func (c computation) mark() (key string, given bool) { return "answer", c.Answer.given() }

func (c computation) fault(a *ask) string {
	if !a.Solution.given() {
		return lacksSolution
	}
	return c.withinFault()
}

func (c computation) strayFault() string {
	if cause := c.withinFault(); cause != "" {
		return cause
	}
	if c.Vary.given() || c.Slips != nil {
		return "vary and slips go with an answer"
	}
	return ""
}

func (c computation) withinFault() string {
	if c.Within >= 0 && c.Within < 1 {
		return ""
	}
	return "within is a share of the answer, such as 0.02"
}

func (c computation) workOut(_ *ask, v values) Kind {
	c.answer = v.number(c.Answer)
	c.Within = cmp.Or(c.Within, defaultWithin)
	for _, s := range c.Slips {
		worked := workedSlip{value: v.number(s.Value), why: v.fill(s.Why)}
		c.slips = append(c.slips, worked)
		if c.isNear(worked.value, c.answer) && v.failures() == 0 {
			v.fail(s.Value.line, "this slip would be accepted as the answer")
		}
	}
	return c
}

func (c computation) isNear(got, want float64) bool {
	allowed := c.Within * math.Abs(want)
	if math.Abs(want) < roundedZero {
		allowed += zeroWithin
	}
	return math.Abs(got-want) <= allowed
}

func (computation) Form() Form { return Form{Heading: "Compute", Manner: ByTyping, CanBePolled: true} }

func (c computation) Judge(r Response) (Verdict, error) {
	got, err := readNumber(r.Typed)
	if err != nil {
		return Verdict{}, err
	}
	verdict := Verdict{Right: c.isNear(got, c.answer), Text: Written(got, responseDigits)}
	for _, s := range c.slips {
		if c.isNear(got, s.value) {
			verdict.Why = s.why
			break
		}
	}
	return verdict, nil
}

// readNumber reads a typed number or expression, which may follow a name, as in σ = 5/9.
func readNumber(typed string) (float64, error) {
	if _, after, found := strings.Cut(typed, "="); found {
		typed = after
	}
	got, err := expr.Evaluate(typed, func(name string) (float64, error) {
		if name == "e" {
			return math.E, nil
		}
		return 0, errors.New("put in the number for " + name)
	})
	if mistake, is := errors.AsType[*expr.Error](err); is {
		return 0, errors.New(mistake.Summary())
	}
	return got, nil
}

func (c computation) Key() Key { return Key{Text: Written(c.answer, keyDigits)} }

func (c computation) printedAnswer(solution Prose) string {
	percent := Written(100*c.Within, 2)
	return fmt.Sprintf("%s (to within %s%%).\n\n%s", c.Key().Text, percent, solution.Markdown)
}
