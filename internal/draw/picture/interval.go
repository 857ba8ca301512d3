package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// span is a stretch of the axis of a problem in one variable.
type span struct{ from, to float64 }

// feasibleInterval shades the feasible part of the axis and draws its ends, if it has any in view.
func (p *painting) feasibleInterval(hint float64) {
	if !p.shows(Set) {
		return
	}
	shown := span{p.window.Min.X, p.window.Max.X}
	feasible, found := p.keptPartOf(shown, hint)
	if !found || feasible == shown {
		return
	}
	box := p.window
	box.Min.X, box.Max.X = feasible.from, feasible.to
	p.area(box.Corners(), figure.Region)
	for _, x := range []float64{feasible.from, feasible.to} {
		if x != shown.from && x != shown.to {
			upright := []point{{X: x, Y: box.Min.Y}, {X: x, Y: box.Max.Y}}
			p.line(figure.Dotted, figure.Quiet, upright, "end of the domain")
		}
	}
}

// keptPartOf is feasiblePartOf, which a heavy problem works out only once for each range.
func (s *Sheet) keptPartOf(shown span, hint float64) (feasible span, found bool) {
	kept := &s.recall().intervals
	feasible, found = kept.get(shown)
	if found {
		return feasible, true
	}
	before := s.skipped()
	feasible, found = s.feasiblePartOf(shown, hint)
	found = found && s.skipped() == before
	if found && s.IsHeavy() {
		kept.put(shown, feasible)
	}
	return feasible, found
}

// feasiblePartOf tries a hint and some evenly spaced places, and then finds the ends beyond the outermost good ones.
func (s *Sheet) feasiblePartOf(shown span, hint float64) (feasible span, found bool) {
	// The ends are right to this share of the range.
	const pieces, precision = 32, 1e-6
	places := []float64{shown.from, shown.to, max(shown.from, min(hint, shown.to))}
	for i := 1; i < pieces; i++ {
		places = append(places, shown.from+(shown.to-shown.from)*float64(i)/pieces)
	}
	slices.Sort(places)
	firstInside := func() (x float64, found bool) {
		var outside probe
		for i, x := range places {
			tried := probed(s.slackOnAxis, point{X: x})
			switch {
			case !tried.isInside():
				outside = tried
			case i == 0:
				return x, true
			default:
				return crossing(s.slackOnAxis, tried, outside, precision*(shown.to-shown.from)).X, true
			}
		}
		return 0, false
	}
	feasible.from, found = firstInside()
	if found {
		slices.Reverse(places)
		feasible.to, found = firstInside()
	}
	return feasible, found
}

// slackOnAxis is positive just where a run could start.
func (s *Sheet) slackOnAxis(at point) float64 {
	x, least := []float64{at.X}, math.Inf(1)
	for _, c := range s.problem().Constraints {
		if c.Equality || s.skips() {
			return math.NaN()
		}
		least = min(least, c.SlackAt(x))
	}
	if least > 0 && (s.skips() || !linalg.Finite(s.problem().Objective.At(x))) {
		return math.NaN()
	}
	return least
}
