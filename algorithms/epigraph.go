package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// epigraph moves a quadratic objective into a cone, by a new coordinate
// τ ≥ ½‖Lu‖², and completes the interior point. The chart's origin should be
// near the optimum: that completes the square, so τ ends near zero and does not
// cancel against the linear part. Capped also bounds the new objective from
// above, for the methods that need a bounded set.
func (f *form) epigraph(capped bool) *form {
	u, n := f.interior, f.dim()
	rank, _ := f.l.Dims()
	// The start lies as high above the paraboloid as the objective has to fall,
	// which is about where the central path passes.
	height := max(1, f.curvature(u), f.rise(f.home(), u))
	tau := f.curvature(u) + height

	// The cone is (2τ/ρ)·ρ ≥ ‖Lu‖², whose sides are even at 2τ = ρ². That is put
	// midway between the first τ and 1, on a logarithmic scale.
	rho := powerOfTwo(math.Sqrt(math.Sqrt(tau)))
	a := mat.NewDense(rank+2, n+1, nil)
	a.Set(0, n, -2/rho)
	linalg.Rows(a, 2, rank+2).Copy(f.l)
	b := linalg.Scaled(rho, linalg.Basis(rank+2, 1))

	g := f.extended(1, make([]float64, len(f.b)))
	g.l = nil
	g.lifted = true
	g.interior = append(slices.Clip(u), tau)
	g = g.with(barriers.Rotated(rank+2), a, b)
	if !capped {
		return g
	}
	ceiling := linalg.Dot(g.c, g.interior) + height
	return g.with(barriers.Orthant(1), linalg.FromRows(g.c), []float64{ceiling})
}
