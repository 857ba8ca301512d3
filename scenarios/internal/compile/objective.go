package compile

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios/internal/language"
)

// objective compiles the function to minimise. One that the rules reject is still of use if
// it is a ratio, or if it is smooth and there are no inequalities, for Newton's method.
func (c *compiler) objective(program *language.Program) algorithms.Objective {
	node := program.Objective
	sign := 1.0
	convexity := demand{reason: "only a convex function can be minimized", mend: "check the sense of the objective"}
	if program.Maximize {
		sign = -1
		convexity.reason = "only a concave function can be maximized"
	}
	o := algorithms.Objective{Text: c.Quote(node.Span), Maximize: program.Maximize, Smooth: smooth(node, sign)}

	var f form
	o.Nonconvex = expr.Catch(func() { f = c.convexForm(node, sign, convexity) })
	if o.Nonconvex == nil {
		c.emitObjective(&o, node.Span, f)
		return o
	}
	o.Ratios = c.ratios(node, sign)
	if o.Ratios != nil {
		o.Value = largestRatio(o.Ratios)
		return o
	}
	isEquality := func(k language.Constraint) bool { return k.Equality }
	if o.Smooth == nil || !all(program.Constraints, isEquality) {
		failAgain(o.Nonconvex)
	}
	o.Value = func(x []float64) float64 { return sign * node.At(x) }
	return o
}

// failAgain abandons the compilation with a mistake that [expr.Catch] has returned.
func failAgain(mistake error) { panic(mistake) }

// smooth returns sign times a node with its derivatives, or nil if it has a kink.
func smooth(node *expr.Node, sign float64) *algorithms.Smooth {
	if node.Kink() != nil {
		return nil
	}
	along := func(x, h []float64) [4]float64 {
		d := node.Jet(jet.Line(x, h)).Scale(sign)
		return [4]float64{d.V, d.D1, d.D2, d.D3}
	}
	return &algorithms.Smooth{Along: along}
}

// emitObjective fills in an objective from its convex form.
func (c *compiler) emitObjective(o *algorithms.Objective, at expr.Span, f form) {
	e := &emitter{compiler: c, at: at}
	o.Linear = e.withoutAtoms(f)
	o.Blocks = e.blocks
	if f.products != nil {
		if areSquares(f.products) {
			o.Rest = o.Linear
			o.Squares = rootsOf(f.products)
		}
		expanded := c.expand(f.products)
		o.Quadratic = expanded.terms()
		o.Linear = added(o.Linear, expanded.rest)
	}
	for _, p := range o.Quadratic {
		c.admitRow(at, constant(p.Coefficient))
	}
	c.admitRow(at, o.Linear)
	if !f.isAffine() {
		o.Value = f.at
	}
	if o.Smooth != nil {
		o.Smooth.SelfConcordant = all(f.atoms, isSelfConcordant)
	}
}

// isSelfConcordant recognises a barrier with a weight of at least 1. A convex quadratic plus
// such terms is self-concordant (Proposition 2.1.1).
func isSelfConcordant(a weighted) bool {
	isLogarithm := a.kind == logAtom || a.kind == logDetAtom
	isTooLight := a.weight > -1+linalg.Epsilon
	return isLogarithm && !isTooLight && a.args[0].atoms == nil
}
