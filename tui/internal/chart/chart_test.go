package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/charting"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

var (
	braille = grid.Theme{}
	lines   = grid.Theme{Lines: true}
)

func geometric(last int, first, final float64) figure.Series {
	return sampled(last, func(x float64) float64 { return first * math.Pow(final/first, x/float64(last)) })
}

func cursorAt(s figure.Series, i int) *charting.Cursor {
	return &charting.Cursor{X: s.At(i).X, Points: []figure.Point{s.At(i)}, Reveal: true}
}

func TestAGeometricSequenceIsStraightToWithinADot(t *testing.T) {
	for _, size := range sizes {
		for _, series := range []figure.Series{geometric(400, 150, 4.8e-7), geometric(100_000, 3, 80)} {
			s := drawn(t, chartOf(figure.Logarithmic, series), size, braille, nil)
			place := s.placing()
			from, to := place(series.At(0)), place(series.At(series.Len-1))
			way := to.Minus(from)
			dots := s.dots(figure.Good)
			for _, dot := range dots {
				if off := math.Abs(way.Cross(dot.Minus(from))) / way.Length(); off > 0.75 {
					s.fail("the dot at %v is %.2f from the line", dot, off)
				}
			}
			// A line without gaps or knots has a dot for each step along its longer side.
			if extra := float64(len(dots)) - max(way.X, math.Abs(way.Y)); extra < -1 || extra > 4 {
				s.fail("%d dots go the way %v", len(dots), way)
			}
		}
	}
}

func TestARealStaircaseHasLevelTreads(t *testing.T) {
	series := sampled(399, func(x float64) float64 { return math.Pow(10, -2*math.Floor(x/100)) })
	s := drawn(t, chartOf(figure.Logarithmic, series), sizes[1], braille, nil)
	inRow := map[float64]int{}
	for _, dot := range s.dots(figure.Good) {
		inRow[dot.Y]++
	}
	treads := 0
	for _, count := range inRow {
		if count > 25 {
			treads++
		} else if count > 1 {
			s.fail("a riser is %d dots wide", count)
		}
	}
	if treads != 4 {
		s.fail("%d treads", treads)
	}
}

// randomChart is a wandering series, over any range and on any scale.
func randomChart(random *rand.Rand) figure.Chart {
	scale := figure.Scale(random.IntN(3))
	last := 3 + int(math.Pow(3000, random.Float64()))
	middle, swing := 6*random.Float64()-3, math.Pow(10, 1.8*random.Float64()-1)
	turns, unit := 2+8*random.Float64(), math.Pow10(random.IntN(13)-6)
	return chartOf(scale, sampled(last, func(x float64) float64 {
		level := middle + swing*math.Cos(turns*x/float64(last))
		switch scale {
		case figure.Linear:
			return unit * level
		case figure.Squeezed:
			return math.Pow(10, min(level, 1))
		default:
			// The last value is the lowest, so that none counts as a passing dip.
			if int(x) == last {
				level = middle - swing
			}
			return math.Pow(10, level)
		}
	}))
}

func TestEachValueAndTickIsWithinADotOfItsPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		c := randomChart(random)
		s := drawn(t, c, [2]int{40 + random.IntN(100), 9 + random.IntN(30)}, braille, nil)
		s.expectPoints(c.Series[0], 1+c.Series[0].Len/50, figure.Good)
		s.expectTrueTicks()
	}
}

// expectTrueTicks checks that the ticks are evenly spaced, and agree on the scale.
func (s screen) expectTrueTicks() {
	s.t.Helper()
	up, across := s.verticalTicks(), s.horizontalTicks()
	for i, tick := range up {
		isEven := i < 2 || tick.at-up[i-1].at == up[1].at-up[0].at
		if !isEven || math.Abs(s.between(up, s.chart.Up, tick.value)-tick.at) > 0.05 {
			s.fail("the tick %v is out of place", tick)
		}
	}
	place := s.placing()
	for _, tick := range across {
		if math.Abs(place(figure.Point{X: tick.value, Y: 1}).X-tick.at) > 1.01 {
			s.fail("the tick %v is out of place", tick)
		}
	}
}

