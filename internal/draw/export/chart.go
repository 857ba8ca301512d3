package export

import (
	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
)

// onPaper makes a chart into a picture, for the room that it gets.
func onPaper(c figure.Chart) func(figure.Size) *figure.Figure {
	// A letter of small type takes about so many points.
	const letterWidth, lineHeight = 4.8, 9
	return func(size figure.Size) *figure.Figure {
		paper := charting.Medium{Size: size, Letter: figure.Point{X: letterWidth, Y: lineHeight}, Typeset: true}
		return new(charting.Plotter).Lay(c, paper).Figure(nil)
	}
}
