package charting

import (
	"math"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/draw/figure"
)

// axisRequest says what an axis must show, and in what room. The room is a row of slots, which in
// a terminal are the rows or the columns. A label can only stand in the middle of a slot, so the
// range of the axis is chosen to put every tick there.
type axisRequest struct {
	scale            figure.Scale
	counted, typeset bool
	// low and high are places.
	low, high float64

	// The rest is measured in slots. The margins stay free of data.
	slots, lowMargin, highMargin float64
	// Ticks are best usualGap apart, and at least leastGap, plus gapPerLetter for each letter of a label.
	usualGap, leastGap, gapPerLetter float64
}

// axis is a range of places, with its ticks.
type axis struct {
	low, high float64
	ticks     []figure.Tick
}

// inSlot is where a tick lies in its slot. The very middle is the edge between two dots,
// and rounding would throw a value that equals the tick to either side of it.
const inSlot = 0.5 + 1.0/64

// fitting is a ladder laid along the slots.
type fitting struct {
	ladder
	// gap is the whole number of slots between rungs, and rung 0 is at origin.
	gap, origin float64
}

// fitted returns the axis that best combines a full use of the room with ticks that are easy to read.
func (a axisRequest) fitted() axis {
	var best fitting
	bestMerit := math.Inf(-1)
	for _, l := range a.ladders() {
		f, fits := a.stretch(l)
		if !fits {
			continue
		}
		merit := a.merit(f)
		if merit > bestMerit {
			best, bestMerit = f, merit
		}
	}
	if best.gap == 0 {
		return axis{low: a.low, high: a.high}
	}
	result := axis{low: best.placeAt(0), high: best.placeAt(a.slots)}
	first, last := best.rungs(a.slots)
	for i := range int(min(last-first+1, a.slots)) {
		rung := first + float64(i)
		result.ticks = append(result.ticks, figure.Tick{At: best.anchor + rung*best.step, Label: best.label(rung)})
	}
	return result
}

// stretch spreads a ladder as far as keeps the data within the margins.
func (a axisRequest) stretch(l ladder) (f fitting, fits bool) {
	room := a.slots - a.lowMargin - a.highMargin
	lowRung, highRung := (a.low-l.anchor)/l.step, (a.high-l.anchor)/l.step
	widest := min(math.Floor(room/(highRung-lowRung)), math.Floor(a.slots))
	for gap := widest; gap >= 1; gap-- {
		leastShift := math.Ceil(a.lowMargin - lowRung*gap - inSlot)
		mostShift := math.Floor(a.slots - a.highMargin - highRung*gap - inSlot)
		if leastShift > mostShift {
			continue
		}
		shift := math.Floor((leastShift + mostShift) / 2)
		if a.counted {
			// A count starts at the edge.
			shift = leastShift
		}
		return fitting{l, gap, shift + inSlot}, true
	}
	return fitting{}, false
}

func (f fitting) placeAt(slot float64) float64 { return f.anchor + (slot-f.origin)/f.gap*f.step }

// rungs returns the first and the last that lie on an axis of so many slots.
func (f fitting) rungs(slots float64) (first, last float64) {
	return math.Ceil(-f.origin / f.gap), math.Floor((slots - f.origin) / f.gap)
}

// merit is the share of the axis that the data fill, less what the ticks' faults are worth.
func (a axisRequest) merit(f fitting) float64 {
	const (
		perOddness, perDoublingOfGap = 0.15, 0.14
		// Two ticks cannot show whether an axis is linear, and one gives it no scale at all.
		onlyTwoTicks, fewerTicks = 0.12, 2
		crowded                  = 1
	)
	merit := (a.high - a.low) / f.step * f.gap / a.slots
	merit -= perOddness*f.oddness + perDoublingOfGap*math.Abs(math.Log2(f.gap/a.usualGap))
	first, last := f.rungs(a.slots)
	switch ticks := last - first + 1; {
	case ticks < 2:
		merit -= fewerTicks
	case ticks == 2:
		merit -= onlyTwoTicks
	}
	letters := max(utf8.RuneCountInString(f.label(first)), utf8.RuneCountInString(f.label(last)))
	if f.gap < a.leastGap+a.gapPerLetter*float64(letters) {
		merit -= crowded
	}
	return merit
}
