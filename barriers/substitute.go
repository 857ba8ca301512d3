package barriers

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// substitution is x ↦ F(Ax + b).
type substitution struct {
	outer Barrier
	a     *mat.Dense
	b     []float64
}

// Substitute returns x ↦ F(Ax + b), a barrier with the ϑ of F for the
// preimage of its set, provided that has an interior point (Prop. 5.1.1).
func Substitute(f Barrier, a *mat.Dense, b []float64) Barrier {
	if rows, _ := a.Dims(); rows != f.Dim() || len(b) != rows {
		panic(mat.ErrShape)
	}
	return substitution{f, linalg.Stack(a), slices.Clone(b)}
}

// withSecondFixed returns (t, x) ↦ F(t, 1, sign·x).
func withSecondFixed(f Barrier, sign float64) Barrier {
	dim := f.Dim()
	a := mat.NewDense(dim, dim-1, nil)
	a.Set(0, 0, 1)
	for i := 2; i < dim; i++ {
		a.Set(i, i-1, sign)
	}
	return Substitute(f, a, linalg.Basis(dim, 1))
}

func (s substitution) Dim() int       { return s.a.RawMatrix().Cols }
func (s substitution) Theta() float64 { return s.outer.Theta() }

func (s substitution) image(x []float64) []float64 {
	y := linalg.Times(s.a, x)
	floats.Add(y, s.b)
	return y
}

func (s substitution) Value(x []float64) float64 { return s.outer.Value(s.image(x)) }

func (s substitution) Gradient(x []float64) []float64 {
	return linalg.TransposeTimes(s.a, s.outer.Gradient(s.image(x)))
}

func (s substitution) Root(x []float64, directions *mat.Dense) *mat.Dense {
	return s.outer.Root(s.image(x), linalg.Product(s.a, directions))
}

func (s substitution) Third(x, h []float64) float64 {
	return s.outer.Third(s.image(x), linalg.Times(s.a, h))
}

func (s substitution) near(x []float64) Barrier {
	return substitution{Near(s.outer, s.image(x)), s.a, s.b}
}
