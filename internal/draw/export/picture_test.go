package export

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestALineIsCutWhereItLeavesTheWindowOrIsUndefined(t *testing.T) {
	wandering := shape(figure.Line, figure.Path,
		0, 0, 0, 200, 10, 200, 10, 50, 20, 50, math.NaN(), 0, 30, 0, 900, 0, 40, 0)
	expectPaths(t, drawn(t, wandering).lines(figure.Path),
		points(60, 100, 60, 270), points(80, 270, 80, 200, 100, 200),
		points(120, 100, 330, 100), points(330, 100, 140, 100))
}

func TestPointsThatPrintAsOneAreDroppedExceptTheLast(t *testing.T) {
	dense := shape(figure.Line, figure.Path, 0, 0, 0.1, 0, 10, 10, 10.1, 10)
	expectPaths(t, drawn(t, dense).lines(figure.Path), points(60, 100, 80, 120, 80.2, 120))
}

func TestSegmentsThatMeetAndLookAlikeAreOnePath(t *testing.T) {
	first := shape(figure.Line, figure.Path, 0, 0, 10, 0)
	second := shape(figure.Line, figure.Path, 10, 0, 10, 5)
	expectPaths(t, drawn(t, first, second).lines(figure.Path), points(60, 100, 80, 100, 80, 110))
	heavy := second
	heavy.Weight = 2
	for name, pair := range map[string][]figure.Shape{
		"apart":  {first, shape(figure.Line, figure.Path, 11, 0, 10, 5)},
		"dashed": {first, shape(figure.Dashed, figure.Path, 10, 0, 10, 5)},
		"inked":  {first, shape(figure.Line, figure.Trail, 10, 0, 10, 5)},
		"heavy":  {first, heavy},
		"arrows": {shape(figure.Arrow, figure.Path, 0, 0, 10, 0), shape(figure.Arrow, figure.Path, 10, 0, 10, 5)},
	} {
		p := drawn(t, pair...)
		if got := len(p.lines(figure.Path)) + len(p.lines(figure.Trail)); got != 2 {
			t.Errorf("%s: %d paths", name, got)
		}
	}
}

func TestCurvesOfTheBackgroundAreThin(t *testing.T) {
	for ink, want := range map[figure.Ink]float64{figure.Level: 0.6, figure.Faint: 0.6, figure.Path: 1.1} {
		got := drawn(t, shape(figure.Dotted, ink, 0, 0, 9, 9)).lines(ink)[0]
		if got.width != want || !slices.Equal(got.dashes, []float64{1.1, 1.8}) {
			t.Errorf("ink %d: %+v", ink, got)
		}
	}
}

func TestAnArrowHasItsHeadAtATipThatIsInView(t *testing.T) {
	// The shaft runs along (0.6, 0.8) to (120, 180). The head reaches 0.825 beyond and 5.5
	// behind that, and 2.2 to either side.
	p := drawn(t, shape(figure.Arrow, figure.Path, 0, 0, 30, 40))
	expectPaths(t, p.areas(figure.Path), points(120.495, 180.66, 118.46, 174.28, 114.94, 176.92))
	expectPaths(t, drawn(t, shape(figure.Arrow, figure.Path, 0, 0, 300, 0)).areas(figure.Path))
	expectPaths(t, drawn(t, shape(figure.Arrow, figure.Path, 5, 5, 5, 5)).areas(figure.Path))
}

func TestAnAreaIsClippedToThePlot(t *testing.T) {
	p := drawn(t,
		shape(figure.Area, figure.Region, 100, 50, 900, 50, 900, 900, 100, 900),
		shape(figure.Area, figure.Band, 200, 0, 300, 0, 300, 10),
		shape(figure.Area, figure.Band, 0, 0, 10, 0, math.Inf(1), 10))
	box := figure.Around(p.areas(figure.Region)[0].points...)
	expectPaths(t, []path{{points: box.Corners()}}, points(260, 200, 330, 200, 330, 270, 260, 270))
	expectPaths(t, p.areas(figure.Band))
}

func TestAreasLieUnderLinesAndLinesUnderMarkers(t *testing.T) {
	p := drawn(t,
		figure.Mark(figure.Point{}, "●", figure.Iterate, ""),
		shape(figure.Line, figure.Path, 0, 0, 9, 9),
		shape(figure.Area, figure.Region, 0, 0, 9, 0, 9, 9))
	place := func(ink figure.Ink) int {
		return slices.IndexFunc(p.paths, func(p path) bool { return p.colour == palette[ink] })
	}
	order := []int{place(figure.Paper), place(figure.Region), place(figure.Path), place(figure.Iterate)}
	if order[0] != 0 || !slices.IsSorted(order) {
		t.Errorf("drawn in the order %v", order)
	}
}

