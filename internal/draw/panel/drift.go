package panel

import (
	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

// The layout of the gauges. They fill the heights from 0 to 1, between walls at ±1.
const (
	mostGauges = 12
	// A needle stops here, and the labels begin here.
	farthestNeedle, labelsLeft = 1.3, -1.98
	// The bar of the shares lies below, under its caption.
	barLeft, barLength, barHeight, captionHeight = -1.9, 3.2, -0.35, -0.18
)

var driftWindow = figure.Rect{Min: figure.Point{X: -2, Y: -0.45}, Max: figure.Point{X: 1.35, Y: 1}}

// ofDrift draws each weight's drift between the walls ±ln ρ, over the bar θ².
func ofDrift(drift facts.Drift) figure.Figure {
	f := figure.Figure{Title: "Drift of the weights", Bare: true, Stretched: true, Window: driftWindow}
	count := min(len(drift.Drifts), mostGauges)
	if count < len(drift.Drifts) {
		f.Note = "the first " + words.Grouped(count)
	}
	for _, x := range []float64{-1, 1} {
		wall := []figure.Point{{X: x}, {X: x, Y: 1}}
		f.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Warning, Points: wall, Legend: "factor ρ: an update"})
	}
	f.Add(figure.Shape{Kind: figure.Dotted, Ink: figure.Faint, Points: []figure.Point{{}, {Y: 1}}})
	for i, value := range drift.Drifts[:count] {
		y := 1 - (float64(i)+0.5)/float64(count)
		needle := figure.Point{X: max(-farthestNeedle, min(value, farthestNeedle)), Y: y}
		f.Add(bar(0, value, y, 1, inkOf(i)), figure.Mark(needle, "●", inkOf(i), ""))
		if label := drift.Labels[i]; label != "" {
			f.Add(text(labelsLeft, y, inkOf(i), words.Compact(label)))
		}
	}
	if drift.Shares != nil {
		addShares(&f, drift.Shares)
	}
	return f
}

// addShares divides one bar among the constraints, each in the ink of its gauge.
func addShares(f *figure.Figure, shares []float64) {
	// A shorter part would be less than a dot.
	const shortest, thickness = 1e-3, 3
	left, total := barLeft, floats.Sum(shares)
	for i, share := range shares {
		right := left + barLength*share/total
		if right-left > shortest {
			f.Add(bar(left, right, barHeight, thickness, inkOf(i)))
		}
		left = right
	}
	f.Add(text(barLeft, captionHeight, figure.Quiet, "they share θ² = "+words.Digits(total, 3)))
}

func inkOf(row int) figure.Ink { return figure.FirstRun + figure.Ink(row%len(figure.RunMarks)) }

func bar(from, to, y, weight float64, ink figure.Ink) figure.Shape {
	return figure.Shape{Ink: ink, Weight: weight, Points: []figure.Point{{X: from, Y: y}, {X: to, Y: y}}}
}

func text(x, y float64, ink figure.Ink, says string) figure.Shape {
	return figure.Shape{Kind: figure.Text, Ink: ink, Points: []figure.Point{{X: x, Y: y}}, Text: says}
}
