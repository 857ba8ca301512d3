package pixels

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"math"
	"sync/atomic"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
)

// piece is an image that is ready to be sent, and the stand-in that Bubble Tea is given for it.
type piece struct {
	standIn tea.Image
	mark    mark
	// data is Sixel, or else a PNG in base 64.
	data []byte
}

// mark is what tells one stand-in from another when Bubble Tea has encoded it.
type mark struct {
	// colour is in hundredths, which is all that Sixel keeps.
	colour [3]uint32
	size   image.Point
}

// standInCell is the size that Bubble Tea is told a cell has: the least that the protocol allows.
func standInCell(protocol tea.ImageProtocol) image.Point {
	if protocol == tea.ImageProtocolSixel {
		return image.Pt(1, sixelBand)
	}
	return image.Pt(1, 1)
}

// pieceCount gives each stand-in a colour of its own.
var pieceCount atomic.Uint32

func newPiece(protocol tea.ImageProtocol, pixels *image.Paletted, place grid.Rect) piece {
	count := pieceCount.Add(1)
	channel := func(hundredths uint32) uint8 { return uint8((hundredths%100*math.MaxUint8 + 50) / 100) }
	colour := color.RGBA{R: channel(count), G: channel(count / 1e2), B: channel(count / 1e4), A: math.MaxUint8}
	dot := image.NewRGBA(image.Rect(0, 0, 1, 1))
	dot.SetRGBA(0, 0, colour)

	cell := standInCell(protocol)
	p := piece{
		standIn: tea.Image{Image: dot, X: place.X, Y: place.Y, Width: place.W, Height: place.H, Fit: tea.FitStretch},
		mark:    markOf(colour, image.Pt(place.W*cell.X, place.H*cell.Y)),
	}
	if protocol == tea.ImageProtocolSixel {
		p.data = sixelOf(pixels)
	} else {
		p.data = pngOf(pixels)
	}
	return p
}

func markOf(colour color.Color, size image.Point) mark {
	red, green, blue, _ := colour.RGBA()
	return mark{[3]uint32{percent(red), percent(green), percent(blue)}, size}
}

func pngOf(pixels *image.Paletted) []byte {
	var file bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	_ = encoder.Encode(&file, pixels) // Only an empty image could fail.
	return base64.StdEncoding.AppendEncode(nil, file.Bytes())
}
