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

// tick is a labelled place on an axis.
type tick struct {
	at    float64
	label string
}

func linearTicks(low, high float64) []tick {
	const most = 7
	var ticks []tick
	for _, v := range figure.Ticks(low, high, most) {
		label := figure.TickLabel(v, high-low)
		ticks = append(ticks, tick{v, strings.Replace(label, "-", "−", 1)})
	}
	return ticks
}

var raised = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹", "-", "⁻",
)

// logTicks is for an axis of logarithms to base ten.
func logTicks(low, high float64) []tick {
	// A shorter axis has too few powers of ten, and gets their doubles and halves as well.
	const leastDecades, most = 2.5, 8
	var ticks []tick
	if high-low < leastDecades {
		for v := words.Round(math.Pow(10, low)); math.Log10(v) <= high; v = figure.NextRound(v) {
			ticks = append(ticks, tick{math.Log10(v), words.Number(v)})
		}
		return ticks
	}
	for _, power := range figure.Ticks(low, high, min(most, int(high-low+1))) {
		if power == math.Trunc(power) {
			ticks = append(ticks, tick{power, "10" + raised.Replace(words.Number(power))})
		}
	}
	return ticks
}

// axes draws the border of the plot, with its ticks and the names of the axes.
func (p plot) axes(across, up []tick, xLabel, yLabel string) {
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
		x := p.at(figure.Point{X: t.at}).X
		p.StrokeLine2(rule, x, bottom, x, bottom-tickLength)
		p.write(t.label, small, figure.Plain, vg.Point{X: x, Y: bottom - labelsBelow}, text.XCenter)
	}
	for _, t := range up {
		y := p.at(figure.Point{Y: t.at}).Y
		p.StrokeLine2(rule, left, y, left-tickLength, y)
		p.write(t.label, small, figure.Plain, vg.Point{X: left - labelsLeft, Y: y}, text.XRight)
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
