package viewer

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/tui/internal/ui"
)

// stop is a place within a step: after a line of the algorithm, or at an inner iteration.
// At most one of the two is set. The zero stop is the end of the step, which is also its last line.
type stop struct{ line, inner int }

// litLine returns the number of the line that a stop belongs to, or 0 if no line has run.
func (s stop) litLine(code listing.Listing) int {
	if s.line > 0 {
		return s.line
	}
	for i, line := range slices.Backward(code.Lines) {
		if s.inner > 0 && line.HoldsInner || s.inner == 0 && line.Ran {
			return i + 1
		}
	}
	return 0
}

// stopsByLine has a stop after each line that ran. The inner iterations come before the line that holds them.
func stopsByLine(step *algorithms.Step) []stop {
	code := listing.Outline(step)
	last := stop{}.litLine(code)
	var stops []stop
	for i, line := range code.Lines[:last] {
		if line.HoldsInner {
			stops = append(stops, innerStops(step)...)
		}
		if line.Ran && i+1 < last {
			stops = append(stops, stop{line: i + 1})
		}
	}
	return append(stops, stop{})
}

func stopsByIteration(step *algorithms.Step) []stop { return append(innerStops(step), stop{}) }

func innerStops(step *algorithms.Step) []stop {
	stops := make([]stop, len(step.Inner))
	for i := range stops {
		stops[i].inner = i + 1
	}
	return stops
}

// stop is where the viewer is within its step. For a line that the step passed over, that is the next one that ran.
func (v *Viewer) stop() stop {
	if v.line == 0 || v.inner > 0 || v.shown == nil || !v.HasArrived() {
		return stop{inner: v.inner}
	}
	for _, s := range stopsByLine(v.step()) {
		if s.line >= v.line {
			return s
		}
	}
	return stop{}
}

// isWithinStep reports that the step on show has been begun and not finished.
func (v *Viewer) isWithinStep() bool { return v.stop() != stop{} }

// GoToLine goes to a line of the present step, or with 0 to its end.
func (v *Viewer) GoToLine(line int) { v.line = line }

// hasInnerIterations reports that the run has made some by the next step.
func (v *Viewer) hasInnerIterations() bool {
	return v.shown != nil && v.shown.Steps[min(v.at+1, v.shown.Last())].Work.Inner > 0
}

// followsLines reports that the algorithm is on the screen, or that the viewer is at one of its lines.
func (v *Viewer) followsLines() bool {
	return v.tab == algorithmTab || v.showsAlgorithm || v.line > 0
}

// IntoKey binds the keys that move within a step.
func (v *Viewer) IntoKey() ui.Binding {
	key := ui.Binding{
		Keys: "Z z", Shown: "z Z", Hint: "line by line",
		Help: "one line of the algorithm, or one inner iteration, on or back; → then finishes the step",
		Do:   ui.Signed(v.StepInto),
	}
	if v.goesByIteration() {
		key.Hint = "step into"
	}
	return key
}

// IsAboutParts reports that lines or inner iterations are what the screen is showing, or has to offer.
func (v *Viewer) IsAboutParts() bool { return v.followsLines() || v.hasInnerIterations() }

func (v *Viewer) goesByIteration() bool { return v.hasInnerIterations() && !v.followsLines() }

// StepInto moves by one line, and brings the algorithm up if need be. But where there are inner
// iterations and the algorithm is not on the screen, it moves by one of those.
func (v *Viewer) StepInto(sign int) tea.Cmd {
	v.Pause()
	isReady := func() bool {
		if !v.HasArrived() {
			return false
		}
		needsNextStep := sign > 0 && !v.isWithinStep()
		return !needsNextStep || v.at < v.shown.Last() || !v.shown.isRunning()
	}
	return v.backlog.Add(isReady, func() tea.Cmd {
		if !v.IsAboutParts() {
			v.tab = algorithmTab
		}
		v.moveByStop(sign)
		return v.describe()
	})
}

// moveByStop goes to the next stop or the previous one, which may be in a neighbouring step.
func (v *Viewer) moveByStop(sign int) {
	byLine, stopsOf := !v.goesByIteration(), stopsByIteration
	if byLine {
		stopsOf = stopsByLine
	}
	stops := stopsOf(v.step())
	next := slices.Index(stops, v.stop()) + sign
	var target stop
	switch {
	case next < 0:
		v.at = max(0, v.at-1)
	case next < len(stops):
		target = stops[next]
	case v.at < v.shown.Last():
		v.at++
		target = stopsOf(v.step())[0]
	}
	v.line, v.inner = target.line, target.inner
	if target == (stop{}) && byLine {
		// The last line was asked for, so the pictures go on following the lines.
		v.line = target.litLine(listing.Outline(v.step()))
	}
	if v.tab == algorithmTab {
		v.scroll = 0
	}
}
