package words

import (
	"math"
	"strings"
	"testing"
)

// expect compares each result with the text beside it.
func expect(t *testing.T, cases [][2]string) {
	t.Helper()
	for i, c := range cases {
		if c[0] != c[1] {
			t.Errorf("case %d: got %q, want %q", i+1, c[0], c[1])
		}
	}
}

func TestNumbersHaveTheirDigitsAndAShortExponent(t *testing.T) {
	expect(t, [][2]string{
		{Number(0), "0"},
		{Number(0.05719), "0.05719"},
		{Number(2.0 / 3), "0.6667"},
		{Number(-2.5), "-2.5"},
		{Number(3), "3"},
		{Number(1200), "1200"},
		{Number(12345.6), "12346"},
		{Number(1234567), "1.235e6"},
		{Number(0.001), "0.001"},
		{Number(0.00099), "9.9e-4"},
		{Number(-3e-9), "-3e-9"},
		{Number(math.NaN()), "undefined"},
		{Number(math.Inf(1)), "+∞"},
		{Number(math.Inf(-1)), "-∞"},
		{Digits(12.345, 2), "12"},
		{Digits(12345678.9, 9), "12345678.9"},
	})
}

func TestAPairHasTheDigitsThatTellItApart(t *testing.T) {
	for pair, want := range map[[2]float64]string{
		{1.0 / 3, 2.0 / 3}:       "0.3333 0.6667",
		{1.000001, 1.000002}:     "1.000001 1.000002",
		{1.00000001, 1.00000002}: "1.00000001 1.00000002",
		{1.0 / 3, 1.0/3 + 1e-11}: "0.3333 0.3333",
	} {
		a, b := Pair(pair[0], pair[1])
		expect(t, [][2]string{{a + " " + b, want}})
	}
}

func TestCountsAreGroupedAndAgreeWithTheirNoun(t *testing.T) {
	expect(t, [][2]string{
		{Count(0, "step"), "0 steps"},
		{Count(1, "step"), "1 step"},
		{Count(1200, "step"), "1,200 steps"},
		{Grouped(999), "999"},
		{Grouped(1234567), "1,234,567"},
		{Grouped(-123456), "-123,456"},
	})
}

func TestRoundingGoesUpToOneTwoOrFive(t *testing.T) {
	for v, want := range map[float64]float64{1: 1, 1.1: 2, 30: 50, 51: 100, 0.15: 0.2, 2 + 1e-12: 2} {
		if got := Round(v); got != want {
			t.Errorf("%v: %v, want %v", v, got, want)
		}
	}
}

func TestSubscriptsLowerEveryDigit(t *testing.T) {
	expect(t, [][2]string{{Subscript(0), "₀"}, {Subscript(1209), "₁₂₀₉"}})
}

func TestListsJoinTheirLastItemWithTheConjunction(t *testing.T) {
	expect(t, [][2]string{
		{List(nil, "or"), ""},
		{List([]string{"a"}, "or"), "a"},
		{List([]string{"a", "b"}, "and"), "a and b"},
		{List([]string{"a", "b", "c"}, "or"), "a, b or c"},
	})
}

func TestTheNearestNameIsOneThatASlipCouldHaveMade(t *testing.T) {
	known := []string{"long-step", "short-step", "Newton", "gap", "map", "t", strings.Repeat("z", 101)}
	for typed, want := range map[string]string{
		"netwon":                 "Newton",
		"nuwtan":                 "Newton",
		"nuwtam":                 "",
		"Short":                  "short-step",
		"lon":                    "long-step",
		"lo":                     "",
		"map":                    "map",
		"cap":                    "gap",
		"cup":                    "",
		"x":                      "",
		"simplex":                "",
		strings.Repeat("z", 101): "",
	} {
		expect(t, [][2]string{{Nearest(typed, known), want}})
	}
	expect(t, [][2]string{
		{Suggest("gaps", known, "no idea"), `did you mean "gap"?`},
		{Suggest("simplex", known, "no idea"), "no idea"},
	})
}

