package tui

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
)

// stepping binds the keys that step and play.
func (p *player) stepping(stepBy func(int) tea.Cmd, togglePlay func() tea.Cmd, length func() int, a *app) []binding {
	playHint := "play"
	if p.playing {
		playHint = "pause"
	}
	return []binding{
		onPair("left right h l pgup pgdown", "←→", "step", "one step back or on (also h l, PageUp PageDown)", stepBy),
		onPair("shift+left shift+right H L", "H L", "", "ten steps back or on (also shift with ←→)", func(sign int) tea.Cmd { return stepBy(10 * sign) }),
		on("space", "space", playHint, "play or pause", togglePlay),
		onPair(", . < >", ", .", "", "play slower or faster", func(sign int) tea.Cmd {
			p.changeSpeed(sign, length())
			_, perSecond := p.speed(length())
			return a.tell(figure.Accent, "Speed: "+strconv.Itoa(perSecond)+" a second")
		}),
	}
}

// movement binds the keys that move through a run.
func (v *viewer) movement() []binding {
	return append(v.stepping(v.stepBy, v.togglePlay, v.length, v.app),
		onPair("home end", "home end", "", "the first or last step", func(sign int) tea.Cmd { return v.jump(map[int]position{-1: atStep(0), 1: atEnd}[sign]) }),
		onPair("[ ]", "[ ]", "", "the previous or next phase", v.stepPhase),
		on("g", "g", "", "go to a step, or to where the gap reaches a value", v.askForStep),
		on("n", "n", "", "the next step where an inequality is violated", v.nextViolation),
	)
}

// jump goes to a position that does not depend on the present one, so the moves that wait no longer matter.
func (v *viewer) jump(where position) tea.Cmd {
	v.pause()
	v.backlog.clear()
	v.wantedInner = 0
	return v.seek(where)
}

func (v *viewer) stepBy(steps int) tea.Cmd {
	v.pause()
	return v.backlog.add(v.hasArrived, func() tea.Cmd {
		if v.inner > 0 && steps > 0 {
			// The first step on finishes the one that was stepped into.
			steps--
		}
		return v.seek(atStep(v.at + steps))
	})
}

func (v *viewer) stepPhase(sign int) tea.Cmd {
	v.pause()
	return v.backlog.add(v.hasArrived, func() tea.Cmd { return v.seek(atPhase(v.at, sign)) })
}

func (v *viewer) hasInnerIterations() bool {
	return v.run != nil && v.run.Steps[v.run.Last()].Work.Inner > 0
}

// stepInto moves by one inner iteration, in a run that turns out to have any.
func (v *viewer) stepInto(sign int) tea.Cmd {
	v.pause()
	isReady := func() bool {
		if !v.hasArrived() {
			return false
		}
		return !v.run.isRunning() || v.hasInnerIterations() && v.at < v.run.Last()
	}
	return v.backlog.add(isReady, func() tea.Cmd {
		if !v.hasInnerIterations() {
			return nil
		}
		return v.moveInner(sign)
	})
}

// moveInner counts the inner iterations of a step as coming before its end.
func (v *viewer) moveInner(sign int) tea.Cmd {
	switch count := len(v.run.Steps[v.at].Inner); {
	case sign > 0 && v.inner == 0 && v.at < v.run.Last():
		v.at++
		v.inner = min(1, len(v.run.Steps[v.at].Inner))
	case sign > 0 && v.inner > 0:
		v.inner = (v.inner + 1) % (count + 1)
	case sign < 0 && v.inner == 0 && count > 0:
		v.inner = count
	case sign < 0 && v.inner > 1:
		v.inner--
	case sign < 0:
		v.at, v.inner = max(0, v.at-1), 0
	}
	return v.describe()
}

func atPhase(from, sign int) position {
	return func(r *record.Run) (int, bool) {
		found := 0
		for _, phase := range r.Phases {
			if sign > 0 && phase.First > from {
				return phase.First, true
			} else if phase.First < from {
				found = phase.First
			}
		}
		if sign > 0 {
			return r.Last(), false
		}
		return found, true
	}
}

// atFirst is the first step from an index on that passes a test, or else the last.
func atFirst(from int, passes func(*algorithms.Step) bool) position {
	return func(r *record.Run) (int, bool) {
		if found := slices.IndexFunc(r.Steps[min(from, len(r.Steps)):], passes); found >= 0 {
			return from + found, true
		}
		return r.Last(), false
	}
}

func (v *viewer) askForStep() tea.Cmd {
	return v.app.ask("Go to", "A step such as 120, or a gap such as 1e-3.", "", func(answer string) (tea.Cmd, error) {
		if index, err := strconv.Atoi(strings.ReplaceAll(answer, ",", "")); err == nil && index >= 0 {
			return v.jump(atStep(index)), nil
		} else if gap, err := strconv.ParseFloat(answer, 64); err == nil && gap > 0 {
			return v.jump(atFirst(0, func(s *algorithms.Step) bool { return s.Gap.Float() <= gap })), nil
		}
		return nil, errors.New("that is neither a step, such as 120, nor a gap, such as 1e-3")
	})
}

// nextViolation goes round to the start, or finds nothing, only once the run has ended.
func (v *viewer) nextViolation() tea.Cmd {
	isReady := func() bool {
		if !v.hasArrived() {
			return false
		}
		_, found := v.violationFrom(v.at + 1)
		return found || !v.run.isRunning()
	}
	return v.backlog.add(isReady, func() tea.Cmd {
		for _, from := range []int{v.at + 1, 0} {
			if index, found := v.violationFrom(from); found {
				v.pause()
				return v.seek(atStep(index))
			}
		}
		return v.app.tell(figure.Good, "✓ No inequality is violated in this run.")
	})
}

func (v *viewer) violationFrom(from int) (index int, found bool) {
	violates := func(s *algorithms.Step) bool { return slices.ContainsFunc(s.Checks, record.IsViolated) }
	return atFirst(from, violates)(v.run.Run)
}
