package course

import (
	"cmp"
	"strings"

	"github.com/dikin/dikin/internal/draw/picture"
)

// show says what is beside a page.
type show struct {
	Problem, Method, Compare, Sweep, Start, Costs, Tol, Step text
	Pane, Chart, Theorem, Camera, Zoom, Panel, Layers, Watch text
	Workshop, Rules, Probe, Rank, Inner, Line                text
	// Turn and Pair choose the side of a solid, or the two variables of a shadow.
	Turn, Pair text
	// Check is a claim of the text about the state, which --check confirms.
	Check text
}

// namesSubject reports whether the show says what it is of, and so needs no earlier one.
func (s show) namesSubject() bool { return s.Problem.given() || s.Workshop.given() }

func (s show) hasSolidCamera() bool {
	return strings.EqualFold(s.Camera.value, picture.Cameras[picture.Solid])
}

// over returns an earlier show with these changes. Naming a problem starts afresh.
func (s show) over(old show) show {
	if s.namesSubject() {
		return s
	}
	// Keys that answer one question are replaced together, and a pane may not suit other methods.
	newMethods := s.Method.given() || s.Compare.given()
	if newMethods {
		old.Method, old.Compare, old.Sweep = text{}, text{}, text{}
	}
	if newMethods || s.Pane.given() || s.Chart.given() {
		old.Pane, old.Chart = text{}, text{}
	}
	if s.Turn.given() || s.hasSolidCamera() {
		old.Pair = text{}
	}
	if s.Pair.given() {
		old.Turn = text{}
	}
	if s.Pair.given() && old.hasSolidCamera() {
		old.Camera = text{}
	}
	return show{
		Problem:  old.Problem,
		Workshop: old.Workshop,

		Method:  cmp.Or(s.Method, old.Method),
		Compare: cmp.Or(s.Compare, old.Compare),
		Sweep:   cmp.Or(s.Sweep, old.Sweep),
		Start:   cmp.Or(s.Start, old.Start),
		Costs:   cmp.Or(s.Costs, old.Costs),
		Tol:     cmp.Or(s.Tol, old.Tol),
		Step:    cmp.Or(s.Step, old.Step),
		Pane:    cmp.Or(s.Pane, old.Pane),
		Chart:   cmp.Or(s.Chart, old.Chart),
		Theorem: cmp.Or(s.Theorem, old.Theorem),
		Camera:  cmp.Or(s.Camera, old.Camera),
		Zoom:    cmp.Or(s.Zoom, old.Zoom),
		Turn:    cmp.Or(s.Turn, old.Turn),
		Pair:    cmp.Or(s.Pair, old.Pair),
		Panel:   cmp.Or(s.Panel, old.Panel),
		Watch:   cmp.Or(s.Watch, old.Watch),
		Rules:   cmp.Or(s.Rules, old.Rules),
		Probe:   cmp.Or(s.Probe, old.Probe),
		Rank:    cmp.Or(s.Rank, old.Rank),

		// Switches of layers add up.
		Layers: text{old.Layers.value + " " + s.Layers.value, cmp.Or(s.Layers.line, old.Layers.line)},

		// These three are not inherited through a change.
		Inner: s.Inner,
		Line:  s.Line,
		Check: s.Check,
	}
}
