// Package scenarios reads problems: the built-in ones, files in dikin's own
// language, and the standard formats.
package scenarios

import (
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
		return nil, program.ErrorAt(expr.Span{}, "the problem has no objective", `add a line such as "minimize x + y", or "minimize 0" to find any feasible point`)
	} else if program.Variables == nil {
		return nil, program.ErrorAt(program.Objective.Span, "the problem has no variables", "")
	}
	s := &Scenario{Name: name, Title: program.Title, Description: program.Description, Source: text, Warnings: program.Doubts(), drawing: program.Drawing}
	if s.Problem, err = compile.Problem(program); err != nil {
		return nil, err
	}
	method := program.Method
	if s.MethodGiven = method != ""; !s.MethodGiven {
		method = suitedMethod(s.Problem)
	}
	if s.Method, err = algorithms.ParseConfig(method); err != nil {
		return nil, program.ErrorAt(program.MethodAt, err.Error(), "")
	}
	return s, nil
}

func suitedMethod(p *algorithms.Problem) string {
	if p.Operator != nil {
		return "operator-path"
	} else if p.Objective.Ratios != nil {
		return "projective"
	} else if p.Objective.Nonconvex != nil || p.Objective.Smooth != nil && p.Constraints == nil && !p.Objective.IsLinear() {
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
	moved, problem := *s, *s.Problem
	moved.Problem, problem.Start = &problem, slices.Clone(x)
	if s.Source != "" {
		moved.Source = language.WithStart(s.Source, problem.Variables, x)
	}
	return &moved, nil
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
		name, value, found := strings.Cut(part, "=")
		name = strings.TrimSpace(name)
		index := slices.Index(names, name)
		if !found {
			return nil, fmt.Errorf("%q is not a name with a value; write the start like %s=0.5, with a decimal point", part, names[0])
		} else if index < 0 {
			return nil, fmt.Errorf("the problem has no variable %q; %s", name, words.Suggest(name, names, "its first is "+names[0]))
		}
		var err error
		if x[index], err = expr.Evaluate(value, func(string) (float64, error) { return 0, errors.ErrUnsupported }); err != nil {
			return nil, fmt.Errorf("the start for %s must be a number, not %q", name, value)
		}
	}
	if missing := slices.IndexFunc(x, math.IsNaN); missing >= 0 {
		return nil, fmt.Errorf("the start has no value for %s; give every variable one", names[missing])
	}
	return x, nil
}

// WithCosts returns the scenario with a linear objective that has the given
// coefficient for each variable, in the same sense.
func (s *Scenario) WithCosts(costs []float64) *Scenario {
	turned, problem := *s, *s.Problem
	turned.Problem = &problem
	objective := algorithms.Objective{Text: language.Linear(problem.Variables, costs), Maximize: problem.Objective.Maximize}
	for i, cost := range costs {
		if objective.Maximize {
			cost = -cost
		}
		objective.Linear.Terms = append(objective.Linear.Terms, algorithms.Term{Index: i, Coefficient: cost})
	}
	if problem.Objective = objective; s.Source != "" {
		turned.Source = language.WithObjective(s.Source, objective.Text)
	}
	return &turned
}
