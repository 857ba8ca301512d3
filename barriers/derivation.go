package barriers

// The files named derivation hold the wording of this package. The others hold the mathematics,
// and the few errors that it can meet.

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
	d := Derivation{Rule: "a barrier of your own", Standing: Claimed, Formula: applied("F")}
	if known, isExplained := f.(explained); isExplained {
		d = known.derivation()
	}
	d.Theta = f.Theta()
	return d
}

// labelled is a barrier with a label.
type labelled struct {
	Barrier
	label string
}

// Labelled returns the same barrier with a label in its derivation.
func Labelled(f Barrier, label string) Barrier { return labelled{f, label} }

func (l labelled) near(x []float64) Barrier { return Labelled(Near(l.Barrier, x), l.label) }

func (l labelled) derivation() Derivation {
	d := Derive(l.Barrier)
	d.Label = l.label
	return d
}
