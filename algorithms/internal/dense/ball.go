package dense

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Farthest is the radius, in units, at which float64 can no longer tell one unit at a
// ball's surface.
const Farthest = 1e16

// WithBound adds the constraint ‖M(u − centre)‖ ≤ radius.
func (f *Form) WithBound(m *mat.Dense, centre []float64, radius float64) *Form {
	rows, n := m.Dims()
	a := linalg.Stack(mat.NewDense(1, n, nil), m)
	b := slices.Concat([]float64{radius}, linalg.Times(m, centre))
	return f.With(barriers.SecondOrder(rows+1), a, b)
}

// WithBall bounds the set by a ball about its interior point. The ball is round in the
// problem's coordinates, whatever the units are.
func (f *Form) WithBall(radius float64) *Form {
	var g *Form
	if f.Units == nil {
		g = f.WithBound(linalg.Identity(f.Dim()), f.Interior, radius)
	} else {
		scale := plane.PowerOfTwo(radius)
		g = f.WithBound(linalg.ScaledMatrix(1/scale, f.Basis), f.Interior, radius/scale)
	}
	g.Ball = &facts.Ball{Centre: f.User(f.Interior), Radius: radius}
	return g
}

// PressesOnBall reports whether the form's last factor, a ball, holds back a point of
// the central path.
func (p *Point) PressesOnBall() bool {
	// If the middle half of the ball held an optimum, the path would keep about 1/ϑ of
	// the radius away from the surface. It presses if it keeps only this share of that.
	const closest = 0.02
	ball := p.Form.Factors[len(p.Form.Factors)-1]
	s := p.S[len(p.S)-ball.Dim():]
	return 1-linalg.Norm(s[1:])/s[0] < closest/p.Form.Theta
}
