// Package canvas draws figures in a terminal, with braille dots or plain ASCII.
package canvas

import (
	"math"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Canvas is a view divided into a plot, its axes and its legend. The division
// does not depend on the figure, so the picture holds still from step to step.
type Canvas struct{ plot, left, below, legend grid.View }

// New divides a view.
func New(v grid.View) Canvas {
	if v.H < 10 {
		return Unlabelled(v)
	}
	return divided(v, min(3, 1+130/max(v.W, 1), v.H/6))
}

// Unlabelled leaves no room for a legend.
func Unlabelled(v grid.View) Canvas { return divided(v, 0) }

func divided(v grid.View, legendRows int) Canvas {
	var c Canvas
	body, legend := v.SplitTop(v.H - legendRows)
	c.legend = legend.Inset(1, 0)
	c.left, c.plot = body.Sub(0, 0, body.W, body.H-1).SplitLeft(6)
	c.below = body.Sub(6, body.H-1, body.W, 1)
	return c
}

// WithoutAxes gives their room to the plot.
func (c Canvas) WithoutAxes(v grid.View) Canvas {
	bare := Bare(v.Sub(0, 0, v.W, v.H-c.legend.H))
	bare.legend = c.legend
	return bare
}

// Bare uses a whole view for the plot.
func Bare(v grid.View) Canvas {
	none := v.Sub(0, 0, 0, 0)
	return Canvas{v, none, none, none}
}

// Size is the room for the figure, in dots, which are about square.
func (c Canvas) Size() figure.Size {
	return figure.Size{Width: float64(2 * max(c.plot.W, 1)), Height: float64(4 * max(c.plot.H, 1))}
}

// PointAt returns what a window shows in a cell of the frame, and whether that
// cell is in the plot.
func (c Canvas) PointAt(window figure.Rect, x, y int) (figure.Point, bool) {
	extent := window.Extent()
	return figure.Point{
		X: window.Min.X + extent.X*(float64(x-c.plot.X)+0.5)/float64(c.plot.W),
		Y: window.Max.Y - extent.Y*(float64(y-c.plot.Y)+0.5)/float64(c.plot.H),
	}, c.plot.Contains(x, y)
}

// Draw draws a figure.
func (c Canvas) Draw(f *figure.Figure) {
	if extent := f.Window.Extent(); c.plot.W == 0 || c.plot.H == 0 || !extent.Finite() || !(extent.X > 0 && extent.Y > 0) {
		return
	}
	d := newDots(c.plot, f.Window)
	for _, s := range f.Shapes {
		if s.Kind == figure.Area {
			d.fill(s)
		} else if s.Kind < figure.Area {
			d.polyline(s)
		}
	}
	d.flush()
	for _, s := range f.Shapes {
		for _, p := range s.Points {
			if s.Kind == figure.Marker && f.Window.Contains(p) {
				// A quiet marker is background, and leaves the curves whole.
				if x, y := d.cellOf(p); s.Ink != figure.Quiet || c.plot.IsBlank(x, y) {
					c.plot.Set(x, y, []rune(s.Text)[0], grid.Style{Ink: s.Ink, Bold: s.Ink != figure.Quiet})
				}
			}
		}
	}
	if !f.Bare {
		c.axes(f, d)
	}
	if f.Inset != nil {
		c.inset(*f.Inset)
	}
	for _, s := range f.Shapes {
		if s.Kind == figure.Caption && f.Window.Contains(s.Points[0]) {
			c.caption(s, d)
		} else if s.Kind == figure.Text && f.Window.Contains(s.Points[0]) {
			x, y := d.cellOf(s.Points[0])
			c.plot.Print(x, y, s.Text, grid.In(s.Ink))
		}
	}
	c.drawLegend(f.Legend())
}

func (c Canvas) axes(f *figure.Figure, d *dots) {
	quiet := grid.In(figure.Quiet)
	gutter := c.left.Sub(0, 0, c.left.W-1, c.left.H)
	for _, tick := range figure.Ticks(f.Window.Min.Y, f.Window.Max.Y, max(2, c.plot.H*2/5)) {
		_, y := d.cellOf(figure.Point{X: f.Window.Min.X, Y: tick})
		if label := figure.TickLabel(tick, f.Window.Extent().Y); len(label) <= c.left.W {
			c.left.Set(c.left.W-1, y, '╴', grid.In(figure.Faint))
			c.left.Print(max(0, gutter.W-len(label)), y, label, quiet)
		}
	}
	c.plot.Print(0, 0, c.plot.Shorten(f.YLabel, c.plot.W/2), grid.Style{Ink: figure.Quiet, Italic: true})
	end := c.below.PrintRight(0, c.plot.Shorten(f.XLabel, c.plot.W/2)+" ", grid.Style{Ink: figure.Quiet, Italic: true})
	free := 0
	for _, tick := range figure.Ticks(f.Window.Min.X, f.Window.Max.X, max(2, c.plot.W/6)) {
		label := figure.TickLabel(tick, f.Window.Extent().X)
		x, _ := d.cellOf(figure.Point{X: tick, Y: f.Window.Min.Y})
		if x -= (len(label) - 1) / 2; x >= free && x+len(label) < end {
			free = c.below.Print(x, 0, label, quiet) + 1
		}
	}
}

// isFree reports whether a block has nothing in it but background curves.
func isFree(v grid.View, x, y, w, h int) bool {
	for i := range w * h {
		cx, cy := x+i%w, y+i/w
		if ink := v.InkAt(cx, cy); !v.IsBlank(cx, cy) && ink != figure.Level {
			return false
		}
	}
	return true
}

// caption takes the nearest free place on the wanted side, or else on the other.
func (c Canvas) caption(s figure.Shape, d *dots) {
	if !c.placeCaption(s, d) && len(s.Points) > 1 {
		s.Points = []figure.Point{s.Points[0], s.Points[0].Towards(s.Points[1], -1)}
		c.placeCaption(s, d)
	}
}

func (c Canvas) placeCaption(s figure.Shape, d *dots) bool {
	text := c.plot.Shorten(s.Text, min(24, c.plot.W/2))
	width, at := c.plot.Width(text), d.at(s.Points[0])
	sides := []figure.Point{{X: 1}, {Y: -1}, {Y: 1}, {X: -1}}
	if len(s.Points) > 1 {
		way := d.at(s.Points[1]).Minus(at)
		sides = []figure.Point{way.Times(1 / way.Length())}
	}
	for distance := 1.0; distance < 12; distance += 1.5 {
		for _, way := range sides {
			reach := distance + math.Abs(way.X)*float64(width) + math.Abs(way.Y)*2
			for _, slide := range []float64{0, 8, -8, 16, -16}[:1+4*(len(s.Points)-1)] {
				middle := at.Plus(way.Times(reach)).Plus(figure.Point{X: -way.Y, Y: way.X}.Times(slide))
				x, y := int(math.Round((middle.X-float64(width))/2)), int(math.Floor(middle.Y/4))
				if isFree(c.plot, x, y, width, 1) {
					c.plot.Print(x, y, text, grid.In(s.Ink))
					return true
				}
			}
		}
	}
	return false
}

// inset goes in the first corner that is empty.
func (c Canvas) inset(f figure.Figure) {
	const w, h = 14, 6
	if c.plot.W < 3*w || c.plot.H < 2*h {
		return
	}
	for _, corner := range [][2]int{{c.plot.W - w, 0}, {c.plot.W - w, c.plot.H - h}, {0, c.plot.H - h}, {0, 1}} {
		if isFree(c.plot, corner[0], corner[1], w, h) {
			small := Bare(c.plot.Sub(corner[0], corner[1], w, h).Box("", ""))
			f.Window = f.Window.Fitted(small.Size())
			small.Draw(&f)
			return
		}
	}
}

// sample returns how a shape looks in a legend.
func sample(s figure.Shape, theme *grid.Theme) string {
	switch {
	case s.Kind == figure.Marker:
		return s.Text
	case s.Ink >= figure.Heat && theme.IsFlat():
		return string(heatMarks[s.Ink-figure.Heat])
	case s.Kind == figure.Area:
		return "█"
	case theme.ASCII:
		return string([]rune{dotCell{0x12, s.Ink, s.Kind}.plain(), dotCell{0x12, s.Ink, s.Kind}.plain()})
	case s.Kind == figure.Arrow:
		return "→"
	case len(s.Points) > 2 && s.Points[0].Minus(s.Points[len(s.Points)-1]).Length() <= 1e-6*s.Points[0].Minus(s.Points[1]).Length():
		if s.Kind == figure.Line {
			return "◯"
		}
		return "◌"
	}
	return map[figure.Kind]string{figure.Line: "⠒⠒", figure.Dashed: "⠒ ⠒", figure.Dotted: "⠂⠂"}[s.Kind]
}

// drawLegend flows the entries into its rows, giving up their explanations
// after a colon if there is no room for them.
func (c Canvas) drawLegend(entries []figure.Shape) {
	var lines []grid.Line
	for _, brief := range []bool{false, true} {
		lines = make([]grid.Line, c.legend.H)
		fits := true
		for _, s := range entries {
			text := s.Legend
			if brief {
				text, _, _ = strings.Cut(text, ":")
			}
			entry := grid.Line{{Text: sample(s, c.plot.Theme()), Style: grid.Strong(s.Ink)}, {Text: " " + text + "  ", Style: grid.In(figure.Quiet)}}
			row := 0
			for row < len(lines) && c.legend.LineWidth(lines[row])+c.legend.LineWidth(entry) > c.legend.W+2 {
				row++
			}
			if row == len(lines) {
				fits = false
				continue
			}
			lines[row] = append(lines[row], entry...)
		}
		if fits {
			break
		}
	}
	c.legend.PrintLines(lines)
}
