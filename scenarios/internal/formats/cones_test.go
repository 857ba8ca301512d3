package formats_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/formats"
)

func read(t *testing.T, format formats.Format, text string) formats.File {
	t.Helper()
	file, err := formats.Read(format, expr.Source{File: "file", Text: text}, false)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-12*(1+math.Abs(want)) }

func valuesAt(rows []algorithms.Affine, x []float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.At(x)
	}
	return values
}

// curvedReading is a text whose first constraint is curved, with its slack at some points.
type curvedReading struct {
	name   string
	format formats.Format
	text   string
	slacks []slackAt
	// loosenings are those of the cone's rows.
	loosenings []float64
}

type slackAt struct {
	point []float64
	slack float64
}

func at(slack float64, point ...float64) slackAt { return slackAt{point, slack} }

func curvedReadings() []curvedReading {
	inCone := func(cone string) string {
		return cbf("OBJSENSE/MIN/POWCONES/2 4/2/1/1/2/1/3/POW*CONES/1 2/2/1/3/VAR/3 1/" + cone + " 3")
	}
	quadraticRow := func(kind, side, section string) string {
		return "ROWS\n N c\n " + kind + " q\nCOLUMNS\n x q 1\n y c 1\nRHS\n b q " + side + "\n" + section + "ENDATA"
	}
	row := func(text string) string { return "min 0 x + 0 y + 0 z\nst\n" + text + "\nend" }
	const root2 = math.Sqrt2
	// The least eigenvalue of [a b; b a] is a − |b|.
	return []curvedReading{
		{"Q", formats.CBF, inCone("Q"), []slackAt{at(2, 7, 3, -4), at(-1, 4, 3, 4)}, []float64{1, 0, 0}},
		{
			// The slack is that of the round cone on ((x + y)/√2, (x − y)/√2, z).
			"QR", formats.CBF, inCone("QR"),
			[]slackAt{at(4*root2-3, 4, 4, 3), at(root2, 7, 1, 0), at(-4*root2-3, -4, -4, 3), at(2*root2-3, 3, 1, math.Sqrt(7))},
			[]float64{root2, 1 / root2, 0},
		},
		{
			"EXP", formats.CBF, inCone("EXP"),
			[]slackAt{at(20-2*math.Exp(2), 20, 2, 4), at(-1, 1, 2, 0), at(-2, 9, -2, 0)}, []float64{0, 0, 1},
		},
		{
			// The dual cone is x ≥ −z·exp(y/z − 1) with z ≤ 0.
			"EXP*", formats.CBF, inCone("EXP*"),
			[]slackAt{at(5-2*math.Exp(-3), 5, 4, -2), at(-1, 1, -2, -2)}, []float64{0, 0, 1},
		},
		{"the first POW", formats.CBF, inCone("@0:POW"), []slackAt{at(3, 1, 16, -1)}, []float64{1, 1, 0}},
		{"the second POW", formats.CBF, inCone("@1:POW"), []slackAt{at(7, 1, 16, -1), at(-1, 16, 1, 3)}, []float64{1, 1, 0}},
		{"POW*", formats.CBF, inCone("@0:POW*"), []slackAt{at(7, 0.25, 12, 1), at(-1, 4, 0.75, 3)}, []float64{1, 1, 0}},
		{
			// The rows are 2x + 1, 3 and y, after a linear cone that has no limits.
			"a cone of rows", formats.CBF,
			cbf("OBJSENSE/MIN/VAR/2 1/F 2/CON/4 2/F 1/Q 3/ACOORD/3/0 0 9/1 0 2/3 1 1/BCOORD/2/1 1/2 3"),
			[]slackAt{at(2, 3, 4), at(-2, 0, 0)}, []float64{1, 0, 0},
		},
		{
			"PSDVAR", formats.CBF, cbf("OBJSENSE/MIN/VAR/1 1/F 1/PSDVAR/1/2"),
			[]slackAt{at(2, 9, 5, -3, 5), at(-1, 9, 2, 3, 2)}, []float64{1, 0, 1},
		},
		{
			// The matrix is [2x + 1, y − 1; y − 1, 2x + 1].
			"PSDCON", formats.CBF,
			cbf("OBJSENSE/MIN/VAR/2 1/F 2/PSDCON/1/2", "HCOORD/3/0 0 0 0 2/0 0 1 1 2/0 1 0 1 1",
				"DCOORD/3/0 0 0 1/0 1 1 1/0 1 0 -1"),
			[]slackAt{at(2, 2, 4), at(-3, 0, -3)}, []float64{1, 0, 1},
		},
		{
			// The same matrix, whose constant SDPA subtracts.
			"SDPA", formats.SDPA,
			"2\n1\n2\n0 0\n1 1 1 1 2\n1 1 2 2 2\n2 1 1 2 1\n0 1 1 1 -1\n0 1 2 2 -1\n0 1 1 2 1",
			[]slackAt{at(2, 2, 4), at(-3, 0, -3)}, []float64{1, 0, 1},
		},
		{
			// The row is x + 2x² + 2xy + 4y² ≤ 25.
			"QCMATRIX", formats.MPS, quadraticRow("L", "25", "QCMATRIX q\n x x 2\n x y 1\n y x 1\n y y 4\n"),
			[]slackAt{at(2, 1, 2), at(-6, 3, 1)}, []float64{0.2, 0, 0, 0},
		},
		{
			// The row is x − 2x² − 4y² ≥ −4.
			"QCMATRIX on a G row", formats.MPS, quadraticRow("G", "-4", "QCMATRIX q\n x x -2\n y y -4\n"),
			[]slackAt{at(2, 1, 0.5), at(-6, 2, 1)}, []float64{0.5, 0, 0, 0},
		},
		{
			// The row is x + x² + xy + 2y² ≤ 1.
			"QSECTION", formats.MPS, quadraticRow("L", "1", "QSECTION q\n x x 2\n x y 1\n y y 4\n"),
			[]slackAt{at(-11, 1, 2), at(1, -1, 0)}, []float64{1, 0, 0, 0},
		},
		{
			"LP, with squares beside a cross product", formats.LP, row("[ x^2 - 2 x * y + 2 y^2 + 9 z^2 ] <= 16"),
			[]slackAt{at(2, 3, 1, 1), at(-1, 1, -2, 2.0/3)}, []float64{0.25, 0, 0, 0, 0},
		},
		{"LP, halved", formats.LP, row("[ 4 x^2 ] / 2 - y <= 0"), []slackAt{at(1, 2, 9, 0)}, []float64{1, 0, 0}},
		{
			"LP, a cone", formats.LP, row("[ 9 x^2 - 4 z^2 ] <= -16"),
			[]slackAt{at(3, 1, 0, 4), at(-3, 1, 0, 1)}, []float64{1, 0, 0},
		},
		{
			// As 2·(2y)·(2z) ≥ (3x)², this has the slack of QR on (2y, 2z, 3x).
			"LP, a rotated cone", formats.LP, row("[ 9 x^2 - 8 y * z ] <= 0"),
			[]slackAt{at(4*root2-3, 1, 2, 2), at(2*root2-3, 1, 1, 1)}, []float64{root2, 1 / root2, 0},
		},
	}
}

