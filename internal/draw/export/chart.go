package export

import (
	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
)

// onPaper makes a chart into a picture, for the room that it gets.
func onPaper(c figure.Chart) func(figure.Size) *figure.Figure {
	// Print resolves a quarter of a point, and a letter of small type takes about so many points.
	const pixelsPerPoint, letterWidth, lineHeight = 4, 4.8, 9
	return func(size figure.Size) *figure.Figure {
		size.PixelsPerDot = pixelsPerPoint
		paper := charting.Medium{Size: size, Letter: figure.Point{X: letterWidth, Y: lineHeight}, Typeset: true}
		return new(charting.Plotter).Lay(c, paper).Figure(nil)
	}
}
