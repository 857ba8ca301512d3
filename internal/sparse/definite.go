package sparse

// IsPositiveDefinite reports whether a symmetric matrix is positive definite.
// The matrix lists both triangles.
func IsPositiveDefinite(m *Matrix) bool {
	n := m.Rows()
	pattern := NewPattern(n)
	for i := range n {
		columns, _ := m.Row(i)
		for _, j := range columns {
			pattern.Join(i, j)
		}
	}
	f := NewLDL(pattern, n, make([]bool, n))
	pivots := make([]float64, n)
	for i := range n {
		columns, values := m.Row(i)
		for k, j := range columns {
			f.Value[f.Place(i, j)] = values[k]
		}
		pivots[f.rank[i]] = f.Value[f.Place(i, i)]
	}
	f.Factorize()
	// Factorize replaces a pivot that is not positive, so the true one is worked out again.
	for k, pivot := range pivots {
		for _, update := range f.updates[k] {
			pivot -= f.Value[update.place] * f.Value[update.place] * f.Value[f.start[update.column]]
		}
		if !(pivot > 0) {
			return false
		}
	}
	return true
}
