package uitest

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Frame is something that has been drawn. Its places count characters, so they do not allow for wide ones.
type Frame struct {
	t    testing.TB
	grid *grid.Grid
}

func newTheme() *grid.Theme {
	return &grid.Theme{Palette: &figure.Dark, Profile: colorprofile.TrueColor}
}

// View returns a blank view, for code that only measures by it.
func View(width, height int) grid.View { return grid.New(width, height, newTheme()).View() }

// Draw returns what a function draws in a view of some size, once the work that it asks for is done.
func Draw(t testing.TB, width, height int, paint func(grid.View)) Frame {
	draw := func() *grid.Grid {
		g := grid.New(width, height, newTheme())
		paint(g.View())
		return g
	}
	return Drive(t, Model{Update: doWork, Frame: draw}).Frame()
}

// doWork acts on jobs and their results, and on nothing else.
func doWork(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case ui.Job:
		return func() tea.Msg { return msg() }
	case ui.Continuation:
		return msg()
	}
	return nil
}

// Text returns the frame without its colours.
func (f Frame) Text() string { return f.grid.Text() }

// Rows returns the lines of the text.
func (f Frame) Rows() []string { return strings.Split(f.Text(), "\n") }

// Is requires the whole text, but for blank lines at its end.
func (f Frame) Is(rows ...string) Frame {
	f.t.Helper()
	got, want := strings.TrimRight(f.Text(), "\n"), strings.Join(rows, "\n")
	if got != want {
		f.t.Fatalf("the frame is\n%s\nwant\n%s", got, want)
	}
	return f
}

// Shows requires texts, wherever the lines of a pane break them.
func (f Frame) Shows(texts ...string) Frame {
	f.t.Helper()
	for _, text := range texts {
		if !f.has(text) {
			f.t.Fatalf("the screen lacks %q:\n%s", text, f.Text())
		}
	}
	return f
}

// Hides forbids texts, wherever the lines of a pane break them.
func (f Frame) Hides(texts ...string) Frame {
	f.t.Helper()
	for _, text := range texts {
		if f.has(text) {
			f.t.Fatalf("the screen has %q:\n%s", text, f.Text())
		}
	}
	return f
}

func (f Frame) has(text string) bool {
	return strings.Contains(f.Text(), text) || strings.Contains(f.flowed(), text)
}

// flowed runs the lines of each pane together, and then the panes.
func (f Frame) flowed() string {
	var panes [4][]string
	for _, row := range f.Rows() {
		for i, part := range strings.SplitN(row, "││", len(panes)) {
			panes[i] = append(panes[i], strings.Fields(strings.ReplaceAll(part, "│", " "))...)
		}
	}
	return strings.Join(slices.Concat(panes[:]...), " ")
}

// Find returns where a text first starts, which must be on one line.
func (f Frame) Find(text string) (x, y int) {
	f.t.Helper()
	for y, row := range f.Rows() {
		if before, _, found := strings.Cut(row, text); found {
			return utf8.RuneCountInString(before), y
		}
	}
	f.t.Fatalf("no line has %q:\n%s", text, f.Text())
	return 0, 0
}

// ShowsAt requires that a text first starts in a cell.
func (f Frame) ShowsAt(text string, x, y int) Frame {
	f.t.Helper()
	gotX, gotY := f.Find(text)
	if [2]int{gotX, gotY} != [2]int{x, y} {
		f.t.Fatalf("%q is at (%d, %d), want (%d, %d):\n%s", text, gotX, gotY, x, y, f.Text())
	}
	return f
}

// StyleAt returns the style of a cell.
func (f Frame) StyleAt(x, y int) grid.Style {
	var style grid.Style
	f.grid.View().Sub(x, y, 1, 1).Restyle(func(s *grid.Style) { style = *s })
	return style
}

// ShowsIn requires the ink in which a text first starts.
func (f Frame) ShowsIn(text string, ink figure.Ink) Frame {
	f.t.Helper()
	got := f.StyleAt(f.Find(text)).Ink
	if got != ink {
		f.t.Fatalf("%q is in the ink %d, want %d:\n%s", text, got, ink, f.Text())
	}
	return f
}

// Box returns the place, with its border, of the first box whose title starts with a text.
func (f Frame) Box(title string) grid.Rect {
	f.t.Helper()
	x, y := f.Find("╭ " + title)
	rows := f.Rows()[y:]
	right := slices.Index([]rune(rows[0])[x:], '╮')
	bottom := slices.IndexFunc(rows, func(row string) bool {
		cells := []rune(row)
		return x < len(cells) && cells[x] == '╰'
	})
	return grid.Rect{X: x, Y: y, W: right + 1, H: bottom + 1}
}

// HasBox requires the place of the first box whose title starts with a text.
func (f Frame) HasBox(title string, x, y, width, height int) Frame {
	f.t.Helper()
	got, want := f.Box(title), grid.Rect{X: x, Y: y, W: width, H: height}
	if got != want {
		f.t.Fatalf("the box %q is at %+v, want %+v:\n%s", title, got, want, f.Text())
	}
	return f
}

// Texts returns lines without their styles, and with plain spaces for non-breaking ones.
func Texts(lines []grid.Line) []string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		for _, span := range line {
			texts[i] += strings.ReplaceAll(span.Text, "\u00a0", " ")
		}
	}
	return texts
}
