package barriers_test

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

func formulaOf(f barriers.Barrier) string {
	return barriers.Derive(f).Formula([]string{"a", "b", "c", "d", "e", "f", "g"}[:f.Dim()])
}

func TestEachBarrierWritesItsFormulaAndItsSource(t *testing.T) {
	const proved, derived, observed = barriers.Proved, barriers.Derived, barriers.Observed
	half, ball, unit := barriers.Orthant(1), barriers.Ball(1), linalg.Identity(1)
	interval := linalg.Column([]float64{1, -1})
	const ofInterval = "ln det of the Hessian of [−ln(a) − ln(1 − a)]"
	for _, c := range []struct {
		f          barriers.Barrier
		rule, book string
		standing   barriers.Standing
		formula    string
	}{
		{half, "half-line", "Prop. 5.4.1", proved, "−ln(a)"},
		{barriers.Orthant(2), "2 half-lines", "Prop. 5.4.1", proved, "−ln(a) − ln(b)"},
		{barriers.Paraboloid(3), "convex quadratic", "Prop. 5.4.2", proved, "−ln(a − b² − c²)"},
		{barriers.SecondOrder(2), "second-order cone", "Prop. 5.4.3", proved, "−ln(a² − b²)"},
		{barriers.Rotated(3), "rotated second-order cone", "Prop. 5.4.3", proved, "−ln(a·b − c²)"},
		{barriers.Semidefinite(2), "semidefinite cone", "Prop. 5.4.5", proved, "−ln det X, for X packed as (a, b, c)"},
		{barriers.UnderPower(0.25), "under a root", "Prop. 5.3.1", proved, "−ln(a) − ln(a^0.25 − b)"},
		{barriers.UnderLog(), "under the logarithm", "Prop. 5.3.3", proved, "−ln(a) − ln(ln(a) − b)"},
		{barriers.UnderEntropy(), "under the entropy", "Prop. 5.3.2", proved, "−ln(a) − ln(−a·ln(a) − b)"},
		{barriers.NormPower(3, 4), "power of a norm", "Prop. 5.4.4", proved, "−ln(a) − ln(a^0.5 − ‖b, c‖²)"},
		{barriers.Exponential(), "exponential cone", "from Prop. 5.1.7", derived, "−ln(b·ln(c/b) − a) − ln(b) − ln(c)"},
		{
			barriers.GeometricMean(0.25), "geometric mean cone", "from Prop. 5.1.7", derived,
			"−ln(a^0.25·b^0.75 − c) − ln(a) − ln(b)",
		},
		{
			barriers.Power(3, 0.25), "power cone", "later literature", derived,
			"−ln((a^0.25·b^0.75)² − ‖c‖²) − 0.75·ln(a) − 0.25·ln(b)",
		},
		{barriers.MatrixNorm(1, 2), "matrix norm", "Prop. 5.4.6", proved, "−ln det(a·I − XXᵀ/a) − ln(a), for X = (b, c)"},
		{barriers.Dual(barriers.Orthant(2)), "Legendre transform", "Theorem 2.4.4", proved, "F⁺(a, b)"},
		{barriers.Product(ball, half), "direct product", "Prop. 5.1.2", proved, "−ln(1 − a²) − ln(b)"},
		{barriers.Scale(half, 3), "scaling by 3", "§2.3.1", proved, "3·[−ln(a)]"},
		{barriers.ConicHull(ball), "conic hull", "Prop. 5.1.4", proved, "400·[−ln(1 − (a/b)²) − 2·ln(b)]"},
		{
			barriers.Project(disc, 1, []float64{0, 0}), "shadow, by minimising", "Prop. 5.1.5", proved,
			"min over u1 of [−ln(1 − a² − u1²)]",
		},
		{
			barriers.Substitute(barriers.UnderLog(), linalg.Column([]float64{2, -1}), []float64{1, 0}),
			"affine substitution", "Prop. 5.1.1", proved, "−ln(1 + 2a) − ln(ln(1 + 2a) + a)",
		},
		{
			barriers.Substitute(barriers.Semidefinite(2), linalg.Column(linalg.Pack(linalg.FromRows(
				[]float64{0, 3}, []float64{3, 0}))), []float64{1, 0, 2}),
			"affine substitution", "Prop. 5.1.1", proved, "−ln det [[1, 3a], [3a, 2]]",
		},
		{barriers.Preimage(half, eighthPower), "nonlinear preimage", "Prop. 5.1.7", proved, "4·[F(A(a, b)) − ln(a)]"},
		{
			barriers.Fractions([]*mat.Dense{unit, unit}), "fractions with varying matrices", "Prop. 5.4.7", proved,
			"−ln(a − q(b)/A(c)) − ln(c)",
		},
		{
			barriers.Volumetric(barriers.Orthant(2), interval, []float64{0, 1}),
			"volumetric barrier", "Theorem 5.5.1", observed, ofInterval,
		},
		{
			// With m = 2 the factor is (8√2 + 3√(√2 + 1))², which is 255.2.
			barriers.SafeVolumetric(barriers.Orthant(2), interval, []float64{0, 1}),
			"volumetric barrier, with a safe factor", "Theorem 5.5.1", derived, "255.2·[" + ofInterval + "]",
		},
	} {
		d := barriers.Derive(c.f)
		if d.Rule != c.rule || d.Book != c.book || d.Standing != c.standing || formulaOf(c.f) != c.formula {
			t.Errorf("%s: %q from %q, %s, is\n%s, want\n%s", c.rule, d.Rule, d.Book, d.Standing, formulaOf(c.f), c.formula)
		}
	}
}

