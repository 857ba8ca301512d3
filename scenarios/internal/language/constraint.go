package language

import (
	"strconv"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// chain is sides joined by relations, as in 0 <= x <= 4.
type chain struct {
	sides     []*expr.Node
	relations []expr.Token
}

// constraints reads a line of constraints, or a label that stands alone as a heading.
func (r *reader) constraints() {
	label := r.label()
	if label.Text != "" && r.Token.EndsLine() {
		return
	}
	found := r.chains()
	for i, c := range found {
		if label.Text != "" {
			c.Label = label.Text
			if len(found) > 1 {
				c.Label += "." + strconv.Itoa(i+1)
			}
		}
		r.addConstraint(c, label)
	}
}

// addConstraint numbers a label that is taken already, unless the user has given it.
func (r *reader) addConstraint(c Constraint, given expr.Token) {
	r.labelUses[c.Label]++
	if uses := r.labelUses[c.Label]; uses > 1 {
		if given.Text != "" {
			r.Fail(given.Span, "the label "+given.Text+" is used twice", "give each constraint its own")
		}
		c.Label += " (" + strconv.Itoa(uses) + ")"
	}
	r.program.Constraints = append(r.program.Constraints, c)
}

// chains reads chains between commas. In "x, y >= 0" the x waits for the relation that follows y.
func (r *reader) chains() []Constraint {
	var found []Constraint
	var waiting []*expr.Node
	var previous chain
	for more := true; more; {
		next := r.chain()
		r.RefuseDecimalComma()
		waiting = append(waiting, next.sides[0])
		if next.relations == nil {
			r.Spend(next.sides[0].Span, 1)
		} else {
			r.refuseSharedRange(previous, next)
			for _, side := range waiting {
				next.sides[0] = side
				found = append(found, r.links(next)...)
			}
			r.checkRowCount(len(found) + len(r.program.Constraints))
			waiting, previous = nil, next
		}
		more = r.acceptSeparator() && !r.Token.EndsLine()
	}
	if waiting != nil {
		r.refuseUncompared(waiting[0].Span)
	}
	return found
}

func (r *reader) checkRowCount(rows int) {
	if rows > limit.Rows {
		r.Fail(r.Last.Span, limit.Exceeded(limit.Rows, "row"), limit.Advice)
	}
}

// refuseUncompared fails at an expression that no relation has followed.
func (r *reader) refuseUncompared(at expr.Span) {
	if !r.Token.EndsLine() {
		r.Unexpected("<=, >= or =")
	}
	r.refuseDeclaration(expr.Span{Start: at.Start, End: r.Last.End})
	r.Fail(at, r.Quote(at)+" is compared with nothing",
		"add <=, >= or =; to continue the line above, end that one with + or -")
}

// acceptSeparator reads a comma, "and", or both.
func (r *reader) acceptSeparator() bool {
	comma := r.Accept(",")
	if r.Token.IsAnd() {
		r.Next()
		return true
	}
	return comma
}

// label reads a name and its colon. If there is none, it returns a token without text.
func (r *reader) label() expr.Token {
	label := r.Token
	isName := label.Class == expr.Word || label.Class == expr.Numeral || label.Class == expr.Quoted
	if !isName || !r.Peek().Is(":") {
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
		relation := r.Next()
		switch relation.Text {
		case "<", ">":
			r.Fail(relation.Span, "a strict inequality may leave no optimum", "write "+relation.Text+"=")
		case "!=":
			r.Fail(relation.Span, "removing points from a set leaves it not convex", "choose a side, with <= or >=")
		}
		c.relations = append(c.relations, relation)
		c.sides = append(c.sides, r.Expression())
		r.checkRowCount(len(c.relations))
	}
	return c
}

// refuseSharedRange rejects "0 <= x, y <= 1", which has two readings.
func (r *reader) refuseSharedRange(a, b chain) {
	if len(a.relations) != 1 || len(b.relations) != 1 {
		return
	}
	relation := a.relations[0].Text
	pointOneWay := relation == b.relations[0].Text && relation != "="
	first, last := a.sides[0], b.sides[1]
	if pointOneWay && first.Kind == expr.Number && last.Kind == expr.Number {
		at := expr.Span{Start: first.Start, End: last.End}
		r.Fail(at, r.Quote(at)+" could mean one range for both, or one bound for each",
			"put each variable on a line of its own")
	}
}

// links turns each relation of a chain into constraints.
func (r *reader) links(c chain) []Constraint {
	var found []Constraint
	for i, relation := range c.relations {
		link := r.link(c.sides[i], relation, c.sides[i+1])
		if link.holdsEntryByEntry() {
			found = append(found, link.entries()...)
		} else {
			found = append(found, link)
		}
	}
	return found
}

func (r *reader) link(left *expr.Node, relation expr.Token, right *expr.Node) Constraint {
	greater, lesser := left, right
	if relation.Is("<=") {
		greater, lesser = right, left
	}
	return Constraint{
		Span:     expr.Span{Start: left.Start, End: right.End},
		Label:    r.Quote(left.Span) + " " + relation.Text + " " + r.Quote(right.Span),
		Body:     r.Difference(greater, lesser),
		Equality: relation.Is("="),
	}
}

// holdsEntryByEntry reports a relation between vectors, or an equality of matrices.
func (c Constraint) holdsEntryByEntry() bool {
	if c.Body.Kind != expr.Matrix {
		return false
	}
	rows, columns := c.Body.Shape()
	return c.Equality || rows == 1 || columns == 1
}

// entries returns a constraint for each entry of the body.
func (c Constraint) entries() []Constraint {
	entries := make([]Constraint, len(c.Body.Args))
	for i, body := range c.Body.Args {
		entries[i] = c
		entries[i].Body = body
		entries[i].Label += " [" + strconv.Itoa(i+1) + "]"
	}
	return entries
}
