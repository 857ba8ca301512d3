package expr

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
)

// The tests' variables, and the values that they usually have.
var (
	variables = []string{"x", "y", "z", "e"}
	values    = []float64{2, 3, 4, 10}
)

func parserOf(text string) *Parser {
	return NewParser(Source{File: "f", Text: text}, func(name Token) *Node {
		return &Node{Span: name.Span, Kind: Variable, Index: max(0, slices.Index(variables, name.Text))}
	})
}

// parse reads a whole text. It takes "a <= b" as a − b.
func parse(text string) (n *Node, err error) {
	err = Catch(func() {
		p := parserOf(text)
		n = p.Expression()
		if p.Accept("<=") {
			n = p.Difference(n, p.Expression())
		}
		if p.Token.Class != End {
			p.Unexpected("the end")
		}
	})
	return n, err
}

func mustParse(t *testing.T, text string) *Node {
	t.Helper()
	n, err := parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-12*max(1, math.Abs(b)) }

// evaluates requires each text to have its value at x = 2, y = 3, z = 4 and e = 10.
func evaluates(t *testing.T, cases map[string]float64) {
	t.Helper()
	for text, want := range cases {
		if got := mustParse(t, text).At(values); !near(got, want) {
			t.Errorf("%q is %v, want %v", text, got, want)
		}
	}
}

func TestOperatorsHaveTheUsualPrecedence(t *testing.T) {
	evaluates(t, map[string]float64{
		"x + y*z": 14, "(x + y)*z": 20, "z - y - x": -1, "z/x/x": 1, "z/x*y": 6, "x*y^2": 18,
		"x^y^x": 512, "-x^2": -4, "(-x)^2": 4, "x^-1": 0.5, "x - -y": 5, "+x": 2, "x*-y": -6, "x**y": 8,
	})
}

func TestAFactorNeedsNoSign(t *testing.T) {
	evaluates(t, map[string]float64{
		"2x": 4, "2x y": 12, "2x^2": 8, "x(y + 1)": 8, "x1(y)": 6, "(x + 1)(y + 1)": 12, "2 (x + y)": 10,
		"1/2x": 1, "x^2y": 12, "2|x - y|": 2, "|x - 2‖y, z‖|": 8, "3√z": 6, "2‖y, z‖": 10, "2 exp(0)": 2,
		"2 (x) + 1": 5, "2(x)": 4, "2e": 20, "2e1": 20, "2e-x": 18, "2pi": 2 * math.Pi, "π": math.Pi,
	})
}

func TestBlackboardSignsAreRead(t *testing.T) {
	evaluates(t, map[string]float64{
		"x·y − z÷x": 4, "x×y": 6, "x²y³": 108, "x⁻¹": 0.5, "x¹⁰": 1024, "½y": 1.5, "⅓y + ⅔y + ¼z + ¾z": 7,
		".5x": 1, "1.5E+2": 150, "1e−1": 0.1, "√z^2": 4, "x\u00a0+\u200by # remark": 5,
	})
}

func TestEIsEulersNumberOnlyUnderAPowerThatIsNotANumeral(t *testing.T) {
	evaluates(t, map[string]float64{"e^x": math.Exp(2), "e^-1": 1 / math.E, "e^2": 100, "e + 1": 11})
}

func TestALineGoesOnAfterAnOperatorOrInsideBrackets(t *testing.T) {
	evaluates(t, map[string]float64{
		"x +\n y": 5, "x * # why\n y": 6, "(x\n\n + y\n)": 5, "x +\ny <= z": 1, "z <= x +\ny": -1, "max(1,5)": 5,
	})
}

func TestAnExpressionStopsBeforeAKeyword(t *testing.T) {
	for text, keyword := range map[string]string{
		"x subject to y": "subject to", "x Such That y": "Such That", "x s.t. y": "s.t.", "x S. T. y": "S. T.",
		"x s.t": "s.t", "max subject to y": "subject to",
	} {
		p := parserOf(text)
		p.Expression()
		if got := text[p.Token.Start:p.KeywordEnd()]; got != keyword {
			t.Errorf("%q stops at %q", text, got)
		}
	}
	p := parserOf("x AND y")
	p.Expression()
	if !p.Token.IsAnd() {
		t.Errorf("stopped at %v", p.Token)
	}
	evaluates(t, map[string]float64{"y s": 6, "y subject": 6})
}

func TestMatrixArithmeticIsDoneEntryByEntry(t *testing.T) {
	for text, want := range map[string][][]float64{
		"(x, y)":                       {{2, 3}},
		"[[1, 2, 3], [x, y, z]]":       {{1, 2, 3}, {2, 3, 4}},
		"[x, y] + [1, 5] - [z, z]":     {{-1, 4}},
		"x[1, y]":                      {{2, 6}},
		"[1, y]*x":                     {{2, 6}},
		"-[x, z]/x":                    {{-1, -2}},
		"eye(2)":                       {{1, 0}, {0, 1}},
		"diag(x, [y, z])":              {{2, 0, 0}, {0, 3, 0}, {0, 0, 4}},
		"[x, y] <= 1":                  {{1, 2}},
		"z <= [[x], [y]]":              {{2}, {1}},
		"0 <= [[x, 1], [1, y]]":        {{-2, -1}, {-1, -3}},
		"[[x, 1], [1, y]] <= 2*eye(2)": {{0, 1}, {1, 1}},
	} {
		n := mustParse(t, text)
		rows, columns := n.Shape()
		var got []float64
		for _, entry := range n.Args {
			got = append(got, entry.At(values))
		}
		if rows != len(want) || columns != len(want[0]) || !slices.Equal(got, slices.Concat(want...)) {
			t.Errorf("%q is %d×%d with %v, want %v", text, rows, columns, got, want)
		}
	}
}

func TestANodeSpansItsText(t *testing.T) {
	const text = "1 - (x + y)*log(z) + √x + e^y"
	var got []string
	for _, term := range mustParse(t, text).Args {
		got = append(got, text[term.Start:term.End])
	}
	if want := []string{"1", "- (x + y)*log(z)", "√x", "e^y"}; !slices.Equal(got, want) {
		t.Errorf("the terms are %q", got)
	}
}

func TestConstantsAreFolded(t *testing.T) {
	n := mustParse(t, "2^3 + lambda_max([[1, 0], [0, 2]])")
	if n.Kind != Number || !near(n.Value, 10) || n.Size() != 1 {
		t.Errorf("got %+v", n)
	}
	if size := mustParse(t, "2^3 x + log(y)").Size(); size != 6 {
		t.Errorf("8x + log(y) takes %d operations", size)
	}
}

func TestAConstantMayNotDependOnAVariable(t *testing.T) {
	for text, cause := range map[string]string{"2x": "2x depends on a variable", "[1, 2]": "is a vector or matrix"} {
		err := Catch(func() { parserOf(text).Constant() })
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestEvaluateLooksNamesUp(t *testing.T) {
	lookup := func(name string) (float64, error) {
		if name != "gap" {
			return 0, errors.New("no " + name + " here")
		}
		return 0.25, nil
	}
	got, err := Evaluate("1/sqrt(gap)", lookup)
	if got != 2 || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	for text, want := range map[string]string{"1 + mu": "expression:1:5: no mu here", "1, 2": "where the end should"} {
		_, err := Evaluate(text, lookup)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}