func TestCurvedConstraintsHaveTheirSlacksAndTheirSets(t *testing.T) {
	for _, r := range curvedReadings() {
		t.Run(r.name, func(t *testing.T) {
			constraint := read(t, r.format, r.text).Problem.Constraints[0]
			block := constraint.Blocks[0]
			for _, want := range r.slacks {
				if got := constraint.Slack(want.point); !near(got, want.slack) {
					t.Errorf("the slack at %v is %v, want %v", want.point, got, want.slack)
				}
				isInside := want.slack > 0
				if barriers.Inside(block.Cone, valuesAt(block.ConeRows, want.point)) != isInside {
					t.Errorf("the cone is wrong about %v", want.point)
				}
				if block.Barrier != nil && barriers.Inside(block.Barrier, valuesAt(block.BarrierRows, want.point)) != isInside {
					t.Errorf("the barrier is wrong about %v", want.point)
				}
			}
			loosens := func(row algorithms.Affine, want float64) bool { return near(row.Loosening, want) }
			if !slices.EqualFunc(block.ConeRows, r.loosenings, loosens) {
				t.Errorf("the rows are %v, want the loosenings %v", block.ConeRows, r.loosenings)
			}
		})
	}
}

// The cone's rows are (room/s, s, roots) for some s, so that their first two multiply to the room.
func TestAParaboloidAsAConeHasTheSameRoom(t *testing.T) {
	block := read(t, formats.LP, "min x\nst\n 3 x + [ y^2 ] <= 49\nend").Problem.Constraints[0].Blocks[0]
	if rows := valuesAt(block.ConeRows, []float64{7, 2}); !slices.EqualFunc(rows, []float64{4, 7, 2}, near) {
		t.Errorf("the rows are %v", rows)
	}
}