func TestTheCursorIsOnTheCurve(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		c := randomChart(random)
		series, size := c.Series[0], sizes[random.IntN(2)]
		at := random.IntN(series.Len)
		curve := drawn(t, c, size, braille, nil).dots(figure.Good)
		cursor := cursorAt(series, at)
		cursor.Reveal = random.IntN(2) == 0
		s := drawn(t, c, size, braille, cursor)
		// The cells of the mark also hold the curve, in the mark's ink.
		place, marked := s.placing()(series.At(at)), s.dots(figure.Plain)
		added := slices.DeleteFunc(slices.Clone(marked), func(dot figure.Point) bool { return miss(curve, dot) <= 1 })
		if miss(curve, place) > 1.1 || miss(marked, place) > 0.6 {
			s.fail("step %d belongs at %v", at, place)
		}
		for _, dot := range added {
			if miss([]figure.Point{dot}, place) > 2.1 {
				s.fail("the mark of step %d reaches to %v, from %v", at, dot, place)
			}
		}
	}
}

func spiked(at, height float64) figure.Series {
	return sampled(100_000, func(x float64) float64 {
		if x == at {
			return height
		}
		return 1
	})
}

func TestASpikeOfOneStepAmongAHundredThousandSurvives(t *testing.T) {
	for _, c := range []struct {
		scale  figure.Scale
		height float64
	}{{figure.Linear, 9}, {figure.Linear, -7}, {figure.Logarithmic, 1e5}, {figure.Logarithmic, 1e-3}} {
		for _, size := range sizes[:2] {
			series := spiked(61_803, c.height)
			s := drawn(t, chartOf(c.scale, series), size, braille, nil)
			place, dots := s.placing(), s.dots(figure.Good)
			tip, level := place(series.At(61_803)), place(series.At(0)).Y
			if by := miss(dots, tip); by > 1.1 {
				s.fail("the tip is missed by %.2f dots", by)
			}
			for _, dot := range dots {
				if math.Abs(dot.Y-level) > 1 && math.Abs(dot.X-tip.X) > 1.6 {
					s.fail("the spike spreads to %v", dot)
				}
			}
			s = drawn(t, chartOf(c.scale, series), size, lines, nil)
			s.expectCell(s.placing()(series.At(61_803)), figure.Good)
		}
	}
}

func TestManyStepsInAColumnAreDrawnAsTheirRange(t *testing.T) {
	series := sampled(30_000, func(x float64) float64 { return 2 + 3*math.Mod(x, 3) })
	s := drawn(t, chartOf(figure.Linear, series), sizes[0], braille, nil)
	place, dots := s.placing(), s.dots(figure.Good)
	for x := 1000.0; x < 30_000; x += 1000 {
		for y := 2.0; y <= 8; y += 0.25 {
			if miss(dots, place(figure.Point{X: x, Y: y})) > 1 {
				s.fail("there is a hole at (%v, %v)", x, y)
			}
		}
	}
}

func TestEachStepOfAShortRunIsMarked(t *testing.T) {
	for last, want := range map[int]int{12: 13, 100: 0} {
		s := drawn(t, chartOf(figure.Linear, sampled(last, func(float64) float64 { return 3 })), sizes[1], braille, nil)
		// A mark has a dot above the line, and one below.
		dots := s.dots(figure.Good)
		box := figure.Around(dots...)
		above := slices.DeleteFunc(dots, func(dot figure.Point) bool { return dot.Y >= box.Centre().Y })
		if len(above) != want {
			s.fail("%d marks on %d steps", len(above), last+1)
		}
	}
}

func TestCurvesThatShareCellsBothStayWhole(t *testing.T) {
	one, other := geometric(500, 1, 1e-6), geometric(500, 0.5, 3e-6)
	other.Ink = figure.Path
	c := chartOf(figure.Logarithmic, one, other)
	c.Rules = []figure.Rule{{Label: "δ", Y: 1e-3}}
	s := drawn(t, c, sizes[0], braille, nil)
	s.expectPoints(one, 5, figure.Good, figure.Path)
	s.expectPoints(other, 5, figure.Path)
}

