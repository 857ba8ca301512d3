package listing_test

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/listing"
)

// shownBy lists what a line's picture has.
func shownBy(l listing.Line) string {
	var shown []string
	for _, mark := range l.Scene.Marks {
		shown = append(shown, mark.Label)
	}
	for _, e := range l.Scene.Ellipsoids {
		shown = append(shown, e.Label)
	}
	if l.Scene.Direction != nil {
		shown = append(shown, "arrow")
	}
	for _, leg := range l.Scene.Legs {
		shown = append(shown, leg.Label)
	}
	return strings.Join(shown, ", ")
}

func TestThePictureFollowsTheLines(t *testing.T) {
	steps := stepsOf(t, "pentagon", "short-step", 1e-3)
	before, step := steps[149], steps[150]
	shown := listing.Of(before, step)
	const target, ellipse, both = "target x(t)", "target x(t), Dikin r=1", "target x(t), Dikin r=1, radius λ"
	want := []string{target, target, target, ellipse, ellipse + ", arrow", both + ", arrow", both + ", the step taken"}
	for i, l := range shown.Lines {
		at := before.X
		if i == len(want)-1 {
			at = step.X
		}
		if got := shownBy(l); got != want[i] || !slices.Equal(l.X, at) {
			t.Errorf("%q shows %q at %v, want %q at %v", l.Code, got, l.X, want[i], at)
		}
	}

	// The student's own Newton step from the target must be next to nothing.
	scene, weight := shown.Lines[5].Scene, step.T.Float()
	_, _, _, _, left := studentStep(datum(shown, "A"), datum(shown, "b"), datum(shown, "c"), scene.Marks[0].X, weight)
	if left > 1e-3 || !isNear(linalg.Along(before.X, 1, scene.Direction), step.X, 1e-14, 0) {
		t.Errorf("the target has the decrement %g, and the arrow is %v", left, scene.Direction)
	}
	// The arrow ends on the ellipsoid of radius λ.
	reach := scene.Ellipsoids[1]
	w := board{"rows": slices.Concat(reach.Row(0), reach.Row(1))}.solved("rows", scene.Direction)
	if length := linalg.Norm(w); math.Abs(length-1) > 1e-9 {
		t.Errorf("the arrow has the length %g in the ellipsoid of radius λ", length)
	}
}

func TestEveryMethodsPictureIsInTheUsersVariables(t *testing.T) {
	for _, method := range algorithms.Methods() {
		for _, problem := range []string{cmp.Or(problemOf[method.Name], "pentagon"), curved} {
			steps := stepsOf(t, problem, method.Name, 1e-2)
			for _, k := range sampled(steps)[1:] {
				for _, l := range listing.Of(steps[k-1], steps[k]).Lines {
					isForeign := func(x []float64) bool { return len(x) != len(steps[k].X) || !linalg.Finite(x...) }
					if slices.ContainsFunc(pointsOf(l.Scene), isForeign) {
						t.Fatalf("%s, step %d: %q shows %v", method.Name, k, l.Code, pointsOf(l.Scene))
					}
				}
			}
		}
	}
}

func pointsOf(scene explain.Scene) [][]float64 {
	var points [][]float64
	if scene.Direction != nil {
		points = append(points, scene.Direction)
	}
	for _, mark := range scene.Marks {
		points = append(points, mark.X)
	}
	for _, e := range scene.Ellipsoids {
		points = append(points, e.Centre)
	}
	for _, leg := range scene.Legs {
		points = append(points, leg.Points...)
	}
	return points
}

func TestALevelIsShownInTheUsersSense(t *testing.T) {
	// The pentagon maximises, so the lines work with minus its objective.
	for _, method := range []string{"centers", "projective", "projective:steps=large"} {
		steps := stepsOf(t, "pentagon", method, 1e-2)
		step := steps[len(steps)-1]
		lines := listing.Of(steps[len(steps)-2], step).Lines
		if level := lines[len(lines)-1].Scene.Levels[0].Value; level != explain.Of(step).Levels[0].Value {
			t.Errorf("%s ends with the level %g at the objective %v", method, level, step.Objective)
		}
	}
}

func TestKarmarkarsLastArrowEndsWhereTheStepDoes(t *testing.T) {
	steps := stepsOf(t, "pentagon", "karmarkar", 1e-2)
	for k := 1; k < len(steps); k++ {
		lines := listing.Of(steps[k-1], steps[k]).Lines
		carried := lines[len(lines)-3]
		if tip := linalg.Along(carried.X, 1, carried.Scene.Direction); !isNear(tip, steps[k].X, 1e-13, 0) {
			t.Errorf("at step %d, %q points at %v and not at %v", k, carried.Code, tip, steps[k].X)
		}
	}
}
