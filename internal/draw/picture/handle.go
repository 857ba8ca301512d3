package picture

import (
	"errors"
	"math"
	"slices"
	"strconv"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/record"
)

// These move the start and turn the objective, in the sheet's two variables.
// The problem is passed in because it may be ahead of the sheet's own.

// startOf returns a copy of the problem's start, or else of the one that the set-up found.
func (s *Sheet) startOf(p *algorithms.Problem) []float64 {
	if p.Start != nil {
		return slices.Clone(p.Start)
	}
	afterSetUp := func(step *algorithms.Step) bool { return record.PhaseOf(step) != facts.SetUp }
	first := slices.IndexFunc(s.Run.Steps, afterSetUp)
	return slices.Clone(s.Run.Steps[max(first, 0)].X)
}

// rounded keeps the decimals of v that give a length four digits.
func rounded(v, length float64) float64 {
	// The tiny addend keeps the logarithm finite for a length of zero.
	const digits, mostDecimals, tiny = 4, 17, 1e-300
	firstPlace := int(math.Floor(math.Log10(length + tiny)))
	decimals := max(0, min(mostDecimals, digits-1-firstPlace))
	short, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'f', decimals, 64), 64)
	return unsignedZero(short)
}

// unsignedZero turns −0, which would be printed with its sign, into 0.
func unsignedZero(v float64) float64 {
	if v == 0 {
		return 0
	}
	return v
}

// Placed returns the start moved to a point, and then onto any equalities.
func (s *Sheet) Placed(p *algorithms.Problem, at point) []float64 {
	x, size := s.startOf(p), s.whole().Extent().Length()
	// With one variable the pair is the same twice, and at.X must win.
	x[s.Pair[1]] = rounded(at.Y, size)
	x[s.Pair[0]] = rounded(at.X, size)
	return s.onEqualities(p, x)
}

// Nudged returns the start moved a little, or less near the boundary.
func (s *Sheet) Nudged(p *algorithms.Problem, way point) []float64 {
	// It takes so many nudges to cross the whole picture.
	const nudgesAcross, mostHalvings = 60, 3
	if s.Pair[0] == s.Pair[1] {
		way = point{X: way.X + way.Y}
	}
	from := s.project(s.startOf(p))
	length := s.whole().Extent().Length() / nudgesAcross
	for halvings := 0; ; halvings++ {
		x := s.Placed(p, from.Plus(way.Times(length)))
		if halvings == mostHalvings || p.CheckStart(x) == nil {
			return x
		}
		length /= 2
	}
}

// denseCosts returns the coefficient of each variable in a linear objective, as it is minimised.
func denseCosts(p *algorithms.Problem) []float64 {
	costs := make([]float64, len(p.Variables))
	for _, term := range p.Objective.Linear.Terms {
		costs[term.Index] = term.Coefficient
	}
	return costs
}

func checkTurnable(p *algorithms.Problem) error {
	if !p.Objective.IsLinear() || p.Operator != nil || len(p.Variables) < 2 {
		return errors.New("only a linear objective in two or more variables can be turned; press e to edit it")
	}
	return nil
}

// Facing returns the costs, in the user's sense, that improve towards a direction.
// The costs of the sheet's two variables keep their length.
func (s *Sheet) Facing(p *algorithms.Problem, direction point) ([]float64, error) {
	if err := checkTurnable(p); err != nil {
		return nil, err
	}
	if !(direction.Length() > 0) {
		return nil, errors.New("drag away from the middle of the picture to turn the objective")
	}
	costs := denseCosts(p)
	length := s.project(costs).Length()
	if length == 0 {
		length = 1
	}
	uphill := direction.Times(-length / direction.Length())
	costs[s.Pair[0]] = rounded(uphill.X, length)
	costs[s.Pair[1]] = rounded(uphill.Y, length)
	if p.Objective.Maximize {
		for i := range costs {
			costs[i] = unsignedZero(-costs[i])
		}
	}
	return costs, nil
}

// Turned returns the costs turned anticlockwise, to the nearest multiple of the angle.
func (s *Sheet) Turned(p *algorithms.Problem, angle float64) ([]float64, error) {
	if err := checkTurnable(p); err != nil {
		return nil, err
	}
	uphill := s.project(denseCosts(p))
	multiple := math.Round(math.Atan2(-uphill.Y, -uphill.X) / angle)
	sin, cos := math.Sincos(angle * (multiple + 1))
	return s.Facing(p, point{X: cos, Y: sin})
}
