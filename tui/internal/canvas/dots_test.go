package canvas

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

func points(coordinates ...float64) []figure.Point {
	var list []figure.Point
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, figure.Point{X: pair[0], Y: pair[1]})
	}
	return list
}

func line(kind figure.Kind, ink figure.Ink, coordinates ...float64) figure.Shape {
	return figure.Shape{Kind: kind, Ink: ink, Points: points(coordinates...)}
}

// drawn draws shapes on a whole frame. The window has a unit for each dot, and its lower
// left corner at (10, 20), but the shapes are given as if that corner were the origin.
func drawn(theme grid.Theme, width, height int, shapes ...figure.Shape) *grid.Grid {
	theme.Palette = &figure.Dark
	g := grid.New(width, height, &theme)
	corner := figure.Point{X: 10, Y: 20}
	extent := figure.Point{X: float64(2 * width), Y: float64(4 * height)}
	f := figure.Figure{Bare: true, Window: figure.Rect{Min: corner, Max: corner.Plus(extent)}}
	for _, s := range shapes {
		s.Points = slices.Clone(s.Points)
		for i := range s.Points {
			s.Points[i] = s.Points[i].Plus(corner)
		}
		f.Add(s)
	}
	Bare(g.View()).Draw(&f)
	return g
}

// bitmap returns the rows of a frame's braille dots, as # and a full stop. Unicode numbers the
// dots of a cell 1, 2, 3, 7 down the left and 4, 5, 6, 8 down the right, and dot n is bit n − 1.
func bitmap(g *grid.Grid) []string {
	var rows []string
	for text := range strings.SplitSeq(g.Text(), "\n") {
		cells := []rune(text + strings.Repeat(" ", g.View().W))[:g.View().W]
		for _, numbers := range [][]int{{1, 4}, {2, 5}, {3, 6}, {7, 8}} {
			row := []byte(strings.Repeat(".", 2*len(cells)))
			for x := range row {
				if char := cells[x/2]; char>>8 == 0x28 && char>>(numbers[x%2]-1)&1 == 1 {
					row[x] = '#'
				}
			}
			rows = append(rows, string(row))
		}
	}
	return rows
}

