package formats_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

func TestQuadraticConstraints(t *testing.T) {
	problem := func(objective, rows, bounds string) string {
		return objective + "\nst\n" + rows + "\nbounds\n" + bounds + "\nend"
	}
	// Where x = 3 and y = 4, the least t in the cone is 5.
	cone := func(objective, row, bounds string) string { return problem(objective, "x = 3\ny = 4\n"+row, bounds) }
	const norm = "[ x^2 + y^2 - t^2 ] <= 0"
	checkReadings(t, formats.LP, []reading{
		{name: "a disc", text: problem("max x + y", "[ x^2 + y^2 ] <= 8", ""), optimum: new(4.0)},
		{name: "a disc turned round", text: problem("max x + y", "[ - x^2 - y^2 ] >= -8", ""), optimum: new(4.0)},
		{name: "a parabola", text: problem("min y - 2 x", "- y + [ x^2 ] <= 0", ""), optimum: new(-1.0)},
		{name: "a singular form", text: problem("max x + y", "[ x^2 + 2 x * y + y^2 ] <= 9", ""), optimum: new(3.0)},
		{name: "products that cancel", text: problem("max x", "x + [ x^2 - x * x ] = 2", ""), optimum: new(2.0)},
		{name: "a cone", text: cone("min t", norm, ""), optimum: new(5.0)},
		{name: "a cone turned round", text: cone("min t", "[ t^2 - x^2 - y^2 ] >= 0", ""), optimum: new(5.0)},
		{name: "a cone with weights", text: cone("min t", "[ 4 x^2 + 4 y^2 - 25 t^2 ] <= 0", ""), optimum: new(2.0)},
		{name: "a cone with a constant", text: cone("min t", "[ x^2 + y^2 - t^2 ] <= -11", ""), optimum: new(6.0)},
		{name: "the lower cone", text: cone("max t", norm, "-inf <= t <= 0"), optimum: new(-5.0)},
		{name: "a sign from a row", text: cone("min t", norm+"\n 2 t >= 1", "t free"), optimum: new(5.0)},
		{name: "a rotated cone", text: cone("min t", "[ x^2 - 2 y * t ] <= 0", ""), optimum: new(9.0 / 8)},
		{name: "a hyperbola", text: problem("min x + y", "[ x * y ] >= 2", ""), optimum: new(2 * math.Sqrt2)},
		{name: "both cones", text: cone("min t", norm, "t free"), refusal: `"t" may have either sign`},
		{name: "outside a cone", text: cone("min t", "[ x^2 + y^2 - t^2 ] >= 0", ""), refusal: "not convex"},
		{
			name: "a hyperboloid of one sheet", text: cone("min t", "[ x^2 + y^2 - t^2 ] <= 1", ""),
			refusal: "not convex",
		},
		{name: "a cone with a linear term", text: cone("min t", "x + "+norm, ""), refusal: "not convex"},
		{name: "under a hyperbola", text: problem("min x", "[ x * y ] <= -2", ""), refusal: "not convex"},
		{name: "outside a disc", text: problem("min x", "[ x^2 + y^2 ] >= 1", ""), refusal: "not convex"},
		{name: "a circle", text: problem("min x", "[ x^2 + y^2 ] = 1", ""), refusal: "one inequality"},
		{name: "a cone of no width", text: problem("min t", "[ - 4 t^2 ] <= 0", ""), want: "min 1 t; c1: 2 t >= 0; t >= 0"},
		{name: "a sign from a negated row", text: cone("max t", norm+"\n - 2 t - 1 >= 1", "t free"), optimum: new(-5.0)},
		{name: "a row that leaves the sign open", text: cone("min t", norm+"\n t + 3 >= 1", "t free"), refusal: "either sign"},
		{name: "opposite signs", text: problem("min x - y", "[ x * y ] <= -4", "-inf <= y <= 0"), optimum: new(4.0)},
		{
			name: "too many cross products", text: problem("min x0", "["+secondDifferences(301)+"] <= 1", ""),
			refusal: "300 variables in its cross products",
		},
		{name: "a row of two variables", text: cone("min t", norm+"\n t + x >= 1", "t free"), refusal: "either sign"},
	})
}

func quadraticObjective(terms string) string { return "min\n [ " + terms + " ] / 2\nend" }

// squareOfSum writes (Σ xᵢ/√(i + 2))², whose matrix has rank one, with its coefficients in a format.
func squareOfSum(verb string) string {
	var terms strings.Builder
	for i := range 6 {
		fmt.Fprintf(&terms, " + "+verb+" x%d^2\n", 1/float64(i+2), i)
		for j := range i {
			fmt.Fprintf(&terms, " + "+verb+" x%d * x%d\n", 2/math.Sqrt(float64((i+2)*(j+2))), i, j)
		}
	}
	return quadraticObjective(terms.String())
}

// secondDifferences writes Σ (xᵢ − 2xᵢ₊₁ + xᵢ₊₂)², which is singular and has no dominant diagonal.
func secondDifferences(variables int) string {
	var terms strings.Builder
	for i := range variables - 2 {
		fmt.Fprintf(&terms, " + x%d^2 + 4 x%d^2 + x%d^2 - 4 x%[1]d * x%[2]d - 4 x%[2]d * x%[3]d + 2 x%[1]d * x%[3]d\n",
			i, i+1, i+2)
	}
	return terms.String()
}

func TestConvexity(t *testing.T) {
	const convex = "must be convex"
	checkReadings(t, formats.LP, []reading{
		{name: "singular", text: quadraticObjective("x^2 + 4 x * y + 4 y^2")},
		{name: "singular in other units", text: quadraticObjective("1e12 x^2 + 4 x * y + 4e-12 y^2")},
		{name: "indefinite", text: quadraticObjective("x^2 + 4.1 x * y + 4 y^2"), refusal: convex},
		{
			name: "indefinite beside a large term", text: quadraticObjective("1e12 z^2 + x^2 + 3 x * y + y^2"),
			refusal: convex,
		},
		{name: "a small negative square", text: quadraticObjective("x^2 - 1e-12 y^2"), refusal: convex},
		{name: "a bare product", text: quadraticObjective("x^2 + 1e-9 x * y"), refusal: convex},
		{name: "a maximum", text: "max\n [ x^2 ] / 2\nend", refusal: "must be concave"},
		{name: "all digits", text: squareOfSum("%.17g")},
		{name: "six digits", text: squareOfSum("%.6g"), warning: "rounding"},
		{name: "six decimals", text: squareOfSum("%.6f"), warning: "rounding"},
		{name: "two digits", text: squareOfSum("%.2g"), refusal: convex},
		{
			name: "more than rounding", text: quadraticObjective("1.00001 x^2 + 2.00100 x * y + 1.00001 y^2"),
			refusal: convex,
		},
		// A dense test of these two would take 5 GB.
		{name: "large and sparse", text: quadraticObjective(secondDifferences(25_000))},
		{
			name: "large and indefinite", text: quadraticObjective(secondDifferences(25_000) + " - 0.1 x9000^2"),
			refusal: convex,
		},
		// The cross term of a square would be 2√2·1e5, which is 282842.7.
		{name: "six whole digits", text: quadraticObjective("100000 x^2 + 282843 x * y + 200000 y^2"), warning: "rounding"},
		{name: "more than whole digits", text: quadraticObjective("100000 x^2 + 282846 x * y + 200000 y^2"), refusal: convex},
	})
}
