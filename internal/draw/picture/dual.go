package picture

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/internal/text/words"
)

// dualPlane is the dual feasible set of a linear program, where the equations
// leave two of the multipliers free.
type dualPlane struct {
	pair [2]int
	// signs give each constraint's multiplier as a function of the pair.
	signs []halfPlane
	// value is the dual objective, up to a constant.
	value point
	seen  map[*algorithms.Step]point
}

func newDualPlane(p *algorithms.Problem) *dualPlane {
	m, n := len(p.Constraints), len(p.Variables)
	if !p.Objective.IsLinear() || p.Operator != nil || m != n+2 || n > 12 {
		return nil
	}
	columns, costs := mat.NewDense(n, m, nil), make([]float64, n)
	for i, c := range p.Constraints {
		if c.Linear == nil || c.Equality {
			return nil
		}
		for _, term := range c.Linear.Terms {
			columns.Set(term.Index, i, term.Coefficient)
		}
	}
	for _, term := range p.Objective.Linear.Terms {
		costs[term.Index] = term.Coefficient
	}
	space := linalg.NewRowSpace(columns)
	if space.Null == nil || space.Null.RawMatrix().Cols != 2 {
		return nil
	}
	some := space.Solve(costs)
	row := func(i int) point { return point{X: space.Null.At(i, 0), Y: space.Null.At(i, 1)} }
	for k := range m * m {
		i, j := k/m, k%m
		if area := row(i).Cross(row(j)); i < j && math.Abs(area) > 1e-6 {
			plane := &dualPlane{pair: [2]int{i, j}, seen: map[*algorithms.Step]point{}}
			for l, c := range p.Constraints {
				normal := point{X: row(l).Cross(row(j)) / area, Y: row(i).Cross(row(l)) / area}
				plane.signs = append(plane.signs, halfPlane{normal, some[l] - dot(normal, point{X: some[i], Y: some[j]})})
				plane.value = plane.value.Plus(normal.Times(c.Linear.Constant))
			}
			return plane
		}
	}
	return nil
}

func (d *dualPlane) place(multipliers []float64) point {
	if multipliers == nil {
		return point{X: math.NaN()}
	}
	return point{X: multipliers[d.pair[0]], Y: multipliers[d.pair[1]]}
}

// trail returns the dual points of the last few steps, oldest first.
func (d *dualPlane) trail(m Moment) []point {
	var points []point
	for _, step := range m.Run.Steps[max(0, m.Step.Index-40) : m.Step.Index+1] {
		at, known := d.seen[step]
		if !known {
			at = d.place(scene.Of(step).Multipliers)
			d.seen[step] = at
		}
		if at.Finite() {
			points = append(points, at)
		}
	}
	return points
}

// HasDual reports whether the dual feasible set is a polygon.
func (s *Sheet) HasDual() bool {
	if s.dual == nil {
		s.dual = newDualPlane(s.problem())
	}
	return s.dual != nil
}

// Dual pictures the dual feasible set, if [Sheet.HasDual].
func (s *Sheet) Dual(m Moment, size figure.Size) *figure.Figure {
	plane, constraints := s.dual, s.problem().Constraints
	trail, best := plane.trail(m), point{X: math.NaN()}
	if end := s.Run.Outcome; end != nil {
		best = plane.place(end.Multipliers)
	}
	box := figure.Around(append([]point{{}, best.Times(1.6)}, trail[max(0, len(trail)-12):]...)...)
	window := box.Scaled(box.Centre(), 1.35).Fitted(size)
	name := func(i int) string { return "z(" + words.Compact(constraints[i].Label) + ")" }
	d := s.begin(shot{lens: plain, window: window, dot: window.Extent().X / size.Width, xLabel: name(plane.pair[0]), yLabel: name(plane.pair[1])}, View{}, size)
	d.figure.Title, d.region = "The dual feasible set", polygonOf(window.Corners(), unowned)
	for i, sign := range plane.signs {
		d.region = d.region.cut(sign, i)
	}
	d.figure.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: d.region.points()})
	for i, c := range d.region {
		if c.owner != unowned {
			d.line(figure.Line, figure.Boundary, []point{c.point, d.region.next(i).point}, "a multiplier is 0")
		}
	}
	d.track(trail, figure.Trail, "•", "trail")
	d.figure.Add(figure.Mark(best, "★", figure.Optimum, "dual optimum"))
	if here := plane.place(m.Scene.Multipliers); here.Finite() {
		d.line(figure.Dashed, figure.Bound, chord(halfPlane{plane.value, -dot(plane.value, here)}, window), "equal bound")
		d.figure.Add(figure.Mark(here, "●", figure.Iterate, "dual point"))
	}
	d.nameEdges()
	return &d.figure
}
