package compile_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
)

func TestLinearConstraintsAreCollectedInOrder(t *testing.T) {
	type terms = []algorithms.Term
	term := func(index int, c float64) algorithms.Term { return algorithms.Term{Index: index, Coefficient: c} }
	for text, want := range map[string]algorithms.Affine{
		"3z + 2(x - 1) >= z - 4":      {Terms: terms{term(0, 2), term(2, 2)}, Constant: 2},
		"y/4 <= 1":                    {Terms: terms{term(1, -0.25)}, Constant: 1},
		"0.1x + 0.2x - 0.3x + y >= 0": {Terms: terms{term(1, 1)}},
		"1e-20x + 2e-20x >= 0":        {Terms: terms{term(0, 1e-20+2e-20)}},
		"0*exp(x) + y^1 + z^0 = 5":    {Terms: terms{term(1, 1)}, Constant: -4},
		"logsumexp(x) >= 0":           {Terms: terms{term(0, 1)}},
	} {
		c := compiled(t, text).Constraints[0]
		sameTerm := func(a, b algorithms.Term) bool { return a.Index == b.Index && near(a.Coefficient/b.Coefficient, 1) }
		if c.Linear == nil || c.Linear.Constant != want.Constant || !slices.EqualFunc(c.Linear.Terms, want.Terms, sameTerm) {
			t.Errorf("%s: %+v, want %+v", text, c.Linear, want)
		}
		if c.Label != text || c.Equality != strings.Contains(text, " = ") || c.Blocks != nil {
			t.Errorf("%s: %+v", text, c)
		}
	}
}

func TestEachAtomGetsItsCheapestCone(t *testing.T) {
	type cones = []barriers.Cone
	orthant := func(dim int) barriers.Cone { return barriers.Orthant(dim) }
	for _, c := range []struct {
		text        string
		auxiliaries int
		cones       cones
	}{
		{"2abs(x) <= t", 0, cones{orthant(2)}},
		{"abs(x) + abs(y) <= t", 2, cones{orthant(2), orthant(2), orthant(1)}},
		{"norm(x, y) <= t", 0, cones{barriers.SecondOrder(3)}},
		{"pnorm(2, x, y) <= t", 0, cones{barriers.SecondOrder(3)}},
		{"pnorm(1, x, y) <= t", 2, cones{orthant(1), orthant(2), orthant(2)}},
		{"pnorm(4, x) <= t", 1, cones{orthant(1), barriers.Power(3, 0.25)}},
		{"x^2 + y^2 <= 4", 0, cones{barriers.SecondOrder(3)}},
		{"x^2 + y^2 <= t", 0, cones{barriers.Rotated(4)}},
		{"x^2 <= 0", 0, cones{barriers.Rotated(3)}},
		{"x^2 + 2x*y + y^2 <= t", 0, cones{barriers.Rotated(3)}},
		{"(abs(x) + 1)^2 <= t", 1, cones{orthant(2), barriers.Rotated(3)}},
		{"x^4 <= t", 0, cones{barriers.Power(3, 0.25)}},
		{"sqrt(x) >= 1", 0, cones{barriers.Rotated(3)}},
		{"sqrt(x) >= t", 0, cones{barriers.GeometricMean(0.5)}},
		{"sqrt(x) + sqrt(y) >= t", 2, cones{barriers.Rotated(3), barriers.Rotated(3), orthant(1)}},
		{"1/x <= t", 0, cones{barriers.Rotated(3)}},
		{"x^-3 <= t", 0, cones{barriers.GeometricMean(0.25)}},
		{"exp(x) <= t", 0, cones{barriers.Exponential()}},
		{"[[x, y], [y, z]] >= 0", 0, cones{barriers.Semidefinite(2)}},
	} {
		p := compiled(t, c.text)
		var got cones
		for _, block := range p.Constraints[0].Blocks {
			got = append(got, block.Cone)
		}
		sameCone := func(a, b barriers.Cone) bool {
			return reflect.TypeOf(a) == reflect.TypeOf(b) && slices.Equal(a.Unit(), b.Unit())
		}
		if len(p.Auxiliaries) != c.auxiliaries || !slices.EqualFunc(got, c.cones, sameCone) {
			t.Errorf("%s: %d auxiliaries and the cones %#v", c.text, len(p.Auxiliaries), got)
		}
	}
}

func TestOnlyASmallTrueMatrixGetsTheBarrierOfItsNorm(t *testing.T) {
	for matrix, want := range map[string]bool{"x*eye(10)": true, "x*eye(11)": false, "[[x, y, z]]": false} {
		block := compiled(t, "sigma_max("+matrix+") <= t").Constraints[0].Blocks[0]
		if (block.Barrier != nil) != want {
			t.Errorf("%s has the barrier %v", matrix, block.Barrier)
		}
	}
}

