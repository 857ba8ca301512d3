package message_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/message"
)

func TestNumbersGetTheDigitsThatTheyNeed(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{message.With("%s of %s", 1.0/3, 2), "0.3333 of 2"},
		{message.AtMost("λ", 1.0/3, 0.5), "λ = 0.3333 ≤ 0.5"},
		{message.AtMost("λ", 0.123451, 0.123459), "λ = 0.12345 ≤ 0.12346"},
		{message.AtMost("κ", 1.000123456, 2), "κ = 1.0001235 ≤ 2"},
		{message.AtMost("κ", 1.123456, 2), "κ = 1.123 ≤ 2"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestACaveatStandsAloneAfterAnEmptyMessage(t *testing.T) {
	if alone, both := message.Joined("", "b"), message.Joined("a", "b"); alone != "b" || both != "a; b" {
		t.Errorf("got %q and %q", alone, both)
	}
}

// says is a text with a part that it must hold.
type says struct{ text, part string }

func check(t *testing.T, cases ...says) {
	t.Helper()
	for _, c := range cases {
		if !strings.Contains(c.text, c.part) {
			t.Errorf("%q lacks %q", c.text, c.part)
		}
	}
}

func TestListsNameAtMostSixThingsThatHaveAWeight(t *testing.T) {
	names := strings.Fields("a b c d e f g h")
	check(t,
		says{message.Infeasible(names, []float64{1, 0, -2}), "satisfies a and c;"},
		says{message.Infeasible(names, []float64{0, 0}), "satisfies the domains of the functions;"},
		says{message.Infeasible(names, []float64{1, 1, 1, 1, 1, 0, 1}), "satisfies a, b, c, d, e and g;"},
		says{message.Infeasible(names, []float64{1, 1, 1, 1, 1, 1, 1}), "satisfies a, b, c, d, e and 2 others;"},
		says{message.Unbounded(names, []float64{0, 1}, true), "along a ray that moves b;"},
		says{message.Unbounded(names, []float64{1, 1}, false), "along a curve that moves a and b;"},
	)
}

func TestAnUnknownNameGetsASuggestionOrTheList(t *testing.T) {
	known := []string{"kappa", "lambda"}
	check(t,
		says{message.NoSuchMethod("lamda", known).Error(), `no method "lamda"; did you mean "lambda"?`},
		says{message.NoSuchMethod("zzz", known).Error(), "the methods are kappa and lambda"},
		says{message.NoSuchParameter("m", "kapa", known).Error(), `m has no parameter "kapa"; did you mean "kappa"?`},
		says{message.NoSuchParameter("m", "zzz", known).Error(), "it has kappa and lambda"},
		says{message.NoSuchParameter("m", "zzz", nil).Error(), "it has none"},
		says{message.NoSuchChoice("rule", "zzz", known).Error(), `rule cannot be "zzz"; it is kappa or lambda`},
	)
}

func TestAnEndingSaysWhichCaseItIs(t *testing.T) {
	check(t,
		says{message.NewtonLeft(0.5), "local length 0.5 < 1"},
		says{message.NewtonLeft(1), "λ = 1, beyond the Dikin ellipsoid"},
		says{message.Centred(0, false), "centre of the feasible set, not the optimum"},
		says{message.Centred(0, true), "centre of the part of the set inside the added ball, not"},
		says{message.Centred(2, false), "path for t = 2, not the optimum"},
		says{message.Centred(2, true), "path for t = 2 inside the added ball, not"},
		says{message.Root(2, false), "path for t = 2, not the solution"},
		says{message.Root(2, true), "path for t = 2 inside the added ball, not"},
	)
}

func TestDetailsAreCutToSize(t *testing.T) {
	check(t,
		says{message.NotConvex("m", errors.New("first\nsecond")), "m needs a convex objective (first)"},
		says{message.TooLarge("m", 2000, "variable"), "up to 2,000 variables"},
		says{message.NotMonotone([]float64{1.0 / 3, 2}, []float64{4}, 0), "a = (0.333333, 2) and b = (4);"},
	)
}
