package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// ratios reads scale·n as the largest of some ratios of affine functions, or
// returns nil.
func (c *compiler) ratios(n *expr.Node, scale float64) []algorithms.Ratio {
	var found []algorithms.Ratio
	mistake := expr.Catch(func() { found = c.largestOf(n, scale) })
	if mistake != nil {
		return nil
	}
	return found
}

func (c *compiler) largestOf(n *expr.Node, scale float64) []algorithms.Ratio {
	m := c.monomial(n)
	isMultipleOfCall := len(m.factors) == 1 && m.factors[0].power == 1 && m.factors[0].base.Kind == expr.Call
	if isMultipleOfCall {
		n = m.factors[0].base
		scale *= m.coefficient
	}
	switch {
	case n.Calls("max") && scale > 0, n.Calls("min") && scale < 0:
		var ratios []algorithms.Ratio
		for _, arg := range n.Args {
			ratios = append(ratios, c.largestOf(arg, scale)...)
		}
		return ratios
	case n.Calls("lambda_ratio") && scale > 0:
		return []algorithms.Ratio{c.matrixRatio(n, scale)}
	}
	top, bottom := c.quotient(n)
	c.admitRow(n.Span, added(top, bottom))
	return []algorithms.Ratio{{Cone: barriers.Orthant(1), Top: []affine{scaled(scale, top)}, Bottom: []affine{bottom}}}
}

func (c *compiler) matrixRatio(call *expr.Node, scale float64) algorithms.Ratio {
	_, order := call.Args[0].Shape()
	top := c.symmetric(call.Args[0])
	bottom := c.symmetric(call.Args[1])
	return algorithms.Ratio{
		Cone:   barriers.Semidefinite(order),
		Top:    packed(order, func(i, j int) affine { return scaled(scale, top[i*order+j].linear) }),
		Bottom: packed(order, func(i, j int) affine { return bottom[i*order+j].linear }),
	}
}

// quotient reads one ratio, to which numbers may be added.
func (c *compiler) quotient(n *expr.Node) (top, bottom affine) {
	isNumber := func(arg *expr.Node) bool { return arg.Kind == expr.Number }
	varying := slices.DeleteFunc(slices.Clone(n.Args), isNumber)
	if n.Kind != expr.Sum || len(varying) != 1 {
		return c.bareQuotient(n)
	}
	top, bottom = c.quotient(varying[0])
	for _, arg := range n.Args {
		if isNumber(arg) {
			top = added(top, scaled(arg.Value, bottom))
		}
	}
	return top, bottom
}

// bareQuotient reads a multiple of one affine function over another. Either may be missing.
func (c *compiler) bareQuotient(n *expr.Node) (top, bottom affine) {
	m := c.monomial(n)
	top, bottom = one, one
	hasTop, hasBottom := false, false
	for _, f := range m.factors {
		base := c.form(f.base)
		switch {
		case base.isAffine() && f.power == 1 && !hasTop:
			top, hasTop = base.linear, true
		case base.isAffine() && f.power == -1 && !hasBottom:
			bottom, hasBottom = base.linear, true
		default:
			c.Fail(n.Span, "not a ratio of affine functions", "")
		}
	}
	// The denominator is taken as positive, unless the bounds show that it is not.
	if c.isNonpositive(form{linear: bottom}) {
		return scaled(-m.coefficient, top), scaled(-1, bottom)
	}
	return scaled(m.coefficient, top), bottom
}

// largestRatio returns the function that some ratios make. It is NaN where a denominator is not positive.
func largestRatio(ratios []algorithms.Ratio) func([]float64) float64 {
	return func(x []float64) float64 {
		largest := math.Inf(-1)
		for _, r := range ratios {
			largest = max(largest, ratioOf(valuesAt(r.Top, x), valuesAt(r.Bottom, x)))
		}
		return largest
	}
}

// ratioOf takes two numbers, or two packed matrices.
func ratioOf(top, bottom []float64) float64 {
	if len(top) == 1 {
		return top[0] / positive(bottom[0])
	}
	entries := slices.Concat(linalg.Unpack(top).RawMatrix().Data, linalg.Unpack(bottom).RawMatrix().Data)
	return valueOf("lambda_ratio", linalg.PackedOrder(len(top)))(entries)
}
