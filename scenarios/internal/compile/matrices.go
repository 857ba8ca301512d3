package compile

import (
	"fmt"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Atoms made of matrices, whose entries are listed row by row.

// The barriers special to these atoms work on dense data, so their size is limited.
const (
	largestLogDet     = 30
	largestMatrixNorm = 100
)

// entries compiles the entries of a matrix, which must be affine.
func (c *compiler) entries(m *expr.Node) []form {
	forms := make([]form, len(m.Args))
	for i, entry := range m.Args {
		if forms[i] = c.form(entry); !forms[i].isAffine() {
			at := entry.Span
			if forms[i].atoms != nil {
				at = forms[i].atoms[0].Span
			} else if forms[i].products != nil {
				at = forms[i].products[0].Span
			}
			c.Fail(at, "the entries of a matrix must be affine, and "+c.Quote(at)+" is not", "give it a variable of its own, bounded by a constraint")
		}
	}
	return forms
}

func (c *compiler) symmetric(m *expr.Node) []form {
	rows, n := m.Shape()
	if rows != n {
		c.Fail(m.Span, "a matrix inequality needs a square matrix", "")
	}
	forms := c.entries(m)
	for i := range n {
		for j := range i {
			if !alike(forms[i*n+j].linear, forms[j*n+i].linear) {
				c.Fail(m.Span, fmt.Sprintf("the matrix is not symmetric: entries (%d, %d) and (%d, %d) differ", j+1, i+1, i+1, j+1), "make them equal")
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

// leastEigenvalue compiles λmin(X) by X − tI ⪰ 0.
func (c *compiler) leastEigenvalue(at expr.Span, m *expr.Node, sign float64) form {
	n, args := m.Index, c.symmetric(m)
	for i := range args {
		args[i] = args[i].times(sign)
	}
	return c.apply(atom{
		Span: at, args: args, value: valueOf("lambda_min", n),
		bound: func(e *emitter, t affine, x []affine) {
			e.block(semidefinite(n, func(i, j int) affine {
				if i == j {
					return minus(x[i*n+i], t)
				}
				return x[i*n+j]
			}))
		},
	}, wanders).times(sign)
}

func (c *compiler) matrixNorm(at expr.Span, m *expr.Node) form {
	rows, columns := m.Shape()
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: c.entries(m), value: valueOf("sigma_max", columns),
		bound: func(e *emitter, t affine, x []affine) {
			b := semidefinite(rows+columns, func(i, j int) affine {
				if i == j {
					return t
				} else if i >= rows && j < rows {
					return x[j*columns+i-rows]
				}
				return affine{}
			})
			if len(x) <= largestMatrixNorm && min(rows, columns) > 1 {
				b.Barrier, b.BarrierRows = barriers.MatrixNorm(rows, columns), append([]affine{t}, x...)
			}
			e.block(b)
		},
	}, wanders)
}

func (c *compiler) logDet(at expr.Span, m *expr.Node) form {
	n := m.Index
	if n > largestLogDet {
		c.Fail(at, fmt.Sprintf("logdet takes matrices up to order %d", largestLogDet), "")
	}
	return c.apply(atom{
		Span: at, name: "logdet", args: c.symmetric(m), value: valueOf("logdet", n),
		bound: func(e *emitter, t affine, x []affine) {
			matrix := packed(n, func(i, j int) affine { return x[i*n+j] })
			e.block(algorithms.Block{
				Barrier: barriers.UnderLogDet(n), BarrierRows: append([]affine{t}, matrix...),
				Cone: barriers.LogDetCone(n), ConeRows: append([]affine{t, one}, matrix...),
			})
		},
	}, wanders)
}

// matrixFraction compiles xᵀX⁻¹x by its Schur complement.
func (c *compiler) matrixFraction(at expr.Span, vector, m *expr.Node) form {
	n := m.Index
	return c.apply(atom{
		Span: at, convex: true, nonnegative: true, args: slices.Concat(c.entries(vector), c.symmetric(m)), value: valueOf("matrix_frac", n),
		bound: func(e *emitter, t affine, x []affine) {
			e.block(semidefinite(n+1, func(i, j int) affine {
				if j == n {
					return t
				} else if i == n {
					return x[j]
				}
				return x[n+i*n+j]
			}))
		},
	}, wanders)
}
