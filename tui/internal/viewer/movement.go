package viewer

import (
	"errors"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// At is the index of the step on show.
func (v *Viewer) At() int { return v.at }

// Length is the index of the last step so far.
func (v *Viewer) Length() int {
	if v.shown == nil {
		return 0
	}
	return v.shown.Last()
}

// HasArrived reports that the step on show is the one that was asked for.
func (v *Viewer) HasArrived() bool { return v.wanted == nil }

// IsSettled reports that no move waits to be made.
func (v *Viewer) IsSettled() bool { return v.HasArrived() && v.backlog.IsEmpty() }

// IsAtEnd reports that the last step of a finished run is on show.
func (v *Viewer) IsAtEnd() bool { return v.end() != nil }

// end returns the outcome if the last step of a finished run is on show.
func (v *Viewer) end() *algorithms.Outcome {
	if v.shown == nil || v.at != v.shown.Last() || v.isWithinStep() {
		return nil
	}
	return v.shown.Outcome
}

// Pause stops the playing.
func (v *Viewer) Pause() { v.player.Pause() }

// GoTo seeks the step with an index.
func (v *Viewer) GoTo(index int) tea.Cmd { return v.Seek(AtStep(index)) }

// Seek goes to a position, now or when the run gets there.
func (v *Viewer) Seek(where Position) tea.Cmd {
	v.wanted, v.inner, v.line = where, 0, 0
	if v.shown != v.latest {
		return nil
	}
	v.approach()
	return v.describe()
}

// approach goes as near to the wanted position as the run allows, and reports whether that is the last word.
func (v *Viewer) approach() (arrived bool) {
	index, final := v.wanted(v.shown.Run)
	v.at = index
	if final || v.shown.Outcome != nil {
		v.wanted = nil
	}
	return v.HasArrived()
}

// jump goes to a position that does not depend on the present one, so the moves that wait no longer matter.
func (v *Viewer) jump(where Position) tea.Cmd {
	v.Pause()
	v.backlog.Clear()
	v.wantedInner = 0
	return v.Seek(where)
}

// StepBy moves by some steps, from wherever the earlier moves lead.
func (v *Viewer) StepBy(steps int) tea.Cmd {
	v.Pause()
	return v.backlog.Add(v.HasArrived, func() tea.Cmd {
		if v.isWithinStep() && steps > 0 {
			// The first step on finishes the one that was stepped into.
			steps--
		}
		return v.GoTo(v.at + steps)
	})
}

// MovementKeys binds the keys that move through the run by whole steps.
func (v *Viewer) MovementKeys() []ui.Binding {
	return append(v.player.Bindings(v.host),
		ui.Binding{Keys: "home end", Help: "the first or last step", Do: ui.Signed(v.jumpToEitherEnd)},
		ui.Binding{Keys: "[ ]", Help: "the previous or next phase", Do: ui.Signed(v.stepByPhase)},
		ui.Binding{Keys: "g", Help: "go to a step, or to where the gap reaches a value", Do: ui.Effect(v.askForStep)},
		ui.Binding{Keys: "n", Help: "the next step where an inequality is violated", Do: ui.Command(v.nextViolation)},
	)
}

func (v *Viewer) jumpToEitherEnd(sign int) tea.Cmd {
	if sign < 0 {
		return v.jump(AtStep(0))
	}
	return v.jump(AtEnd)
}

func (v *Viewer) stepByPhase(sign int) tea.Cmd {
	v.Pause()
	return v.backlog.Add(v.HasArrived, func() tea.Cmd {
		if sign < 0 {
			return v.Seek(atPreviousPhase(v.at))
		}
		return v.Seek(atNextPhase(v.at))
	})
}

func (v *Viewer) askForStep() {
	goThere := func(answer string) (tea.Cmd, error) {
		where, err := parsePosition(answer)
		if err != nil {
			return nil, err
		}
		return v.jump(where), nil
	}
	const about = "A step such as 120, or a gap such as 1e-3."
	widget.Ask(v.host, widget.Question{Title: "Go to", About: about, Accept: goThere})
}

func parsePosition(text string) (Position, error) {
	index, err := strconv.Atoi(strings.ReplaceAll(text, ",", ""))
	if err == nil && index >= 0 {
		return AtStep(index), nil
	}
	gap, err := strconv.ParseFloat(text, 64)
	if err == nil && gap > 0 {
		return AtGap(gap), nil
	}
	return nil, errors.New("that is neither a step, such as 120, nor a gap, such as 1e-3")
}

// nextViolation goes round to the start, or finds nothing, only once the run has ended.
func (v *Viewer) nextViolation() tea.Cmd {
	isReady := func() bool {
		if !v.HasArrived() {
			return false
		}
		_, found := atViolation(v.at + 1)(v.shown.Run)
		return found || !v.shown.isRunning()
	}
	return v.backlog.Add(isReady, func() tea.Cmd {
		for _, from := range []int{v.at + 1, 0} {
			index, found := atViolation(from)(v.shown.Run)
			if found {
				v.Pause()
				return v.GoTo(index)
			}
		}
		v.host.Tell(figure.Good, "✓ No inequality is violated in this run.")
		return nil
	})
}
