package charting

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// span is a range of places. It is empty if low is above high.
type span struct{ low, high float64 }

func (s span) with(y float64) span { return span{min(s.low, y), max(s.high, y)} }

// heights returns what the vertical axis must show: the thresholds and the lines. On a logarithmic
// axis it leaves out a passing near-zero that would flatten everything else.
func (l *Layout) heights(lines [][]figure.Point) span {
	// A dip is shown if it is within so many decades of the rest, or if a decade still gets so many lines of text.
	const near, linesPerDecade = 3, 1.5
	body := span{math.Inf(1), math.Inf(-1)}
	for _, rule := range l.chart.Rules {
		y := place(l.chart.Up, rule.Y)
		if hasPlace(l.chart.Up, y) {
			body = body.with(y)
		}
	}
	var dips []float64
	for i, line := range lines {
		var heights []float64
		for _, p := range line {
			if hasPlace(l.chart.Up, p.Y) {
				heights = append(heights, p.Y)
			}
		}
		if heights == nil {
			continue
		}
		body = body.with(heights[len(heights)-1])
		slices.Sort(heights)
		count := l.mostDips(l.chart.Series[i], len(heights))
		body = body.with(heights[count]).with(heights[len(heights)-1])
		dips = append(dips, heights[:count]...)
	}
	affordable := l.medium.Height / l.medium.Letter.Y / linesPerDecade
	slices.Sort(dips)
	for _, y := range slices.Backward(dips) {
		if y >= min(body.low-near, body.high-affordable) {
			body = body.with(y)
		}
	}
	return body
}

func hasPlace(scale figure.Scale, y float64) bool {
	return linalg.Finite(y) && (scale == figure.Linear || y > abyss)
}

// mostDips is how many of a series' lowest points may count as passing.
func (l *Layout) mostDips(s figure.Series, points int) int {
	// Among fewer points than leastPoints, none is an exception.
	const pointsPerDip, leastPoints = 16, 5
	if l.chart.Up != figure.Logarithmic || s.Kind == figure.Marker || points < leastPoints {
		return 0
	}
	return 1 + points/pointsPerDip
}

// widened returns the ends of an axis for some heights, with room about a constant.
func widened(scale figure.Scale, s span) (low, high float64) {
	const (
		// What lies more decades below the top than this is rounding.
		mostDecades = 30
		// A factor of four has room for three ticks.
		leastDecades, leastDoublings = 0.6, 2
		// Short labels cannot tell values apart that differ by a smaller share.
		leastShare = 1e-3
		// An axis goes no farther than this, so that its ticks cannot overflow.
		greatest = 1e200
	)
	if s.low > s.high {
		s = span{}
	}
	floor, ceiling := place(scale, 1/greatest), place(scale, greatest)
	if scale == figure.Linear {
		floor = -greatest
	}
	s = span{max(floor, min(s.low, ceiling)), max(floor, min(s.high, ceiling))}
	var least float64
	switch scale {
	case figure.Logarithmic:
		s.low, least = max(s.low, s.high-mostDecades), leastDecades
	case figure.Squeezed:
		least = leastDoublings
	case figure.Linear:
		least = leastShare * max(math.Abs(s.low), math.Abs(s.high))
		if least < 1/greatest {
			least = 2
		}
	}
	missing := max(0, least-(s.high-s.low))
	return s.low - missing/2, s.high + missing/2
}
