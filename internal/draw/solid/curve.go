package solid

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// hull returns the corners of the convex hull of some points, anticlockwise. It reorders the points.
func hull(points []figure.Point) []figure.Point {
	slices.SortFunc(points, func(p, q figure.Point) int {
		if p.X != q.X {
			return cmp.Compare(p.X, q.X)
		}
		return cmp.Compare(p.Y, q.Y)
	})
	points = slices.Compact(points)
	if len(points) < 3 {
		return points
	}
	lower := leftTurns(points)
	slices.Reverse(points)
	return append(lower, leftTurns(points)...)
}

// leftTurns returns the convex chain from the first of some sorted points, up to but without the last.
func leftTurns(points []figure.Point) []figure.Point {
	chain := make([]figure.Point, 0, len(points))
	for _, p := range points {
		for n := len(chain); n >= 2 && chain[n-1].Minus(chain[n-2]).Cross(p.Minus(chain[n-1])) <= 0; n-- {
			chain = chain[:n-1]
		}
		chain = append(chain, p)
	}
	return chain[:len(chain)-1]
}

// rounded turns a line that is made of tangents into the curve that they touch. Each blunt corner
// becomes a parabola between the points of contact, in as many pieces as the medium can show.
func rounded(line []figure.Point, medium Medium) []figure.Point {
	// A parabola's legs differ by at most this factor, so that a straight part stays straight.
	const lopsided = 3
	line = thinned(line, medium.Tolerance)
	if len(line) < 3 {
		return line
	}
	isLoop := line[0] == line[len(line)-1]
	if isLoop {
		// The loop is opened in the middle of a side, so that its first corner is rounded too.
		middle := line[0].Towards(line[1], 0.5)
		line = slices.Concat([]figure.Point{middle}, line[1:], []figure.Point{middle})
	}
	bends, nearWindow := bluntBends(line), medium.Window.Grown(2)
	curve := append(make([]figure.Point, 0, len(line)), line[0])
	for i := 1; i < len(line)-1; i++ {
		corner := line[i]
		if bends[i] == 0 || !nearWindow.Contains(corner) {
			curve = append(curve, corner)
			continue
		}
		// A side touches a circle where it is divided in the ratio of the bends at its ends.
		back := line[i-1].Minus(corner).Times(bends[i] / (bends[i] + bends[i-1]))
		on := line[i+1].Minus(corner).Times(bends[i] / (bends[i] + bends[i+1]))
		longest := lopsided * min(back.Length(), on.Length())
		back = back.Times(min(1, longest/back.Length()))
		on = on.Times(min(1, longest/on.Length()))
		curve = appendParabola(curve, corner, back, on, medium.Tolerance)
	}
	return append(curve, line[len(line)-1])
}

// thinned leaves out the points within a distance of the one before, since so short a side has no true direction.
func thinned(line []figure.Point, distance float64) []figure.Point {
	kept := line[:1]
	last := line[len(line)-1]
	for _, p := range line[1:] {
		if way := p.Minus(kept[len(kept)-1]); math.Abs(way.X)+math.Abs(way.Y) > distance {
			kept = append(kept, p)
		}
	}
	if len(kept) == 1 {
		return append(kept, last)
	}
	kept[len(kept)-1] = last
	return kept
}

// bluntBends returns the tangent of the angle by which a line turns at each point, or 0 at a true corner and the ends.
func bluntBends(line []figure.Point) []float64 {
	const blunt = 0.6
	bends := make([]float64, len(line))
	for i := 1; i < len(line)-1; i++ {
		before, after := line[i].Minus(line[i-1]), line[i+1].Minus(line[i])
		across, along := math.Abs(before.Cross(after)), before.X*after.X+before.Y*after.Y
		if across < blunt*along {
			bends[i] = across / along
		}
	}
	return bends
}

// appendParabola adds the curve corner + (1 − s)²·back + s²·on, or just the corner if no one could tell them apart.
func appendParabola(curve []figure.Point, corner, back, on figure.Point, tolerance float64) []figure.Point {
	const mostPieces = 32
	// The curve passes the corner at this distance, and a chord of 1/n of it strays by 1/n² of that.
	bulge := math.Abs(back.Cross(on)) / on.Minus(back).Length() / 2
	if !(bulge > tolerance) {
		return append(curve, corner)
	}
	pieces := min(math.Ceil(math.Sqrt(bulge/tolerance)), mostPieces)
	for i := 0.0; i <= pieces; i++ {
		s := i / pieces
		curve = append(curve, corner.Plus(back.Times((1-s)*(1-s))).Plus(on.Times(s*s)))
	}
	return curve
}
