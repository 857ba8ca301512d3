package course

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/dikin/dikin/internal/math/expr"
)

// values evaluates a page's expressions, and collects their mistakes.
type values struct {
	lesson *Lesson
	// then is the state after the exercise, or nil.
	state, then *State
	// given is a number of the author's that varies with the seed, or nil.
	given    *float64
	mistakes *[]error
}

func (v values) fail(line int, cause string) {
	*v.mistakes = append(*v.mistakes, v.lesson.mistake(line, cause))
}

// failures counts the mistakes so far.
func (v values) failures() int { return len(*v.mistakes) }

func (v values) lookUp(name string) (float64, error) {
	if name == "given" && v.given != nil {
		return *v.given, nil
	} else if rest, is := strings.CutPrefix(name, "then_"); is && v.then != nil {
		return v.then.Quantity(rest)
	}
	return v.state.Quantity(name)
}

func (v values) number(formula text) float64 {
	value, err := expr.Evaluate(oneLine(formula.value), v.lookUp)
	if mistake, is := errors.AsType[*expr.Error](err); is {
		v.fail(formula.line, "in "+oneLine(formula.value)+": "+mistake.Summary())
	}
	return value
}

var relation = pattern(`<=|>=|≤|≥|<|>|=`)

// holds evaluates comparisons joined by "and" and "or". A bare expression holds
// unless it is zero, and "not" turns one round.
func (v values) holds(condition text) bool {
	return slices.ContainsFunc(strings.Split(oneLine(condition.value), " or "), func(clause string) bool {
		return !slices.ContainsFunc(strings.Split(clause, " and "), func(part string) bool {
			part, negated := strings.CutPrefix(part, "not ")
			return v.compares(text{part, condition.line}) == negated
		})
	})
}

// isRefuted reports that a condition can be evaluated, and does not hold.
func (v values) isRefuted(condition text) bool {
	before := v.failures()
	return !v.holds(condition) && v.failures() == before
}

func (v values) compares(chain text) bool {
	sides := relation().Split(chain.value, -1)
	left := v.number(text{sides[0], chain.line})
	all := len(sides) > 1 || left != 0
	for i, sign := range relation().FindAllString(chain.value, -1) {
		right := v.number(text{sides[i+1], chain.line})
		all = all && (left < right && strings.ContainsAny(sign, "<≤") ||
			left > right && strings.ContainsAny(sign, ">≥") ||
			left == right && strings.ContainsAny(sign, "=≤≥"))
		left = right
	}
	return all
}

// pattern compiles when first used, because every command pays for start-up.
func pattern(text string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(text) })
}
