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
func (c *compiler) ratios(n *expr.Node, scale float64) (found []algorithms.Ratio) {
	if expr.Catch(func() { found = c.largestOf(n, scale) }) != nil {
		return nil
	}
	return found
}

func (c *compiler) largestOf(n *expr.Node, scale float64) []algorithms.Ratio {
	if m := c.monomial(n); len(m.factors) == 1 && m.factors[0].power == 1 && m.factors[0].base.Kind == expr.Call {
		n, scale = m.factors[0].base, scale*m.coefficient
	}
	switch {
	case n.Calls("max") && scale > 0, n.Calls("min") && scale < 0:
		var all []algorithms.Ratio
		for _, arg := range n.Args {
			all = append(all, c.largestOf(arg, scale)...)
		}
		return all
	case n.Calls("lambda_ratio") && scale > 0:
		order, top, bottom := n.Args[0].Index, c.symmetric(n.Args[0]), c.symmetric(n.Args[1])
		return []algorithms.Ratio{{
			Cone:   barriers.Semidefinite(order),
			Top:    packed(order, func(i, j int) affine { return scaled(scale, top[i*order+j].linear) }),
			Bottom: packed(order, func(i, j int) affine { return bottom[i*order+j].linear }),
		}}
	}
	top, bottom := c.quotient(n)
	c.checkRow(n.Span, added(top, bottom))
	return []algorithms.Ratio{{Cone: barriers.Orthant(1), Top: []affine{scaled(scale, top)}, Bottom: []affine{bottom}}}
}

// quotient reads one ratio, to which a number may be added.
func (c *compiler) quotient(n *expr.Node) (top, bottom affine) {
	if varying := slices.DeleteFunc(slices.Clone(n.Args), func(arg *expr.Node) bool { return arg.Kind == expr.Number }); n.Kind == expr.Sum && len(varying) == 1 {
		top, bottom = c.quotient(varying[0])
		for _, arg := range n.Args {
			if arg.Kind == expr.Number {
				top = added(top, scaled(arg.Value, bottom))
			}
		}
		return top, bottom
	}
	m := c.monomial(n)
	parts := map[float64]affine{}
	for _, f := range m.factors {
		base := c.form(f.base)
		if _, repeated := parts[f.power]; repeated || math.Abs(f.power) != 1 || !base.isAffine() {
			c.Fail(n.Span, "not a ratio of affine functions", "")
		}
		parts[f.power] = base.linear
	}
	for _, power := range []float64{1, -1} {
		if _, given := parts[power]; !given {
			parts[power] = one
		}
	}
	// The denominator is taken as positive, unless the bounds show that it is not.
	if negated := scaled(-1, parts[-1]); c.isNonnegative(form{linear: negated}) {
		return scaled(-m.coefficient, parts[1]), negated
	}
	return scaled(m.coefficient, parts[1]), parts[-1]
}

// largestRatio is NaN where a denominator is not positive.
func largestRatio(ratios []algorithms.Ratio) func([]float64) float64 {
	eigenvalue := expr.Lookup("lambda_ratio")
	return func(x []float64) float64 {
		largest := math.Inf(-1)
		for _, r := range ratios {
			if top, bottom := valuesAt(r.Top, x), valuesAt(r.Bottom, x); len(top) == 1 {
				largest = max(largest, top[0]/positive(bottom[0]))
			} else {
				both := slices.Concat(linalg.Unpack(top).RawMatrix().Data, linalg.Unpack(bottom).RawMatrix().Data)
				largest = max(largest, eigenvalue.At(both, linalg.PackedOrder(len(top))))
			}
		}
		return largest
	}
}
