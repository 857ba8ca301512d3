// Package sketch describes what a problem's draw statements ask for, as
// expressions in the problem's variables. It draws nothing itself.
package sketch

import (
	"slices"

	"github.com/dikin/dikin/internal/math/expr"
)

// Sketch is all that a problem's text asks to have drawn.
type Sketch struct {
	Title string
	// Axes, if not nil, labels the two axes, which may then differ in scale.
	Axes []string
	// Window holds two opposite corners, or is nil.
	Window []*expr.Node
	Items  []Item
}

// Kind is what a statement draws. Its value is the word that follows "draw".
type Kind string

// The kinds. A Window sets [Sketch.Window], and is not kept among the items.
const (
	Point   Kind = "point"
	Line    Kind = "line"
	Arrow   Kind = "arrow"
	Polygon Kind = "polygon"
	Curve   Kind = "curve"
	Ellipse Kind = "ellipse"
	Text    Kind = "text"
	Window  Kind = "window"
)

// Style is how an item's line is drawn. The zero Style is drawn like Solid.
type Style string

// The styles.
const (
	Solid  Style = "solid"
	Dashed Style = "dashed"
	Dotted Style = "dotted"
)

// Kinds and Styles list the words that a text may use for an item.
var (
	Kinds = []string{
		string(Point), string(Line), string(Arrow), string(Polygon), string(Curve), string(Ellipse), string(Text),
	}
	Styles = []string{string(Solid), string(Dashed), string(Dotted)}
)

// CurvePieces is the number of straight pieces that a curve is drawn with.
const CurvePieces = 120

// Item is one statement.
type Item struct {
	Kind Kind
	// Points are pairs. An ellipse has its centre and then a 2×2 matrix. A curve has
	// one pair, in which the index after the last variable is its parameter.
	Points []*expr.Node
	// From and To are the ends of a curve's parameter.
	From, To float64

	Label, Text  string
	Style        Style
	Value, Width *expr.Node
}

// WellFormed reports whether the item has the parts that its kind needs.
func (item Item) WellFormed() bool {
	count := len(item.Points)
	switch item.Kind {
	case Point:
		return count >= 1
	case Text:
		return count == 1 && (item.Text != "" || item.Value != nil)
	case Curve:
		return count == 1
	case Ellipse:
		return count == 2 && isTwoByTwo(item.Points[1])
	case Window:
		return count == 2
	default:
		return count >= 2
	}
}

func isTwoByTwo(n *expr.Node) bool {
	return n.Kind == expr.Matrix && n.Index == 2 && len(n.Args) == 4
}

// Example shows the parts of a well-formed statement of this kind.
func (k Kind) Example() string {
	switch k {
	case Text:
		return `(0, 0), text = "area", value = x*y`
	case Curve:
		return "s in [0, 1]: (s, x*s^2)"
	case Ellipse:
		return "(x, y), [[2, 0], [0, 1]]"
	default:
		return "(0, 0), (x, y)"
	}
}

// Cost estimates the operations that it takes to draw the item once.
func (item Item) Cost() int {
	// Even an item without arithmetic has to be made into shapes and drawn.
	const overhead = 100
	evaluations := 1
	if item.Kind == Curve {
		evaluations = CurvePieces
	}
	cost := overhead
	for _, point := range item.Points {
		cost += point.Size() * evaluations
	}
	return cost
}

// Moves reports whether the item depends on one of the problem's variables,
// of which there are so many.
func (item Item) Moves(variables int) bool {
	uses := func(n *expr.Node) bool { return n != nil && n.Uses(variables) }
	return uses(item.Width) || uses(item.Value) || slices.ContainsFunc(item.Points, uses)
}
