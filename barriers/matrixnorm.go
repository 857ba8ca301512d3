package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// MatrixNorm returns the barrier −ln det(tI − XXᵀ/t) − ln t of t ≥ σmax(X), on
// points (t, X) with X listed row by row. It has ϑ = min(rows, columns) + 1
// (Prop. 5.4.6), where the plain matrix inequality has rows + columns.
func MatrixNorm(rows, columns int) Barrier {
	a, b := borderedMatrix(rows, columns, true)
	t := Substitute(Orthant(1), linalg.FromRows(linalg.Basis(1+rows*columns, 0)), []float64{0})
	f := difference{Substitute(Semidefinite(rows+columns), a, b), t, float64(max(rows, columns) - 1)}
	return declare(f, float64(min(rows, columns)+1), entry("matrix norm", "Prop. 5.4.6", Proved, "−ln det($0·I − XXᵀ/$0) − ln($0), for X = ([1)"))
}

// SquaredMatrixNorm returns the barrier −ln det(tI − XXᵀ) of t ≥ σmax(X)², on
// points (t, X) with X listed row by row. Its ϑ is the number of rows (Prop. 5.4.6).
func SquaredMatrixNorm(rows, columns int) Barrier {
	a, b := borderedMatrix(rows, columns, false)
	return declare(Substitute(Semidefinite(rows+columns), a, b), float64(rows),
		entry("squared matrix norm", "Prop. 5.4.6", Proved, "−ln det($0·I − XXᵀ), for X = ([1)"))
}

// borderedMatrix maps (t, X) to [tI X; Xᵀ tI], or to [tI X; Xᵀ I] unless both
// is set.
func borderedMatrix(rows, columns int, both bool) (*mat.Dense, []float64) {
	length := linalg.PackedLength(rows + columns)
	a, b := mat.NewDense(length, 1+rows*columns, nil), make([]float64, length)
	for i := range rows + columns {
		if place, _ := linalg.PackedIndex(i, i); both || i < rows {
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
	identity := linalg.Identity(len(x))
	metric, regular := linalg.NewMetric(d.plus.Root(x, identity))
	if !regular {
		return linalg.ScaledMatrix(math.NaN(), directions)
	}
	lost := d.minus.Root(x, metric.Axes())
	identity.Sub(identity, linalg.ScaledMatrix(d.weight, linalg.Product(lost.T(), lost)))
	return linalg.Product(linalg.SquareRoot(identity), linalg.Product(metric.Root(), directions))
}

func (d difference) Third(x, h []float64) float64 {
	return d.plus.Third(x, h) - d.weight*d.minus.Third(x, h)
}
