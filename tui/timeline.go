package tui

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// drawTimeline shows the phases, and the present step as a dot.
func (v *viewer) drawTimeline(row grid.View) {
	row = row.Inset(1, 0)
	if v.timeline = row.Rect; v.run == nil {
		return
	}
	column := func(index int) int { return index * (row.W - 1) / max(1, v.run.Last()) }
	now := column(v.at)
	row.Fill('─', grid.In(figure.Faint))
	row.Sub(0, 0, now, 1).Fill('━', grid.In(figure.Accent))
	for i, phase := range v.run.Phases {
		from, to := column(max(0, phase.First-1)), row.W
		if i+1 < len(v.run.Phases) {
			to = column(v.run.Phases[i+1].First - 1)
		}
		if phase.Name == "start" {
			continue
		}
		row.Set(from, 0, '┼', grid.In(figure.Quiet))
		if room := to - from - 4; room >= 4 {
			label := " " + row.Shorten(phase.Name, room) + " "
			x := from + 2
			if width := row.Width(label); now >= x && now < x+width && now+2+width < to {
				x = now + 2
			}
			row.Print(x, 0, label, grid.In(figure.Quiet))
		}
	}
	row.Set(0, 0, '├', grid.In(figure.Quiet))
	if row.Set(row.W-1, 0, '┤', grid.In(figure.Quiet)); v.run.isRunning() {
		row.Set(row.W-1, 0, '▶', grid.In(figure.Quiet))
	}
	row.Set(now, 0, '●', grid.Strong(figure.Iterate))
}
