// Package sparse holds a compressed-row matrix and an LDLᵀ factorisation for
// quasi-definite systems, neither of which gonum has.
package sparse

import "math"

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
		m.Column, m.Value = append(m.Column, column), append(m.Value, value)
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

// AddMagnitudes adds |M||x| to byRow and |M|ᵀ|y| to byColumn: the sizes of the
// terms that cancel in Mx and Mᵀy.
func (m *Matrix) AddMagnitudes(byRow, x, byColumn, y []float64) {
	for i := range m.Rows() {
		columns, values := m.Row(i)
		for k, j := range columns {
			byRow[i] += math.Abs(values[k] * x[j])
			byColumn[j] += math.Abs(values[k] * y[i])
		}
	}
}
