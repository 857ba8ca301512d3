package canvas

import (
	"math"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

func frame(width, height int) *grid.Grid {
	return grid.New(width, height, &grid.Theme{Profile: colorprofile.TrueColor})
}

// find returns the cell in which a text starts, or (−1, −1).
func find(g *grid.Grid, text string) [2]int {
	for y, row := range strings.Split(g.Text(), "\n") {
		if before, _, found := strings.Cut(row, text); found {
			return [2]int{len([]rune(before)), y}
		}
	}
	return [2]int{-1, -1}
}

func expectPlaces(t *testing.T, g *grid.Grid, places map[string][2]int) {
	t.Helper()
	for text, want := range places {
		if got := find(g, text); got != want {
			t.Errorf("%q is at %v, want %v, in\n%s", text, got, want, g.Text())
		}
	}
}

var nowhere = [2]int{-1, -1}

func TestThePlotHasWhatTheAxesAndTheLegendLeave(t *testing.T) {
	view := func(width, height int) grid.View { return frame(width, height).View() }
	// The axes take six columns and one row, and the legend up to three rows.
	for name, c := range map[string]struct {
		canvas        Canvas
		columns, rows float64
	}{
		"narrow":       {New(view(40, 30)), 34, 26},
		"wider":        {New(view(100, 30)), 94, 27},
		"very wide":    {New(view(140, 30)), 134, 28},
		"low":          {New(view(40, 12)), 34, 9},
		"very low":     {New(view(40, 9)), 34, 8},
		"unlabelled":   {Unlabelled(view(40, 30)), 34, 29},
		"without axes": {New(view(40, 30)).WithoutAxes(view(40, 30)), 40, 27},
		"bare":         {Bare(view(40, 30)), 40, 30},
		"without room": {New(view(0, 0)), 1, 1},
	} {
		if got := c.canvas.Size(); got != (figure.Size{Width: 2 * c.columns, Height: 4 * c.rows}) {
			t.Errorf("%s: %v dots, want %v×%v cells", name, got, c.columns, c.rows)
		}
	}
}

func TestAClickFindsThePointThatIsDrawnThere(t *testing.T) {
	g := frame(20, 9)
	c := Unlabelled(g.View().Sub(2, 3, 16, 5))
	// The plot is the 10×4 cells from (8, 3), and each is 2 wide and 3 high.
	f := figure.Figure{Bare: true, Window: figure.Around(points(10, 20, 30, 32)...)}
	want := figure.Point{X: 15, Y: 27.5}
	f.Add(figure.Mark(want, "★", figure.Optimum, ""))
	c.Draw(&f)
	expectPlaces(t, g, map[string][2]int{"★": {10, 4}})
	if got, inside := c.PointAt(f.Window, 10, 4); got != want || !inside {
		t.Errorf("got %v, %v", got, inside)
	}
	if _, inside := c.PointAt(f.Window, 7, 4); inside {
		t.Error("the axis is in the plot")
	}
}

func TestMarkersCoverCurvesUnlessTheyAreQuiet(t *testing.T) {
	mark := func(x, y float64, glyph string, ink figure.Ink) figure.Shape {
		return figure.Mark(figure.Point{X: x, Y: y}, glyph, ink, "")
	}
	g := drawn(grid.Theme{}, 4, 2,
		mark(1, 1, "●", figure.Iterate), mark(3, 1, "→", figure.Quiet), mark(3, 5, "→", figure.Quiet),
		mark(8, 0, "★", figure.Optimum), mark(9, 5, "○", figure.Path),
		line(figure.Line, figure.Path, 0.5, 0.5, 5.5, 0.5))
	shows(t, g, " →", "●⣀⣀★")
	for at, want := range map[[2]int]grid.Style{{0, 1}: grid.Strong(figure.Iterate), {1, 0}: grid.In(figure.Quiet)} {
		g.View().Sub(at[0], at[1], 1, 1).Restyle(func(got *grid.Style) {
			if *got != want {
				t.Errorf("%v has the style %+v", at, *got)
			}
		})
	}
}

func TestNothingIsDrawnWithoutRoomOrAWindow(t *testing.T) {
	for name, c := range map[string]struct {
		width, height int
		corner        figure.Point
	}{
		"no columns": {6, 9, figure.Point{X: 1, Y: 1}},
		"no rows":    {20, 1, figure.Point{X: 1, Y: 1}},
		"flat":       {20, 9, figure.Point{X: 1}},
		"undefined":  {20, 9, figure.Point{X: 1, Y: math.NaN()}},
	} {
		g := frame(c.width, c.height)
		f := figure.Figure{Window: figure.Rect{Max: c.corner}, XLabel: "x"}
		f.Add(figure.Mark(figure.Point{}, "●", figure.Iterate, ""))
		New(g.View()).Draw(&f)
		if got := strings.TrimSpace(g.Text()); got != "" {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestTicksStandAtTheirValues(t *testing.T) {
	g := frame(36, 11)
	// The plot has 30×10 cells, each 10 wide and 1 high.
	f := figure.Figure{Window: figure.Around(points(45, -2.5, 345, 7.5)...), XLabel: "cost", YLabel: "gain"}
	Unlabelled(g.View()).Draw(&f)
	expectPlaces(t, g, map[string][2]int{
		"gain": {6, 0}, "5╴": {4, 2}, "0╴": {4, 7},
		"100": {10, 10}, "200": {20, 10}, "cost": {31, 10}, "300": nowhere,
	})
}

func TestLabelsThatDoNotFitAreLeftOutOrShortened(t *testing.T) {
	g := frame(36, 11)
	f := figure.Figure{Window: figure.Around(points(1000.001, 1000.001, 1000.006, 1000.006)...)}
	f.YLabel, f.XLabel = strings.Repeat("y", 20), strings.Repeat("x", 20)
	Unlabelled(g.View()).Draw(&f)
	shows(t, g, "      yyyyyyyyyyyyyy…", "", "", "", "", "", "", "", "", "", "         1000.002   xxxxxxxxxxxxxx…")
}

func TestACaptionTakesTheNearestFreePlace(t *testing.T) {
	// The point (21, 10) is in the middle of the cell (10, 2).
	caption := func(coordinates ...float64) figure.Shape {
		s := line(figure.Caption, figure.Quiet, append([]float64{21, 10}, coordinates...)...)
		s.Text = "abc"
		return s
	}
	dot := figure.Mark(figure.Point{X: 21, Y: 10}, "●", figure.Iterate, "")
	right := line(figure.Line, figure.Path, 22.5, 10, 39.5, 10)
	above := line(figure.Line, figure.Path, 18.5, 14, 23.5, 14)
	level := line(figure.Line, figure.Level, 22.5, 10, 39.5, 10)
	roof := line(figure.Line, figure.Path, 0.5, 18, 39.5, 18, 39.5, 14, 0.5, 14)
	for name, c := range map[string]struct {
		shapes []figure.Shape
		want   [2]int
	}{
		"to the right":            {[]figure.Shape{caption()}, [2]int{11, 2}},
		"over a level curve":      {[]figure.Shape{caption(), level}, [2]int{11, 2}},
		"or else above":           {[]figure.Shape{caption(), right}, [2]int{9, 1}},
		"or else below":           {[]figure.Shape{caption(), right, above}, [2]int{9, 3}},
		"on the side asked for":   {[]figure.Shape{caption(11, 10)}, [2]int{7, 2}},
		"sliding along that side": {[]figure.Shape{caption(21, 15), above}, [2]int{13, 1}},
		"or else on the other":    {[]figure.Shape{caption(21, 15), roof}, [2]int{9, 3}},
	} {
		g := drawn(grid.Theme{}, 20, 5, append(c.shapes, dot)...)
		if got := find(g, "abc"); got != c.want {
			t.Errorf("%s: at %v, want %v, in\n%s", name, got, c.want, g.Text())
		}
	}
}

func TestWordsAreWrittenOnlyForPointsInTheWindow(t *testing.T) {
	words := func(kind figure.Kind, x, y float64, text string) figure.Shape {
		return figure.Shape{Kind: kind, Points: points(x, y), Text: text}
	}
	g := drawn(grid.Theme{}, 12, 2,
		words(figure.Text, 5, 6, "here"), words(figure.Caption, 1, 2, "a long caption"),
		words(figure.Text, -1, 6, "out"), words(figure.Caption, 25, 6, "out"))
	shows(t, g, "  here", " a lon…")
}

func TestTheInsetGoesInTheFirstEmptyCorner(t *testing.T) {
	inset := figure.Figure{Bare: true, Window: figure.Around(points(0, 0, 16, 16)...)}
	inset.Add(figure.Mark(figure.Point{X: 1, Y: 14}, "●", figure.Iterate, ""))
	obstacles := points(0.99, 0.99, 0.99, 0.01, 0.01, 0.01, 0.01, 0.8)
	for taken, want := range [][2]int{{30, 0}, {30, 8}, {0, 8}, {0, 1}, nowhere} {
		g := frame(44, 14)
		f := figure.Figure{Bare: true, Window: figure.Around(points(0, 0, 1, 1)...), Inset: &inset}
		f.Add(figure.Shape{Kind: figure.Marker, Text: "x", Points: obstacles[:taken]})
		Bare(g.View()).Draw(&f)
		expectPlaces(t, g, map[string][2]int{"╭────────────╮": want})
		if want != nowhere {
			// The inside has 24×16 dots, so the square window gains four on either side.
			expectPlaces(t, g, map[string][2]int{"●": {want[0] + 3, want[1] + 1}})
		}
	}
	for _, small := range []*grid.Grid{frame(41, 14), frame(44, 11)} {
		Bare(small.View()).Draw(&figure.Figure{Bare: true, Window: inset.Window, Inset: &inset})
		expectPlaces(t, small, map[string][2]int{"╭": nowhere})
	}
}

// legend returns the two rows of the legend of some shapes, whose room is 20 cells wide.
func legend(theme grid.Theme, shapes ...figure.Shape) []string {
	g := grid.New(22, 12, &theme)
	New(g.View()).Draw(&figure.Figure{Bare: true, Window: figure.Around(points(0, 0, 1, 1)...), Shapes: shapes})
	return strings.Split(g.Text(), "\n")[10:]
}

func TestTheLegendShowsHowEachShapeLooks(t *testing.T) {
	colour := grid.Theme{Profile: colorprofile.TrueColor}
	open, closed := []float64{0, 0, 1, 0, 0, 1}, []float64{0, 0, 1, 0, 1, 1, 1e-9, 0}
	for want, c := range map[string]struct {
		theme grid.Theme
		shape figure.Shape
	}{
		"★":   {colour, figure.Mark(figure.Point{}, "★", figure.Optimum, "")},
		"⠒⠒":  {colour, line(figure.Line, figure.Path, open...)},
		"⠒ ⠒": {colour, line(figure.Dashed, figure.Path, open...)},
		"⠂⠂":  {colour, line(figure.Dotted, figure.Path, open...)},
		"→":   {colour, line(figure.Arrow, figure.Path, open...)},
		"◯":   {colour, line(figure.Line, figure.Path, closed...)},
		"◌":   {colour, line(figure.Dashed, figure.Path, closed...)},
		"█":   {colour, line(figure.Area, figure.Heat+3, open...)},
		"=":   {grid.Theme{}, line(figure.Area, figure.Heat+3, open...)},
		"~~":  {grid.Theme{ASCII: true}, line(figure.Dashed, figure.Path, open...)},
	} {
		c.shape.Legend = "it"
		expectRows(t, legend(c.theme, c.shape), " "+want+" it", "")
	}
}

func TestTheLegendFlowsAndDropsExplanationsBeforeEntries(t *testing.T) {
	entries := func(names ...string) []figure.Shape {
		var shapes []figure.Shape
		for i, name := range names {
			shapes = append(shapes, figure.Mark(figure.Point{X: float64(i) / 4}, "●", figure.Path, name))
		}
		return shapes
	}
	expectRows(t, legend(grid.Theme{}, entries("fits", "next row: why", "topmost")...),
		" ● topmost  ● fits", " ● next row: why")
	expectRows(t, legend(grid.Theme{}, entries("exactly", "topmost")...), " ● topmost  ● exactly", "")
	expectRows(t, legend(grid.Theme{}, entries("has no room left", "second one: why", "first one: why")...),
		" ● first one", " ● second one")
}

func TestTheLegendListsOnlyWhatIsLeftToSee(t *testing.T) {
	named := func(name string, s figure.Shape) figure.Shape {
		s.Legend = name
		return s
	}
	mark := func(x float64, name string) figure.Shape {
		return figure.Mark(figure.Point{X: x, Y: 2}, "●", figure.Iterate, name)
	}
	path := named("path", line(figure.Dotted, figure.Path, 0, 6, 19, 6))
	square := line(figure.Area, figure.Region, 0, 0, 20, 0, 20, 8, 0, 8)
	for name, c := range map[string]struct {
		shapes []figure.Shape
		want   string
	}{
		"outside":          {[]figure.Shape{mark(21, "out"), named("far", line(figure.Line, figure.Path, 0, 9, 20, 9))}, ""},
		"under a line":     {[]figure.Shape{path, named("trail", line(figure.Line, figure.Trail, 0, 7, 19, 7))}, "trail"},
		"partly under":     {[]figure.Shape{path, named("trail", line(figure.Line, figure.Trail, 0, 6, 15, 6))}, "trail path"},
		"under a marker":   {[]figure.Shape{mark(4.2, "optimum"), mark(5.8, "iterate")}, "iterate"},
		"beside a marker":  {[]figure.Shape{mark(3.8, "optimum"), mark(5.8, "iterate")}, "iterate optimum"},
		"a speck":          {[]figure.Shape{mark(5, "iterate"), named("ellipse", line(figure.Line, figure.Ellipse, 4, 1, 5, 3))}, "iterate"},
		"one of several":   {[]figure.Shape{mark(5, "step"), mark(30, "step")}, "step"},
		"under an area":    {[]figure.Shape{named("lower", square), named("upper", square)}, "upper"},
		"an area far away": {[]figure.Shape{named("far", line(figure.Area, figure.Region, 30, 0, 40, 0, 40, 8))}, ""},
	} {
		f := figure.Figure{Bare: true, Window: figure.Around(points(0, 0, 20, 8)...), Shapes: c.shapes}
		var got []string
		for _, entry := range Bare(frame(10, 2).View()).Draw(&f) {
			got = append(got, entry.Legend)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func TestNamedTicksTakeThePlaceOfRoundNumbers(t *testing.T) {
	g := frame(36, 11)
	f := figure.Figure{Window: figure.Around(points(45, -2.5, 345, 7.5)...)}
	f.XTicks, f.YTicks = []figure.Tick{{At: 100, Label: "abc"}}, []figure.Tick{{At: 5, Label: "d"}}
	Unlabelled(g.View()).Draw(&f)
	expectPlaces(t, g, map[string][2]int{"abc": {10, 10}, "d╴": {4, 2}, "0": nowhere})
}
