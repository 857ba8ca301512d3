package embedding

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// Dual is a dual point of an embedding.
type Dual struct {
	Embedding *Embedding
	Z         []float64
}

// Multipliers returns one number for each of the user's constraints.
func (d Dual) Multipliers() []float64 { return d.Embedding.Multipliers(d.Z) }

// Multipliers turns prices of the rows into one number for each of the user's constraints.
func (e *Embedding) Multipliers(z []float64) []float64 {
	multipliers := make([]float64, len(e.Source.Labels))
	for i, owner := range e.owners {
		if owner != model.NoOwner {
			multipliers[owner] += e.weights[i] * z[i]
		}
	}
	return multipliers
}

// multiplierSizes is Multipliers with every term taken as positive.
func (e *Embedding) multiplierSizes(z []float64) []float64 {
	sizes := make([]float64, len(e.Source.Labels))
	for i, owner := range e.owners {
		if owner != model.NoOwner {
			sizes[owner] += math.Abs(e.weights[i] * z[i])
		}
	}
	return sizes
}

// dualMatrices returns the prices of each semidefinite cone that its constraint loosens
// by a multiple of the identity, scaled to have the multiplier as their trace.
func (e *Embedding) dualMatrices(z []float64) [][][]float64 {
	var matrices [][][]float64
	for _, k := range e.Cones {
		owner, weight := e.owners[k.First], e.weights[k.First]
		if k.Kind != shape.Semidefinite || owner == model.NoOwner || weight == 0 {
			continue
		}
		if !slices.Equal(k.Part(e.weights), linalg.Scaled(weight, k.Barrier.Unit())) {
			continue
		}
		if matrices == nil {
			matrices = make([][][]float64, len(e.Source.Labels))
		}
		full := linalg.Unpack(linalg.Scaled(weight, k.Part(z)))
		matrices[owner] = slices.Collect(slices.Chunk(full.RawMatrix().Data, k.Order))
	}
	return matrices
}

// Optimum is the dual side of an optimal answer, and how well both sides are determined.
// Its fields are those of the same names in algorithms.Outcome.
type Optimum struct {
	Multipliers  []float64
	DualMatrices [][][]float64
	// The rest is nil if the answer has no Spread.
	NotUnique                               []bool
	XErrors, MultiplierErrors, MatrixErrors []float64
}

// Optimum puts an optimal answer into the user's terms.
func (e *Embedding) Optimum(answer oracle.Answer) Optimum {
	found := Optimum{Multipliers: e.Multipliers(answer.Z), DualMatrices: e.dualMatrices(answer.Z)}
	spread := answer.Spread
	if spread == nil {
		return found
	}
	found.XErrors = slices.Clone(spread.XError[:len(e.Source.Variables)])
	found.MultiplierErrors = e.multiplierSizes(spread.ZError)
	if found.DualMatrices != nil {
		found.MatrixErrors = make([]float64, len(found.DualMatrices))
		for i, rows := range e.dualMatrices(spread.ZError) {
			found.MatrixErrors[i] = linalg.MaxAbs(slices.Concat(rows...))
		}
	}
	found.NotUnique = e.movedBy(spread.ZFree)
	return found
}

// movedBy marks the multipliers that change along a direction of the prices.
func (e *Embedding) movedBy(direction []float64) []bool {
	// The prices of one constraint's rows may trade places and leave its multiplier
	// alone. It counts as moving if this share of their moves does not cancel.
	const uncancelled = 1e-2
	sizes := e.multiplierSizes(direction)
	moved := make([]bool, len(sizes))
	for i, move := range e.Multipliers(direction) {
		moved[i] = math.Abs(move) > uncancelled*sizes[i]
	}
	return moved
}
