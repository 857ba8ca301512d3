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

// postpone passes over a draw statement. It is read last, when all the variables
// are known, so that drawing never adds one or changes their order.
func (r *reader) postpone() {
	r.drawAt = append(r.drawAt, r.Token.Start)
	for open := 0; r.Token.Class != expr.End && (!r.Token.EndsLine() || open > 0 || r.Last.Is(",") || r.Last.Is(":")); r.Next() {
		if r.Spend(r.Token.Span, 1); r.Token.Is("(") || r.Token.Is("[") {
			open++
		} else if r.Token.Is(")") || r.Token.Is("]") {
			open--
		}
	}
}

func (r *reader) drawings() {
	r.closed = true
	cost := 0
	for _, at := range r.drawAt {
		if r.program.Drawing == nil {
			r.program.Drawing = &sketch.Sketch{Title: r.program.Title}
		}
		r.SkipTo(at)
		keyword := r.Next()
		if cost += r.draw(r.program.Drawing); cost > mostDrawn {
			r.Fail(keyword.Span, "a picture may take "+words.Count(mostDrawn, "operation")+", and this one takes more", "")
		} else if !r.Token.EndsLine() {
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

func (r *reader) among(word expr.Token, what string, choices []string) string {
	name := strings.ToLower(word.Text)
	if !slices.Contains(choices, name) {
		r.Fail(word.Span, `there is no `+what+` "`+r.Quote(word.Span)+`"`, words.Suggest(name, choices, "choose "+words.List(choices, "or")))
	}
	return name
}

// draw returns the operations that the statement takes to evaluate.
func (r *reader) draw(d *sketch.Sketch) (cost int) {
	word := r.Next()
	name := r.among(word, "shape", slices.Concat(sketch.Kinds, []string{"title", "axes", "window"}))
	item := sketch.Item{Kind: sketch.Kind(name)}
	switch name {
	case "title":
		d.Title = r.quoted()
		return 0
	case "axes":
		d.Axes = []string{r.quoted()}
		r.Expect(",")
		d.Axes = append(d.Axes, r.quoted())
		return 0
	case "curve":
		r.parameter(&item)
	}
	for item.Points = append(item.Points, r.pair()); r.Accept(","); {
		if r.SkipLines(); r.Token.Class == expr.Word && r.Peek().Is("=") {
			r.option(&item)
		} else if item.Kind == sketch.Ellipse {
			item.Points = append(item.Points, r.Expression())
		} else {
			item.Points = append(item.Points, r.pair())
		}
	}
	r.bound = ""
	if r.checkShape(word, item); item.Kind == sketch.Window {
		d.Window = item.Points
	} else {
		d.Items = append(d.Items, item)
	}
	return item.Cost()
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
	if name.Class != expr.Word || !strings.EqualFold(r.Next().Text, "in") {
		r.Fail(name.Span, "a curve begins with its parameter", "write it like draw curve s in [0, 1]: (s, x*s^2)")
	}
	ends := r.pair()
	if ends.Args[0].Kind != expr.Number || ends.Args[1].Kind != expr.Number {
		r.Fail(ends.Span, "the ends of a parameter's range must be numbers", "scale the parameter inside the curve instead")
	}
	item.From, item.To, r.bound = ends.Args[0].Value, ends.Args[1].Value, name.Text
	r.Expect(":")
	r.SkipLines()
}

func (r *reader) option(item *sketch.Item) {
	name := r.among(r.Next(), "option", drawOptions)
	r.Next()
	switch r.bound = ""; name {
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
