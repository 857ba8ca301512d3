package grid

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func blank(width, height int) *Grid { return New(width, height, &Theme{Palette: &figure.Dark}) }

// shows requires a frame to have these rows.
func shows(t *testing.T, g *Grid, rows ...string) {
	t.Helper()
	if got, want := g.Text(), strings.Join(rows, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestPartsOfAViewStayInsideIt(t *testing.T) {
	v := blank(20, 20).View().Sub(3, 2, 10, 8)
	top, bottom := v.SplitTop(3)
	left, right := v.SplitLeft(4)
	noRows, allRows := v.SplitTop(-1)
	allColumns, noColumns := v.SplitLeft(99)
	for name, c := range map[string]struct {
		got  View
		want Rect
	}{
		"inside":          {v.Sub(1, 2, 3, 4), Rect{4, 4, 3, 4}},
		"over the start":  {v.Sub(-2, -1, 5, 5), Rect{3, 2, 3, 4}},
		"over the end":    {v.Sub(8, 5, 9, 9), Rect{11, 7, 2, 3}},
		"beyond the end":  {v.Sub(12, 9, 2, 2), Rect{13, 10, 0, 0}},
		"a negative size": {v.Sub(1, 1, -3, -3), Rect{4, 3, 0, 0}},
		"inset":           {v.Inset(3, 1), Rect{6, 3, 4, 6}},
		"centred":         {v.Centred(4, 2), Rect{6, 5, 4, 2}},
		"centred, large":  {v.Centred(30, 30), Rect{3, 2, 10, 8}},
		"above":           {v.Above(), Rect{3, 0, 10, 10}},
		"top":             {top, Rect{3, 2, 10, 3}},
		"bottom":          {bottom, Rect{3, 5, 10, 5}},
		"left":            {left, Rect{3, 2, 4, 8}},
		"right":           {right, Rect{7, 2, 6, 8}},
		"no rows":         {noRows, Rect{3, 2, 10, 0}},
		"all rows":        {allRows, Rect{3, 2, 10, 8}},
		"all columns":     {allColumns, Rect{3, 2, 10, 8}},
		"no columns":      {noColumns, Rect{13, 2, 0, 8}},
	} {
		if c.got.Rect != c.want {
			t.Errorf("%s: %v, want %v", name, c.got.Rect, c.want)
		}
	}
}

func TestAViewDrawsJustTheCellsThatItContains(t *testing.T) {
	g := blank(6, 5)
	v := g.View().Sub(2, 1, 3, 2)
	for y := -3; y < 8; y++ {
		for x := -3; x < 8; x++ {
			v.Set(x, y, '#', In(figure.Good))
		}
	}
	shows(t, g, "", "  ###", "  ###", "", "")
	for y := range 5 {
		for x := range 6 {
			if v.Contains(x, y) == g.View().IsBlank(x, y) {
				t.Errorf("(%d, %d): contained is %v", x, y, v.Contains(x, y))
			}
		}
	}
	if v.InkAt(0, 0) != figure.Good || v.InkAt(-1, 0) != figure.Plain || v.IsBlank(-1, 0) {
		t.Errorf("ink %d inside and %d outside, where blank is %v", v.InkAt(0, 0), v.InkAt(-1, 0), v.IsBlank(-1, 0))
	}
}

func TestATintStaysUnderTextUntilItIsCleared(t *testing.T) {
	v := blank(3, 1).View()
	v.Tint(figure.Region)
	v.Print(0, 0, "abc", In(figure.Good))
	v.Set(1, 0, 'B', Style{Paper: figure.Chosen})
	v.Sub(2, 0, 1, 1).Clear()
	for x, want := range []Style{{Ink: figure.Good, Paper: figure.Region}, {Paper: figure.Chosen}, {}} {
		if got := v.cell(x, 0).style; got != want {
			t.Errorf("cell %d: %+v, want %+v", x, got, want)
		}
	}
	if !v.IsBlank(2, 0) {
		t.Error("the cleared cell has a character")
	}
}

func TestABoxHasItsNoteOnTopOnlyIfThereIsRoom(t *testing.T) {
	for _, c := range []struct{ title, note, top, bottom string }{
		{"", "", "╭────────────╮", "╰────────────╯"},
		{"Gap", "1e-3", "╭ Gap ─ 1e-3 ╮", "╰────────────╯"},
		{"Gap", "1e-12", "╭ Gap ───────╮", "╰───── 1e-12 ╯"},
		{"A long title", "and a long note", "╭ A long ti… ╮", "╰ and a lon… ╯"},
	} {
		g := blank(14, 4)
		g.View().Fill('x', Style{})
		g.View().Box(c.title, c.note).Print(0, 0, "inside of the box", Style{})
		shows(t, g, c.top, "│inside of th│", "│            │", c.bottom)
	}
}
