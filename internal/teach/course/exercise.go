package course

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
)

// ask is an exercise as it is written.
type ask struct {
	Question text
	Choices  []choice
	Answer   text
	Within   float64
	Slips    []slip
	Vary     text
	Goal     text
	// Then is what to show after the answer. For a task it is the solution.
	Then     *show
	Hints    []text
	Solution text

	line int
}

type choice struct{ Text, When, Why text }

type slip struct{ Value, Why text }

func (a *ask) validate(l *Lesson) error {
	var cause string
	switch kinds := truth(a.Choices != nil) + truth(a.Answer.given()) + truth(a.Goal.given()); {
	case !a.Question.given():
		cause = "an ask block needs a question"
	case kinds != 1:
		cause = "an ask block needs exactly one of choices, answer and goal"
	case a.Choices != nil && (len(a.Choices) < 2 || len(a.Choices) > 6):
		cause = "a question has from 2 to 6 choices"
	case slices.ContainsFunc(a.Choices, func(c choice) bool { return !c.Text.given() || !c.Why.given() }):
		cause = "each choice needs a text and a why"
	case a.Choices == nil && !a.Solution.given():
		cause = "this exercise needs a solution, in words"
	case a.Goal.given() && a.Then == nil:
		cause = "a task needs a then, which says how its goal is met"
	case !(a.Within >= 0 && a.Within < 1):
		cause = "within is a share of the answer, such as 0.02"
	case !a.Answer.given() && (a.Vary.given() || a.Slips != nil):
		cause = "vary and slips go with an answer"
	default:
		return nil
	}
	return l.mistake(a.line, cause)
}

// Kind is what an exercise asks for.
type Kind uint8

// The kinds.
const (
	Predict Kind = iota
	Compute
	Do
)

func (k Kind) String() string { return [...]string{"Predict", "Compute", "Do it"}[k] }

// Exercise is a question with its numbers worked out.
type Exercise struct {
	Kind     Kind
	Question Prose
	Hints    []Prose
	Solution Prose
	// Then is what to show once it is answered, or nil.
	Then *State

	// Options and Right are those of a prediction.
	Options []Option
	Right   int
	// Answer is the number to compute, to the share Within of itself.
	Answer, Within float64

	slips  []Slip
	goal   text
	lesson *Lesson
}

// Option is one answer to a prediction, and what to say to whoever picks it.
type Option struct{ Text, Why Prose }

// Slip is a likely wrong number, and its cause.
type Slip struct {
	Value float64
	Why   Prose
}

const defaultWithin = 0.02

func (a *ask) exercise(v values) *Exercise {
	x := &Exercise{Question: v.fill(a.Question), Solution: v.fill(a.Solution), Then: v.then, Within: a.Within, goal: a.Goal, lesson: v.lesson}
	for _, hint := range a.Hints {
		x.Hints = append(x.Hints, v.fill(hint))
	}
	switch {
	case a.Goal.given():
		x.Kind = Do
		a.checkTask(v)
	case a.Answer.given():
		x.Kind = Compute
		a.workOut(x, v)
	default:
		a.findRight(x, v)
	}
	return x
}

func (a *ask) checkTask(v values) {
	known := len(*v.mistakes)
	solved := v
	solved.state = v.then
	if !solved.holds(a.Goal) && len(*v.mistakes) == known {
		v.fail(a.Goal.line, "the goal is not met by its solution, which is the then")
	} else if v.lesson.meets(a.Goal, v.state) {
		v.fail(a.Goal.line, "the goal is already met as the page is set up")
	}
}

func (a *ask) workOut(x *Exercise, v values) {
	if x.Answer = v.number(a.Answer); x.Within == 0 {
		x.Within = defaultWithin
	}
	for _, s := range a.Slips {
		value := v.number(s.Value)
		if x.slips = append(x.slips, Slip{value, v.fill(s.Why)}); x.isNear(value, x.Answer) && len(*v.mistakes) == 0 {
			v.fail(s.Value.line, "this slip would be accepted as the answer")
		}
	}
}

func (a *ask) findRight(x *Exercise, v values) {
	var right []int
	for i, c := range a.Choices {
		if x.Options = append(x.Options, Option{v.fill(c.Text), v.fill(c.Why)}); c.When.given() && v.holds(c.When) {
			x.Right, right = i, append(right, i+1)
		}
	}
	if len(right) != 1 && len(*v.mistakes) == 0 {
		v.fail(a.line, fmt.Sprintf("the when of exactly one choice must hold, and %d do", len(right)))
	}
}

func (x *Exercise) isNear(got, want float64) bool {
	return math.Abs(got-want) <= x.Within*math.Abs(want)+1e-9*truth(math.Abs(want) < 1e-12)
}

// ReadAnswer reads a typed number or expression.
func ReadAnswer(typed string) (float64, error) {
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

// Judge reads an answer. For a wrong one it may know why.
func (x *Exercise) Judge(typed string) (right bool, why Prose, err error) {
	got, err := ReadAnswer(typed)
	if err != nil {
		return false, why, err
	}
	if at := slices.IndexFunc(x.slips, func(s Slip) bool { return x.isNear(got, s.Value) }); at >= 0 {
		why = x.slips[at].Why
	}
	return x.isNear(got, x.Answer), why, nil
}

// IsMetBy judges a task.
func (x *Exercise) IsMetBy(state *State) bool { return x.lesson.meets(x.goal, state) }

// meets is false where the goal names something that the state lacks.
func (l *Lesson) meets(goal text, state *State) bool {
	var mistakes []error
	return values{lesson: l, state: state, mistakes: &mistakes}.holds(goal) && mistakes == nil
}
