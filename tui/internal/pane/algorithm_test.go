package pane

import (
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

var sampleListing = listing.Listing{
	Title: "Sample",
	Given: []string{"f is convex"},
	Data:  []listing.Value{vector("c", 8, 9)},
	Lines: []listing.Line{
		{Code: "H ← f″(x)", Ran: true, Values: []listing.Value{matrix("H", 2, 1, 2, 3, 4)}},
		{Code: "t ← 2t", Depth: 1},
		{Code: "solve H·d = −g", Ran: true, Values: []listing.Value{vector("d", 0.1234, 0.5678)}},
		{Code: "x ← x + d", Ran: true, Values: []listing.Value{vector("x", 6, 7)}},
	},
}

func atLine(t *testing.T, line, width, height int, offset *int) uitest.Frame {
	t.Helper()
	shown := Algorithm{Listing: sampleListing, Lit: line, Done: line, Sentence: "It solves."}
	return uitest.Draw(t, width, height, func(v grid.View) { shown.Draw(v, offset) })
}

func TestThePresentLineIsLitAndLaterNumbersAreHeldBack(t *testing.T) {
	f := atLine(t, 3, 44, 13, nil).Is(
		"╭ Sample ──────────────────────────────────╮",
		"│  1  H ← f″(x)       H ⎡ 1  2 ⎤           │",
		"│                       ⎣ 3  4 ⎦           │",
		"│– 2    t ← 2t                             │",
		"│▸ 3  solve H·d = −g  d (0.1234, 0.5678)   │",
		"│  4  x ← x + d                            │",
		"│                                          │",
		"│ It solves.                               │",
		"│                                          │",
		"│ Given ────────────────────────────────── │",
		"│ · f is convex                            │",
		"│   c (8, 9)                               │",
		"╰──────────────────────────────────────────╯",
	)
	f.ShowsIn("0.1234", figure.Iterate).ShowsIn("1  2", figure.Accent)
	for y, isLit := range []bool{3: false, 4: true, 5: false} {
		uitest.Equal(t, "the tint", f.StyleAt(20, y).Paper == figure.Chosen, isLit)
	}
	atLine(t, 1, 44, 13, nil).Hides("–", "0.1234")
}

func TestInANarrowPaneNumbersStandUnderTheirLine(t *testing.T) {
	atLine(t, 3, 36, 13, nil).ShowsAt("H ⎡ 1  2 ⎤", 22, 1).ShowsAt("d (0.1234, 0.5678)", 8, 5)
	x, y := atLine(t, 3, 16, 20, nil).Find("solve H·d")
	atLine(t, 3, 16, 20, nil).ShowsAt("= −g", x, y+1)
}

func TestALowPaneKeepsTheCodeAndThePresentNumbers(t *testing.T) {
	atLine(t, 3, 44, 12, nil).Shows("f is convex").Hides("(8, 9)")
	atLine(t, 3, 44, 11, nil).Shows("3  4").Hides("Given")
	atLine(t, 3, 44, 8, nil).Shows("3  4", "It solves.")
	atLine(t, 3, 44, 7, nil).Shows("H ← f″(x)", "0.1234", "x ← x + d", "It solves.").Hides("3  4")
	atLine(t, 1, 44, 7, nil).Shows("3  4")
}

func TestScrollingStartsAtThePresentLineAndReachesBothEnds(t *testing.T) {
	offset := 0
	f := atLine(t, 4, 44, 5, &offset).ShowsAt("▸ 4  x ← x + d", 1, 2).Shows("more lines").Hides("f″")
	uitest.Equal(t, "the tint", f.StyleAt(20, 2).Paper, figure.Chosen)
	offset = -99
	f = atLine(t, 4, 44, 5, &offset).Shows("f″")
	uitest.Equal(t, "the offset at the top", offset, -2)
	uitest.Equal(t, "the tint of the last row", f.StyleAt(20, 3).Paper, 0)
	offset = 99
	atLine(t, 4, 44, 5, &offset).Shows("(8, 9)")
}
