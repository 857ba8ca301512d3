package barriers

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// Derivation says why a function is a barrier: by which rule, from which others.
type Derivation struct {
	// Rule names a rule or an entry of the catalogue, and Book its place there.
	Rule, Book string
	// Label is what [Labelled] has added.
	Label string
	Theta float64
	// Standing is the weakest of this step and its Parts.
	Standing Standing
	Parts    []Derivation
	// Formula writes the function, given a text for each coordinate.
	Formula func(x []string) string
}

// Standing is how a barrier's constants are known.
type Standing uint8

// The standings, from strongest to weakest.
const (
	Proved   Standing = iota // in the book
	Derived                  // by an argument that is not in the book
	Observed                 // by sampling only
	Claimed                  // by whoever wrote the barrier
)

// String returns a phrase such as "observed, not proved".
func (s Standing) String() string {
	return [...]string{"proved in the book", "not in the book", "observed, not proved", "claimed, not proved"}[s]
}

// explained is a barrier that knows its derivation, apart from its ϑ.
type explained interface{ derivation() Derivation }

// Derive returns the derivation of a barrier. One from another package is a
// leaf whose constants are [Claimed].
func Derive(f Barrier) Derivation {
	d := Derivation{Rule: "a barrier of your own", Standing: Claimed, Formula: func(x []string) string { return "F(" + strings.Join(x, ", ") + ")" }}
	if f, is := f.(explained); is {
		d = f.derivation()
	}
	d.Theta = f.Theta()
	return d
}

// byRule is a step that rests on other barriers.
func byRule(rule, book string, formula func(parts []Derivation, x []string) string, from ...Barrier) Derivation {
	d := Derivation{Rule: rule, Book: book}
	for _, f := range from {
		d.Parts = append(d.Parts, Derive(f))
		d.Standing = max(d.Standing, d.Parts[len(d.Parts)-1].Standing)
	}
	d.Formula = func(x []string) string { return formula(d.Parts, x) }
	return d
}

// entry is one of the catalogue. In its formula $0, $1, … are coordinates, and
// [2 lists those from the third on.
func entry(rule, book string, standing Standing, formula string) Derivation {
	return Derivation{Rule: rule, Book: book, Standing: standing, Formula: func(x []string) string {
		var pairs []string
		for i := range min(len(x), 4) {
			at := strconv.Itoa(i)
			if rest, negative := strings.CutPrefix(x[i], "−"); negative && !strings.Contains(rest, " ") {
				pairs = append(pairs, "− $"+at+")", "+ "+rest+")")
			}
			pairs = append(pairs, "($"+at+")", "("+x[i]+")", "$"+at, words.Bracketed(x[i]), "["+at, strings.Join(x[i:], ", "))
		}
		return strings.NewReplacer(pairs...).Replace(formula)
	}}
}

func added(terms []string) string {
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ −", "− ")
}

func lessSquares(first string, x []string) string {
	for _, text := range x {
		first += " − " + words.Bracketed(text) + "²"
	}
	return first
}

// declared is a barrier with a derivation other than its construction.
type declared struct {
	Barrier
	theta float64
	why   func() Derivation
}

func declare(f Barrier, theta float64, d Derivation) declared {
	return declared{f, theta, func() Derivation { return d }}
}

func (d declared) Theta() float64 { return d.theta }

func (d declared) derivation() Derivation { return d.why() }

func (d declared) near(x []float64) Barrier { return declared{Near(d.Barrier, x), d.theta, d.why} }

// renamed keeps the construction's parts and formula under another rule.
func renamed(f Barrier, rule, book string) Barrier {
	return declared{f, f.Theta(), func() Derivation {
		d := Derive(f)
		d.Rule, d.Book, d.Parts = rule, book, slices.Clone(d.Parts)
		return d
	}}
}

// Labelled returns the same barrier with a label in its derivation.
func Labelled(f Barrier, label string) Barrier {
	return declared{f, f.Theta(), func() Derivation {
		d := Derive(f)
		d.Label = label
		return d
	}}
}
