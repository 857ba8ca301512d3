package workshop

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
)

// substitutionRule is whatever package barriers calls the rule. It is read from a
// specimen, so that the wording stands only there.
var substitutionRule = barriers.Derive(
	barriers.Substitute(barriers.Orthant(1), mat.NewDense(1, 1, []float64{1}), []float64{0}),
).Rule

// IsSubstitution reports whether the last step of a derivation is an affine substitution
// into its one part.
func IsSubstitution(d barriers.Derivation) bool { return d.Rule == substitutionRule }
