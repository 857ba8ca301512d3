package language

import (
	"slices"
	"strconv"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// chain is sides joined by relations, as in 0 <= x <= 4.
type chain struct {
	sides     []*expr.Node
	relations []expr.Token
}

// constraints reads a line of chains between commas. In "x, y >= 0" the
// relation applies to each of the list.
func (r *reader) constraints() {
	label := r.label()
	var found []Constraint
	var waiting []*expr.Node
	var previous chain
	for more := !r.Token.EndsLine() || label.Text == ""; more; more = r.separator() && !r.Token.EndsLine() {
		next := r.chain()
		if r.RefuseDecimalComma(); next.relations == nil {
			r.Spend(next.sides[0].Span, 1)
			waiting = append(waiting, next.sides[0])
			continue
		}
		r.refuseSharedRange(previous, next)
		for _, side := range append(waiting, next.sides[0]) {
			next.sides[0] = side
			found = append(found, r.links(next)...)
		}
		if waiting, previous = nil, next; len(found)+len(r.program.Constraints) > limit.Rows {
			r.Fail(r.Last.Span, limit.Exceeded(limit.Rows, "row"), limit.Advice)
		}
	}
	if waiting != nil && !r.Token.EndsLine() {
		r.Unexpected("<=, >= or =")
	} else if waiting != nil {
		r.refuseDeclaration(expr.Span{Start: waiting[0].Start, End: r.Last.End})
		r.Fail(waiting[0].Span, r.Quote(waiting[0].Span)+" is compared with nothing", "add <=, >= or =; to continue the line above, end that one with + or -")
	}
	for i, c := range found {
		if label.Text != "" {
			if c.Label = label.Text; len(found) > 1 {
				c.Label += "." + strconv.Itoa(i+1)
			}
		}
		if r.labels[c.Label]++; r.labels[c.Label] > 1 {
			if label.Text != "" {
				r.Fail(label.Span, "the label "+label.Text+" is used twice", "give each constraint its own")
			}
			c.Label += " (" + strconv.Itoa(r.labels[c.Label]) + ")"
		}
		r.program.Constraints = append(r.program.Constraints, c)
	}
}

// separator reads a comma, "and", or both.
func (r *reader) separator() bool {
	comma := r.Accept(",")
	if r.Token.IsAnd() {
		r.Next()
		return true
	}
	return comma
}

func (r *reader) label() expr.Token {
	label := r.Token
	if label.Class != expr.Word && label.Class != expr.Numeral && label.Class != expr.Quoted || !r.Peek().Is(":") {
		return expr.Token{}
	}
	r.Next()
	r.Next()
	r.SkipLines()
	if label.Class == expr.Quoted {
		label.Text = r.Quote(expr.Span{Start: label.Start + 1, End: label.End - 1})
	}
	return label
}

func (r *reader) chain() chain {
	c := chain{sides: []*expr.Node{r.Expression()}}
	for r.Token.IsRelation() {
		switch relation := r.Next(); relation.Text {
		case "<", ">":
			r.Fail(relation.Span, "a strict inequality may leave no optimum", "write "+relation.Text+"=")
		case "!=":
			r.Fail(relation.Span, "removing points from a set leaves it not convex", "choose a side, with <= or >=")
		default:
			c.sides, c.relations = append(c.sides, r.Expression()), append(c.relations, relation)
		}
		if len(c.relations) > limit.Rows {
			r.Fail(r.Last.Span, limit.Exceeded(limit.Rows, "row"), limit.Advice)
		}
	}
	return c
}

// refuseSharedRange rejects "0 <= x, y <= 1", which has two readings.
func (r *reader) refuseSharedRange(a, b chain) {
	if len(a.relations) == 1 && len(b.relations) == 1 && a.relations[0].Text == b.relations[0].Text && a.relations[0].Text != "=" &&
		a.sides[0].Kind == expr.Number && b.sides[1].Kind == expr.Number {
		at := expr.Span{Start: a.sides[0].Start, End: b.sides[1].End}
		r.Fail(at, r.Quote(at)+" could mean one range for both, or one bound for each", "put each variable on a line of its own")
	}
}

// links turns each relation of a chain into constraints.
func (r *reader) links(c chain) []Constraint {
	var found []Constraint
	for i, relation := range c.relations {
		left, right := c.sides[i], c.sides[i+1]
		link := Constraint{
			Span: expr.Span{Start: left.Start, End: right.End}, Equality: relation.Is("="),
			Label: r.Quote(left.Span) + " " + relation.Text + " " + r.Quote(right.Span),
		}
		if relation.Is("<=") {
			left, right = right, left
		}
		link.Body = r.Difference(left, right)
		if link.Body.Kind != expr.Matrix || !link.Equality && link.Body.Index > 1 && len(link.Body.Args) > link.Body.Index {
			found = append(found, link)
			continue
		}
		for place, entry := range slices.All(link.Body.Args) {
			found = append(found, Constraint{link.Span, link.Label + " [" + strconv.Itoa(place+1) + "]", entry, link.Equality})
		}
	}
	return found
}
