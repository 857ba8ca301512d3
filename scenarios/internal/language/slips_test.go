package language_test

import (
	"slices"
	"testing"
)

func TestNamesThatWereLikelyMeantAsOthersAreWarnedOf(t *testing.T) {
	const differ = " are two different variables"
	for objective, want := range map[string][]string{
		"x + y + xz + x2":       nil,
		"x_1 + X1":              {"x_1 and X1" + differ},
		"x + yy + xyy":          {"xyy is one variable; for the product write x*yy"},
		"a + A + b + B + c + C": {"a and A" + differ, "b and B" + differ, "c and C" + differ},
		"a + A + b + B + c + C + d + D + f + F": {
			"a and A" + differ, "b and B" + differ, "c and C" + differ, "and 2 more warnings about names",
		},
	} {
		if got := parse(t, "min "+objective).NameWarnings(); !slices.Equal(got, want) {
			t.Errorf("%s: %q", objective, got)
		}
	}
}
