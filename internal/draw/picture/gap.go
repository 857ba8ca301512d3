package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// These layers show the objective's level lines: through the iterate, and at the proved bound.

// worseThan returns where the objective is no better than a value, and whether that is
// a half-plane of the picture at all.
func (p *painting) worseThan(value float64) (h halfPlane, straight bool) {
	objective := p.problem().Objective
	h, shown := p.halfPlane(objective.Linear)
	if objective.Maximize {
		value = -value
	}
	h.constant -= value
	return p.seen(h), shown && objective.IsLinear()
}

// gapBand shades the part of the set in which the optimum must lie.
func (p *painting) gapBand(m Moment) {
	if !p.shows(Gap) || math.IsNaN(Bound(m)) {
		return
	}
	worse, straight := p.worseThan(m.Step.Objective.Float())
	if !straight {
		return
	}
	possible, _ := p.worseThan(Bound(m))
	band := p.region.cut(worse.opposite(), unowned).cut(possible, unowned)
	p.area(band.points(), figure.Band)
}

func (p *painting) gapLines(m Moment) {
	if !p.shows(Gap) {
		return
	}
	if !math.IsNaN(Bound(m)) {
		gap := words.Digits(m.Step.Gap.Float(), 2)
		p.levelLine(m.Step.Objective.Float(), figure.Dotted, figure.Bound, "value now")
		p.levelLine(Bound(m), figure.Dashed, figure.Bound, "bound (gap "+gap+")")
	}
	for _, level := range m.Scene.Levels {
		p.levelLine(level.Value, figure.Dashed, figure.Warning, level.Name)
	}
}

// levelLine draws where the objective has a value, if the two variables that are shown determine that.
func (p *painting) levelLine(value float64, kind figure.Kind, ink figure.Ink, legend string) {
	like := figure.Shape{Kind: kind, Ink: ink, Legend: legend}
	h, straight := p.worseThan(value)
	if straight {
		like.Points = h.chord(p.window)
		p.figure.Add(like)
		return
	}
	if !p.isPlane() {
		return
	}
	p.slowCurves(like, func() [][]point { return p.objectiveSamples().contour(value) })
}
