package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// LevelCurves draws a few of a function that is sampled on a grid, row by row
// from the bottom.
func LevelCurves(window figure.Rect, columns int, values []float64, like figure.Shape) []figure.Shape {
	return samples{window, columns, len(values) / columns, values}.levelCurves(like)
}

// samples holds a function's values on a grid over a window, row by row from the bottom.
type samples struct {
	window        figure.Rect
	columns, rows int
	values        []float64
}

// sample evaluates a function over a window that is shown at a size.
func sample(f func(point) float64, window figure.Rect, size figure.Size) samples {
	// Nodes are at least three dots apart, and their number is bounded to keep a key quick.
	const leastSpacing, mostAcross, mostUp = 3, 44, 60
	spacing := max(leastSpacing, size.Width/mostAcross)
	g := samples{
		window:  window,
		columns: 2 + int(size.Width/spacing),
		rows:    2 + int(min(mostUp, size.Height/spacing)),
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

func (g samples) levelCurves(like figure.Shape) []figure.Shape {
	var shapes []figure.Shape
	for _, level := range g.spacedLevels() {
		shapes = append(shapes, g.contour(level, like)...)
	}
	return shapes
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

// contour returns a level curve as segments, by marching squares.
func (g samples) contour(level float64, like figure.Shape) []figure.Shape {
	var shapes []figure.Shape
	for row := range g.rows - 1 {
		for column := range g.columns - 1 {
			crossings := g.crossings(row*g.columns+column, level)
			for i := 0; i+1 < len(crossings); i += 2 {
				like.Points = crossings[i : i+2]
				shapes = append(shapes, like)
			}
		}
	}
	return shapes
}

// crossings returns where a level meets the sides of the cell that has a node as its lower left corner.
func (g samples) crossings(node int, level float64) []point {
	var found []point
	round := [...]int{node, node + 1, node + 1 + g.columns, node + g.columns, node}
	for side := range 4 {
		from, to := round[side], round[side+1]
		a, b := g.values[from]-level, g.values[to]-level
		if (a < 0) != (b < 0) && linalg.Finite(a, b) {
			found = append(found, g.node(from).Towards(g.node(to), a/(a-b)))
		}
	}
	return found
}
