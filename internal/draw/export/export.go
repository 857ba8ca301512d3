// Package export draws figures and charts for print, on gonum/plot's canvases.
package export

import (
	"bytes"
	"fmt"
	"image/color"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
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
}

// Each picture or chart gets a tile of this size, in points.
const tileWidth, tileHeight, headingHeight = 340, 290, 16

// Render returns a file with one of the Endings.
func Render(sheet Sheet, ending string, palette *figure.Palette) ([]byte, error) {
	count := max(1, len(sheet.Pictures)+len(sheet.Charts))
	columns := min(count, 3)
	if count == 4 {
		columns = 2
	}
	rows := (count + columns - 1) / columns
	width, height := vg.Length(columns*tileWidth), vg.Length(rows*tileHeight+headingHeight)

	if sheet.Size.Width > 0 {
		width, height = vg.Length(sheet.Size.Width), vg.Length(sheet.Size.Height)
	}
	if width < vg.Length(110*columns) || height < vg.Length(120*rows+headingHeight) {
		return nil, fmt.Errorf("that size is too small for %s", words.Count(count, "panel"))
	}

	var canvas vg.CanvasWriterTo
	switch ending {
	case ".svg":
		canvas = vgsvg.New(width, height)
	case ".pdf":
		canvas = newPDF(width, height)
	case ".tex":
		canvas = newTeX(width, height)
	default:
		canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(216))}
	}
	page := pen{draw.New(canvas), palette}
	page.SetColor(page.colour(figure.Paper))
	page.Fill(page.Path())
	page.write(page.shortened(sheet.Heading, small, width-16), small, figure.Quiet, vg.Point{X: 8, Y: height - 10}, text.XLeft)
	tiles, body := draw.Tiles{Rows: rows, Cols: columns}, draw.Crop(page.Canvas, 0, 0, 0, -headingHeight)
	for i := range len(sheet.Pictures) + len(sheet.Charts) {
		if tile := (pen{tiles.At(body, i%columns, i/columns), palette}); i < len(sheet.Pictures) {
			tile.picture(sheet.Pictures[i])
		} else {
			tile.chart(sheet.Charts[i-len(sheet.Pictures)])
		}
	}
	var file bytes.Buffer
	if _, err := canvas.WriteTo(&file); err != nil {
		return nil, fmt.Errorf("cannot draw the figure: %w", err)
	}
	if ending == ".svg" {
		// The reader may lack the font. Quotes in text are escaped, so no name can match.
		return bytes.ReplaceAll(file.Bytes(), []byte(`"font-family:DejaVu Sans`), []byte(`"font-family:DejaVu Sans,Verdana,sans-serif`)), nil
	}
	return file.Bytes(), nil
}

// DejaVu has every symbol of the screens, which gonum's own fonts lack.
var (
	typeface = font.Font{Typeface: "DejaVu Sans"}
	fonts    = sync.OnceValue(func() *font.Cache {
		face, err := opentype.Parse(dejavusans.TTF)
		if err != nil {
			panic(fmt.Sprintf("the built-in font is broken: %v", err))
		}
		return font.NewCache(font.Collection{{Font: typeface, Face: face}})
	})
)

// Sizes of type.
const small, large vg.Length = 7.5, 9.5

// pen draws on part of a page.
type pen struct {
	draw.Canvas
	palette *figure.Palette
}

func (p pen) colour(ink figure.Ink) color.Color {
	v := p.palette[ink]
	return color.RGBA{R: uint8(v >> 16), G: uint8(v >> 8), B: uint8(v), A: 255}
}

func (p pen) within(left, right, bottom, top vg.Length) pen {
	return pen{draw.Crop(p.Canvas, left, -right, bottom, -top), p.palette}
}

func (p pen) lettering(size vg.Length, ink figure.Ink) text.Style {
	return text.Style{Color: p.colour(ink), Font: font.From(typeface, size), YAlign: text.YCenter, Handler: text.Plain{Fonts: fonts()}}
}

func (p pen) width(s string, size vg.Length) vg.Length { return p.lettering(size, 0).Width(s) }

func (p pen) write(s string, size vg.Length, ink figure.Ink, at vg.Point, align text.XAlignment) {
	style := p.lettering(size, ink)
	if style.XAlign = align; s != "" {
		p.FillText(style, at, words.Safe(s))
	}
}

func (p pen) shortened(s string, size, room vg.Length) string {
	runes := []rune(s)
	for runes = runes[:min(len(runes), 300)]; len(runes) > 1 && p.width(string(runes), size) > room; {
		runes = append(runes[:len(runes)-2], '…')
	}
	return string(runes)
}
