// Package export draws figures and charts for print, on gonum/plot's canvases.
package export

import (
	"bytes"
	"fmt"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// Endings lists the formats.
var Endings = []string{".svg", ".pdf", ".png", ".tex"}

// Sheet is pictures side by side, and then charts.
type Sheet struct {
	// Heading says which run and step this is.
	Heading string
	// Pictures are each made for the room that they get.
	Pictures []func(figure.Size) *figure.Figure
	Charts   []figure.Chart
	// Size is in points. If it is zero, it follows from the number of pictures and charts.
	Size figure.Size
	// Without says what is left out. Its room goes to the plots.
	Without Parts
}

// Parts names the parts of a sheet that can be left out.
type Parts struct {
	// Caption is the sheet's heading. Title and Legend are those of each picture and chart.
	Caption, Title, Legend bool
}

// Lengths are in points.
const (
	// Each picture or chart gets a tile, of this size unless the sheet has its own.
	tileWidth, tileHeight = 340, 290
	// A smaller tile would have no room for a plot between its axes, title and legend.
	leastTileWidth, leastTileHeight = 110, 120
	headingHeight                   = 16
)

// Render returns a file with one of the Endings.
func Render(sheet Sheet, ending string, palette *figure.Palette) ([]byte, error) {
	panels := max(1, len(sheet.Pictures)+len(sheet.Charts))
	tiles := tilesFor(panels)
	width, height := pageSize(tiles, tileWidth, tileHeight)
	if sheet.Size.Width > 0 {
		width, height = vg.Length(sheet.Size.Width), vg.Length(sheet.Size.Height)
	}
	leastWidth, leastHeight := pageSize(tiles, leastTileWidth, leastTileHeight)
	if width < leastWidth || height < leastHeight {
		return nil, fmt.Errorf("that size is too small for %s", words.Count(panels, "panel"))
	}

	canvas := newCanvas(ending, width, height)
	pen{draw.New(canvas), palette, sheet.Without}.sheet(sheet, tiles)
	var file bytes.Buffer
	if _, err := canvas.WriteTo(&file); err != nil {
		return nil, fmt.Errorf("cannot draw the figure: %w", err)
	}
	if ending == ".svg" {
		return withFallbackFonts(file.Bytes()), nil
	}
	return file.Bytes(), nil
}

// tilesFor puts up to three panels in a row, except that four make a square.
func tilesFor(panels int) draw.Tiles {
	columns := min(panels, 3)
	if panels == 4 {
		columns = 2
	}
	return draw.Tiles{Cols: columns, Rows: (panels + columns - 1) / columns}
}

func pageSize(tiles draw.Tiles, eachWidth, eachHeight int) (width, height vg.Length) {
	return vg.Length(tiles.Cols * eachWidth), vg.Length(tiles.Rows*eachHeight + headingHeight)
}

func newCanvas(ending string, width, height vg.Length) vg.CanvasWriterTo {
	switch ending {
	case ".svg":
		return vgsvg.New(width, height)
	case ".pdf":
		return newPDF(width, height)
	case ".tex":
		return newTeX(width, height)
	}
	// Three pixels to a point keep small type sharp.
	const pixelsPerInch = 3 * 72
	return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(pixelsPerInch))}
}

// withFallbackFonts serves a reader who lacks the font. Quotes in an SVG's text are escaped,
// so only attributes can match.
func withFallbackFonts(svg []byte) []byte {
	const family = `"font-family:DejaVu Sans`
	return bytes.ReplaceAll(svg, []byte(family), []byte(family+",Verdana,sans-serif"))
}

// sheet draws the paper, the heading and the panels.
func (p pen) sheet(sheet Sheet, tiles draw.Tiles) {
	const margin, headingDrop = 8, 10
	p.SetColor(p.colour(figure.Paper))
	p.Fill(p.Path())
	body := p
	if !p.without.Caption {
		heading := p.shortened(sheet.Heading, small, p.Size().X-2*margin)
		p.write(heading, small, figure.Quiet, vg.Point{X: margin, Y: p.Max.Y - headingDrop}, text.XLeft)
		body = p.within(0, 0, 0, headingHeight)
	}
	tile := func(i int) pen { return pen{tiles.At(body.Canvas, i%tiles.Cols, i/tiles.Cols), p.palette, p.without} }
	for i, made := range sheet.Pictures {
		tile(i).picture(made)
	}
	for i, chart := range sheet.Charts {
		tile(len(sheet.Pictures) + i).picture(onPaper(chart))
	}
}
