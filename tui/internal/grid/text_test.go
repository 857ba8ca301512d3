package grid

import (
	"reflect"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestWidthsAreThoseOfATerminal(t *testing.T) {
	v := blank(1, 1).View()
	for text, want := range map[string]int{
		"a ~": 3, "é\u00a0": 2, "λ₁→─●": 5, "Ж★": 2, "x\u0304": 1, "漢": 2, "😀": 2, "ᄀ": 2, "⌚": 2, "◽": 2,
		"\x1b\n\x7f\u009b\u00ad": 0, "\u202e\u20d7": 0, "🇩🇪": 0,
	} {
		if got := v.Width(text); got != want {
			t.Errorf("%q takes %d cells, want %d", text, got, want)
		}
	}
}

func TestPrintingIsClippedAndReturnsTheNextColumn(t *testing.T) {
	for _, c := range []struct {
		x          int
		text, want string
		next       int
	}{
		{1, "ab", "..ab...", 3},
		{-2, "abcdefghi", ".cdefg.", 7},
		{0, "a漢b", ".a漢b..", 4},
		{-1, "漢字語", "..字語.", 5},
		{4, "漢", ".......", 6},
		{0, "x\u0304y", ".x\u0304y....", 2},
		{0, "\u0304a\x1b\u202eb", ".ab....", 2},
		{0, "a\u00a0b", ".a b...", 3},
	} {
		g := blank(7, 1)
		g.View().Fill('.', Style{})
		if next := g.View().Inset(1, 0).Print(c.x, 0, c.text, Style{}); next != c.next {
			t.Errorf("%q ends at %d, want %d", c.text, next, c.next)
		}
		shows(t, g, c.want)
	}
}

func TestOverwritingHalfAWideCharacterRemovesAllOfIt(t *testing.T) {
	for _, c := range []struct {
		x          int
		text, want string
	}{
		{0, "a", "a 字|"}, {1, "a", " a字|"}, {3, "a", "漢 a|"}, {1, "語", " 語 |"}, {4, "a", "漢字a"},
	} {
		g := blank(6, 2)
		v := g.View().Sub(1, 1, 5, 1)
		v.Print(0, 0, "漢字|", Style{})
		v.Print(c.x, 0, c.text, Style{})
		shows(t, g, "", " "+c.want)
	}
}

func TestAnASCIIThemeSpellsSymbolsOut(t *testing.T) {
	g := New(12, 2, &Theme{ASCII: true})
	v := g.View()
	v.PrintRight(0, "λ ≤ 1", Style{})
	v.Set(0, 1, '●', Style{})
	v.Print(2, 1, v.Shorten("λ falls", 7), Style{})
	shows(t, g, " lambda <= 1", "@ lamb...")
}

func TestShorteningEndsInAnEllipsisWithinTheWidth(t *testing.T) {
	for text, want := range map[string]string{"abcd": "abcd", "abcde": "abc…", "漢字語": "漢…"} {
		if got := blank(1, 1).View().Shorten(text, 4); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func texts(lines []Line) []string {
	rows := make([]string, len(lines))
	for i, line := range lines {
		for _, span := range line {
			rows[i] += span.Text
		}
	}
	return rows
}

func TestTextWrapsAtSpacesAndBreaksOnlyWhatIsTooLong(t *testing.T) {
	for text, want := range map[string][]string{
		"":                     {""},
		"one two three":        {"one two", "three"},
		"one four":             {"one", "four"},
		"  a   b ":             {"a b"},
		"a\n\nb":               {"a", "", "b"},
		"a abcdefghijklmnop q": {"a", "abcdefg", "hijklmn", "op q"},
		"漢字語漢":                 {"漢字語", "漢"},
		"abcd x\u00a0=\u00a01": {"abcd", "x\u00a0=\u00a01"},
	} {
		if got := texts(blank(7, 1).View().Wrap(Say(figure.Plain, text))); !slices.Equal(got, want) {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestAWordKeepsItsStylesAndHangsBesideTheLead(t *testing.T) {
	g := blank(8, 4)
	v := g.View()
	text := Line{{"one t", In(figure.Good)}, {"wo", In(figure.Bad)}, {"! abcd", In(figure.Quiet)}, {"efgh", Style{}}}
	v.PrintLines(v.Hang(Say(figure.Accent, "• "), text))
	shows(t, g, "• one", "  two!", "  abcdef", "  gh")
	inks := []figure.Ink{v.InkAt(0, 0), v.InkAt(2, 1), v.InkAt(3, 1), v.InkAt(5, 1)}
	if want := []figure.Ink{figure.Accent, figure.Good, figure.Bad, figure.Quiet}; !slices.Equal(inks, want) {
		t.Errorf("inks %v, want %v", inks, want)
	}
}

func TestWrappingEndsEvenWithoutRoom(t *testing.T) {
	if got := texts(blank(0, 0).View().Wrap(Say(figure.Plain, "漢字"))); !slices.Equal(got, []string{"漢", "字"}) {
		t.Errorf("got %q", got)
	}
}

func TestScrollingStaysInRangeAndSaysWhatIsLeft(t *testing.T) {
	for _, c := range []struct {
		height, offset, kept int
		rows                 []string
	}{
		{3, -4, 0, []string{"a", "b", "↓ 3 more lines"}},
		{3, 2, 2, []string{"c", "d", " ↓ 1 more line"}},
		{3, 9, 3, []string{"d", "e", "     ↑ back up"}},
		{5, 2, 0, []string{"a", "b", "c", "d", "e"}},
		{2, 2, 0, []string{"a", "b"}},
	} {
		g := blank(14, c.height)
		offset := c.offset
		g.View().Scroll(g.View().Wrap(Say(figure.Plain, "a\nb\nc\nd\ne")), &offset)
		shows(t, g, c.rows...)
		if offset != c.kept {
			t.Errorf("offset %d became %d, want %d", c.offset, offset, c.kept)
		}
	}
}

func TestABarIsFilledToTheNearestCell(t *testing.T) {
	for share, want := range map[float64][2]string{
		-1: {"", "┄┄┄┄"}, 0.3: {"━", "┄┄┄"}, 0.4: {"━━", "┄┄"}, 7: {"━━━━", ""},
	} {
		bar := Line{{want[0], Strong(figure.Good)}, {want[1], In(figure.Faint)}}
		if got := Bar(share, 4, figure.Good); !reflect.DeepEqual(got, bar) {
			t.Errorf("%v: %v, want %v", share, got, bar)
		}
	}
	if got := texts([]Line{Bar(0.5, -3, figure.Good)}); got[0] != "" {
		t.Errorf("without room: %q", got)
	}
}
