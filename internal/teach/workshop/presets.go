package workshop

import (
	"context"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
)

// Preset is a barrier of the catalogue, or a function that fails to be one.
type Preset struct {
	Name, Group, Title string
	// text is for [Open], with any rule after a bar. For a barrier that the
	// language cannot give, it lists the variables.
	text  string
	build func() (f barriers.Barrier, interior []float64)
}

// The groups of presets.
const (
	Catalogue   = "The catalogue"
	Combined    = "Built by the rules"
	NonExamples = "Not barriers"
)

const fiveSides = "y >= 0; x <= 4; x + 2y <= 8; y <= 3; x >= 0"

func scalar(v float64) *mat.Dense { return mat.NewDense(1, 1, []float64{v}) }

// Presets lists what the workshop offers.
var Presets = []Preset{
	{"half-planes", Catalogue, "a polygon", fiveSides, nil},
	{"disc", Catalogue, "a convex quadratic", "x^2 + y^2 <= 1", nil},
	{"second-order", Catalogue, "the ice-cream cone", "norm(x, z) <= y", nil},
	{"rotated", Catalogue, "xy ≥ z²", "x y z", func() (barriers.Barrier, []float64) { return barriers.Rotated(3), []float64{2, 2, 1} }},
	{"semidefinite", Catalogue, "a matrix inequality", "[[1, x, y], [x, 1, x], [y, x, 1]] >= 0", nil},
	{"positive-power", Catalogue, "above a power of the positive part", "pos(x)^3 <= y", nil},
	{"reciprocal-root", Catalogue, "above a power between −1 and 0", "x^-0.5 <= y", nil},
	{"reciprocal-cube", Catalogue, "above a power below −1", "x^-3 <= y", nil},
	{"entropy", Catalogue, "above x ln x", "x*log(x) <= y", nil},
	{"above-exp", Catalogue, "above the exponential", "exp(x) <= y", nil},
	{"above-log", Catalogue, "above minus the logarithm", "-log(x) <= y", nil},
	{"high-power", Catalogue, "above a power of 2 or more", "abs(x)^3 <= y", nil},
	{"low-power", Catalogue, "above a power between 1 and 2", "abs(x)^1.5 <= y", nil},
	{"matrix-norm", Catalogue, "a bound on the largest singular value", "sigma_max([[x, y], [0, x + y]]) <= 1", nil},
	{"squared-norm", Catalogue, "a bound on its square", "t a b c d", func() (barriers.Barrier, []float64) {
		return barriers.SquaredMatrixNorm(2, 2), []float64{2, 0.5, 0.3, 0, 0.5}
	}},
	{"matrix-fraction", Catalogue, "u ≥ xᵀX⁻¹x", "u x y a b c", func() (barriers.Barrier, []float64) {
		return barriers.MatrixFraction(2), []float64{2, 0.5, 0.5, 1, 0, 1}
	}},
	{"fractions", Catalogue, "y ≥ x²/(s + 2t), as for a truss", "y x s t", func() (barriers.Barrier, []float64) {
		return barriers.Fractions([]*mat.Dense{scalar(0), scalar(1), scalar(2)}), []float64{2, 0.5, 0.5, 0.5}
	}},
	{"exponential-cone", Catalogue, "relative entropy", "x*log(x/y) <= z", nil},
	{"mean-cone", Catalogue, "below a weighted geometric mean", "x^0.7 * y^0.3 >= z", nil},
	{"power-cone", Catalogue, "x^α y^(1−α) ≥ |z|", "x y z", func() (barriers.Barrier, []float64) { return barriers.Power(3, 0.7), []float64{2, 2, 1} }},
	{"log-det", Catalogue, "below ln det", "logdet([[x, 0.5], [0.5, y]]) >= z", nil},
	{"universal", Catalogue, "the universal barrier of a polygon", fiveSides + "|universal", nil},
	{"volumetric", Catalogue, "the volumetric barrier of a polygon", fiveSides + "|volumetric", nil},

	{"lifted", Combined, "two exponentials, with a variable for each", "exp(x) + exp(-y) <= 3", nil},
	{"rounded", Combined, "a square plus a disc", "-1 <= x <= 1; -1 <= y <= 1|round", nil},
	{"conjugate", Combined, "s ≥ x²/4, the conjugate of a square, from the dual cone", "s x", func() (barriers.Barrier, []float64) {
		return barriers.ConjugateEpigraph(barriers.Rotated(3)), []float64{1, 0.5}
	}},

	{"no-reciprocal", NonExamples, "1/x is too flat far out, and too steep close in", "F = 1/x; x > 0", nil},
	{"no-entropy", NonExamples, "x ln x stays finite at the boundary", "F = x*log(x)", nil},
	{"no-half", NonExamples, "scaling down is not allowed", "F = -log(x)/2", nil},
	{"no-tilted", NonExamples, "self-concordant, but its slope has no bound", "F = x - log(x)", nil},
	{"no-quartic", NonExamples, "too flat in the middle", "F = -log(1 - x^4)", nil},
	{"no-exp-slack", NonExamples, "−ln(slack) is not enough for exp", "F = -log(y - exp(x))", nil},
	{"no-entropy-slack", NonExamples, "nor for x ln x", "F = -log(y - x*log(x))", nil},
	{"no-unlifted", NonExamples, "nor for a sum of exponentials", "F = -log(3 - exp(x) - exp(-y))", nil},
	{"no-high-power", NonExamples, "a nonlinear preimage without its factor", "F = -log(x) - log(y - x^20)", nil},
	{"no-bare-hull", NonExamples, "a conic hull without its factor", "F = -log(x/z) - log(y/z - (x/z)^5) - 4log(z); z > 0; theta = 4", nil},
	{"no-double-log", NonExamples, "(5.4.6) with 2 ln t, which needs more than ϑ = 3", "F = -log(y^(4/3) - x^2) - 2log(y); theta = 3", nil},
}

func (p Preset) open(ctx context.Context) (b *Bench, err error) {
	if p.build != nil {
		return Bench{Title: p.Title, Variables: strings.Fields(p.text)}.with(p.build())
	}
	text, rule, _ := strings.Cut(p.text, "|")
	if formula, is := strings.CutPrefix(text, "F = "); is {
		return candidateBench(formula)
	} else if b, err = typedSet(ctx, text); err == nil && rule != "" {
		if b, err = b.Apply(rule); err == nil {
			b.Rules = nil
		}
	}
	if err == nil {
		b.Title = p.Title
	}
	return b, err
}