func TestMarkersHaveTheShapeOfTheirGlyph(t *testing.T) {
	marked := func(glyph string) page {
		marker := shape(figure.Marker, figure.Iterate, 20, 50, 900, 50)
		marker.Text = glyph
		return drawn(t, marker)
	}
	diamond := points(100, 203.6, 103.6, 200, 100, 196.4, 96.4, 200, 100, 203.6)
	expectPaths(t, marked("◆").areas(figure.Iterate), diamond)
	expectPaths(t, marked("◇").lines(figure.Iterate), diamond)
	expectPaths(t, marked("◇").areas(figure.Iterate))
	expectPaths(t, marked("▼").areas(figure.Iterate), points(100, 196.2, 96.7, 201.9, 103.3, 201.9, 100, 196.2))
	square := points(102.5, 202.5, 102.5, 197.5, 97.5, 197.5, 97.5, 202.5, 102.5, 202.5)
	expectPaths(t, marked("■").areas(figure.Iterate), square)
	expectPaths(t, marked("□").lines(figure.Iterate), square)
	for i, corner := range marked("★").areas(figure.Iterate)[0].points {
		want := []float64{5, 2.1}[i%2]
		if got := corner.Minus(figure.Point{X: 100, Y: 200}).Length(); math.Abs(got-want) > 0.01 {
			t.Errorf("corner %d of the star is %v from its middle, want %v", i, got, want)
		}
	}
	if got := marked("↗").texts(); !slices.Equal(got, []string{"↗"}) {
		t.Errorf("a glyph without an outline gives the texts %q", got)
	}
}

func TestACaptionStandsOnItsSideAndInsideThePlot(t *testing.T) {
	// The middle is 3 points off, and then half the text's width, or 4 for its height.
	for name, c := range map[string]struct {
		points []figure.Point
		x, y   float64
	}{
		"right":              {points(20, 50, 30, 50), 103 + digit, 200},
		"left":               {points(20, 50, 19, 50), 97 - digit, 200},
		"below":              {points(20, 50, 20, 0), 100, 193},
		"by default":         {points(20, 50), 100 + 0.8*(5.4+0.8*digit), 200 + 0.6*(5.4+0.8*digit)},
		"at the top right":   {points(135, 85), 329 - digit, 265},
		"at the bottom left": {points(-8, -16, -9, -17), 45 + digit, 73},
	} {
		t.Run(name, func(t *testing.T) {
			drawn(t, figure.Shape{Kind: figure.Caption, Points: c.points, Text: "77"}).expectMiddle(t, "77", c.x, c.y)
		})
	}
	p := drawn(t,
		figure.Shape{Kind: figure.Caption, Points: points(900, 0), Text: "out of view"},
		figure.Shape{Kind: figure.Caption, Points: points(0, 0), Text: strings.Repeat("7", 99)})
	if want := []string{strings.Repeat("7", 28) + "…"}; !slices.Equal(p.texts(), want) {
		t.Errorf("got %q, want just half the plot's width of digits", p.texts())
	}
}

func TestTicksStandAtTheirValues(t *testing.T) {
	p := printed(t, sheetOf(figure.Figure{Window: window, XLabel: "777"}))
	if want := strings.Fields("0 50 100 0 20 40 60 80 777"); !slices.Equal(p.texts(), want) {
		t.Errorf("the labels are %q", p.texts())
	}
	rules := p.lines(figure.Quiet)
	expectPaths(t, []path{rules[0], rules[2], rules[5]},
		points(44, 68, 330, 68, 330, 270, 44, 270, 44, 68), points(160, 68, 160, 65), points(44, 140, 41, 140))
	p.expectMiddle(t, "50", 160, 59)
	p.expectMiddle(t, "20", 39-digit, 140)
	p.expectMiddle(t, "777", 187, 48)

	negative := printed(t, sheetOf(figure.Figure{Window: figure.Around(points(-1000.002, 0, -1000, 0.001)...)}))
	negative.label(t, "−1000.001")
}

func TestAPictureWithoutAWindowHasOnlyItsTitle(t *testing.T) {
	p := printed(t, sheetOf(figure.Figure{Title: "empty", Stretched: true, XLabel: "x"}))
	if len(p.paths) != 1 || !slices.Equal(p.texts(), []string{"empty"}) {
		t.Errorf("%d paths and the texts %q", len(p.paths), p.texts())
	}
}

