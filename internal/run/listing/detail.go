package listing

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Detail is a step as a script checks it.
type Detail struct {
	Listing
	// Direction is in the user's variables: the iterate before, plus the step's Length (1 if it
	// has none) times this, is the step's own. It is nil at step 0.
	Direction []float64
	// Gradient and Hessian are nil unless the Direction solves Hessian·d = −Gradient. They are in
	// the user's variables too, with any other coordinates eliminated.
	Gradient []float64
	Hessian  *mat.Dense
}

// takenSystem is a system whose solution a step has moved by, length times.
type takenSystem struct {
	facts.System
	length float64
}

// DetailOf works a step out as [Of] does, but marks no targets.
func DetailOf(before, step *algorithms.Step) Detail {
	p := write(before, step, withNumbers)
	detail, length := Detail{Listing: p.Listing}, 1.0
	if step.Length.Present() {
		length = step.Length.Float()
	}
	switch {
	case p.taken != nil && p.taken.Hessian != nil && p.taken.length == length:
		detail.Direction = p.taken.Newton.Direction
		detail.Gradient, detail.Hessian = inVariables(p.taken.System, p.data().Basis, len(step.X))
	case before != nil:
		detail.Direction = linalg.Scaled(1/length, linalg.Sub(step.X, before.X))
	}
	return detail
}

// inVariables writes a system in the user's n variables, which are the basis times its
// coordinates, or the first of them if that is nil. It returns nil if rounding forbids.
func inVariables(w facts.System, basis *mat.Dense, n int) ([]float64, *mat.Dense) {
	if basis == nil {
		return eliminated(w.Gradient, w.Hessian, n)
	}
	// With Z = U·Σ·Vᵀ, the coordinates Vᵀu part into those that the variables see and the rest.
	var svd mat.SVD
	if !svd.Factorize(basis, mat.SVDFull) {
		return nil, nil
	}
	var u, v mat.Dense
	svd.UTo(&u)
	svd.VTo(&v)
	seen := svd.Rank(float64(len(w.Gradient)) * unseen)
	if seen == 0 {
		return nil, nil
	}
	g, h := eliminated(linalg.TransposeTimes(&v, w.Gradient), linalg.Congruence(&v, w.Hessian), seen)
	if g == nil {
		return nil, nil
	}
	back := mat.DenseCopyOf(u.Slice(0, n, 0, seen).T())
	for i, value := range svd.Values(nil)[:seen] {
		floats.Scale(1/value, back.RawRowView(i))
	}
	return linalg.TransposeTimes(back, g), linalg.Congruence(back, h)
}

// unseen is the share of the largest singular value, for each coordinate, that is put down to rounding.
const unseen = 4 * linalg.Epsilon

// eliminated returns the system for the first n unknowns, once the others are solved for. Its
// matrix is a Schur complement.
func eliminated(g []float64, h *mat.Dense, n int) ([]float64, *mat.Dense) {
	all := len(g)
	if all == n {
		return g, h
	}
	// An ill-conditioned block is solved all the same, and it is usual near the boundary.
	var solved mat.Dense
	_ = solved.Solve(h.Slice(n, all, n, all), linalg.Beside(h.Slice(n, all, 0, n), linalg.Column(g[n:])))
	rest := linalg.Beside(h.Slice(0, n, 0, n), linalg.Column(g[:n]))
	if solved.IsEmpty() {
		return nil, nil
	}
	rest.Sub(rest, linalg.Product(h.Slice(0, n, n, all), &solved))
	if !linalg.Finite(rest.RawMatrix().Data...) {
		return nil, nil
	}
	return mat.Col(nil, n, rest), mat.DenseCopyOf(rest.Slice(0, n, 0, n))
}
