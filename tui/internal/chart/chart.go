// Package chart draws charts with asciigraph, adding what it lacks: logarithmic
// axes, honest resampling, thresholds and a cursor.
package chart

import (
	"math"
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

const gutter = 7

// Layout is a chart worked out for one size. Drawing it takes the same time
// however long its series are.
type Layout struct {
	figure.Chart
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
	least, most := math.Inf(1), math.Inf(-1)
	values := make([][]float64, len(c.Series))
	for i, s := range c.Series {
		values[i] = l.resampled(s)
		shown := slices.DeleteFunc(slices.Clone(values[i]), func(v float64) bool { return math.IsNaN(v) || c.Log && v <= 0 })
		if len(shown) > 0 {
			final := shown[len(shown)-1]
			slices.Sort(shown)
			least, most = min(least, final, shown[l.dips(s, len(shown))]), max(most, shown[len(shown)-1])
		}
	}
	for _, rule := range c.Rules {
		least, most = min(least, rule.Y), max(most, rule.Y)
	}
	if least > most {
		least, most = 1, 1
	}
	l.scale = newScale(c.Log, least, most, l.rows)
	for i, s := range c.Series {
		l.strokes = append(l.strokes, l.stroke(s, values[i]))
	}
	return l
}

// dips is how many of the lowest columns may fall off a logarithmic chart, so
// that a passing near-zero does not flatten everything else.
func (l *Layout) dips(s figure.Series, columns int) int {
	if !l.Log || s.Kind == figure.Marker {
		return 0
	}
	return min(columns-1, 1+columns/16)
}

func (l *Layout) share(x float64) float64 {
	if l.LogX {
		return math.Log(x/l.From) / math.Log(l.To/l.From)
	}
	return (x - l.From) / (l.To - l.From)
}

func (l *Layout) column(x float64) int {
	return max(0, min(l.columns-1, int(math.Round(l.share(x)*float64(l.columns-1)))))
}

// XAt returns the position on the axis of a column of the view.
func (l *Layout) XAt(column int) float64 {
	return l.From + (l.To-l.From)*float64(column-gutter)/float64(max(1, l.columns-1))
}

// resampled gives each column the largest value in it, so that no spike is
// lost. A line holds its value across the columns between two points.
func (l *Layout) resampled(s figure.Series) []float64 {
	values := slices.Repeat([]float64{math.NaN()}, l.columns)
	last, held := -1, math.NaN()
	for i := range s.Len {
		p := s.At(i)
		if !p.Finite() {
			continue
		}
		at := l.column(p.X)
		for k := last + 1; k < at && s.Kind != figure.Marker; k++ {
			values[k] = held
		}
		if !(values[at] >= p.Y) {
			values[at] = p.Y
		}
		last, held = at, p.Y
	}
	if s.Kind != figure.Marker && last >= 0 && last+1 < l.columns && held < values[last] {
		values[last+1] = held
	}
	return values
}

func (l *Layout) stroke(s figure.Series, values []float64) [][]rune {
	levels := make([]float64, len(values)+1)
	for i := range levels {
		levels[i] = l.scale.row(values[max(i-1, 0)])
	}
	rows := make([][]rune, l.rows)
	if s.Kind == figure.Marker {
		for y := range rows {
			rows[y] = slices.Repeat([]rune{' '}, l.columns)
		}
		for x, level := range levels[1:] {
			if !math.IsNaN(level) {
				rows[l.rows-1-int(level)][x] = []rune(s.Glyph)[0]
			}
		}
		return rows
	} else if !slices.ContainsFunc(levels, func(v float64) bool { return !math.IsNaN(v) }) {
		return nil
	}
	chars := asciigraph.CharSet{}
	if s.Kind == figure.Dashed {
		chars = asciigraph.CharSet{Horizontal: "╌", VerticalLine: "╎"}
	}
	plot := asciigraph.Plot(levels, asciigraph.Height(l.rows-1), asciigraph.LowerBound(0), asciigraph.UpperBound(float64(l.rows-1)), asciigraph.SeriesChars(chars))
	for y, line := range strings.Split(plot, "\n")[:l.rows] {
		rows[y] = []rune(line[strings.IndexAny(line, "┤┼")+len("┤"):])
	}
	return rows
}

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
	plot := v.Sub(gutter, 0, l.columns, l.rows)
	l.axes(v)
	now := l.columns
	if cursor != nil && !math.IsNaN(cursor.X) {
		now = l.column(cursor.X)
		plot.Sub(now, 0, 1, l.rows).Fill('┊', grid.In(figure.Faint))
	}
	for _, rule := range l.Rules {
		plot.Sub(0, l.rows-1-int(l.scale.row(rule.Y)), l.columns, 1).Fill('┄', grid.In(figure.Faint))
	}
	for i, rows := range l.strokes {
		for y, row := range rows {
			for x, char := range row {
				if char != ' ' && (x <= now || cursor.Reveal) {
					plot.Set(x, y, char, grid.In(l.Series[i].Ink))
				}
			}
		}
	}
	l.nameRules(plot)
	for i := 0; cursor != nil && i < len(cursor.Points); i++ {
		if glyph, at := []rune(l.Series[i].Glyph + "●")[0], cursor.Points[i]; at.Finite() {
			plot.Set(l.column(at.X), l.rows-1-int(l.scale.row(at.Y)), glyph, grid.Strong(l.Series[i].Ink))
		}
	}
}

