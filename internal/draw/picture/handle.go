package picture

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
)

// Moving the start and turning the objective, in the sheet's two variables.
// The problem is passed in because it may be ahead of the sheet's own.

func (s *Sheet) startOf(p *algorithms.Problem) []float64 {
	if p.Start != nil {
		return slices.Clone(p.Start)
	}
	first := slices.IndexFunc(s.Run.Steps, func(step *algorithms.Step) bool { return step.Stage.Phase != "set-up" })
	return slices.Clone(s.Run.Steps[max(first, 0)].X)
}

// rounded keeps the digits of v that matter beside a length.
func rounded(v, length float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'f', max(0, min(17, 3-int(math.Floor(math.Log10(length+1e-300))))), 64), 64)
	return short + 0
}

// Placed returns the start moved to a point, and then onto any equalities.
func (s *Sheet) Placed(p *algorithms.Problem, at point) []float64 {
	x, size := s.startOf(p), s.whole().Extent().Length()
	x[s.Pair[1]] = rounded(at.Y, size)
	x[s.Pair[0]] = rounded(at.X, size)
	return p.Project(x)
}

// Nudged returns the start moved a little, or less near the boundary.
func (s *Sheet) Nudged(p *algorithms.Problem, way point) []float64 {
	if s.Pair[0] == s.Pair[1] {
		way = point{X: way.X + way.Y}
	}
	from, length := s.project(s.startOf(p)), s.whole().Extent().Length()/60
	x := s.Placed(p, from.Plus(way.Times(length)))
	for i := 0; i < 3 && p.CheckStart(x) != nil; i++ {
		length /= 2
		x = s.Placed(p, from.Plus(way.Times(length)))
	}
	return x
}

func (s *Sheet) costs(p *algorithms.Problem) ([]float64, error) {
	if !p.Objective.IsLinear() || p.Operator != nil || len(p.Variables) < 2 {
		return nil, errors.New("only a linear objective in two or more variables can be turned; press e to edit it")
	}
	costs := make([]float64, len(p.Variables))
	for _, term := range p.Objective.Linear.Terms {
		costs[term.Index] = term.Coefficient
	}
	return costs, nil
}

// Facing returns the costs, in the user's sense, that improve towards a direction.
func (s *Sheet) Facing(p *algorithms.Problem, direction point) ([]float64, error) {
	costs, err := s.costs(p)
	if err != nil || !(direction.Length() > 0) {
		return nil, cmp.Or(err, errors.New("drag away from the middle of the picture to turn the objective"))
	}
	length := s.project(costs).Length()
	if length == 0 {
		length = 1
	}
	direction = direction.Times(-length / direction.Length())
	costs[s.Pair[0]], costs[s.Pair[1]] = rounded(direction.X, length), rounded(direction.Y, length)
	for i := 0; p.Objective.Maximize && i < len(costs); i++ {
		costs[i] = 0 - costs[i]
	}
	return costs, nil
}

// Turned returns the costs turned anticlockwise, to the nearest multiple of the angle.
func (s *Sheet) Turned(p *algorithms.Problem, angle float64) ([]float64, error) {
	costs, err := s.costs(p)
	if err != nil {
		return nil, err
	}
	now := s.project(costs)
	sin, cos := math.Sincos(angle * (math.Round(math.Atan2(-now.Y, -now.X)/angle) + 1))
	return s.Facing(p, point{X: cos, Y: sin})
}

// Emblem pictures the run by a few of its ellipses, without any lettering.
func (s *Sheet) Emblem(size figure.Size) *figure.Figure {
	d := s.begin(s.zoomed(s.whole().Scaled(s.whole().Centre(), 0.9).Fitted(size), point{}, 0, size), View{}, size)
	d.figure.Bare = true
	d.findRegion(nil)
	d.boundary()
	for _, share := range []float64{0, 0.2, 0.5, 0.62} {
		m := At(s.Run, int(share*float64(s.Run.Last())))
		d.line(figure.Line, figure.Ellipse, shadowOf(m.Scene.Ellipsoids[0], s.Pair).outline(), "")
		d.mark(m.Step.X, "●", figure.Iterate, "")
	}
	d.line(figure.Dotted, figure.Trail, s.positions(s.Run.Steps), "")
	d.mark(s.Run.Landmarks.Optimum, "★", figure.Optimum, "")
	return &d.figure
}