func TestEachSlipOfTypingCountsOnce(t *testing.T) {
	for pair, want := range map[[2]string]int{
		{"", "abc"}: 3, {"abc", ""}: 3, {"abc", "abc"}: 0, {"abc", "ac"}: 1, {"ac", "abc"}: 1, {"abc", "axc"}: 1,
		{"abcd", "acbd"}: 1, {"ab", "ba"}: 1, {"ab", "bc"}: 2, {"ab", "ca"}: 2, {"kitten", "sitting"}: 3,
	} {
		if got := distance([]rune(pair[0]), []rune(pair[1])); got != want {
			t.Errorf("%q: %d, want %d", pair, got, want)
		}
	}
}

func TestAnAffineFunctionIsWrittenAsOnABlackboard(t *testing.T) {
	names := []string{"x", "y"}
	expect(t, [][2]string{
		{Affine(names, []float64{2, -3}, 4), "4 + 2x − 3y"},
		{Affine(names, []float64{1, 1}, -4), "x + y − 4"},
		{Affine(names, []float64{-1, 1}, 0), "y − x"},
		{Affine(names, []float64{-1, -0.5}, -1), "−x − 0.5y − 1"},
		{Affine(names, []float64{0, 0}, 1), "1"},
		{Affine(names, []float64{0, 0}, 0), "0"},
		{Affine(names, []float64{1000, 1e-12}, 0), "1000x"},
		{Affine(names, []float64{1e-20, 0}, 0), "1e-20x"},
		{Affine([]string{"a − b"}, []float64{1}, 0), "a − b"},
		{Affine([]string{"a − b"}, []float64{2}, 0), "2(a − b)"},
		{Affine([]string{"a − b"}, []float64{-1}, 1), "1 − (a − b)"},
	})
}

func TestOnlyACompoundFormulaIsBracketed(t *testing.T) {
	expect(t, [][2]string{
		{Bracketed("x1"), "x1"},
		{Bracketed("2.5"), "2.5"},
		{Bracketed("2x"), "(2x)"},
		{Bracketed("x/y"), "(x/y)"},
	})
}

func TestOnlyAFormulaIsMadeCompact(t *testing.T) {
	expect(t, [][2]string{{Compact("x^2 + y <= 4"), "x²+y≤4"}, {Compact("first shift"), "first shift"}})
}

func TestSafeTextCannotSteerATerminalOrASpreadsheet(t *testing.T) {
	expect(t, [][2]string{
		{Safe("a\x1b[2Jb\u202e\tc"), "a[2Jb c"},
		{Safe("a\x1b\nb"), "a\nb"},
		{Safe("a\x7f"), "a"},
		{Safe("λ\u009b ≤ 1"), "λ ≤ 1"},
		{Cell(" =1+1"), "' =1+1"},
		{Cell("\x1b@a"), "'@a"},
		{Cell("a=1"), "a=1"},
	})
}

func TestACapitalLeavesSymbolsAlone(t *testing.T) {
	expect(t, [][2]string{{Capital("the gap"), "The gap"}, {Capital("λ falls"), "λ falls"}, {Capital(""), ""}})
}

func TestSymbolsAreSpelledOutInASCII(t *testing.T) {
	expect(t, [][2]string{
		{ASCII("λ₃ ≤ σλ√ϑ, café"), "lambda3 <= sigma lambda sqrt theta, cafe"},
		{ASCII("λx + λ2"), "lambda x + lambda2"},
		{ASCII("λ\u0304 e\u0301"), "lambdabar e"},
		{ASCII("ℓx"), "lx"},
		{ASCII("∇f"), "grad f"},
		{ASCII("90°C"), "90 degC"},
		{ASCII("λé"), "lambdae"},
		{ASCII("a·b · c ✓"), "a*b | c ok"},
		{ASCII("·"), "."},
		{ASCII("漢"), "?"},
	})
	for r, want := range map[rune]rune{'a': 'a', 0: 0, '≤': '<', '●': '@', '\u0301': ' '} {
		if got := ASCIIRune(r); got != want {
			t.Errorf("%q: %q, want %q", r, got, want)
		}
	}
}
