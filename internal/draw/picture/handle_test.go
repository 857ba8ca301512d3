package picture

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// expectNumbers compares by the printed form, in which 0 and −0 differ.
func expectNumbers(t *testing.T, got []float64, want string) {
	t.Helper()
	expectText(t, fmt.Sprint(got), want)
}

func TestAPlacedStartHasTheDigitsThatThePictureResolves(t *testing.T) {
	run := inBox(t).Run
	expectNumbers(t, NewSheet(run).Placed(run.Problem(), point{X: 1.23456, Y: -1e-7}), "[1.235 0]")
	expectNumbers(t, run.Problem().Start, "[2 2.5]")
}

func TestAPlacedStartKeepsTheOtherVariablesAndTheEqualities(t *testing.T) {
	free := staged(t, "minimize x + y + z", []float64{1, 2, 3})
	expectNumbers(t, NewSheet(free).Placed(free.Problem(), point{X: 5, Y: 6}), "[5 6 3]")

	tied := staged(t, "minimize x\nx + y = 2", []float64{1, 1})
	x := NewSheet(tied).Placed(tied.Problem(), point{X: 3, Y: 1})
	shapes{{Points: points(x...)}}.pass(t, 2, 0)
}

func TestANudgeIsASixtiethOfThePictureOrLessNearTheBoundary(t *testing.T) {
	// The diagonal is 2.32√5, so a nudge is 0.08646. It is halved at most three times.
	sheet := NewSheet(inBox(t).Run)
	for start, want := range map[float64]string{
		2: "[2.086 3]", 4.95: "[4.993 3]", 4.985: "[4.996 3]", 4.999: "[5.01 3]",
	} {
		problem := *sheet.Run.Problem()
		problem.Start = []float64{start, 3}
		expectNumbers(t, sheet.Nudged(&problem, point{X: 1}), want)
	}
}

func TestInOneVariableUpIsAlsoRight(t *testing.T) {
	run := solved(t, interval)
	right := NewSheet(run).Nudged(run.Problem(), point{X: 1})
	up := NewSheet(run).Nudged(run.Problem(), point{Y: 1})
	if right[0] <= 2 || up[0] != right[0] {
		t.Errorf("from 2, right goes to %v and up to %v", right, up)
	}
}

func TestTheObjectiveTurnsAndKeepsItsLength(t *testing.T) {
	for objective, want := range map[string][2]string{
		"maximize 3x + 4y":      {"[0 -5]", "[0 5]"},
		"minimize 3x + 4y":      {"[0 5]", "[0 5]"},
		"maximize 5x + 0y + 2z": {"[0 -5 2]", "[3.536 3.536 2]"},
	} {
		run := staged(t, objective)
		down, err := NewSheet(run).Facing(run.Problem(), point{Y: -2})
		if err != nil {
			t.Fatal(err)
		}
		expectNumbers(t, down, want[0])
		// (3, 4) is nearest to 45°, and so turns to 90°.
		turned, err := NewSheet(run).Turned(run.Problem(), math.Pi/4)
		if err != nil {
			t.Fatal(err)
		}
		expectNumbers(t, turned, want[1])
	}
}

func TestAnObjectiveOfZeroGetsLengthOne(t *testing.T) {
	run := staged(t, "minimize 0\nx + y <= 1")
	costs, _ := NewSheet(run).Facing(run.Problem(), point{X: 3, Y: 4})
	expectNumbers(t, costs, "[-0.6 -0.8]")
}

func TestWhatCannotBeTurnedIsRefused(t *testing.T) {
	for _, text := range []string{"minimize x^2 + y", "minimize x", game} {
		run := staged(t, text)
		_, turning := NewSheet(run).Turned(run.Problem(), 1)
		_, facing := NewSheet(run).Facing(run.Problem(), point{X: 1})
		if turning == nil || facing == nil || !strings.Contains(facing.Error(), "only a linear objective") {
			t.Errorf("%q: %v, %v", text, turning, facing)
		}
	}
	run := staged(t, box)
	_, err := NewSheet(run).Facing(run.Problem(), point{})
	if err == nil || !strings.Contains(err.Error(), "drag away") {
		t.Errorf("without a direction: %v", err)
	}
}