func TestADashedLineLeavesNoLumpsOnASolidOne(t *testing.T) {
	solid, bound := geometric(500, 1, 1e-8), geometric(500, 1.6, 1.6e-8)
	alone := drawn(t, chartOf(figure.Logarithmic, solid, bound), sizes[0], braille, nil)
	bound.Kind, bound.Ink = figure.Dashed, figure.Quiet
	s := drawn(t, chartOf(figure.Logarithmic, bound, solid), sizes[0], braille, nil)
	width := figure.Around(alone.dots(figure.Good)...).Extent().X + 1
	if got := len(s.dots(figure.Good)); float64(got) > width+2 {
		s.fail("the solid line has %d dots in %v columns", got, width)
	}
}

func TestWhatIsTooLowForTheAxisIsNotShownAsAValue(t *testing.T) {
	for _, low := range []float64{1e-17, 0, -1} {
		series := sampled(200, func(x float64) float64 {
			if x == 50 {
				return low
			}
			return math.Pow(10, -x/50)
		})
		for _, cursor := range []*charting.Cursor{nil, cursorAt(series, 50)} {
			s := drawn(t, chartOf(figure.Logarithmic, series), sizes[1], braille, cursor)
			s.expectPoints(series, 20, figure.Good)
			x := int(s.placing()(figure.Point{X: 50, Y: 1}).X / 2)
			isFlattened := s.verticalTicks()[len(s.verticalTicks())-1].value < 1e-5
			if s.rows[s.foot-2][x] != '↓' || !strings.Contains(s.Text(), "↓ below the axis") || isFlattened {
				s.fail("%v is not pointed at", low)
			}
			if s.dots(figure.Plain) != nil {
				s.fail("the cursor has a mark for %v", low)
			}
		}
	}
}

func TestAThresholdIsAtItsValueAndNamed(t *testing.T) {
	c := chartOf(figure.Logarithmic, geometric(400, 1, 1e-4))
	c.Rules = []figure.Rule{{Label: "b", Y: 0.057}, {Label: "a", Y: 0.06}, {Label: "c", Y: 1e-6}}
	for _, size := range sizes {
		s := drawn(t, c, size, braille, nil)
		named := map[rune]float64{}
		for y, row := range s.rows[:s.foot] {
			named[row[len(row)-4]] = float64(4*y + 2)
		}
		for _, rule := range c.Rules {
			at := s.placing()(figure.Point{X: 200, Y: rule.Y})
			inRow := slices.ContainsFunc(s.dots(figure.Warning), func(dot figure.Point) bool { return math.Abs(dot.Y-at.Y) <= 0.6 })
			if !inRow || math.Abs(named[rune(rule.Label[0])]-at.Y) > 6 {
				s.fail("%v belongs at %v", rule, at.Y)
			}
		}
		if named['a'] != named['b']-4 {
			s.fail("the names are at %v", named)
		}
	}
}

func TestTheStagesOfNewtonsMethodStandApart(t *testing.T) {
	decrements := []float64{1.36, 1.08, 0.79, 0.39, 0.21, 0.023, 2.1e-4, 1.7e-8, 2.9e-16}
	series := sampled(8, func(x float64) float64 { return decrements[int(x)] })
	s := drawn(t, chartOf(figure.Squeezed, series), sizes[1], braille, nil)
	s.expectPoints(series, 1, figure.Good)
	place := s.placing()
	for _, stage := range [][2]float64{{1.36, 0.5}, {0.5, 2 - math.Sqrt(3)}} {
		if rows := (place(figure.Point{Y: stage[1]}).Y - place(figure.Point{Y: stage[0]}).Y) / 4; rows < 1.5 {
			s.fail("the stage %v has %.1f rows", stage, rows)
		}
	}
	if !strings.Contains(s.Text(), "axis squeezed below 0.1") {
		s.fail("the axis is not explained")
	}
	var box Box
	box.Show(s.chart)
	narrow := grid.New(40, 11, &grid.Theme{})
	box.Draw(narrow.View(), "A title that leaves no room", nil).DrawOnBorder(narrow.View())
	if !strings.Contains(narrow.Text(), " it  axis squeezed below 0.1 ╯") {
		t.Errorf("the legend and the note are not side by side in\n%s", narrow.Text())
	}
}

