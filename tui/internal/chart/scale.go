package chart

import (
	"math"
	"strconv"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// scale maps values to rows, counted from the bottom.
type scale struct {
	log bool
	// low and high are the levels of the bottom and top rows. A level is a value, or
	// its logarithm to base ten on a logarithmic scale.
	low, high float64
	rows      int
}

func newScale(log bool, least, most float64, rows int) scale {
	const (
		// What lies more decades below the top than this is rounding.
		mostDecades = 18
		// Labels of four digits cannot tell values apart that differ by a smaller share.
		leastShare = 1e-3
		// This gives a span to values that are all zero.
		leastSpan = 1e-12
	)
	if log {
		high := math.Log10(most)
		low := max(math.Log10(least), high-mostDecades)
		return scale{log: true, low: low, high: high, rows: rows}.widenedTo(1)
	}
	return scale{low: least, high: most, rows: rows}.widenedTo(max(leastShare*math.Abs(most), leastSpan))
}

// widenedTo returns the scale, grown about its middle if it spans less than this.
func (s scale) widenedTo(span float64) scale {
	missing := span - (s.high - s.low)
	if missing > 0 {
		s.low -= missing / 2
		s.high += missing / 2
	}
	return s
}

// rowOfLevel returns the nearest row of the chart, or NaN for NaN.
func (s scale) rowOfLevel(level float64) float64 {
	top := float64(s.rows - 1)
	return max(0, min(top, math.Round((level-s.low)/(s.high-s.low)*top)))
}

// row is rowOfLevel for a value. On a logarithmic scale, what is not positive lies at the bottom.
func (s scale) row(v float64) float64 {
	if s.log {
		return s.rowOfLevel(math.Log10(max(v, 0)))
	}
	return s.rowOfLevel(v)
}

// labels puts each round value on the row where that value would be drawn.
func (s scale) labels() []string {
	// A level that is less than half a row beyond an end still rounds to the row at that end.
	const justUnderHalf = 0.49
	margin := justUnderHalf * (s.high - s.low) / float64(s.rows-1)
	low, high := s.low-margin, s.high+margin
	// At most two rows in three get a label.
	count := s.rows * 2 / 3

	labels := make([]string, s.rows)
	switch {
	case !s.log:
		for _, tick := range figure.Ticks(low, high, count) {
			labels[int(s.row(tick))] = words.Number(tick)
		}
	case s.suitsRoundNumbers():
		for tick := words.Round(math.Pow(10, low)); math.Log10(tick) <= high; tick = figure.NextRound(tick) {
			labels[int(s.row(tick))] = words.Number(tick)
		}
	default:
		decades := int(s.high - s.low + 2*margin + 1)
		for _, power := range figure.Ticks(low, high, min(count, decades)) {
			if power == math.Trunc(power) {
				labels[int(s.rowOfLevel(power))] = powerOfTen(int(power))
			}
		}
	}
	return labels
}

// suitsRoundNumbers reports whether a logarithmic scale is too short to be labelled by powers of
// ten alone, and lies between 0.01 and 100000, where numbers such as 0.02 fit beside the axis.
func (s scale) suitsRoundNumbers() bool { return s.high-s.low < 2 && s.low > -2 && s.high < 5 }

// powerOfTen writes those from 0.01 to 1000 in full, which is no longer than "1e-2".
func powerOfTen(power int) string {
	if power >= -2 && power <= 3 {
		return words.Number(math.Pow10(power))
	}
	return "1e" + strconv.Itoa(power)
}
