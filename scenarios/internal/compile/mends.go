package compile

import (
	"math"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// A mend tells how to rewrite what the rules reject.

// These follow the quotation of what is rejected.
const (
	isNeither      = " is neither convex nor concave"
	isOutsideRules = " is not convex or concave by the rules"
)

// mendForQuadratic recognises the indefinite quadratics f ≤ 0 that hide a cone: a sum of
// squares that is at most one square, or at most the product of two factors.
func (c *compiler) mendForQuadratic(f form) string {
	var roots []string
	var others []product
	for _, p := range f.products {
		if p.isSquare && p.weight > 0 {
			roots = append(roots, c.write(scaled(math.Sqrt(p.weight), p.a)))
		} else {
			others = append(others, p)
		}
	}
	if f.linear.Constant > 0 {
		roots = append(roots, writeNumber(math.Sqrt(f.linear.Constant)))
	}
	hasOtherTerms := len(f.linear.Terms) > 0 || f.atoms != nil || f.linear.Constant < 0
	if hasOtherTerms || roots == nil || len(others) != 1 || others[0].weight > 0 {
		return "only convex problems can be taken; for positive variables, sqrt(x*y) is concave and x^2/y is convex"
	}
	lesser := writeNorm(roots)
	if len(f.products) == 1 {
		lesser = roots[0]
	}
	axis := others[0]
	if axis.isSquare {
		greater := c.write(scaled(math.Sqrt(-axis.weight), axis.a))
		return "if " + greater + " >= 0, write " + lesser + " <= " + greater
	}
	factors := c.writeFactor(scaled(-axis.weight, axis.a)) + "*" + c.writeFactor(axis.b)
	return "if both factors are positive, write sqrt(" + factors + ") >= " + lesser
}

// mendForArgument returns another way to write an atom of an unsuitable argument, if one is known.
func (c *compiler) mendForArgument(a atom, arg form) string {
	rows, isSumOfSquares := c.normSquared(arg)
	if a.kind == sqrtAtom && isSumOfSquares {
		entries := make([]string, len(rows))
		for i, row := range rows {
			entries[i] = c.write(row)
		}
		return "write " + writeNorm(entries)
	}
	inner, isExponential := arg.only(expAtom)
	if a.kind == sqrtAtom && isExponential && inner.args[0].isAffine() {
		return "write it as a multiple of exp(" + c.write(scaled(0.5, inner.args[0].linear)) + ")"
	}
	return "the rules know a convex function of a convex argument that it rises with, " +
		"or of a concave one that it falls with"
}

// refuseProduct fails at a product that is no atom.
func (c *compiler) refuseProduct(at expr.Span, factors []factor) {
	cause := isOutsideRules
	mend := "the products known are x*y within a convex quadratic, x*log(x), x*log(x/y), x^2/y and powers x^a*y^b"
	switch {
	case all(factors, func(f factor) bool { return f.base.Calls("exp") }):
		mend = "add the exponents, as in exp(x + y)"
	case len(factors) == 2 && factors[0].power*factors[1].power == -1:
		cause = isNeither
		mend = "in a constraint, multiply through by the denominator if its sign is known"
	case all(factors, func(f factor) bool { return f.power > 0 }):
		mend = "for positive factors, a root whose powers add up to at most 1 is concave, as in geomean(x, y, z)"
	}
	c.Fail(at, c.Quote(at)+cause, mend)
}

// writeLogOf spells the logarithm of a monomial as a sum of logarithms.
func (c *compiler) writeLogOf(m monomial) string {
	text := ""
	if m.coefficient != 1 {
		text = " + log(" + writeNumber(m.coefficient) + ")"
	}
	for _, f := range m.factors {
		if f.power < 0 {
			text += " - "
		} else {
			text += " + "
		}
		if math.Abs(f.power) != 1 {
			text += writeNumber(math.Abs(f.power)) + "*"
		}
		text += "log(" + c.Quote(f.base.Span) + ")"
	}
	return strings.TrimPrefix(text[1:], "+ ")
}

// write spells an affine function of the user's variables, or the start of a long one.
func (c *compiler) write(a affine) string {
	const mostTerms = 20
	var parts []string
	for _, term := range a.Terms[:min(len(a.Terms), mostTerms)] {
		coefficient := writeNumber(term.Coefficient) + "*"
		if math.Abs(term.Coefficient) == 1 {
			coefficient = strings.TrimSuffix(coefficient, "1*")
		}
		parts = append(parts, coefficient+c.problem.Variables[term.Index])
	}
	if a.Constant != 0 || parts == nil {
		parts = append(parts, writeNumber(a.Constant))
	}
	return strings.ReplaceAll(strings.Join(parts, " + "), "+ -", "- ")
}

// writeFactor is write with the brackets that a product needs.
func (c *compiler) writeFactor(a affine) string {
	text := c.write(a)
	if strings.ContainsAny(text, " -") {
		return "(" + text + ")"
	}
	return text
}

func writeNorm(entries []string) string { return "norm(" + strings.Join(entries, ", ") + ")" }

// writeNumber gives enough digits to be typed back in, and too few to show rounding.
func writeNumber(v float64) string { return words.Digits(v, 12) }
