package barriers

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

type sum []Barrier

// Sum returns ΣFᵢ, a barrier with ϑ = Σϑᵢ for the intersection of the sets,
// provided that has an interior point (Prop. 5.1.3).
func Sum(first Barrier, rest ...Barrier) Barrier {
	for _, term := range rest {
		if term.Dim() != first.Dim() {
			panic(mat.ErrShape)
		}
	}
	return slices.Concat(sum{first}, rest)
}

func (s sum) Dim() int { return s[0].Dim() }

func (s sum) Theta() float64 { return s.total(Barrier.Theta) }

func (s sum) total(of func(Barrier) float64) float64 {
	total := 0.0
	for _, term := range s {
		total += of(term)
	}
	return total
}

func (s sum) Value(x []float64) float64 {
	return s.total(func(term Barrier) float64 { return term.Value(x) })
}

func (s sum) Gradient(x []float64) []float64 {
	g := make([]float64, len(x))
	for _, term := range s {
		floats.Add(g, term.Gradient(x))
	}
	return g
}

func (s sum) Root(x []float64, directions *mat.Dense) *mat.Dense {
	roots := make([]*mat.Dense, len(s))
	for i, term := range s {
		roots[i] = term.Root(x, directions)
	}
	return linalg.Stack(roots...)
}

func (s sum) Third(x, h []float64) float64 {
	return s.total(func(term Barrier) float64 { return term.Third(x, h) })
}

func (s sum) near(x []float64) Barrier {
	terms := make(sum, len(s))
	for i, term := range s {
		terms[i] = Near(term, x)
	}
	return terms
}
