package algorithms

import (
	"context"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
)

// negligible is the share of a vector, left after projection, that is rounding.
const negligible = 1e-11

// obstacle is why a problem has no form.
type obstacle int

const (
	noObstacle obstacle = iota
	// contradiction: a constraint that no free variable affects is violated.
	contradiction
	// nothingToMove: no direction changes the objective or a constraint.
	nothingToMove
	// freeFall: the objective falls along a line that no constraint sees.
	freeFall
)

// reduce builds the form about a point x of the plane. It eliminates the
// equalities, and then the directions that nothing depends on, so that the
// Hessian is not singular. A nil objective stands for zero.
func (flat *plane) reduce(ctx context.Context, x []float64, pieces []piece, objective *Objective) (*form, obstacle) {
	f := &form{chart: flat.chartAt(x), ctx: ctx, plane: flat, c: make([]float64, len(x))}
	if flat.isPoint() {
		f.basis = mat.NewDense(len(x), 1, nil)
	}
	about := x
	if f.basis == nil {
		about = make([]float64, len(x))
	}
	if objective != nil {
		f.offset, f.c, f.l = objective.compiled(about), objective.gradient(about), objective.root(len(x))
	}
	cost := linalg.Norm(f.c)
	if f.c, f.l = f.pull(f.c), f.pullRows(f.l); linalg.Norm(f.c) <= negligible*cost {
		clear(f.c)
	}
	for _, p := range pieces {
		if !f.addPiece(p, about) {
			return nil, contradiction
		}
	}
	return f.withoutBlindDirections()
}

// root returns L with ½‖Lx‖² the quadratic part, or nil if there is none.
func (o Objective) root(n int) *mat.Dense {
	if o.Quadratic == nil {
		return nil
	}
	hessian := mat.NewDense(n, n, nil)
	for _, p := range o.Quadratic {
		hessian.Set(p.I, p.J, hessian.At(p.I, p.J)+p.Coefficient)
		hessian.Set(p.J, p.I, hessian.At(p.J, p.I)+p.Coefficient)
	}
	root, _ := linalg.SemidefiniteRoot(hessian)
	return root
}

// addPiece appends a factor. Half-spaces that the equalities decide are left
// out if they are satisfied; if one is not, it reports false.
func (f *form) addPiece(p piece, about []float64) bool {
	_, linear := p.barrier.(barriers.Orthant)
	whole := mat.NewDense(len(p.rows), len(about), nil)
	for i, row := range p.rows {
		row.addTo(whole.RawRowView(i), -1)
	}
	reduced := f.pullRows(whole)
	var kept [][]float64
	for i, row := range p.rows {
		a := reduced.RawRowView(i)
		if linalg.Norm(a) <= negligible*linalg.Norm(whole.RawRowView(i)) {
			if clear(a); linear {
				if row.At(about) < -1e-9*(row.size(about)+linalg.MaxAbs(about)*negligible) {
					return false
				}
				continue
			}
		}
		kept = append(kept, a)
		f.b, f.rows, f.owners = append(f.b, row.At(about)), append(f.rows, row), append(f.owners, p.owners[i])
	}
	if linear {
		p.barrier = barriers.Orthant(len(kept))
	}
	if kept != nil {
		f.factors, f.a = append(f.factors, p.barrier), linalg.Stack(f.a, linalg.FromRows(kept...))
	}
	return true
}

func (f *form) withoutBlindDirections() (*form, obstacle) {
	var span *mat.Dense
	if seen := linalg.Stack(f.a, f.l); seen != nil {
		space := linalg.NewRowSpace(seen)
		if space.Null == nil {
			return f.sealed(), noObstacle
		}
		span = space.Span
	}
	unseen := f.c
	if span != nil {
		unseen = linalg.Sub(f.c, linalg.Times(span, linalg.TransposeTimes(span, f.c)))
	}
	switch {
	case linalg.Norm(unseen) > 1e-9*linalg.Norm(f.c):
		return nil, freeFall
	case span == nil && !barriers.Inside(f.sealed().barrier, f.b):
		return nil, contradiction
	case span == nil:
		return nil, nothingToMove
	}
	u, within := f.home(), chart{basis: span}
	f.b, f.offset, f.c = f.slack(u), f.objective(u), within.pull(f.slope(u))
	f.chart, f.a, f.l = f.restricted(span), within.pullRows(f.a), within.pullRows(f.l)
	return f.sealed(), noObstacle
}
