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

// factor is base^power.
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

// gather multiplies the monomial by a power of a node. It takes the node apart
// only where that keeps its value and its domain: (x²)^½ is not x.
func (c *compiler) gather(m *monomial, n *expr.Node, power float64) {
	switch {
	case n.Kind == expr.Number:
		m.coefficient *= math.Pow(n.Value, power)
	case c.signsStayBelow && power < 0 && hasMinus(n):
		m.factors = append(m.factors, factor{n, power})
	case n.Kind == expr.Negation && isWhole(power):
		m.coefficient *= math.Pow(-1, power)
		c.gather(m, n.Args[0], power)
	case n.Kind == expr.Product && distributesOver(n.Args, power):
		c.gather(m, n.Args[0], power)
		c.gather(m, n.Args[1], power)
	case n.Kind == expr.Quotient && distributesOver(n.Args, power):
		c.gather(m, n.Args[0], power)
		c.gather(m, n.Args[1], -power)
	case n.Kind == expr.Power && multipliesInto(n.Args[1], power):
		c.gather(m, n.Args[0], power*n.Args[1].Value)
	case n.Calls("sqrt") && math.Abs(power) == 1:
		c.gather(m, n.Args[0], power/2)
	case power != 0:
		m.multiply(factor{n, power})
	}
}

// distributesOver reports whether (ab)ᵖ may be written aᵖbᵖ. A root of a negative number may not be taken.
func distributesOver(operands []*expr.Node, power float64) bool {
	isNotPositive := func(n *expr.Node) bool { return n.Kind == expr.Number && n.Value <= 0 }
	return isWhole(power) || !slices.ContainsFunc(operands, isNotPositive)
}

// multipliesInto reports whether (a^exponent)ᵖ may be written a^(p·exponent).
func multipliesInto(exponent *expr.Node, power float64) bool {
	if exponent.Kind != expr.Number {
		return false
	}
	return math.Abs(power) == 1 || isWhole(power) && isWhole(exponent.Value)
}

// multiply adds a factor, or raises the power of one that has the same variable.
func (m *monomial) multiply(next factor) {
	for i, f := range m.factors {
		if f.mergesWith(next) {
			m.factors[i].power += next.power
			return
		}
	}
	m.factors = append(m.factors, next)
}

// mergesWith reports whether two factors are powers of one variable whose exponents may be added.
// That must not hide a limit of the domain, as writing x for √x·√x or for x²/x would.
func (f factor) mergesWith(next factor) bool {
	if f.base.Kind != expr.Variable || next.base.Kind != expr.Variable || f.base.Index != next.base.Index {
		return false
	}
	return !isWhole(f.power+next.power) || isWhole(next.power) && next.power*f.power > 0
}

func (c *compiler) monomial(n *expr.Node) monomial {
	m := monomial{coefficient: 1}
	c.gather(&m, n, 1)
	return m
}
