package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/linalg"
)

// CheckStart explains why x cannot be a start, or returns nil. If the problem is
// malformed, it says that instead.
func (p *Problem) CheckStart(x []float64) error {
	if err := p.validate(); err != nil {
		return err
	}
	return p.startError(x)
}

func (p *Problem) startError(x []float64) error {
	if len(x) != len(p.Variables) || !linalg.Finite(x...) {
		return message.ErrStartIncomplete
	}
	for _, c := range p.Constraints {
		if err := c.startError(x); err != nil {
			return err
		}
	}
	if !linalg.Finite(p.Objective.At(x)) {
		return message.ErrStartOutsideObjective
	}
	return nil
}

func (c Constraint) startError(x []float64) error {
	// A start that was typed with nine digits still meets an equality.
	const typed = 1e-9
	slack := c.SlackAt(x)
	switch {
	case c.Equality && math.Abs(slack) > typed*c.Linear.model().Size(x):
		return message.StartMisses(c.Label, math.Abs(slack))
	case c.Equality || slack > 0:
		return nil
	case slack == 0:
		return message.StartOnBoundary(c.Label)
	case slack < 0 && linalg.Finite(slack):
		return message.StartViolates(c.Label, -slack)
	}
	return message.StartOutsideDomain(c.Label)
}

// Project returns the point nearest to x that satisfies the equalities. It returns x as it
// is if that has the wrong length, or the problem is malformed.
func (p *Problem) Project(x []float64) []float64 {
	if len(x) != len(p.Variables) || p.validate() != nil {
		return slices.Clone(x)
	}
	full := slices.Concat(x, make([]float64, len(p.Auxiliaries)))
	return plane.Nearest(p.model(), full)[:len(x)]
}
