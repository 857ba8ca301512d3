package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// LevelCurves draws a few of a function that is sampled on a grid, row by row from the bottom.
func LevelCurves(window figure.Rect, columns int, values []float64, like figure.Shape) []figure.Shape {
	return FineLevelCurves(window, columns, values, nil, like)
}

// FineLevelCurves is [LevelCurves], but follows the function between the nodes, as finely as any medium shows.
func FineLevelCurves(
	window figure.Rect, columns int, values []float64, f func(figure.Point) float64, like figure.Shape,
) []figure.Shape {
	const fineness = 3000
	g := samples{window: window, columns: columns, rows: len(values) / columns, values: values}
	g.function, g.tolerance = f, window.Extent().Length()/fineness
	return shapesLike(like, g.spacedCurves())
}

func shapesLike(like figure.Shape, curves [][]point) []figure.Shape {
	var shapes []figure.Shape
	for _, curve := range curves {
		like.Points = curve
		shapes = append(shapes, like)
	}
	return shapes
}

// samples holds a function's values on a grid over a window, row by row from the bottom.
type samples struct {
	window        figure.Rect
	columns, rows int
	values        []float64
	// function, if not nil, is evaluated further, until a curve is right to within the tolerance.
	function  func(point) float64
	tolerance float64
}

// sampleEvery evaluates a function on a grid over a window, with nodes about a distance apart.
func sampleEvery(spacing float64, f func(point) float64, window figure.Rect) samples {
	const mostUp = 60
	g := samples{
		window:  window,
		columns: 2 + int(window.Extent().X/spacing),
		rows:    2 + int(min(mostUp, window.Extent().Y/spacing)),
	}
	g.values = make([]float64, g.columns*g.rows)
	for i := range g.values {
		g.values[i] = f(g.node(i))
	}
	return g
}

func (g samples) node(i int) point {
	return g.window.Min.Plus(point{
		X: g.window.Extent().X * float64(i%g.columns) / float64(g.columns-1),
		Y: g.window.Extent().Y * float64(i/g.columns) / float64(g.rows-1),
	})
}

func (g samples) spacedCurves() [][]point {
	var curves [][]point
	for _, level := range g.spacedLevels() {
		curves = append(curves, g.contour(level)...)
	}
	return curves
}

// levelShares are how much of the domain each level curve encloses. They are about the
// squares of 0.2, 0.4, 0.6 and 0.8, so that round curves are evenly spaced.
var levelShares = []float64{0.04, 0.16, 0.36, 0.62}

// spacedLevels returns nil if the samples are too few, or too much alike, to show a shape.
func (g samples) spacedLevels() []float64 {
	// Levels that differ by no more than this share of their size would show only rounding.
	const leastSamples, rounding = 30, 1e-13
	values := slices.DeleteFunc(slices.Clone(g.values), func(v float64) bool { return !linalg.Finite(v) })
	if len(values) < leastSamples {
		return nil
	}
	slices.Sort(values)
	var levels []float64
	for _, share := range levelShares {
		levels = append(levels, values[int(share*float64(len(values)))])
	}
	if levels[len(levels)-1]-levels[0] <= rounding*linalg.MaxAbs(levels) {
		return nil
	}
	return levels
}

// link joins two neighbouring nodes, of which the first is below a level and the second is not.
type link struct{ below, above int }

// contour returns the curves of a level, by marching squares. Lower values lie to their left.
func (g samples) contour(level float64) [][]point {
	firsts, next := g.marched(level)
	hasEarlier := map[link]bool{}
	for _, later := range next {
		hasEarlier[later] = true
	}
	// The open curves are followed from their beginnings. What is left then is closed.
	starts := slices.DeleteFunc(slices.Clone(firsts), func(l link) bool { return hasEarlier[l] })
	var curves [][]point
	for _, at := range append(starts, firsts...) {
		var curve []point
		for later, goesOn := next[at]; goesOn; later, goesOn = next[at] {
			curve = append(curve, g.crossing(at, level))
			delete(next, at)
			at = later
		}
		if curve != nil {
			curves = append(curves, g.smoothed(append(curve, g.crossing(at, level)), level))
		}
	}
	return curves
}

