package chart

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// These tests ask where a series has ink, and not which characters join its points.

// The plot has 21 columns and 11 rows, so that a chart from 0 to 20 with values from 0 to 10
// has a cell for each whole point.
const columns, rows = 21, 11

func series(kind figure.Kind, ink figure.Ink, coordinates ...float64) figure.Series {
	s := figure.Series{Kind: kind, Ink: ink, Len: len(coordinates) / 2}
	s.At = func(i int) figure.Point { return figure.Point{X: coordinates[2*i], Y: coordinates[2*i+1]} }
	if kind == figure.Marker {
		s.Glyph = "◆"
	}
	return s
}

// sampled returns a line through f(0), f(1), …, f(last).
func sampled(last int, f func(x float64) float64) figure.Series {
	at := func(i int) figure.Point { return figure.Point{X: float64(i), Y: f(float64(i))} }
	return figure.Series{Ink: figure.Good, Len: last + 1, At: at}
}

// screen is a drawn chart. Its cells are counted from the lower left one of the plot.
type screen struct{ *grid.Grid }

func drawn(c figure.Chart, cursor *Cursor) screen {
	g := grid.New(gutter+columns+1, rows+1, &grid.Theme{})
	New(c, g.View().W, g.View().H).Draw(g.View(), cursor)
	return screen{g}
}

func (s screen) line(y int) []rune {
	return []rune(strings.Split(s.Text(), "\n")[rows-1-y] + strings.Repeat(" ", s.View().W))
}

func (s screen) char(x, y int) rune { return s.line(y)[gutter+x] }

// heights returns the rows of a column that have an ink, from the bottom.
func (s screen) heights(x int, ink figure.Ink) []int {
	var found []int
	for y := range rows {
		if s.View().InkAt(gutter+x, rows-1-y) == ink {
			found = append(found, y)
		}
	}
	return found
}

// labels returns what is written beside each row that has a label.
func (s screen) labels() map[int]string {
	found := map[int]string{}
	for y := range rows {
		if label := strings.TrimSpace(string(s.line(y)[:gutter-1])); label != "" {
			found[y] = label
		}
	}
	return found
}

func (s screen) foot() string { return strings.TrimRight(string(s.line(-1)[gutter:]), " ") }

func (s screen) passes(t *testing.T, ink figure.Ink, cells ...[2]int) {
	t.Helper()
	for _, cell := range cells {
		if !slices.Contains(s.heights(cell[0], ink), cell[1]) {
			t.Errorf("ink %d misses %v in\n%s", ink, cell, s.Text())
		}
	}
}

func TestALinePassesThroughItsPointsAndStaysBetweenThem(t *testing.T) {
	for _, kind := range []figure.Kind{figure.Line, figure.Dashed} {
		line := series(kind, figure.Good, 0, 10, 8, 6, 14, 6, 20, 0)
		s := drawn(figure.Chart{To: 20, Series: []figure.Series{line}}, nil)
		s.passes(t, figure.Good, [2]int{0, 10}, [2]int{8, 6}, [2]int{14, 6}, [2]int{20, 0})
		for x := range columns {
			low, high := 6, 6
			if x <= 8 {
				high = 10
			} else if x >= 14 {
				low = 0
			}
			if got := s.heights(x, figure.Good); got == nil || got[0] < low || slices.Max(got) > high {
				t.Errorf("column %d has ink in the rows %v, want %d to %d", x, got, low, high)
			}
		}
	}
}

func TestADashedLineLooksDifferent(t *testing.T) {
	look := func(kind figure.Kind) string {
		return drawn(figure.Chart{To: 20, Series: []figure.Series{series(kind, figure.Good, 0, 1, 20, 1)}}, nil).Text()
	}
	if look(figure.Line) == look(figure.Dashed) {
		t.Errorf("both are\n%s", look(figure.Line))
	}
}

func TestASpikeAmongManyPointsKeepsItsHeight(t *testing.T) {
	spike := sampled(2000, func(x float64) float64 {
		if x == 703 {
			return 10
		}
		return 0
	})
	s := drawn(figure.Chart{To: 2000, Series: []figure.Series{spike}}, nil)
	s.passes(t, figure.Good, [2]int{0, 0}, [2]int{7, 10}, [2]int{20, 0})
	if s.labels()[10] != "10" || len(s.heights(5, figure.Good)) != 1 || len(s.heights(9, figure.Good)) != 1 {
		t.Errorf("got\n%s", s.Text())
	}
}

func TestALineEndsAtItsLastValue(t *testing.T) {
	line := series(figure.Line, figure.Good, 0, 0, 9.9, 10, 10, 3)
	s := drawn(figure.Chart{To: 20, Series: []figure.Series{line}}, nil)
	if !slices.Contains(append(s.heights(10, figure.Good), s.heights(11, figure.Good)...), 3) {
		t.Errorf("got\n%s", s.Text())
	}
	if got := s.heights(13, figure.Good); got != nil {
		t.Errorf("it goes on in the rows %v", got)
	}
}

