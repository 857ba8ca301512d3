package grid

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Offer is a figure that has been drawn in cells, and that an image may replace.
type Offer struct {
	Figure *figure.Figure
	// Area holds the figure with its axes and legend. Plot shows its window, and Legend may be empty.
	Area, Plot, Legend Rect
}

// offered is an offer with the cells that its area had when it was made.
type offered struct {
	Offer
	cells []cell
}

// Offer notes a figure that has just been drawn. It takes the place of any that it overlaps, such as its own inset.
func (v View) Offer(o Offer) {
	g := v.grid
	if g.theme.PixelsPerDot == 0 {
		return
	}
	g.offers = slices.DeleteFunc(g.offers, func(earlier offered) bool { return earlier.Area.overlaps(o.Area) })
	g.offers = append(g.offers, offered{o, g.cellsIn(o.Area)})
}

// Offers lists the figures that nothing has been drawn over, since an image would hide that.
func (g *Grid) Offers() []Offer {
	var uncovered []Offer
	for _, o := range g.offers {
		if slices.Equal(o.cells, g.cellsIn(o.Area)) {
			uncovered = append(uncovered, o.Offer)
		}
	}
	return uncovered
}

func (g *Grid) cellsIn(r Rect) []cell {
	cells := make([]cell, 0, r.W*r.H)
	for y := r.Y; y < r.Y+r.H; y++ {
		cells = append(cells, g.cells[y*g.width+r.X:][:r.W]...)
	}
	return cells
}

func (r Rect) overlaps(other Rect) bool {
	across := r.X < other.X+other.W && other.X < r.X+r.W
	down := r.Y < other.Y+other.H && other.Y < r.Y+r.H
	return across && down
}

// Union returns the least block that holds both. An empty block adds nothing.
func (r Rect) Union(other Rect) Rect {
	switch {
	case other.W == 0 || other.H == 0:
		return r
	case r.W == 0 || r.H == 0:
		return other
	}
	left, top := min(r.X, other.X), min(r.Y, other.Y)
	right, bottom := max(r.X+r.W, other.X+other.W), max(r.Y+r.H, other.Y+other.H)
	return Rect{left, top, right - left, bottom - top}
}
