package sketch

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/expr"
)

// parsed reads expressions in x, y and a parameter s.
func parsed(texts ...string) []*expr.Node {
	var nodes []*expr.Node
	for _, text := range texts {
		parser := expr.NewParser(expr.Source{Text: text}, func(name expr.Token) *expr.Node {
			return &expr.Node{Kind: expr.Variable, Index: strings.Index("xys", name.Text)}
		})
		nodes = append(nodes, parser.Expression())
	}
	return nodes
}

func TestEachKindNeedsItsOwnParts(t *testing.T) {
	one, two, three := parsed("(x, y)"), parsed("(0, 0)", "(x, y)"), parsed("(0, 0)", "(x, y)", "(1, 2)")
	for name, c := range map[string]struct {
		item Item
		want bool
	}{
		"one point":                 {Item{Kind: Point, Points: one}, true},
		"three points":              {Item{Kind: Point, Points: three}, true},
		"a line":                    {Item{Kind: Line, Points: two}, true},
		"a line with one end":       {Item{Kind: Line, Points: one}, false},
		"a triangle":                {Item{Kind: Polygon, Points: three}, true},
		"a text":                    {Item{Kind: Text, Points: one, Text: "a"}, true},
		"a value":                   {Item{Kind: Text, Points: one, Value: parsed("x")[0]}, true},
		"a text that says nothing":  {Item{Kind: Text, Points: one}, false},
		"a text in two places":      {Item{Kind: Text, Points: two, Text: "a"}, false},
		"a curve":                   {Item{Kind: Curve, Points: one}, true},
		"a curve with two points":   {Item{Kind: Curve, Points: two}, false},
		"a window":                  {Item{Kind: Window, Points: two}, true},
		"a window of three corners": {Item{Kind: Window, Points: three}, false},
		"an ellipse":                {Item{Kind: Ellipse, Points: parsed("(x, y)", "[[1, 0], [0, x]]")}, true},
		"only a centre":             {Item{Kind: Ellipse, Points: one}, false},
		"an ellipse by a pair":      {Item{Kind: Ellipse, Points: two}, false},
		"an ellipse by one row":     {Item{Kind: Ellipse, Points: parsed("(x, y)", "[1, 0, 0, 1]")}, false},
	} {
		if c.item.WellFormed() != c.want {
			t.Errorf("%s: well formed is %v", name, !c.want)
		}
	}
}

func TestAnExampleShowsWhatIsSpecialToItsKind(t *testing.T) {
	for kind, part := range map[Kind]string{Text: "text =", Curve: " in [", Ellipse: "[[", Line: "), ("} {
		if !strings.Contains(kind.Example(), part) {
			t.Errorf("%s: %s", kind, kind.Example())
		}
	}
}

func TestACurveCostsItsPointForEveryPiece(t *testing.T) {
	// The pair is one operation, x*s is three, and y is one.
	points := parsed("(x*s, y)")
	if got := (Item{Kind: Point, Points: points}).Cost(); got != 100+5 {
		t.Errorf("a point costs %d", got)
	}
	if got := (Item{Kind: Curve, Points: points}).Cost(); got != 100+5*120 {
		t.Errorf("a curve costs %d", got)
	}
}

func TestAnItemMovesWithAVariableButNotWithItsParameter(t *testing.T) {
	fixed, y := parsed("(s, 1)"), parsed("y")[0]
	for name, c := range map[string]struct {
		item Item
		want bool
	}{
		"the parameter": {Item{Points: fixed}, false},
		"a point":       {Item{Points: parsed("(0, 0)", "(1, 2y)")}, true},
		"the width":     {Item{Points: fixed, Width: y}, true},
		"the value":     {Item{Points: fixed, Value: y}, true},
	} {
		if c.item.Moves(2) != c.want {
			t.Errorf("%s: moves is %v", name, !c.want)
		}
	}
}
