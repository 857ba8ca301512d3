package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// Atoms made of exponentials and logarithms.

// underLog is w ≤ ln u.
func underLog(u, w affine) algorithms.Block {
	return algorithms.Block{
		Barrier: barriers.UnderLog(), BarrierRows: []affine{u, w},
		Cone: barriers.Exponential(), ConeRows: []affine{w, one, u},
	}
}

func (c *compiler) exp(at expr.Span, arg form) form {
	return c.apply(atom{
		Span: at, name: "exp", convex: true, nonnegative: true, args: []form{arg},
		value: func(v []float64) float64 { return math.Exp(v[0]) },
		bound: func(e *emitter, t affine, x []affine) { e.block(underLog(t, x[0])) },
	}, rises)
}

func (c *compiler) log(n *expr.Node) form {
	if m := c.monomial(n.Args[0]); len(m.factors) > 1 {
		c.Fail(n.Span, c.Quote(n.Span)+" is not concave by the rules, because its argument is a product",
			"for positive factors, write "+c.splitLog(m))
	}
	arg := c.form(n.Args[0])
	if exponents := exponentsOf(arg); exponents != nil {
		return c.logSumExp(n.Span, exponents)
	}
	return c.apply(atom{
		Span: n.Span, name: "log", args: []form{arg},
		value: func(v []float64) float64 { return math.Log(positive(v[0])) },
		bound: func(e *emitter, t affine, x []affine) { e.block(underLog(x[0], t)) },
	}, rises)
}

func (c *compiler) splitLog(m monomial) string {
	text := ""
	if m.coefficient != 1 {
		text = " + log(" + words.Digits(m.coefficient, 12) + ")"
	}
	for _, f := range m.factors {
		if f.power < 0 {
			text += " - "
		} else {
			text += " + "
		}
		if math.Abs(f.power) != 1 {
			text += words.Digits(math.Abs(f.power), 12) + "*"
		}
		text += "log(" + c.Quote(f.base.Span) + ")"
	}
	if text[1] == '+' {
		return text[3:]
	}
	return text[1:]
}

// exponentsOf returns the xᵢ of a form that is Σ exp(xᵢ), or nil.
func exponentsOf(f form) []form {
	if f.atoms == nil || f.products != nil || len(f.linear.Terms) > 0 || f.linear.Constant < 0 ||
		slices.ContainsFunc(f.atoms, func(a weighted) bool { return a.name != "exp" || a.weight < 0 }) {
		return nil
	}
	var exponents []form
	for _, a := range f.atoms {
		exponents = append(exponents, sum(a.args[0], form{linear: constant(math.Log(a.weight))}))
	}
	if f.linear.Constant > 0 {
		exponents = append(exponents, form{linear: constant(math.Log(f.linear.Constant))})
	}
	return exponents
}

// logSumExp uses uᵢ ≥ exp(xᵢ − t) with Σuᵢ ≤ 1.
func (c *compiler) logSumExp(at expr.Span, args []form) form {
	if len(args) == 1 {
		return args[0]
	}
	return c.apply(atom{
		Span: at, convex: true, args: args, value: valueOf("logsumexp", 0),
		bound: func(e *emitter, t affine, x []affine) {
			exponents := make([]affine, len(x))
			for i := range x {
				exponents[i] = minus(x[i], t)
			}
			for i, u := range e.shares(one, exponents, func(v, _ float64) float64 { return math.Exp(v) }) {
				e.block(underLog(u, exponents[i]))
			}
		},
	}, rises)
}

// xLog returns x·ln(x/y), which is 0 at x = 0.
func xLog(x, y float64) float64 {
	if x == 0 && y >= 0 {
		return 0
	}
	return x * math.Log(x/positive(y))
}

func (c *compiler) entropy(at expr.Span, arg form) form {
	return c.apply(atom{
		Span: at, convex: true, args: []form{arg},
		value: func(v []float64) float64 { return xLog(v[0], 1) },
		bound: func(e *emitter, t affine, x []affine) {
			e.block(algorithms.Block{
				Barrier: barriers.UnderEntropy(), BarrierRows: []affine{x[0], scaled(-1, t)},
				Cone: barriers.Exponential(), ConeRows: []affine{scaled(-1, t), x[0], one},
			})
		},
	}, wanders)
}

func (c *compiler) relativeEntropy(at expr.Span, x, y form) form {
	return c.apply(atom{
		Span: at, convex: true, args: []form{x, y},
		value: func(v []float64) float64 { return xLog(v[0], v[1]) },
		bound: func(e *emitter, t affine, x []affine) { e.cone(barriers.Exponential(), scaled(-1, t), x[0], x[1]) },
	}, wanders, falls)
}
