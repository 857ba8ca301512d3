package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
)

// These atoms are norms, and the largest or least of several functions.

func (c *compiler) maximum(n *expr.Node) form {
	args := c.forms(n.Args)
	return c.apply(atom{
		Span:        n.Span,
		curvature:   convex,
		nonnegative: slices.ContainsFunc(args, c.isNonnegative),
		args:        args,
		value:       valueOf("max", 0),
		bound:       func(e *emitter, t affine, x []affine) { boundEach(e, 1, t, x) },
	}, rises)
}

func (c *compiler) minimum(n *expr.Node) form {
	args := c.forms(n.Args)
	return c.apply(atom{
		Span:        n.Span,
		curvature:   concave,
		nonnegative: all(args, c.isNonnegative),
		args:        args,
		value:       valueOf("min", 0),
		bound:       func(e *emitter, t affine, x []affine) { boundEach(e, -1, t, x) },
	}, rises)
}

// positivePart compiles max(x, 0).
func (c *compiler) positivePart(n *expr.Node) form {
	return c.apply(atom{
		Span:        n.Span,
		kind:        posAtom,
		curvature:   convex,
		nonnegative: true,
		args:        c.forms(n.Args),
		value:       valueOf("pos", 0),
		bound:       func(e *emitter, t affine, x []affine) { boundEach(e, 1, t, []affine{x[0], {}}) },
	}, rises)
}

// boundEach emits sign·(t − xᵢ) ≥ 0 for every i.
func boundEach(e *emitter, sign float64, t affine, x []affine) {
	rows := make([]affine, len(x))
	for i := range x {
		rows[i] = scaled(sign, minus(t, x[i]))
	}
	e.halfSpaces(rows...)
}

// norm compiles a call of a norm, given the bound that suits it.
func (c *compiler) norm(n *expr.Node, kind atomKind, bound func(e *emitter, t affine, x []affine)) form {
	return c.apply(atom{
		Span:        n.Span,
		kind:        kind,
		curvature:   convex,
		nonnegative: true,
		args:        c.forms(n.Args),
		value:       valueOf(n.Function.Name, 0),
		bound:       bound,
	}, outwards)
}

// pNorm compiles pnorm(p, x₁, …), whose first argument is a number.
func (c *compiler) pNorm(n *expr.Node) form {
	p := n.Args[0].Value
	valueWithOrder := valueOf("pnorm", 0)
	return c.apply(atom{
		Span:        n.Span,
		curvature:   convex,
		nonnegative: true,
		args:        c.forms(n.Args[1:]),
		value:       func(v []float64) float64 { return valueWithOrder(append([]float64{p}, v...)) },
		bound:       func(e *emitter, t affine, x []affine) { boundPNorm(e, t, x, p) },
	}, outwards)
}

func boundPNorm(e *emitter, t affine, x []affine, p float64) {
	switch {
	case p == 1:
		boundSumNorm(e, t, x)
	case p == 2:
		boundEuclideanNorm(e, t, x)
	case p < largestPower:
		// This is uᵢ ≥ |xᵢ|ᵖ/tᵖ⁻¹ with Σuᵢ ≤ t.
		need := func(v, t float64) float64 { return t * math.Pow(math.Abs(v)/t, p) }
		for i, u := range e.shares(t, x, need) {
			e.cone(barriers.Power(3, 1/p), u, t, x[i])
		}
	default:
		boundMaxNorm(e, t, x)
	}
}

func boundEuclideanNorm(e *emitter, t affine, x []affine) {
	e.cone(barriers.SecondOrder(1+len(x)), before(t, x)...)
}

// boundSumNorm uses uᵢ ≥ |xᵢ| with Σuᵢ ≤ t.
func boundSumNorm(e *emitter, t affine, x []affine) {
	need := func(v, _ float64) float64 { return math.Abs(v) }
	for i, u := range e.shares(t, x, need) {
		e.halfSpaces(minus(u, x[i]), added(u, x[i]))
	}
}

func boundMaxNorm(e *emitter, t affine, x []affine) {
	for i := range x {
		e.halfSpaces(minus(t, x[i]), added(t, x[i]))
	}
}
