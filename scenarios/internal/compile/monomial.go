package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/expr"
)

// monomial is coefficient·Π baseᵢ^powerᵢ.
type monomial struct {
	coefficient float64
	factors     []factor
}

type factor struct {
	base  *expr.Node
	power float64
}

func isWhole(v float64) bool { return v == math.Trunc(v) }

// hasMinus reports whether a node is a negation, or a multiple by a negative number.
func hasMinus(n *expr.Node) bool {
	if n.Kind != expr.Product && n.Kind != expr.Quotient {
		return n.Kind == expr.Negation
	}
	return slices.ContainsFunc(n.Args, func(arg *expr.Node) bool { return arg.Kind == expr.Number && arg.Value < 0 })
}

// convexForm returns the form of sign times a node, which must be convex. A reciprocal
// has two branches. 1/(−y) is read as −1/y for y > 0, and if that bends the wrong way,
// on the branch where its denominator is positive.
func (c *compiler) convexForm(n *expr.Node, sign float64, reason, advice string) form {
	var f form
	read := func() {
		f = c.form(n).times(sign)
		c.require(f, true, reason, advice)
	}
	mistake := expr.Catch(read)
	if mistake == nil {
		return f
	}
	c.signsStayBelow = true
	again := expr.Catch(read)
	c.signsStayBelow = false
	if again != nil {
		panic(mistake)
	}
	return f
}

// gather multiplies the monomial by a power of a node. It takes the node apart
// only where that keeps its value and its domain: (x²)^½ is not x.
func (c *compiler) gather(m *monomial, n *expr.Node, power float64) {
	splits := func() bool {
		return isWhole(power) || !slices.ContainsFunc(n.Args, func(arg *expr.Node) bool { return arg.Kind == expr.Number && arg.Value <= 0 })
	}
	switch {
	case n.Kind == expr.Number:
		m.coefficient *= math.Pow(n.Value, power)
	case c.signsStayBelow && power < 0 && hasMinus(n):
		m.factors = append(m.factors, factor{n, power})
	case n.Kind == expr.Negation && isWhole(power):
		m.coefficient *= math.Pow(-1, power)
		c.gather(m, n.Args[0], power)
	case n.Kind == expr.Product && splits():
		c.gather(m, n.Args[0], power)
		c.gather(m, n.Args[1], power)
	case n.Kind == expr.Quotient && splits():
		c.gather(m, n.Args[0], power)
		c.gather(m, n.Args[1], -power)
	case n.Kind == expr.Power && n.Args[1].Kind == expr.Number && (math.Abs(power) == 1 || isWhole(power) && isWhole(n.Args[1].Value)):
		c.gather(m, n.Args[0], power*n.Args[1].Value)
	case n.Calls("sqrt") && math.Abs(power) == 1:
		c.gather(m, n.Args[0], power/2)
	case power != 0:
		for i, f := range m.factors {
			merged := f.power + power
			if f.base.Kind == expr.Variable && n.Kind == expr.Variable && f.base.Index == n.Index &&
				(!isWhole(merged) || isWhole(power) && power*f.power > 0) {
				m.factors[i].power = merged
				return
			}
		}
		m.factors = append(m.factors, factor{n, power})
	}
}

func (c *compiler) monomial(n *expr.Node) monomial {
	m := monomial{coefficient: 1}
	c.gather(&m, n, 1)
	return m
}

// multiplied compiles a product, quotient or power.
func (c *compiler) multiplied(n *expr.Node) form {
	m := c.monomial(n)
	switch len(m.factors) {
	case 0:
		return form{linear: constant(m.coefficient)}
	case 1:
		return c.power(n.Span, c.form(m.factors[0].base), m.factors[0].power).times(m.coefficient)
	case 2:
		for _, pair := range [][2]factor{{m.factors[0], m.factors[1]}, {m.factors[1], m.factors[0]}} {
			if pair[0].power == 1 && pair[1].power == 1 && pair[1].base.Calls("log") {
				return c.timesLog(n.Span, m.factors, c.form(pair[0].base), pair[1].base.Args[0]).times(m.coefficient)
			}
		}
	}
	bases := make([]form, len(m.factors))
	for i, f := range m.factors {
		bases[i] = c.form(f.base)
	}
	if len(bases) == 2 {
		if f, known := c.pair(n.Span, bases, m.factors[0].power, m.factors[1].power); known {
			return f.times(m.coefficient)
		}
	}
	return c.meanPower(n.Span, m.factors, bases).times(m.coefficient)
}

// pair recognises a quadratic, and a sum of squares over a denominator.
func (c *compiler) pair(at expr.Span, bases []form, p, q float64) (form, bool) {
	top, bottom := bases[0], bases[1]
	if p == -1 {
		top, bottom, p, q = bottom, top, q, p
	}
	switch {
	case p == 1 && q == 1 && top.isAffine() && bottom.isAffine():
		return form{products: []product{{at, 1, top.linear, bottom.linear, false}}}, true
	case p == 2 && q == -1:
		if _, isNorm := top.only("norm"); !isNorm {
			return c.squaresOver(at, []form{top}, bottom), true
		}
		top = c.power(at, top, 2)
	case p != 1 || q != -1:
		return form{}, false
	}
	rows, is := c.normSquared(top)
	if !is {
		return form{}, false
	}
	parts := make([]form, len(rows))
	for i, row := range rows {
		parts[i].linear = row
	}
	return c.squaresOver(at, parts, bottom), true
}

// meanPower writes Π baseᵢ^pᵢ as a weighted geometric mean to the power Σpᵢ.
func (c *compiler) meanPower(at expr.Span, factors []factor, bases []form) form {
	total := 0.0
	for _, f := range factors {
		if total += f.power; f.power*factors[0].power < 0 || total > 1+1e-12 {
			c.refuseProduct(at, factors)
		}
	}
	weights := make([]float64, len(factors))
	for i, f := range factors {
		if weights[i] = f.power / total; f.base.Calls("exp") {
			c.refuseProduct(at, factors)
		}
	}
	if math.Abs(total-1) < 1e-12 {
		total = 1
	}
	return c.power(at, c.mean(at, bases, weights), total)
}

// timesLog recognises x·log(kx), x·log(kx/y) and their reciprocals.
func (c *compiler) timesLog(at expr.Span, whole []factor, x form, inside *expr.Node) form {
	m := c.monomial(inside)
	for i, f := range m.factors {
		base := c.form(f.base)
		k, proportional := ratio(base.linear, x.linear)
		if !proportional || !x.isAffine() || !base.isAffine() || m.coefficient <= 0 || len(m.factors) > 2 {
			continue
		}
		// x·log(c·baseᵖ) = (p/k)·base·log(base) + x·log c.
		rest := x.times(math.Log(m.coefficient))
		if len(m.factors) == 1 && (math.Abs(f.power) == 1 || c.isNonnegative(base)) {
			return sum(rest, c.entropy(at, base).times(f.power/k))
		} else if other := m.factors[len(m.factors)-1-i]; math.Abs(f.power) == 1 && other.power == -f.power {
			return sum(rest, c.relativeEntropy(at, base, c.form(other.base)).times(f.power/k))
		}
	}
	c.refuseProduct(at, whole)
	return form{}
}
