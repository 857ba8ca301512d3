package chart

import (
	"math"
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"github.com/dikin/dikin/internal/draw/figure"
)

// resampled gives each column the largest value in it, so that no spike is
// lost. A line holds its value across the columns between two points.
func (l *Layout) resampled(s figure.Series) []float64 {
	values := slices.Repeat([]float64{math.NaN()}, l.columns)
	isLine := s.Kind != figure.Marker
	last, held := -1, math.NaN()
	for i := range s.Len {
		p := s.At(i)
		if !p.Finite() {
			continue
		}
		at := l.column(p.X)
		for between := last + 1; isLine && between < at; between++ {
			values[between] = held
		}
		if math.IsNaN(values[at]) || values[at] < p.Y {
			values[at] = p.Y
		}
		last, held = at, p.Y
	}
	// If a larger value hides the final one, the line goes on for a column to show it.
	if isLine && last >= 0 && last+1 < l.columns && held < values[last] {
		values[last+1] = held
	}
	return values
}

// stroke returns a series as rows of characters, top first, or nil if it has no values.
func (l *Layout) stroke(s figure.Series, values []float64) [][]rune {
	if !slices.ContainsFunc(values, func(v float64) bool { return !math.IsNaN(v) }) {
		return nil
	}
	if s.Kind == figure.Marker {
		return l.markers([]rune(s.Glyph)[0], values)
	}
	return l.staircase(s.Kind, values)
}

func (l *Layout) markers(glyph rune, values []float64) [][]rune {
	rows := make([][]rune, l.rows)
	for y := range rows {
		rows[y] = slices.Repeat([]rune{' '}, l.columns)
	}
	for x, value := range values {
		if !math.IsNaN(value) {
			rows[l.rowFromTop(value)][x] = glyph
		}
	}
	return rows
}

// staircase has asciigraph join the values. It is given their rows, so that it scales nothing.
func (l *Layout) staircase(kind figure.Kind, values []float64) [][]rune {
	// A column shows the way from one level to the next, so the first level is given twice.
	levels := []float64{l.scale.row(values[0])}
	for _, value := range values {
		levels = append(levels, l.scale.row(value))
	}
	var chars asciigraph.CharSet
	if kind == figure.Dashed {
		chars = asciigraph.CharSet{Horizontal: "╌", VerticalLine: "╎"}
	}
	top := l.rows - 1
	plot := asciigraph.Plot(levels,
		asciigraph.Height(top),
		asciigraph.LowerBound(0),
		asciigraph.UpperBound(float64(top)),
		asciigraph.SeriesChars(chars),
	)
	rows := make([][]rune, l.rows)
	for y, line := range strings.Split(plot, "\n")[:l.rows] {
		// Each line starts with asciigraph's own label and axis.
		axis := strings.IndexAny(line, "┤┼")
		rows[y] = []rune(line[axis:])[1:]
	}
	return rows
}
