package workshop

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// These limits keep a reading quick enough to follow the keys. Coordinates are the
// variables together with those that stand for functions.
const mostCoordinates, mostConstraints = 40, 300

// FromScenario lays out the barrier that the rules give a problem's feasible set.
func FromScenario(ctx context.Context, s *scenarios.Scenario) (*Bench, error) {
	b, err := ofSet(ctx, s)
	if err != nil {
		return nil, err
	}
	return b.framed(ctx)
}

func ofSet(ctx context.Context, s *scenarios.Scenario) (*Bench, error) {
	if err := checkSet(s.Problem); err != nil {
		return nil, err
	}
	set := *s.Problem
	dim, n := coordinates(&set), len(set.Variables)
	set.Objective = algorithms.Objective{}
	set.Auxiliaries = set.Auxiliaries[:dim-n]
	x, err := interiorOf(ctx, &set)
	if err != nil {
		return nil, err
	}
	f := barrierOf(&set, dim)
	rows, _ := record.Size(&set)
	b := Bench{Source: s.Name, Title: s.Name, Variables: set.Variables, entries: rows * dim}
	if dim == n {
		b.sides, b.room = polyhedronOf(&set)
		return b.with(f, x)
	}
	lifted := liftInside(&set, f, x)
	if lifted == nil {
		return nil, errors.New("the start is too close to the boundary")
	}
	return b.with(barriers.Project(f, n, lifted), x)
}

func checkSet(p *algorithms.Problem) error {
	switch {
	case p.Constraints == nil:
		return errors.New("there are no constraints, and so no barrier; to test a function, type it after F =")
	case slices.ContainsFunc(p.Constraints, func(c algorithms.Constraint) bool { return c.Equality }):
		return errors.New("an equality leaves the set without an interior; eliminate a variable with it first")
	case len(p.Variables) > mostVariables || coordinates(p) > mostCoordinates || len(p.Constraints) > mostConstraints:
		return fmt.Errorf("the workshop takes up to %d variables, %d more that stand for functions, and %d constraints",
			mostVariables, mostCoordinates-mostVariables, mostConstraints)
	default:
		return nil
	}
}

// liftInside appends values of the auxiliaries that put x inside f's domain, or returns nil.
// Each lies a margin beyond its function, and the margin shrinks until rounding would swallow it.
func liftInside(p *algorithms.Problem, f barriers.Barrier, x []float64) []float64 {
	const leastMargin = 1e-15
	for margin := 0.5; margin > leastMargin; margin /= 2 {
		lifted := slices.Clone(x)
		for _, auxiliary := range p.Auxiliaries {
			lifted = append(lifted, auxiliary(lifted, margin))
		}
		if barriers.Inside(f, lifted) {
			return lifted
		}
	}
	return nil
}

// polyhedronOf returns A and b of Ax ≤ b, or nil unless every constraint is linear.
func polyhedronOf(p *algorithms.Problem) (sides *mat.Dense, room []float64) {
	var slacks []algorithms.Affine
	for _, c := range p.Constraints {
		if c.Linear == nil {
			return nil, nil
		}
		slacks = append(slacks, *c.Linear)
	}
	sides, room = dense(slacks, len(p.Variables))
	sides.Scale(-1, sides)
	return sides, room
}

// coordinates counts the variables, and the auxiliaries that constraints use.
func coordinates(p *algorithms.Problem) int {
	dim := len(p.Variables)
	for _, c := range p.Constraints {
		for _, block := range c.Blocks {
			for _, row := range block.ConeRows {
				for _, term := range row.Terms {
					dim = max(dim, term.Index+1)
				}
			}
		}
	}
	return dim
}

// interiorOf lets the set-up of a run find a point strictly inside.
func interiorOf(ctx context.Context, p *algorithms.Problem) ([]float64, error) {
	config, _ := algorithms.ParseConfig("newton")
	run := &algorithms.Run{Problem: p, Config: config, Unchecked: true}
	for step := range run.Steps(ctx) {
		if record.PhaseOf(step) == facts.Start && p.CheckStart(step.X) == nil {
			return step.X, nil
		}
	}
	// What follows the cause is advice on methods, which has no place here.
	cause, _, _ := strings.Cut(run.Outcome().Message, ";")
	return nil, errors.New(cause)
}

// dense writes affine functions as Ax + b.
func dense(rows []algorithms.Affine, dim int) (*mat.Dense, []float64) {
	a, b := mat.NewDense(len(rows), dim, nil), make([]float64, len(rows))
	for i, row := range rows {
		for _, term := range row.Terms {
			a.Set(i, term.Index, term.Coefficient)
		}
		b[i] = row.Constant
	}
	return a, b
}

func sumOf(terms []barriers.Barrier) barriers.Barrier {
	if len(terms) == 1 {
		return terms[0]
	}
	return barriers.Sum(terms[0], terms[1:]...)
}

// barrierOf adds up the barriers of the constraints.
func barrierOf(p *algorithms.Problem, dim int) barriers.Barrier {
	var all []barriers.Barrier
	for _, c := range p.Constraints {
		blocks := c.Blocks
		if c.Linear != nil {
			blocks = []algorithms.Block{{Cone: barriers.Orthant(1), ConeRows: []algorithms.Affine{*c.Linear}}}
		}
		var terms []barriers.Barrier
		for _, block := range blocks {
			if block.Barrier == nil {
				block.Barrier, block.BarrierRows = block.Cone, block.ConeRows
			}
			a, b := dense(block.BarrierRows, dim)
			terms = append(terms, barriers.Substitute(block.Barrier, a, b))
		}
		all = append(all, barriers.Labelled(sumOf(terms), c.Label))
	}
	return sumOf(all)
}
