package tui

import (
	"math"
	"strconv"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// barDecades is the span of a bar, which is logarithmic.
const barDecades = 9

func (v *viewer) drawDual(area grid.View) {
	if v.sheet.HasDual() {
		var top grid.View
		top, area = area.SplitTop(area.H - min(len(v.run.Problem().Constraints)+3, area.H/2))
		if halves := tiles(top, 2); halves[0].W >= 30 && halves[0].H >= 10 {
			v.drawUsual(halves[0])
			top = halves[1]
		}
		drawFigure(top, func(size figure.Size) *figure.Figure { return v.sheet.Dual(v.moment, size) })
	}
	v.drawBalances(area)
}

// drawBalances shows each inequality's slack and multiplier, and their product.
func (v *viewer) drawBalances(area grid.View) {
	rows := picture.Balances(v.moment, area.H-3)
	note := "log scale"
	if len(rows) > area.H-3 {
		note = "tightest first, of " + strconv.Itoa(len(rows))
	}
	inside := area.Box("Slack × multiplier", note).Inset(1, 0)
	if rows == nil {
		inside.Print(0, 0, "The problem has no inequalities.", grid.In(figure.Quiet))
		return
	}
	name, largest := min(10, inside.W/10), 1.0
	for _, row := range rows {
		name = max(name, min(inside.Width(row.Label)+1, inside.W/4))
		for _, value := range []float64{row.Slack, row.Multiplier} {
			if value > largest {
				largest = value
			}
		}
	}
	const number = 10
	bar := max(0, (inside.W-name-3*number-1)/2)
	cell := func(value float64, width int, ink figure.Ink) grid.Line {
		if math.IsNaN(value) {
			return grid.Say(figure.Faint, pad(inside, "–", number+width+1))
		}
		line := grid.Bar(1+math.Log10(value/words.Round(largest))/barDecades, width, ink)
		return append(line, grid.Span{Text: " " + pad(inside, words.Digits(value, 3), number)})
	}
	lines := []grid.Line{grid.Say(figure.Quiet, pad(inside, "", name)+pad(inside, "slack", bar+number+1)+pad(inside, "multiplier", bar+number+2)+"product")}
	for _, row := range rows {
		line := append(grid.Say(figure.Plain, pad(inside, row.Label, name)), cell(row.Slack, bar, figure.Ellipse)...)
		line = append(line, cell(row.Multiplier, bar, figure.Bound)...)
		lines = append(lines, append(line, cell(row.Slack*row.Multiplier, 0, figure.Plain)...))
	}
	if v.tab == dualTab {
		inside.Scroll(lines, &v.scroll)
	} else {
		inside.PrintLines(lines)
	}
}
