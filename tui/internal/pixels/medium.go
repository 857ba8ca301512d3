package pixels

import (
	"image"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/raster"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Medium is the way in which a terminal shows images.
type Medium struct {
	Protocol tea.ImageProtocol
	// Cell is the size of one, in pixels.
	Cell image.Point
	// IsRemote says that each image has to cross a network.
	IsRemote bool
}

func (m Medium) isSixel() bool { return m.Protocol == tea.ImageProtocolSixel }

// pixelsIn counts those of so many cells.
func (m Medium) pixelsIn(cells int) int { return cells * m.Cell.X * m.Cell.Y }

// isFluent reports whether images of so many cells can follow each other like the frames of a film.
// Sixel cannot, since each image is wiped before the next is drawn.
func (m Medium) isFluent(cells int) bool {
	// These take about 20 ms to paint and encode, and a terminal then has to decode them.
	const mostPixels = 2_500_000
	return !m.isSixel() && !m.IsRemote && m.pixelsIn(cells) <= mostPixels
}

// layoutOf puts an offer's blocks into the pixels of its image.
func (m Medium) layoutOf(o grid.Offer) raster.Layout {
	inPixels := func(r grid.Rect) image.Rectangle {
		left, top := r.X-o.Area.X, r.Y-o.Area.Y
		return image.Rect(left*m.Cell.X, top*m.Cell.Y, (left+r.W)*m.Cell.X, (top+r.H)*m.Cell.Y)
	}
	layout := raster.Layout{Size: inPixels(o.Area).Max, Cell: m.Cell, Plot: inPixels(o.Plot), Legend: inPixels(o.Legend)}
	if m.isSixel() {
		// A last band that is not whole is left out, so everything moves up clear of it.
		lost := layout.Size.Y % sixelBand
		layout.Plot.Max.Y -= lost
		layout.Legend = layout.Legend.Sub(image.Pt(0, lost))
	}
	return layout
}

// encoded returns an image as the terminal takes it. It is in one piece unless a terminal might cut it off.
func (m Medium) encoded(whole *image.Paletted, area grid.Rect) []piece {
	// Kitty can number only so many cells of an image, and xterm shows only so many pixels.
	const kittyCells, xtermPixels = 256, 1000
	most := image.Pt(kittyCells, kittyCells)
	if m.isSixel() {
		// A piece must end with a whole band, or a stripe would be missing under it.
		most = image.Pt(max(1, xtermPixels/m.Cell.X), max(1, xtermPixels/m.Cell.Y/sixelBand)*sixelBand)
	}
	var pieces []piece
	for y := 0; y < area.H; y += most.Y {
		for x := 0; x < area.W; x += most.X {
			width, height := min(most.X, area.W-x), min(most.Y, area.H-y)
			part := whole.SubImage(image.Rect(x*m.Cell.X, y*m.Cell.Y, (x+width)*m.Cell.X, (y+height)*m.Cell.Y))
			place := grid.Rect{X: area.X + x, Y: area.Y + y, W: width, H: height}
			pieces = append(pieces, newPiece(m.Protocol, part.(*image.Paletted), place))
		}
	}
	return pieces
}
