package barriers

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// paraboloid holds the dimension of (t, u).
type paraboloid int

// Paraboloid returns the barrier −ln(t − ‖u‖²) on points (t, u) of dimension
// dim, with ϑ = 1 (Prop. 5.4.2). Every convex quadratic constraint is an
// affine substitution into it.
func Paraboloid(dim int) Barrier { return paraboloid(dim) }

// Quadratic returns the barrier −ln(b − aᵀx − ‖Lx‖²), with ϑ = 1.
func Quadratic(l *mat.Dense, a []float64, b float64) Barrier {
	rows := linalg.Stack(linalg.FromRows(linalg.Scaled(-1, a)), l)
	dim, _ := rows.Dims()
	return Substitute(paraboloid(dim), rows, linalg.Scaled(b, linalg.Basis(dim, 0)))
}

func (p paraboloid) Dim() int     { return int(p) }
func (paraboloid) Theta() float64 { return 1 }

func (paraboloid) slack(x []float64) float64 { return x[0] - linalg.Dot(x[1:], x[1:]) }

func (p paraboloid) Value(x []float64) float64 { return minusLog(p.slack(x)) }

func (p paraboloid) Gradient(x []float64) []float64 {
	psi := p.slack(x)
	g := linalg.Scaled(2/psi, x)
	g[0] = -1 / psi
	return g
}

// Root uses F″ = F′F′ᵀ + (2/ψ)·diag(0, I).
func (p paraboloid) Root(x []float64, directions *mat.Dense) *mat.Dense {
	root := linalg.Stack(directions)
	floats.Scale(math.Sqrt(2/p.slack(x)), root.RawMatrix().Data)
	root.SetRow(0, linalg.TransposeTimes(directions, p.Gradient(x)))
	return root
}

func (p paraboloid) Third(x, h []float64) float64 {
	psi := p.slack(x)
	return thirdOfMinusLog((h[0]-2*linalg.Dot(x[1:], h[1:]))/psi, -2*linalg.Dot(h[1:], h[1:])/psi, 0)
}

// ball has a type of its own because its Legendre transform has a closed form.
type ball struct{ substitution }

// Ball returns the barrier −ln(1 − ‖x‖²) of the unit ball, with ϑ = 1.
func Ball(dim int) Barrier {
	a := linalg.Stack(mat.NewDense(1, dim, nil), linalg.Identity(dim))
	return ball{substitution{paraboloid(dim + 1), a, linalg.Basis(dim+1, 0)}}
}
