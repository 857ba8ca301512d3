package embedding

import (
	"slices"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Weights returns, for an infeasible answer, the weights with which the user's
// constraints contradict each other. The largest is 1.
func (e *Embedding) Weights(answer oracle.Answer) []float64 {
	return normalised(e.Multipliers(answer.Z))
}

// Escapes returns, for an unbounded answer, the directions in which the user's variables
// run off. There is just one, a ray, if the rest of the answer's chain needs to move only
// what stands for a logarithm or a root.
func (e *Embedding) Escapes(answer oracle.Answer) [][]float64 {
	n, chain := len(e.Source.Variables), answer.Chain
	if simpler := firstMovesAlone(chain, n); verify.New(&e.Problem).Unbounded(answer.X, simpler) {
		chain = simpler
	}
	var escapes [][]float64
	for _, link := range chain {
		if linalg.MaxAbs(link[:n]) > 0 {
			escapes = append(escapes, normalised(link[:n]))
		}
	}
	return escapes
}

// firstMovesAlone returns the chain with the first n coordinates held after its first link.
func firstMovesAlone(chain [][]float64, n int) [][]float64 {
	held := slices.Clone(chain)
	for link := 1; link < len(held); link++ {
		held[link] = slices.Clone(held[link])
		clear(held[link][:n])
	}
	return held
}

// normalised scales v to a largest entry of 1.
func normalised(v []float64) []float64 {
	size := linalg.MaxAbs(v)
	scaled := make([]float64, len(v))
	for i, entry := range v {
		if entry != 0 {
			scaled[i] = entry / size
		}
	}
	return scaled
}
