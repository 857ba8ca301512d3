package formats_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/formats"
)

// reading is a text with what should come of it. The fields that are empty are not checked,
// except that there must be no refusal and no warning unless one is named.
type reading struct {
	name, text string
	relax      bool
	// want is the problem as describe writes it.
	want string
	// optimum serves for problems with cones, whose rows can be written in many ways.
	optimum *float64
	// warning and refusal are pieces of a message.
	warning, refusal string
}

func checkReadings(t *testing.T, format formats.Format, readings []reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) { r.check(t, format) })
	}
}

func (r reading) check(t *testing.T, format formats.Format) {
	file, err := formats.Read(format, expr.Source{File: "file", Text: r.text}, r.relax)
	if r.refusal != "" {
		if err == nil || !strings.Contains(err.Error(), r.refusal) {
			t.Errorf("the mistake is %v, want %q", err, r.refusal)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	warnings := strings.Join(file.Warnings, "\n")
	if !strings.Contains(warnings, r.warning) || r.warning == "" && warnings != "" {
		t.Errorf("the warnings are %q, want %q", warnings, r.warning)
	}
	if r.want != "" && describe(file.Problem) != r.want {
		t.Errorf("\n got %s\nwant %s", describe(file.Problem), r.want)
	}
	if r.optimum != nil {
		checkOptimum(t, file.Problem, *r.optimum)
	}
}

func checkOptimum(t *testing.T, problem *algorithms.Problem, want float64) {
	t.Helper()
	config, err := algorithms.ParseConfig("mehrotra")
	if err != nil {
		t.Fatal(err)
	}
	run := algorithms.Run{Problem: problem, Config: config, Tolerance: 1e-8}
	end := run.Solve(t.Context())
	if got := end.Objective.Float(); !(math.Abs(got-want) < 1e-6*(1+math.Abs(want))) {
		t.Errorf("%s at %v, want %v", end.Status, got, want)
	}
}

// describe writes a problem as in "max 3 x -1 y +2; cap: -1 x -1 y >= -4; x >= 0".
func describe(p *algorithms.Problem) string {
	parts := []string{describeObjective(p)}
	for _, c := range p.Constraints {
		parts = append(parts, describeConstraint(p.Variables, c))
	}
	return strings.Join(parts, "; ")
}

func describeObjective(p *algorithms.Problem) string {
	sense, sign := "min ", 1.0
	if p.Objective.Maximize {
		sense, sign = "max ", -1
	}
	text := describeTerms(p.Variables, p.Objective.Linear.Terms, sign)
	for _, q := range p.Objective.Quadratic {
		text += fmt.Sprintf(" %+g %s*%s", sign*q.Coefficient, p.Variables[q.J], p.Variables[q.I])
	}
	if constant := p.Objective.Linear.Constant; constant != 0 {
		text += fmt.Sprintf(" %+g", sign*constant)
	}
	return sense + strings.TrimLeft(text, " +")
}

func describeTerms(names []string, terms []algorithms.Term, sign float64) string {
	var text strings.Builder
	for _, term := range terms {
		fmt.Fprintf(&text, " %+g %s", sign*term.Coefficient, names[term.Index])
	}
	return strings.TrimLeft(text.String(), " +")
}

// describeConstraint gives a bound by its label alone, if that says what its numbers do.
func describeConstraint(names []string, c algorithms.Constraint) string {
	if c.Linear == nil {
		return c.Label + ": curved"
	}
	relation := ">="
	if c.Equality {
		relation = "="
	}
	terms := describeTerms(names, c.Linear.Terms, 1)
	text := fmt.Sprintf("%s %s %g", terms, relation, 0-c.Linear.Constant)
	flipped := fmt.Sprintf("%s <= %g", terms, c.Linear.Constant)
	if text == "1 "+c.Label || flipped == "-1 "+c.Label {
		return c.Label
	}
	return c.Label + ": " + text
}
