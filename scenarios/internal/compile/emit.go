package compile

import (
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// emitter collects the blocks of one constraint, or of the objective.
type emitter struct {
	*compiler
	at     expr.Span
	blocks []algorithms.Block
}

func (e *emitter) block(b algorithms.Block) {
	rows := len(b.ConeRows)
	if order, isMatrix := b.Cone.(barriers.Semidefinite); isMatrix {
		rows = int(order)
	}
	e.countRows(e.at, rows)
	for _, row := range b.ConeRows {
		e.admitRow(e.at, row)
	}
	e.blocks = append(e.blocks, b)
}

func (e *emitter) cone(k barriers.Cone, rows ...affine) {
	e.block(algorithms.Block{Cone: k, ConeRows: rows})
}

func (e *emitter) halfSpaces(rows ...affine) { e.cone(barriers.Orthant(len(rows)), rows...) }

// rotated is ab ≥ ‖x‖² with a, b ≥ 0.
func rotated(a, b affine, x ...affine) algorithms.Block {
	rows := append([]affine{a, b}, x...)
	return algorithms.Block{Cone: barriers.Rotated(len(rows)), ConeRows: rows}
}

// paraboloid emits t ≥ ‖x‖².
func (e *emitter) paraboloid(t affine, x []affine) {
	b := paraboloidAsCone(t, x)
	b.Barrier = barriers.Paraboloid(1 + len(x))
	b.BarrierRows = before(t, x)
	e.block(b)
}

// paraboloidAsCone is √t ≥ ‖x‖ for a constant t, and otherwise (t/s)·s ≥ ‖x‖², where
// an s near √t balances the two factors.
func paraboloidAsCone(t affine, x []affine) algorithms.Block {
	root := math.Sqrt(math.Abs(t.Constant))
	if isPositiveConstant(t) {
		radius := affine{Constant: root, Loosening: t.Loosening / 2 / root}
		return algorithms.Block{Cone: barriers.SecondOrder(1 + len(x)), ConeRows: before(radius, x)}
	}
	s := max(1, root)
	return rotated(scaled(1/s, t), constant(s), x...)
}

// meanCone is x^α·y^(1−α) ≥ t. The rotated cone is cheaper, but it also bounds t from
// below, so it serves only where t is positive or free to rise.
func (e *emitter) meanCone(x, y, t affine, alpha float64) algorithms.Block {
	if alpha == 0.5 && (e.isFreeToRise(t) || isPositiveConstant(t)) {
		return rotated(x, y, t)
	}
	return algorithms.Block{Cone: barriers.GeometricMean(alpha), ConeRows: []affine{x, y, t}}
}

// isFreeToRise reports whether t is the auxiliary variable that has just been made for an atom.
func (e *emitter) isFreeToRise(t affine) bool {
	if len(t.Terms) != 1 || t.Loosening != 0 {
		return false
	}
	index := t.Terms[0].Index
	return index == e.dim()-1 && index >= len(e.problem.Variables)
}

func (c *compiler) dim() int { return len(c.problem.Variables) + len(c.problem.Auxiliaries) }

// auxiliary returns a new variable, given the function that finds its value in a start.
func (e *emitter) auxiliary(value func(x []float64, margin float64) float64) affine {
	if e.dim() == limit.Variables {
		cause := limit.Exceeded(limit.Variables, "variable") + ", counting those that stand for its functions"
		e.Fail(e.at, cause, limit.Advice)
	}
	e.problem.Auxiliaries = append(e.problem.Auxiliaries, value)
	return coordinate(e.dim() - 1)
}

// beyond returns a new variable that starts a margin above a convex function, or below a concave one.
func (e *emitter) beyond(k curvature, f func(x []float64) float64) affine {
	return e.auxiliary(func(x []float64, margin float64) float64 {
		v := f(x)
		if k == convex {
			return v + margin*(1+math.Abs(v))
		}
		return v - margin*(1+math.Abs(v))
	})
}

// shares returns new variables uᵢ with Σuᵢ ≤ total, each starting above
// need(xᵢ, total).
func (e *emitter) shares(total affine, x []affine, need func(x, total float64) float64) []affine {
	shares := make([]affine, len(x))
	for i := range shares {
		shares[i] = e.auxiliary(func(point []float64, _ float64) float64 {
			whole := total.At(point)
			values := valuesAt(x, point)
			// What the needs leave is split evenly between the shares and the slack.
			spare := whole
			for _, v := range values {
				spare -= need(v, whole)
			}
			return need(values[i], whole) + spare/float64(len(x)+1)
		})
	}
	e.halfSpaces(minus(total, added(shares...)))
	return shares
}

// arguments returns an affine stand-in for each argument of an atom. The rules
// have made sure that the atom gains by pressing each against its argument.
func (e *emitter) arguments(a *atom) []affine {
	args := make([]affine, len(a.args))
	for i, arg := range a.args {
		args[i] = e.withoutAtoms(arg)
		if arg.products != nil {
			args[i] = added(args[i], e.variableFor(arg.products))
		}
	}
	return args
}

// variableFor returns a new variable that lies above a convex quadratic, or below a concave one.
func (e *emitter) variableFor(products []product) affine {
	k, sign := convex, 1.0
	if !e.squares(products).isConvex {
		k, sign = concave, -1
	}
	quadratic := form{products: products}
	u := e.beyond(k, quadratic.at)
	excess := sum(quadratic, form{linear: scaled(-1, u)})
	e.atMostZero(excess.times(sign))
	return u
}

// withoutAtoms gives each atom a variable, and returns the affine part of the result.
func (e *emitter) withoutAtoms(f form) affine {
	parts := []affine{f.linear}
	for _, a := range f.atoms {
		args := e.arguments(a.atom)
		t := e.beyond(a.curvature, func(x []float64) float64 { return a.value(valuesAt(args, x)) })
		a.bound(e, t, args)
		parts = append(parts, scaled(a.weight, t))
	}
	return added(parts...)
}

// atMostZero emits f ≤ 0 for a convex f. A lone atom is bounded by the affine
// rest itself, which saves a variable and one unit of ϑ.
func (e *emitter) atMostZero(f form) {
	if len(f.atoms) == 1 && f.products == nil {
		a := f.atoms[0]
		a.bound(e, scaled(-1/a.weight, f.linear), e.arguments(a.atom))
		return
	}
	squares := e.squares(f.products)
	room := scaled(-1, added(e.withoutAtoms(f), squares.rest))
	if squares.roots == nil {
		e.halfSpaces(room)
	} else {
		e.paraboloid(room, squares.roots)
	}
}
