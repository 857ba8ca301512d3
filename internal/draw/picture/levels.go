package picture

import "github.com/dikin/dikin/internal/draw/figure"

// These draw the curves that need a function's values all over the window.

// sample evaluates a function over the window.
func (p *painting) sample(f func(point) float64) samples {
	return p.polished(sampleEvery(p.nodeSpacing(), f, p.window), f)
}

func (p *painting) nodeSpacing() float64 {
	// Nodes are at least three dots apart, and their number is bounded to keep a picture quick.
	const leastDots, mostAcross, mostAcrossIfDear = 3, 44, 24
	// Within one step of the iterate the function is all but quadratic, and its curves are round.
	const acrossCloseUp = 16
	if p.isCloseUp {
		return p.dot * max(leastDots, p.size.Width/acrossCloseUp)
	}
	if p.recall().weight == dear {
		return p.dot * max(leastDots, p.size.Width/mostAcrossIfDear)
	}
	return p.dot * max(leastDots, p.size.Width/mostAcross)
}

// polished has curves follow the function between the nodes, where the medium would show the grid.
func (p *painting) polished(g samples, f func(point) float64) samples {
	if p.size.Finest() < 1 || p.recall().weight == dear {
		g.function, g.tolerance = f, p.tolerance()
	}
	return g
}

// objectiveSamples are the same at every step, so they are kept.
func (p *painting) objectiveSamples() samples {
	f, kept := p.onPlane(p.lens, p.problem().Objective.At), &p.recall().objective
	g, isKept := kept.get(p.sight())
	if !isKept {
		before := p.skipped()
		g = sampleEvery(p.nodeSpacing(), f, p.window)
		if p.skipped() == before {
			kept.put(p.sight(), g)
		}
	}
	return p.polished(g, f)
}

// curvesKey tells the curves of one layer in one window from all others.
type curvesKey struct {
	sight
	kind figure.Kind
	ink  figure.Ink
}

// slowCurves adds curves in the style of a shape. If they cannot be worked out, those that were
// last drawn in this window stand in for them, so that they do not blink at every step.
func (p *painting) slowCurves(like figure.Shape, workOut func() [][]point) {
	kept, key := &p.recall().curves, curvesKey{p.sight(), like.Kind, like.Ink}
	before := p.skipped()
	curves := workOut()
	if p.skipped() > before {
		curves, _ = kept.get(key)
	} else if p.IsHeavy() {
		kept.put(key, curves)
	}
	p.figure.Add(shapesLike(like, curves)...)
}

// levelsOf draws a few level curves of a function of the variables.
func (p *painting) levelsOf(f func([]float64) float64, name string) {
	like := figure.Shape{Ink: figure.Level, Legend: "levels of " + name}
	p.slowCurves(like, func() [][]point { return p.sample(p.onPlane(p.lens, f)).spacedCurves() })
}
