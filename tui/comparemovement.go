package tui

import (
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
)

// The gap is aligned in quarters of a decade, down from 10^topDecade.
const notchesPerDecade, topDecade = 4, 2

// beyondTheEnd is a place that no run reaches.
const beyondTheEnd = math.MaxInt32

func gapAt(notch int) float64 {
	return math.Pow(10, topDecade-float64(notch)/notchesPerDecade)
}

func notchOf(gap float64) int {
	return int(max(0, min(math.Ceil((topDecade-math.Log10(gap))*notchesPerDecade-1e-9), 80)))
}

func (c *comparison) position() position {
	if level := gapAt(c.at); c.byGap {
		return atFirst(0, func(s *algorithms.Step) bool { return s.Gap.Float() <= level })
	}
	newton := c.at
	return func(r *record.Run) (int, bool) {
		return compare.AtWork(r, newton), int(r.Steps[r.Last()].Work.Newton) > newton
	}
}

// length is the position at which the last run ends.
func (c *comparison) length() int {
	length := 0
	for _, run := range c.runs() {
		if run == nil {
			continue
		} else if last := run.Steps[run.Last()]; !c.byGap {
			length = max(length, int(last.Work.Newton))
		} else if last.Gap.Present() {
			length = max(length, notchOf(last.Gap.Float()))
		}
	}
	return length
}

// place is as near to at as the runs have got.
func (c *comparison) place() int { return min(c.at, c.length()) }

func (c *comparison) isComputing() bool {
	return slices.ContainsFunc(c.racers, func(v *viewer) bool { return v.latest.isRunning() })
}

// hasArrived reports that further steps cannot change the place.
func (c *comparison) hasArrived() bool { return c.at <= c.length() || !c.isComputing() }

func (c *comparison) isAtEnd() bool { return c.at >= c.length() && !c.isComputing() }

// seek goes to a place, now or when the runs get there.
func (c *comparison) seek(at int) tea.Cmd {
	c.at = max(0, at)
	if !c.isComputing() {
		c.at = c.place()
	}
	return c.align()
}

func (c *comparison) align() tea.Cmd {
	var cmds []tea.Cmd
	for _, v := range c.racers {
		cmds = append(cmds, v.seek(c.position()))
	}
	return tea.Batch(cmds...)
}

// jump goes to the start or the end, so the moves that wait no longer matter,
// unless one of them changes the alignment.
func (c *comparison) jump(sign int) tea.Cmd {
	c.pause()
	leap := func() tea.Cmd {
		c.at = max(0, sign*beyondTheEnd)
		return c.align()
	}
	if c.realignments == 0 {
		c.backlog.clear()
	}
	return c.backlog.add(func() bool { return true }, leap)
}

func (c *comparison) stepBy(steps int) tea.Cmd {
	c.pause()
	return c.backlog.add(c.hasArrived, func() tea.Cmd { return c.seek(c.place() + steps) })
}

func (c *comparison) togglePlay() tea.Cmd {
	if c.playing {
		c.pause()
		return nil
	}
	begun := false
	return c.play(c.length, func(steps int) (tea.Cmd, bool) {
		if c.lead() == nil || !c.hasArrived() || !c.backlog.isEmpty() {
			return nil, true
		}
		from := c.at
		if !begun && c.isAtEnd() {
			from = -1
		}
		begun = true
		cmd := c.seek(min(from+steps, c.length()))
		return cmd, !c.isAtEnd()
	})
}

// realign waits until the chosen run is in its place, and it is known whether there are gaps.
func (c *comparison) realign() tea.Cmd {
	chosen := c.racers[c.menu.chosen]
	isReady := func() bool {
		if !c.isComputing() {
			return true
		}
		hasArrived := chosen.hasArrived() || !chosen.latest.isRunning()
		return hasArrived && (c.byGap || compare.HaveGaps(c.runs()))
	}
	c.realignments++
	return c.backlog.add(isReady, func() tea.Cmd {
		c.realignments--
		return c.realignTo(chosen.moment.Step)
	})
}

// realignTo keeps a step where it is, and brings the other runs to it.
func (c *comparison) realignTo(step *algorithms.Step) tea.Cmd {
	if step == nil || !c.byGap && !compare.HaveGaps(c.runs()) {
		return c.app.tell(figure.Warning, "These runs have no gap to align by.")
	}
	c.byGap = !c.byGap
	switch {
	case !c.byGap:
		return c.seek(int(step.Work.Newton))
	case !step.Gap.Present():
		return c.seek(0)
	}
	return c.seek(notchOf(step.Gap.Float()) - 1)
}

// forgetMoves drops the moves that wait.
func (c *comparison) forgetMoves() {
	c.backlog.clear()
	c.realignments = 0
}

// stop stays with the steps that are on show.
func (c *comparison) stop() tea.Cmd {
	c.pause()
	c.forgetMoves()
	for _, v := range c.racers {
		v.stopComputing()
	}
	return c.app.tell(figure.Quiet, "Stopped. Esc again goes back.")
}
