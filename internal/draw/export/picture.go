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
	f := made(figure.Size{Width: float64(area.Size().X), Height: float64(area.Size().Y)})
	p.title(f.Title, f.Note)
	if extent := f.Window.Extent(); !extent.Finite() || !(extent.X > 0 && extent.Y > 0) {
		return
	}
	plot := frame{area, f.Window}
	plot.shapes(f.Shapes)
	if !f.Bare {
		plot.axes(plainTicks(f.Window.Min.X, f.Window.Max.X), plainTicks(f.Window.Min.Y, f.Window.Max.Y), f.XLabel, f.YLabel)
	}
	p.legend(f.Legend())
}

// shapes draws areas, then lines, then markers, then words.
func (f frame) shapes(shapes []figure.Shape) {
	shapes = joined(shapes)
	layer := map[figure.Kind]int{figure.Area: -1, figure.Marker: 1, figure.Caption: 2, figure.Text: 2}
	slices.SortStableFunc(shapes, func(a, b figure.Shape) int { return layer[a.Kind] - layer[b.Kind] })
	for _, s := range shapes {
		switch s.Kind {
		case figure.Area:
			f.area(s)
		case figure.Marker:
			for _, point := range s.Points {
				if f.window.Contains(point) {
					f.marker(s, f.at(point))
				}
			}
		case figure.Caption, figure.Text:
			f.caption(s)
		case figure.Line, figure.Dashed, figure.Dotted, figure.Arrow:
			f.line(s)
		}
	}
}

// joined links the segments of outlines and level curves, so that dashes and
// corners run on.
func joined(shapes []figure.Shape) []figure.Shape {
	var linked []figure.Shape
	for _, s := range shapes {
		if last := len(linked) - 1; last >= 0 && s.Kind < figure.Arrow && linked[last].Kind == s.Kind && linked[last].Ink == s.Ink &&
			linked[last].Weight == s.Weight && linked[last].Points[len(linked[last].Points)-1] == s.Points[0] {
			linked[last].Points = append(slices.Clip(linked[last].Points), s.Points[1:]...)
		} else {
			linked = append(linked, s)
		}
	}
	return linked
}

func (f frame) area(s figure.Shape) {
	corners := make([]vg.Point, len(s.Points))
	for i, point := range s.Points {
		if corners[i] = f.at(point); !point.Finite() {
			return
		}
	}
	if corners = f.ClipPolygonXY(corners); len(corners) > 2 {
		f.FillPolygon(f.colour(s.Ink), corners)
		// A hairline closes the seams between the cells of a heat map.
		f.StrokeLines(draw.LineStyle{Color: f.colour(s.Ink), Width: 0.3}, append(corners, corners[0]))
	}
}

func (f frame) line(s figure.Shape) {
	var run []vg.Point
	for i := 1; i < len(s.Points); i++ {
		a, b, seen := f.window.Clip(s.Points[i-1], s.Points[i])
		if !seen || !f.window.Contains(s.Points[i-1]) {
			f.stroke(s, run, false)
			run = nil
		}
		if seen && run == nil {
			run = []vg.Point{f.at(a)}
		}
		// Points that print as one would only swell the file.
		if end := f.at(b); seen && (distance(end, run[len(run)-1]) > 0.3 || i == len(s.Points)-1) {
			run = append(run, end)
		}
	}
	f.stroke(s, run, f.window.Contains(s.Points[len(s.Points)-1]))
}

func distance(a, b vg.Point) vg.Length {
	return vg.Length(math.Hypot(float64(a.X-b.X), float64(a.Y-b.Y)))
}

// stroke gives an arrow its head only if the run is whole.
func (p pen) stroke(s figure.Shape, run []vg.Point, whole bool) {
	if len(run) < 2 {
		return
	}
	style := draw.LineStyle{Color: p.colour(s.Ink), Width: 1.1 * vg.Length(max(s.Weight, 1))}
	if style.Dashes = map[figure.Kind][]vg.Length{figure.Dashed: {4, 2.5}, figure.Dotted: {1.1, 1.8}}[s.Kind]; s.Ink == figure.Level || s.Ink == figure.Faint {
		style.Width = 0.6
	}
	p.StrokeLines(style, run)
	tip, before := run[len(run)-1], run[len(run)-2]
	if length := distance(tip, before); s.Kind == figure.Arrow && whole && length > 0 {
		back := before.Sub(tip).Scale(5.5 / length)
		side := vg.Point{X: -back.Y, Y: back.X}.Scale(0.4)
		p.FillPolygon(style.Color, []vg.Point{tip.Sub(back.Scale(0.15)), tip.Add(back).Add(side), tip.Add(back).Sub(side)})
	}
}

// outline is a marker as a regular polygon, whose every other corner may be drawn in.
type outline struct {
	corners      int
	radius, turn float64
	inner        float64
	hollow       bool
}

var outlines = map[string]outline{
	"●": {20, 2.8, 0, 1, false}, "○": {20, 2.8, 0, 1, true}, "•": {12, 1.4, 0, 1, false}, "★": {10, 5, 0, 0.42, false}, "+": {8, 4, 0, 0.22, false},
	"◆": {4, 3.6, 0, 1, false}, "◇": {4, 3.6, 0, 1, true}, "■": {4, 3.6, math.Pi / 4, 1, false}, "□": {4, 3.6, math.Pi / 4, 1, true},
	"▲": {3, 3.8, 0, 1, false}, "△": {3, 3.8, 0, 1, true}, "▼": {3, 3.8, math.Pi, 1, false},
}

func (p pen) marker(s figure.Shape, at vg.Point) {
	shape, known := outlines[s.Text]
	if !known {
		p.write(s.Text, large, s.Ink, at, text.XCenter)
		return
	}
	corners := make([]vg.Point, shape.corners+1)
	for i := range corners {
		sin, cos := math.Sincos(shape.turn + 2*math.Pi*float64(i)/float64(shape.corners))
		radius := shape.radius * []float64{1, shape.inner}[i%2]
		corners[i] = at.Add(vg.Point{X: vg.Length(radius * sin), Y: vg.Length(radius * cos)})
	}
	if shape.hollow {
		p.StrokeLines(draw.LineStyle{Color: p.colour(s.Ink), Width: 0.9}, corners)
	} else {
		p.FillPolygon(p.colour(s.Ink), corners)
	}
}

func (f frame) caption(s figure.Shape) {
	if !f.window.Contains(s.Points[0]) {
		return
	}
	label, at := f.shortened(s.Text, small, f.Size().X/2), f.at(s.Points[0])
	half, way := f.width(label, small)/2, vg.Point{X: 0.8, Y: 0.6}
	if len(s.Points) > 1 {
		way = f.at(s.Points[1]).Sub(at)
		way = way.Scale(1 / distance(way, vg.Point{}))
	}
	if s.Kind == figure.Text {
		at.X += half
	} else {
		at = at.Add(way.Scale(3 + half*max(way.X, -way.X) + 4*max(way.Y, -way.Y)))
	}
	at = vg.Point{X: max(f.Min.X+half+1, min(at.X, f.Max.X-half-1)), Y: max(f.Min.Y+5, min(at.Y, f.Max.Y-5))}
	f.write(label, small, s.Ink, at, text.XCenter)
}
