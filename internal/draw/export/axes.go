package export

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// ticksOr returns the given ticks, or else round numbers.
func ticksOr(given []figure.Tick, low, high float64) []figure.Tick {
	const most = 7
	ticks := slices.Clone(figure.TicksOr(given, low, high, most))
	for i := range ticks {
		ticks[i].Label = strings.Replace(ticks[i].Label, "-", "−", 1)
	}
	return ticks
}

// axes draws the border of the plot, with its ticks and the names of the axes.
func (p plot) axes(across, up []figure.Tick, xLabel, yLabel string) {
	// These say how far from the border each part ends, or has its middle.
	const (
		tickLength             = 3
		labelsBelow, nameBelow = 9, 20
		labelsLeft, nameLeft   = 5, 37
	)
	rule := draw.LineStyle{Color: p.colour(figure.Quiet), Width: 0.5}
	left, bottom := p.Min.X, p.Min.Y
	p.StrokeLines(rule, []vg.Point{p.Min, {X: p.Max.X, Y: bottom}, p.Max, {X: left, Y: p.Max.Y}, p.Min})
	for _, t := range across {
		x := p.at(figure.Point{X: t.At}).X
		p.StrokeLine2(rule, x, bottom, x, bottom-tickLength)
		p.write(t.Label, small, figure.Plain, vg.Point{X: x, Y: bottom - labelsBelow}, text.XCenter)
	}
	for _, t := range up {
		y := p.at(figure.Point{Y: t.At}).Y
		p.StrokeLine2(rule, left, y, left-tickLength, y)
		p.write(t.Label, small, figure.Plain, vg.Point{X: left - labelsLeft, Y: y}, text.XRight)
	}
	xLabel = p.shortened(xLabel, small, p.Size().X)
	p.write(xLabel, small, figure.Plain, vg.Point{X: p.Center().X, Y: bottom - nameBelow}, text.XCenter)
	if yLabel == "" {
		return
	}
	upwards := p.lettering(small, figure.Plain)
	upwards.Rotation, upwards.XAlign = math.Pi/2, text.XCenter
	yLabel = p.shortened(words.Safe(yLabel), small, p.Size().Y)
	p.FillText(upwards, vg.Point{X: left - nameLeft, Y: p.Center().Y}, yLabel)
}