// The loosenings are the derivatives of the rows by a number added to the greater side.
func TestRowsGrowAsTheirConstraintIsLoosened(t *testing.T) {
	for text, want := range map[string][]float64{
		"norm(x, y) <= t":       {1, 0, 0},
		"4abs(x) <= t":          {0.25, 0.25},
		"2log(x) >= t":          {-0.5, 0, 0},
		"x^2 + y^2 <= 25":       {0.1, 0, 0},
		"x^2 <= 16 + t":         {0.25, 0, 0},
		"[[x, y], [y, z]] >= 0": {1, 0, 1},
	} {
		var got []float64
		for _, row := range compiled(t, text).Constraints[0].Blocks[0].ConeRows {
			got = append(got, row.Loosening)
		}
		if !allNear(got, want) {
			t.Errorf("%s: %v, want %v", text, got, want)
		}
	}
}

func TestAuxiliariesStartTheirMarginInside(t *testing.T) {
	point := []float64{-3, 4, 0, 10}
	for text, want := range map[string][]float64{
		// A margin is relative to 1 + |value|.
		"abs(x) - sqrt(y) <= t": {3 + 0.5*4, 2 - 0.5*3},
		// The 3 that |x| + |y| leave of t goes in equal parts to the two shares and to the slack.
		"norm1(x, y) <= t": {4, 5},
	} {
		if got := completed(compiled(t, text), point, 0.5)[4:]; !allNear(got, want) {
			t.Errorf("%s: %v, want %v", text, got, want)
		}
	}
}

func TestAQuadraticObjectiveIsMultipliedOutAndKeepsItsSquares(t *testing.T) {
	o := compiled(t, "maximize  z - 4(x - y + 1)^2").Objective
	want := []algorithms.Product{{I: 0, J: 0, Coefficient: 4}, {I: 1, J: 0, Coefficient: -8}, {I: 1, J: 1, Coefficient: 4}}
	if !slices.Equal(o.Quadratic, want) || !o.Maximize || o.Text != "z - 4(x - y + 1)^2" {
		t.Errorf("the objective is %+v", o)
	}
	// At this point the linear part, 8x − 8y − z + 4, is 25, and the root of the square is 8.
	point := []float64{5, 2, 3, 0}
	if o.Linear.At(point) != 25 || o.Rest.At(point) != -3 || !allNear(valuesAt(o.Squares, point), []float64{8}) {
		t.Errorf("the objective is %+v", o)
	}
	if squares := compiled(t, "minimize x^2 + x*y + y^2").Objective.Squares; squares != nil {
		t.Errorf("a cross product gives the squares %v", squares)
	}
	if products := compiled(t, "minimize x^2 + y^2").Objective.Quadratic; len(products) != 2 {
		t.Errorf("two squares give the products %v", products)
	}
	if linear := compiled(t, "minimize x + 2y").Objective; !linear.IsLinear() || linear.Value != nil {
		t.Errorf("a linear objective is %+v", linear)
	}
}

func TestASmoothObjectiveHasThreeDerivatives(t *testing.T) {
	// Along x = 2 + 3s, −ln x has the derivatives −3/2, 9/4 and −27/4.
	got := compiled(t, "maximize log(x)").Objective.Smooth.Along([]float64{2, 0, 0, 0}, []float64{3, 0, 0, 0})
	if !allNear(got[:], []float64{-math.Ln2, -1.5, 2.25, -6.75}) {
		t.Errorf("the derivatives are %v", got)
	}
	if compiled(t, "minimize abs(x)").Objective.Smooth != nil {
		t.Error("abs is taken as smooth")
	}
}

func TestSelfConcordanceIsClaimedOnlyByTheRules(t *testing.T) {
	for objective, want := range map[string]bool{
		"x^2 + y": true, "x - log(x) - 2log(1 - y^2)": true, "-logdet([[x, y], [y, z]])": true,
		"-0.5log(x)": false, "-log(log(x))": false, "exp(x)": false, "-2sqrt(x)": false,
	} {
		if got := compiled(t, "minimize "+objective).Objective.Smooth.SelfConcordant; got != want {
			t.Errorf("%s: %v", objective, got)
		}
	}
}

func TestASmoothObjectiveNeedNotBeConvexWithoutInequalities(t *testing.T) {
	o := compiled(t, "maximize sin(x) + y; y = 2").Objective
	if o.Nonconvex == nil || o.Ratios != nil || !near(o.At([]float64{math.Pi / 6, 2, 0, 0}), 2.5) {
		t.Errorf("the objective is %+v", o)
	}
	checkRefusals(t, []refusal{
		{"minimize sin(x); y >= 2", "sin(x)", "only newton takes it"},
		{"minimize sin(x) + abs(y)", "sin(x)", "only newton takes it"},
	})
}

