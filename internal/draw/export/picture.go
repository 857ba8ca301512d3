package export

import (
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/dikin/dikin/internal/draw/figure"
)

func (p pen) picture(made func(figure.Size) *figure.Figure) {
	area := p.plotArea()
	size := figure.Size{Width: float64(area.Size().X), Height: float64(area.Size().Y)}
	// Print resolves a quarter of a point, although its lines and markers are wider.
	const pixelsPerPoint = 4
	f := made(figure.Size{Width: size.Width, Height: size.Height, PixelsPerDot: pixelsPerPoint})
	if !p.without.Title {
		p.title(f.Title, f.Note)
	}
	if !f.Window.HasArea() {
		return
	}
	shown := plot{area, f.Window}
	shown.shapes(f.Shapes)
	if !f.Bare {
		across := ticksOr(f.XTicks, f.Window.Min.X, f.Window.Max.X)
		up := ticksOr(f.YTicks, f.Window.Min.Y, f.Window.Max.Y)
		shown.axes(across, up, f.XLabel, f.YLabel)
	}
	if !p.without.Legend {
		p.legend(f.Visible(size))
	}
}

// plot is the part of a tile inside the axes, and the window that it shows.
type plot struct {
	pen
	window figure.Rect
}

// at returns where a point of the figure is on the page.
func (p plot) at(point figure.Point) vg.Point {
	offset, extent := point.Minus(p.window.Min), p.window.Extent()
	return vg.Point{X: p.X(offset.X / extent.X), Y: p.Y(offset.Y / extent.Y)}
}

// heights stacks the kinds of shape. Lines have height 0.
var heights = map[figure.Kind]int{figure.Area: -1, figure.Marker: 1, figure.Caption: 2, figure.Text: 2}

// shapes draws areas, then lines, then markers, then words.
func (p plot) shapes(shapes []figure.Shape) {
	shapes = joined(shapes)
	slices.SortStableFunc(shapes, func(a, b figure.Shape) int { return heights[a.Kind] - heights[b.Kind] })
	for _, s := range shapes {
		switch s.Kind {
		case figure.Area:
			p.area(s)
		case figure.Marker:
			p.markers(s)
		case figure.Caption, figure.Text:
			p.caption(s)
		case figure.Line, figure.Dashed, figure.Dotted, figure.Arrow:
			p.line(s)
		}
	}
}

// joined links the segments of outlines and level curves, so that dashes and
// corners run on.
func joined(shapes []figure.Shape) []figure.Shape {
	var linked []figure.Shape
	for _, s := range shapes {
		last := len(linked) - 1
		if last >= 0 && continues(linked[last], s) {
			linked[last].Points = append(slices.Clip(linked[last].Points), s.Points[1:]...)
		} else {
			linked = append(linked, s)
		}
	}
	return linked
}

// continues reports whether the second shape is a line that starts where the first ends, and looks like it.
func continues(first, second figure.Shape) bool {
	if !second.Kind.IsStroke() || second.Kind == figure.Arrow {
		return false
	}
	alike := first.Kind == second.Kind && first.Ink == second.Ink && first.Weight == second.Weight
	return alike && first.Points[len(first.Points)-1] == second.Points[0]
}

func (p plot) area(s figure.Shape) {
	corners := make([]vg.Point, len(s.Points))
	for i, point := range s.Points {
		if !point.Finite() {
			return
		}
		corners[i] = p.at(point)
	}
	corners = p.ClipPolygonXY(corners)
	if len(corners) < 3 {
		return
	}
	p.FillPolygon(p.colour(s.Ink), corners)
	// A hairline closes the seams between the cells of a heat map.
	hairline := draw.LineStyle{Color: p.colour(s.Ink), Width: 0.3}
	p.StrokeLines(hairline, append(corners, corners[0]))
}

// line strokes each stretch of a line that is inside the window.
func (p plot) line(s figure.Shape) {
	// Points that are closer than this print as one, and would only swell the file.
	const resolution = 0.3
	last := len(s.Points) - 1
	var stretch []vg.Point
	for i := 1; i <= last; i++ {
		a, b, seen := p.window.Clip(s.Points[i-1], s.Points[i])
		if !seen || !p.window.Contains(s.Points[i-1]) {
			p.stroke(s, stretch)
			stretch = nil
		}
		if !seen {
			continue
		}
		if stretch == nil {
			stretch = []vg.Point{p.at(a)}
		}
		end := p.at(b)
		if distance(end, stretch[len(stretch)-1]) > resolution || i == last {
			stretch = append(stretch, end)
		}
	}
	p.stroke(s, stretch)
	if s.Kind == figure.Arrow && p.window.Contains(s.Points[last]) {
		p.arrowhead(s.Ink, stretch)
	}
}

func (p plot) markers(s figure.Shape) {
	for _, point := range s.Points {
		if p.window.Contains(point) {
			p.marker(s, p.at(point))
		}
	}
}

// caption writes a text or a caption, and keeps it inside the plot.
func (p plot) caption(s figure.Shape) {
	// The text keeps a gap from its point, and a padding from the border.
	const gap, halfHeight, padding = 3, 4, 1
	if !p.window.Contains(s.Points[0]) {
		return
	}
	label := p.shortened(s.Text, small, p.Size().X/2)
	halfWidth := p.width(label, small) / 2
	middle := p.at(s.Points[0])
	if s.Kind == figure.Text {
		middle.X += halfWidth
	} else {
		way := p.sideOf(s)
		reach := gap + halfWidth*abs(way.X) + halfHeight*abs(way.Y)
		middle = middle.Add(way.Scale(reach))
	}
	middle.X = max(p.Min.X+halfWidth+padding, min(middle.X, p.Max.X-halfWidth-padding))
	middle.Y = max(p.Min.Y+(halfHeight+padding), min(middle.Y, p.Max.Y-(halfHeight+padding)))
	p.write(label, small, s.Ink, middle, text.XCenter)
}

// sideOf returns the unit vector from a caption's point to its text. By default that is up and to the right.
func (p plot) sideOf(caption figure.Shape) vg.Point {
	if len(caption.Points) == 1 {
		return vg.Point{X: 0.8, Y: 0.6}
	}
	from, to := p.at(caption.Points[0]), p.at(caption.Points[1])
	return to.Sub(from).Scale(1 / distance(to, from))
}

func abs(v vg.Length) vg.Length { return max(v, -v) }

func distance(a, b vg.Point) vg.Length {
	return vg.Length(math.Hypot(float64(a.X-b.X), float64(a.Y-b.Y)))
}
