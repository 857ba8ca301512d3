package figure

import (
	"math"

	"github.com/dikin/dikin/internal/text/words"
)

// Chart plots quantities against a count.
type Chart struct {
	Title, XLabel string
	// Across and Up are the scales of the axes.
	Across, Up Scale
	// From and To are the ends of the horizontal axis. Counted says that only whole numbers occur on it.
	From, To float64
	Counted  bool
	Series   []Series
	// Rules are labelled horizontal lines.
	Rules []Rule
}

// Scale is how an axis spaces its values.
type Scale uint8

// The scales.
const (
	Linear Scale = iota
	Logarithmic
	// Squeezed is logarithmic above 0.1. Below that, squaring a value takes it as far down as
	// halving does above, so quadratic convergence leaves room for what comes before it.
	Squeezed
)

// Series is one line of a chart.
type Series struct {
	Name string
	Ink  Ink
	// Kind is Line, Dashed, or Marker for a line whose every point is drawn with the Glyph.
	Kind  Kind
	Glyph string
	// Len points are given by At, in rising x. A y of NaN is absent.
	Len int
	At  func(i int) Point
}

// Rule is a threshold.
type Rule struct {
	Label string
	Y     float64
}

// Ticks returns at most about count round numbers from low to high.
func Ticks(low, high float64, count int) []float64 {
	step := words.Round((high - low) / float64(max(count, 1)))
	var ticks []float64
	for k := math.Ceil(low / step); k*step <= high && len(ticks) <= count; k++ {
		ticks = append(ticks, k*step)
	}
	return ticks
}

// TicksOr returns the given ticks or, if they are nil, at most about count round numbers from low to high.
func TicksOr(given []Tick, low, high float64, count int) []Tick {
	if given != nil {
		return given
	}
	var ticks []Tick
	for _, at := range Ticks(low, high, count) {
		ticks = append(ticks, Tick{at, TickLabel(at, high-low)})
	}
	return ticks
}

// TickLabel has the digits that tell a tick from its neighbours, as briefly as it can.
func TickLabel(tick, extent float64) string {
	const (
		// usualDigits are enough on an axis that is as long as its ticks are large.
		usualDigits = 3
		// mostDigits are all that a float64 holds.
		mostDigits = 15
		// tiny keeps the logarithm finite for a tick at zero.
		tiny = 1e-300
	)
	size := math.Abs(tick)
	sharedDigits := int(math.Log10(size/extent + tiny))
	digits := min(mostDigits, max(1, usualDigits+sharedDigits))
	label := words.Digits(tick, digits)

	// "2e-3" is shorter than "0.002", and a terminal's margin is narrow.
	inThousandths := size >= 0.001 && size < 0.01
	if !inThousandths || digits > usualDigits {
		return label
	}
	short := words.Digits(tick*1e3, digits) + "e-3"
	if len(short) < len(label) {
		return short
	}
	return label
}
