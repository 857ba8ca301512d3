package jet

import (
	"math"
	"slices"
	"testing"
)

func near(a, b Jet) bool {
	return math.Abs(a.V-b.V)+math.Abs(a.D1-b.D1)+math.Abs(a.D2-b.D2)+math.Abs(a.D3-b.D3) < 1e-10
}

func TestALineHasItsDirectionAsSlope(t *testing.T) {
	if got := Line([]float64{1, 2}, []float64{3, 4}); !slices.Equal(got, []Jet{{1, 3, 0, 0}, {2, 4, 0, 0}}) {
		t.Errorf("got %v", got)
	}
	if got := Line([]float64{5}, nil); !slices.Equal(got, []Jet{{V: 5}}) {
		t.Errorf("without a direction: %v", got)
	}
}

func TestDerivativesAgreeWithTheirFormulas(t *testing.T) {
	// These are x, x³ and x⁴ at x = 2.
	x, cube, fourth := Jet{2, 1, 0, 0}, Jet{8, 12, 12, 6}, Jet{16, 32, 48, 48}
	e, sin, cos := math.Exp(4), math.Sin(6), math.Cos(6)
	for name, c := range map[string]struct{ got, want Jet }{
		"x³ + x⁴":   {cube.Add(fourth), Jet{24, 44, 60, 54}},
		"x³ − x⁴":   {cube.Sub(fourth), Jet{-8, -20, -36, -42}},
		"3x³":       {cube.Scale(3), Jet{24, 36, 36, 18}},
		"x³·x⁴":     {cube.Mul(fourth), Jet{128, 7 * 64, 42 * 32, 210 * 16}},
		"x⁴/x³":     {fourth.Div(cube), x},
		"1/x":       {Constant(1).Div(x), Jet{0.5, -0.25, 0.25, -0.375}},
		"(x³)²":     {cube.Pow(2), Jet{64, 6 * 32, 30 * 16, 120 * 8}},
		"(x⁴)^0.75": {fourth.Pow(0.75), cube},
		"ln x³":     {cube.Log(), Jet{3 * math.Ln2, 1.5, -0.75, 0.75}},
		"exp x²":    {x.Mul(x).Exp(), Jet{e, 4 * e, 18 * e, 88 * e}},
		"sin 3x":    {x.Scale(3).Sin(), Jet{sin, 3 * cos, -9 * sin, -27 * cos}},
		"cos 3x":    {x.Scale(3).Cos(), Jet{cos, -3 * sin, -9 * cos, 27 * sin}},
		"|−x³|":     {cube.Scale(-1).Abs(), cube},
		"|x³|":      {cube.Abs(), cube},
	} {
		if !near(c.got, c.want) {
			t.Errorf("%s: %v, want %v", name, c.got, c.want)
		}
	}
}

func TestDerivativesAtZero(t *testing.T) {
	x := Jet{0, 1, 0, 0}
	for name, c := range map[string]struct{ got, want Jet }{
		"x²":                 {x.Pow(2), Jet{0, 0, 2, 0}},
		"x¹":                 {x.Pow(1), x},
		"|x| from the right": {x.Abs(), x},
		"√0":                 {Constant(0).Pow(0.5), Jet{}},
		"exp x²":             {Jet{0, 0, 2, 0}.Exp(), Jet{1, 0, 2, 0}},
		"exp x³":             {Jet{0, 0, 0, 6}.Exp(), Jet{1, 0, 0, 6}},
		"(1 + x²)³":          {Jet{1, 0, 2, 0}.Pow(3), Jet{1, 0, 6, 0}},
		"(1 + x³)³":          {Jet{1, 0, 0, 6}.Pow(3), Jet{1, 0, 0, 18}},
		"ln 0":               {Constant(0).Log(), Jet{V: math.Inf(-1)}},
	} {
		if c.got != c.want {
			t.Errorf("%s: %v, want %v", name, c.got, c.want)
		}
	}
}

func TestLogDetIsTheLogarithmOfTheDeterminant(t *testing.T) {
	// With x on the diagonal and 1 elsewhere, the determinant is (x − 1)²(x + 2).
	x, one := Jet{3, 1, 0, 0}, Constant(1)
	m := [][]Jet{{x, one, one}, {one, x, one}, {one, one, x}}
	want := Jet{math.Log(20), 1 + 1.0/5, -0.5 - 1.0/25, 0.5 + 2.0/125}
	if got := LogDet(m); !near(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if m[2][2] != x {
		t.Errorf("the matrix became %v", m)
	}
}

func TestLogDetIsUndefinedUnlessTheMatrixIsPositiveDefinite(t *testing.T) {
	for name, m := range map[string][][]Jet{
		"indefinite":        {{{V: 1}, {V: 2}}, {{V: 2}, {V: 1}}},
		"singular":          {{{V: 1}, {V: 1}}, {{V: 1}, {V: 1}}},
		"negative definite": {{{V: -1}, {}}, {{}, {V: -1}}},
	} {
		if got := LogDet(m); !math.IsNaN(got.V) {
			t.Errorf("%s: %v", name, got)
		}
	}
}
