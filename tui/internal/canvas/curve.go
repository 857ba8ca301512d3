package canvas

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// curve draws a line of a chart. However short its segments are, it is equally thick all along.
func (d *dots) curve(s figure.Shape) {
	trail := d.trail(s.Points)
	thickness := d.thickness(&s)
	for i, dot := range trail {
		if isGap(s.Kind, i) {
			continue
		}
		way := trail[min(i+1, len(trail)-1)].Minus(trail[max(i-1, 0)])
		across := figure.Point{Y: 1}
		if math.Abs(way.Y) > math.Abs(way.X) {
			across = figure.Point{X: 1}
		}
		for k := range thickness {
			d.set(dot.Plus(across.Times(float64(k-thickness/2))), &s)
		}
	}
}

// trail returns the dots that a line passes through, in their order. It leaves out a dot whose
// neighbours touch at a corner, since that would show as a knot.
func (d *dots) trail(line []figure.Point) []figure.Point {
	// Most lines of a chart cross it about once.
	trail := make([]figure.Point, 0, int(d.width()+d.height()))
	for i := 1; i < len(line); i++ {
		from, to, seen := d.window.Clip(line[i-1], line[i])
		if !seen {
			continue
		}
		from, to = d.at(from), d.at(to)
		steps := max(1, math.Ceil(max(math.Abs(to.X-from.X), math.Abs(to.Y-from.Y))))
		for step := 0.0; step <= steps && steps < longestSegment; step++ {
			at := from.Towards(to, step/steps)
			dot := figure.Point{X: math.Floor(at.X), Y: math.Floor(at.Y)}
			last := len(trail) - 1
			switch {
			case last >= 0 && trail[last] == dot:
			case last >= 1 && isKnot(trail[last-1], trail[last], dot):
				trail[last] = dot
			default:
				trail = append(trail, dot)
			}
		}
	}
	return trail
}

// isKnot reports whether three dots make the corner of a square of four.
func isKnot(before, dot, after figure.Point) bool {
	areDiagonal := math.Abs(after.X-before.X) == 1 && math.Abs(after.Y-before.Y) == 1
	return areDiagonal && (dot == figure.Point{X: before.X, Y: after.Y} || dot == figure.Point{X: after.X, Y: before.Y})
}

// spots draws each point of a marker as a square of dots without its corners.
func (d *dots) spots(s figure.Shape) {
	// A spot must stand out from a thick line, but one that is wider than this hides the curve.
	const leastOnThick = 4
	width := s.Weight
	if d.view.Theme().Thick {
		width = max(width, leastOnThick)
	}
	last := width - 1
	for _, p := range s.Points {
		if !d.window.Contains(p) {
			continue
		}
		first := d.at(p).Minus(figure.Point{X: last / 2, Y: last / 2})
		for y := 0.0; y <= last; y++ {
			for x := 0.0; x <= last; x++ {
				isCorner := (x == 0 || x == last) && (y == 0 || y == last)
				if !isCorner {
					d.set(first.Plus(figure.Point{X: x, Y: y}), &s)
				}
			}
		}
	}
}
