// Package scenarios reads problems: the built-in ones, files in dikin's own
// language, and the standard formats.
package scenarios

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios/internal/compile"
	"github.com/dikin/dikin/scenarios/internal/language"
)

// Scenario is a problem with what its text says about it.
type Scenario struct {
	// Name is that of a built-in scenario, or of the file.
	Name               string
	Title, Description string
	// Path is the file that it was read from, if any.
	Path string
	// Warnings name what was ambiguous in the file, and how it was read.
	Warnings []string
	// Source is the problem in dikin's language, or empty if it came in another.
	Source  string
	Problem *algorithms.Problem

	// Method is the one that the text names, or else one that suits the problem.
	Method algorithms.Config
	// MethodGiven reports that the text names it.
	MethodGiven bool

	drawing *sketch.Sketch
}

// Illustrate is for dikin's own screens. It reports whether the text has draw statements.
func (s *Scenario) Illustrate(into *sketch.Sketch) bool {
	if s.drawing != nil {
		*into = *s.drawing
	}
	return s.drawing != nil
}

// Parse reads a problem in dikin's language. The name is used in errors, which
// give the line and column of the mistake.
func Parse(name, text string) (*Scenario, error) {
	program, err := language.Parse(name, text)
	if err != nil {
		return nil, err
	}
	if program.Objective == nil && program.Operator == nil {
		const mend = `add a line such as "minimize x + y", or "minimize 0" to find any feasible point`
		return nil, program.ErrorAt(expr.Span{}, "the problem has no objective", mend)
	}
	if program.Variables == nil {
		return nil, program.ErrorAt(program.Objective.Span, "the problem has no variables", "")
	}
	problem, err := compile.Problem(program)
	if err != nil {
		return nil, err
	}
	method, err := algorithms.ParseConfig(cmp.Or(program.Method, suitedMethod(problem)))
	if err != nil {
		return nil, program.ErrorAt(program.MethodAt, err.Error(), "")
	}
	return &Scenario{
		Name:        name,
		Title:       program.Title,
		Description: program.Description,
		Warnings:    program.NameWarnings(),
		Source:      text,
		Problem:     problem,
		Method:      method,
		MethodGiven: program.Method != "",
		drawing:     program.Drawing,
	}, nil
}

// suitedMethod names the method for a problem whose text names none.
func suitedMethod(p *algorithms.Problem) string {
	isSmoothAndFree := p.Objective.Smooth != nil && p.Constraints == nil && !p.Objective.IsLinear()
	switch {
	case p.Operator != nil:
		return "operator-path"
	case p.Objective.Ratios != nil:
		return "projective"
	case p.Objective.Nonconvex != nil, isSmoothAndFree:
		return "newton"
	}
	return "long-step"
}

// StartingAt returns the scenario with another start, which must be strictly
// feasible.
func (s *Scenario) StartingAt(x []float64) (*Scenario, error) {
	if err := s.Problem.CheckStart(x); err != nil {
		return nil, err
	}
	moved := s.withOwnProblem()
	moved.Problem.Start = slices.Clone(x)
	if s.Source != "" {
		moved.Source = language.WithStart(s.Source, s.Problem.Variables, x)
	}
	return moved, nil
}

// withOwnProblem returns a copy in which the fields of the problem can be replaced.
func (s *Scenario) withOwnProblem() *Scenario {
	problem := *s.Problem
	copied := *s
	copied.Problem = &problem
	return &copied
}

// ParseStart reads a point written like "x=1,y=2". Variables that it leaves
// out keep their value in the scenario's own start.
func (s *Scenario) ParseStart(text string) ([]float64, error) {
	names := s.Problem.Variables
	x := slices.Clone(s.Problem.Start)
	if x == nil {
		x = slices.Repeat([]float64{math.NaN()}, len(names))
	}
	for part := range strings.SplitSeq(text, ",") {
		index, value, err := parseAssignment(part, names)
		if err != nil {
			return nil, err
		}
		x[index] = value
	}
	if missing := slices.IndexFunc(x, math.IsNaN); missing >= 0 {
		return nil, fmt.Errorf("the start has no value for %s; give every variable one", names[missing])
	}
	return x, nil
}

// parseAssignment reads "x=1/2", and returns the place of x among the names with its value.
func parseAssignment(text string, names []string) (index int, value float64, err error) {
	name, number, hasValue := strings.Cut(text, "=")
	if !hasValue {
		const format = "%q is not a name with a value; write the start like %s=0.5, with a decimal point"
		return 0, 0, fmt.Errorf(format, text, names[0])
	}
	name = strings.TrimSpace(name)
	index = slices.Index(names, name)
	if index < 0 {
		mend := words.Suggest(name, names, "its first is "+names[0])
		return 0, 0, fmt.Errorf("the problem has no variable %q; %s", name, mend)
	}
	refuseNames := func(string) (float64, error) { return 0, errors.ErrUnsupported }
	value, err = expr.Evaluate(number, refuseNames)
	if err != nil {
		return 0, 0, fmt.Errorf("the start for %s must be a number, not %q", name, number)
	}
	return index, value, nil
}

// WithCosts returns the scenario with a linear objective that has the given
// coefficient for each variable, in the same sense.
func (s *Scenario) WithCosts(costs []float64) *Scenario {
	objective := algorithms.Objective{
		Text:     language.Linear(s.Problem.Variables, costs),
		Maximize: s.Problem.Objective.Maximize,
	}
	for i, cost := range costs {
		if objective.Maximize {
			cost = -cost
		}
		objective.Linear.Terms = append(objective.Linear.Terms, algorithms.Term{Index: i, Coefficient: cost})
	}
	turned := s.withOwnProblem()
	turned.Problem.Objective = objective
	if s.Source != "" {
		turned.Source = language.WithObjective(s.Source, objective.Text)
	}
	return turned
}