func TestRatiosAreReadFromAnObjective(t *testing.T) {
	point := []float64{3, 4, -2, 0}
	for _, c := range []struct {
		text string
		// sides holds the top and then the bottom of each ratio, at the point.
		sides []float64
		value float64
	}{
		{"minimize (x + 1)/(2y + 2)", []float64{4, 10}, 0.4},
		{"maximize 2x/y", []float64{-6, 4}, 1.5},
		{"minimize 2 + x/y", []float64{11, 4}, 2.75},
		{"minimize x/z; z <= 0", []float64{-3, 2}, -1.5},
		{"minimize 2max(x/y, 1/x, z)", []float64{6, 4, 2, 3, -4, 1}, 1.5},
		{"maximize min(x/y, y/x)", []float64{-3, 4, -4, 3}, 0.75},
		{"minimize 2lambda_ratio(diag(x, 1), diag(y, 2))", []float64{6, 0, 2, 4, 0, 2}, 1.5},
	} {
		o := compiled(t, c.text).Objective
		var sides []float64
		for _, ratio := range o.Ratios {
			sides = slices.Concat(sides, valuesAt(ratio.Top, point), valuesAt(ratio.Bottom, point))
			if ratio.Cone.Dim() != len(ratio.Top) {
				t.Errorf("%s: the cone is %#v", c.text, ratio.Cone)
			}
		}
		if !allNear(sides, c.sides) || !near(o.At(point), c.value) || o.Nonconvex == nil {
			t.Errorf("%s: the sides are %v, and the value is %v", c.text, sides, o.At(point))
		}
	}
	if value := compiled(t, "minimize x/z").Objective.At(point); !math.IsNaN(value) {
		t.Errorf("a negative denominator gives %v", value)
	}
}

func TestOtherObjectivesAreNotTakenForRatios(t *testing.T) {
	for _, objective := range []string{
		"minimize x/y + z", "minimize x*z/y", "minimize x/y^2", "minimize exp(x)/y", "minimize x/y/z",
		"maximize max(x/y, z)", "minimize min(x/y, z)", "maximize lambda_ratio(diag(x, 1), diag(y, 2))",
	} {
		if p, err := tryCompile(t, objective+"; t >= 0"); err == nil {
			t.Errorf("%s gives %+v", objective, p.Objective)
		}
	}
}

func TestAnOperatorGivesItsValueAndRate(t *testing.T) {
	const others = ", z: 0, t: 1"
	operator := compiled(t, "operator x: 2y - 1, y: x*y"+others).Operator
	value, rate := operator.Along([]float64{2, 3, 0, 0}, []float64{1, 10, 0, 0})
	if !allNear(value, []float64{5, 6, 0, 1}) || !allNear(rate, []float64{20, 23, 0, 0}) {
		t.Errorf("the value is %v, and the rate %v", value, rate)
	}
	if operator.Text != "(2y - 1, x*y, 0, 1)" {
		t.Errorf("the text is %q", operator.Text)
	}
	for first, isAffine := range map[string]bool{"2y - 1": true, "x*y": false, "sin(x)": false} {
		if compiled(t, "operator x: "+first+", y: x"+others).Operator.Affine != isAffine {
			t.Errorf("%s is affine: want %v", first, isAffine)
		}
	}
	checkRefusals(t, []refusal{{"operator x: 1 + abs(y), y: x" + others, "abs(y)", "must be smooth, and abs(y) is not"}})
}

func TestAStartMustBeStrictlyInside(t *testing.T) {
	const start = "start x = 1, y = 2, z = 3, t = 4"
	if got := compiled(t, "norm(x, y) <= z; "+start).Start; !slices.Equal(got, []float64{1, 2, 3, 4}) {
		t.Errorf("the start is %v", got)
	}
	checkRefusals(t, []refusal{{"y^2 <= z; " + start, start, "violates y^2 <= z by 1; move it"}})
}

func TestOverflowIsRefused(t *testing.T) {
	var refusals []refusal
	for _, text := range []string{"1e200*(1e200x) >= 0", "1e200*(x + 1e200) >= 0", "abs(1e200*(1e200x)) <= 1"} {
		refusals = append(refusals, refusal{text, text, "too large for float64"})
	}
	const square = "(1e200x + 1)^2"
	checkRefusals(t, append(refusals, refusal{"minimize " + square, square, "too large for float64"}))
}

func TestLimitsCountWhatFunctionsExpandTo(t *testing.T) {
	list := func(format, separator string, count int) string {
		items := make([]string, count)
		for i := range items {
			items[i] = fmt.Sprintf(format, i)
		}
		return strings.Join(items, separator)
	}
	for _, c := range []struct{ name, text, refusal string }{
		{"2,000 variables", list("abs(x - %d)", " + ", 1996) + " <= t", ""},
		{"2,001 variables", list("abs(x - %d)", " + ", 1997) + " <= t", "2,000 variables, and this one has more, counting"},
		{"5,000 rows", list("abs(x) <= %d", "\n", 2500), ""},
		{"5,001 rows", list("abs(x) <= %d", "\n", 2500) + "\nx <= 1", "5,000 rows"},
		{"a matrix counts by its order", "x*eye(120) >= 0", ""},
		{"many products", "let s = " + list("v%d", " + ", 1900) + "\ns*s + s*s <= 1", "too many coefficients"},
	} {
		_, err := tryCompile(t, c.text)
		if (err == nil) != (c.refusal == "") || err != nil && !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}
