package compile

import (
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Atoms made of powers.

// power compiles baseᵖ.
func (c *compiler) power(at expr.Span, base form, p float64) form {
	if p == 1 {
		return base
	} else if base.isAffine() && len(base.linear.Terms) == 0 {
		return form{linear: constant(math.Pow(base.linear.Constant, p))}
	} else if math.Abs(p) > 1e6 || math.Abs(p) < 1e-6 {
		c.Fail(at, "the power in "+c.Quote(at)+" is too extreme for float64", "")
	}
	if inner, is := base.only("norm", "abs"); is && p > 1 {
		return c.normPower(at, inner.args, p).times(math.Pow(inner.weight, p))
	} else if inner, is := base.only("pos"); is && p > 1 {
		return c.positivePower(at, inner.args[0], p).times(math.Pow(inner.weight, p))
	}
	switch nonnegative := c.isNonnegative(base); {
	case p > 1 && isWhole(p/2):
		return c.normPower(at, []form{base}, p)
	case isWhole(p) && !nonnegative && c.isNonnegative(base.times(-1)):
		return c.power(at, base.times(-1), p).times(math.Pow(-1, p))
	case p < 0:
		return c.negativePower(at, base, p)
	case p < 1:
		return c.root(at, base, p)
	case nonnegative:
		return c.positivePower(at, base, p)
	case isWhole(p):
		c.Fail(at, c.Quote(at)+" is neither convex nor concave: it is convex only where its base is positive",
			"bound the base by a constraint such as x >= 0, or use pos(x)^p or abs(x)^p")
	}
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: []form{base},
		value: func(v []float64) float64 { return math.Pow(v[0], p) },
		bound: func(e *emitter, t affine, x []affine) {
			e.halfSpaces(x[0])
			boundPositivePower(e, t, x[0], p)
		},
	}, wanders)
}

func (c *compiler) normPower(at expr.Span, args []form, p float64) form {
	var squares []form
	for _, arg := range args {
		if p == 2 && arg.isAffine() {
			squares = append(squares, squareOf(at, arg.linear))
		}
	}
	if len(squares) == len(args) {
		return sum(squares...)
	}
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: args,
		value: func(v []float64) float64 { return math.Pow(linalg.Norm(v), p) },
		bound: func(e *emitter, t affine, x []affine) {
			if p == 2 {
				e.paraboloid(t, x)
				return
			}
			e.block(algorithms.Block{
				Barrier: barriers.NormPower(1+len(x), p), BarrierRows: append([]affine{t}, x...),
				Cone: barriers.Power(2+len(x), 1/p), ConeRows: append([]affine{t, one}, x...),
			})
		},
	}, outwards)
}

func boundPositivePower(e *emitter, t, x affine, p float64) {
	e.block(algorithms.Block{
		Barrier: barriers.UnderPower(1 / p), BarrierRows: []affine{t, x},
		Cone: barriers.GeometricMean(1 / p), ConeRows: []affine{t, one, x},
	})
}

func (c *compiler) positivePower(at expr.Span, base form, p float64) form {
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: []form{base},
		value: func(v []float64) float64 { return math.Pow(max(v[0], 0), p) },
		bound: func(e *emitter, t affine, x []affine) { boundPositivePower(e, t, x[0], p) },
	}, rises)
}

func (c *compiler) root(at expr.Span, base form, p float64) form {
	a := atom{
		Span: at, nonnegative: true, args: []form{base},
		value: func(v []float64) float64 { return math.Pow(v[0], p) },
		bound: func(e *emitter, t affine, x []affine) {
			b := e.meanCone(x[0], one, t, p)
			b.Barrier, b.BarrierRows = barriers.UnderPower(p), []affine{x[0], t}
			e.block(b)
		},
	}
	if p == 0.5 {
		a.name = "sqrt"
	}
	return c.apply(a, rises)
}

// positive returns v, or NaN unless v > 0.
func positive(v float64) float64 {
	if v > 0 {
		return v
	}
	return math.NaN()
}

func (c *compiler) negativePower(at expr.Span, base form, p float64) form {
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: []form{base},
		value: func(v []float64) float64 { return math.Pow(positive(v[0]), p) },
		bound: func(e *emitter, t affine, x []affine) {
			b := e.meanCone(t, x[0], one, 1/(1-p))
			if b.Barrier, b.BarrierRows = barriers.UnderPower(p), []affine{x[0], scaled(-1, t)}; p < -1 {
				b.Barrier, b.BarrierRows = barriers.UnderPower(1/p), []affine{t, scaled(-1, x[0])}
			}
			e.block(b)
		},
	}, falls)
}

// mean compiles a weighted geometric mean as a tree of means of two.
func (c *compiler) mean(at expr.Span, args []form, weights []float64) form {
	if len(args) == 1 {
		return args[0]
	}
	half, first, all := len(args)/2, 0.0, 0.0
	for i, weight := range weights {
		if all += weight; i < half {
			first += weight
		}
	}
	alpha := first / all
	if !(alpha > 1e-6 && alpha < 1-1e-6) {
		c.Fail(at, "the powers in "+c.Quote(at)+" are too unequal for float64", "")
	}
	return c.apply(atom{
		Span: at, nonnegative: true, args: []form{c.mean(at, args[:half], weights[:half]), c.mean(at, args[half:], weights[half:])},
		value: func(v []float64) float64 { return math.Pow(v[0], alpha) * math.Pow(v[1], 1-alpha) },
		bound: func(e *emitter, t affine, x []affine) { e.block(e.meanCone(x[0], x[1], t, alpha)) },
	}, rises)
}

// squaresOver compiles ‖top‖²/bottom.
func (c *compiler) squaresOver(at expr.Span, top []form, bottom form) form {
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: append([]form{bottom}, top...),
		value: func(v []float64) float64 { return linalg.Dot(v[1:], v[1:]) / positive(v[0]) },
		bound: func(e *emitter, t affine, x []affine) { e.block(rotated(t, x[0], x[1:]...)) },
	}, falls, outwards)
}

// boundPNorm uses uᵢ ≥ |xᵢ|ᵖ/tᵖ⁻¹ with Σuᵢ ≤ t.
func boundPNorm(e *emitter, t affine, x []affine, p float64) {
	for i, u := range e.shares(t, x, func(v, t float64) float64 { return t * math.Pow(math.Abs(v)/t, p) }) {
		e.cone(barriers.Power(3, 1/p), u, t, x[i])
	}
}
