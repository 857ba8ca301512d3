package formats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

type product = algorithms.Product

// newProduct returns a multiple of the product of two variables, as an entry of the lower triangle.
func newProduct(i, j int, value float64, at word) entry {
	e := newEntry(max(i, j), min(i, j), value, at)
	e.isUpper = i < j
	return e
}

// addedUp returns products in order, with each pair once and none that is zero. If none is left, it returns nil.
func (m *model) addedUp(entries []entry) []product {
	if len(entries) == 0 {
		return nil
	}
	sums := make([]product, 0, len(entries))
	previous := entry{row: -1}
	for _, k := range byPlace(entries, len(m.variables)) {
		e := entries[k]
		if !e.sharesPlaceWith(previous) {
			sums = append(sums, product{I: int(e.row), J: int(e.column)})
		}
		sums[len(sums)-1].Coefficient += e.value
		previous = e
	}
	sums = slices.DeleteFunc(sums, func(p product) bool { return p.Coefficient == 0 })
	if len(sums) == 0 {
		return nil
	}
	return sums
}

func scaleProducts(products []product, factor float64) {
	for k := range products {
		products[k].Coefficient *= factor
	}
}

// quadraticForm is split into the squares of variables that are in no other
// product, and the symmetric matrix of the variables that are coupled.
type quadraticForm struct {
	squares []product

	// coupled lists the variable of each row of the matrix, and places is its inverse, with −1 for the others.
	coupled, places []int
	diagonal        []float64
	// beside holds one triangle of the matrix without its diagonal.
	beside []product
}

func (m *model) newQuadraticForm(products []product) *quadraticForm {
	f := &quadraticForm{}
	if !slices.ContainsFunc(products, func(p product) bool { return p.I != p.J }) {
		f.squares = products
		return f
	}
	f.places = slices.Repeat([]int{-1}, len(m.variables))
	f.beside = make([]product, 0, len(products))
	for _, p := range products {
		if p.I != p.J {
			f.beside = append(f.beside, product{I: f.couple(p.I), J: f.couple(p.J), Coefficient: p.Coefficient / 2})
		}
	}
	f.diagonal = make([]float64, len(f.coupled))
	for _, p := range products {
		switch {
		case f.places[p.I] < 0:
			f.squares = append(f.squares, p)
		case p.I == p.J:
			f.diagonal[f.places[p.I]] = p.Coefficient
		}
	}
	return f
}

// couple returns a variable's row of the matrix, and gives it one if it has none.
func (f *quadraticForm) couple(variable int) int {
	if f.places[variable] < 0 {
		f.places[variable] = len(f.coupled)
		f.coupled = append(f.coupled, variable)
	}
	return f.places[variable]
}

// hasPositiveDiagonal is the part of convexity that no rounding can spoil.
func (f *quadraticForm) hasPositiveDiagonal() bool {
	return !slices.ContainsFunc(f.squares, func(p product) bool { return p.Coefficient < 0 }) &&
		!slices.ContainsFunc(f.diagonal, func(d float64) bool { return d <= 0 })
}

// isDefiniteWith tests the matrix, with each entry of its diagonal raised by a share of itself.
func (f *quadraticForm) isDefiniteWith(shares []float64) bool {
	diagonal := make([]float64, len(f.diagonal))
	for i, d := range f.diagonal {
		diagonal[i] = d * (1 + shares[i])
	}
	return f.isDominatedBy(diagonal) || sparse.IsPositiveDefinite(f.matrixWith(diagonal))
}

// isDominatedBy spares most matrices their factorisation, by Gershgorin's theorem.
func (f *quadraticForm) isDominatedBy(diagonal []float64) bool {
	surplus := slices.Clone(diagonal)
	for _, p := range f.beside {
		surplus[p.I] -= math.Abs(p.Coefficient)
		surplus[p.J] -= math.Abs(p.Coefficient)
	}
	return !slices.ContainsFunc(surplus, func(s float64) bool { return s < 0 })
}

// matrixWith returns both triangles of the matrix, with another diagonal.
func (f *quadraticForm) matrixWith(diagonal []float64) *sparse.Matrix {
	n := len(diagonal)
	start := make([]int, n+1)
	for _, p := range f.beside {
		start[p.I+1]++
		start[p.J+1]++
	}
	for i := range n {
		start[i+1] += start[i] + 1
	}
	matrix := &sparse.Matrix{Start: start, Column: make([]int, start[n]), Value: make([]float64, start[n])}
	next := slices.Clone(start)
	put := func(i, j int, value float64) {
		matrix.Column[next[i]] = j
		matrix.Value[next[i]] = value
		next[i]++
	}
	for i, d := range diagonal {
		put(i, i, d)
	}
	for _, p := range f.beside {
		put(p.I, p.J, p.Coefficient)
		put(p.J, p.I, p.Coefficient)
	}
	return matrix
}

// roots returns linear functions whose squares add up to a convex form. An eigenvalue
// that rounding has made negative is left out.
func (f *quadraticForm) roots() []affine {
	var roots []affine
	for _, p := range f.squares {
		roots = append(roots, multipleOf(p.I, math.Sqrt(p.Coefficient)))
	}
	if f.coupled == nil {
		return roots
	}
	dense := mat.NewDense(len(f.coupled), len(f.coupled), nil)
	for i, d := range f.diagonal {
		dense.Set(i, i, d)
	}
	for _, p := range f.beside {
		dense.Set(p.I, p.J, p.Coefficient)
		dense.Set(p.J, p.I, p.Coefficient)
	}
	factor, _ := linalg.SemidefiniteRoot(dense)
	for i := range factor.RawMatrix().Rows {
		var root affine
		for j, value := range factor.RawRowView(i) {
			addTerm(&root, f.coupled[j], value)
		}
		tidy(&root)
		roots = append(roots, root)
	}
	return roots
}
