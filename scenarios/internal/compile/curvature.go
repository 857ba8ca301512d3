package compile

import "github.com/dikin/dikin/internal/math/expr"

// These are the convexity rules (Theorem 5.2.1).

type curvature int

const (
	concave curvature = iota
	convex
)

func (k curvature) String() string {
	if k == convex {
		return "convex"
	}
	return "concave"
}

func (k curvature) opposite() curvature {
	if k == convex {
		return concave
	}
	return convex
}

// trend is how an atom follows one of its arguments.
type trend int

const (
	notMonotone trend = iota
	rises
	falls
	// outwards rises where the argument is positive and falls where it is negative.
	outwards
)

// demand says why a form must have some curvature, and what to do if it has not.
type demand struct{ reason, mend string }

// convexForm returns the form of sign times a node, which must be convex. A reciprocal
// has two branches. 1/(−y) is read as −1/y for y > 0, and if that bends the wrong way,
// on the branch where its denominator is positive.
func (c *compiler) convexForm(n *expr.Node, sign float64, why demand) form {
	var f form
	read := func() {
		f = c.form(n).times(sign)
		c.require(f, convex, why)
	}
	mistake := expr.Catch(read)
	if mistake == nil {
		return f
	}
	c.signsStayBelow = true
	secondMistake := expr.Catch(read)
	c.signsStayBelow = false
	if secondMistake != nil {
		failAgain(mistake)
	}
	return f
}

// require fails at the part of f that keeps it from having a curvature.
func (c *compiler) require(f form, wanted curvature, why demand) {
	if wanted == concave {
		f = f.times(-1)
	}
	for _, a := range f.atoms {
		if (a.curvature == convex) != (a.weight > 0) {
			cause := c.Quote(a.Span) + " is " + a.curvature.String() + ", and bends the wrong way: " + why.reason
			c.Fail(a.Span, cause, why.mend)
		}
	}
	if c.squares(f.products).isConvex {
		return
	}
	at := spanOf(f.products)
	if c.squares(f.times(-1).products).isConvex {
		c.Fail(at, c.Quote(at)+" bends the wrong way: "+why.reason, why.mend)
	}
	c.Fail(at, c.Quote(at)+isNeither, c.mendForQuadratic(f))
}

// apply makes a form of an atom, whose arguments must suit how it follows them.
// The last trend serves for all further arguments.
func (c *compiler) apply(a atom, trends ...trend) form {
	for i, arg := range a.args {
		if !arg.isAffine() {
			c.checkArgument(a, arg, trends[min(i, len(trends)-1)])
		}
	}
	return form{atoms: []weighted{{&a, 1}}}
}

// checkArgument takes an argument that is not affine. It must have the atom's own
// curvature if the atom rises with it, and the opposite one if the atom falls.
func (c *compiler) checkArgument(a atom, arg form, way trend) {
	if way == outwards && c.isNonnegative(arg) {
		way = rises
	} else if way == outwards && c.isNonpositive(arg) {
		way = falls
	}
	whole := c.Quote(a.Span)
	if way != rises && way != falls {
		const why = ": it neither rises nor falls with its argument, which must therefore be affine"
		c.Fail(a.Span, whole+isOutsideRules+why, "give the argument a variable of its own, bounded by a constraint")
	}
	wanted := a.curvature
	if way == falls {
		wanted = wanted.opposite()
	}
	c.require(arg, wanted, demand{
		reason: "inside " + whole + " the argument must be " + wanted.String(),
		mend:   c.mendForArgument(a, arg),
	})
}
