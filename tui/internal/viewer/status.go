package viewer

import (
	"fmt"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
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

// Tabs names the panes, with the present one in brackets.
func (v *Viewer) Tabs() grid.Line {
	var line grid.Line
	for i, name := range picture.PaneNames(launch.ExplorerPanes) {
		if tab(i) == v.tab {
			line = append(line, layout.Bold(figure.Accent, "["+name+"]"))
		} else {
			line = append(line, layout.Span(figure.Quiet, " "+name+" "))
		}
	}
	return line
}
