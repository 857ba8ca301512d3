package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// The objective's level lines: through the iterate, and at the proved bound.

// Bound returns the proved bound on the optimal value, or NaN.
func Bound(m Moment) float64 {
	if m.Run.Problem().Objective.Maximize {
		return m.Step.Objective.Float() + m.Step.Gap.Float()
	}
	return m.Step.Objective.Float() - m.Step.Gap.Float()
}

// worseThan returns where a linear objective is no better than a value.
func (d *painting) worseThan(value float64) (halfPlane, bool) {
	objective := d.problem().Objective
	h, shown := d.halfPlane(objective.Linear)
	if objective.Maximize {
		value = -value
	}
	h.constant -= value
	return d.seen(h), shown && objective.IsLinear()
}

func (d *painting) gapBand(m Moment) {
	if !d.shows(Gap) || math.IsNaN(Bound(m)) {
		return
	}
	if worse, straight := d.worseThan(m.Step.Objective.Float()); straight {
		possible, _ := d.worseThan(Bound(m))
		band := d.region.cut(worse.opposite(), unowned).cut(possible, unowned)
		d.figure.Add(figure.Shape{Kind: figure.Area, Ink: figure.Band, Points: band.points()})
	}
}

func (d *painting) gapLines(m Moment) {
	if !d.shows(Gap) {
		return
	}
	if !math.IsNaN(Bound(m)) {
		d.levelLine(m.Step.Objective.Float(), figure.Shape{Kind: figure.Dotted, Ink: figure.Bound, Legend: "value now"})
		d.levelLine(Bound(m), figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Legend: "bound (gap " + words.Digits(m.Step.Gap.Float(), 2) + ")"})
	}
	for _, level := range m.Scene.Levels {
		d.levelLine(level.Value, figure.Shape{Kind: figure.Dashed, Ink: figure.Warning, Legend: level.Name})
	}
}

func (d *painting) levelLine(value float64, like figure.Shape) {
	if h, straight := d.worseThan(value); straight {
		like.Points = chord(h, d.window)
		d.figure.Add(like)
	} else if d.isPlane() {
		for i, piece := range newField(d.onPlane(d.lens, d.problem().Objective.At), d.window, d.size).contour(value, like) {
			if like.Kind == figure.Dotted || i%3 > 0 {
				d.figure.Add(piece)
			}
		}
	}
}
