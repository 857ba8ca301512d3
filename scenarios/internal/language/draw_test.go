package language_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/expr"
)

// entriesOf evaluates pairs and matrices at x = 2, y = 5, and at 3 for a curve's parameter.
func entriesOf(nodes []*expr.Node) []float64 {
	var entries []float64
	for _, node := range nodes {
		for _, entry := range node.Args {
			entries = append(entries, entry.At([]float64{2, 5, 3}))
		}
	}
	return entries
}

func TestEachShapeKeepsItsPoints(t *testing.T) {
	for statement, want := range map[string][]float64{
		"point (x, y)":                       {2, 5},
		"Line (0, 0), (x, 2y)":               {0, 0, 2, 10},
		"arrow (0, 0),\n (x,\n y)":           {0, 0, 2, 5},
		"polygon (0, 0), (x, 0), (0, y)":     {0, 0, 2, 0, 0, 5},
		"ellipse (x, y), [[1, 0],\n [0, x]]": {2, 5, 1, 0, 0, 2},
		"curve s in [0, 1]:\n (s, x*s)":      {3, 6},
		"curve y IN [0, 1]: (y, x)":          {3, 2},
		`text (x, y), text = "a"`:            {2, 5},
		"text (x, y), value = x":             {2, 5},
	} {
		p := parse(t, "draw "+statement+"\nmin x + y")
		item := p.Drawing.Items[0]
		kind := strings.ToLower(strings.Fields(statement)[0])
		if got := entriesOf(item.Points); fmt.Sprint(item.Kind) != kind || !slices.Equal(got, want) {
			t.Errorf("%q: a %v through %v", statement, item.Kind, got)
		}
		if !slices.Equal(p.Variables, []string{"x", "y"}) {
			t.Errorf("%q: the variables are %v", statement, p.Variables)
		}
	}
}

func TestOptionsAndRangesAreKept(t *testing.T) {
	const options = `label = " rim ", text = "area", value = x*y, width = y, style = Dashed`
	item := parse(t, "min x + y\ndraw curve y in [-1, 4]: (y, x), "+options).Drawing.Items[0]
	point := []float64{2, 5}
	if item.From != -1 || item.To != 4 || item.Value.At(point) != 10 || item.Width.At(point) != 5 {
		t.Errorf("the item is %+v", item)
	}
	if item.Label != "rim" || item.Text != "area" || fmt.Sprint(item.Style) != "dashed" {
		t.Errorf("the item is %+v", item)
	}
}

func TestTitleAxesAndWindowBelongToTheWholeDrawing(t *testing.T) {
	const problem = "# Heading\nmin x + y\n"
	d := parse(t, problem+"draw axes \"a\", \"b\"\ndraw window (0, 1), (x, y)").Drawing
	if d.Title != "Heading" || !slices.Equal(d.Axes, []string{"a", "b"}) || d.Items != nil {
		t.Errorf("the drawing is %+v", d)
	}
	if corners := entriesOf(d.Window); !slices.Equal(corners, []float64{0, 1, 2, 5}) {
		t.Errorf("the window is %v", corners)
	}
	if title := parse(t, problem+`draw title "Own"`).Drawing.Title; title != "Own" {
		t.Errorf("the title is %q", title)
	}
	if none := parse(t, problem).Drawing; none != nil {
		t.Errorf("a text without draw statements has %+v", none)
	}
}

func TestMistakesInDrawings(t *testing.T) {
	const parts = "has the wrong parts; write it like draw "
	refusals := []refusal{
		{"pont (x, 0)", "pont", `there is no shape "pont"; did you mean "point"?`},
		{"zigzag (x, 0)", "zigzag", "choose point, line, "},
		{"point (x, 0), lable = 1", "lable", `there is no option "lable"; did you mean "label"?`},
		{"point (x, 0), style = wavy", "wavy", `no style "wavy"; choose solid, dashed or dotted`},
		{"point (x, 0), label = big", "big", "double quotes"},
		{"point (x, y)", "y", "the problem has no variable y"},
		{"point x", "x", "x is not a point of the plane"},
		{"point (x, 0, 0)", "(x, 0, 0)", "not a point of the plane"},
		{`title "a" "b"`, `"b"`, "a comma or the end of the line"},
		{"line (x, 0)", "line", "this line " + parts + "line (0, 0), (x, y)"},
		{"text (x, 0)", "text", parts + "text"},
		{"text (x, 0), (0, 0), value = x", "text", parts + "text"},
		{"window (x, 0), (0, 0), (1, 1)", "window", parts + "window"},
		{"ellipse (0, 0), x", "ellipse", parts + "ellipse"},
		{"ellipse (0, 0), (x, 1)", "ellipse", parts + "ellipse"},
		{"ellipse (0, 0), [x, 1, 1, 1]", "ellipse", parts + "ellipse"},
		{"ellipse (0, 0), eye(2), eye(2)", "ellipse", parts + "ellipse"},
		{"curve s in [0, 1]: (s, 0), (0, s)", "curve", parts + "curve"},
		{"curve (x, 0)", "(", "a curve begins with its parameter"},
		{"curve s on [0, 1]: (s, 0)", "s", "a curve begins with its parameter"},
		{"curve s in [0, x]: (s, 0)", "[0, x]", "must be numbers"},
		{"curve s in [x, 1]: (s, 0)", "[x, 1]", "must be numbers"},
		{"curve s in [0, 1]: (s, 0), width = s", "s", "no variable s"},
		{"curve s in [0, 1]: (s, 0)\ndraw point (s, 0)", "s", "no variable s"},
	}
	for i := range refusals {
		refusals[i].text = "min x\ndraw " + refusals[i].text
	}
	checkRefusals(t, refusals)
}

// A pair of plain entries takes 3 operations, at each of 120 samples in a curve, and a statement 100 more.
func TestAPictureMayTakeOnlySoManyOperations(t *testing.T) {
	for statement, cost := range map[string]int{"point (x, x)": 103, "curve s in [0, 1]: (s, x)": 460} {
		line := "\ndraw " + statement
		largest := "min x" + strings.Repeat(line, 200_000/cost)
		parse(t, largest)
		checkRefusals(t, []refusal{{largest + line, "draw", "a picture may take 200,000 operations, and this one"}})
	}
}
