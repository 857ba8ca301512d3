package chart

import (
	"math"
	"strconv"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// scale maps values to rows, counted from the bottom.
type scale struct {
	log       bool
	low, high float64
	rows      int
}

// deepest is the most decades that a chart spans; what lies below is rounding.
const deepest = 18

func newScale(log bool, least, most float64, rows int) scale {
	s, span := scale{log, least, most, rows}, max(1e-3*math.Abs(most), 1e-12)
	if log {
		s.high = math.Log10(most)
		s.low, span = max(math.Log10(least), s.high-deepest), 1
	}
	if missing := span - (s.high - s.low); missing > 0 {
		s.low, s.high = s.low-missing/2, s.high+missing/2
	}
	return s
}

func (s scale) place(v float64) float64 {
	return math.Round((v - s.low) / (s.high - s.low) * float64(s.rows-1))
}

// row is NaN for NaN, and otherwise within the chart.
func (s scale) row(v float64) float64 {
	if s.log {
		v = math.Log10(max(v, 0))
	}
	return max(0, min(float64(s.rows-1), s.place(v)))
}

// labels puts each round value on the row where that value would be drawn.
func (s scale) labels() []string {
	labels := make([]string, s.rows)
	margin := 0.49 * (s.high - s.low) / float64(s.rows-1)
	count := s.rows * 2 / 3
	if s.log && s.high-s.low < 2 && s.low > -2 && s.high < 5 {
		for tick := words.Round(math.Pow(10, s.low-margin)); math.Log10(tick) <= s.high+margin; tick = words.Round(1.5 * tick) {
			labels[int(s.row(tick))] = words.Number(tick)
		}
		return labels
	} else if s.log {
		count = min(count, int(s.high-s.low+2*margin+1))
	}
	for _, tick := range figure.Ticks(s.low-margin, s.high+margin, count) {
		label := words.Number(tick)
		if power := int(tick); s.log && float64(power) != tick {
			continue
		} else if s.log && power >= -2 && power <= 3 {
			label = words.Number(math.Pow10(power))
		} else if s.log {
			label = "1e" + strconv.Itoa(power)
		}
		labels[max(0, min(s.rows-1, int(s.place(tick))))] = label
	}
	return labels
}
