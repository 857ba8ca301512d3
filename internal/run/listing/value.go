package listing

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Value is a named number, vector or matrix. Exactly one of the three is set.
type Value struct {
	Name string
	// Was is what a Number was before the line, where the line changes it.
	Number, Was Number
	Vector      []float64
	Matrix      *Matrix
	// Digits, if not 0, is how many significant digits it needs to be of use: a point must show the step that moves it.
	Digits int
	// Least, Most and Norm sum a Vector up, for when it is too long to show.
	Least, Most, Norm float64
}

// vectorValue returns a vector, which must not be empty, with its summary.
func vectorValue(name string, v []float64) Value {
	return Value{Name: name, Vector: v, Least: slices.Min(v), Most: slices.Max(v), Norm: linalg.Norm(v)}
}

// Number is a finite number, or absent. The zero Number is absent.
type Number struct {
	value   float64
	present bool
}

// Some returns v as a Number, which is absent unless v is finite.
func Some(v float64) Number {
	if !linalg.Finite(v) {
		return Number{}
	}
	return Number{v, true}
}

// Present reports whether there is a value.
func (n Number) Present() bool { return n.present }

// Float returns the value, or NaN if it is absent.
func (n Number) Float() float64 {
	if !n.present {
		return math.NaN()
	}
	return n.value
}

// Matrix has all its entries, and a summary for when it is too large to show.
type Matrix struct {
	Rows, Columns int
	// Entries go row by row. They are nil where the matrix is very large.
	Entries []float64
	// Pattern is a grid of at most 16×16 blocks, each true if any of its entries is not zero.
	Pattern  [][]bool
	Nonzeros int
	// Norm is the Frobenius norm. Condition is the condition number of a system's matrix. A
	// large one has an estimate, if that is cheap.
	Norm      float64
	Condition Number
}

const (
	// patternSide is the most blocks along a side of a pattern.
	patternSide = 16
	// mostEntries is the size of the largest matrix whose entries are kept.
	mostEntries = 250_000
)

// newMatrix returns a matrix of zeros.
func newMatrix(rows, columns int) *Matrix {
	m := &Matrix{Rows: rows, Columns: columns, Pattern: make([][]bool, min(rows, patternSide))}
	for i := range m.Pattern {
		m.Pattern[i] = make([]bool, min(columns, patternSide))
	}
	if rows*columns <= mostEntries {
		m.Entries = make([]float64, rows*columns)
	}
	return m
}

// add takes one entry into account.
func (m *Matrix) add(i, j int, entry float64) {
	if entry == 0 {
		return
	}
	m.Nonzeros++
	m.Norm = math.Hypot(m.Norm, entry)
	blocks := m.Pattern[i*len(m.Pattern)/m.Rows]
	blocks[j*len(blocks)/m.Columns] = true
	if m.Entries != nil {
		m.Entries[i*m.Columns+j] += entry
	}
}

// sparseSummary describes a sparse matrix, but for its condition.
func sparseSummary(a facts.Sparse) *Matrix {
	m := newMatrix(a.Rows, a.Columns)
	a.Each(m.add)
	return m
}

// summary describes a dense matrix, but for its condition.
func summary(a *mat.Dense) *Matrix {
	m := newMatrix(a.Dims())
	for i := range m.Rows {
		for j, entry := range a.RawRowView(i) {
			m.add(i, j, entry)
		}
	}
	return m
}

// exactOrder is the order up to which singular values take no time that one notices.
const exactOrder = 100

// condition is the ratio of a square matrix's extreme singular values. A large matrix has one
// only if it is definite, and comes with its inverse.
func condition(a *mat.Dense, inverse func([]float64) []float64) Number {
	n, _ := a.Dims()
	if n <= exactOrder {
		values := linalg.SingularValues(a)
		return Some(values[0] / values[n-1])
	}
	if inverse == nil {
		return Number{}
	}
	return Some(stretch(n, func(v []float64) []float64 { return linalg.Times(a, v) }) * stretch(n, inverse))
}

// stretch estimates the largest eigenvalue of a definite map from below, by the power method.
func stretch(n int, apply func([]float64) []float64) float64 {
	// This gives about one digit, which is all that a condition number needs.
	const rounds = 20
	v := make([]float64, n)
	for i := range v {
		// A regular start could be orthogonal to the eigenvector.
		v[i] = math.Sin(float64((i + 1) * (i + 1)))
	}
	for range rounds {
		v = apply(linalg.Scaled(1/linalg.Norm(v), v))
	}
	return linalg.Norm(v)
}
