package picture

import (
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
)

// Within returns the moment after each line of a step, given the step before it, or nil.
// All have the same close-up, so that the camera holds still while the step is taken.
func Within(run *record.Run, before, step *algorithms.Step, lines []listing.Line) []Moment {
	closeUp := pointsOf(before, step, lines)
	moments := make([]Moment, len(lines))
	for i, line := range lines {
		scene := line.Scene
		if len(scene.Ellipsoids) == 1 && len(step.X) <= facts.CheapDim {
			scene.Ellipsoids = []explain.Ellipsoid{shrunkTo(scene.Ellipsoids[0], spread(closeUp))}
		}
		moments[i] = Moment{Run: run, Step: standingAt(line.X, before, step), Scene: scene, CloseUp: closeUp}
	}
	return moments
}

// standingAt returns a copy of a step that has got as far as x.
func standingAt(x []float64, before, step *algorithms.Step) *algorithms.Step {
	part := *step
	if x == nil || slices.Equal(x, step.X) {
		return &part
	}
	// The objective and its bound belong to a point, and are known only for the two ends of the step.
	part.X = x
	part.Objective, part.Gap = algorithms.Number{}, algorithms.Number{}
	if before != nil && slices.Equal(x, before.X) {
		part.Objective, part.Gap = before.Objective, before.Gap
	}
	return &part
}

// pointsOf returns every point that a step visits or aims at.
func pointsOf(before, step *algorithms.Step, lines []listing.Line) [][]float64 {
	points := [][]float64{step.X}
	if before != nil {
		points = append(points, before.X)
	}
	for _, line := range lines {
		if !line.Ran || line.X == nil {
			continue
		}
		points = append(points, line.X)
		if line.Scene.Direction != nil {
			points = append(points, linalg.Along(line.X, 1, line.Scene.Direction))
		}
		for _, mark := range line.Scene.Marks {
			points = append(points, mark.X)
		}
		for _, leg := range line.Scene.Legs {
			points = append(points, leg.Points...)
		}
	}
	return points
}

// spread is the greatest distance of some points from the first.
func spread(points [][]float64) float64 {
	farthest := 0.0
	for _, p := range points {
		farthest = max(farthest, linalg.Norm(linalg.Sub(p, points[0])))
	}
	return farthest
}

// shrunkTo scales an ellipsoid by a round factor to about a radius, if it would otherwise lie outside the close-up.
func shrunkTo(e explain.Ellipsoid, radius float64) explain.Ellipsoid {
	const tooLarge = 3
	longest := 0.0
	for i := range e.Centre {
		longest = max(longest, linalg.Norm(e.Row(i)))
	}
	if !(radius > 0 && longest > tooLarge*radius && linalg.Finite(longest)) {
		return e
	}
	// Rounding may raise a number by the factor 2.5.
	factor := words.Round(radius / longest / 2.5)
	return explain.Ellipsoid{
		Label:   e.Label + " ×" + words.Number(factor),
		Promise: "shrunk to fit",
		Centre:  e.Centre,
		Row:     func(i int) []float64 { return linalg.Scaled(factor, e.Row(i)) },
	}
}
