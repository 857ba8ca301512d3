package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// These atoms are made of powers.

// A power p gives a cone with the weights 1/p and 1 − 1/p, or p and 1 − p. Beyond these
// limits the smaller weight is lost in the rounding of the cone's barrier.
const (
	largestPower  = 1e6
	smallestPower = 1e-6
)

// power compiles baseᵖ.
func (c *compiler) power(at expr.Span, base form, p float64) form {
	if p == 1 {
		return base
	}
	if base.isAffine() && len(base.linear.Terms) == 0 {
		return form{linear: constant(math.Pow(base.linear.Constant, p))}
	}
	if math.Abs(p) > largestPower || math.Abs(p) < smallestPower {
		c.Fail(at, "the power in "+c.Quote(at)+" is too extreme for float64", "")
	}
	if inner, isNorm := base.only(normAtom, absAtom); isNorm && p > 1 {
		return c.normPower(at, inner.args, p).times(math.Pow(inner.weight, p))
	}
	if inner, isPositivePart := base.only(posAtom); isPositivePart && p > 1 {
		return c.positivePower(at, inner.args[0], p).times(math.Pow(inner.weight, p))
	}
	isNonnegative := c.isNonnegative(base)
	switch {
	case p > 1 && isWhole(p/2):
		return c.normPower(at, []form{base}, p)
	case isWhole(p) && !isNonnegative && c.isNonpositive(base):
		return c.power(at, base.times(-1), p).times(math.Pow(-1, p))
	case p < 0:
		return c.negativePower(at, base, p)
	case p < 1:
		return c.root(at, base, p)
	case isNonnegative:
		return c.positivePower(at, base, p)
	case isWhole(p):
		c.Fail(at, c.Quote(at)+isNeither+": it is convex only where its base is positive",
			"bound the base by a constraint such as x >= 0, or use pos(x)^p or abs(x)^p")
	}
	return c.fractionalPower(at, base, p)
}

// fractionalPower compiles baseᵖ for a p > 1 that is not whole, whose domain is base ≥ 0.
func (c *compiler) fractionalPower(at expr.Span, base form, p float64) form {
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        []form{base},
		value:       func(v []float64) float64 { return math.Pow(v[0], p) },
		bound: func(e *emitter, t affine, x []affine) {
			e.halfSpaces(x[0])
			boundPositivePower(e, t, x[0], p)
		},
	}, notMonotone)
}

// normPower compiles ‖args‖ᵖ for p > 1.
func (c *compiler) normPower(at expr.Span, args []form, p float64) form {
	if p == 2 && all(args, form.isAffine) {
		squares := make([]form, len(args))
		for i, arg := range args {
			squares[i] = squareOf(at, arg.linear)
		}
		return sum(squares...)
	}
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        args,
		value:       func(v []float64) float64 { return math.Pow(linalg.Norm(v), p) },
		bound: func(e *emitter, t affine, x []affine) {
			if p == 2 {
				e.paraboloid(t, x)
				return
			}
			e.block(algorithms.Block{
				Barrier:     barriers.NormPower(1+len(x), p),
				BarrierRows: before(t, x),
				Cone:        barriers.Power(2+len(x), 1/p),
				ConeRows:    append([]affine{t, one}, x...),
			})
		},
	}, outwards)
}

func boundPositivePower(e *emitter, t, x affine, p float64) {
	e.block(algorithms.Block{
		Barrier:     barriers.UnderPower(1 / p),
		BarrierRows: []affine{t, x},
		Cone:        barriers.GeometricMean(1 / p),
		ConeRows:    []affine{t, one, x},
	})
}

// positivePower compiles max(base, 0)ᵖ for p > 1.
func (c *compiler) positivePower(at expr.Span, base form, p float64) form {
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        []form{base},
		value:       func(v []float64) float64 { return math.Pow(max(v[0], 0), p) },
		bound:       func(e *emitter, t affine, x []affine) { boundPositivePower(e, t, x[0], p) },
	}, rises)
}

// root compiles baseᵖ for 0 < p < 1.
func (c *compiler) root(at expr.Span, base form, p float64) form {
	a := atom{
		Span:        at,
		curvature:   concave,
		nonnegative: true,
		args:        []form{base},
		value:       func(v []float64) float64 { return math.Pow(v[0], p) },
		bound: func(e *emitter, t affine, x []affine) {
			b := e.meanCone(x[0], one, t, p)
			b.Barrier = barriers.UnderPower(p)
			b.BarrierRows = []affine{x[0], t}
			e.block(b)
		},
	}
	if p == 0.5 {
		a.kind = sqrtAtom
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

// negativePower compiles baseᵖ for p < 0, where the base is positive.
func (c *compiler) negativePower(at expr.Span, base form, p float64) form {
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        []form{base},
		value:       func(v []float64) float64 { return math.Pow(positive(v[0]), p) },
		bound: func(e *emitter, t affine, x []affine) {
			b := e.meanCone(t, x[0], one, 1/(1-p))
			if p < -1 {
				// The barrier is known for powers from −1 up, so t ≥ xᵖ is turned into x ≥ t^(1/p).
				b.Barrier = barriers.UnderPower(1 / p)
				b.BarrierRows = []affine{t, scaled(-1, x[0])}
			} else {
				b.Barrier = barriers.UnderPower(p)
				b.BarrierRows = []affine{x[0], scaled(-1, t)}
			}
			e.block(b)
		},
	}, falls)
}

func (c *compiler) geometricMean(n *expr.Node) form {
	if len(n.Args) == 1 {
		c.Fail(n.Span, "geomean needs two arguments or more", "")
	}
	equalWeights := slices.Repeat([]float64{1}, len(n.Args))
	return c.mean(n.Span, c.forms(n.Args), equalWeights)
}

// mean compiles a weighted geometric mean as a tree of means of two.
func (c *compiler) mean(at expr.Span, args []form, weights []float64) form {
	if len(args) == 1 {
		return args[0]
	}
	half := len(args) / 2
	alpha := totalOf(weights[:half]) / totalOf(weights)
	if !(alpha > smallestPower && alpha < 1-smallestPower) {
		c.Fail(at, "the powers in "+c.Quote(at)+" are too unequal for float64", "")
	}
	left := c.mean(at, args[:half], weights[:half])
	right := c.mean(at, args[half:], weights[half:])
	return c.apply(atom{
		Span:        at,
		curvature:   concave,
		nonnegative: true,
		args:        []form{left, right},
		value:       func(v []float64) float64 { return math.Pow(v[0], alpha) * math.Pow(v[1], 1-alpha) },
		bound:       func(e *emitter, t affine, x []affine) { e.block(e.meanCone(x[0], x[1], t, alpha)) },
	}, rises)
}

func totalOf(weights []float64) float64 {
	total := 0.0
	for _, weight := range weights {
		total += weight
	}
	return total
}

// squaresOver compiles ‖top‖²/bottom.
func (c *compiler) squaresOver(at expr.Span, top []form, bottom form) form {
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        append([]form{bottom}, top...),
		value:       func(v []float64) float64 { return linalg.Dot(v[1:], v[1:]) / positive(v[0]) },
		bound:       func(e *emitter, t affine, x []affine) { e.block(rotated(t, x[0], x[1:]...)) },
	}, falls, outwards)
}
