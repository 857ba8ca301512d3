package sparse

import "gonum.org/v1/gonum/mat"

// FromDense returns the entries of A that are not zero, and nil for a nil A.
func FromDense(a *mat.Dense) *Matrix {
	if a == nil {
		return nil
	}
	m := &Matrix{}
	for i := range a.RawMatrix().Rows {
		for j, v := range a.RawRowView(i) {
			m.Add(j, v)
		}
		m.EndRow()
	}
	return m
}

// Times returns Mx.
func (m *Matrix) Times(x []float64) []float64 {
	y := make([]float64, m.Rows())
	m.AddTimes(y, 1, x)
	return y
}

// TransposeTimes returns Mᵀy, for a matrix with so many columns.
func (m *Matrix) TransposeTimes(y []float64, columns int) []float64 {
	x := make([]float64, columns)
	m.AddTransposeTimes(x, 1, y)
	return x
}

// AddProduct appends the rows of WB, where B has so many columns and is another matrix from its row first on.
func (m *Matrix) AddProduct(w, from *Matrix, first, columns int) {
	// after holds one more than the place of each column's latest entry.
	after := make([]int, columns)
	for i := range w.Rows() {
		start := len(m.Column)
		rows, weights := w.Row(i)
		for k, row := range rows {
			indices, values := from.Row(first + row)
			for at, j := range indices {
				if after[j] <= start {
					m.Column, m.Value = append(m.Column, j), append(m.Value, 0)
					after[j] = len(m.Column)
				}
				m.Value[after[j]-1] += weights[k] * values[at]
			}
		}
		m.EndRow()
	}
}
