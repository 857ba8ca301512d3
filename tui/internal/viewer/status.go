package viewer

import (
	"fmt"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
)

// Status is the step count, and what the run is doing or how it ended.
func (v *Viewer) Status() grid.Line {
	if v.shown == nil {
		return grid.Say(figure.Quiet, "computing…")
	}
	line := grid.Line{layout.Bold(figure.Plain, "step "+words.Grouped(v.at))}
	if !v.host.Display().Concealing || v.IsAtEnd() {
		line = append(line, layout.Span(figure.Quiet, " of "+words.Grouped(v.shown.Last())))
	}
	return append(line, v.activity())
}

func (v *Viewer) activity() grid.Span {
	switch {
	case v.inner > 0:
		return layout.Bold(figure.Accent, fmt.Sprintf("  inner %d of %d", v.inner, len(v.step().Inner)))
	case v.isWithinStep():
		return layout.Bold(figure.Accent, fmt.Sprintf("  line %d", v.stop().line))
	case v.player.IsPlaying():
		return layout.Span(figure.Accent, fmt.Sprintf("  ▶ %d/s", v.player.Speed()))
	case v.IsComputing():
		return layout.Span(figure.Accent, "+  computing")
	case v.tellsOutcome():
		status := v.shown.Outcome.Status
		return layout.Bold(pane.StatusInk(status), "  "+string(status))
	}
	return layout.Span(figure.Quiet, "  paused")
}

// tellsOutcome is true at the end, and for a bad outcome wherever the steps to come are shown.
func (v *Viewer) tellsOutcome() bool {
	if v.shown.Outcome == nil {
		return false
	}
	isBad := pane.StatusInk(v.shown.Outcome.Status) != figure.Good
	return v.IsAtEnd() || isBad && v.showsAhead()
}

// Tabs names the panes, with the present one in brackets. To fit a view, it leaves out those farthest from that one.
func (v *Viewer) Tabs(room grid.View) grid.Line {
	first, last := overviewTab, tab(len(launch.ExplorerPanes)-1)
	for first <= last {
		line := v.tabsBetween(first, last)
		switch {
		case room.LineWidth(line) <= room.W:
			return line
		case v.tab-first > last-v.tab:
			first++
		default:
			last--
		}
	}
	return nil
}

// tabsBetween has an ellipsis at an end where there are more.
func (v *Viewer) tabsBetween(first, last tab) grid.Line {
	more := layout.Span(figure.Quiet, "…")
	var line grid.Line
	if first > overviewTab {
		line = append(line, more)
	}
	for t := first; t <= last; t++ {
		if t == v.tab {
			line = append(line, layout.Bold(figure.Accent, "["+t.String()+"]"))
		} else {
			line = append(line, layout.Span(figure.Quiet, " "+t.String()+" "))
		}
	}
	if int(last) < len(launch.ExplorerPanes)-1 {
		line = append(line, more)
	}
	return line
}
