package export

import (
	"math"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// frame is the plotting area of a tile, and the window that it shows.
type frame struct {
	pen
	window figure.Rect
}

const legendHeight = 10

func (p pen) legendRows() vg.Length {
	return max(2, min(vg.Length(math.Floor(float64(p.Size().Y)/60)), 4))
}

// plotArea leaves room for a title, axes and a legend.
func (p pen) plotArea() pen { return p.within(44, 10, 28+p.legendRows()*legendHeight, 20) }

func (f frame) at(p figure.Point) vg.Point {
	share, extent := p.Minus(f.window.Min), f.window.Extent()
	return vg.Point{X: f.X(share.X / extent.X), Y: f.Y(share.Y / extent.Y)}
}

func (p pen) title(title, note string) {
	y, room := p.Max.Y-11, p.Size().X-54
	note = p.shortened(note, small, room*0.6)
	p.write(p.shortened(title, large, room-p.width(note, small)-6), large, figure.Plain, vg.Point{X: p.Min.X + 44, Y: y}, text.XLeft)
	p.write(note, small, figure.Quiet, vg.Point{X: p.Max.X - 10, Y: y}, text.XRight)
}

// tick is a labelled place on an axis.
type tick struct {
	at    float64
	label string
}

func plainTicks(low, high float64) []tick {
	var ticks []tick
	for _, v := range figure.Ticks(low, high, 7) {
		ticks = append(ticks, tick{v, strings.Replace(figure.TickLabel(v, high-low), "-", "−", 1)})
	}
	return ticks
}

var raise = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹", "-", "⁻")

// logTicks is for an axis of logarithms.
func logTicks(low, high float64) []tick {
	var ticks []tick
	if high-low < 2.5 {
		for v := words.Round(math.Pow(10, low)); math.Log10(v) <= high; v = words.Round(1.5 * v) {
			ticks = append(ticks, tick{math.Log10(v), words.Number(v)})
		}
		return ticks
	}
	for _, v := range figure.Ticks(low, high, min(8, int(high-low+1))) {
		if v == math.Trunc(v) {
			ticks = append(ticks, tick{v, "10" + raise.Replace(words.Number(v))})
		}
	}
	return ticks
}

func (f frame) axes(across, up []tick, xLabel, yLabel string) {
	rule := draw.LineStyle{Color: f.colour(figure.Quiet), Width: 0.5}
	f.StrokeLines(rule, []vg.Point{f.Min, {X: f.Max.X, Y: f.Min.Y}, f.Max, {X: f.Min.X, Y: f.Max.Y}, f.Min})
	for _, t := range across {
		x := f.at(figure.Point{X: t.at}).X
		f.StrokeLine2(rule, x, f.Min.Y, x, f.Min.Y-3)
		f.write(t.label, small, figure.Plain, vg.Point{X: x, Y: f.Min.Y - 9}, text.XCenter)
	}
	for _, t := range up {
		y := f.at(figure.Point{Y: t.at}).Y
		f.StrokeLine2(rule, f.Min.X, y, f.Min.X-3, y)
		f.write(t.label, small, figure.Plain, vg.Point{X: f.Min.X - 5, Y: y}, text.XRight)
	}
	f.write(f.shortened(xLabel, small, f.Size().X), small, figure.Plain, vg.Point{X: f.Center().X, Y: f.Min.Y - 20}, text.XCenter)
	if style := f.lettering(small, figure.Plain); yLabel != "" {
		style.Rotation, style.XAlign = math.Pi/2, text.XCenter
		f.FillText(style, vg.Point{X: f.Min.X - 37, Y: f.Center().Y}, f.shortened(words.Safe(yLabel), small, f.Size().Y))
	}
}

// legend flows its entries under the axes, without their explanations if it must.
func (p pen) legend(entries []figure.Shape) {
	const sample, gap = 16, 10
	room, total := p.Size().X-24, vg.Length(0)
	for _, s := range entries {
		total += sample + p.width(s.Legend, small) + gap
	}
	at := vg.Point{X: p.Min.X + 14, Y: p.Min.Y + (p.legendRows()-0.3)*legendHeight}
	for _, s := range entries {
		if total > 0.8*p.legendRows()*room {
			s.Legend, _, _ = strings.Cut(s.Legend, ": ")
		}
		label := p.shortened(s.Legend, small, room-sample)
		width := sample + p.width(label, small)
		if at.X+width > p.Max.X-10 {
			at = vg.Point{X: p.Min.X + 14, Y: at.Y - legendHeight}
		}
		if at.Y < p.Min.Y {
			return
		}
		ends := []vg.Point{at, at.Add(vg.Point{X: sample - 4})}
		if s.Kind == figure.Area {
			s.Kind, s.Weight = figure.Line, 5
		}
		if s.Kind == figure.Marker {
			p.marker(s, at.Add(vg.Point{X: sample/2 - 2}))
		} else {
			p.stroke(s, ends, true)
		}
		p.write(label, small, figure.Plain, at.Add(vg.Point{X: sample}), text.XLeft)
		at.X += width + gap
	}
}
