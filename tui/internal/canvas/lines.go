package canvas

import (
	"math"
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// usesLines reports that curves are drawn with box characters, and not with dots.
func (c Canvas) usesLines() bool {
	return c.isChart && (c.plot.Theme().Lines || c.plot.Theme().ASCII)
}

func lineCharacters(kind figure.Kind) asciigraph.CharSet {
	switch kind {
	case figure.Dashed:
		return asciigraph.CharSet{Horizontal: "╌", VerticalLine: "╎"}
	case figure.Dotted:
		return asciigraph.CharSet{Horizontal: "┄", VerticalLine: "┊"}
	}
	return asciigraph.CharSet{Horizontal: "─", VerticalLine: "│"}
}

// passage is the way of a curve through one column, in rows from the top.
type passage struct {
	isVisited bool
	// It enters and leaves by two rows, and may go beyond both.
	enters, leaves, top, bottom int
}

func (p *passage) visit(row int) {
	if !p.isVisited {
		*p = passage{isVisited: true, enters: row, top: row, bottom: row}
	}
	p.leaves, p.top, p.bottom = row, min(p.top, row), max(p.bottom, row)
}

// drawLines draws the curves of a chart, which go from left to right. Each has a character in
// just the cells that it passes through.
func (d *dots) drawLines(shapes []figure.Shape) {
	for i, s := range shapes {
		if !s.Kind.IsStroke() {
			continue
		}
		d.begin(i)
		passages := d.passages(s.Points)
		for first := 0; first < len(passages); {
			end := first + 1
			for end < len(passages) && passages[end-1].leadsTo(passages[end]) {
				end++
			}
			if passages[first].isVisited {
				d.join(s, first, passages[first:end])
			}
			first = end
		}
	}
}

func (p *passage) leadsTo(next passage) bool {
	return p.isVisited && next.isVisited && p.leaves == next.enters
}

// passages returns one for each column.
func (d *dots) passages(line []figure.Point) []passage {
	passages := make([]passage, d.view.W)
	column := func(x float64) int { return max(0, min(int(x/dotsAcross), d.view.W-1)) }
	row := func(y float64) int { return max(0, min(int(y/dotsDown), d.view.H-1)) }
	for i := 1; i < len(line); i++ {
		from, to, seen := d.window.Clip(line[i-1], line[i])
		if !seen {
			continue
		}
		from, to = d.at(from), d.at(to)
		passages[column(from.X)].visit(row(from.Y))
		for x := column(from.X) + 1; x <= column(to.X); x++ {
			crossing := from.Towards(to, (float64(x*dotsAcross)-from.X)/(to.X-from.X))
			passages[x-1].visit(row(crossing.Y))
			passages[x].visit(row(crossing.Y))
		}
		passages[column(to.X)].visit(row(to.Y))
	}
	return passages
}

// join draws the passages that follow each other from a column on.
func (d *dots) join(s figure.Shape, left int, passages []passage) {
	characters := lineCharacters(s.Kind)
	upright := []rune(characters.VerticalLine)[0]
	top, rows := joined(passages, characters)
	for x, p := range passages {
		// A spike within the column, or a line with nothing on either side, is a plain stroke over its rows.
		isSpike := p.top < min(p.enters, p.leaves) || p.bottom > max(p.enters, p.leaves)
		isAlone := len(passages) == 1 && p.top < p.bottom
		for y := p.top; y <= p.bottom; y++ {
			char := upright
			if !isSpike && !isAlone {
				char = rows[y-top][x]
			}
			d.put(left+x, y, char, grid.In(s.Ink))
		}
	}
}

// joined has asciigraph join the passages, and returns its rows and the place of the first.
// It is given whole rows, so that it scales nothing.
func joined(passages []passage, characters asciigraph.CharSet) (top int, rows [][]rune) {
	// A column shows the way from one level to the next, and levels rise where rows fall.
	levels := []float64{-float64(passages[0].enters)}
	for _, p := range passages {
		levels = append(levels, -float64(p.leaves))
	}
	lowest, highest := slices.Min(levels), slices.Max(levels)
	height := math.Max(1, highest-lowest)
	plot := asciigraph.Plot(levels,
		asciigraph.Height(int(height)),
		asciigraph.LowerBound(highest-height),
		asciigraph.SeriesChars(characters),
	)
	for line := range strings.SplitSeq(plot, "\n") {
		// Each line starts with asciigraph's own label and axis.
		axis := strings.IndexAny(line, "┤┼")
		rows = append(rows, []rune(line[axis:])[1:])
	}
	return int(-highest), rows
}
