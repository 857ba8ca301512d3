package model_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/barriers"
)

func TestHalfSpacesComeFirstInTheOrderOfTheirConstraints(t *testing.T) {
	row := func(mark float64) model.Affine { return numtest.Row(1, mark) }
	p := &model.Problem{
		Inequalities: []model.Inequality{{Row: row(10), Owner: 0}, {Row: row(13), Owner: 3}},
		Blocks: []model.Block{
			{Cone: barriers.SecondOrder(2), ConeRows: []model.Affine{row(1), row(2)}, Owner: 1},
			{Cone: barriers.Orthant(2), ConeRows: []model.Affine{row(11), row(12)}, Owner: 2},
			{Cone: barriers.Orthant(1), ConeRows: []model.Affine{row(14)}, Owner: model.NoOwner},
		},
	}
	pieces := p.Pieces(model.Cones)
	if len(pieces) != 2 || pieces[0].Barrier != barriers.Orthant(5) || pieces[1].IsOrthant() {
		t.Fatalf("got %+v, want an orthant of 5 and a curved cone", pieces)
	}
	var marks, loosenings []float64
	for _, r := range pieces[0].Rows {
		marks, loosenings = append(marks, r.Constant), append(loosenings, r.Loosening)
	}
	numtest.Vector(t, "rows", marks, 10, 11, 12, 13, 14)
	numtest.Vector(t, "loosenings", loosenings, 1, 0, 0, 1, 0)
	owners := slices.Concat(pieces[0].Owners, pieces[1].Owners)
	if !slices.Equal(owners, []int{0, 2, 2, 3, model.NoOwner, 1, 1}) {
		t.Errorf("the owners are %v", owners)
	}
}

func TestABlockGivesItsOwnBarrierUnlessConesAreWanted(t *testing.T) {
	p := numtest.Disc(1, 1)
	rows := func(by model.Description) int { return len(p.Pieces(by)[0].Rows) }
	if rows(model.Barriers) != 3 {
		t.Error("a block without a barrier does not give its cone")
	}
	p.Blocks[0].Barrier, p.Blocks[0].BarrierRows = barriers.Ball(2), p.Blocks[0].ConeRows[1:]
	if rows(model.Barriers) != 2 || rows(model.Cones) != 3 {
		t.Errorf("got %d rows by barriers and %d by cones", rows(model.Barriers), rows(model.Cones))
	}
}

func TestKindsOfProblem(t *testing.T) {
	for name, c := range map[string]struct {
		p                 *model.Problem
		conic, polyhedral bool
		linear            bool
	}{
		"linear":        {numtest.Pentagon(), true, true, true},
		"linear block":  {numtest.WithCone(numtest.Cube(1), barriers.Orthant(1), numtest.Row(1, 2)), true, true, true},
		"quadratic":     {numtest.WithSquares(numtest.Cube(1), 1), true, true, false},
		"disc":          {numtest.Disc(1, 1), true, false, false},
		"barrier alone": {&model.Problem{Blocks: []model.Block{{Barrier: barriers.Ball(1)}}}, false, false, false},
	} {
		if c.p.IsConic() != c.conic || c.p.IsPolyhedral() != c.polyhedral || c.p.IsLinearProgram() != c.linear {
			t.Errorf("%s: got %v, %v, %v", name, c.p.IsConic(), c.p.IsPolyhedral(), c.p.IsLinearProgram())
		}
	}
}

// absolute is |x| ≤ 1, written as −a ≤ x ≤ a ≤ 1 with an auxiliary a.
func absolute() *model.Problem {
	p := numtest.Problem([]float64{1}, numtest.Row(-1, 0))
	p.Auxiliaries = append(p.Auxiliaries, func(x []float64, margin float64) float64 { return math.Abs(x[0]) + margin })
	return numtest.WithCone(p, barriers.Orthant(3), numtest.Row(0, -1, 1), numtest.Row(1, 1, 0), numtest.Row(-1, 1, 0))
}

func TestLiftingHalvesTheMarginUntilThePointFits(t *testing.T) {
	p := absolute()
	full, fits := p.Lifted([]float64{-0.8})
	numtest.Vector(t, "lifted point", full, -0.8, 0.925)
	if !fits || p.Dim() != 2 {
		t.Errorf("fits = %v in %d coordinates", fits, p.Dim())
	}
	if _, fits := p.Lifted([]float64{-1}); fits {
		t.Error("a point of the boundary was lifted")
	}
}

func TestALiftedPointFitsBothDescriptionsOfABlock(t *testing.T) {
	p := absolute()
	p.Blocks[0].Barrier, p.Blocks[0].BarrierRows = barriers.Ball(1), []model.Affine{numtest.Row(1, 0, 0)}
	full, _ := p.Lifted([]float64{-0.8})
	numtest.Vector(t, "with a cone", full, -0.8, 0.925)
	// Plain inequalities are not the lifting's concern, and this point violates x ≤ 0.
	p.Blocks[0].Cone = nil
	full, _ = p.Lifted([]float64{0.8})
	numtest.Vector(t, "without one", full, 0.8, 1.3)
}