// marched finds the links by which a level's curve enters a cell, in order, and for each the one by which it leaves.
func (g samples) marched(level float64) (firsts []link, next map[link]link) {
	next = map[link]link{}
	for node := range (g.rows - 1) * g.columns {
		if node%g.columns == g.columns-1 {
			continue
		}
		round := [...]int{node, node + 1, node + 1 + g.columns, node + g.columns, node}
		if !g.straddle(round[:4], level) {
			continue
		}
		var entries, exits []link
		for side := range 4 {
			from, to := round[side], round[side+1]
			if g.crosses(link{from, to}, level) {
				entries = append(entries, link{from, to})
			} else if g.crosses(link{to, from}, level) {
				exits = append(exits, link{to, from})
			}
		}
		for i := range min(len(entries), len(exits)) {
			firsts = append(firsts, entries[i])
			next[entries[i]] = exits[i]
		}
	}
	return firsts, next
}

// straddle reports whether some of the nodes are below a level and some are not, which is so in few cells.
func (g samples) straddle(nodes []int, level float64) bool {
	below := 0
	for _, node := range nodes {
		if g.values[node] < level {
			below++
		}
	}
	return below > 0 && below < len(nodes)
}

// crosses reports whether a level is passed along a link. A barrier passes every level on
// its way to +∞, but only the function itself can tell where.
func (g samples) crosses(l link, level float64) bool {
	low, high := g.values[l.below], g.values[l.above]
	return low < level && high >= level && linalg.Finite(low) && (g.function != nil || linalg.Finite(high))
}

func (g samples) crossing(l link, level float64) point {
	in := probe{g.node(l.below), level - g.values[l.below]}
	out := probe{g.node(l.above), level - g.values[l.above]}
	if g.function == nil {
		return in.Towards(out.point, in.value/(in.value-out.value))
	}
	return crossing(g.under(level), in, out, g.tolerance/2)
}

// under is positive where the function is below a level.
func (g samples) under(level float64) func(point) float64 {
	return func(p point) float64 { return level - g.function(p) }
}

// smoothed adds points where a curve bends. An arc that turns by θ strays from its chord by about θ/8 of its length.
func (g samples) smoothed(curve []point, level float64) []point {
	const rounds = 4
	if g.function == nil {
		return curve
	}
	for range rounds {
		finer := []point{curve[0]}
		for i := 1; i < len(curve); i++ {
			turn := max(turnAt(curve, i-1), turnAt(curve, i))
			if turn*curve[i].Minus(curve[i-1]).Length()/8 > g.tolerance {
				finer = append(finer, g.between(curve[i-1], curve[i], level)...)
			}
			finer = append(finer, curve[i])
		}
		if len(finer) == len(curve) {
			break
		}
		curve = finer
	}
	return curve
}

// turnAt returns the angle by which a curve turns at one of its points, and 0 at its ends.
func turnAt(curve []point, i int) float64 {
	if i == 0 || i == len(curve)-1 {
		return 0
	}
	before, after := curve[i].Minus(curve[i-1]), curve[i+1].Minus(curve[i])
	return math.Abs(math.Atan2(before.Cross(after), inner(before, after)))
}

// between returns the point of a level's curve half way from one to the next, if that is near and off the chord.
func (g samples) between(a, b point, level float64) []point {
	under := g.under(level)
	middle := probed(under, a.Towards(b, 0.5))
	left := point{X: a.Y - b.Y, Y: b.X - a.X}.Times(0.5)
	var in, out probe
	if middle.isInside() {
		in, out = middle, probed(under, middle.Minus(left))
	} else {
		in, out = probed(under, middle.Plus(left)), middle
	}
	if !in.isInside() || out.isInside() || math.IsNaN(out.value) {
		return nil
	}
	return []point{crossing(under, in, out, g.tolerance/2)}
}
