package compile

import (
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// The convexity rules (Theorem 5.2.1), and what to say when one is broken.

func curvatureName(convex bool) string {
	if convex {
		return "convex"
	}
	return "concave"
}

// require fails at the part of f that keeps it from being convex, or concave.
// The reason completes "but …".
func (c *compiler) require(f form, convex bool, reason, mend string) {
	if !convex {
		f = f.times(-1)
	}
	for _, a := range f.atoms {
		if a.convex != (a.weight > 0) {
			c.Fail(a.Span, c.Quote(a.Span)+" is "+curvatureName(a.convex)+", and bends the wrong way: "+reason, mend)
		}
	}
	if _, _, fits := c.squares(f.products); fits {
		return
	}
	at := spanOf(f.products)
	if _, _, opposite := c.squares(f.times(-1).products); opposite {
		c.Fail(at, c.Quote(at)+" bends the wrong way: "+reason, mend)
	}
	c.Fail(at, c.Quote(at)+" is neither convex nor concave", c.conicMend(f))
}

// conicMend recognises the indefinite quadratics f ≤ 0 that hide a cone.
func (c *compiler) conicMend(f form) string {
	var squares []string
	var others []product
	for _, p := range f.products {
		if p.square && p.weight > 0 {
			squares = append(squares, c.write(scaled(math.Sqrt(p.weight), p.a)))
		} else {
			others = append(others, p)
		}
	}
	if f.linear.Constant > 0 {
		squares = append(squares, words.Digits(math.Sqrt(f.linear.Constant), 12))
	}
	if len(others) != 1 || others[0].weight > 0 || len(f.linear.Terms) > 0 || f.atoms != nil || f.linear.Constant < 0 || squares == nil {
		return "only convex problems can be taken; for positive variables, sqrt(x*y) is concave and x^2/y is convex"
	}
	p, small := others[0], "norm("+strings.Join(squares, ", ")+")"
	if len(f.products) == 1 {
		small = squares[0]
	}
	if p.square {
		side := c.write(scaled(math.Sqrt(-p.weight), p.a))
		return "if " + side + " >= 0, write " + small + " <= " + side
	}
	return "if both factors are positive, write sqrt(" + c.factor(scaled(-p.weight, p.a)) + "*" + c.factor(p.b) + ") >= " + small
}

// write spells an affine function of the user's variables.
func (c *compiler) write(a affine) string {
	var parts []string
	for _, term := range a.Terms[:min(len(a.Terms), 20)] {
		coefficient := words.Digits(term.Coefficient, 12) + "*"
		if math.Abs(term.Coefficient) == 1 {
			coefficient = strings.TrimSuffix(coefficient, "1*")
		}
		parts = append(parts, coefficient+c.problem.Variables[term.Index])
	}
	if a.Constant != 0 || parts == nil {
		parts = append(parts, words.Digits(a.Constant, 12))
	}
	return strings.ReplaceAll(strings.Join(parts, " + "), "+ -", "- ")
}

func (c *compiler) factor(a affine) string {
	text := c.write(a)
	if strings.ContainsAny(text, " -") {
		return "(" + text + ")"
	}
	return text
}

// apply makes an atom of arguments, each of which must be affine unless the
// atom follows it one way. The last trend serves for all further arguments.
func (c *compiler) apply(a atom, trends ...trend) form {
	for i, arg := range a.args {
		if arg.isAffine() {
			continue
		}
		way := trends[min(i, len(trends)-1)]
		if way == outwards && c.isNonnegative(arg) {
			way = rises
		} else if way == outwards && c.isNonnegative(arg.times(-1)) {
			way = falls
		}
		whole := c.Quote(a.Span)
		if way != rises && way != falls {
			c.Fail(a.Span, whole+" is not convex or concave by the rules: it neither rises nor falls with its argument, which must therefore be affine",
				"give the argument a variable of its own, bounded by a constraint")
		}
		convex := a.convex == (way == rises)
		c.require(arg, convex, "inside "+whole+" the argument must be "+curvatureName(convex), c.equivalent(a, arg))
	}
	return form{atoms: []weighted{{&a, 1}}}
}

// equivalent returns a way to write an atom of an unsuitable argument, if one is known.
func (c *compiler) equivalent(a atom, arg form) string {
	if rows, is := c.normSquared(arg); is && a.name == "sqrt" {
		parts := make([]string, len(rows))
		for i, row := range rows {
			parts[i] = c.write(row)
		}
		return "write norm(" + strings.Join(parts, ", ") + ")"
	}
	if inner, is := arg.only("exp"); is && a.name == "sqrt" && inner.args[0].isAffine() {
		return "write it as a multiple of exp(" + c.write(scaled(0.5, inner.args[0].linear)) + ")"
	}
	return "the rules know a convex function of a convex argument that it rises with, or of a concave one that it falls with"
}

// refuseProduct fails at a product that is no atom.
func (c *compiler) refuseProduct(at expr.Span, factors []factor) {
	mend := "the products known are x*y within a convex quadratic, x*log(x), x*log(x/y), x^2/y and powers x^a*y^b"
	cause := " is not convex or concave by the rules"
	switch every := func(passes func(factor) bool) bool {
		return !slices.ContainsFunc(factors, func(f factor) bool { return !passes(f) })
	}; {
	case every(func(f factor) bool { return f.base.Calls("exp") }):
		mend = "add the exponents, as in exp(x + y)"
	case len(factors) == 2 && factors[0].power*factors[1].power == -1:
		cause, mend = " is neither convex nor concave", "in a constraint, multiply through by the denominator if its sign is known"
	case every(func(f factor) bool { return f.power > 0 }):
		mend = "for positive factors, a root whose powers add up to at most 1 is concave, as in geomean(x, y, z)"
	}
	c.Fail(at, c.Quote(at)+cause, mend)
}
