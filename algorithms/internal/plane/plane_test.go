package plane_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

func equalities(rows ...model.Affine) *model.Problem {
	p := numtest.Problem([]float64{0, 0})
	for _, row := range rows {
		numtest.WithEquality(p, row)
	}
	return p
}

func TestProjectFindsTheNearestSolution(t *testing.T) {
	line := numtest.Row(3, 4, -25)
	for name, c := range map[string]struct {
		flat    *plane.Plane
		want    []float64
		isPoint bool
	}{
		"no equalities": {plane.New(equalities()), []float64{4, -3}, false},
		"ignored":       {plane.Whole(equalities(line)), []float64{4, -3}, false},
		"a line":        {plane.New(equalities(line)), []float64{7, 1}, false},
		"a line twice":  {plane.New(equalities(line, line.Times(0.1))), []float64{7, 1}, false},
		"a point":       {plane.New(equalities(line, numtest.Row(1, 0, 1))), []float64{-1, 7}, true},
	} {
		x, solved := c.flat.Project([]float64{4, -3})
		numtest.Vector(t, name, x, c.want...)
		if !solved || c.flat.IsPoint() != c.isPoint {
			t.Errorf("%s: solved = %v, IsPoint = %v", name, solved, c.flat.IsPoint())
		}
	}
}

func TestParallelLinesHaveNoSolution(t *testing.T) {
	flat := plane.New(equalities(numtest.Row(1, 1, -1), numtest.Row(1, 1, -1-1e-8)))
	if x, solved := flat.Project([]float64{0, 0}); solved {
		t.Errorf("%v passes for a solution", x)
	}
}

func TestTheNoiseOfARowCountsItsTermsAndTheLargestCoordinate(t *testing.T) {
	noise := plane.New(equalities()).NoiseOf(numtest.Row(2, 0, -4), []float64{3, 500})
	numtest.Near(t, "in 1e-11", noise/1e-11, (6+4)+2*500/100)
}

func TestCoordinatesStayOnThePlaneAndHaveUnitLength(t *testing.T) {
	for name, flat := range map[string]*plane.Plane{
		"plain":  plane.New(equalities(numtest.Row(3, 4, -25))),
		"scaled": plane.Scaled(equalities(numtest.Row(3e-6, 4e3, -25))),
	} {
		x, _ := flat.Project([]float64{0, 0})
		// Asking twice shows that the first answer has not scaled the plane's own basis.
		flat.CoordinatesAt(x)
		c := flat.CoordinatesAt(x)
		numtest.Near(t, name+" residual", flat.Problem.Equalities[0].Row.At(c.Full([]float64{7})), 0)
		numtest.Near(t, name+" length", linalg.Norm(c.InUnits(c.UserDirection([]float64{1}))), 1)
	}
}

func TestTheOriginMovesOnlyToAFarPoint(t *testing.T) {
	flat := plane.New(numtest.Cube(1, 1))
	near, far, u := []float64{1000, 0}, []float64{1001, 0}, []float64{1, 2}
	numtest.Vector(t, "near", flat.SuitedTo(near).CoordinatesAt(near).Full(u), 1, 2)
	numtest.Vector(t, "far", flat.SuitedTo(far).CoordinatesAt(far).Full(u), 1002, 2)
	if flat.Units != nil {
		t.Error("the plane itself got units")
	}
}

func TestMultipliersOfEqualitiesCancelTheGradient(t *testing.T) {
	p := numtest.Problem([]float64{0, 0}, numtest.Row(1, 0, 0))
	numtest.WithEquality(p, numtest.Row(1e6, 1, -1))
	numtest.WithEquality(p, numtest.Row(0, 2, -1))
	for name, flat := range map[string]*plane.Plane{"plain": plane.New(p), "scaled": plane.Scaled(p)} {
		multipliers := []float64{9, 0, 0}
		flat.FillMultipliers(multipliers, []float64{3e6, -5})
		numtest.Vector(t, name, multipliers, 9, -3, 4)
	}
}

// box has the given half-widths, and no objective.
func box(x, y float64) *model.Problem {
	rows := []model.Affine{numtest.Row(-1, 0, x), numtest.Row(1, 0, x), numtest.Row(0, -1, y), numtest.Row(0, 1, y)}
	return numtest.Problem([]float64{0, 0}, rows...)
}

func TestUnitsAreChosenOnlyForBadlyScaledData(t *testing.T) {
	const huge, tiny = 1 << 20, 1.0 / (1 << 14)
	linked := equalities(numtest.Row(1, 0, -huge), numtest.Row(1, -32, 0))
	for name, c := range map[string]struct {
		p    *model.Problem
		want []float64
	}{
		"ordinary":              {box(500, 0.002), nil},
		"wide and flat":         {box(huge, tiny), []float64{huge, tiny}},
		"rounded to a power":    {box(1.3*huge, 7), []float64{huge, 8}},
		"flat only":             {box(1, tiny), []float64{1, tiny}},
		"a long row":            {numtest.Problem([]float64{0}, numtest.Row(1e6, 1e6)), []float64{1}},
		"linked by an equality": {linked, []float64{huge, huge / 32}},
		"slope x + x − huge":    {numtest.WithSquares(numtest.Problem([]float64{-huge}), 1), []float64{huge}},
		"a vanishing term":      {numtest.Problem([]float64{0, 0}, numtest.Row(64, 1e-15, 64)), nil},
	} {
		numtest.Vector(t, name, plane.Scaled(c.p).Units, c.want...)
	}
}

func TestConesOfBadlyScaledDataGetRowsOfLikeSize(t *testing.T) {
	p := numtest.Problem([]float64{0, 0}, numtest.Row(4096, 0, 4096), numtest.Row(0, 0.25, 1), numtest.Row(0, 0, 5))
	numtest.WithCone(p, barriers.SecondOrder(3), numtest.Row(0, 0, 24), numtest.Row(8, 0, 0), numtest.Row(0, 2, 2))
	constants := func(flat *plane.Plane, by model.Description) []float64 {
		var found []float64
		for _, piece := range flat.Pieces(by) {
			for _, row := range piece.Rows {
				found = append(found, row.Constant)
			}
		}
		return found
	}
	flat := plane.New(p)
	numtest.Vector(t, "without units", constants(flat, model.Cones), 4096, 1, 5, 24, 0, 2)
	numtest.Vector(t, "cones", constants(flat.Shiftable(), model.Cones), 1, 4, 5, 3, 0, 0.25)
	numtest.Vector(t, "barriers", constants(flat.Shiftable(), model.Barriers), 4096, 1, 5, 24, 0, 2)
}
