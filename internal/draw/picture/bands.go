package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Bands divides a convex set by the values of a function that is sampled on a grid, row by row from the bottom.
// Band i is where the function is above limits[i−1], and at most limits[i]. Each is a list of convex polygons.
// Between the nodes the function is taken to be linear, and beside a node that has no value to be constant.
func Bands(window figure.Rect, columns int, values, limits []float64, set []figure.Point) [][][]figure.Point {
	g := samples{window: window, columns: columns, rows: len(values) / columns, values: values}
	g.values = g.extended()
	b := banding{samples: g, limits: limits, bands: make([][][]point, len(limits)+1)}
	for row := range g.rows - 1 {
		strip := figure.Rect{Min: g.node(row * columns), Max: g.node((row+2)*columns - 1)}
		b.strip = polygonOf(set, unowned).clipped(strip)
		b.addRow(row * columns)
	}
	return b.bands
}

// extended gives each node that lacks a value that of a neighbour, so that the bands reach the edge of the set.
func (g samples) extended() []float64 {
	const rounds = 2
	values := g.values
	for range rounds {
		known := values
		values = slices.Clone(known)
		for i := range values {
			column := i % g.columns
			left, right := i-min(column, 1), i+min(g.columns-1-column, 1)
			for _, neighbour := range [...]int{left, right, i - g.columns, i + g.columns} {
				if math.IsNaN(values[i]) && neighbour >= 0 && neighbour < len(known) {
					values[i] = known[neighbour]
				}
			}
		}
	}
	return values
}

// banding fills the bands row by row.
type banding struct {
	samples
	limits []float64
	bands  [][][]point
	// strip is the part of the set in the present row of cells.
	strip polygon
}

// mixed is the band of a cell whose corners are in several.
const mixed = -1

// bandOfCell takes the cell that has a node as its lower left corner.
func (b *banding) bandOfCell(node int) int {
	band, _ := slices.BinarySearch(b.limits, b.values[node])
	for _, other := range [...]int{node, node + 1, node + b.columns, node + b.columns + 1} {
		if theirs, _ := slices.BinarySearch(b.limits, b.values[other]); theirs != band || math.IsNaN(b.values[other]) {
			return mixed
		}
	}
	return band
}

// addRow makes one polygon of each run of cells that lie in one band.
func (b *banding) addRow(first int) {
	last := first + b.columns - 1
	for node := first; node < last; {
		band, end := b.bandOfCell(node), node+1
		for band != mixed && end < last && b.bandOfCell(end) == band {
			end++
		}
		part := b.strip.clipped(figure.Rect{Min: b.node(node), Max: b.node(end + b.columns)})
		if band == mixed {
			b.addTriangle(part, node, node+1, node+b.columns)
			b.addTriangle(part, node+b.columns+1, node+b.columns, node+1)
		} else {
			b.add(band, part)
		}
		node = end
	}
}

// addTriangle divides the half of a cell that has its right angle at a node, given the nodes beside and above or below.
func (b *banding) addTriangle(cell polygon, node, beside, above int) {
	at, across, up := b.node(node), b.node(beside), b.node(above)
	// An infinite value is taken for one that is well into the last band.
	value := func(i int) float64 { return min(b.values[i], 2*b.limits[len(b.limits)-1]) }
	slope := point{X: (value(beside) - value(node)) / (across.X - at.X), Y: (value(above) - value(node)) / (up.Y - at.Y)}
	if !slope.Finite() {
		return
	}
	rest := cell.cut(halfPlaneThrough(across, point{X: across.Y - up.Y, Y: up.X - across.X}), unowned)
	for band, limit := range b.limits {
		atMost := halfPlane{slope.Times(-1), limit - value(node) + inner(slope, at)}
		b.add(band, rest.cut(atMost, unowned))
		if !slices.ContainsFunc(rest, func(c corner) bool { return atMost.at(c.point) < 0 }) {
			return
		}
		rest = rest.cut(atMost.opposite(), unowned)
	}
	b.add(len(b.limits), rest)
}

func (b *banding) add(band int, part polygon) {
	if len(part) > 2 {
		b.bands[band] = append(b.bands[band], part.points())
	}
}
