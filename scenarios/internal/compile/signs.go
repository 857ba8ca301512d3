package compile

import (
	"math"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/language"
)

// Some atoms are convex or monotone only where an argument keeps its sign, as x³ is for x ≥ 0.

type interval struct{ low, high float64 }

var everywhere = interval{math.Inf(-1), math.Inf(1)}

// largestBound is the most operations that a bound such as 2(x − 1) ≥ 3 is expected to take.
// Longer constraints are not looked at, which saves compiling them twice.
const largestBound = 11

// noteBound records the bound that a constraint puts on a single variable, if it is one.
// A mistake is left for later, since a bound further down may mend it.
func (c *compiler) noteBound(typed language.Constraint) {
	if typed.Body.Size() > largestBound || typed.Body.Kind == expr.Matrix {
		return
	}
	body, isAffine := c.affineOf(typed.Body)
	if !isAffine || len(body.Terms) != 1 {
		return
	}
	term := body.Terms[0]
	bounds := &c.bounds[term.Index]
	root := -body.Constant / term.Coefficient
	if term.Coefficient > 0 {
		bounds.low = max(bounds.low, root)
	} else {
		bounds.high = min(bounds.high, root)
	}
}

// affineOf returns a node as an affine function, and false if it is none or breaks a rule.
func (c *compiler) affineOf(n *expr.Node) (affine, bool) {
	var f form
	mistake := expr.Catch(func() { f = c.form(n) })
	return f.linear, mistake == nil && f.isAffine()
}

// isNonnegative reports whether the signs of the parts, and the bounds on the
// variables, show that f ≥ 0.
func (c *compiler) isNonnegative(f form) bool {
	least := f.linear.Constant
	for _, term := range f.linear.Terms {
		bounds := c.bounds[term.Index]
		least += min(term.Coefficient*bounds.low, term.Coefficient*bounds.high)
	}
	for _, a := range f.atoms {
		if !a.nonnegative || a.weight < 0 {
			return false
		}
	}
	return least >= 0 && areSquares(f.products)
}

func (c *compiler) isNonpositive(f form) bool { return c.isNonnegative(f.times(-1)) }
