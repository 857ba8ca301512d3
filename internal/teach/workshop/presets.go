package workshop

import (
	"context"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
)

// Preset is a barrier of the catalogue, or a function that fails to be one.
type Preset struct {
	Name, Group, Title string
	open               opener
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
	{"half-planes", Catalogue, "a polygon", constrained(fiveSides)},
	{"disc", Catalogue, "a convex quadratic", constrained("x^2 + y^2 <= 1")},
	{"second-order", Catalogue, "the ice-cream cone", constrained("norm(x, z) <= y")},
	{"rotated", Catalogue, "xy ≥ z²", built("x y z", []float64{2, 2, 1}, func() barriers.Barrier {
		return barriers.Rotated(3)
	})},
	{"semidefinite", Catalogue, "a matrix inequality", constrained("[[1, x, y], [x, 1, x], [y, x, 1]] >= 0")},
	{"positive-power", Catalogue, "above a power of the positive part", constrained("pos(x)^3 <= y")},
	{"reciprocal-root", Catalogue, "above a power between −1 and 0", constrained("x^-0.5 <= y")},
	{"reciprocal-cube", Catalogue, "above a power below −1", constrained("x^-3 <= y")},
	{"entropy", Catalogue, "above x ln x", constrained("x*log(x) <= y")},
	{"above-exp", Catalogue, "above the exponential", constrained("exp(x) <= y")},
	{"above-log", Catalogue, "above minus the logarithm", constrained("-log(x) <= y")},
	{"high-power", Catalogue, "above a power of 2 or more", constrained("abs(x)^3 <= y")},
	{"low-power", Catalogue, "above a power between 1 and 2", constrained("abs(x)^1.5 <= y")},
	{"matrix-norm", Catalogue, "a bound on the largest singular value",
		constrained("sigma_max([[x, y], [0, x + y]]) <= 1")},
	{"squared-norm", Catalogue, "a bound on its square",
		built("t a b c d", []float64{2, 0.5, 0.3, 0, 0.5}, func() barriers.Barrier {
			return barriers.SquaredMatrixNorm(2, 2)
		})},
	{"matrix-fraction", Catalogue, "u ≥ xᵀX⁻¹x",
		built("u x y a b c", []float64{2, 0.5, 0.5, 1, 0, 1}, func() barriers.Barrier {
			return barriers.MatrixFraction(2)
		})},
	{"fractions", Catalogue, "y ≥ x²/(s + 2t), as for a truss",
		built("y x s t", []float64{2, 0.5, 0.5, 0.5}, func() barriers.Barrier {
			return barriers.Fractions([]*mat.Dense{scalar(0), scalar(1), scalar(2)})
		})},
	{"exponential-cone", Catalogue, "relative entropy", constrained("x*log(x/y) <= z")},
	{"mean-cone", Catalogue, "below a weighted geometric mean", constrained("x^0.7 * y^0.3 >= z")},
	{"power-cone", Catalogue, "x^α y^(1−α) ≥ |z|", built("x y z", []float64{2, 2, 1}, func() barriers.Barrier {
		return barriers.Power(3, 0.7)
	})},
	{"log-det", Catalogue, "below ln det", constrained("logdet([[x, 0.5], [0.5, y]]) >= z")},
	{"universal", Catalogue, "the universal barrier of a polygon", constrained(fiveSides, "universal")},
	{"volumetric", Catalogue, "the volumetric barrier of a polygon", constrained(fiveSides, "volumetric")},

	{"lifted", Combined, "two exponentials, with a variable for each", constrained("exp(x) + exp(-y) <= 3")},
	{"rounded", Combined, "a square plus a disc", constrained("-1 <= x <= 1; -1 <= y <= 1", "round")},
	{"conjugate", Combined, "s ≥ x²/4, the conjugate of a square, from the dual cone",
		built("s x", []float64{1, 0.5}, func() barriers.Barrier {
			return barriers.ConjugateEpigraph(barriers.Rotated(3))
		})},

	{"no-reciprocal", NonExamples, "1/x is too flat far out, and too steep close in", claimed("1/x; x > 0")},
	{"no-entropy", NonExamples, "x ln x stays finite at the boundary", claimed("x*log(x)")},
	{"no-half", NonExamples, "scaling down is not allowed", claimed("-log(x)/2")},
	{"no-tilted", NonExamples, "self-concordant, but its slope has no bound", claimed("x - log(x)")},
	{"no-quartic", NonExamples, "too flat in the middle", claimed("-log(1 - x^4)")},
	{"no-exp-slack", NonExamples, "−ln(slack) is not enough for exp", claimed("-log(y - exp(x))")},
	{"no-entropy-slack", NonExamples, "nor for x ln x", claimed("-log(y - x*log(x))")},
	{"no-unlifted", NonExamples, "nor for a sum of exponentials", claimed("-log(3 - exp(x) - exp(-y))")},
	{"no-high-power", NonExamples, "a nonlinear preimage without its factor", claimed("-log(x) - log(y - x^20)")},
	{"no-bare-hull", NonExamples, "a conic hull without its factor",
		claimed("-log(x/z) - log(y/z - (x/z)^5) - 4log(z); z > 0; theta = 4")},
	{"no-double-log", NonExamples, "(5.4.6) with 2 ln t, which needs more than ϑ = 3",
		claimed("-log(y^(4/3) - x^2) - 2log(y); theta = 3")},
}

// opener lays out a preset, whose title it is given.
type opener func(ctx context.Context, title string) (*Bench, error)

// constrained opens constraints, after any rules. The rules are part of the preset, and cannot be taken back.
func constrained(constraints string, rules ...string) opener {
	return func(ctx context.Context, title string) (*Bench, error) {
		b, err := typedSet(ctx, constraints)
		if err != nil {
			return nil, err
		}
		b, err = b.ApplyAll(strings.Join(rules, ","))
		if err != nil {
			return nil, err
		}
		b.Title, b.Rules = title, nil
		return b, nil
	}
}

// built opens a barrier that the language cannot give.
func built(variables string, interior []float64, build func() barriers.Barrier) opener {
	return func(_ context.Context, title string) (*Bench, error) {
		return Bench{Title: title, Variables: strings.Fields(variables)}.with(build(), slices.Clone(interior))
	}
}

// claimed opens a candidate, whose title is its formula.
func claimed(formula string) opener {
	return func(context.Context, string) (*Bench, error) { return candidateBench(formula) }
}
