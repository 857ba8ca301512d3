// Package chart draws charts with asciigraph, adding what it lacks: logarithmic
// axes, honest resampling, thresholds and a cursor.
package chart

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// gutter is the width of the vertical axis with its labels.
const gutter = 7

// Layout is a chart worked out for one size. Drawing it takes the same time
// however long its series are.
type Layout struct {
	figure.Chart
	// columns and rows are those of the plot, without its axes.
	columns, rows int
	scale         scale
	// strokes holds each series as rows of characters, top first.
	strokes [][][]rune
}

// New lays a chart out for a view of the given size.
func New(c figure.Chart, width, height int) *Layout {
	l := &Layout{Chart: c, columns: width - gutter - 1, rows: height - 1}
	if l.columns < 2 || l.rows < 2 || !(c.To > c.From) {
		return l
	}
	values := make([][]float64, len(c.Series))
	for i, s := range c.Series {
		values[i] = l.resampled(s)
	}
	least, most := l.valueRange(values)
	l.scale = newScale(c.Log, least, most, l.rows)
	for i, s := range c.Series {
		l.strokes = append(l.strokes, l.stroke(s, values[i]))
	}
	return l
}

// valueRange returns what the vertical axis must span, given each series' value in each column.
func (l *Layout) valueRange(values [][]float64) (least, most float64) {
	hasNoPlace := func(v float64) bool { return math.IsNaN(v) || l.Log && v <= 0 }
	least, most = math.Inf(1), math.Inf(-1)
	for i, s := range l.Series {
		shown := slices.DeleteFunc(slices.Clone(values[i]), hasNoPlace)
		if len(shown) == 0 {
			continue
		}
		final := shown[len(shown)-1]
		slices.Sort(shown)
		least = min(least, final, shown[l.dips(s, len(shown))])
		most = max(most, shown[len(shown)-1])
	}
	for _, rule := range l.Rules {
		least, most = min(least, rule.Y), max(most, rule.Y)
	}
	if least > most {
		return 1, 1
	}
	return least, most
}

// dips is how many of the lowest columns may fall off a logarithmic chart, so
// that a passing near-zero does not flatten everything else.
func (l *Layout) dips(s figure.Series, columns int) int {
	const columnsPerDip = 16
	if !l.Log || s.Kind == figure.Marker {
		return 0
	}
	return min(columns-1, 1+columns/columnsPerDip)
}

// share returns how far along the horizontal axis a position is, from 0 to 1.
func (l *Layout) share(x float64) float64 {
	if l.LogX {
		return math.Log(x/l.From) / math.Log(l.To/l.From)
	}
	return (x - l.From) / (l.To - l.From)
}

// column returns the column of the plot that is nearest to a position.
func (l *Layout) column(x float64) int {
	last := l.columns - 1
	return max(0, min(last, int(math.Round(l.share(x)*float64(last)))))
}

// rowFromTop returns the row of the plot that is nearest to a value.
func (l *Layout) rowFromTop(y float64) int { return l.rows - 1 - int(l.scale.row(y)) }

// XAt returns the position on a linear axis of a column of the view.
func (l *Layout) XAt(column int) float64 {
	return l.From + (l.To-l.From)*float64(column-gutter)/float64(max(1, l.columns-1))
}