func TestAbsentValuesAreNotDrawn(t *testing.T) {
	late := series(figure.Line, figure.Good, 0, math.NaN(), 5, math.Inf(1), 10, 0, 20, 10)
	never := series(figure.Line, figure.Bad, 0, math.NaN())
	s := drawn(figure.Chart{To: 20, Series: []figure.Series{late, never}}, nil)
	s.passes(t, figure.Good, [2]int{10, 0}, [2]int{20, 10})
	for x := range columns {
		if s.heights(x, figure.Bad) != nil || x < 10 && s.heights(x, figure.Good) != nil {
			t.Fatalf("column %d has ink in\n%s", x, s.Text())
		}
	}
}

func TestMarkersStandAloneAtTheirPoints(t *testing.T) {
	marks := series(figure.Marker, figure.Good, 2, 0, 7, 10, 16, 4, 16.1, 3)
	s := drawn(figure.Chart{To: 20, Series: []figure.Series{marks}}, nil)
	if strings.Count(s.Text(), "◆") != 3 || s.char(2, 0) != '◆' || s.char(7, 10) != '◆' || s.char(16, 4) != '◆' {
		t.Errorf("got\n%s", s.Text())
	}
}

func TestLabelsStandBesideTheirValues(t *testing.T) {
	for name, c := range map[string]struct {
		log       bool
		low, high float64
		want      map[int]string
	}{
		"linear":       {false, -4, 6, map[int]string{0: "-4", 2: "-2", 4: "0", 6: "2", 8: "4", 10: "6"}},
		"nearly round": {false, 0.1, 9.9, map[int]string{0: "0", 2: "2", 4: "4", 6: "6", 8: "8", 10: "10"}},
		"constant":     {false, 500, 500, map[int]string{1: "499.8", 3: "499.9", 5: "500", 7: "500.1", 9: "500.2"}},
		"too long":     {false, 1.1e-10, 1.2e-10, map[int]string{}},
		"decades": {
			true, 1e-6, 1e4, map[int]string{0: "1e-6", 2: "1e-4", 4: "0.01", 6: "1", 8: "100", 10: "1e4"},
		},
		"one decade":       {true, 1, 10, map[int]string{0: "1", 3: "2", 7: "5", 10: "10"}},
		"nearly a decade":  {true, 2.1, 19, map[int]string{0: "2", 4: "5", 7: "10", 10: "20"}},
		"a constant log":   {true, 1, 1, map[int]string{2: "0.5", 5: "1", 8: "2"}},
		"a small decade":   {true, 1e-5, 1e-4, map[int]string{0: "1e-5", 10: "1e-4"}},
		"a large decade":   {true, 1e5, 1e6, map[int]string{0: "1e5", 10: "1e6"}},
		"eighteen at most": {true, 1e-40, 1, map[int]string{2: "1e-15", 4: "1e-10", 7: "1e-5", 10: "1"}},
	} {
		ends := series(figure.Marker, figure.Good, 0, c.low, 20, c.high)
		s := drawn(figure.Chart{To: 20, Log: c.log, Series: []figure.Series{ends}}, nil)
		if got := s.labels(); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestAPassingDipDoesNotFlattenALogarithmicChart(t *testing.T) {
	dipping := func(low float64) figure.Series {
		return sampled(20, func(x float64) float64 {
			if x == 5 {
				return low
			}
			return math.Pow(10, -x/2)
		})
	}
	for _, low := range []float64{1e-17, 0, -1} {
		s := drawn(figure.Chart{To: 20, Log: true, Series: []figure.Series{dipping(low)}}, nil)
		s.passes(t, figure.Good, [2]int{0, 10}, [2]int{5, 0}, [2]int{10, 5}, [2]int{20, 0})
	}
	s := drawn(figure.Chart{To: 20, Series: []figure.Series{dipping(-9)}}, nil)
	s.passes(t, figure.Good, [2]int{0, 10}, [2]int{5, 0}, [2]int{20, 9})
}

func TestTheHorizontalAxisIsLabelledAtItsValues(t *testing.T) {
	for want, c := range map[string]figure.Chart{
		"0         10     step": {To: 20, XLabel: "step"},
		"    200       300":     {From: 150, To: 350},
		"0         1":           {To: 2},
		"1  2   5  10 20  50":   {From: 1, To: 100, LogX: true},
	} {
		c.Series = []figure.Series{series(figure.Line, figure.Good)}
		if got := drawn(c, nil).foot(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALogarithmicAxisPutsTheGeometricMeanInTheMiddle(t *testing.T) {
	marks := series(figure.Marker, figure.Good, 2, 0, 20, 10, 200, 5)
	s := drawn(figure.Chart{From: 2, To: 200, LogX: true, Series: []figure.Series{marks}}, nil)
	s.passes(t, figure.Good, [2]int{0, 0}, [2]int{10, 10}, [2]int{20, 5})
}

func TestAColumnGivesItsPlaceOnTheAxis(t *testing.T) {
	layout := New(figure.Chart{From: 100, To: 140}, gutter+columns+1, rows+1)
	if got := layout.XAt(gutter + 5); got != 110 {
		t.Errorf("got %v", got)
	}
}

func TestRulesWidenTheChartAndShareARowWithoutOverlap(t *testing.T) {
	s := drawn(figure.Chart{
		To:     20,
		Series: []figure.Series{series(figure.Line, figure.Good, 0, 0, 20, 4)},
		Rules:  []figure.Rule{{Label: "top", Y: 10}, {Label: "a", Y: 7}, {Label: "b", Y: 7.1}, {Label: "c", Y: 7}},
	}, nil)
	s.passes(t, figure.Good, [2]int{20, 4})
	for y, want := range map[int]string{10: strings.Repeat("┄", 17) + " top", 7: strings.Repeat("┄", 15) + " c b a"} {
		if got := string(s.line(y)[gutter:][:columns]); got != want {
			t.Errorf("row %d is %q", y, got)
		}
	}
}

func TestTheCursorMarksEachSeriesAndHidesWhatIsToCome(t *testing.T) {
	c := figure.Chart{To: 20, Series: []figure.Series{
		series(figure.Line, figure.Good, 0, 10, 8, 6, 20, 0),
		series(figure.Marker, figure.Bad, 8, 2),
		series(figure.Marker, figure.Path),
	}}
	cursor := Cursor{X: 8, Points: []figure.Point{{X: 8, Y: 6}, {X: 8, Y: 2}, {X: 8, Y: math.NaN()}}}
	s := drawn(c, &cursor)
	if s.char(8, 6) != '●' || s.char(8, 2) != '◆' || s.char(8, 0) != '┊' || s.heights(8, figure.Path) != nil {
		t.Errorf("got\n%s", s.Text())
	}
	if s.heights(7, figure.Good) == nil || s.heights(9, figure.Good) != nil {
		t.Errorf("the line does not end at the cursor in\n%s", s.Text())
	}
	cursor.Reveal = true
	drawn(c, &cursor).passes(t, figure.Good, [2]int{20, 0})

	s = drawn(c, &Cursor{X: math.NaN()})
	s.passes(t, figure.Good, [2]int{20, 0})
	if strings.Contains(s.Text(), "┊") {
		t.Errorf("a cursor without a place has a line in\n%s", s.Text())
	}
}

func TestDrawingDoesNotReadTheSeriesAgain(t *testing.T) {
	reads := 0
	counted := sampled(100, func(x float64) float64 {
		reads++
		return x
	})
	g := grid.New(30, 10, &grid.Theme{})
	layout := New(figure.Chart{To: 100, Series: []figure.Series{counted}}, 30, 10)
	reads = 0
	layout.Draw(g.View(), &Cursor{X: 50})
	if reads != 0 {
		t.Errorf("%d points were read", reads)
	}
}

func TestNothingIsDrawnWithoutRoomOrARange(t *testing.T) {
	for name, c := range map[string]struct {
		width, height int
		to            float64
	}{"narrow": {gutter + 2, 10, 20}, "low": {30, 2, 20}, "no range": {30, 10, 0}} {
		g := grid.New(c.width, c.height, &grid.Theme{})
		line := series(figure.Line, figure.Good, 0, 1)
		New(figure.Chart{To: c.to, Series: []figure.Series{line}}, c.width, c.height).Draw(g.View(), nil)
		if got := strings.TrimSpace(g.Text()); got != "" {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestTheLegendNamesSeveralSeriesTopmostFirst(t *testing.T) {
	all := []figure.Series{
		{Name: "theorem", Kind: figure.Dashed, Ink: figure.Bad},
		{},
		{Name: "actual", Glyph: "◆", Ink: figure.Good},
	}
	g := grid.New(30, 1, &grid.Theme{})
	g.View().PrintLine(0, 0, New(figure.Chart{Series: all}, 0, 0).Legend())
	if g.Text() != " ─◆ actual  ╌ theorem" || g.View().InkAt(1, 0) != figure.Good {
		t.Errorf("got %q, starting in ink %d", g.Text(), g.View().InkAt(1, 0))
	}
	if got := New(figure.Chart{Series: all[:1]}, 0, 0).Legend(); got != nil {
		t.Errorf("one series has the legend %v", got)
	}
}
