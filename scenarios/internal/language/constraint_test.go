package language_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/expr"
)

// Each constraint is written as its label and its body's value at x = 2, y = 5.
func TestALineGivesItsConstraints(t *testing.T) {
	for line, want := range map[string]string{
		"x <= 7":                 "x <= 7: 5 >= 0",
		"3x ≥ y":                 "3x >= y: 1 >= 0",
		"x == y":                 "x = y: -3 = 0",
		"1 <= x <= y":            "1 <= x: 1 >= 0; x <= y: 3 >= 0",
		"x, y >= 1":              "x >= 1: 1 >= 0; y >= 1: 4 >= 0",
		"x >= 1, y >= 1,":        "x >= 1: 1 >= 0; y >= 1: 4 >= 0",
		"x >= 1 and y <= 9":      "x >= 1: 1 >= 0; y <= 9: 4 >= 0",
		"0 <= x, and y >= 1":     "0 <= x: 2 >= 0; y >= 1: 4 >= 0",
		"1 = x, y = 1":           "1 = x: -1 = 0; y = 1: 4 = 0",
		"0 <= x, 1 <= y":         "0 <= x: 2 >= 0; 1 <= y: 4 >= 0",
		"x <= 3, y <= 9":         "x <= 3: 1 >= 0; y <= 9: 4 >= 0",
		"0 <= x <= 3, y <= 9":    "0 <= x: 2 >= 0; x <= 3: 1 >= 0; y <= 9: 4 >= 0",
		"x >= 1; x >= 1":         "x >= 1: 1 >= 0; x >= 1 (2): 1 >= 0",
		"wood: x <= 7":           "wood: 5 >= 0",
		"2:\n x <= 7":            "2: 5 >= 0",
		`"oak wood": x <= 7`:     "oak wood: 5 >= 0",
		"box: 1 <= x <= y":       "box.1: 1 >= 0; box.2: 3 >= 0",
		"heading:":               "",
		"[x, y] >= 1":            "[x, y] >= 1 [1]: 1 >= 0; [x, y] >= 1 [2]: 4 >= 0",
		"v: [[x], [y]] >= 1":     "v.1: 1 >= 0; v.2: 4 >= 0",
		"m: diag(x, y) = eye(2)": "m.1: 1 = 0; m.2: 0 = 0; m.3: 0 = 0; m.4: 4 = 0",
		"m: diag(x, y) >= 0":     "m: a matrix >= 0",
		"(2)x <= 7":              "(2)x <= 7: 3 >= 0",
		"(2) * x <= 7":           "(2) * x <= 7: 3 >= 0",
		"2 x <= 7":               "2 x <= 7: 3 >= 0",
	} {
		var parts []string
		for _, c := range parse(t, "variables x, y\n"+line).Constraints {
			value, relation := fmt.Sprint(c.Body.At([]float64{2, 5})), ">="
			if c.Body.Kind == expr.Matrix {
				value = "a matrix"
			}
			if c.Equality {
				relation = "="
			}
			parts = append(parts, c.Label+": "+value+" "+relation+" 0")
		}
		if got := strings.Join(parts, "; "); got != want {
			t.Errorf("%q\n got %s\nwant %s", line, got, want)
		}
	}
}

func TestAConstraintKnowsItsPlace(t *testing.T) {
	p := parse(t, "box: 1 <= x + y <= 3")
	first, second := p.Quote(p.Constraints[0].Span), p.Quote(p.Constraints[1].Span)
	if first != "1 <= x + y" || second != "x + y <= 3" {
		t.Errorf("the places are %q and %q", first, second)
	}
}

func TestMistakesInConstraints(t *testing.T) {
	const numbering = "looks like the number of the line"
	checkRefusals(t, []refusal{
		{"x < 1", "<", "a strict inequality may leave no optimum; write <="},
		{"x > 1", ">", "write >="},
		{"x != 1", "!=", "not convex"},
		{"x + y", "x + y", "x + y is compared with nothing"},
		{"x >= 0, y", "y", "y is compared with nothing"},
		{"x + y : 3", ":", "stands where <=, >= or = should"},
		{"x >= 0,5", "0,5", "comma"},
		{"0 <= x, y <= 1", "0 <= x, y <= 1", "could mean one range for both"},
		{"a: x >= 0\na: y >= 0", "a", "the label a is used twice"},
		{"x, y Integer", "x, y Integer", "integer variables"},
		{"x bin", "x bin", "integer variables"},
		{"x free", "x free", "variables are free unless"},
		{"(2) x <= 6", "(2)", numbering},
		{"(2) 3x <= 6", "(2)", numbering},
		{"2. -x <= 6", "2.", numbering},
		{numbered("x <= %d\n", 5001), "5001", "5,000 rows"},
		{"x" + numbered(" <= %d", 6000), "5001", "5,000 rows"},
	})
	if count := len(parse(t, numbered("x <= %d\n", 5000)).Constraints); count != 5000 {
		t.Errorf("%d of 5,000 rows are read", count)
	}
}
