package sparse

import "context"

// IsPositiveDefinite reports whether a symmetric matrix is positive definite.
// The matrix lists both triangles. One that is too dense to factorise is not known to be.
func IsPositiveDefinite(m *Matrix) bool {
	n := m.Rows()
	pattern := NewPattern(n)
	for i := range n {
		columns, _ := m.Row(i)
		for _, j := range columns {
			if j < i {
				pattern.Join(i, j)
			}
		}
	}
	structure, err := Analyse(context.Background(), pattern)
	if err != nil {
		return false
	}
	f := NewLDL(structure, n)
	for i := range n {
		columns, values := m.Row(i)
		for k, j := range columns {
			f.Value[f.Place(i, j)] = values[k]
		}
	}
	return f.Factorize(context.Background())
}
