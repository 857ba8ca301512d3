package pixels

import (
	"image"
	"time"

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

// Bubble Tea takes no key while it encodes images, so their cost decides when they are shown.
const (
	// fluentCost can be spent on every frame.
	fluentCost = 40 * time.Millisecond
	// promptCost can be spent before a single key is answered.
	promptCost = 120 * time.Millisecond
	// longestCost can be spent on a whole window that is at rest.
	longestCost = 600 * time.Millisecond
)

// costOf estimates the time to encode an image of so many cells. The rates are from BenchmarkPixels in tui.
func (m Medium) costOf(cells int) time.Duration {
	perPixel := 50 * time.Nanosecond
	if m.isSixel() {
		perPixel = 130 * time.Nanosecond
	}
	return time.Duration(cells*m.Cell.X*m.Cell.Y) * perPixel
}

// sixelBand is the number of rows of pixels that Sixel draws at once.
const sixelBand = 6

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

// placed returns an image as Bubble Tea takes it. It is in one piece unless a terminal might cut it off.
func (m Medium) placed(whole *image.RGBA, area grid.Rect) []tea.Image {
	// Kitty can number only so many cells of an image, and xterm shows only so many pixels.
	const kittyCells, xtermPixels = 256, 1000
	most := image.Pt(kittyCells, kittyCells)
	if m.isSixel() {
		// A piece must end with a whole band, or a stripe would be missing under it.
		most = image.Pt(max(1, xtermPixels/m.Cell.X), max(1, xtermPixels/m.Cell.Y/sixelBand)*sixelBand)
	}
	var pieces []tea.Image
	for y := 0; y < area.H; y += most.Y {
		for x := 0; x < area.W; x += most.X {
			width, height := min(most.X, area.W-x), min(most.Y, area.H-y)
			part := whole.SubImage(image.Rect(x*m.Cell.X, y*m.Cell.Y, (x+width)*m.Cell.X, (y+height)*m.Cell.Y))
			pieces = append(pieces, tea.Image{
				Image: part, X: area.X + x, Y: area.Y + y, Width: width, Height: height, Fit: tea.FitStretch,
			})
		}
	}
	return pieces
}
