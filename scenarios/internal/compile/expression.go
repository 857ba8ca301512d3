package compile

import (
	"math"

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
		if n.Args[1].Kind != expr.Number {
			return c.variablePower(n)
		}
	case expr.Call:
		return c.call(n)
	case expr.Matrix:
		// A matrix is semidefinite where its least eigenvalue is nonnegative.
		return c.extremeEigenvalue(n.Span, n, 1)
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

// variablePower compiles aˣ as exp(x·ln a).
func (c *compiler) variablePower(n *expr.Node) form {
	base, exponent := n.Args[0], n.Args[1]
	if base.Kind != expr.Number || base.Value <= 0 {
		c.Fail(n.Span, c.Quote(n.Span)+isOutsideRules,
			"either the exponent must be a number, or the base a positive one; x^x is exp(x*log(x))")
	}
	return c.exp(n.Span, c.form(exponent).times(math.Log(base.Value)))
}

// valueOf returns a named function on numbers. A matrix among them has so many columns.
func valueOf(function string, columns int) func([]float64) float64 {
	f := expr.Lookup(function)
	return func(args []float64) float64 { return f.At(args, columns) }
}

// call has a case for each function that is convex or concave.
func (c *compiler) call(n *expr.Node) form {
	first := n.Args[0]
	switch n.Function.Name {
	case "sqrt":
		return c.multiplied(n)
	case "geomean":
		return c.geometricMean(n)
	case "exp":
		return c.exp(n.Span, c.form(first))
	case "cosh":
		return c.cosh(n.Span, c.form(first))
	case "log":
		return c.log(n)
	case "logsumexp":
		return c.logSumExp(n.Span, c.forms(n.Args))
	case "max":
		return c.maximum(n)
	case "min":
		return c.minimum(n)
	case "pos":
		return c.positivePart(n)
	case "abs":
		return c.norm(n, absAtom, boundMaxNorm)
	case "norm":
		return c.norm(n, normAtom, boundEuclideanNorm)
	case "norm1":
		return c.norm(n, otherAtom, boundSumNorm)
	case "norminf":
		return c.norm(n, otherAtom, boundMaxNorm)
	case "pnorm":
		return c.pNorm(n)
	case "lambda_min":
		return c.extremeEigenvalue(n.Span, first, 1)
	case "lambda_max":
		return c.extremeEigenvalue(n.Span, first, -1)
	case "sigma_max":
		return c.matrixNorm(n.Span, first)
	case "logdet":
		return c.logDet(n.Span, first)
	case "matrix_frac":
		return c.matrixFraction(n.Span, first, n.Args[1])
	case "lambda_ratio":
		c.Fail(n.Span, c.Quote(n.Span)+isNeither, "it can only be minimized, alone or as the max of several")
	}
	c.Fail(n.Span, c.Quote(n.Span)+isNeither, "only newton takes it, in an objective without inequalities")
	return form{}
}
