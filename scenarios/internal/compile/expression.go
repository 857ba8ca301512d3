package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
)

// form takes an expression apart, checking the convexity rules inside it.
func (c *compiler) form(n *expr.Node) form {
	switch n.Kind {
	case expr.Number:
		return form{linear: constant(n.Value)}
	case expr.Variable:
		return form{linear: coordinate(n.Index)}
	case expr.Sum:
		return sum(c.forms(n.Args)...)
	case expr.Negation:
		return c.form(n.Args[0]).times(-1)
	case expr.Power:
		if base, exponent := n.Args[0], n.Args[1]; exponent.Kind != expr.Number {
			if base.Kind != expr.Number || base.Value <= 0 {
				c.Fail(n.Span, c.Quote(n.Span)+" is not convex or concave by the rules",
					"either the exponent must be a number, or the base a positive one; x^x is exp(x*log(x))")
			}
			return c.exp(n.Span, c.form(exponent).times(math.Log(base.Value)))
		}
	case expr.Call:
		return c.call(n)
	case expr.Matrix:
		return c.leastEigenvalue(n.Span, n, 1)
	case expr.Product, expr.Quotient:
	}
	return c.multiplied(n)
}

func (c *compiler) forms(nodes []*expr.Node) []form {
	forms := make([]form, len(nodes))
	for i, n := range nodes {
		forms[i] = c.form(n)
	}
	return forms
}

func valueOf(function string, columns int) func([]float64) float64 {
	f := expr.Lookup(function)
	return func(args []float64) float64 { return f.At(args, columns) }
}

func (c *compiler) call(n *expr.Node) form {
	switch first := n.Args[0]; n.Function.Name {
	case "sqrt":
		return c.multiplied(n)
	case "exp":
		return c.exp(n.Span, c.form(first))
	case "cosh":
		arg := c.form(first)
		return sum(c.exp(n.Span, arg), c.exp(n.Span, arg.times(-1))).times(0.5)
	case "log":
		return c.log(n)
	case "logsumexp":
		return c.logSumExp(n.Span, c.forms(n.Args))
	case "geomean":
		if len(n.Args) == 1 {
			c.Fail(n.Span, "geomean needs two arguments or more", "")
		}
		return c.mean(n.Span, c.forms(n.Args), slices.Repeat([]float64{1}, len(n.Args)))
	case "lambda_min":
		return c.leastEigenvalue(n.Span, first, 1)
	case "lambda_max":
		return c.leastEigenvalue(n.Span, first, -1)
	case "sigma_max":
		return c.matrixNorm(n.Span, first)
	case "logdet":
		return c.logDet(n.Span, first)
	case "matrix_frac":
		return c.matrixFraction(n.Span, first, n.Args[1])
	case "lambda_ratio":
		c.Fail(n.Span, c.Quote(n.Span)+" is neither convex nor concave", "it can only be minimized, alone or as the max of several")
	case "max", "min", "pos":
		return c.extreme(n)
	case "abs", "norminf", "norm", "norm1", "pnorm":
		return c.norm(n)
	}
	c.Fail(n.Span, c.Quote(n.Span)+" is neither convex nor concave", "only newton takes it, in an objective without inequalities")
	return form{}
}

func (c *compiler) extreme(n *expr.Node) form {
	name, args, sign := n.Function.Name, c.forms(n.Args), 1.0
	a := atom{Span: n.Span, name: name, convex: name != "min", args: args, value: valueOf(name, 0)}
	if a.nonnegative = name == "pos" || slices.ContainsFunc(args, c.isNonnegative); !a.convex {
		sign, a.nonnegative = -1, !slices.ContainsFunc(args, func(f form) bool { return !c.isNonnegative(f) })
	}
	a.bound = func(e *emitter, t affine, x []affine) {
		if name == "pos" {
			x = []affine{x[0], {}}
		}
		rows := make([]affine, len(x))
		for i := range x {
			rows[i] = scaled(sign, minus(t, x[i]))
		}
		e.halfSpaces(rows...)
	}
	return c.apply(a, rises)
}

func (c *compiler) norm(n *expr.Node) form {
	name, nodes := n.Function.Name, n.Args
	value, p := valueOf(name, 0), 0.0
	if name == "pnorm" {
		p, nodes = nodes[0].Value, nodes[1:]
		withOrder := value
		value = func(v []float64) float64 { return withOrder(append([]float64{p}, v...)) }
	}
	bound := func(e *emitter, t affine, x []affine) {
		switch {
		case name == "norm" || p == 2:
			e.cone(barriers.SecondOrder(1+len(x)), append([]affine{t}, x...)...)
		case name == "norm1" || p == 1:
			for i, u := range e.shares(t, x, func(v, _ float64) float64 { return math.Abs(v) }) {
				e.halfSpaces(minus(u, x[i]), added(u, x[i]))
			}
		case name == "pnorm" && p < 1e6:
			boundPNorm(e, t, x, p)
		default:
			for i := range x {
				e.halfSpaces(minus(t, x[i]), added(t, x[i]))
			}
		}
	}
	return c.apply(atom{Span: n.Span, name: name, convex: true, nonnegative: true, args: c.forms(nodes), value: value, bound: bound}, outwards)
}