func TestAGeometricSweepIsEvenlySpacedAndHasAllItsPoints(t *testing.T) {
	series := figure.Series{Name: "it", Ink: figure.Good, Kind: figure.Marker, Glyph: "◆", Len: 12}
	series.At = func(i int) figure.Point {
		return figure.Point{X: 2 * math.Pow(100, float64(i)/11), Y: float64(54 - 2*i + 20*(i%2))}
	}
	other := series
	other.Name, other.Glyph, other.Len = "other", "▲", 0
	c := figure.Chart{From: 2, To: 200, Across: figure.Logarithmic, Series: []figure.Series{series, other}}
	for _, size := range sizes {
		s := drawn(t, c, size, braille, nil)
		s.expectPoints(series, 1, figure.Good)
		s.expectTrueTicks()
		if strings.Count(s.Text(), "◆") != 2 || strings.Contains(s.Text(), "▲") {
			s.fail("the glyph is not once beside the curve and once in the legend")
		}
	}
}

func TestWhatIsNotYetRevealedIsNeitherDrawnNorListed(t *testing.T) {
	early := geometric(400, 1, 1e-4)
	late := sampled(400, func(x float64) float64 { return 0.1 + 0*math.Sqrt(x-300) })
	late.Name, late.Kind, late.Ink = "late", figure.Dashed, figure.Path
	c := chartOf(figure.Logarithmic, early, late)
	cursor := cursorAt(early, 150)
	cursor.Reveal = false
	s := drawn(t, c, sizes[1], braille, cursor)
	end := figure.Around(s.dots(figure.Good, figure.Plain)...).Max.X
	if end > s.placing()(early.At(150)).X+2.1 || s.dots(figure.Path) != nil || strings.Contains(s.Text(), "late") {
		s.fail("the future shows")
	}
	cursor.X = 350
	s = drawn(t, c, sizes[1], braille, cursor)
	end = figure.Around(s.dots(figure.Good)...).Max.X
	if miss(s.dots(figure.Good), s.placing()(early.At(350))) > 1.1 || !strings.Contains(s.Text(), "late") {
		s.fail("the curve ends at %v", end)
	}
}

func TestTheProjectorsLinesAreThick(t *testing.T) {
	c := chartOf(figure.Logarithmic, geometric(400, 1, 1e-4))
	thin, thick := drawn(t, c, sizes[1], braille, nil), drawn(t, c, sizes[1], grid.Theme{Thick: true}, nil)
	if len(thick.dots(figure.Good)) < 2*len(thin.dots(figure.Good))-2 {
		thick.fail("the line is thin")
	}
}

// expectCell checks that the cell of a place has an ink. A place at the very edge of a cell may be in either.
func (s screen) expectCell(at figure.Point, ink figure.Ink) {
	s.t.Helper()
	for _, near := range (figure.Rect{Min: at.Minus(figure.Point{X: 0.3, Y: 0.3}), Max: at.Plus(figure.Point{X: 0.3, Y: 0.3})}).Corners() {
		if x, y := int(near.X/2), int(near.Y/4); !s.View().IsBlank(x, y) && s.View().InkAt(x, y) == ink {
			return
		}
	}
	s.fail("the cell of %v lacks the ink %d", at, ink)
}

func TestTheLinesStyleHasTrueLabelsAndPassesThroughEachValuesCell(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for i := range 100 {
		c := randomChart(random)
		series, theme := c.Series[0], []grid.Theme{lines, {ASCII: true}}[i%2]
		size := [2]int{40 + random.IntN(100), 9 + random.IntN(30)}
		s := drawn(t, c, size, theme, nil)
		s.expectTrueTicks()
		place := s.placing()
		for k := 0; k < series.Len; k += 1 + series.Len/50 {
			s.expectCell(place(series.At(k)), figure.Good)
		}
		if s.dots(figure.Good) != nil {
			s.fail("there is braille")
		}
		at := random.IntN(series.Len)
		drawn(t, c, size, theme, cursorAt(series, at)).expectCell(place(series.At(at)), figure.Plain)
	}
}

