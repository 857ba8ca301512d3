package pane

import (
	"slices"

	"github.com/dikin/dikin/tui/internal/grid"
)

// algorithmText holds the parts of the algorithm pane, wrapped to its width.
type algorithmText struct {
	lines []lineText
	// lit is the index of the present line, or −1.
	lit                   int
	sentence, given, data []grid.Line
}

// lineText is a line of the algorithm without its numbers and with them.
type lineText struct{ brief, full []grid.Line }

// algorithmPage is the pane's text, with the rows of the present line.
type algorithmPage struct {
	rows           []grid.Line
	litFrom, litTo int
}

// fitted always has every line's code, the present line's numbers and its sentence. As far as the height
// allows, it adds the numbers of the lines before. What is given comes last, if it fits or can be scrolled to.
func (t *algorithmText) fitted(height int, scrolls bool) algorithmPage {
	room := height - len(t.sentence)
	if scrolls {
		// One row may be needed to say that there is more.
		room--
	}
	shown := t.linesWithin(room)
	page := algorithmPage{rows: slices.Concat(shown...)}
	if t.lit >= 0 {
		page.litFrom = len(slices.Concat(shown[:t.lit]...))
		page.litTo = page.litFrom + len(shown[t.lit])
	}
	if t.sentence != nil && len(page.rows) < room {
		page.rows = append(page.rows, nil)
	}
	page.rows = append(page.rows, t.sentence...)
	if t.given == nil {
		return page
	}
	for _, block := range [][]grid.Line{slices.Concat([]grid.Line{nil}, t.given), t.data} {
		if !scrolls && len(page.rows)+len(block) > height {
			break
		}
		page.rows = append(page.rows, block...)
	}
	return page
}

// linesWithin gives the present line its numbers, and then those before it, nearest first, while there are rows left.
func (t *algorithmText) linesWithin(room int) [][]grid.Line {
	shown := make([][]grid.Line, len(t.lines))
	for i, line := range t.lines {
		shown[i] = line.brief
		room -= len(line.brief)
	}
	for i := t.lit; i >= 0; i-- {
		more := len(t.lines[i].full) - len(t.lines[i].brief)
		if i == t.lit || more <= max(room, 0) {
			shown[i] = t.lines[i].full
			room -= more
		}
	}
	return shown
}
