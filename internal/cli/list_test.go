package cli

import (
	"slices"
	"testing"
)

func TestEachListAsATable(t *testing.T) {
	for kind, want := range map[string][]string{
		"methods": {
			"by damped Newton steps (§2.2)\n", "(outside the book's theory)\n",
			"\nkappa=10 the factor by which t rises each round (above 1)\n", "(none or backtracking)\n",
		},
		"scenarios": {"\npentagon short-step The pentagon\n"},
		"lessons":   {"tour "},
		"theorems":  {"\nprop-3.2.4 "},
		"barriers": {
			"half-planes ϑ = 5 a polygon Prop. 5.1.3, proved in the book\n",
			"\ndisc ϑ = 1 a convex quadratic Prop. 5.4.2,",
			"\nno-half scaling down is not allowed not a barrier\n",
		},
	} {
		dikin(t, "", "list "+kind).endsWith(answered).prints(want...)
	}
}

func TestEachListAsJSON(t *testing.T) {
	type item struct {
		Name, Method, Formula string
		Minutes               int
		Theta                 float64
		Parameters            []struct{ Name, Default string }
	}
	for kind, isThere := range map[string]func(item) bool{
		"methods":   func(i item) bool { return i.Name == "long-step" && i.Parameters[0].Default == "10" },
		"scenarios": func(i item) bool { return i.Name == "pentagon" && i.Method == "short-step" },
		"lessons":   func(i item) bool { return i.Name == "tour" && i.Minutes == 2 },
		"theorems":  func(i item) bool { return i.Name == "prop-3.2.4" },
		"barriers":  func(i item) bool { return i.Name == "disc" && i.Theta == 1 && i.Formula != "" },
	} {
		if items := decoded[[]item](t, dikin(t, "", "list "+kind+" --json").out); !slices.ContainsFunc(items, isThere) {
			t.Errorf("the %s are %+v", kind, items)
		}
	}
}
