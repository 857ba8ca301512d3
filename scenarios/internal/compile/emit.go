package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// emitter collects the blocks of one constraint, or of the objective.
type emitter struct {
	*compiler
	at     expr.Span
	blocks []algorithms.Block
}

func (e *emitter) block(b algorithms.Block) {
	if order, is := b.Cone.(barriers.Semidefinite); is {
		e.countRows(e.at, int(order))
	} else {
		e.countRows(e.at, len(b.ConeRows))
	}
	for _, row := range b.ConeRows {
		e.checkRow(e.at, row)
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
	size := math.Sqrt(math.Abs(t.Constant))
	var b algorithms.Block
	if len(t.Terms) == 0 && t.Constant > 0 {
		b.Cone, b.ConeRows = barriers.SecondOrder(1+len(x)), append([]affine{{Constant: size, Loosening: t.Loosening / 2 / size}}, x...)
	} else {
		size = max(1, size)
		b = rotated(scaled(1/size, t), constant(size), x...)
	}
	b.Barrier, b.BarrierRows = barriers.Paraboloid(1+len(x)), append([]affine{t}, x...)
	e.block(b)
}

// meanCone is x^α y^(1−α) ≥ t. The second-order cone also bounds t from below,
// so it serves only where t is positive or free to rise.
func (e *emitter) meanCone(x, y, t affine, alpha float64) algorithms.Block {
	fresh := len(t.Terms) == 1 && t.Terms[0].Index == e.dim()-1 && t.Terms[0].Index >= len(e.problem.Variables) && t.Loosening == 0
	if alpha == 0.5 && (fresh || len(t.Terms) == 0 && t.Constant > 0) {
		return rotated(x, y, t)
	}
	return algorithms.Block{Cone: barriers.GeometricMean(alpha), ConeRows: []affine{x, y, t}}
}

func (c *compiler) dim() int { return len(c.problem.Variables) + len(c.problem.Auxiliaries) }

func (e *emitter) auxiliary(value func(x []float64, margin float64) float64) affine {
	if e.dim() == limit.Variables {
		e.Fail(e.at, limit.Exceeded(limit.Variables, "variable")+", counting those that stand for its functions", limit.Advice)
	}
	e.problem.Auxiliaries = append(e.problem.Auxiliaries, value)
	return coordinate(e.dim() - 1)
}

// beyond returns a new variable that starts a margin above a function, or below it.
func (e *emitter) beyond(above bool, f func(x []float64) float64) affine {
	return e.auxiliary(func(x []float64, margin float64) float64 {
		v := f(x)
		if above {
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
			all, values := total.At(point), valuesAt(x, point)
			spare := all
			for _, v := range values {
				spare -= need(v, all)
			}
			return need(values[i], all) + spare/float64(len(x)+1)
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
		if arg.products == nil {
			continue
		}
		sign := 1.0
		if _, _, convex := e.squares(arg.products); !convex {
			sign = -1
		}
		quadratic := form{products: arg.products}
		u := e.beyond(sign > 0, quadratic.at)
		e.atMostZero(sum(quadratic, form{linear: scaled(-1, u)}).times(sign))
		args[i] = added(args[i], u)
	}
	return args
}

// withoutAtoms gives each atom a variable, and returns the affine part of the result.
func (e *emitter) withoutAtoms(f form) affine {
	parts := []affine{f.linear}
	for _, a := range f.atoms {
		args := e.arguments(a.atom)
		t := e.beyond(a.convex, func(x []float64) float64 { return a.value(valuesAt(args, x)) })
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
	rows, rest, _ := e.squares(f.products)
	if room := scaled(-1, added(e.withoutAtoms(f), rest)); rows == nil {
		e.halfSpaces(room)
	} else {
		e.paraboloid(room, rows)
	}
}

// checkRow counts a row's entries, and fails if one has overflowed.
func (c *compiler) checkRow(at expr.Span, row affine) {
	c.spend(at, len(row.Terms))
	if !linalg.Finite(row.Constant) || slices.ContainsFunc(row.Terms, func(t algorithms.Term) bool { return !linalg.Finite(t.Coefficient) }) {
		c.Fail(at, "a coefficient here is undefined, or too large for float64", "")
	}
}

func (c *compiler) spend(at expr.Span, entries int) {
	if c.entryCount += entries; c.entryCount > 3*limit.Entries {
		c.Fail(at, "multiplied out, this problem has too many coefficients", limit.Advice)
	}
}

func (c *compiler) countRows(at expr.Span, rows int) {
	if c.rowCount += rows; c.rowCount > limit.Rows {
		c.Fail(at, limit.Exceeded(limit.Rows, "row"), limit.Advice)
	}
}
