package picture

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/record"
)

// SolidVariables is how many a problem must have to be drawn as a solid.
const SolidVariables = 3

func isSolid(run *record.Run) bool { return len(run.Problem().Variables) == SolidVariables }

// axisOrder has the variables that go right, away and up.
type axisOrder [SolidVariables]int

// axisOrderOf goes by the names, so that x, y and z stand as usual however they were introduced.
// A variable called t or z is a height, and points up.
func axisOrderOf(names []string) axisOrder {
	rank := func(variable int) int { return slices.Index([]string{"t", "z"}, names[variable]) }
	order := axisOrder{0, 1, 2}
	slices.SortFunc(order[:], func(i, j int) int {
		return cmp.Or(cmp.Compare(rank(i), rank(j)), cmp.Compare(names[i], names[j]))
	})
	return order
}

func (s *Sheet) axes() axisOrder { return axisOrderOf(s.problem().Variables) }

// vec places the values of the variables in space. Without values, the point is nowhere.
func (o axisOrder) vec(x []float64) solid.Vec {
	if x == nil {
		return solid.Vec{math.NaN()}
	}
	return solid.Vec{x[o[0]], x[o[1]], x[o[2]]}
}

// vecs leaves out the points that are nowhere.
func (o axisOrder) vecs(xs ...[]float64) []solid.Vec {
	var points []solid.Vec
	for _, x := range xs {
		if p := o.vec(x); p.Finite() {
			points = append(points, p)
		}
	}
	return points
}

// values is the inverse of vec.
func (o axisOrder) values(p solid.Vec) []float64 {
	x := make([]float64, len(o))
	for axis, variable := range o {
		x[variable] = p[axis]
	}
	return x
}

func (o axisOrder) gradient(a algorithms.Affine) solid.Vec {
	var gradient solid.Vec
	for _, term := range a.Terms {
		gradient[slices.Index(o[:], term.Index)] = term.Coefficient
	}
	return gradient
}

// plane bounds the half-space a ≥ 0.
func (o axisOrder) plane(a algorithms.Affine) solid.Plane {
	return solid.Plane{Normal: o.gradient(a).Times(-1), Offset: a.Constant}
}

// space is the feasible set of a problem in three variables.
type space struct {
	// body is nil if the problem restricts nothing, or the set is empty. An empty set has parts instead.
	body  *solid.Body
	parts []part
	// isEmpty reports that no point was found inside the constraints.
	isEmpty bool
	// ball holds all that there is to see of them.
	ball solid.Ball
	// focus is where a curved body is finest, or nil if it is exact or has no such place.
	focus *solid.Focus
}

// part is what one constraint allows by itself, or for a linear one its plane.
type part struct {
	constraint int
	body       *solid.Body
}

// builtSpace returns nil until the result of [Sheet.Caster] is there.
func (s *Sheet) builtSpace() *space {
	if s.Shadow == nil {
		return nil
	}
	return s.Shadow.space
}

// keyVecs are the points that the whole picture must hold. There is at least one.
func (s *Sheet) keyVecs() []solid.Vec {
	marks := s.Run.Landmarks
	keys := s.axes().vecs(s.Run.Steps[0].X, goal(s.Run), marks.Optimum, marks.Centre)
	if keys == nil {
		return []solid.Vec{{}}
	}
	return keys
}

// focus returns the point that the following camera magnifies, or nil.
func (s *Sheet) focus() *solid.Focus {
	axes, objective := s.axes(), s.problem().Objective
	focus := &solid.Focus{At: axes.vec(goal(s.Run))}
	if !focus.At.Finite() {
		return nil
	}
	if objective.IsLinear() && s.Run.Landmarks.Goal == nil {
		focus.Uphill = axes.gradient(objective.Linear)
	}
	return focus
}

// suits reports whether a space that was built for another run of the same set serves this one too.
func (s *Sheet) suits(built *space) bool {
	// Separate solves agree on an optimum to about this share of the set.
	const same = 1e-6
	if built == nil {
		return false
	}
	isCutOff := built.body != nil && built.body.IsCutOff
	if isCutOff && slices.ContainsFunc(s.keyVecs(), func(key solid.Vec) bool { return !built.body.Spans(key) }) {
		return false
	}
	focus := s.focus()
	return built.focus == nil || focus == nil || focus.At.Minus(built.focus.At).Length() <= same*built.ball.Radius
}

