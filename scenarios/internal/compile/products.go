package compile

import (
	"math"

	"github.com/dikin/dikin/internal/math/expr"
)

// multiplied compiles a product, quotient or power.
func (c *compiler) multiplied(n *expr.Node) form {
	m := c.monomial(n)
	if len(m.factors) == 0 {
		return form{linear: constant(m.coefficient)}
	}
	return c.productOf(n.Span, m.factors).times(m.coefficient)
}

func (c *compiler) productOf(at expr.Span, factors []factor) form {
	if len(factors) == 1 {
		return c.power(at, c.form(factors[0].base), factors[0].power)
	}
	isPair := len(factors) == 2
	if isPair && factors[0].power == 1 && factors[1].power == 1 {
		first, second := factors[0].base, factors[1].base
		if second.Calls("log") {
			return c.timesLog(at, factors, c.form(first), second.Args[0])
		}
		if first.Calls("log") {
			return c.timesLog(at, factors, c.form(second), first.Args[0])
		}
	}
	bases := make([]form, len(factors))
	for i, f := range factors {
		bases[i] = c.form(f.base)
	}
	if isPair {
		f, isKnown := c.pair(at, bases[0], factors[0].power, bases[1], factors[1].power)
		if isKnown {
			return f
		}
	}
	return c.meanPower(at, factors, bases)
}

// pair compiles a^p·b^q if that is a quadratic, or a sum of squares over a denominator.
func (c *compiler) pair(at expr.Span, a form, p float64, b form, q float64) (form, bool) {
	switch {
	case p == 1 && q == 1 && a.isAffine() && b.isAffine():
		return form{products: []product{{Span: at, weight: 1, a: a.linear, b: b.linear}}}, true
	case p == -1:
		return c.fraction(at, b, q, a)
	case q == -1:
		return c.fraction(at, a, p, b)
	}
	return form{}, false
}

// fraction compiles topᵖ/bottom if its numerator is a sum of squares.
func (c *compiler) fraction(at expr.Span, top form, p float64, bottom form) (form, bool) {
	if p != 1 && p != 2 {
		return form{}, false
	}
	_, isNorm := top.only(normAtom)
	if p == 2 && !isNorm {
		return c.squaresOver(at, []form{top}, bottom), true
	}
	roots, isSumOfSquares := c.normSquared(c.power(at, top, p))
	if !isSumOfSquares {
		return form{}, false
	}
	parts := make([]form, len(roots))
	for i, root := range roots {
		parts[i].linear = root
	}
	return c.squaresOver(at, parts, bottom), true
}

// meanPower writes Π baseᵢ^pᵢ as a weighted geometric mean to the power Σpᵢ. The powers
// must have one sign, and add up to at most 1.
func (c *compiler) meanPower(at expr.Span, factors []factor, bases []form) form {
	total := 0.0
	for _, f := range factors {
		total += f.power
		changesSign := f.power*factors[0].power < 0
		if changesSign || total > 1+typedRounding || f.base.Calls("exp") {
			c.refuseProduct(at, factors)
		}
	}
	weights := make([]float64, len(factors))
	for i, f := range factors {
		weights[i] = f.power / total
	}
	if math.Abs(total-1) < typedRounding {
		total = 1
	}
	return c.power(at, c.mean(at, bases, weights), total)
}

// timesLog compiles x·log(inside), where the inside is c·baseᵖ or c·(base/y)^±1 and the base is k·x.
// Anything else is refused as the whole product.
func (c *compiler) timesLog(at expr.Span, whole []factor, x form, inside *expr.Node) form {
	m := c.monomial(inside)
	for i, f := range m.factors {
		base := c.form(f.base)
		k, isProportional := proportion(base.linear, x.linear)
		if !isProportional || !x.isAffine() || !base.isAffine() || m.coefficient <= 0 || len(m.factors) > 2 {
			continue
		}
		// This uses x·log(c·baseᵖ) = (p/k)·base·log(base) + x·log c.
		rest := x.times(math.Log(m.coefficient))
		hasUnitPower := math.Abs(f.power) == 1
		if len(m.factors) == 1 && (hasUnitPower || c.isNonnegative(base)) {
			return sum(rest, c.entropy(at, base).times(f.power/k))
		}
		other := m.factors[len(m.factors)-1-i]
		if hasUnitPower && other.power == -f.power {
			return sum(rest, c.relativeEntropy(at, base, c.form(other.base)).times(f.power/k))
		}
	}
	c.refuseProduct(at, whole)
	return form{}
}
