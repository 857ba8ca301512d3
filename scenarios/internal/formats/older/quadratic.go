package older

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
)

// merged returns sign times the products, each pair once and none that is zero.
func merged(products []algorithms.Product, sign float64) []algorithms.Product {
	for k, p := range products {
		products[k] = algorithms.Product{I: max(p.I, p.J), J: min(p.I, p.J), Coefficient: sign * p.Coefficient}
	}
	slices.SortFunc(products, func(p, q algorithms.Product) int { return cmp.Or(cmp.Compare(p.I, q.I), cmp.Compare(p.J, q.J)) })
	var kept []algorithms.Product
	for k, p := range products {
		if next := k + 1; next < len(products) && products[next].I == p.I && products[next].J == p.J {
			products[next].Coefficient += p.Coefficient
		} else if p.Coefficient != 0 {
			kept = append(kept, p)
		}
	}
	return kept
}

// matrixOf returns the symmetric matrix of a form, on the variables that occur.
func matrixOf(products []algorithms.Product) (q *mat.Dense, indices []int) {
	place := map[int]int{}
	for _, p := range products {
		for _, i := range [2]int{p.I, p.J} {
			if _, seen := place[i]; !seen {
				place[i], indices = len(indices), append(indices, i)
			}
		}
	}
	q = mat.NewDense(len(indices), len(indices), nil)
	for _, p := range products {
		q.RawRowView(place[p.I])[place[p.J]] += p.Coefficient / 2
		q.RawRowView(place[p.J])[place[p.I]] += p.Coefficient / 2
	}
	return q, indices
}

// printedError is how far rounding a file's digits may have taken a singular
// matrix from semidefinite, relative to its diagonal.
const printedError = 1e-8

func (m *model) isConvex(products []algorithms.Product) bool {
	surplus := make([]float64, len(m.variables))
	for _, p := range products {
		if p.I == p.J {
			surplus[p.I] += p.Coefficient
		} else {
			surplus[p.I], surplus[p.J] = surplus[p.I]-math.Abs(p.Coefficient)/2, surplus[p.J]-math.Abs(p.Coefficient)/2
		}
	}
	// A dominant diagonal spares the factorisation.
	if slices.Min(surplus) >= 0 {
		return true
	}
	q, indices := matrixOf(products)
	for i := range indices {
		q.Set(i, i, q.At(i, i)*(1+printedError))
	}
	_, definite := lapack64.Potrf(mat.NewSymDense(len(indices), q.RawMatrix().Data).RawSymmetric())
	return definite
}

// mostQuadratic bounds the variables in the products of one constraint.
const mostQuadratic = 300

// quadraticConstraint writes room ≥ ‖Lx‖², for a row with one finite side.
func (m *model) quadraticConstraint(r *row) algorithms.Constraint {
	sign, room := 1.0, times(-1, r.body, r.high)
	if r.high == infinity {
		sign, room = -1, times(1, r.body, -r.low)
	}
	products := merged(r.products, sign)
	if (r.low == -infinity) == (r.high == infinity) {
		m.Fail(r.name.span(), "a quadratic constraint must be one inequality, or its set is not convex", "")
	} else if products == nil {
		return algorithms.Constraint{Label: r.name.text, Linear: room}
	}
	q, indices := matrixOf(products)
	if len(indices) > mostQuadratic {
		m.Fail(r.name.span(), "a quadratic constraint may have 300 variables in its products", "write it as a cone, in CBF")
	}
	m.countRows(r.name, len(indices))
	root, convex := linalg.SemidefiniteRoot(q)
	if !convex || root == nil {
		m.Fail(r.name.span(), "this quadratic constraint is not convex", "check its direction; a cone can be written with norm in dikin's language, or in CBF")
	}
	rows := make([]affine, root.RawMatrix().Rows)
	for i := range rows {
		for j, v := range root.RawRowView(i) {
			addTerm(&rows[i], indices[j], v)
		}
		tidy(&rows[i])
	}
	size := max(1, math.Sqrt(math.Abs(room.Constant)))
	sides := []affine{*times(0.5/size, *room, size/2), *times(0.5/size, *room, -size/2)}
	room.Loosening, sides[0].Loosening, sides[1].Loosening = 1, 0.5/size, 0.5/size
	return algorithms.Constraint{
		Label: r.name.text,
		Blocks: []algorithms.Block{{
			Barrier: barriers.Paraboloid(1 + len(rows)), BarrierRows: append([]affine{*room}, rows...),
			Cone: barriers.SecondOrder(2 + len(rows)), ConeRows: append(sides, rows...),
		}},
		Slack: func(x []float64) float64 { return room.At(x) - math.Pow(linalg.Norm(valuesAt(rows, x)), 2) },
	}
}