func expectRows(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func shows(t *testing.T, g *grid.Grid, want ...string) {
	t.Helper()
	expectRows(t, strings.Split(g.Text(), "\n"), want...)
}

func TestAShapeIsDrawnTheRightWayUp(t *testing.T) {
	g := drawn(grid.Theme{}, 4, 2, line(figure.Line, figure.Path, 1.5, 7.5, 1.5, 1.5, 5.5, 1.5, 7.5, 3.5))
	expectRows(t, bitmap(g),
		".#......",
		".#......",
		".#......",
		".#......",
		".#.....#",
		".#....#.",
		".#####..",
		"........")
	if ink := g.View().InkAt(0, 0); ink != figure.Path {
		t.Errorf("the ink is %d", ink)
	}
}

func TestALineIsClippedAndBrokenWhereItIsUndefined(t *testing.T) {
	g := drawn(grid.Theme{}, 4, 1,
		line(figure.Line, figure.Path, -1e9, 3.5, 2.5, 3.5, math.NaN(), 0, 6.5, 1.5, 6.5, -50),
		line(figure.Line, figure.Path, 0, 9, 8, 9))
	expectRows(t, bitmap(g), "###.....", "........", "......#.", "......#.")
}

func TestAPatternRunsOnFromOneSegmentToTheNext(t *testing.T) {
	g := drawn(grid.Theme{}, 9, 1,
		line(figure.Dashed, figure.Path, 0.5, 3.5, 2.5, 3.5, 10.5, 3.5, 14.5, 3.5),
		line(figure.Dotted, figure.Path, 0.5, 0.5, 8.5, 0.5, 16.5, 0.5))
	rows := bitmap(g)
	expectRows(t, []string{rows[0], rows[3]}, "####...####...#...", "#..#..#..#..#..#..")
}

func TestALineIsAsThickAsItsWeightAndTheTheme(t *testing.T) {
	for name, c := range map[string]struct {
		weight float64
		ink    figure.Ink
		thick  bool
		want   string
	}{
		"the usual":              {0, figure.Path, false, "....#..."},
		"heavy":                  {2.6, figure.Path, false, "...###.."},
		"on a projector":         {0, figure.Path, true, "...##..."},
		"a level on a projector": {0, figure.Level, true, "....#..."},
		"faint on a projector":   {0, figure.Faint, true, "....#..."},
	} {
		upright, flat := line(figure.Line, c.ink, 4.5, 0.5, 4.5, 7.5), line(figure.Line, c.ink, 0.5, 3.5, 7.5, 3.5)
		upright.Weight, flat.Weight = c.weight, c.weight
		across := bitmap(drawn(grid.Theme{Thick: c.thick}, 4, 2, upright))[2]
		down := ""
		for _, row := range bitmap(drawn(grid.Theme{Thick: c.thick}, 4, 2, flat)) {
			down += row[2:3]
		}
		if across != c.want || down != c.want {
			t.Errorf("%s: %s across and %s down, want %s", name, across, down, c.want)
		}
	}
}

func TestAnArrowHasItsHeadAtATipThatIsInView(t *testing.T) {
	// The barbs end 3.5 dots behind the tip, and 2.1 to either side.
	expectRows(t, bitmap(drawn(grid.Theme{}, 7, 2, line(figure.Arrow, figure.Path, 0.5, 3.5, 12.9, 3.5)))[1:],
		"..............",
		".........##...",
		"...........##.",
		"#############.",
		"...........##.",
		".........##...",
		"..............")
	rows := bitmap(drawn(grid.Theme{}, 7, 2, line(figure.Arrow, figure.Path, 0.5, 3.5, 14.5, 3.5)))
	if dots := strings.Count(strings.Join(rows, ""), "#"); dots != 14 {
		t.Errorf("an arrow that leaves the window has %d dots", dots)
	}
}

func TestOnlyABoundaryKeepsItsDotsWhereAnotherInkCrosses(t *testing.T) {
	for under, want := range map[figure.Ink]string{figure.Boundary: "##", figure.Path: "##", figure.Level: ".."} {
		g := drawn(grid.Theme{}, 1, 1,
			line(figure.Line, under, 0.5, 3.5, 1.5, 3.5), line(figure.Line, figure.Path, 0.5, 0.5, 1.5, 0.5))
		expectRows(t, bitmap(g), want, "..", "..", "##")
		if ink := g.View().InkAt(0, 0); ink != figure.Path {
			t.Errorf("the ink is %d", ink)
		}
	}
}

func TestACircleIsRound(t *testing.T) {
	g := grid.New(30, 5, &grid.Theme{})
	c := Bare(g.View())
	circle := figure.Oval(figure.Point{X: 3, Y: 1}, figure.Point{X: 0.75}, figure.Point{Y: 0.75})
	f := figure.Figure{Bare: true, Window: figure.Around(points(2, 0, 4, 2)...)}
	f.Add(figure.Shape{Points: circle})
	c.Draw(f.Fitted(c.Size()))
	// The frame has 60×20 dots, ten to a unit, so the radius is 7.5 dots.
	count := 0
	for y, row := range bitmap(g) {
		for x, dot := range row {
			if dot != '#' {
				continue
			}
			count++
			if radius := math.Hypot(float64(x)+0.5-30, float64(y)+0.5-10); math.Abs(radius-7.5) > 0.71 {
				t.Errorf("the dot (%d, %d) is %.1f from the middle", x, y, radius)
			}
		}
	}
	if count < 40 {
		t.Errorf("only %d dots", count)
	}
}

func TestASCIIShowsASlopeOrWhatACurveIs(t *testing.T) {
	flat := []float64{0.5, 2.5, 1.5, 2.5}
	for want, shapes := range map[string][]figure.Shape{
		"-":  {line(figure.Line, figure.Boundary, flat...)},
		"_":  {line(figure.Line, figure.Direction, 0.5, 0.5, 1.5, 0.5)},
		"|":  {line(figure.Line, figure.Boundary, flat...), line(figure.Line, figure.Path, 1.5, 0.5, 1.5, 3.5)},
		"/":  {line(figure.Line, figure.Boundary, 0.2, 0.5, 1.8, 3.5)},
		"\\": {line(figure.Line, figure.Boundary, 0.2, 3.5, 1.8, 0.5)},
		"~":  {line(figure.Dashed, figure.Path, flat...)},
		".":  {line(figure.Dotted, figure.Path, flat...)},
		"o":  {line(figure.Dashed, figure.Ellipse, flat...)},
		":":  {line(figure.Line, figure.Trail, flat...)},
		">":  {line(figure.Arrow, figure.Direction, flat...)},
	} {
		shows(t, drawn(grid.Theme{ASCII: true}, 1, 1, shapes...), want)
	}
	shows(t, drawn(grid.Theme{ASCII: true}, 2, 1,
		line(figure.Line, figure.Path, 0.5, 0.5, 0.5, 3.5), line(figure.Line, figure.Path, 2.5, 1.5, 3.5, 1.5)), "|-")
}

// tinted returns the rows of a frame with # for each cell that has a background.
func tinted(g *grid.Grid, paper figure.Ink) []string {
	rows := make([]string, g.View().H)
	for y := range rows {
		g.View().Sub(0, y, g.View().W, 1).Restyle(func(s *grid.Style) {
			rows[y] += map[bool]string{true: "#", false: "."}[s.Paper == paper]
		})
	}
	return rows
}

func TestAnAreaTintsTheCellsWhoseMiddleItCovers(t *testing.T) {
	// At the heights 2, 6 and 10 the triangle reaches from x = 2 to 14, 10 and 6.
	g := drawn(grid.Theme{}, 6, 5, line(figure.Area, figure.Region, 2, -4, 20, -4, 2, 14.1))
	expectRows(t, tinted(g, figure.Region), "......", "......", ".##...", ".####.", ".#####")
	shows(t, g, "", "", "", "", "")
}

func TestHeatIsShownByMarksWhereThereAreNoTints(t *testing.T) {
	cold := line(figure.Area, figure.Heat, 0, 0, 2, 0, 2, 4, 0, 4)
	hot := line(figure.Area, figure.Heat+6, 2, 0, 6, 0, 6, 4, 2, 4)
	shows(t, drawn(grid.Theme{Profile: colorprofile.ANSI}, 4, 1, cold, hot), ".##")
	shows(t, drawn(grid.Theme{Profile: colorprofile.TrueColor}, 4, 1, cold, hot), "")
}
