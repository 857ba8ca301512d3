package charting

import (
	"math"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// knee is the value below which a squeezed scale is squeezed.
const knee = 0.1

// abyss is the place of what is not positive on a scale of logarithms. It is below that of any
// float64, so a line that goes there leaves the chart.
const abyss = -1e3

// place returns the coordinate of a value. It is NaN for a value that is absent.
func place(scale figure.Scale, v float64) float64 {
	switch {
	case scale == figure.Linear:
		return v
	case v <= 0:
		return abyss
	case scale == figure.Logarithmic:
		return math.Log10(v)
	case v >= knee:
		return math.Log2(v) - math.Log2(knee)
	}
	return -math.Log2(math.Log(v) / math.Log(knee))
}

// ladder is a way to put evenly spaced ticks on a scale: rung j is at the place anchor + j·step.
type ladder struct {
	anchor, step float64
	label        func(rung float64) string
	// oddness is from 0 for the steps that are easiest to read, to 1.
	oddness float64
}

// roundness gives a multiple of a unit its oddness.
type roundness struct{ multiple, oddness float64 }

var (
	linearSteps = []roundness{{1, 0}, {2, 0}, {2.5, 0.4}, {3, 0.8}, {4, 0.6}, {5, 0}}
	wholeSteps  = []roundness{
		{1, 0}, {2, 0}, {3, 0.1}, {4, 0.1}, {5, 0.1}, {6, 0.3}, {8, 0.3}, {10, 0.1}, {20, 0.1}, {50, 0.1}, {100, 0.1},
	}
)

// ladders returns those that may suit a stretch of an axis.
func (a axisRequest) ladders() []ladder {
	switch a.scale {
	case figure.Logarithmic:
		return append(a.decadeLadders(), a.doublingLadders()...)
	case figure.Squeezed:
		return a.squeezedLadders()
	default:
		return a.linearLadders()
	}
}

func (a axisRequest) linearLadders() []ladder {
	var all []ladder
	span := a.high - a.low
	decade := int(math.Floor(math.Log10(span)))
	for power := decade - 2; power <= decade; power++ {
		for _, round := range linearSteps {
			step := round.multiple * math.Pow10(power)
			if a.counted && step != math.Trunc(step) {
				continue
			}
			first := math.Floor(a.low / step)
			label := func(rung float64) string { return a.number((first+rung)*step, step) }
			all = append(all, ladder{first * step, step, label, round.oddness})
		}
	}
	return all
}

// decadeLadders have their ticks at powers of ten, and by preference one of them at 1.
func (a axisRequest) decadeLadders() []ladder {
	// Ticks that miss 1 are that much odder.
	const missingOne = 0.4
	var all []ladder
	for _, round := range wholeSteps {
		step := round.multiple
		label := func(rung float64) string { return a.powerOfTen(rung * step) }
		all = append(all, ladder{0, step, label, round.oddness})
		if step > 1 {
			top := math.Floor(a.high)
			fromTop := func(rung float64) string { return a.powerOfTen(top + rung*step) }
			all = append(all, ladder{top, step, fromTop, round.oddness + missingOne})
		}
	}
	return all
}

// doublingLadders serve a logarithmic axis that has few powers of ten. The usual 1, 2, 5 are not evenly spaced.
func (a axisRequest) doublingLadders() []ladder {
	// Over more decades, doubling leads to long numbers.
	const mostDecades, oddness, rounding = 2.5, 0.5, 1e-9
	if a.high-a.low > mostDecades {
		return nil
	}
	least := math.Pow(10, a.low)
	var all []ladder
	// Values that were chosen by doubling, such as 4, 8, 16, are best ticked at themselves.
	decade := math.Pow10(int(math.Floor(a.low)))
	nearest := math.Round(least/decade) * decade
	starts := []float64{nearest}
	if math.Abs(nearest/least-1) > rounding {
		starts = []float64{words.Round(least), words.Round(least / 2.5)}
	}
	for _, start := range starts {
		label := func(rung float64) string {
			value := start * math.Exp2(rung)
			return a.number(value, value/10)
		}
		all = append(all, ladder{math.Log10(start), math.Log10(2), label, oddness})
	}
	return all
}

// squeezedLadders have a tick at the knee.
func (a axisRequest) squeezedLadders() []ladder {
	var all []ladder
	for _, round := range wholeSteps {
		label := func(rung float64) string {
			at := rung * round.multiple
			if at < 0 {
				return a.powerOfTen(math.Log10(knee) * math.Exp2(-at))
			}
			value := knee * math.Exp2(at)
			return a.number(value, value/10)
		}
		all = append(all, ladder{0, round.multiple, label, round.oddness})
	}
	return all
}

// number writes a value with the digits that tell it from one a step away.
func (a axisRequest) number(value, step float64) string {
	label := figure.TickLabel(value, step)
	if a.typeset {
		return strings.Replace(label, "-", "−", 1)
	}
	return label
}

var raised = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹", "-", "⁻",
)

// powerOfTen writes those from 0.01 to 1000 in full, which is no longer than "1e-2".
func (a axisRequest) powerOfTen(exponent float64) string {
	power := int(math.Round(exponent))
	switch {
	case power >= -2 && power <= 3:
		return words.Number(math.Pow10(power))
	case a.typeset:
		return "10" + raised.Replace(strconv.Itoa(power))
	}
	return "1e" + strconv.Itoa(power)
}
