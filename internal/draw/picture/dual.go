package picture

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// dualPlane is the dual feasible set of a linear program, where the equations
// leave two of the multipliers free.
type dualPlane struct {
	// pair holds the constraints whose multipliers are the coordinates.
	pair [2]int
	// multipliers gives that of each constraint as a function of the pair, which may not be negative.
	multipliers []halfPlane
	// gradient is that of the dual objective.
	gradient point
	// placed remembers the dual point of each step, which costs as much as the step to find.
	placed map[*algorithms.Step]point
}

// newDualPlane returns nil if the dual feasible set is not a polygon.
func newDualPlane(p *algorithms.Problem) *dualPlane {
	// This bounds the dense algebra, which runs while a key is waiting.
	const mostVariables = 12
	n := len(p.Variables)
	if len(p.Constraints) != n+2 || n > mostVariables || !isLinearProgram(p) {
		return nil
	}
	// The multipliers z solve Aᵀz = c. They are one solution plus Nw, where the two
	// columns of N span the null space of Aᵀ.
	space := linalg.NewRowSpace(transposedConstraints(p))
	if space.Null == nil || space.Null.RawMatrix().Cols != 2 {
		return nil
	}
	solution := space.Solve(denseCosts(p))
	rows := make([]point, len(p.Constraints))
	for k := range rows {
		rows[k] = point{X: space.Null.At(k, 0), Y: space.Null.At(k, 1)}
	}
	i, j, found := independentPair(rows)
	if !found {
		return nil
	}

	plane := &dualPlane{pair: [2]int{i, j}, placed: map[*algorithms.Step]point{}}
	area, known := rows[i].Cross(rows[j]), point{X: solution[i], Y: solution[j]}
	for k, c := range p.Constraints {
		// By Cramer's rule, row k of N is slope.X times row i plus slope.Y times row j.
		slope := point{X: rows[k].Cross(rows[j]) / area, Y: rows[i].Cross(rows[k]) / area}
		plane.multipliers = append(plane.multipliers, halfPlane{slope, solution[k] - inner(slope, known)})
		plane.gradient = plane.gradient.Plus(slope.Times(c.Linear.Constant))
	}
	return plane
}

// isLinearProgram reports whether a problem has a linear objective and only linear inequalities.
func isLinearProgram(p *algorithms.Problem) bool {
	isOther := func(c algorithms.Constraint) bool { return c.Linear == nil || c.Equality }
	return p.Objective.IsLinear() && p.Operator == nil && !slices.ContainsFunc(p.Constraints, isOther)
}

// transposedConstraints has the coefficients of each constraint as a column.
func transposedConstraints(p *algorithms.Problem) *mat.Dense {
	columns := mat.NewDense(len(p.Variables), len(p.Constraints), nil)
	for i, c := range p.Constraints {
		for _, term := range c.Linear.Terms {
			columns.Set(term.Index, i, term.Coefficient)
		}
	}
	return columns
}

// independentPair returns the first two rows that are not parallel.
func independentPair(rows []point) (first, second int, found bool) {
	// The rows come from orthonormal columns, so an area is at most 1, and one below this is rounding.
	const leastArea = 1e-6
	for i := range rows {
		for j := i + 1; j < len(rows); j++ {
			if math.Abs(rows[i].Cross(rows[j])) > leastArea {
				return i, j, true
			}
		}
	}
	return 0, 0, false
}

func (d *dualPlane) place(multipliers []float64) point {
	if multipliers == nil {
		return nowhere
	}
	return point{X: multipliers[d.pair[0]], Y: multipliers[d.pair[1]]}
}

// trail returns the dual points of the last few steps, oldest first.
func (d *dualPlane) trail(m Moment) []point {
	const stepsBack = 40
	var points []point
	for index := max(0, m.Step.Index-stepsBack); index <= m.Step.Index; index++ {
		step := m.Run.Steps[index]
		at, known := d.placed[step]
		if !known {
			at = d.place(At(m.Run, index).Scene.Multipliers)
			d.placed[step] = at
		}
		if at.Finite() {
			points = append(points, at)
		}
	}
	return points
}

// HasDual reports whether the dual feasible set is a polygon.
func (s *Sheet) HasDual() bool { return s.dualPlane() != nil }

func (s *Sheet) dualPlane() *dualPlane {
	if s.dual == nil {
		s.dual = newDualPlane(s.problem())
	}
	return s.dual
}

// Dual pictures the dual feasible set, if [Sheet.HasDual].
func (s *Sheet) Dual(m Moment, size figure.Size) *figure.Figure {
	plane := s.dualPlane()
	trail, best := plane.trail(m), nowhere
	if s.Run.Outcome != nil {
		best = plane.place(s.Run.Outcome.Multipliers)
	}
	window := dualWindow(trail, best).Fitted(size)
	name := func(i int) string { return "z(" + words.Compact(s.problem().Constraints[i].Label) + ")" }
	chosen := shot{lens: identity, window: window, xLabel: name(plane.pair[0]), yLabel: name(plane.pair[1])}

	p := s.begin(chosen, View{}, size)
	p.figure.Title = "The dual feasible set"
	p.region = polygonOf(window.Corners(), unowned)
	for i, multiplier := range plane.multipliers {
		p.region = p.region.cut(multiplier, i)
	}
	p.area(p.region.points(), figure.Region)
	p.edges(p.region, figure.Boundary, "a multiplier is 0")
	p.track(trail, figure.Trail, "trail")
	p.figure.Add(figure.Mark(best, "★", figure.Optimum, "dual optimum"))
	here := plane.place(m.Scene.Multipliers)
	if here.Finite() {
		p.line(figure.Dashed, figure.Bound, halfPlaneThrough(here, plane.gradient).chord(window), "equal bound")
		p.figure.Add(figure.Mark(here, "●", figure.Iterate, "dual point"))
	}
	p.nameEdgesOf(p.region, outside, nil)
	return &p.figure
}

// dualWindow holds the origin, the latest points of the trail, and some way beyond the optimum.
func dualWindow(trail []point, best point) figure.Rect {
	const latest, beyond, margin = 12, 1.6, 1.35
	subject := append([]point{{}, best.Times(beyond)}, trail[max(0, len(trail)-latest):]...)
	return figure.Around(subject...).Grown(margin)
}
