package language

import (
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/internal/text/words"
)

// mostDrawn bounds the operations that one picture takes.
const mostDrawn = 200_000

var drawOptions = []string{"label", "text", "value", "width", "style"}

// postponeDrawing passes over a draw statement. It is read last, when all the variables
// are known, so that drawing never adds one or changes their order.
func (r *reader) postponeDrawing() {
	r.drawAt = append(r.drawAt, r.Token.Start)
	openBrackets := 0
	for r.Token.Class != expr.End {
		continues := openBrackets > 0 || r.Last.Is(",") || r.Last.Is(":")
		if r.Token.EndsLine() && !continues {
			return
		}
		r.Spend(r.Token.Span, 1)
		if r.Token.Is("(") || r.Token.Is("[") {
			openBrackets++
		} else if r.Token.Is(")") || r.Token.Is("]") {
			openBrackets--
		}
		r.Next()
	}
}

// drawings reads the statements that were postponed.
func (r *reader) drawings() {
	if r.drawAt == nil {
		return
	}
	r.isDrawing = true
	r.program.Drawing = &sketch.Sketch{Title: r.program.Title}
	cost := 0
	for _, at := range r.drawAt {
		r.SkipTo(at)
		keyword := r.Next()
		cost += r.drawStatement(r.program.Drawing)
		if cost > mostDrawn {
			allowed := words.Count(mostDrawn, "operation")
			r.Fail(keyword.Span, "a picture may take "+allowed+", and this one takes more", "")
		}
		if !r.Token.EndsLine() {
			r.Unexpected("a comma or the end of the line")
		}
	}
}

func (r *reader) quoted() string {
	if r.Token.Class != expr.Quoted {
		r.Unexpected("a text in double quotes")
	}
	return strings.TrimSpace(words.Safe(r.Next().Text))
}

func (r *reader) pair() *expr.Node {
	n := r.Expression()
	if n.Kind != expr.Matrix || len(n.Args) != 2 {
		r.Fail(n.Span, r.Quote(n.Span)+" is not a point of the plane", "write it like (x, 2y)")
	}
	return n
}

// among returns a word in lower case, which must be one of the choices.
func (r *reader) among(word expr.Token, what string, choices []string) string {
	name := strings.ToLower(word.Text)
	if !slices.Contains(choices, name) {
		mend := words.Suggest(name, choices, "choose "+words.List(choices, "or"))
		r.Fail(word.Span, `there is no `+what+` "`+r.Quote(word.Span)+`"`, mend)
	}
	return name
}

// drawStatement adds to a sketch, and returns the operations that this takes to evaluate.
func (r *reader) drawStatement(d *sketch.Sketch) (cost int) {
	word := r.Next()
	name := r.among(word, "shape", slices.Concat(sketch.Kinds, []string{"title", "axes", "window"}))
	switch name {
	case "title":
		d.Title = r.quoted()
		return 0
	case "axes":
		horizontal := r.quoted()
		r.Expect(",")
		d.Axes = []string{horizontal, r.quoted()}
		return 0
	}
	item := r.item(sketch.Kind(name))
	r.checkShape(word, item)
	if item.Kind == sketch.Window {
		d.Window = item.Points
	} else {
		d.Items = append(d.Items, item)
	}
	return item.Cost()
}

// item reads the points and the options of a shape.
func (r *reader) item(kind sketch.Kind) sketch.Item {
	item := sketch.Item{Kind: kind}
	if kind == sketch.Curve {
		r.parameter(&item)
	}
	item.Points = []*expr.Node{r.pair()}
	for r.Token.Is(",") {
		r.Next()
		r.SkipLines()
		switch {
		case r.Token.Class == expr.Word && r.Peek().Is("="):
			r.option(&item)
		case kind == sketch.Ellipse:
			item.Points = append(item.Points, r.Expression())
		default:
			item.Points = append(item.Points, r.pair())
		}
	}
	r.curveParameter = ""
	return item
}

func (r *reader) checkShape(word expr.Token, item sketch.Item) {
	if !item.WellFormed() {
		kind := string(item.Kind)
		r.Fail(word.Span, "this "+kind+" has the wrong parts", "write it like draw "+kind+" "+item.Kind.Example())
	}
}

// parameter reads "s in [0, 1]:".
func (r *reader) parameter(item *sketch.Item) {
	name := r.Next()
	isNamed := name.Class == expr.Word && strings.EqualFold(r.Next().Text, "in")
	if !isNamed {
		r.Fail(name.Span, "a curve begins with its parameter", "write it like draw curve s in [0, 1]: (s, x*s^2)")
	}
	ends := r.pair()
	if ends.Args[0].Kind != expr.Number || ends.Args[1].Kind != expr.Number {
		r.Fail(ends.Span, "the ends of a parameter's range must be numbers",
			"scale the parameter inside the curve instead")
	}
	item.From, item.To = ends.Args[0].Value, ends.Args[1].Value
	r.curveParameter = name.Text
	r.Expect(":")
	r.SkipLines()
}

// option reads "name = value".
func (r *reader) option(item *sketch.Item) {
	name := r.among(r.Next(), "option", drawOptions)
	r.Next()
	// An option has one value for the whole of a curve.
	r.curveParameter = ""
	switch name {
	case "label":
		item.Label = r.quoted()
	case "text":
		item.Text = r.quoted()
	case "value":
		item.Value = r.Scalar()
	case "width":
		item.Width = r.Scalar()
	default:
		item.Style = sketch.Style(r.among(r.Next(), "style", sketch.Styles))
	}
}
