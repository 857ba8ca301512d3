package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Cursor marks one place of a chart.
type Cursor struct {
	// X is where its line goes, or NaN for none.
	X float64
	// Points has one for each series, which is marked if it is finite.
	Points []figure.Point
	// Reveal shows what lies to the right.
	Reveal bool
}

// Draw draws the chart. The cursor may be nil.
func (l *Layout) Draw(v grid.View, cursor *Cursor) {
	if l.strokes == nil {
		return
	}
	if cursor == nil {
		cursor = &Cursor{X: math.NaN()}
	}
	l.verticalAxis(v)
	l.horizontalAxis(v.Sub(gutter, l.rows, l.columns, 1))

	plot := v.Sub(gutter, 0, l.columns, l.rows)
	revealed := plot
	if !math.IsNaN(cursor.X) {
		now := l.column(cursor.X)
		plot.Sub(now, 0, 1, l.rows).Fill('┊', grid.In(figure.Faint))
		if !cursor.Reveal {
			revealed = plot.Sub(0, 0, now+1, l.rows)
		}
	}
	for _, rule := range l.Rules {
		plot.Sub(0, l.rowFromTop(rule.Y), l.columns, 1).Fill('┄', grid.In(figure.Faint))
	}
	l.drawSeries(revealed)
	l.nameRules(plot)
	l.markPoints(plot, cursor.Points)
}

func (l *Layout) drawSeries(plot grid.View) {
	for i, rows := range l.strokes {
		style := grid.In(l.Series[i].Ink)
		for y, row := range rows {
			for x, char := range row {
				if char != ' ' {
					plot.Set(x, y, char, style)
				}
			}
		}
	}
}

// markPoints marks one point of each series, with the series' glyph if it has one.
func (l *Layout) markPoints(plot grid.View, points []figure.Point) {
	for i, at := range points {
		if at.Finite() {
			glyph := cmp.Or(l.Series[i].Glyph, "●")
			plot.Set(l.column(at.X), l.rowFromTop(at.Y), []rune(glyph)[0], grid.Strong(l.Series[i].Ink))
		}
	}
}

// nameRules writes the labels from the right, side by side where rules share a row.
func (l *Layout) nameRules(plot grid.View) {
	used := map[int]int{}
	for _, rule := range l.Rules {
		y := l.rowFromTop(rule.Y)
		free := plot.Sub(0, y, plot.W-used[y], 1)
		start := free.PrintRight(0, " "+rule.Label, grid.In(figure.Warning))
		used[y] = plot.W - start
	}
}

func (l *Layout) verticalAxis(v grid.View) {
	const edge = gutter - 1
	for row, label := range l.scale.labels() {
		y := l.rows - 1 - row
		if label == "" || len(label) > edge {
			v.Set(edge, y, '│', grid.In(figure.Faint))
			continue
		}
		v.Set(edge, y, '┤', grid.In(figure.Faint))
		v.Sub(0, y, edge, 1).PrintRight(0, label, grid.In(figure.Quiet))
	}
}

// horizontalAxis leaves out a label that would touch the one before it, or the axis's name.
func (l *Layout) horizontalAxis(foot grid.View) {
	end := foot.PrintRight(0, l.XLabel, grid.Style{Ink: figure.Quiet, Italic: true})
	free := 0
	for _, tick := range l.ticks() {
		label := words.Number(tick)
		start := max(0, l.column(tick)-(len(label)-1)/2)
		if start >= free && start+len(label) < end {
			free = foot.Print(start, 0, label, grid.In(figure.Quiet)) + 1
		}
	}
}

func (l *Layout) ticks() []float64 {
	const columnsPerTick = 6
	if !l.LogX {
		// The axis counts something, so its ticks are at least 1 apart.
		units := int(math.Ceil(l.To - l.From))
		return figure.Ticks(l.From, l.To, max(1, min(l.columns/columnsPerTick, units)))
	}
	var ticks []float64
	for tick := words.Round(l.From); tick <= l.To; tick = figure.NextRound(tick) {
		ticks = append(ticks, tick)
	}
	return ticks
}

var strokeSamples = map[figure.Kind]string{figure.Line: "─", figure.Dashed: "╌"}

// Legend names the series, if there are several.
func (l *Layout) Legend() grid.Line {
	if len(l.Series) < 2 {
		return nil
	}
	var line grid.Line
	for _, s := range slices.Backward(l.Series) {
		if s.Name == "" {
			continue
		}
		sample := grid.Span{Text: " " + strokeSamples[s.Kind] + s.Glyph, Style: grid.Strong(s.Ink)}
		name := grid.Span{Text: " " + s.Name + " ", Style: grid.In(figure.Quiet)}
		line = append(line, sample, name)
	}
	return line
}
