package compile_test

import (
	"strings"
	"testing"
)

func TestWhatBendsTheWrongWayIsBlamed(t *testing.T) {
	const inConstraint = "bends the wrong way: a constraint must read convex <= concave; as it stands"
	checkRefusals(t, []refusal{
		{"y + abs(x) >= 1", "abs(x)", "abs(x) is convex, and " + inConstraint},
		{"exp(y) + log(x) <= 1", "log(x)", "log(x) is concave, and " + inConstraint},
		{"z + x^2 + y^2 >= 1", "x^2 + y^2", "x^2 + y^2 " + inConstraint},
		{"maximize abs(x)", "abs(x)", "only a concave function can be maximized; check the sense"},
		{"minimize sqrt(x); x <= 1", "sqrt(x)", "only a convex function can be minimized; check the sense"},
		{"x^2 = 1", "x^2 = 1", "an equality must be linear"},
	})
}

func TestEveryAtomIsRefusedOnItsWrongSide(t *testing.T) {
	// A reciprocal is left out, because it has a branch for either side.
	refused := func(functions []function, relation string) {
		for _, f := range functions {
			_, err := tryCompile(t, f.text+relation)
			isReciprocal := strings.Contains(f.text, "1/(-")
			if !isReciprocal && (err == nil || !strings.Contains(err.Error(), "bends the wrong way")) {
				t.Errorf("%s%s: %v", f.text, relation, err)
			}
		}
	}
	refused(convexFunctions, " >= t")
	refused(concaveFunctions, " <= t")
}

func TestArgumentsMustSuitHowAnAtomFollowsThem(t *testing.T) {
	const affine = "neither rises nor falls with its argument, which must therefore be affine; give the argument"
	checkRefusals(t, []refusal{
		{"exp(sqrt(x)) <= t", "sqrt(x)", "inside exp(sqrt(x)) the argument must be convex; the rules know"},
		{"log(abs(x)) >= t", "abs(x)", "inside log(abs(x)) the argument must be concave; the rules know"},
		{"1/abs(x) <= t", "abs(x)", "the argument must be concave"},
		{"max(x, log(y)) <= t", "log(y)", "the argument must be convex"},
		{"min(x, exp(y)) >= t", "exp(y)", "the argument must be concave"},
		{"x^2/exp(y) <= t", "exp(y)", "the argument must be concave"},
		{"norm(sqrt(x)) <= t", "sqrt(x)", "the argument must be convex"},
		{"norm(-sqrt(x)) <= t", "sqrt(x)", "the argument must be concave"},
		{"abs(x^2 - 1) <= t", "abs(x^2 - 1)", affine},
		{"abs(max(x, y)) <= t", "abs(max(x, y))", affine},
		{"abs(min(x, 1)) <= t", "abs(min(x, 1))", affine},
		{"abs(exp(x) - exp(y)) <= t", "abs(exp(x) - exp(y))", affine},
		{"abs(x^2 - y^2) <= t", "abs(x^2 - y^2)", affine},
		{"abs(x*y) <= t", "abs(x*y)", affine},
		{"(x^2 - 1)^2.5 <= t", "(x^2 - 1)^2.5", affine},
		{"log(x + exp(y)) <= t", "exp(y)", "must be concave"},
		{"log(x^2 + exp(y)) <= t", "exp(y)", "must be concave"},
		{"log(exp(y) - 1) <= t", "exp(y)", "must be concave"},
		{"log(1 + abs(y)) <= t", "abs(y)", "must be concave"},
		{"log(1 - exp(y)) <= t", "log(1 - exp(y))", "is concave, and bends the wrong way"},
	})
}

