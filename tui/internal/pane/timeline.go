package pane

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Timeline is the line under a run. It remembers where it was drawn, for the mouse.
type Timeline struct{ place grid.Rect }

// Draw shows the phases of a run, and one step as a dot.
func (t *Timeline) Draw(row grid.View, run *record.Run, at int) {
	row = row.Inset(1, 0)
	t.place = row.Rect
	if run == nil {
		return
	}
	lastColumn := row.W - 1
	column := func(step int) int { return step * lastColumn / max(1, run.Last()) }
	now := column(at)
	row.Fill('─', grid.In(figure.Faint))
	row.Sub(0, 0, now, 1).Fill('━', grid.In(figure.Accent))
	for i, phase := range run.Phases {
		if phase.Name == facts.Start {
			continue
		}
		// A phase leaves from the step before its first.
		from, to := column(max(0, phase.First-1)), row.W
		if i+1 < len(run.Phases) {
			to = column(run.Phases[i+1].First - 1)
		}
		drawPhase(row, string(phase.Name), from, to, now)
	}
	end := '┤'
	if run.Outcome == nil {
		end = '▶'
	}
	row.Set(0, 0, '├', grid.In(figure.Quiet))
	row.Set(lastColumn, 0, end, grid.In(figure.Quiet))
	row.Set(now, 0, '●', grid.Strong(figure.Iterate))
}

// drawPhase marks where a phase starts, and names it if there is room. The name makes way for the dot.
func drawPhase(row grid.View, name string, from, to, dot int) {
	const margin, shortestName = 2, 4
	row.Set(from, 0, '┼', grid.In(figure.Quiet))
	room := to - from - 2*margin
	if room < shortestName {
		return
	}
	label := " " + row.Shorten(name, room) + " "
	x, width := from+margin, row.Width(label)
	isUnderDot := x <= dot && dot < x+width
	fitsAfterDot := dot+margin+width < to
	if isUnderDot && !fitsAfterDot {
		return
	}
	if isUnderDot {
		x = dot + margin
	}
	row.Print(x, 0, label, grid.In(figure.Quiet))
}

// StepAt returns the step under a cell, in a run with so many, if the cell is on the timeline.
func (t *Timeline) StepAt(x, y, last int) (step int, found bool) {
	if !t.place.Contains(x, y) {
		return 0, false
	}
	column, lastColumn := x-t.place.X, max(1, t.place.W-1)
	return int(math.Round(float64(column*last) / float64(lastColumn))), true
}
