package dense

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Epigraph moves a quadratic objective into a cone, by a new coordinate τ ≥ ½‖Lu‖², and
// completes the interior point. The origin should be near the optimum: that completes the
// square, so τ ends near zero and does not cancel against the linear part.
func (f *Form) Epigraph() *Form {
	n := f.Dim()
	rank, _ := f.L.Dims()
	tau := f.Curvature(f.Interior) + f.headroom()

	// The cone is (2τ/ρ)·ρ ≥ ‖Lu‖², whose sides are even at 2τ = ρ². That is put midway
	// between the first τ and 1, on a logarithmic scale.
	rho := plane.PowerOfTwo(math.Sqrt(math.Sqrt(tau)))
	a := mat.NewDense(rank+2, n+1, nil)
	a.Set(0, n, -2/rho)
	linalg.Rows(a, 2, rank+2).Copy(f.L)
	b := linalg.Scaled(rho, linalg.Basis(rank+2, 1))

	g := f.Extended(1, make([]float64, len(f.B)))
	g.L = nil
	g.lifted = true
	g.Interior = append(slices.Clip(f.Interior), tau)
	return g.With(barriers.Rotated(rank+2), a, b)
}

// CappedEpigraph also bounds the new objective from above, for the methods that need a
// bounded set.
func (f *Form) CappedEpigraph() *Form {
	g := f.Epigraph()
	ceiling := linalg.Dot(g.C, g.Interior) + f.headroom()
	return g.With(barriers.Orthant(1), linalg.FromRows(g.C), []float64{ceiling})
}

// headroom is how high the start lies above the paraboloid. It is as much as the
// objective has to fall, which is about where the central path passes.
func (f *Form) headroom() float64 {
	return max(1, f.Curvature(f.Interior), f.Rise(f.Home(), f.Interior))
}
