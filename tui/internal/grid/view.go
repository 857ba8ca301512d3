package grid

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// Rect is a block of cells.
type Rect struct{ X, Y, W, H int }

// Contains reports whether a cell of the frame is in the block.
func (r Rect) Contains(x, y int) bool { return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H }

// View is a block of a frame, with coordinates of its own.
type View struct {
	grid *Grid
	Rect
}

// Theme returns the frame's theme.
func (v View) Theme() *Theme { return v.grid.theme }

// Sub returns a part of the view, clipped to it.
func (v View) Sub(x, y, w, h int) View {
	left, top := min(max(x, 0), v.W), min(max(y, 0), v.H)
	right, bottom := min(x+w, v.W), min(y+h, v.H)
	return View{v.grid, Rect{v.X + left, v.Y + top, max(0, right-left), max(0, bottom-top)}}
}

// Above returns the view extended to the top of the frame.
func (v View) Above() View { return View{v.grid, Rect{v.X, 0, v.W, v.Y + v.H}} }

// Inset returns the view without margins.
func (v View) Inset(x, y int) View { return v.Sub(x, y, v.W-2*x, v.H-2*y) }

// SplitTop returns the first rows, and the rest.
func (v View) SplitTop(rows int) (View, View) {
	return v.Sub(0, 0, v.W, rows), v.Sub(0, max(rows, 0), v.W, v.H)
}

// SplitLeft returns the first columns, and the rest.
func (v View) SplitLeft(columns int) (View, View) {
	return v.Sub(0, 0, columns, v.H), v.Sub(max(columns, 0), 0, v.W, v.H)
}

// Centred returns a block of at most the given size in the middle.
func (v View) Centred(w, h int) View { return v.Sub((v.W-w)/2, (v.H-h)/2, w, h) }

// index returns the place in the frame of a cell of the view.
func (v View) index(x, y int) int { return (v.Y+y)*v.grid.width + v.X + x }

// cell returns nil outside the view.
func (v View) cell(x, y int) *cell {
	if x < 0 || y < 0 || x >= v.W || y >= v.H {
		return nil
	}
	return &v.grid.cells[v.index(x, y)]
}

// Set puts one narrow character.
func (v View) Set(x, y int, char rune, style Style) {
	c := v.cell(x, y)
	if c == nil {
		return
	}
	v.grid.breakWide(v.index(x, y))
	if char == noBreakSpace {
		char = ' '
	} else if v.grid.theme.ASCII {
		char = words.ASCIIRune(char)
	}
	if style.Paper == 0 {
		style.Paper = c.style.Paper
	}
	*c = cell{char: char, style: style}
}

// breakWide blanks the other half of a wide character, if a cell holds half of one.
func (g *Grid) breakWide(at int) {
	if g.cells[at].char == covered {
		g.cells[at-1].char = ' '
	} else if at+1 < len(g.cells) && g.cells[at+1].char == covered {
		g.cells[at+1].char = ' '
	}
}

// IsBlank reports whether a cell is in the view and has no character.
func (v View) IsBlank(x, y int) bool {
	c := v.cell(x, y)
	return c != nil && c.char == 0
}

// InkAt returns the ink of a cell.
func (v View) InkAt(x, y int) figure.Ink {
	if c := v.cell(x, y); c != nil {
		return c.style.Ink
	}
	return figure.Plain
}

// Restyle changes the style of every cell.
func (v View) Restyle(change func(*Style)) {
	for y := range v.H {
		for x := range v.W {
			change(&v.cell(x, y).style)
		}
	}
}

// Tint sets the background.
func (v View) Tint(paper figure.Ink) { v.Restyle(func(s *Style) { s.Paper = paper }) }

// Fill sets every cell to one character.
func (v View) Fill(char rune, style Style) {
	for y := range v.H {
		for x := range v.W {
			v.Set(x, y, char, style)
		}
	}
}

// Clear blanks the view, background included.
func (v View) Clear() {
	if v.W == 0 {
		return
	}
	for y := range v.H {
		first, last := v.index(0, y), v.index(v.W-1, y)
		// Only at the two ends can a wide character have a half outside the view.
		v.grid.breakWide(first)
		v.grid.breakWide(last)
		clear(v.grid.cells[first : last+1])
	}
}

// Box draws a border with a title and a note in it, and returns the inside.
// The note goes in the bottom edge if the title leaves no room for it.
func (v View) Box(title, note string) View {
	v.Clear()
	v.border()
	edge := v.Sub(1, 0, v.W-2, 1)
	padded := func(text string) string { return " " + v.Shorten(text, edge.W-2) + " " }
	used := 0
	if title != "" {
		used = edge.Print(0, 0, padded(title), Strong(figure.Plain))
	}
	if note != "" {
		// The note needs a space on either side, and one stroke of border after the title.
		const surround = 3
		if v.Width(note)+surround > edge.W-used {
			edge = v.Sub(1, v.H-1, v.W-2, 1)
		}
		edge.PrintRight(0, padded(note), In(figure.Quiet))
	}
	return v.Inset(1, 1)
}

func (v View) border() {
	faint := In(figure.Faint)
	right, bottom := v.W-1, v.H-1
	v.Sub(0, 0, v.W, 1).Fill('─', faint)
	v.Sub(0, bottom, v.W, 1).Fill('─', faint)
	v.Sub(0, 0, 1, v.H).Fill('│', faint)
	v.Sub(right, 0, 1, v.H).Fill('│', faint)
	v.Set(0, 0, '╭', faint)
	v.Set(0, bottom, '╰', faint)
	v.Set(right, 0, '╮', faint)
	v.Set(right, bottom, '╯', faint)
}