func TestTheLinesStyleJoinsItsCells(t *testing.T) {
	values := []float64{2, 2, 0, 0, 4, 4}
	c := chartOf(figure.Linear, sampled(599, func(x float64) float64 { return values[int(x)/100] }))
	s := drawn(t, c, [2]int{21, 8}, lines, nil)
	var got []string
	for _, row := range s.rows[1:s.foot] {
		got = append(got, strings.TrimRight(string(row[s.edge+1:len(row)-1]), " "))
	}
	// The tick 500 is nine columns from the middle of the first, so 200 is 4.1 from the edge and 400 is 7.7.
	want := []string{
		"       ╭────",
		"       │",
		"────╮  │",
		"    │  │",
		"    ╰──╯",
	}
	if !slices.Equal(got, want) {
		s.fail("want\n%s\n", strings.Join(want, "\n"))
	}
}

func TestACellGivesItsCount(t *testing.T) {
	series := geometric(30, 1, 1e-4)
	var box Box
	if _, found := box.CountAt(0, 0); found {
		t.Error("a chart that was never drawn has a count")
	}
	c := chartOf(figure.Logarithmic, series)
	box.Show(c)
	s := drawn(t, c, sizes[1], braille, nil)
	box.Draw(s.View(), "", nil)
	for want := range series.Len {
		got, found := box.CountAt(int(s.placing()(series.At(want)).X/2), 5)
		if got != want || !found {
			t.Errorf("step %d is read as %d, %v", want, got, found)
		}
	}
	if _, found := box.CountAt(20, 0); found {
		t.Error("the border has a count")
	}
}

func TestAnyChartCanBeDrawnInAnyRoom(t *testing.T) {
	for _, value := range []float64{0, -1, 1, 5e-324, math.MaxFloat64, math.Inf(1), math.NaN()} {
		for scale := range figure.Scale(3) {
			for _, theme := range []grid.Theme{braille, lines} {
				for _, size := range [][2]int{{0, 0}, {3, 3}, {9, 4}, {10, 5}, {14, 6}, {40, 11}} {
					series := sampled(3, func(x float64) float64 { return value * (1 - 2*math.Mod(x, 2)) })
					c := chartOf(scale, series)
					c.Rules = []figure.Rule{{Label: "a", Y: value}}
					var box Box
					box.Show(c)
					g := grid.New(size[0], size[1], &theme)
					box.Draw(g.View(), "", cursorAt(series, 2))
					if text := g.Text(); strings.Contains(text, "undefined") || strings.Contains(text, "∞") {
						t.Errorf("%v on scale %d:\n%s", value, scale, text)
					}
				}
			}
		}
	}
}

func TestAGrowingSeriesIsReadOnceAndDrawnAsIfWhole(t *testing.T) {
	reads := 0
	whole := sampled(100_000, func(x float64) float64 {
		reads++
		return math.Sin(x/9000) + math.Mod(x, 30_011)/30_011
	})
	var box Box
	var g *grid.Grid
	const batches = 50
	for batch := 1; batch <= batches; batch++ {
		part := whole
		part.Len = 1 + batch*100_000/batches
		box.Show(figure.Chart{XLabel: "step", To: float64(part.Len - 1), Counted: true, Series: []figure.Series{part}})
		for range 3 {
			g = grid.New(80, 21, &grid.Theme{})
			box.Draw(g.View(), "", nil).DrawOnBorder(g.View())
		}
	}
	// Each batch looks at two old points, to see that the series is the same one.
	if reads > whole.Len+2*batches {
		t.Errorf("%d points were read", reads)
	}
	if s := drawn(t, chartOf(figure.Linear, whole), sizes[1], braille, nil); s.Text() != g.Text() {
		s.fail("it grew to\n%s\nand not as", g.Text())
	}
}
