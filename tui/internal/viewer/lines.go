package viewer

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/pane"
	"github.com/dikin/dikin/tui/internal/ui"
)

// lines is the viewer's place in the algorithm, and the numbers of the one step that has been worked out.
type lines struct {
	// line is the number of the line that was asked for, or 0 after a move by whole steps.
	line   int
	worked *workedStep
	// isWorking is set while a step of a large problem is worked out in the background.
	isWorking bool
}

// workedStep is a step line by line.
type workedStep struct {
	step *algorithms.Step
	listing.Listing
	// moments has what the pictures show after each line.
	moments []picture.Moment
}

// working returns the work on the present step, which may run on any goroutine.
func (v *Viewer) working() func() *workedStep {
	run, step := v.shown.Run, v.step()
	var before *algorithms.Step
	if v.at > 0 {
		before = run.Steps[v.at-1]
	}
	return func() *workedStep {
		code := listing.Of(before, step)
		return &workedStep{step: step, Listing: code, moments: picture.Within(run, before, step, code.Lines)}
	}
}

// workedOut returns the present step line by line.
// For a large problem that is nil until [Viewer.askForLines] has got it.
func (v *Viewer) workedOut() *workedStep {
	if v.worked != nil && v.worked.step == v.step() {
		return v.worked
	}
	if v.shown.isLarge {
		return nil
	}
	v.worked = v.working()()
	return v.worked
}

// askForLines has the present step worked out after the frame, if it is missing. The frame after that
// asks again if the user has moved on, so that only one step is worked on at a time.
func (v *Viewer) askForLines(area grid.View) {
	if v.isWorking || v.workedOut() != nil {
		return
	}
	area.AfterFrame(func() tea.Cmd {
		if v.isWorking {
			return nil
		}
		v.isWorking = true
		run, work := v.shown.Run, v.working()
		return ui.Background(func() ui.Continuation {
			var worked *workedStep
			run.Recalling(func() { worked = work() })
			return ui.Finally(func() { v.worked, v.isWorking = worked, false })
		})
	})
}

// forgetLines lets go of a step whose run is no longer shown.
func (v *Viewer) forgetLines() { v.worked = nil }

// picturesLines reports that the pictures show what the present line does, and not the usual scene of a step.
func (v *Viewer) picturesLines() bool {
	return v.shown != nil && v.inner == 0 && v.at > 0 && (v.tab == algorithmTab || v.line > 0)
}

// pictured is the moment that the pictures show.
func (v *Viewer) pictured() picture.Moment {
	if !v.picturesLines() {
		return v.moment
	}
	worked := v.workedOut()
	if worked == nil {
		return v.moment
	}
	lit := v.stop().litLine(worked.Listing)
	if lit == 0 {
		return v.moment
	}
	return worked.moments[lit-1]
}

func (v *Viewer) drawAlgorithm(area grid.View, offset *int) {
	v.showsAlgorithm = true
	v.askForLines(area)
	var shown pane.Algorithm
	if worked := v.workedOut(); worked != nil {
		shown.Listing = worked.Listing
	} else {
		shown.Listing, shown.Note = listing.Outline(v.step()), "computing…"
	}
	if v.tab == algorithmTab {
		// Elsewhere the theorem's pane tells the end.
		shown.End, shown.Moment = v.end(), v.moment
	}
	shown.Lit = v.stop().litLine(shown.Listing)
	shown.Done = shown.Lit
	switch {
	case v.inner > 0:
		shown.Done--
		shown.Sentence = v.moment.Scene.Sentence
	case shown.Lit > 0:
		shown.Sentence = shown.Listing.Lines[shown.Lit-1].Scene.Sentence
	case v.at < v.shown.Last():
		shown.Sentence = "No line has run yet. Press z for the next."
	}
	shown.Draw(area, offset)
}