func TestBoundsOnVariablesDecideSigns(t *testing.T) {
	for text, isConvex := range map[string]bool{
		"x^3 <= t":                           false,
		"x^3 <= t; x >= 0":                   true,
		"x^3 <= t; 2x >= -1":                 false,
		"x^3 <= t; x >= 0; x >= -1":          true,
		"x^3 <= t; x + y >= 0":               false,
		"x^3 <= t; x <= 0":                   false,
		"x^3 >= t; x <= 0":                   true,
		"x^3 >= t; x <= 0; x <= 1":           true,
		"(x - 2)^3 <= t; 2x >= 4":            true,
		"(x - 2)^3 <= t; 2x >= 3":            false,
		"(6 - 3x)^3 <= t; 2x <= 4":           true,
		"(6 - 3x)^3 <= t; 2x <= 5":           false,
		"(x - y)^3 <= t; x >= 1; y <= 1":     true,
		"(x - y)^3 <= t; x >= 1; y >= 1":     false,
		"x^3 <= t; x >= exp(y)":              false,
		"x*log(x^2) <= t":                    false,
		"x*log(x^2) <= t; x >= 0":            true,
		"1/min(x, 1)^3 <= t":                 true,
		"abs(-min(x, 1)) <= t; x >= 0":       false,
		"max(x, y)^3 <= t; y >= 0":           true,
		"(2 - min(x, 1))^3 <= t; x <= 1":     false,
		"(x^2 + abs(y) + pos(z))^3 <= t":     true,
		"(x^2 + logsumexp(y, z))^3 <= t":     false,
		"sigma_max([[x, y], [0, 1]])^3 <= t": true,
	} {
		_, err := tryCompile(t, text)
		if (err == nil) != isConvex {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestAHiddenConeIsSpeltOut(t *testing.T) {
	const general = "is neither convex nor concave; only convex problems can be taken"
	checkRefusals(t, []refusal{
		{"x^2 + 4y^2 <= 9z^2", "x^2 + 4y^2 <= 9z^2", "if 3*z >= 0, write norm(x, 2*y) <= 3*z"},
		{"(1 - x)^2 + 4 <= (y - z)^2", "(1 - x)^2 + 4 <= (y - z)^2", "if y - z >= 0, write norm(-x + 1, 2) <= y - z"},
		{"x*y >= 9", "x*y", "if both factors are positive, write sqrt(x*y) >= 3"},
		{"2x*(y - 1) >= z^2", "2x*(y - 1) >= z^2", "write sqrt(2*x*(y - 1)) >= norm(z)"},
		{"x*y <= 1", "x*y", general},
		{"x*y >= 0", "x*y", general},
		{"x*y >= z + 1", "x*y", general},
		{"x*y >= exp(z) + 1", "x*y", general},
		{"x^2 <= y^2 + 1", "x^2 <= y^2", general},
		{"x^2 <= y^2 + z^2", "x^2 <= y^2 + z^2", general},
	})
}

func TestAnEquivalentSpellingIsOffered(t *testing.T) {
	checkRefusals(t, []refusal{
		{"sqrt(x^2 + 4(y - 1)^2 + 9) <= t", "x^2 + 4(y - 1)^2", "write norm(x, 2*y - 2, 3)"},
		{"sqrt(x^2 + y) <= t", "x^2", "the rules know"},
		{"sqrt(x^2 - 1) <= t", "x^2", "the rules know"},
		{"(x^2 + 1)^0.3 <= t", "x^2", "the rules know"},
		{"sqrt(exp(4x + 2)) <= t", "exp(4x + 2)", "write it as a multiple of exp(2*x + 1)"},
		{"sqrt(exp(x^2)) <= t", "exp(x^2)", "the rules know"},
		{"sqrt(exp(x) + 1) <= t", "exp(x)", "the rules know"},
		{"sqrt(exp(x) + y) <= t", "exp(x)", "the rules know"},
		{"log(x*y) >= t", "log(x*y)", "is a product; for positive factors, write log(x) + log(y)"},
		{"log(3x^2/y) >= t", "log(3x^2/y)", "write log(3) + 2*log(x) - log(y)"},
		{"log(1/x/y^3) >= t", "log(1/x/y^3)", "write - log(x) - 3*log(y)"},
		// Neither of these is x: the first is |x|, and the second has only x ≥ 0 as its domain.
		{"(x^2)^0.5 <= t", "(x^2)", "write norm(x)"},
		{"(x^0.5)^2 <= t", "(x^0.5)", "the argument must be convex"},
	})
}

func TestProductsThatAreNoAtomSayWhichAre(t *testing.T) {
	const known = "is not convex or concave by the rules; the products known are"
	const denominator = "is neither convex nor concave; in a constraint, multiply through by the denominator"
	const root = "by the rules; for positive factors, a root whose powers add up to at most 1"
	var refusals []refusal
	for product, says := range map[string]string{
		"exp(x)*exp(y)":         "by the rules; add the exponents",
		"exp(x)^0.5*exp(y)^0.5": "add the exponents",
		"x/y":                   denominator,
		"(x^2 + y)/z":           denominator,
		"(x^2 - y^2)/z":         denominator,
		"x*y*z":                 root,
		"x^0.5*y^0.6":           root,
		"x*abs(y)":              root,
		"x*log(y)":              root,
		"x*log(-x)":             root,
		"x*log(x*y)":            root,
		"x*log(x*y/z)":          root,
		"x*log(x + 1)":          root,
		"x^3/y":                 known,
		"x*y/z":                 known,
		"x^y":                   "either the exponent must be a number, or the base a positive one",
		"(-2)^y":                "either the exponent must be a number",
		"x^3":                   "is convex only where its base is positive; bound the base",
		"x^1e7":                 "is too extreme for float64",
		"x^1e-7":                "is too extreme for float64",
		"x^1e-7*y^0.5":          "are too unequal for float64",
		"x^0.5*y^1e-7":          "are too unequal for float64",
		"geomean(x)":            "needs two arguments or more",
		"sin(x)":                "sin(x) is neither convex nor concave; only newton takes it",
	} {
		refusals = append(refusals, refusal{product + " <= t", product, says})
	}
	checkRefusals(t, refusals)
}

func TestMatricesMustBeAffineSquareAndSymmetric(t *testing.T) {
	const ratio = "lambda_ratio([[x, 0], [0, 1]], [[y, 0], [0, 1]])"
	checkRefusals(t, []refusal{
		{"[[1 + exp(x), 0], [0, 1]] >= 0", "exp(x)", "must be affine, and exp(x) is not; give it a variable"},
		{"[[1, 0], [0, 2 + x*y]] >= 0", "x*y", "must be affine, and x*y is not"},
		{"[[1, 0, x], [0, 1, 0]] >= 0", "[[1, 0, x], [0, 1, 0]] >= 0", "needs a square matrix"},
		{
			"lambda_min([[1, 0, 0], [0, 1, x], [0, 2x, 1]]) >= 0", "[[1, 0, 0], [0, 1, x], [0, 2x, 1]]",
			"not symmetric: entries (2, 3) and (3, 2) differ",
		},
		{"lambda_min([[1, x], [y, 1]]) >= 0", "[[1, x], [y, 1]]", "not symmetric"},
		{"lambda_min([[1, x], [x + 1, 1]]) >= 0", "[[1, x], [x + 1, 1]]", "not symmetric"},
		{"logdet(x*eye(31)) >= 0", "logdet(x*eye(31))", "up to order 30"},
		{ratio + " <= 1", ratio, "is neither convex nor concave; it can only be minimized"},
	})
	// Entries that differ only by rounding are equal.
	compiled(t, "[[1, 3e5*(0.1x + 0.2x)], [9e4x, 1]] >= 0")
}
