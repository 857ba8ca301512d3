// Package compile turns a typed problem into barriers and cones, by the rules
// of chapter 5: every function is an atom with a known barrier, and atoms
// compose where one is monotone in the other.
//
// It works in two passes. The first takes an expression apart into a form, and
// checks the convexity rules. In the second an emitter writes the form as blocks,
// with a new variable for each atom that needs one.
package compile

import (
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/language"
)

type compiler struct {
	expr.Source
	problem *algorithms.Problem
	// bounds are those that the constraints put on single variables.
	bounds []interval
	// rowCount and entryCount are held against the limits.
	rowCount, entryCount int
	// signsStayBelow keeps a minus sign in the denominator where it was typed.
	signsStayBelow bool
}

// Problem compiles a program. Its errors are of type [*expr.Error].
func Problem(program *language.Program) (*algorithms.Problem, error) {
	c := &compiler{
		Source:  program.Source,
		problem: &algorithms.Problem{Variables: program.Variables, Start: program.Start},
		bounds:  slices.Repeat([]interval{everywhere}, len(program.Variables)),
	}
	err := expr.Catch(func() { c.compile(program) })
	return c.problem, err
}

func (c *compiler) compile(program *language.Program) {
	for _, typed := range program.Constraints {
		c.noteBound(typed)
	}
	for _, typed := range program.Constraints {
		c.problem.Constraints = append(c.problem.Constraints, c.constraint(typed))
	}
	if program.Objective != nil {
		c.problem.Objective = c.objective(program)
	} else if program.Operator != nil {
		c.problem.Operator = c.operator(program.Operator)
	}
	if program.Start == nil {
		return
	}
	if err := c.problem.CheckStart(program.Start); err != nil {
		c.Fail(program.StartAt, err.Error(), "move it, or remove this line to have a start found")
	}
}

func (c *compiler) constraint(typed language.Constraint) algorithms.Constraint {
	body := c.form(typed.Body)
	if body.isAffine() {
		c.countRows(typed.Span, 1)
		c.admitRow(typed.Span, body.linear)
		return algorithms.Constraint{Label: typed.Label, Equality: typed.Equality, Linear: &body.linear}
	}
	if typed.Equality {
		c.Fail(typed.Span, "an equality must be linear, or its solutions are not a convex set",
			"use <= or >=, whichever the objective presses against")
	}
	excess := c.convexForm(typed.Body, -1, demand{
		reason: "a constraint must read convex <= concave",
		mend:   "as it stands the set is not convex; check the direction of the inequality",
	})
	slack := excess.times(-1)
	// Loosening the constraint by one unit lowers its excess by as much.
	excess.linear.Loosening = -1
	e := &emitter{compiler: c, at: typed.Span}
	e.atMostZero(excess)
	return algorithms.Constraint{Label: typed.Label, Blocks: e.blocks, Slack: slack.at}
}
