package expr

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/math/jet"
)

func TestEveryFunctionHasItsValue(t *testing.T) {
	cases := map[string]float64{
		"abs(x - z)": 2, "pos(x - z)": 0, "pos(y)": 3, "sqrt(z)": 2, "exp(x)": math.E * math.E, "log(x)": math.Ln2,
		"sin(pi/x/y)": 0.5, "cos(pi/y)": 0.5, "cosh(log(x))": 1.25, "max(x, z, y)": 4, "min(y, [x, z])": 2,
		"norm(y, -z)": 5, "norm1(y, -z)": 7, "norminf(y, -z)": 4, "pnorm(3, y, -z, 5, 0)": 6, "pnorm(3, x - 2)": 0,
		"logsumexp(log(x), log(y))": math.Log(5), "logsumexp(1000x, 1000x)": 2000 + math.Ln2, "geomean(x, z, 1)": 2,
		// The eigenvalues of this matrix are 1 and 3.
		"lambda_max([[x, 1], [1, x]])": 3,
		"lambda_min([[x, 1], [1, x]])": 1,
		"logdet([[x, 1], [1, x]])":     math.Log(3),
		// Its inverse is [[2, −1], [−1, 2]]/3.
		"matrix_frac([y, 6], [[x, 1], [1, x]])":           18,
		"lambda_ratio([[x, 1], [1, x]], z*eye(2))":        0.75,
		"lambda_ratio(diag(1, x, 9), diag(z, z, 2y))":     1.5,
		"sigma_max([[y, 0, z], [0, 1, 0]])":               5,
		"LN(x) + Norm2(y, z) + norm_inf(x) + geo_mean(y)": math.Ln2 + 10,
		"log_det([[x]]) + log_sum_exp(y)":                 math.Ln2 + 3,
	}
	evaluates(t, cases)
	tested := map[*Function]bool{}
	for text := range cases {
		tested[mustParse(t, text).Function] = true
	}
	for _, f := range functions {
		if !tested[f] {
			t.Errorf("%s has no case", f.Name)
		}
	}
}

func TestEveryExampleIsACallOfItsFunction(t *testing.T) {
	for _, f := range functions {
		if n := mustParse(t, f.Example); !n.Calls(f.Name) || n.Calls("other") || n.Args[0].Calls(f.Name) {
			t.Errorf("%s is not a call of just %s", f.Example, f.Name)
		}
	}
}

func TestAFunctionCanBeAppliedToNumbers(t *testing.T) {
	if got := Lookup("sigma_max").At([]float64{3, 0, 4, 0, 0, 1}, 2); !near(got, 5) {
		t.Errorf("got %v", got)
	}
}

func TestOutsideItsDomainAnExpressionIsUndefined(t *testing.T) {
	for _, text := range []string{
		"log(-x)", "sqrt(-x)", "max(1, log(-x), 2)", "logdet([[1, x], [x, 1]])", "matrix_frac([1], [[-x]])",
		"lambda_ratio([[1]], [[-x]])", "[x, y]",
	} {
		if got := mustParse(t, text).At(values); !math.IsNaN(got) {
			t.Errorf("%s is %v", text, got)
		}
	}
}

func TestAQuotientIsCorrectlyRounded(t *testing.T) {
	// Multiplying by the reciprocal gives 0.9999999999999999.
	if got := mustParse(t, "x/y").At([]float64{49, 49}); got != 1 {
		t.Errorf("49/49 is %v", got)
	}
}

func TestDerivativesAgreeWithTheirFormulas(t *testing.T) {
	// The line is x = 2 + τ, y = 3 − τ.
	line := jet.Line([]float64{2, 3}, []float64{1, -1})
	l := 1 + math.Ln2
	for text, want := range map[string][4]float64{
		"x y":                      {6, 1, -2, 0},
		"x^3 - 2y":                 {2, 14, 12, 6},
		"(-x)^3":                   {-8, -12, -12, -6},
		"y/x":                      {1.5, -1.25, 1.25, -1.875},
		"-log(y)":                  {-math.Log(3), 1.0 / 3, 1.0 / 9, 2.0 / 27},
		"sqrt(2x)":                 {2, 0.5, -0.125, 3.0 / 32},
		"x^x":                      {4, 4 * l, 4*l*l + 2, 4*l*l*l + 6*l - 1},
		"cosh(x)":                  {math.Cosh(2), math.Sinh(2), math.Cosh(2), math.Sinh(2)},
		"logsumexp(x, 2)":          {2 + math.Ln2, 0.5, 0.25, 0},
		"geomean(x, 4x)":           {4, 2, 0, 0},
		"logdet([[x, 1], [1, x]])": {math.Log(3), 1 + 1.0/3, -1 - 1.0/9, 2 + 2.0/27},
	} {
		got := mustParse(t, text).Jet(line)
		if !near(got.V, want[0]) || !near(got.D1, want[1]) || !near(got.D2, want[2]) || !near(got.D3, want[3]) {
			t.Errorf("%s: %v, want %v", text, got, want)
		}
	}
}

func TestAKinkIsFoundWhereverItIs(t *testing.T) {
	for text, want := range map[string]string{
		"x + exp(2|y|)": "|y|", "1 + max(x, y)": "max(x, y)", "-min(x, 1)": "min(x, 1)",
		"log(x) + sqrt(y)": "", "x abs(-2)": "",
	} {
		got := ""
		if kink := mustParse(t, text).Kink(); kink != nil {
			got = text[kink.Start:kink.End]
		}
		if got != want {
			t.Errorf("%s has the kink %q, want %q", text, got, want)
		}
	}
}

func TestAnExpressionKnowsWhichVariablesItUses(t *testing.T) {
	if n := mustParse(t, "1 + log(z)"); n.Uses(2) || !n.Uses(3) {
		t.Errorf("uses the first two: %v, the first three: %v", n.Uses(2), n.Uses(3))
	}
}
