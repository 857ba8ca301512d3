package course

import (
	"reflect"

	"github.com/dikin/dikin/internal/text/words"
)

// askKinds lists the kinds of exercise. Each is a [writtenKind], whose exported
// fields become keys of the ask block.
type askKinds struct {
	Predict prediction  `yaml:",inline"`
	Compute computation `yaml:",inline"`
	Do      task        `yaml:",inline"`
}

// writtenKind is a kind of exercise as its author writes it.
type writtenKind interface {
	// mark names the key that makes a block one of this kind, and reports whether it is there.
	mark() (key string, given bool)
	// fault says what is wrong with a block of this kind, or returns "".
	fault(a *ask) string
	// strayFault says what is wrong with this kind's keys in a block of another kind, or returns "".
	strayFault() string
	// workOut computes the exercise, and tells v of the author's mistakes.
	workOut(a *ask, v values) Kind
}

// ask is an exercise as it is written.
type ask struct {
	Question text
	Kinds    askKinds `yaml:",inline"`
	// Then is what to show after the answer.
	Then     *show
	Hints    []text
	Solution text

	line int
}

// kinds parts the kinds into those whose mark the block has, and the others.
func (a *ask) kinds() (marked, others []writtenKind) {
	for _, field := range reflect.ValueOf(a.Kinds).Fields() {
		kind := field.Interface().(writtenKind)
		if _, given := kind.mark(); given {
			marked = append(marked, kind)
		} else {
			others = append(others, kind)
		}
	}
	return marked, others
}

// markingKeys lists the keys that decide a block's kind.
func markingKeys() []string {
	var keys []string
	_, all := new(ask).kinds() // An empty block has no mark.
	for _, kind := range all {
		key, _ := kind.mark()
		keys = append(keys, key)
	}
	return keys
}

// lacksSolution is the fault of a kind that cannot explain itself without one.
const lacksSolution = "this exercise needs a solution, in words"

// fault says what is wrong with the block before any number is computed, or returns "".
func (a *ask) fault() string {
	if !a.Question.given() {
		return "an ask block needs a question"
	}
	marked, others := a.kinds()
	if len(marked) != 1 {
		return "an ask block needs exactly one of " + words.List(markingKeys(), "and")
	}
	if cause := marked[0].fault(a); cause != "" {
		return cause
	}
	for _, other := range others {
		if cause := other.strayFault(); cause != "" {
			return cause
		}
	}
	return ""
}

// exercise works out a block that has no fault.
func (a *ask) exercise(v values) *Exercise {
	x := &Exercise{Question: v.fill(a.Question), Solution: v.fill(a.Solution), Then: v.then}
	for _, hint := range a.Hints {
		x.Hints = append(x.Hints, v.fill(hint))
	}
	marked, _ := a.kinds()
	x.Kind = marked[0].workOut(a, v)
	return x
}
