package canvas

import (
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// drawLegend flows the entries into its rows, giving up their explanations
// after a colon if there is no room for them.
func (c Canvas) drawLegend(entries []figure.Shape) {
	if c.legend.H == 0 {
		return
	}
	lines, allFit := c.flow(entries)
	if !allFit {
		entries = slices.Clone(entries)
		for i := range entries {
			entries[i].Legend, _, _ = strings.Cut(entries[i].Legend, ":")
		}
		lines, _ = c.flow(entries)
	}
	c.legend.PrintLines(lines)
}

// flow puts each entry in the first row that has room for it.
func (c Canvas) flow(entries []figure.Shape) (lines []grid.Line, allFit bool) {
	// The gap after the last entry of a row need not fit.
	const gap = "  "
	lines, allFit = make([]grid.Line, c.legend.H), true
	for _, s := range entries {
		entry := append(c.Entry(s), grid.Span{Text: gap})
		width := c.legend.LineWidth(entry) - len(gap)
		row := slices.IndexFunc(lines, func(line grid.Line) bool { return c.legend.LineWidth(line)+width <= c.legend.W })
		if row < 0 {
			allFit = false
			continue
		}
		lines[row] = append(lines[row], entry...)
	}
	return lines, allFit
}

// Entry returns a shape's entry in a legend.
func (c Canvas) Entry(s figure.Shape) grid.Line {
	look := sample(s, c.plot.Theme())
	if c.usesLines() && s.Kind.IsStroke() {
		look = lineCharacters(s.Kind).Horizontal
	}
	return grid.Line{{Text: look, Style: grid.Strong(s.Ink)}, {Text: " " + s.Legend, Style: grid.In(figure.Quiet)}}
}

// Strokes look like these in dots, and beside an image.
var (
	strokeSamples = map[figure.Kind]string{figure.Line: "⠒⠒", figure.Dashed: "⠒ ⠒", figure.Dotted: "⠂⠂"}
	smoothSamples = map[figure.Kind]string{figure.Line: "──", figure.Dashed: "╌╌", figure.Dotted: "┈┈"}
)

// sample returns how a shape looks in a legend.
func sample(s figure.Shape, theme *grid.Theme) string {
	switch {
	case s.Kind == figure.Marker:
		return s.Text
	case needsHeatMark(s.Ink, theme):
		return string(heatMark(s.Ink))
	case s.Kind == figure.Area:
		return "█"
	case theme.ASCII:
		flat := dotCell{bits: secondRow, ink: s.Ink, kind: s.Kind}
		return strings.Repeat(string(flat.ascii()), 2)
	case s.Kind == figure.Arrow:
		return "→"
	case figure.IsClosed(s.Points) && s.Kind == figure.Line:
		return "◯"
	case figure.IsClosed(s.Points):
		return "◌"
	}
	if theme.PixelsPerDot > 0 {
		return smoothSamples[s.Kind]
	}
	return strokeSamples[s.Kind]
}
