package compile

import (
	"fmt"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// These atoms are made of matrices, whose entries are listed row by row.

// The barriers special to these atoms work on dense data, so their size is limited.
const (
	largestLogDetOrder    = 30
	mostMatrixNormEntries = 100
)

// entries compiles the entries of a matrix, which must be affine.
func (c *compiler) entries(m *expr.Node) []form {
	forms := make([]form, len(m.Args))
	for i, entry := range m.Args {
		forms[i] = c.form(entry)
		if !forms[i].isAffine() {
			at := firstCurvedPart(forms[i])
			c.Fail(at, "the entries of a matrix must be affine, and "+c.Quote(at)+" is not",
				"give it a variable of its own, bounded by a constraint")
		}
	}
	return forms
}

func firstCurvedPart(f form) expr.Span {
	if f.atoms != nil {
		return f.atoms[0].Span
	}
	return f.products[0].Span
}

// symmetric is entries for a matrix that must be symmetric.
func (c *compiler) symmetric(m *expr.Node) []form {
	rows, n := m.Shape()
	if rows != n {
		c.Fail(m.Span, "a matrix inequality needs a square matrix", "")
	}
	forms := c.entries(m)
	for i := range n {
		for j := range i {
			if !alike(forms[i*n+j].linear, forms[j*n+i].linear) {
				places := fmt.Sprintf("(%d, %d) and (%d, %d)", j+1, i+1, i+1, j+1)
				c.Fail(m.Span, "the matrix is not symmetric: entries "+places+" differ", "make them equal")
			}
		}
	}
	return forms
}

// packed lists a symmetric matrix as the semidefinite cone takes it. It asks
// only for entries with j ≤ i.
func packed(order int, entry func(i, j int) affine) []affine {
	rows := make([]affine, 0, linalg.PackedLength(order))
	for i := range order {
		for j := range i + 1 {
			_, factor := linalg.PackedIndex(i, j)
			rows = append(rows, scaled(factor, entry(i, j)))
		}
	}
	return rows
}

func semidefinite(order int, entry func(i, j int) affine) algorithms.Block {
	return algorithms.Block{Cone: barriers.Semidefinite(order), ConeRows: packed(order, entry)}
}

// extremeEigenvalue compiles λmin(X) for the sign 1, by X − tI ⪰ 0. For the sign −1 it
// compiles λmax(X) = −λmin(−X).
func (c *compiler) extremeEigenvalue(at expr.Span, m *expr.Node, sign float64) form {
	_, n := m.Shape()
	args := c.symmetric(m)
	for i := range args {
		args[i] = args[i].times(sign)
	}
	return c.apply(atom{
		Span:      at,
		curvature: concave,
		args:      args,
		value:     valueOf("lambda_min", n),
		bound: func(e *emitter, t affine, x []affine) {
			e.block(semidefinite(n, func(i, j int) affine {
				if i == j {
					return minus(x[i*n+i], t)
				}
				return x[i*n+j]
			}))
		},
	}, notMonotone).times(sign)
}

// matrixNorm compiles the largest singular value, by [tI X; Xᵀ tI] ⪰ 0.
func (c *compiler) matrixNorm(at expr.Span, m *expr.Node) form {
	rows, columns := m.Shape()
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        c.entries(m),
		value:       valueOf("sigma_max", columns),
		bound: func(e *emitter, t affine, x []affine) {
			b := semidefinite(rows+columns, func(i, j int) affine {
				if i == j {
					return t
				}
				if i >= rows && j < rows {
					return x[j*columns+i-rows]
				}
				return affine{}
			})
			if len(x) <= mostMatrixNormEntries && min(rows, columns) > 1 {
				b.Barrier = barriers.MatrixNorm(rows, columns)
				b.BarrierRows = before(t, x)
			}
			e.block(b)
		},
	}, notMonotone)
}

func (c *compiler) logDet(at expr.Span, m *expr.Node) form {
	_, n := m.Shape()
	if n > largestLogDetOrder {
		c.Fail(at, fmt.Sprintf("logdet takes matrices up to order %d", largestLogDetOrder), "")
	}
	return c.apply(atom{
		Span:      at,
		kind:      logDetAtom,
		curvature: concave,
		args:      c.symmetric(m),
		value:     valueOf("logdet", n),
		bound: func(e *emitter, t affine, x []affine) {
			matrix := packed(n, func(i, j int) affine { return x[i*n+j] })
			e.block(algorithms.Block{
				Barrier:     barriers.UnderLogDet(n),
				BarrierRows: before(t, matrix),
				Cone:        barriers.LogDetCone(n),
				ConeRows:    append([]affine{t, one}, matrix...),
			})
		},
	}, notMonotone)
}

// matrixFraction compiles xᵀX⁻¹x by its Schur complement.
func (c *compiler) matrixFraction(at expr.Span, vector, m *expr.Node) form {
	_, n := m.Shape()
	return c.apply(atom{
		Span:        at,
		curvature:   convex,
		nonnegative: true,
		args:        slices.Concat(c.entries(vector), c.symmetric(m)),
		value:       valueOf("matrix_frac", n),
		bound: func(e *emitter, t affine, x []affine) {
			e.block(semidefinite(n+1, func(i, j int) affine {
				if j == n {
					return t
				}
				if i == n {
					return x[j]
				}
				return x[n+i*n+j]
			}))
		},
	}, notMonotone)
}
