// Package sparse holds a compressed-row matrix and an LDLᵀ factorisation for
// quasi-definite systems, neither of which gonum has.
package sparse

import (
	"maps"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Matrix is stored by rows: row i has the entries from Start[i] to Start[i+1].
type Matrix struct {
	Start  []int
	Column []int
	Value  []float64
}

// Rows returns the number of finished rows.
func (m *Matrix) Rows() int { return max(len(m.Start)-1, 0) }

func (m *Matrix) ends() []int { return m.Start[min(len(m.Start), 1):] }

// Reserve returns an empty matrix with room for so many rows and entries.
func Reserve(rows, entries int) Matrix {
	return Matrix{make([]int, 1, rows+1), make([]int, 0, entries), make([]float64, 0, entries)}
}

// Add puts an entry in the row being built.
func (m *Matrix) Add(column int, value float64) {
	if value != 0 {
		m.Column = append(m.Column, column)
		m.Value = append(m.Value, value)
	}
}

// EndRow finishes the row being built.
func (m *Matrix) EndRow() {
	if m.Start == nil {
		m.Start = []int{0}
	}
	m.Start = append(m.Start, len(m.Column))
}

// Row returns the columns and values of row i, sharing their storage.
func (m *Matrix) Row(i int) ([]int, []float64) {
	first, end := m.Start[i], m.Start[i+1]
	return m.Column[first:end], m.Value[first:end]
}

// At returns entry (i, j). Entries that share a place add up, and rows past the
// last count as empty.
func (m *Matrix) At(i, j int) float64 {
	if i >= m.Rows() {
		return 0
	}
	sum := 0.0
	columns, values := m.Row(i)
	for k, column := range columns {
		if column == j {
			sum += values[k]
		}
	}
	return sum
}

// AddTimes adds α·Mx to y.
func (m *Matrix) AddTimes(y []float64, alpha float64, x []float64) {
	column, value, k := m.Column, m.Value[:len(m.Column)], 0
	for i, end := range m.ends() {
		sum := 0.0
		for ; k < end; k++ {
			sum += value[k] * x[column[k]]
		}
		y[i] += alpha * sum
	}
}

// AddTransposeTimes adds α·Mᵀy to x.
func (m *Matrix) AddTransposeTimes(x []float64, alpha float64, y []float64) {
	column, value, k := m.Column, m.Value[:len(m.Column)], 0
	for i, end := range m.ends() {
		for weight := alpha * y[i]; k < end; k++ {
			x[column[k]] += weight * value[k]
		}
	}
}

// Transposed returns Mᵀ, for a matrix with so many columns.
func (m *Matrix) Transposed(columns int) Matrix {
	t := Matrix{make([]int, columns+1), make([]int, len(m.Column)), make([]float64, len(m.Value))}
	for _, j := range m.Column {
		t.Start[j+1]++
	}
	for j := range columns {
		t.Start[j+1] += t.Start[j]
	}
	next := slices.Clone(t.Start)
	for i := range m.Rows() {
		for k := m.Start[i]; k < m.Start[i+1]; k++ {
			j := m.Column[k]
			t.Column[next[j]], t.Value[next[j]] = i, m.Value[k]
			next[j]++
		}
	}
	return t
}

// AddRowTo adds ±(row i)·x to a compensated sum. Rows past the last count as empty.
func (m *Matrix) AddRowTo(sum *linalg.Sum, i int, sign float64, x []float64) {
	if i >= m.Rows() {
		return
	}
	columns, values := m.Row(i)
	for k, j := range columns {
		sum.AddProduct(sign*values[k], x[j])
	}
}

// AddRow appends a copy of row i of another matrix.
func (m *Matrix) AddRow(from *Matrix, i int) {
	columns, values := from.Row(i)
	m.Column = append(m.Column, columns...)
	m.Value = append(m.Value, values...)
	m.EndRow()
}

// AddCombination appends the row Σ weightsₖ·(row first + k of another matrix). An
// entry that cancels to the given share of its terms is left out.
func (m *Matrix) AddCombination(from *Matrix, first int, weights []float64, share float64) {
	sums := map[int]*linalg.Sum{}
	for k, weight := range weights {
		columns, values := from.Row(first + k)
		for at, j := range columns {
			if sums[j] == nil {
				sums[j] = &linalg.Sum{}
			}
			sums[j].AddProduct(weight, values[at])
		}
	}
	for _, j := range slices.Sorted(maps.Keys(sums)) {
		if v := sums[j].Value(); !(math.Abs(v) <= share*sums[j].Size) {
			m.Add(j, v)
		}
	}
	m.EndRow()
}

// RowTimes returns (row i)·x.
func (m *Matrix) RowTimes(i int, x []float64) float64 {
	sum := 0.0
	for k := m.Start[i]; k < m.Start[i+1]; k++ {
		sum += m.Value[k] * x[m.Column[k]]
	}
	return sum
}

// Rescale multiplies each entry by the factors of its row and its column.
func (m *Matrix) Rescale(row, column []float64) {
	for i := range m.Rows() {
		columns, values := m.Row(i)
		for k, j := range columns {
			values[k] *= row[i] * column[j]
		}
	}
}
