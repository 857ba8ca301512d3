package embedding_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/barriers"
)

// squared minimises (x + 2y − 1)² + 3y, given both as a square and multiplied out.
func squared(rows ...model.Affine) *model.Problem {
	p := numtest.WithSquares(numtest.Problem([]float64{-2, -1}, rows...), 1, 4)
	p.Objective.Linear.Constant = 1
	p.Objective.Quadratic = append(p.Objective.Quadratic, model.Product{I: 0, J: 1, Coefficient: 4})
	p.Objective.Squares, p.Objective.Rest = []model.Affine{numtest.Row(1, 2, -1)}, numtest.Row(0, 3, 0)
	return p
}

func TestOptimaAndMultipliersWorkedByHand(t *testing.T) {
	chord := numtest.WithEquality(numtest.Disc(3, 4), numtest.Row(1, 0, -0.6))
	loosened := numtest.Disc(3, 4)
	loosened.Blocks[0].ConeRows[0].Loosening = 2
	for name, c := range map[string]struct {
		p              *model.Problem
		x, multipliers []float64
	}{
		"pentagon":        {numtest.Pentagon(), []float64{2, 2}, []float64{0, 0, 0, 1, 1}},
		"disc":            {loosened, []float64{-0.6, -0.8}, []float64{2 * 5}},
		"chord":           {chord, []float64{0.6, -0.8}, []float64{5, -6}},
		"parabola":        {numtest.WithSquares(numtest.Cube(7), 2), []float64{-1}, []float64{0, 3}},
		"square of a sum": {squared(numtest.Row(0, 1, -2)), []float64{-3, 2}, []float64{3}},
	} {
		e := embedding.New(c.p)
		answer := e.Solve(t.Context())
		numtest.Within(t, name+" optimum", 1e-4, answer.X, c.x...)
		numtest.Within(t, name+" value", 1e-7, []float64{answer.Objective}, c.p.ObjectiveAt(c.x))
		dual := embedding.Dual{Embedding: e, Z: answer.Z}
		numtest.Within(t, name+" multipliers", 1e-4, dual.Multipliers(), c.multipliers...)
	}
}

func TestABaseIsAVariableTiedByAnEquality(t *testing.T) {
	e := embedding.New(squared(numtest.Row(0, 1, -2)))
	full := e.Completed([]float64{4, 5})
	numtest.Vector(t, "completed point", full, 4, 5, 13)
	numtest.Vector(t, "slacks", e.Slacks(full), 0, 3)
}

func TestFeasibilityEndsInTheMiddle(t *testing.T) {
	numtest.Within(t, "point", 1e-6, embedding.New(numtest.Cube(3, 4)).Feasibility(t.Context()).X, 0, 0)
}

func TestWeightsShowAContradiction(t *testing.T) {
	// (2x − 2) + 2·(−x) is negative, and the bound on y plays no part.
	p := numtest.Problem([]float64{0, 0}, numtest.Row(2, 0, -2), numtest.Row(0, 1, 0), numtest.Row(-1, 0, 0))
	e := embedding.New(p)
	numtest.Within(t, "weights", 1e-6, e.Weights(e.Solve(t.Context())), 0.5, 0, 1)
}

func TestAnUnboundedLinearProgramEscapesAlongOneRay(t *testing.T) {
	halfPlane := numtest.Problem([]float64{-1, 0}, numtest.Row(1, 0, 0))
	e := embedding.New(numtest.WithEquality(halfPlane, numtest.Row(4, 1, 0)))
	numtest.Within(t, "escapes", 1e-6, slices.Concat(e.Escapes(e.Solve(t.Context()))...), 0.25, -1)
}

func TestLaterLinksOfAChainCountOnlyIfTheyMustMoveAVariable(t *testing.T) {
	// This maximises w subject to w² ≤ x. First x grows, and then w can.
	root := func() *model.Problem {
		return numtest.WithCone(numtest.Problem([]float64{0, -1}), barriers.Rotated(3),
			numtest.Row(1, 0, 0), numtest.Row(0, 0, 1), numtest.Row(0, 1, 0))
	}
	hidden := root()
	hidden.Variables, hidden.Auxiliaries = hidden.Variables[:1], make([]func([]float64, float64) float64, 1)
	answer := oracle.Answer{X: []float64{1, 0}, Chain: [][]float64{{2, 0}, {1, 4}}}
	numtest.Vector(t, "w is an auxiliary", slices.Concat(embedding.New(hidden).Escapes(answer)...), 1)
	numtest.Vector(t, "w is a variable", slices.Concat(embedding.New(root()).Escapes(answer)...), 1, 0, 0.25, 1)
}

// twoRows has the constraints x ≥ 0 and −1 ≤ x ≤ 1, of which the second has two rows.
func twoRows() *embedding.Embedding {
	upper := numtest.Row(-1, 1)
	upper.Loosening = 2
	return embedding.New(numtest.WithCone(numtest.Problem([]float64{1}, numtest.Row(1, 0)),
		barriers.Orthant(2), numtest.Row(1, 1), upper))
}

func TestErrorsAddUpWhereMovesMayCancel(t *testing.T) {
	spread := &oracle.Spread{XError: []float64{7}, ZError: []float64{1, 2, -3}, ZFree: []float64{0.1, 8, -4.01}}
	got := twoRows().Optimum(oracle.Answer{Z: []float64{1, 2, 3}, Spread: spread})
	numtest.Vector(t, "multipliers", got.Multipliers, 1, 8)
	numtest.Vector(t, "errors of x", got.XErrors, 7)
	numtest.Vector(t, "errors of the multipliers", got.MultiplierErrors, 1, 8)
	if !slices.Equal(got.NotUnique, []bool{true, false}) || got.DualMatrices != nil || got.MatrixErrors != nil {
		t.Errorf("got %+v", got)
	}
}

func TestADualMatrixHasItsMultiplierAsItsTrace(t *testing.T) {
	optimum := func(first, last float64) embedding.Optimum {
		p := numtest.WithCone(numtest.Problem([]float64{1}, numtest.Row(1, 9)), barriers.Semidefinite(2),
			numtest.Row(1, 0), numtest.Row(0, math.Sqrt2), numtest.Row(1, 0))
		p.Blocks[0].ConeRows[0].Loosening, p.Blocks[0].ConeRows[2].Loosening = first, last
		spread := &oracle.Spread{XError: []float64{0}, ZError: []float64{9, 0.1, 0, 0.2}, ZFree: make([]float64, 4)}
		return embedding.New(p).Optimum(oracle.Answer{Z: []float64{0, 1, -math.Sqrt2, 3}, Spread: spread})
	}
	got := optimum(2, 2)
	numtest.Vector(t, "multipliers", got.Multipliers, 0, 8)
	numtest.Vector(t, "matrix", slices.Concat(got.DualMatrices[1]...), 2, -2, -2, 6)
	numtest.Vector(t, "errors", got.MatrixErrors, 0, 0.4)
	if optimum(2, 1).DualMatrices != nil || optimum(0, 0).DualMatrices != nil {
		t.Error("a constraint that is not loosened by the identity has a matrix")
	}
}

func TestAWitnessSolvesOnce(t *testing.T) {
	witness := embedding.NewWitness(t.Context(), numtest.Pentagon())
	first := witness()
	numtest.Vector(t, "optimum", first.X, 2, 2)
	if witness() != first || first.Spread == nil {
		t.Error("the answer is not kept, or has no spread")
	}
}
