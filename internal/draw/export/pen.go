package export

import (
	"fmt"
	"image/color"
	"math"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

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
	without Parts
}

func (p pen) colour(ink figure.Ink) color.Color {
	red, green, blue := p.palette.RGB(ink)
	return color.RGBA{R: red, G: green, B: blue, A: math.MaxUint8}
}

// within returns a pen for what is inside four margins.
func (p pen) within(left, right, bottom, top vg.Length) pen {
	p.Canvas = draw.Crop(p.Canvas, left, -right, bottom, -top)
	return p
}

func (p pen) lettering(size vg.Length, ink figure.Ink) text.Style {
	return text.Style{
		Color:   p.colour(ink),
		Font:    font.From(typeface, size),
		YAlign:  text.YCenter,
		Handler: text.Plain{Fonts: fonts()},
	}
}

func (p pen) width(s string, size vg.Length) vg.Length {
	return p.lettering(size, figure.Plain).Width(s)
}

// write puts a text with its middle at the height of a point.
func (p pen) write(s string, size vg.Length, ink figure.Ink, at vg.Point, align text.XAlignment) {
	if s == "" {
		return
	}
	style := p.lettering(size, ink)
	style.XAlign = align
	p.FillText(style, at, words.Safe(s))
}

// shortened cuts a text to its room, ending it with an ellipsis.
func (p pen) shortened(s string, size, room vg.Length) string {
	// The text is measured again after each cut, so a very long one is cut short first.
	const longest = 300
	runes := []rune(s)
	runes = runes[:min(len(runes), longest)]
	for len(runes) > 1 && p.width(string(runes), size) > room {
		runes = append(runes[:len(runes)-2], '…')
	}
	return string(runes)
}
