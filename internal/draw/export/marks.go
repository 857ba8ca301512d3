package export

import (
	"cmp"
	"math"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/dikin/dikin/internal/draw/figure"
)

// dashes gives the lengths of a dash and of the gap after it.
var dashes = map[figure.Kind][]vg.Length{figure.Dashed: {4, 2.5}, figure.Dotted: {1.1, 1.8}}

// stroke joins places on the page by a line that looks like a shape.
func (p pen) stroke(like figure.Shape, places []vg.Point) {
	const usualWidth, backgroundWidth = 1.1, 0.6
	if len(places) < 2 {
		return
	}
	width := usualWidth * vg.Length(cmp.Or(like.Weight, 1))
	if like.Ink == figure.Level || like.Ink == figure.Faint {
		width = backgroundWidth
	}
	p.StrokeLines(draw.LineStyle{Color: p.colour(like.Ink), Width: width, Dashes: dashes[like.Kind]}, places)
}

// arrowhead puts a triangle at the end of a shaft.
func (p pen) arrowhead(ink figure.Ink, shaft []vg.Point) {
	// The other two are shares of the length. The overshoot hides the blunt end of the shaft.
	const length, spread, overshoot = 5.5, 0.4, 0.15
	if len(shaft) < 2 {
		return
	}
	before, tip := shaft[len(shaft)-2], shaft[len(shaft)-1]
	lastPiece := distance(tip, before)
	if !(lastPiece > 0) {
		return
	}
	back := before.Sub(tip).Scale(length / lastPiece)
	side := vg.Point{X: -back.Y, Y: back.X}.Scale(spread)
	base := tip.Add(back)
	p.FillPolygon(p.colour(ink), []vg.Point{tip.Sub(back.Scale(overshoot)), base.Add(side), base.Sub(side)})
}

// outline is a marker as a regular polygon, with a corner at the top unless it is turned.
type outline struct {
	corners      int
	radius, turn float64
	// notch, if not zero, is the share of the radius at which every other corner lies.
	notch  float64
	hollow bool
}

var outlines = map[string]outline{
	"●": {corners: 20, radius: 2.8},
	"○": {corners: 20, radius: 2.8, hollow: true},
	"•": {corners: 12, radius: 1.4},
	"★": {corners: 10, radius: 5, notch: 0.42},
	"+": {corners: 8, radius: 4, notch: 0.22},
	"◆": {corners: 4, radius: 3.6},
	"◇": {corners: 4, radius: 3.6, hollow: true},
	"■": {corners: 4, radius: 3.6, turn: math.Pi / 4},
	"□": {corners: 4, radius: 3.6, turn: math.Pi / 4, hollow: true},
	"▲": {corners: 3, radius: 3.8},
	"△": {corners: 3, radius: 3.8, hollow: true},
	"▼": {corners: 3, radius: 3.8, turn: math.Pi},
}

// about returns the corners clockwise about a place, with the first repeated at the end.
func (o outline) about(middle vg.Point) []vg.Point {
	corners := make([]vg.Point, o.corners+1)
	for i := range corners {
		radius := o.radius
		if o.notch != 0 && i%2 == 1 {
			radius *= o.notch
		}
		sin, cos := math.Sincos(o.turn + 2*math.Pi*float64(i)/float64(o.corners))
		corners[i] = middle.Add(vg.Point{X: vg.Length(radius * sin), Y: vg.Length(radius * cos)})
	}
	return corners
}

// marker draws a shape's glyph as a polygon if it can, since a font does not centre it exactly.
func (p pen) marker(s figure.Shape, at vg.Point) {
	shape, known := outlines[s.Text]
	switch {
	case !known:
		p.write(s.Text, large, s.Ink, at, text.XCenter)
	case shape.hollow:
		p.StrokeLines(draw.LineStyle{Color: p.colour(s.Ink), Width: 0.9}, shape.about(at))
	default:
		p.FillPolygon(p.colour(s.Ink), shape.about(at))
	}
}
