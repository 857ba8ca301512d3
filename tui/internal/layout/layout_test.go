package layout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func lines(texts ...string) []grid.Line {
	var all []grid.Line
	for _, text := range texts {
		all = append(all, grid.Say(figure.Plain, text))
	}
	return all
}

func TestPaddingAlwaysLeavesASpace(t *testing.T) {
	v := uitest.View(20, 1)
	for text, want := range map[string]string{"ab": "ab   ", "abcd": "abcd ", "abcde": "abc… ", "数": "数   "} {
		uitest.Equal(t, text, Pad(v, text, 5), want)
	}
}

func TestBlocksAreSpacedAndEmptyOnesSkipped(t *testing.T) {
	nothing := Paragraph(uitest.View(9, 1), figure.Plain, "")
	got := Spaced(nil, lines("a"), nothing, []grid.Line{nil, {{Text: "b"}}}, lines("c"))
	uitest.Equal(t, "lines", uitest.Texts(got), []string{"a", "", "", "b", "", "c"})
}

func TestAHeadingsRuleRunsToTheEdge(t *testing.T) {
	got := uitest.Texts([]grid.Line{Heading(uitest.View(9, 1), figure.Good, "Goal")})
	uitest.Equal(t, "heading", got, []string{"Goal ────"})
}

func TestATitleGivesWayToTheStatus(t *testing.T) {
	draw := func(v grid.View) { Title(v, "name", "what it is", grid.Say(figure.Quiet, "done")) }
	uitest.Draw(t, 26, 1, draw).Is(" name · what it is   done")
	uitest.Draw(t, 18, 1, draw).Is(" name · what done")
}

func TestALineStandsAtTheRightOfTheLowerBorder(t *testing.T) {
	uitest.Draw(t, 8, 2, func(v grid.View) {
		v.Box("", "")
		OnBorder(v, grid.Say(figure.Plain, "key"))
	}).Is("╭──────╮", "╰───key╯")
}

func TestTextIsWrittenWrappedAndCentredWhileComputing(t *testing.T) {
	uitest.Draw(t, 7, 3, func(v grid.View) { Write(v, figure.Bad, "one two six") }).Is("one two", "six")
	uitest.Draw(t, 22, 7, Computing).ShowsAt("computing…", 5, 3)
}

func TestAColumnIsCentredAndASideBounded(t *testing.T) {
	uitest.Equal(t, "wide", Column(uitest.View(30, 2), 10).Rect, grid.Rect{X: 10, W: 10, H: 2})
	uitest.Equal(t, "narrow", Column(uitest.View(6, 2), 10).Rect, grid.Rect{W: 6, H: 2})
	sides := []int{SideWidth(50, 30, 60), SideWidth(100, 30, 60), SideWidth(200, 30, 60)}
	uitest.Equal(t, "sides", sides, []int{30, 40, 60})
}

func TestTilesFillAViewAsSquarelyAsTheyCan(t *testing.T) {
	type cells = [][4]int
	for _, c := range []struct {
		width, height int
		want          cells
	}{
		{81, 20, cells{{0, 0, 40, 20}, {40, 0, 41, 20}}},
		{40, 31, cells{{0, 0, 40, 15}, {0, 15, 40, 16}}},
		{52, 20, cells{{0, 0, 26, 20}, {26, 0, 26, 20}}},
		{50, 20, cells{{0, 0, 50, 10}, {0, 10, 50, 10}}},
		{60, 24, cells{{0, 0, 30, 12}, {30, 0, 30, 12}, {0, 12, 60, 12}}},
		{90, 24, cells{{0, 0, 30, 12}, {30, 0, 30, 12}, {60, 0, 30, 12}, {0, 12, 30, 12}, {30, 12, 30, 12}}},
		{120, 12, cells{{0, 0, 40, 12}, {40, 0, 40, 12}, {80, 0, 40, 12}}},
	} {
		var got cells
		for _, tile := range Tiles(uitest.View(c.width, c.height), len(c.want)) {
			got = append(got, [4]int{tile.X, tile.Y, tile.W, tile.H})
		}
		uitest.Equal(t, fmt.Sprint(c.width, "×", c.height), got, c.want)
	}
}

func TestATableNarrowsItsNamesAndThenDropsSpareColumns(t *testing.T) {
	// With their gaps the columns take 25, 5 and 4 cells.
	for width, want := range map[int][]string{
		40: {"x                            1   b", "a name of twenty-three.    200  cc"},
		29: {"x                       1   b", "a name of twenty-t…   200  cc"},
		28: {"x                          1", "a name of twenty-thre…   200"},
		24: {"x                       ", "a name of twenty-three. "},
		2:  {"x   ", "a … "},
	} {
		table := [][]string{{"x", "1", "b"}, {"a name of twenty-three.", "200", "cc"}}
		Align(uitest.View(width, 1), table, []int{2, 1})
		uitest.Equal(t, fmt.Sprint("at ", width), []string{strings.Join(table[0], ""), strings.Join(table[1], "")}, want)
	}
}
