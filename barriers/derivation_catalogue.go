package barriers

import (
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// These are the derivations of the barriers that rest on no others.

// entry is one of the catalogue, with its formula as a [template].
func entry(rule, book string, standing Standing, text string) Derivation {
	return Derivation{Rule: rule, Book: book, Standing: standing, Formula: template(text)}
}

func (k Orthant) derivation() Derivation {
	return Derivation{
		Rule:    strings.TrimPrefix(words.Count(int(k), "half-line"), "1 "),
		Book:    "Prop. 5.4.1",
		Formula: func(s []string) string { return "−ln(" + strings.Join(s, ") − ln(") + ")" },
	}
}

func (paraboloid) derivation() Derivation {
	return Derivation{
		Rule:    "convex quadratic",
		Book:    "Prop. 5.4.2",
		Formula: func(x []string) string { return minusLogOfRest(x[0], x[1:]) },
	}
}

func (SecondOrder) derivation() Derivation {
	return Derivation{
		Rule:    "second-order cone",
		Book:    "Prop. 5.4.3",
		Formula: func(s []string) string { return minusLogOfRest(words.Bracketed(s[0])+"²", s[1:]) },
	}
}

func (rotated) derivation() Derivation {
	write := func(s []string) string {
		return minusLogOfRest(words.Bracketed(s[0])+"·"+words.Bracketed(s[1]), s[2:])
	}
	return Derivation{Rule: "rotated second-order cone", Book: "Prop. 5.4.3", Formula: write}
}

func (Semidefinite) derivation() Derivation {
	return entry("semidefinite cone", "Prop. 5.4.5", Proved, "−ln det X, for X packed as ([0)")
}

func (b bent) derivation() Derivation {
	if power, isOfNorm := b.curve.(normRoot); isOfNorm {
		text := "−ln($0) − ln($0^" + words.Number(2/power.p) + " − ‖[1‖²)"
		return entry("power of a norm", "Prop. 5.4.4", Proved, text)
	}
	under := func(what, book, height string) Derivation {
		return entry("under "+what, book, Proved, "−ln($0) − ln("+height+" − $1)")
	}
	switch curve := b.curve.(type) {
	case powerCurve:
		if curve.q < 0 {
			return under("a negative power", "Prop. 5.3.2", "−$0^"+words.Number(curve.q))
		}
		return under("a root", "Prop. 5.3.1", "$0^"+words.Number(curve.q))
	case logCurve:
		return under("the logarithm", "Prop. 5.3.3", "ln($0)")
	default:
		return under("the entropy", "Prop. 5.3.2", "−$0·ln($0)")
	}
}

func (k power) derivation() Derivation {
	a, b := words.Number(k.alpha), words.Number(1-k.alpha)
	mean := "$0^" + a + "·$1^" + b
	if !k.boundsNorm() {
		return entry("geometric mean cone", "from Prop. 5.1.7", Derived, "−ln("+mean+" − $2) − ln($0) − ln($1)")
	}
	return entry("power cone", "later literature", Derived, "−ln(("+mean+")² − ‖[2‖²) − "+b+"·ln($0) − "+a+"·ln($1)")
}

func (k logDet) derivation() Derivation {
	if k.matrices == 1 {
		return entry("exponential cone", "from Prop. 5.1.7", Derived, "−ln($1·ln($2/$1) − $0) − ln($1) − ln($2)")
	}
	const text = "−ln($1·ln det(X/$1) − $0) − ln($1) − ln det X, for X packed as ([2)"
	return entry("ln det cone", "later literature", Derived, text)
}

func (universal) derivation() Derivation {
	return entry("universal barrier", "Theorem 2.5.1", Observed, "ln(area of the polar about ([0))")
}

func (v volumetric) derivation() Derivation {
	return Derivation{
		Rule:     "volumetric barrier",
		Book:     "Theorem 5.5.1",
		Standing: Observed,
		Formula:  func(x []string) string { return "ln det of the Hessian of [" + Derive(v.phi).Formula(x) + "]" },
	}
}
