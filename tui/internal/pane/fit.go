package pane

import (
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// theoremText holds the parts of the theorem pane, wrapped to its width.
type theoremText struct {
	statement, hypotheses []grid.Line
	// gauges has the lines of each of the checks.
	checks        []algorithms.Check
	gauges        [][]grid.Line
	story, values []grid.Line
	detail        Detail
	// shown counts the checks that are written out. The others are only counted.
	shown int
}

func (t *theoremText) inFull(v grid.View) []grid.Line {
	gauges := slices.Concat(t.gauges...)
	return layout.Spaced(t.statement, t.hypotheses, t.story, t.values, gauges, footnoteLines(v, t.checks))
}

// usualChecks is how many checks are worth more than the blank lines and the numbers.
const usualChecks = 3

// fitted gives up checks, then numbers, then the statement, until the text is no higher than the pane.
// The hypotheses stay for a run that is outside the theorem, since they say why.
func (t *theoremText) fitted(height int, isOutside bool) []grid.Line {
	const blankLines = 3
	t.shown = len(t.checks)
	for t.shown > usualChecks && t.height()+blankLines > height {
		t.shown--
	}
	dropCheck := func() { t.shown = max(0, t.shown-1) }
	dropHypotheses := func() {
		if !isOutside {
			t.hypotheses = nil
		}
	}
	sacrifices := []func(){
		func() { t.values = t.values[:min(1, len(t.values))] },
		dropCheck,
		func() { t.values = nil },
		dropCheck,
		dropHypotheses,
		func() { t.statement = nil },
		dropCheck,
	}
	for _, sacrifice := range sacrifices {
		if t.height() <= height {
			break
		}
		sacrifice()
	}
	t.restoreChecks(height)

	airy := layout.Spaced(t.blocks()...)
	if len(airy) <= height {
		return airy
	}
	return slices.Concat(t.blocks()...)
}

// restoreChecks uses any room that the last thing to be given up has left over.
func (t *theoremText) restoreChecks(height int) {
	for t.shown < min(len(t.checks), usualChecks) {
		t.shown++
		if t.height() > height {
			t.shown--
			return
		}
	}
}

func (t *theoremText) blocks() [][]grid.Line {
	checks := slices.Concat(t.gauges[:t.shown]...)
	checks = append(checks, summaryLines(t.checks[t.shown:], t.detail)...)
	return [][]grid.Line{t.statement, t.hypotheses, checks, slices.Concat(t.story, t.values)}
}

// height counts the lines without any blank ones between the blocks.
func (t *theoremText) height() int {
	lines := 0
	for _, block := range t.blocks() {
		lines += len(block)
	}
	return lines
}
