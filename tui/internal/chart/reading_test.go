package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// These read a chart back as a person would, from the characters on the screen and nothing else.
// Places are in dots from the top left of the frame.

type screen struct {
	t *testing.T
	*grid.Grid
	rows [][]rune
	// edge is the column of the vertical axis, and foot the row of the horizontal one's labels.
	edge, foot int
	chart      figure.Chart
}

// sampled returns a line through f(0), f(1), …, f(last).
func sampled(last int, f func(x float64) float64) figure.Series {
	at := func(i int) figure.Point { return figure.Point{X: float64(i), Y: f(float64(i))} }
	return figure.Series{Name: "it", Ink: figure.Good, Len: last + 1, At: at}
}

func chartOf(up figure.Scale, all ...figure.Series) figure.Chart {
	last := all[0].At(all[0].Len - 1).X
	return figure.Chart{XLabel: "step", To: last, Counted: true, Up: up, Series: all}
}

// sizes are those of a chart in the overview, and alone in a small and in a large window.
var sizes = [][2]int{{40, 11}, {80, 21}, {200, 57}}

func drawn(t *testing.T, c figure.Chart, size [2]int, theme grid.Theme, cursor *charting.Cursor) screen {
	t.Helper()
	s := screen{t: t, Grid: grid.New(size[0], size[1], &theme), foot: size[1] - 2, chart: c}
	var box Box
	box.Show(c)
	box.Draw(s.View(), "", cursor).DrawOnBorder(s.View())
	for row := range strings.SplitSeq(s.Text(), "\n") {
		s.rows = append(s.rows, []rune(row))
	}
	s.edge = 1 + slices.IndexFunc(s.rows[1][1:], func(r rune) bool { return strings.ContainsRune("│┤|+", r) })
	return s
}

func (s screen) fail(format string, values ...any) {
	s.t.Helper()
	s.t.Fatalf(format+" in\n%s", append(values, s.Text())...)
}

// dots returns the middles of the braille dots in the cells of an ink. Unicode numbers the dots of a cell
// 1, 2, 3, 7 down the left and 4, 5, 6, 8 down the right, and dot n is bit n − 1.
func (s screen) dots(inks ...figure.Ink) []figure.Point {
	var found []figure.Point
	for y, row := range s.rows[:s.foot] {
		for x, char := range row {
			if char>>8 != 0x28 || !slices.Contains(inks, s.View().InkAt(x, y)) {
				continue
			}
			for i, number := range []int{1, 2, 3, 7, 4, 5, 6, 8} {
				if char>>(number-1)&1 == 1 {
					found = append(found, figure.Point{X: float64(2*x+i/4) + 0.5, Y: float64(4*y+i%4) + 0.5})
				}
			}
		}
	}
	return found
}

// tick is a label's value, and the place of its middle.
type tick struct{ value, at float64 }

func (s screen) number(label string) float64 {
	s.t.Helper()
	value, err := strconv.ParseFloat(label, 64)
	if err != nil {
		s.fail("the label %q is no number", label)
	}
	return value
}

func (s screen) verticalTicks() []tick {
	var ticks []tick
	for y := 1; y < s.foot; y++ {
		if label := strings.TrimSpace(string(s.rows[y][1:s.edge])); label != "" {
			ticks = append(ticks, tick{s.number(label), float64(4*y + 2)})
		}
	}
	return ticks
}

func (s screen) horizontalTicks() []tick {
	var ticks []tick
	row := s.rows[s.foot]
	for x := s.edge + 1; x < len(row)-1; x++ {
		width := slices.IndexFunc(row[x:], func(r rune) bool { return strings.ContainsRune(" │|", r) })
		if width > 0 {
			ticks = append(ticks, tick{s.number(string(row[x : x+width])), float64(2*x + width)})
			x += width
		}
	}
	return ticks
}

// spacing restates each scale, up to a factor and a shift.
func spacing(scale figure.Scale, v float64) float64 {
	switch {
	case scale == figure.Linear:
		return v
	case scale == figure.Squeezed && v < 0.1:
		return math.Log(0.1) - math.Log(-math.Log10(v))
	}
	return math.Log(v)
}

// between places a value by the first and the last of some ticks.
func (s screen) between(ticks []tick, scale figure.Scale, v float64) float64 {
	s.t.Helper()
	if len(ticks) < 2 {
		s.fail("an axis has the ticks %v", ticks)
	}
	first, last := ticks[0], ticks[len(ticks)-1]
	from, to := spacing(scale, first.value), spacing(scale, last.value)
	return first.at + (last.at-first.at)*(spacing(scale, v)-from)/(to-from)
}

// placing returns where the axes say that a point belongs. A label of even length stands half a cell
// to the right of its tick, which is always in the middle of a column.
func (s screen) placing() func(figure.Point) figure.Point {
	across, up := s.horizontalTicks(), s.verticalTicks()
	for i := range across {
		across[i].at = 2*math.Ceil(across[i].at/2) - 1
	}
	return func(p figure.Point) figure.Point {
		return figure.Point{X: s.between(across, s.chart.Across, p.X), Y: s.between(up, s.chart.Up, p.Y)}
	}
}

// miss returns how far the nearest of some dots is from a place, along the axis on which it is farther.
func miss(dots []figure.Point, at figure.Point) float64 {
	least := math.Inf(1)
	for _, dot := range dots {
		least = min(least, max(math.Abs(dot.X-at.X), math.Abs(dot.Y-at.Y)))
	}
	return least
}

// expectPoints checks that some points of a series each have a dot within one of their place.
func (s screen) expectPoints(series figure.Series, every int, inks ...figure.Ink) {
	s.t.Helper()
	dots, place := s.dots(inks...), s.placing()
	for i := 0; i < series.Len; i += every {
		if by := miss(dots, place(series.At(i))); by > 1.1 {
			s.fail("%v is missed by %.2f dots", series.At(i), by)
		}
	}
}
