package course

import (
	"errors"
	"regexp"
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
	}
	if rest, is := strings.CutPrefix(name, "then_"); is && v.then != nil {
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

// holds evaluates comparisons joined by "and" and "or", as far as it needs to. A bare
// expression holds unless it is zero, and "not" turns one round.
func (v values) holds(condition text) bool {
	for clause := range strings.SplitSeq(oneLine(condition.value), " or ") {
		if v.allHold(text{clause, condition.line}) {
			return true
		}
	}
	return false
}

func (v values) allHold(clause text) bool {
	for part := range strings.SplitSeq(clause.value, " and ") {
		chain, negated := strings.CutPrefix(part, "not ")
		if v.chainHolds(text{chain, clause.line}) == negated {
			return false
		}
	}
	return true
}

// isRefuted reports that a condition can be evaluated, and does not hold.
func (v values) isRefuted(condition text) bool {
	before := v.failures()
	return !v.holds(condition) && v.failures() == before
}

var relation = pattern(`<=|>=|≤|≥|<|>|=`)

// chainHolds evaluates every side of a chain such as 0 < x <= 1, so that each mistake is found.
func (v values) chainHolds(chain text) bool {
	var sides []float64
	for _, side := range relation().Split(chain.value, -1) {
		sides = append(sides, v.number(text{side, chain.line}))
	}
	if len(sides) == 1 {
		return sides[0] != 0
	}
	for i, sign := range relation().FindAllString(chain.value, -1) {
		if !isRelated(sides[i], sign, sides[i+1]) {
			return false
		}
	}
	return true
}

func isRelated(left float64, sign string, right float64) bool {
	switch sign {
	case "<":
		return left < right
	case "<=", "≤":
		return left <= right
	case ">":
		return left > right
	case ">=", "≥":
		return left >= right
	default:
		return left == right
	}
}

// pattern compiles when first used, because every command pays for start-up.
func pattern(text string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(text) })
}
