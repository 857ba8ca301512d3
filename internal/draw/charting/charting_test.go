package charting

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// The tests of package chart read whole charts back from a screen. These look at the shapes.

func terminal(columns, rows float64) Medium {
	return Medium{Size: figure.Size{Width: 2 * columns, Height: 4 * rows}, Letter: figure.Point{X: 2, Y: 4}}
}

func chartOf(up figure.Scale, count int, f func(x float64) float64) figure.Chart {
	at := func(i int) figure.Point { return figure.Point{X: float64(i), Y: f(float64(i))} }
	series := figure.Series{Name: "it", Ink: figure.Good, Len: count, At: at}
	return figure.Chart{To: float64(count - 1), Counted: true, Up: up, Series: []figure.Series{series}}
}

func shaped(c figure.Chart, m Medium) *figure.Figure { return new(Plotter).Lay(c, m).Figure(nil) }

func lineOf(f *figure.Figure) []figure.Point {
	return f.Shapes[slices.IndexFunc(f.Shapes, func(s figure.Shape) bool { return s.Legend == "it" })].Points
}

func labels(ticks []figure.Tick) string {
	var all []string
	for _, tick := range ticks {
		all = append(all, tick.Label)
	}
	return fmt.Sprint(all)
}

func TestAnAxisHasRoundTicks(t *testing.T) {
	for want, c := range map[string]struct {
		scale       figure.Scale
		first, last float64
		rows        float64
	}{
		"[0 2 4 6 8 10]":                {figure.Linear, 0, 10, 11},
		"[-0.4 -0.2 0 0.2 0.4]":         {figure.Linear, -0.4, 0.4, 9},
		"[1e-6 1e-4 0.01 1 100]":        {figure.Logarithmic, 1e-6, 100, 9},
		"[4 8 16 32 64]":                {figure.Logarithmic, 4, 64, 9},
		"[1e-16 1e-4 0.1 0.4 1.6]":      {figure.Squeezed, 1e-16, 1.6, 9},
		"[699.6 699.8 700 700.2 700.4]": {figure.Linear, 700, 700, 9},
		"[1e-30 1e-20 1e-10 1]":         {figure.Logarithmic, 1, 1e-200, 10},
	} {
		chart := chartOf(c.scale, 2, func(x float64) float64 { return []float64{c.first, c.last}[int(x)] })
		if got := labels(shaped(chart, terminal(30, c.rows)).YTicks); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestOnlyALoneDeepDipFallsOffTheAxis(t *testing.T) {
	for name, c := range map[string]struct {
		levels []float64
		rows   float64
		isCut  bool
	}{
		"a steep rise":             {[]float64{-9, -7, -5, -3, -1, 1}, 8, false},
		"too few to judge":         {[]float64{0, -9, 0, 0}, 8, false},
		"a shallow dip":            {[]float64{0, 0, -2.9, 0, -0.1, 0}, 4, false},
		"a deep dip":               {[]float64{0, 0, -9, 0, -1, 0}, 8, true},
		"a deep dip in much room":  {[]float64{0, 0, -9, 0, -1, 0}, 14, false},
		"a plunge at the very end": {[]float64{0, 0, 0, 0, -1, -15}, 8, false},
	} {
		chart := chartOf(figure.Logarithmic, len(c.levels), func(x float64) float64 { return math.Pow(10, c.levels[int(x)]) })
		f := shaped(chart, terminal(30, c.rows))
		isPointedAt := slices.ContainsFunc(f.Shapes, func(s figure.Shape) bool { return s.Text == "↓" })
		if isCut := f.Window.Min.Y > slices.Min(c.levels); isCut != c.isCut || isPointedAt != c.isCut {
			t.Errorf("%s: the window is %v, and an arrow is %v", name, f.Window, isPointedAt)
		}
	}
}

func TestACountHasWholeTicksAndASettingMayHaveFractions(t *testing.T) {
	c := chartOf(figure.Linear, 2, math.Sqrt)
	if got := labels(shaped(c, terminal(60, 9)).XTicks); got != "[0 1]" {
		t.Errorf("a count has the ticks %s", got)
	}
	c.Counted = false
	if got := labels(shaped(c, terminal(60, 9)).XTicks); got != "[0 0.2 0.4 0.6 0.8 1]" {
		t.Errorf("a setting has the ticks %s", got)
	}
}

func TestTheDataFillMostOfTheWindowAndTicksStandInTheMiddleOfCells(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	const trials = 500
	var filled figure.Point
	for range trials {
		columns, rows := float64(30+random.IntN(150)), float64(7+random.IntN(40))
		low, span, count := 20*random.Float64()-10, 1+12*random.Float64(), 5+random.IntN(500)
		level := func(x float64) float64 { return low + span*(1-x/float64(count-1)) }
		c := chartOf(figure.Linear, count, level)
		if random.IntN(2) == 0 {
			c = chartOf(figure.Logarithmic, count, func(x float64) float64 { return math.Pow(10, level(x)) })
		}
		f := shaped(c, terminal(columns, rows))
		extent := f.Window.Extent()
		share := figure.Point{X: c.To / extent.X, Y: span / extent.Y}
		filled = filled.Plus(share.Times(1.0 / trials))
		isInside := f.Window.Contains(figure.Point{Y: low}) && f.Window.Contains(figure.Point{X: c.To, Y: low + span})
		if !isInside || min(share.X, share.Y) < 0.5 {
			t.Fatalf("%v steps from %v down to %v have the window %v in %v rows", c.To, low+span, low, f.Window, rows)
		}
		var places []float64
		for _, tick := range f.XTicks {
			places = append(places, (tick.At-f.Window.Min.X)/extent.X*columns)
		}
		for _, tick := range f.YTicks {
			places = append(places, (tick.At-f.Window.Min.Y)/extent.Y*rows)
		}
		if slices.ContainsFunc(places, func(at float64) bool { return math.Abs(math.Mod(at, 1)-0.5) > 0.02 }) {
			t.Fatalf("the ticks are at the cells %v", places)
		}
	}
	if filled.X < 0.9 || filled.Y < 0.85 {
		t.Errorf("on average the data fill %v of the window", filled)
	}
}

func TestAFinerMediumGetsAFinerLine(t *testing.T) {
	// This has a wave for each quarter of a dot.
	c := chartOf(figure.Linear, 40_000, func(x float64) float64 { return math.Sin(2 * math.Pi * x / 160) })
	m := terminal(32, 9)
	coarse := len(lineOf(shaped(c, m)))
	m.PixelsPerDot = 8
	if fine := len(lineOf(shaped(c, m))); coarse > 4*64 || fine < 2*250 {
		t.Errorf("the line has %d points in dots, and %d in pixels", coarse, fine)
	}
}

func TestAStraightLineIsOneStroke(t *testing.T) {
	c := chartOf(figure.Logarithmic, 50_001, func(x float64) float64 { return math.Pow(10, -x/10_000) })
	got := lineOf(shaped(c, terminal(100, 30)))
	if len(got) != 2 || got[0] != (figure.Point{}) || got[1].Minus(figure.Point{X: 50_000, Y: -5}).Length() > 1e-9 {
		t.Errorf("the line is %v", got)
	}
}

func TestAFigureIsNotChangedByLaterOnes(t *testing.T) {
	c := chartOf(figure.Linear, 12, math.Cos)
	var plotter Plotter
	layout := plotter.Lay(c, terminal(60, 20))
	whole := layout.Figure(nil)
	part := layout.Figure(&Cursor{X: 5.5})
	before := fmt.Sprint(whole, part)
	layout.Figure(&Cursor{X: 2, Points: []figure.Point{{X: 2, Y: 0.5}}})
	plotter.Lay(chartOf(figure.Linear, 30_000, math.Cos), terminal(60, 20)).Figure(nil)
	if after := fmt.Sprint(whole, part); after != before {
		t.Errorf("%s\nbecame\n%s", before, after)
	}
}

func TestAPlotterStartsAgainOnOtherData(t *testing.T) {
	rising := func(x float64) float64 { return 1 + x }
	for name, next := range map[string]figure.Chart{
		"shorter":       chartOf(figure.Linear, 5, rising),
		"another scale": chartOf(figure.Logarithmic, 9, rising),
		"another start": chartOf(figure.Linear, 9, func(x float64) float64 { return 9 - (8-x)/2 }),
		"another end":   chartOf(figure.Linear, 9, func(x float64) float64 { return 1 + 2*x }),
	} {
		var plotter Plotter
		plotter.Lay(chartOf(figure.Linear, 9, rising), terminal(60, 20))
		got, want := lineOf(plotter.Lay(next, terminal(60, 20)).Figure(nil)), lineOf(shaped(next, terminal(60, 20)))
		if !slices.Equal(got, want) {
			t.Errorf("%s: %v, want %v", name, got, want)
		}
	}
}

func TestAGrowingSeriesIsNotReadAgain(t *testing.T) {
	var plotter Plotter
	reads := 0
	counted := func(x float64) float64 {
		reads++
		return x * x
	}
	plotter.Lay(chartOf(figure.Linear, 1000, counted), terminal(30, 9))
	reads = 0
	plotter.Lay(chartOf(figure.Linear, 1010, counted), terminal(30, 9))
	// Besides the new points, the two ends of the old ones show that the series is the same.
	if reads != 10+2 {
		t.Errorf("ten more points took %d reads", reads)
	}
}

func TestAValueBelowTheAxisIsMarkedInTheMiddleOfTheLowestRow(t *testing.T) {
	const rows = 9
	dipping := func(x float64) float64 { return []float64{1, 0, 1e3}[int(x)] }
	f := shaped(chartOf(figure.Logarithmic, 3, dipping), terminal(30, rows))
	at := slices.IndexFunc(f.Shapes, func(s figure.Shape) bool { return s.Text == "↓" })
	mark := f.Shapes[at].Points[0]
	if row := rows * (mark.Y - f.Window.Min.Y) / f.Window.Extent().Y; mark.X != 1 || math.Abs(row-0.5) > 1e-9 {
		t.Errorf("the mark is at step %v, %v rows up", mark.X, row)
	}
}
