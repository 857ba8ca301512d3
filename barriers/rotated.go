package barriers

import (
	"slices"

	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/words"
)

type rotated struct{ Barrier }

// Rotated returns the barrier −ln(ty − ‖x‖²) of the cone ty ≥ ‖x‖² with t, y ≥ 0,
// on points (t, y, x) of dimension dim, with ϑ = 2 (Prop. 5.4.3).
func Rotated(dim int) Cone {
	turn := linalg.Identity(dim)
	copy(turn.RawRowView(0), []float64{0.5, 0.5})
	copy(turn.RawRowView(1), []float64{0.5, -0.5})
	return rotated{Substitute(SecondOrder(dim), turn, make([]float64, dim))}
}

func (k rotated) Unit() []float64 { return slices.Concat([]float64{1, 1}, make([]float64, k.Dim()-2)) }

func (k rotated) Hessian(s, h []float64) []float64 { return hessianTimes(k, s, h) }

// Shadow has the factor 4 of the dual cone, 4·z_t·z_y ≥ ‖zₓ‖².
func (k rotated) Shadow(z []float64) ([]float64, bool) {
	depth := 4*z[0]*z[1] - linalg.Dot(z[2:], z[2:])
	s := slices.Concat([]float64{4 * z[1] / depth, 4 * z[0] / depth}, linalg.Scaled(-2/depth, z[2:]))
	return s, depth > 0 && Inside(k, s)
}

func (rotated) derivation() Derivation {
	return Derivation{Rule: "rotated second-order cone", Book: "Prop. 5.4.3", Formula: func(x []string) string {
		return "−ln(" + lessSquares(words.Bracketed(x[0])+"·"+words.Bracketed(x[1]), x[2:]) + ")"
	}}
}