// legend returns what is under the plot, for shapes that are side by side in it.
func legend(t *testing.T, entries ...figure.Shape) page {
	t.Helper()
	for i := range entries {
		x := 20 * float64(i)
		entries[i].Points = points(x, 0, x+10, 0, x, 10)
	}
	slices.Reverse(entries)
	p := drawn(t, entries...)
	p.paths = slices.DeleteFunc(p.paths, func(line path) bool { return line.points[0].Y > 68 })
	return p
}

func TestTheLegendFlowsItsSamplesIntoRows(t *testing.T) {
	// An entry takes 16 points for its sample, then its text, then a gap of 10.
	long := strings.Repeat("3", 50)
	p := legend(t,
		figure.Shape{Ink: figure.Path, Legend: "1"},
		figure.Shape{Kind: figure.Area, Ink: figure.Region, Legend: "2"},
		figure.Shape{Kind: figure.Marker, Ink: figure.Iterate, Text: "◆", Legend: long})
	expectPaths(t, p.lines(figure.Path), points(14, 37, 26, 37))
	expectPaths(t, p.lines(figure.Region), points(40+digit, 37, 52+digit, 37))
	expectPaths(t, p.areas(figure.Iterate), points(20, 30.6, 23.6, 27, 20, 23.4, 16.4, 27, 20, 30.6))
	p.expectMiddle(t, "1", 30+digit/2, 37)
	p.expectMiddle(t, long, 30+25*digit, 27)
	if width := p.lines(figure.Region)[0].width; width != 5.5 {
		t.Errorf("the sample of an area is %v wide", width)
	}
}

func TestACrowdedLegendDropsExplanationsAndThenEntries(t *testing.T) {
	entries := func(count int, name string) []figure.Shape {
		shapes := make([]figure.Shape, count)
		for i := range shapes {
			shapes[i].Legend = name + ": " + strings.Repeat("0", 45+i)
		}
		return shapes
	}
	if got := legend(t, entries(3, "1")...).texts(); len(got) != 3 || !strings.HasPrefix(got[2], "1: 0") {
		t.Errorf("three entries: %q", got)
	}
	if got := legend(t, entries(5, "1")...).texts(); !slices.Equal(got, strings.Fields("1 1 1 1 1")) {
		t.Errorf("five entries: %q", got)
	}
	// A row has 300 points for text.
	want := slices.Repeat([]string{strings.Repeat("1", 61) + "…"}, 4)
	if got := legend(t, entries(5, strings.Repeat("1", 99))...).texts(); !slices.Equal(got, want) {
		t.Errorf("five long entries: %q", got)
	}
}

func TestTheLegendLeavesOutWhatIsOutsideOrCovered(t *testing.T) {
	p := drawn(t,
		figure.Shape{Kind: figure.Dotted, Points: points(0, 0, 50, 50), Legend: "path"},
		figure.Shape{Points: points(0, 0, 50, 50), Legend: "trail"},
		figure.Shape{Points: points(900, 0, 950, 50), Legend: "bound"})
	if got := p.texts(); !slices.Equal(got, []string{"trail"}) {
		t.Errorf("the legend is %q", got)
	}
}

func TestAPartThatIsLeftOutGivesItsRoomToThePlot(t *testing.T) {
	for _, c := range []struct {
		without Parts
		texts   string
		height  float64
	}{
		{Parts{}, "heading title note entry", 202},
		{Parts{Caption: true}, "title note entry", 202 + 16},
		{Parts{Title: true}, "heading entry", 202 + 14},
		{Parts{Legend: true}, "heading title note", 202 + 40},
		{Parts{true, true, true}, "", 202 + 70},
	} {
		f := figure.Figure{Title: "title", Note: "note", Window: window, Bare: true}
		f.Add(figure.Shape{Ink: figure.Path, Points: points(0, -900, 0, 900), Legend: "entry"})
		sheet := sheetOf(f)
		sheet.Heading, sheet.Without = "heading", c.without
		for ending, read := range readers {
			p := read(t, rendered(t, sheet, ending))
			height := figure.Around(p.lines(figure.Path)[0].points...).Extent().Y
			if got := strings.Join(p.texts(), " "); got != c.texts || math.Abs(height-c.height) > 0.1 {
				t.Errorf("%s without %+v has %q and a plot %v high", ending, c.without, got, height)
			}
		}
	}
}
