package dense

import (
	"context"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Obstacle is why a problem has no form.
type Obstacle int

// The obstacles.
const (
	NoObstacle Obstacle = iota
	// Contradiction: a constraint that no free variable affects is violated.
	Contradiction
	// NothingToMove: no direction changes the objective or a constraint.
	NothingToMove
	// FreeFall: the objective falls along a line that no constraint sees.
	FreeFall
	// CutShort: the context ended first.
	CutShort
)

// Reduce builds the form about a point x of a plane. It eliminates the equalities, and
// then the directions that nothing depends on, so that the Hessian is not singular.
func Reduce(
	ctx context.Context, flat *plane.Plane, x []float64, pieces []model.Piece, objective model.Objective,
) (*Form, Obstacle) {
	f := &Form{Coordinates: flat.CoordinatesAt(x), Context: ctx, Plane: flat}
	if flat.IsPoint() {
		f.Basis = mat.NewDense(len(x), 1, nil)
	}
	whole := f.Coordinates
	free := sync.OnceValue(func() plane.Lines { return plane.NewLines(whole) })
	r := &reduction{Form: f, about: x, free: free}
	if f.Basis == nil {
		r.about = make([]float64, len(x))
	}
	r.setObjective(objective)
	for _, piece := range pieces {
		consistent := r.addPiece(piece)
		if !consistent {
			return nil, Contradiction
		}
	}
	f.A = f.Work().Stack(r.rows...)
	if r.givesUp(len(f.B)) {
		return nil, CutShort
	}
	return f.withoutBlindDirections(objective.Linear)
}

// ReduceSet is Reduce for the plane's cones, with no objective.
func ReduceSet(ctx context.Context, flat *plane.Plane, x []float64) (*Form, Obstacle) {
	return Reduce(ctx, flat, x, flat.Pieces(model.Cones), model.Objective{})
}

// reduction is a form in the making.
type reduction struct {
	*Form
	// about is the point at which u = 0.
	about []float64
	// free spans the plane. It is computed only if some row needs a close look.
	free func() plane.Lines
	// rows are those of A so far.
	rows       []*mat.Dense
	isCutShort bool
}

// givesUp reports, and remembers, that the context has ended before so many rows could be pulled.
func (r *reduction) givesUp(rows int) bool {
	r.isCutShort = r.isCutShort || r.Work().GivesUp(rows*len(r.about)*len(r.about))
	return r.isCutShort
}

// pulled turns coefficients in x into those in u. They are exactly zero if the
// equalities make the function constant.
func (r *reduction) pulled(coefficients []float64) []float64 {
	// Cancellation leaves far less than this share of a row.
	const suspicious = 1e-6
	a := r.Pull(coefficients)
	if !r.Plane.HasEqualities() || linalg.Norm(a) > suspicious*linalg.Norm(r.Plane.TimesUnits(coefficients)) {
		return a
	}
	if !r.free().Change(model.Linear(coefficients)) {
		clear(a)
	}
	return a
}

func (r *reduction) setObjective(objective model.Objective) {
	r.Offset = objective.Expanded(r.about)
	if r.Units != nil {
		r.Offset = objective.AccurateValue(r.about, r.Variables)
	}
	r.C = r.pulled(objective.AccurateGradient(r.about))
	root := r.quadraticRoot(objective.Quadratic)
	if r.givesUp(len(r.about)) || root == nil {
		return
	}
	var kept [][]float64
	for i := range root.RawMatrix().Rows {
		if r.givesUp(len(r.about)) {
			return
		}
		if row := r.pulled(root.RawRowView(i)); linalg.MaxAbs(row) > 0 {
			kept = append(kept, row)
		}
	}
	r.L = linalg.FromRows(kept...)
}

// quadraticRoot returns L with ½‖Lx‖² the sum of the products, or nil if there are none.
func (r *reduction) quadraticRoot(products []model.Product) *mat.Dense {
	if products == nil {
		return nil
	}
	n := len(r.about)
	hessian := mat.NewDense(n, n, nil)
	for _, p := range products {
		hessian.Set(p.I, p.J, hessian.At(p.I, p.J)+p.Coefficient)
		hessian.Set(p.J, p.I, hessian.At(p.J, p.I)+p.Coefficient)
	}
	root, _ := r.Work().SemidefiniteRoot(hessian)
	return root
}

// addPiece appends a factor. Half-spaces that the equalities decide are left out if they
// are satisfied; if one is not, it reports false.
func (r *reduction) addPiece(piece model.Piece) bool {
	var kept []*mat.Dense
	for i, row := range piece.Rows {
		if r.givesUp(len(piece.Rows)) {
			return true
		}
		negated := make([]float64, len(r.about))
		row.AddTo(negated, -1)
		a, b := r.pulled(negated), row.AccurateAt(r.about)
		if piece.IsOrthant() && linalg.MaxAbs(a) == 0 {
			if b < -r.Plane.NoiseOf(row, r.about) {
				return false
			}
			continue
		}
		kept = append(kept, mat.NewDense(1, len(a), a))
		r.B = append(r.B, b)
		r.Rows = append(r.Rows, row)
		r.Owners = append(r.Owners, piece.Owners[i])
	}
	if kept == nil {
		return true
	}
	factor := piece.Barrier
	if piece.IsOrthant() {
		factor = barriers.Orthant(len(kept))
	}
	r.Factors = append(r.Factors, factor)
	r.rows = append(r.rows, kept...)
	return true
}

// withoutBlindDirections leaves out the lines along which no constraint and no quadratic
// term changes, provided that the linear cost does not change either.
func (f *Form) withoutBlindDirections(cost model.Affine) (*Form, Obstacle) {
	seen, blind := f.seenDirections()
	if f.IsCutShort() {
		return nil, CutShort
	}
	if blind == nil {
		return f.sealed(), NoObstacle
	}
	f.Blind = plane.NewLines(f.Restricted(blind))
	switch {
	case f.Blind.Change(cost):
		return nil, FreeFall
	case seen == nil && !barriers.Inside(barriers.Product(f.Factors...), f.B):
		return nil, Contradiction
	case seen == nil:
		return nil, NothingToMove
	}
	home, within := f.Home(), f.Coordinates
	within.Basis = seen
	reduced := *f
	reduced.Coordinates = f.Restricted(seen)
	reduced.A = within.PullRows(f.A)
	reduced.B = f.Slack(home)
	reduced.Offset = f.Objective(home)
	reduced.C = within.Pull(f.Slope(home))
	reduced.L = within.PullRows(f.L)
	return reduced.sealed(), NoObstacle
}