func TestTheWeakestPartDecidesTheStanding(t *testing.T) {
	own := tabulated{Barrier: barriers.Ball(1)}
	d := barriers.Derive(barriers.Product(barriers.Exponential(), barriers.Labelled(own, "mine"), barriers.Orthant(1)))
	standings := []barriers.Standing{d.Standing, d.Parts[0].Standing, d.Parts[1].Standing, d.Parts[2].Standing}
	want := []barriers.Standing{barriers.Claimed, barriers.Derived, barriers.Claimed, barriers.Proved}
	if !slices.Equal(standings, want) || d.Parts[1].Label != "mine" || formulaOf(own) != "F(a)" {
		t.Errorf("the derivation is %+v", d)
	}
}

func TestAHiddenVariableAvoidsTheNamesInUse(t *testing.T) {
	formula := barriers.Derive(barriers.Project(disc, 1, []float64{0, 0})).Formula([]string{"u1"})
	if !strings.HasPrefix(formula, "min over u2 of") {
		t.Errorf("the formula is %s", formula)
	}
}

func TestChangingADerivationChangesNoOther(t *testing.T) {
	for _, s := range specimens() {
		want := formulaOf(s.barrier)
		clear(barriers.Derive(s.barrier).Parts)
		d := barriers.Derive(s.barrier)
		isCleared := func(part barriers.Derivation) bool { return part.Formula == nil }
		if formulaOf(s.barrier) != want || slices.ContainsFunc(d.Parts, isCleared) {
			t.Errorf("%s shares its parts", s.name)
		}
	}
}

func TestAPolygonForTheUniversalBarrierMustBeBounded(t *testing.T) {
	strip := linalg.FromRows([]float64{1, 0}, []float64{-1, 0}, []float64{0, 1})
	for _, c := range []struct {
		a           *mat.Dense
		b, interior []float64
		says        string
	}{
		{linalg.Identity(3), []float64{1, 1, 1}, []float64{0, 0, 0}, "only for polygons"},
		{strip, []float64{1, 1, 1}, []float64{0, 0}, "bounded polygon"},
		{squareRows, []float64{1, 1, 1, 1}, []float64{2, 0}, "a point inside"},
	} {
		if _, err := barriers.Universal(c.a, c.b, c.interior); err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("the error is %v, want %q", err, c.says)
		}
	}
}
