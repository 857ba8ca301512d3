package algorithms

import (
	"context"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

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

// reduction is a form in the making.
type reduction struct {
	*form
	// about is the point at which u = 0.
	about []float64
	// free spans the plane. It is computed only if some row needs a close look.
	free func() lines
}

// reduce builds the form about a point x of the plane. It eliminates the
// equalities, and then the directions that nothing depends on, so that the
// Hessian is not singular. A nil objective stands for zero. With freeFall the
// form is of no use, except for its blind lines.
func (flat *plane) reduce(ctx context.Context, x []float64, pieces []piece, objective *Objective) (*form, obstacle) {
	f := &form{chart: flat.chartAt(x), ctx: ctx, plane: flat}
	if flat.isPoint() {
		f.basis = mat.NewDense(len(x), 1, nil)
	}
	whole := f.chart
	r := reduction{f, x, sync.OnceValue(func() lines { return newLines(whole) })}
	if f.basis == nil {
		r.about = make([]float64, len(x))
	}
	if objective == nil {
		objective = &Objective{}
	}
	r.setObjective(objective)
	for _, p := range pieces {
		if !r.addPiece(p) {
			return nil, contradiction
		}
	}
	return f.withoutBlindDirections(objective.Linear)
}

// pulled turns coefficients in x into those in u. They are exactly zero if the
// equalities make the function constant.
func (r reduction) pulled(coefficients []float64) []float64 {
	// Cancellation leaves far less than this share of a row.
	const suspicious = 1e-6
	a := r.pull(coefficients)
	if r.plane.rows == nil || linalg.Norm(a) > suspicious*linalg.Norm(r.plane.timesUnits(coefficients)) {
		return a
	}
	if !r.free().change(linearFunction(coefficients)) {
		clear(a)
	}
	return a
}

func (r reduction) setObjective(objective *Objective) {
	r.offset = objective.compiled(r.about)
	if r.units != nil {
		r.offset = objective.valueAt(r.about, r.variables)
	}
	r.c = r.pulled(objective.accurateGradient(r.about))
	root := objective.root(len(r.about))
	if root == nil {
		return
	}
	var kept [][]float64
	for i := range root.RawMatrix().Rows {
		if row := r.pulled(root.RawRowView(i)); linalg.MaxAbs(row) > 0 {
			kept = append(kept, row)
		}
	}
	r.l = linalg.FromRows(kept...)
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
func (r reduction) addPiece(p piece) bool {
	_, linear := p.barrier.(barriers.Orthant)
	var kept [][]float64
	for i, row := range p.rows {
		a := r.pulled(row.addTo(make([]float64, len(r.about)), -1))
		b := row.accurateAt(r.about)
		if linear && linalg.MaxAbs(a) == 0 {
			if b < -r.plane.noiseOf(row, r.about) {
				return false
			}
			continue
		}
		kept = append(kept, a)
		r.b = append(r.b, b)
		r.rows = append(r.rows, row)
		r.owners = append(r.owners, p.owners[i])
	}
	if linear {
		p.barrier = barriers.Orthant(len(kept))
	}
	if kept != nil {
		r.factors = append(r.factors, p.barrier)
		r.a = linalg.Stack(r.a, linalg.FromRows(kept...))
	}
	return true
}

// withoutBlindDirections leaves out the lines along which no constraint and no
// quadratic term changes, provided that the linear cost does not change either.
func (f *form) withoutBlindDirections(cost Affine) (*form, obstacle) {
	space := linalg.RowSpace{Null: linalg.Identity(f.dim())}
	if seen := linalg.Stack(f.a, f.l); seen != nil {
		space = linalg.NewRowSpace(seen)
	}
	if space.Null == nil {
		return f.sealed(), noObstacle
	}
	f.blind = newLines(f.restricted(space.Null))
	switch {
	case f.blind.change(cost):
		return f, freeFall
	case space.Span == nil && !barriers.Inside(f.sealed().barrier, f.b):
		return nil, contradiction
	case space.Span == nil:
		return nil, nothingToMove
	}
	u, within := f.home(), chart{basis: space.Span}
	f.b, f.offset, f.c = f.slack(u), f.objective(u), within.pull(f.slope(u))
	f.chart, f.a, f.l = f.restricted(space.Span), within.pullRows(f.a), within.pullRows(f.l)
	return f.sealed(), noObstacle
}
