package workshop

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// A graph shows this percentage of its values, since a barrier's highest are without bound.
	shownPercent = 94
	// It has graphBorder of its height free above and below, and at least leastBorder if it is level.
	graphBorder, leastBorder = 0.15, 1e-3
	// The Dikin interval is drawn as an ellipse, whose half-height is this share of the window.
	intervalThickness = 0.03
)

// graph pictures a function of one variable, or one of its ratios.
func (s *Survey) graph(probe Reading, look Look) *figure.Figure {
	f := &figure.Figure{Title: s.Title, XLabel: s.Variables[0], YLabel: "F", Stretched: true}
	height := valueOf
	var inView []figure.Point
	if ratio, name := look.ratio(); ratio != nil {
		f.Title, f.YLabel, height = name, "ratio", ratio
		bound := []figure.Point{{X: s.frame.Min.X, Y: 1}, {X: s.frame.Max.X, Y: 1}}
		f.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Points: bound, Legend: "the bound"})
		inView = []figure.Point{bound[0], bound[1], {X: probe.X[0], Y: 0}}
	}
	here := figure.Point{X: probe.X[0], Y: height(probe.sample())}
	curve := s.curve(s.frame, height)
	f.Window = graphWindow(s.frame, curve, append(inView, here))
	if curve != nil {
		domain := f.Window
		domain.Min.X, domain.Max.X = curve[0].X, curve[len(curve)-1].X
		f.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: domain.Corners()})
		f.Add(figure.Shape{Ink: figure.Boundary, Points: curve, Legend: f.YLabel})
	}
	if look.Pane == ConjugatePane {
		f.Add(tangent(here, probe.Gradient[0], f.Window, "slope s"))
	} else if probe.axes != nil {
		f.Add(dikinInterval(probe, f.Window))
	}
	f.Add(figure.Mark(here, "●", figure.Iterate, "probe"))
	return f
}

// curve returns the finite heights at the nodes of a survey of one variable.
func (s *Survey) curve(over figure.Rect, height func(sample) float64) []figure.Point {
	var points []figure.Point
	for i, at := range s.samples {
		if y := height(at); linalg.Finite(y) {
			points = append(points, figure.Point{X: s.node(over, i).X, Y: y})
		}
	}
	return points
}

// graphWindow holds some points, and all of a curve but its highest values.
func graphWindow(over figure.Rect, curve, inView []figure.Point) figure.Rect {
	var heights []float64
	for _, p := range curve {
		heights = append(heights, p.Y)
	}
	slices.Sort(heights)
	if heights != nil {
		low, high := heights[0], heights[len(heights)*shownPercent/100]
		inView = append(inView, figure.Point{X: over.Min.X, Y: low}, figure.Point{X: over.Max.X, Y: high})
	}
	box := figure.Around(inView...)
	border := figure.Point{Y: max(graphBorder*box.Extent().Y, leastBorder)}
	return figure.Rect{Min: box.Min.Minus(border), Max: box.Max.Plus(border)}
}

func tangent(at figure.Point, slope float64, window figure.Rect, legend string) figure.Shape {
	way := figure.Point{X: 1, Y: slope}.Times(window.Extent().X)
	ends := []figure.Point{at.Minus(way), at.Plus(way)}
	return figure.Shape{Kind: figure.Dashed, Ink: figure.Direction, Points: ends, Legend: legend}
}

// dikinInterval lies just above the bottom of the window.
func dikinInterval(probe Reading, window figure.Rect) figure.Shape {
	thickness := intervalThickness * window.Extent().Y
	centre := figure.Point{X: probe.X[0], Y: window.Min.Y + 1.5*thickness}
	bracket := picture.Bracket(centre, figure.Point{X: probe.axes.At(0, 0)}, figure.Point{Y: thickness})
	return figure.Shape{Ink: figure.Ellipse, Points: bracket, Legend: "Dikin r=1"}
}
