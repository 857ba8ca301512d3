package picture

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/text/words"
)

// These layers show the feasible set as a solid.

func (p *solidPainting) showsBody() bool { return p.sight != nil && p.shows(Set) }

func (p *solidPainting) silhouette() {
	if p.showsBody() {
		p.tint(p.sight.silhouette, figure.Region)
	}
}

// strokes draws those that are hidden, or those that are not.
func (p *solidPainting) strokes(all []solid.Stroke, hidden bool, kind figure.Kind, ink figure.Ink, legend string) {
	for _, stroke := range all {
		if stroke.IsHidden == hidden {
			p.line(kind, ink, stroke.Points, legend)
		}
	}
}

func (p *solidPainting) farSide() {
	// A medium that is finer than dots draws a hidden line thin as well.
	const thin = 0.6
	if !p.showsBody() {
		return
	}
	first := len(p.figure.Shapes)
	p.strokes(p.sight.cuts, true, figure.Dotted, figure.Faint, "")
	p.strokes(p.sight.edges, true, figure.Dashed, figure.Quiet, "hidden edge")
	for i := first; i < len(p.figure.Shapes); i++ {
		p.figure.Shapes[i].Weight = thin
	}
}

func (p *solidPainting) nearSide() {
	if !p.shows(Set) {
		return
	}
	if p.sight != nil {
		p.strokes(p.sight.cuts, false, figure.Dotted, figure.Boundary, "cut off here")
		p.strokes(p.sight.outline, false, figure.Line, figure.Boundary, "")
		p.strokes(p.sight.edges, false, figure.Line, figure.Boundary, "")
		for _, joint := range p.sight.joints {
			p.markAt(joint, "•", figure.Boundary, "")
		}
	}
	p.loneParts()
	if ball := p.Run.Landmarks.Ball; ball != nil {
		radii := solid.Vec{ball.Radius, ball.Radius, ball.Radius}
		sphere := solid.Ellipsoid{Centre: p.axes.vec(ball.Centre), Along: solid.Axes, Radii: radii}
		p.line(figure.Dashed, figure.Quiet, sphere.Outline(&p.eye, p.medium().Tolerance), "added ball")
	}
}

// loneParts draws and names the constraints of an empty set.
func (p *solidPainting) loneParts() {
	built := p.builtSpace()
	if built == nil {
		return
	}
	for _, alone := range built.parts {
		ink, legend := figure.Boundary, ""
		if p.isContradicted(alone.constraint) {
			ink, legend = figure.Bad, "no point meets all of these"
		}
		sight := p.lookAt(viewpoint{alone.body, p.eye, p.medium()})
		p.strokes(sight.lines(), false, figure.Line, ink, legend)
		corners := sight.silhouette
		if len(corners) == 0 {
			continue
		}
		at := corners[alone.constraint%2*len(corners)/2]
		label := words.Compact(p.problem().Constraints[alone.constraint].Label)
		p.figure.Add(figure.Shape{Kind: figure.Caption, Ink: figure.Quiet, Points: []point{at}, Text: label})
	}
}

// contours shows the shape of a curved surface by its sections at evenly spaced heights.
func (p *solidPainting) contours() {
	if !p.showsBody() || p.chosen.inFrame {
		return
	}
	legend := "sections: constant " + p.problem().Variables[p.axes[2]]
	p.strokes(p.sections(p.sight, p.chosen.ball), false, figure.Line, figure.Level, legend)
}
