package compare

import (
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// Aligned by gap, a place is a notch: a quarter of a decade, counted down from
// 10^topDecade. The last one is below what the arithmetic can certify.
const notchesPerDecade, topDecade, lastNotch = 4, 2, 80

// notchSlack keeps a gap that lies on a notch from being rounded into the next.
const notchSlack = 1e-9

// beyondTheEnd is a place that no run reaches.
const beyondTheEnd = math.MaxInt32

func gapAt(notch int) float64 {
	return math.Pow(10, topDecade-float64(notch)/notchesPerDecade)
}

// notchOf returns the first notch that is not above a gap.
func notchOf(gap float64) int {
	notches := (topDecade - math.Log10(gap)) * notchesPerDecade
	return int(max(0, min(math.Ceil(notches-notchSlack), lastNotch)))
}

// position is where each run stands at the present place.
func (c *Comparison) position() viewer.Position {
	if c.byGap {
		return viewer.AtGap(gapAt(c.at))
	}
	newton := c.at
	return func(r *record.Run) (int, bool) {
		hasPassed := int(r.Steps[r.Last()].Work.Newton) > newton
		return compare.AtWork(r, newton), hasPassed
	}
}

// Length is the place at which the last run ends, so far.
func (c *Comparison) Length() int {
	length := 0
	for _, run := range c.runs() {
		if run != nil {
			length = max(length, c.placeOf(run.Steps[run.Last()]))
		}
	}
	return length
}

// placeOf returns the place of a step. Aligned by gap, one without a gap is at the start.
func (c *Comparison) placeOf(step *algorithms.Step) int {
	switch {
	case !c.byGap:
		return int(step.Work.Newton)
	case step.Gap.Present():
		return notchOf(step.Gap.Float())
	}
	return 0
}

// At is the place that was asked for.
func (c *Comparison) At() int { return c.at }

// place is as near to that as the runs have got.
func (c *Comparison) place() int { return min(c.at, c.Length()) }

func (c *Comparison) isComputing() bool {
	return slices.ContainsFunc(c.viewers, (*viewer.Viewer).IsComputing)
}

// hasArrived reports that further steps cannot change the place.
func (c *Comparison) hasArrived() bool { return c.at <= c.Length() || !c.isComputing() }

// IsSettled reports that a run has begun, and no move waits to be made.
func (c *Comparison) IsSettled() bool {
	return c.lead() != nil && c.hasArrived() && c.backlog.IsEmpty()
}

// IsAtEnd reports that all runs have ended, and are shown at their ends.
func (c *Comparison) IsAtEnd() bool { return c.at >= c.Length() && !c.isComputing() }

// GoTo goes to a place, now or when the runs get there.
func (c *Comparison) GoTo(place int) tea.Cmd {
	c.at = max(0, place)
	if !c.isComputing() {
		c.at = c.place()
	}
	return c.align()
}

// align brings every run to the present place.
func (c *Comparison) align() tea.Cmd {
	var cmds []tea.Cmd
	for _, v := range c.viewers {
		cmds = append(cmds, v.Seek(c.position()))
	}
	return tea.Batch(cmds...)
}

// StepBy moves from wherever the earlier moves lead.
func (c *Comparison) StepBy(steps int) tea.Cmd {
	c.player.Pause()
	return c.backlog.Add(c.hasArrived, func() tea.Cmd { return c.GoTo(c.place() + steps) })
}

// jumpToEitherEnd makes the moves that wait pointless, unless one of them changes the alignment.
func (c *Comparison) jumpToEitherEnd(sign int) tea.Cmd {
	c.player.Pause()
	if c.realignments == 0 {
		c.backlog.Clear()
	}
	always := func() bool { return true }
	return c.backlog.Add(always, func() tea.Cmd {
		c.at = 0
		if sign > 0 {
			c.at = beyondTheEnd
		}
		return c.align()
	})
}

// realign waits until the chosen run is in its place, and it is known whether there are gaps.
func (c *Comparison) realign() tea.Cmd {
	chosen := c.chosen()
	isReady := func() bool {
		if !c.isComputing() {
			return true
		}
		isInPlace := chosen.HasArrived() || !chosen.IsComputing()
		return isInPlace && c.canRealign()
	}
	c.realignments++
	return c.backlog.Add(isReady, func() tea.Cmd {
		c.realignments--
		return c.realignTo(chosen.Moment().Step)
	})
}

func (c *Comparison) canRealign() bool { return c.byGap || compare.HaveGaps(c.runs()) }

// realignTo keeps a step where it is, and brings the other runs to it.
func (c *Comparison) realignTo(step *algorithms.Step) tea.Cmd {
	if step == nil || !c.canRealign() {
		c.host.Tell(figure.Warning, "These runs have no gap to align by.")
		return nil
	}
	c.byGap = !c.byGap
	place := c.placeOf(step)
	if c.byGap {
		// The notch before is the last that the step has reached.
		place--
	}
	return c.GoTo(place)
}

func (c *Comparison) forgetMoves() {
	c.backlog.Clear()
	c.realignments = 0
}

// stop stays with the steps that are on show.
func (c *Comparison) stop() {
	c.player.Pause()
	c.forgetMoves()
	for _, v := range c.viewers {
		v.StopComputing()
	}
	c.host.Tell(figure.Quiet, "Stopped. Esc again goes back.")
}