// nameRules writes the labels from the right, side by side where rules share a row.
func (l *Layout) nameRules(plot grid.View) {
	used := map[int]int{}
	for _, rule := range l.Rules {
		y := l.rows - 1 - int(l.scale.row(rule.Y))
		used[y] = plot.W - plot.Sub(0, y, plot.W-used[y], 1).PrintRight(0, " "+rule.Label, grid.In(figure.Warning))
	}
}

func (l *Layout) axes(v grid.View) {
	quiet, faint := grid.In(figure.Quiet), grid.In(figure.Faint)
	for row, label := range l.scale.labels() {
		y := l.rows - 1 - row
		if v.Set(gutter-1, y, '│', faint); label != "" && len(label) < gutter {
			v.Set(gutter-1, y, '┤', faint)
			v.Sub(0, y, gutter-1, 1).PrintRight(0, label, quiet)
		}
	}
	foot := v.Sub(gutter, l.rows, l.columns, 1)
	end := foot.PrintRight(0, l.XLabel, grid.Style{Ink: figure.Quiet, Italic: true})
	free := 0
	for _, tick := range l.ticks() {
		label := words.Number(tick)
		if x := max(0, l.column(tick)-(len(label)-1)/2); x >= free && x+len(label) < end {
			free = foot.Print(x, 0, label, quiet) + 1
		}
	}
}

func (l *Layout) ticks() []float64 {
	if !l.LogX {
		return figure.Ticks(l.From, l.To, max(1, min(l.columns/6, int(math.Ceil(l.To-l.From)))))
	}
	var ticks []float64
	for tick := words.Round(l.From); tick <= l.To; tick = words.Round(1.5 * tick) {
		ticks = append(ticks, tick)
	}
	return ticks
}

// Legend names the series, if there are several.
func (l *Layout) Legend() grid.Line {
	var line grid.Line
	for _, s := range slices.Backward(l.Series) {
		if sample := map[figure.Kind]string{figure.Line: "─", figure.Dashed: "╌"}[s.Kind] + s.Glyph; len(l.Series) > 1 && s.Name != "" {
			line = append(line, grid.Span{Text: " " + sample, Style: grid.Strong(s.Ink)}, grid.Span{Text: " " + s.Name + " ", Style: grid.In(figure.Quiet)})
		}
	}
	return line
}