// spaceCaster is [Sheet.Caster] for a solid. It reads the run at once, since the run may still grow.
func (s *Sheet) spaceCaster() func(context.Context) *Shadow {
	if s.suits(s.builtSpace()) {
		return nil
	}
	problem, axes, hasDomain := s.problem(), s.axes(), s.hasDomain()
	setting := solid.Set{Keys: s.keyVecs(), Hints: axes.vecs(s.Run.Steps[s.Run.Last()].X), Focus: s.focus()}
	var weights []float64
	if s.Run.Outcome != nil {
		weights = s.Run.Outcome.Weights
	}
	return func(ctx context.Context) *Shadow {
		set := axes.withConstraints(setting, problem.Constraints)
		if hasDomain {
			set = axes.withDomain(set, problem.Objective)
		}
		if problem.Constraints == nil && set.Surfaces == nil {
			return &Shadow{space: &space{ball: solid.BallNear(set.Keys)}}
		}
		body := solid.Build(ctx, set)
		if body == nil {
			return &Shadow{space: axes.emptySpace(ctx, setting, problem.Constraints, weights)}
		}
		built := &space{body: body, ball: ballAround(body.Points, set.Keys)}
		if set.Surfaces != nil {
			built.focus = set.Focus
		}
		return &Shadow{space: built}
	}
}

// ballAround holds the points of a body and the keys. If they are as good as one point, it has room round that.
func ballAround(points, keys []solid.Vec) solid.Ball {
	const tiny = 1e-6
	ball := solid.BallAround(slices.Concat(points, keys))
	if ball.Radius <= tiny*solid.BallNear(keys).Radius {
		return solid.BallNear(keys)
	}
	return ball
}

func (o axisOrder) withConstraints(set solid.Set, constraints []algorithms.Constraint) solid.Set {
	for _, c := range constraints {
		switch {
		case c.Linear == nil:
			set.Surfaces = append(set.Surfaces, o.surface(c.Slack))
			set.Effort += effortOf(c.Blocks)
		case c.Equality:
			set.Equalities = append(set.Equalities, o.plane(*c.Linear))
		default:
			set.Rows = append(set.Rows, o.plane(*c.Linear))
		}
	}
	return set
}

// withDomain keeps the set to where the objective is finite, as a sum of logarithms is only in a polytope.
func (o axisOrder) withDomain(set solid.Set, objective algorithms.Objective) solid.Set {
	domain := o.surface(func(x []float64) float64 {
		if linalg.Finite(objective.At(x)) {
			return 1
		}
		return math.NaN()
	})
	isOutside := func(p solid.Vec) bool { return !(domain(p) > 0) }
	if slices.ContainsFunc(solid.FarCorners(set.Keys), isOutside) {
		set.Surfaces = append(set.Surfaces, domain)
		set.Effort += effortOf(objective.Blocks)
	}
	return set
}

// surface turns a function of the variables into one of space.
func (o axisOrder) surface(slack func([]float64) float64) func(solid.Vec) float64 {
	return func(p solid.Vec) float64 { return slack(o.values(p)) }
}

// effortOf estimates the operations in evaluating a constraint. The n rows of a block may be
// a matrix, whose eigenvalues cost a multiple of n√n.
func effortOf(blocks []algorithms.Block) float64 {
	const perRow, forEigenvalues = 100, 4
	effort := 0.0
	for _, b := range blocks {
		rows := float64(max(len(b.ConeRows), len(b.BarrierRows)))
		effort += rows * (perRow + forEigenvalues*math.Sqrt(rows))
	}
	return effort
}

// emptySpace shows an empty set by a few of its constraints, those first that weigh most in the proof.
func (o axisOrder) emptySpace(
	ctx context.Context, setting solid.Set, constraints []algorithms.Constraint, weights []float64,
) *space {
	const mostParts = 6
	chosen := make([]int, len(constraints))
	for i := range chosen {
		chosen[i] = i
	}
	if weights != nil {
		slices.SortStableFunc(chosen, func(i, j int) int { return cmp.Compare(math.Abs(weights[j]), math.Abs(weights[i])) })
	}
	chosen = chosen[:min(len(chosen), mostParts)]

	// Each plane must pass through the picture, which reaches so many times as far to either side.
	const room = 1.5
	setting.Focus = nil
	for _, i := range chosen {
		if row := constraints[i].Linear; row != nil && o.gradient(*row).Length() > 0 {
			here := setting.Keys[0]
			foot := o.plane(*row).Foot(here)
			setting.Keys = append(slices.Clip(setting.Keys), here.Towards(foot, room), here.Towards(foot, -room))
		}
	}
	empty := &space{isEmpty: true}
	var points []solid.Vec
	for _, i := range chosen {
		alone := constraints[i]
		alone.Equality = alone.Linear != nil
		if body := solid.Build(ctx, o.withConstraints(setting, []algorithms.Constraint{alone})); body != nil {
			empty.parts = append(empty.parts, part{i, body})
			points = append(points, body.Points...)
		}
	}
	empty.ball = ballAround(points, setting.Keys)
	return empty
}
