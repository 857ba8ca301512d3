package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/text/words"
)

// These layers show the surfaces of one moment in a solid: the objective's levels, and the ellipsoids.

// levelSection is where the objective has one value in the set, with how to draw it.
type levelSection struct {
	solid.Section
	kind   figure.Kind
	ink    figure.Ink
	legend string
}

// levelsOf cuts the set at the levels of a linear objective, and shades the part in which the optimum must lie.
func (p *solidPainting) levelsOf(m Moment) []levelSection {
	objective := p.problem().Objective
	if p.sight == nil || !p.shows(Gap) || !objective.IsLinear() {
		return nil
	}
	// noWorse bounds the half-space where the objective is at least as good as a value.
	noWorse := func(value float64) solid.Plane {
		if objective.Maximize {
			value = -value
		}
		return solid.Plane{Normal: p.axes.gradient(objective.Linear), Offset: value - objective.Linear.Constant}
	}
	var levels []levelSection
	if !math.IsNaN(Bound(m)) {
		now := noWorse(m.Step.Objective.Float())
		section := p.sight.Section(now)
		p.tint(p.sight.Cap(now, section), figure.Band)
		gap := words.Digits(m.Step.Gap.Float(), 2)
		levels = append(levels, levelSection{section, figure.Line, figure.Bound, "value now (gap " + gap + ")"})
	}
	for _, level := range m.Scene.Levels {
		section := p.sight.Section(noWorse(level.Value))
		levels = append(levels, levelSection{section, figure.Dashed, figure.Warning, level.Name})
	}
	return levels
}

func (p *solidPainting) drawLevels(levels []levelSection) {
	for _, level := range levels {
		p.strokes(level.Strokes, true, figure.Dotted, level.ink, level.legend)
		p.strokes(level.Strokes, false, level.kind, level.ink, level.legend)
	}
}

// ellipsoids draws the method's own on top of any others. Its great circles make it round, if there is room for them.
func (p *solidPainting) ellipsoids(m Moment) {
	const leastDots = 14
	if !p.shows(Ellipse) || m.Scene.Ellipsoids == nil {
		return
	}
	for i, e := range slices.Backward(m.Scene.Ellipsoids[1:]) {
		p.ellipsoid(e, figure.Dashed, extraInks[i%len(extraInks)], ellipseLegend(e))
	}
	own, isDrawable := p.axes.ellipsoid(m.Scene.Ellipsoids[0])
	if !isDrawable {
		return
	}
	tolerance := p.medium().Tolerance
	if p.eye.Stretch.Of(own.Along[1]).Length()*own.Radii[1] > leastDots*p.dot*p.size.Finest() {
		for _, half := range own.Circles(&p.eye, tolerance) {
			p.line(figure.Dotted, figure.Ellipse, half, "")
		}
	}
	p.line(figure.Line, figure.Ellipse, own.Outline(&p.eye, tolerance), ellipseLegend(m.Scene.Ellipsoids[0]))
}

// ellipsoid draws only the outline.
func (p *solidPainting) ellipsoid(e explain.Ellipsoid, kind figure.Kind, ink figure.Ink, legend string) {
	if placed, isDrawable := p.axes.ellipsoid(e); isDrawable {
		p.line(kind, ink, placed.Outline(&p.eye, p.medium().Tolerance), legend)
	}
}
