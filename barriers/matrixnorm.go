package barriers

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// MatrixNorm returns the barrier −ln det(tI − XXᵀ/t) − ln t of t ≥ σmax(X), on
// points (t, X) with X listed row by row. It has ϑ = min(rows, columns) + 1
// (Prop. 5.4.6), where the plain matrix inequality has rows + columns.
func MatrixNorm(rows, columns int) Barrier {
	a, b := borderedMatrix(rows, columns, true)
	bordered := Substitute(Semidefinite(rows+columns), a, b)
	// The determinant of the bordered matrix has more factors t than the barrier needs.
	t := Substitute(Orthant(1), linalg.FromRows(linalg.Basis(1+rows*columns, 0)), []float64{0})
	f := difference{plus: bordered, minus: t, weight: float64(max(rows, columns) - 1)}
	return withTheta(matrixNorm, f, min(rows, columns)+1)
}

// SquaredMatrixNorm returns the barrier −ln det(tI − XXᵀ) of t ≥ σmax(X)², on
// points (t, X) with X listed row by row. Its ϑ is the number of rows (Prop. 5.4.6).
func SquaredMatrixNorm(rows, columns int) Barrier {
	a, b := borderedMatrix(rows, columns, false)
	return withTheta(squaredMatrixNorm, Substitute(Semidefinite(rows+columns), a, b), rows)
}

// borderedMatrix maps (t, X) to [tI X; Xᵀ tI], or to [tI X; Xᵀ I] unless both
// is set.
func borderedMatrix(rows, columns int, both bool) (*mat.Dense, []float64) {
	length := linalg.PackedLength(rows + columns)
	a := mat.NewDense(length, 1+rows*columns, nil)
	b := make([]float64, length)
	for i := range rows + columns {
		place, _ := linalg.PackedIndex(i, i)
		if both || i < rows {
			a.Set(place, 0, 1)
		} else {
			b[place] = 1
		}
	}
	for i := range rows * columns {
		place, factor := linalg.PackedIndex(i/columns, rows+i%columns)
		a.Set(place, 1+i, factor)
	}
	return a, b
}

// difference is plus − weight·minus. Subtraction is no rule of the calculus:
// it only computes barriers whose ϑ the book proves in another way.
type difference struct {
	plus, minus Barrier
	weight      float64
}

func (d difference) Dim() int       { return d.plus.Dim() }
func (d difference) Theta() float64 { return d.plus.Theta() - d.weight*d.minus.Theta() }

func (d difference) Value(x []float64) float64 {
	plus, minus := d.plus.Value(x), d.minus.Value(x)
	if !linalg.Finite(plus, minus) {
		return outside
	}
	return plus - d.weight*minus
}

func (d difference) Gradient(x []float64) []float64 {
	return linalg.Along(d.plus.Gradient(x), -d.weight, d.minus.Gradient(x))
}

// Root subtracts in the coordinates where the first Hessian is the identity,
// which keeps the accuracy of its root.
func (d difference) Root(x []float64, directions *mat.Dense) *mat.Dense {
	metric, regular := metricOf(d.plus, x)
	if !regular {
		return undefined(directions)
	}
	lost := d.minus.Root(x, metric.Axes())
	left := linalg.Identity(len(x))
	left.Sub(left, linalg.ScaledMatrix(d.weight, linalg.Product(lost.T(), lost)))
	return linalg.Product(linalg.SquareRoot(left), linalg.Product(metric.Root(), directions))
}

func (d difference) Third(x, h []float64) float64 {
	return d.plus.Third(x, h) - d.weight*d.minus.Third(x, h)
}
