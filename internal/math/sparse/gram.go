package sparse

import (
	"context"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Gram solves (MMᵀ + δI)y = r for matrices M of one pattern, without forming MMᵀ,
// which one long column would make dense.
type Gram struct {
	ldl           *LDL
	columns       int
	work, scratch []float64
}

// NewGram prepares for the pattern of a matrix with so many columns.
func NewGram(ctx context.Context, m *Matrix, columns int) (*Gram, error) {
	// Eliminating a column first joins all its rows, which is cheap only up to this many.
	const shortColumn = 40
	pattern := NewPattern(columns + m.Rows())
	lengths := make([]int, columns)
	for i := range m.Rows() {
		row, _ := m.Row(i)
		for _, j := range row {
			pattern.Join(columns+i, j)
			lengths[j]++
		}
		pattern.PivotAfterNeighbour(columns + i)
	}
	for j, length := range lengths {
		if length <= shortColumn {
			pattern.PivotEarly(j)
		}
	}
	structure, err := Analyse(ctx, pattern)
	if err != nil {
		return nil, err
	}
	size := columns + m.Rows()
	g := &Gram{
		ldl:     NewLDL(structure, columns),
		columns: columns,
		work:    make([]float64, size),
		scratch: make([]float64, size),
	}
	g.ldl.Stiffening = linalg.Epsilon
	return g, nil
}

// Factorize takes the values of M, and δ. Rows of length 1 that are dependent to
// within √δ count as dependent.
func (g *Gram) Factorize(ctx context.Context, m *Matrix, ridge float64) {
	clear(g.ldl.Value)
	for j := range g.columns {
		g.ldl.Value[g.ldl.Place(j, j)] = 1
	}
	for i := range m.Rows() {
		g.ldl.Value[g.ldl.Place(g.columns+i, g.columns+i)] = -ridge
		row, values := m.Row(i)
		for k, j := range row {
			g.ldl.Value[g.ldl.Place(g.columns+i, j)] += values[k]
		}
	}
	g.ldl.Factorize(ctx)
}

// Solve returns y, and Mᵀy, which is the shortest u with Mu = r. Both last until
// the next call.
func (g *Gram) Solve(r []float64) (y, u []float64) {
	u, y = g.work[:g.columns], g.work[g.columns:]
	clear(u)
	copy(y, r)
	g.ldl.Solve(g.work, g.scratch)
	for i := range y {
		y[i] = -y[i]
	}
	return y, u
}
