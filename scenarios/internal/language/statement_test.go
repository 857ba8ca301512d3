package language_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/language"
)

func TestEveryLayoutGivesTheSameProgram(t *testing.T) {
	for _, text := range []string{
		"maximize 3x + y\nx <= 4",
		"MAXIMISE:\n\n 3x + y\nSubject To\n x <= 4",
		"max z = 3x + y s.t. x <= 4",
		"max f(x, y) = 3x + y, subject to: x <= 4",
		"max profit: 3x + y; st; x <= 4;",
		"max: 3x + y\nst: x <= 4",
		"max (3x + y)\nst. x <= 4",
		"max 3x + y # a remark\nST\nx <= 4",
		"max 3x + y\nst x <= 4",
		"let u = 3x\nlet four = 2 + 2\nmax u + y\nx <= four",
	} {
		p := parse(t, text)
		point := []float64{2, 5}
		if !slices.Equal(p.Variables, []string{"x", "y"}) || !p.Maximize || p.Objective.At(point) != 11 {
			t.Errorf("%q: the variables are %v, and the objective %q", text, p.Variables, p.Quote(p.Objective.Span))
		}
		if len(p.Constraints) != 1 || p.Constraints[0].Body.At(point) != 2 {
			t.Errorf("%q: the constraints are %v", text, p.Constraints)
		}
	}
	for _, sense := range []string{"min", "minimize", "Minimise"} {
		if p := parse(t, sense+" x"); p.Maximize || p.Objective == nil {
			t.Errorf("%s is not read as minimizing", sense)
		}
	}
}

func TestAKeywordIsANameWhereItCannotBeAKeyword(t *testing.T) {
	for text, want := range map[string][]string{
		"max(a, b) <= 1":           {"a", "b"},
		"min: a >= 1":              {"a"},
		"st + a <= 1":              {"st", "a"},
		"start >= 1":               {"start"},
		"method - a = 1":           {"method", "a"},
		"operator: a <= 1":         {"a"},
		"draw <= let":              {"draw", "let"},
		"let <= 1":                 {"let"},
		"variables: a <= 1":        {"a"},
		"stark >= 0; stark x <= 1": {"stark", "x"},
	} {
		p := parse(t, text)
		if !slices.Equal(p.Variables, want) || p.Objective != nil || p.Constraints == nil {
			t.Errorf("%q: the variables are %v, and the constraints %v", text, p.Variables, p.Constraints)
		}
	}
}

func TestVariablesAreOrderedByFirstAppearance(t *testing.T) {
	for text, want := range map[string]string{
		"min b + a; c >= b":                       "b a c",
		"variables c, a\nmin b + a":               "c a b",
		"variables: c, a s.t. b >= a":             "c a b",
		"start a = 1, b = 2; min b + a":           "b a",
		"draw point (a, b)\nlet u = b\nmin a + u": "b a",
	} {
		if got := strings.Join(parse(t, text).Variables, " "); got != want {
			t.Errorf("%q: %s, want %s", text, got, want)
		}
	}
}

func TestAStartIsGatheredFromItsLines(t *testing.T) {
	p := parse(t, "min x + y + z\nstart: z = 1/4,\n x = -2\nstart y = 3 # the last")
	if !slices.Equal(p.Start, []float64{-2, 3, 0.25}) || p.Quote(p.StartAt) != "start y = 3" {
		t.Errorf("the start is %v, at %q", p.Start, p.Quote(p.StartAt))
	}
	if start := parse(t, "min x").Start; start != nil {
		t.Errorf("a text without a start has %v", start)
	}
}

func TestAMethodIsTheRestOfItsLine(t *testing.T) {
	const want = "long-step:kappa=2"
	for _, after := range []string{"", " \nx >= 0", "  # a remark"} {
		p := parse(t, "min x\nmethod  "+want+after)
		if p.Method != want || p.Text[p.MethodAt.Start:p.MethodAt.End] != want {
			t.Errorf("the method is %q, at %q", p.Method, p.Quote(p.MethodAt))
		}
	}
}

func TestAnOperatorHasItsComponentsInTheOrderOfTheVariables(t *testing.T) {
	p := parse(t, "x + y + z <= 1\noperator z: 1, y: 3 - x,\n x: 7y")
	q := parse(t, "x + y + z <= 1\noperator z: 1\noperator y: 3 - x; operator x: 7y")
	for _, program := range []*language.Program{p, q} {
		var got []float64
		for _, component := range program.Operator {
			got = append(got, component.At([]float64{1, 2, 3}))
		}
		if !slices.Equal(got, []float64{14, 2, 1}) {
			t.Errorf("the components are %v", got)
		}
	}
}

func TestTheOpeningCommentIsTheHeading(t *testing.T) {
	for text, want := range map[string][2]string{
		"\n # Title \n#\n# More\n#words.\nmin x\n# Not this.": {"Title", "More words."},
		"# Title":        {"Title", ""},
		"min x\n# Late.": {"", ""},
	} {
		if p := parse(t, text); [2]string{p.Title, p.Description} != want {
			t.Errorf("%q: %q and %q", text, p.Title, p.Description)
		}
	}
	if title, _ := language.Heading("# a\x1b[31mb"); strings.Contains(title, "\x1b") {
		t.Errorf("the title %q can steer a terminal", title)
	}
}

func TestMistakesInStatements(t *testing.T) {
	const follows = "each component of an operator follows its variable"
	checkRefusals(t, []refusal{
		{"maximze x", "maximze", `a line cannot start with "maximze"; did you mean "maximize"?`},
		{"minimze 3x", "minimze", `did you mean "minimize"?`},
		{"minimze -x", "minimze", `did you mean "minimize"?`},
		{"Subjet to x >= 0", "Subjet", `did you mean "subject to"?`},
		{"strat x = 1", "strat", `did you mean "start"?`},
		{"min x\nmax y", "max", "a second objective"},
		{"min x ]", "]", "closes nothing"},
		{"min x <= 3", "<=", "stands where the end of the line should"},
		{"min 1,5", "1,5", "comma"},
		{"variables x, 2", "2", "an operator is missing"},
		{"min x\nlet x = 2", "x", "x is already in use"},
		{"let u = 1\nlet u = 2", "u", "u is already in use"},
		{"let u + 1", "+", `stands where "="`},
		{"min x1\nstart x2 = 1", "x2", `the problem has no variable x2; did you mean "x1"?`},
		{"min x\nstart x = 1, x = 2", "x", "the start gives x twice"},
		{"min x + y\nstart y = 1", "start y = 1", "no value for x;"},
		{"min x\nstart x = 1,5", "1,5", "comma"},
		{"min x\nstart x = 1, (y)", "(", "a variable's name"},
		{"operator x = 1", "x", follows},
		{"operator x: 1, 2: x", "2", follows},
		{"let u = x\noperator u: 1", "u", follows},
		{"operator x: 1, x: 2", "x", "the operator gives x twice"},
		{"operator x: 1,5", "1,5", "comma"},
		{"operator x: y", "operator", `no component for y; add one, such as "operator y: 0"`},
		{"min x\noperator x: 1", "operator", "an objective or an operator, not both"},
		{"min 0" + numbered(" + x%d", 2001), "x2001", "2,000 variables"},
	})
}

func TestDefinitionsCannotUnfoldWithoutLimit(t *testing.T) {
	text := "let a = x + x"
	for name := "a"; len(name) < 40; name += "a" {
		text += "\nlet " + name + "a = " + name + " * " + name
	}
	if _, err := language.Parse("test", text); err == nil || !strings.Contains(err.Error(), "operations") {
		t.Errorf("the error is %v", err)
	}
}
