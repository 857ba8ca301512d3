package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// field is a function sampled on a grid over a window.
type field struct {
	window        figure.Rect
	columns, rows int
	values        []float64
}

func newField(f func(point) float64, window figure.Rect, size figure.Size) field {
	spacing := max(3, size.Width/44)
	g := field{window: window, columns: 2 + int(size.Width/spacing), rows: 2 + int(min(60, size.Height/spacing))}
	for i := range g.columns * g.rows {
		g.values = append(g.values, f(g.node(i)))
	}
	return g
}

func (g field) node(i int) point {
	return g.window.Min.Plus(point{
		X: g.window.Extent().X * float64(i%g.columns) / float64(g.columns-1),
		Y: g.window.Extent().Y * float64(i/g.columns) / float64(g.rows-1),
	})
}

// spacedLevels returns levels that enclose evenly growing circles' worth of area.
func (g field) spacedLevels() []float64 {
	values := slices.DeleteFunc(slices.Clone(g.values), func(v float64) bool { return !linalg.Finite(v) })
	if len(values) < 30 {
		return nil
	}
	slices.Sort(values)
	var levels []float64
	for _, share := range []float64{0.04, 0.16, 0.36, 0.62} {
		levels = append(levels, values[int(share*float64(len(values)))])
	}
	if levels[3]-levels[0] <= 1e-13*linalg.MaxAbs(levels) {
		return nil
	}
	return levels
}

// contour returns a level curve as segments, by marching squares.
func (g field) contour(level float64, like figure.Shape) []figure.Shape {
	var shapes []figure.Shape
	for i := range len(g.values) - g.columns {
		if i%g.columns == g.columns-1 {
			continue
		}
		var crossings []point
		cell := [5]int{i, i + 1, i + 1 + g.columns, i + g.columns, i}
		for k, from := range cell[:4] {
			to := cell[k+1]
			if a, b := g.values[from]-level, g.values[to]-level; (a < 0) != (b < 0) && linalg.Finite(a, b) {
				crossings = append(crossings, g.node(from).Towards(g.node(to), a/(a-b)))
			}
		}
		for ; len(crossings) >= 2; crossings = crossings[2:] {
			like.Points = crossings[:2]
			shapes = append(shapes, like)
		}
	}
	return shapes
}
