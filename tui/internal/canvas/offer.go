package canvas

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// offer tells the frame of a figure that has been drawn in dots, so that an image of it may take their place.
func (c Canvas) offer(f *figure.Figure) {
	area := c.plot.Union(c.left.Rect).Union(c.below.Rect).Union(c.legend.Rect)
	c.plot.Offer(grid.Offer{Figure: f, Area: area, Plot: c.plot.Rect, Legend: c.legend.Rect})
}
