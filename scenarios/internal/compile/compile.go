// Package compile turns a typed problem into barriers and cones, by the rules
// of chapter 5: every function is an atom with a known barrier, and atoms
// compose where one is monotone in the other.
package compile

import (
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios/internal/language"
)

type compiler struct {
	expr.Source
	problem *algorithms.Problem
	// bounds are those that the constraints put on single variables.
	bounds               []interval
	rowCount, entryCount int
	// signsStayBelow keeps a minus sign in the denominator where it was typed.
	signsStayBelow bool
}

// Problem compiles a program. Its errors are of type [*expr.Error].
func Problem(program *language.Program) (*algorithms.Problem, error) {
	problem := &algorithms.Problem{Variables: program.Variables, Start: program.Start}
	c := &compiler{Source: program.Source, problem: problem, bounds: slices.Repeat([]interval{everywhere}, len(program.Variables))}
	err := expr.Catch(func() {
		for _, typed := range program.Constraints {
			c.noteBound(typed)
		}
		for _, typed := range program.Constraints {
			problem.Constraints = append(problem.Constraints, c.constraint(typed))
		}
		if program.Objective != nil {
			c.objective(program)
		} else if program.Operator != nil {
			problem.Operator = c.operator(program.Operator)
		}
		if program.Start != nil {
			if err := problem.CheckStart(program.Start); err != nil {
				c.Fail(program.StartAt, err.Error(), "move it, or remove this line to have a start found")
			}
		}
	})
	return problem, err
}

// noteBound looks only at short constraints without functions, which cannot fail
// for want of a bound that comes later.
func (c *compiler) noteBound(typed language.Constraint) {
	if typed.Body.Size() < 12 && typed.Body.Kind != expr.Matrix {
		var f form
		if expr.Catch(func() { f = c.form(typed.Body) }) == nil && f.isAffine() {
			c.narrow(f.linear)
		}
	}
}

func (c *compiler) constraint(typed language.Constraint) algorithms.Constraint {
	f := c.form(typed.Body)
	compiled := algorithms.Constraint{Label: typed.Label, Equality: typed.Equality}
	if f.isAffine() {
		c.countRows(typed.Span, 1)
		c.checkRow(typed.Span, f.linear)
		compiled.Linear = &f.linear
		return compiled
	} else if typed.Equality {
		c.Fail(typed.Span, "an equality must be linear, or its solutions are not a convex set", "use <= or >=, whichever the objective presses against")
	}
	excess := c.convexForm(typed.Body, -1, "a constraint must read convex <= concave",
		"as it stands the set is not convex; check the direction of the inequality")
	slack := excess.times(-1)
	excess.linear.Loosening = -1
	e := &emitter{compiler: c, at: typed.Span}
	e.atMostZero(excess)
	compiled.Blocks, compiled.Slack = e.blocks, slack.at
	return compiled
}

// objective compiles what it can. Without inequalities, a smooth function that
// the rules reject is still of use to Newton's method.
func (c *compiler) objective(program *language.Program) {
	node, sign, o := program.Objective, 1.0, &c.problem.Objective
	o.Text, o.Maximize = c.Quote(node.Span), program.Maximize
	reason := "only a convex function can be minimized"
	if o.Maximize {
		sign, reason = -1, "only a concave function can be maximized"
	}
	if node.Kink() == nil {
		o.Smooth = &algorithms.Smooth{Along: func(x, h []float64) [4]float64 {
			d := node.Jet(jet.Line(x, h)).Scale(sign)
			return [4]float64{d.V, d.D1, d.D2, d.D3}
		}}
	}
	var f form
	o.Nonconvex = expr.Catch(func() { f = c.convexForm(node, sign, reason, "check the sense of the objective") })
	if o.Nonconvex != nil {
		if o.Ratios = c.ratios(node, sign); o.Ratios != nil {
			o.Value = largestRatio(o.Ratios)
			return
		}
		if o.Smooth == nil || slices.ContainsFunc(program.Constraints, func(k language.Constraint) bool { return !k.Equality }) {
			panic(o.Nonconvex)
		}
		o.Value = func(x []float64) float64 { return sign * node.At(x) }
		return
	}
	e := &emitter{compiler: c, at: node.Span}
	o.Linear = e.withoutAtoms(f)
	if f.products != nil {
		if areSquares(f.products) {
			o.Rest = o.Linear
			o.Squares, _, _ = c.squares(f.products)
		}
		var rest affine
		o.Quadratic, rest = c.objectiveTerms(f.products)
		o.Linear = added(o.Linear, rest)
	}
	for _, p := range o.Quadratic {
		c.checkRow(node.Span, constant(p.Coefficient))
	}
	c.checkRow(node.Span, o.Linear)
	if o.Blocks = e.blocks; !f.isAffine() {
		o.Value = f.at
	}
	if o.Smooth != nil {
		o.Smooth.SelfConcordant = isSelfConcordant(f)
	}
}

// isSelfConcordant recognises a convex quadratic plus barriers with weights of
// at least 1 (Prop. 2.1.1).
func isSelfConcordant(f form) bool {
	return !slices.ContainsFunc(f.atoms, func(a weighted) bool {
		return a.name != "log" && a.name != "logdet" || a.weight > -1+linalg.Epsilon || a.args[0].atoms != nil
	})
}
