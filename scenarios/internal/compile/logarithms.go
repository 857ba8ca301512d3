package compile

import (
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
)

// These atoms are made of exponentials and logarithms.

// underLog is w ≤ ln u.
func underLog(u, w affine) algorithms.Block {
	return algorithms.Block{
		Barrier:     barriers.UnderLog(),
		BarrierRows: []affine{u, w},
		Cone:        barriers.Exponential(),
		ConeRows:    []affine{w, one, u},
	}
}

func (c *compiler) exp(at expr.Span, arg form) form {
	return c.apply(atom{
		Span:        at,
		kind:        expAtom,
		curvature:   convex,
		nonnegative: true,
		args:        []form{arg},
		value:       func(v []float64) float64 { return math.Exp(v[0]) },
		bound:       func(e *emitter, t affine, x []affine) { e.block(underLog(t, x[0])) },
	}, rises)
}

func (c *compiler) cosh(at expr.Span, arg form) form {
	return sum(c.exp(at, arg), c.exp(at, arg.times(-1))).times(0.5)
}

func (c *compiler) log(n *expr.Node) form {
	if m := c.monomial(n.Args[0]); len(m.factors) > 1 {
		c.Fail(n.Span, c.Quote(n.Span)+" is not concave by the rules, because its argument is a product",
			"for positive factors, write "+c.writeLogOf(m))
	}
	arg := c.form(n.Args[0])
	if exponents := exponentsOf(arg); exponents != nil {
		return c.logSumExp(n.Span, exponents)
	}
	return c.apply(atom{
		Span:      n.Span,
		kind:      logAtom,
		curvature: concave,
		args:      []form{arg},
		value:     func(v []float64) float64 { return math.Log(positive(v[0])) },
		bound:     func(e *emitter, t affine, x []affine) { e.block(underLog(x[0], t)) },
	}, rises)
}

// exponentsOf returns the xᵢ of a form that is Σ exp(xᵢ), or nil.
func exponentsOf(f form) []form {
	if f.atoms == nil || !f.hasOnlyAtomsAndConstant() || f.linear.Constant < 0 {
		return nil
	}
	var exponents []form
	for _, a := range f.atoms {
		if a.kind != expAtom || a.weight < 0 {
			return nil
		}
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
		Span:      at,
		curvature: convex,
		args:      args,
		value:     valueOf("logsumexp", 0),
		bound: func(e *emitter, t affine, x []affine) {
			exponents := make([]affine, len(x))
			for i := range x {
				exponents[i] = minus(x[i], t)
			}
			need := func(v, _ float64) float64 { return math.Exp(v) }
			for i, u := range e.shares(one, exponents, need) {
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

// entropy compiles x·ln x.
func (c *compiler) entropy(at expr.Span, arg form) form {
	return c.apply(atom{
		Span:      at,
		curvature: convex,
		args:      []form{arg},
		value:     func(v []float64) float64 { return xLog(v[0], 1) },
		bound: func(e *emitter, t affine, x []affine) {
			e.block(algorithms.Block{
				Barrier:     barriers.UnderEntropy(),
				BarrierRows: []affine{x[0], scaled(-1, t)},
				Cone:        barriers.Exponential(),
				ConeRows:    []affine{scaled(-1, t), x[0], one},
			})
		},
	}, notMonotone)
}

// relativeEntropy compiles x·ln(x/y).
func (c *compiler) relativeEntropy(at expr.Span, x, y form) form {
	return c.apply(atom{
		Span:      at,
		curvature: convex,
		args:      []form{x, y},
		value:     func(v []float64) float64 { return xLog(v[0], v[1]) },
		bound:     func(e *emitter, t affine, x []affine) { e.cone(barriers.Exponential(), scaled(-1, t), x[0], x[1]) },
	}, notMonotone, falls)
}
