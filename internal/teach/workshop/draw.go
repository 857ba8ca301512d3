package workshop

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// Panes names what a survey can show.
var Panes = []string{"levels", "concordance", "slope", "legendre"}

// Look chooses a picture.
type Look struct {
	Pane string
	// Outer makes room for the outer ellipse.
	Outer bool
}

// slice returns the Dikin ellipse within the drawn plane, by two conjugate half-axes.
func (b *Bench) slice(x []float64) (u, v figure.Point, drawable bool) {
	n := len(x)
	directions := mat.DenseCopyOf(linalg.Identity(n).Slice(0, n, 0, min(n, 2)))
	// The faint second term closes a strip far outside the picture.
	metric, regular := linalg.NewMetric(b.f.Root(x, directions), linalg.ScaledMatrix(1e-3/b.home.Extent().Length(), linalg.Identity(min(n, 2))))
	if !regular {
		return u, v, false
	}
	axes := metric.Axes()
	return plane(mat.Col(nil, 0, axes)), plane(mat.Col(nil, min(n, 2)-1, axes)), true
}

// HalfAxes returns those of the Dikin ellipsoid, the longest first.
func (r Reading) HalfAxes() []float64 {
	if r.axes == nil {
		return []float64{math.NaN()}
	}
	return linalg.SingularValues(r.axes)
}

// Draw pictures the set with the probe in it.
func (s *Survey) Draw(probe Reading, look Look, size figure.Size) *figure.Figure {
	if len(probe.X) == 1 {
		return s.graph(probe, look)
	}
	f := &figure.Figure{Title: s.Title, Window: s.home, XLabel: s.Variables[0], YLabel: s.Variables[1]}
	var fixed []string
	for i := 2; i < len(probe.X); i++ {
		fixed = append(fixed, s.Variables[i]+" = "+words.Digits(probe.X[i], 3))
	}
	if fixed != nil {
		f.Note = "the slice " + strings.Join(fixed, ", ")
	}
	if len(s.outline) > 0 {
		f.Add(s.outline[0])
	}
	if ratio, name := look.ratio(); ratio != nil {
		f.Title = name
		f.Add(s.heat(ratio)...)
	} else {
		f.Add(s.levels(s.window, 1, "levels of F", func(at sample) float64 { return at.value })...)
	}
	f.Add(s.outline[min(1, len(s.outline)):]...)
	if len(s.Centre) == 2 {
		s.drawCentre(f, look)
	}
	here := plane(probe.X)
	if u, v, drawable := s.slice(probe.X); drawable {
		f.Add(figure.Shape{Ink: figure.Ellipse, Points: figure.Oval(here, u, v), Legend: "Dikin r=1"})
		f.Add(figure.Shape{Kind: figure.Arrow, Ink: figure.Direction,
			Points: []figure.Point{here, here.Plus(plane(append(probe.Worst, 0, 0)))}, Legend: "worst direction"})
	}
	f.Add(figure.Mark(here, "●", figure.Iterate, "probe"))
	return f.Fitted(size)
}

func (s *Survey) drawCentre(f *figure.Figure, look Look) {
	centre, factor := plane(s.Centre), 1+3*s.Theta
	if u, v, drawable := s.slice(s.Centre); drawable && look.Outer {
		outer := figure.Oval(centre, u.Times(factor), v.Times(factor))
		f.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Points: outer, Legend: "outer r=1+3ϑ: holds the set"})
		f.Window = figure.Around(append(outer, s.home.Min, s.home.Max)...).Scaled(centre, 1.05)
	}
	f.Add(figure.Mark(centre, "+", figure.Path, "centre"))
}

// ratio is nil unless the pane is a heat map.
func (look Look) ratio() (of func(sample) float64, name string) {
	switch look.Pane {
	case "concordance":
		return func(at sample) float64 { return at.concordance }, "|D³F| / 2‖h‖³ in the worst direction"
	case "slope":
		return func(at sample) float64 { return at.slope }, "λ²/ϑ"
	}
	return nil, ""
}

// levels uses every so many nodes each way.
func (s *Survey) levels(over figure.Rect, stride int, legend string, of func(sample) float64) []figure.Shape {
	var values []float64
	last := 0
	for i, at := range s.samples {
		if i%s.columns%stride == 0 && i/s.columns%stride == 0 {
			values, last = append(values, of(at)), i
		}
	}
	return picture.LevelCurves(figure.Rect{Min: over.Min, Max: s.node(over, last)},
		(s.columns+stride-1)/stride, values, figure.Shape{Ink: figure.Level, Legend: legend})
}

var (
	heatLimits  = []float64{0.25, 0.5, 0.75, 1 + margin, 1.1, 1.5}
	heatLegends = []string{"≤ ¼", "≤ ½", "≤ ¾", "≤ 1", "> 1", "> 1.1", "> 1.5"}
)

// heat has a rectangle for each run of nodes in one band of the ratio.
func (s *Survey) heat(ratio func(sample) float64) []figure.Shape {
	band := func(i int) int {
		if v := ratio(s.samples[i]); !math.IsNaN(v) {
			at, _ := slices.BinarySearch(heatLimits, v)
			return at
		}
		return -1
	}
	var shapes []figure.Shape
	half := s.node(s.window, s.columns+1).Minus(s.window.Min).Times(0.5)
	for first, end := 0, 1; first < len(s.samples); first, end = end, end+1 {
		for end%s.columns != 0 && band(end) == band(first) {
			end++
		}
		if level := band(first); level >= 0 {
			run := figure.Rect{Min: s.node(s.window, first).Minus(half), Max: s.node(s.window, end-1).Plus(half)}
			shapes = append(shapes, figure.Shape{Kind: figure.Area, Ink: figure.Heat + figure.Ink(level), Points: run.Corners(), Legend: heatLegends[level]})
		}
	}
	slices.SortStableFunc(shapes, func(a, b figure.Shape) int { return int(b.Ink) - int(a.Ink) })
	return shapes
}

// curve plots a function of one variable, leaving out its highest values.
func (s *Survey) curve(over figure.Rect, of func(sample) float64, with ...figure.Point) ([]figure.Point, figure.Rect) {
	var points []figure.Point
	var heights []float64
	for i, at := range s.samples {
		if y := of(at); linalg.Finite(y) {
			points, heights = append(points, figure.Point{X: s.node(over, i).X, Y: y}), append(heights, y)
		}
	}
	if slices.Sort(heights); heights != nil {
		with = append(with, figure.Point{X: over.Min.X, Y: heights[0]}, figure.Point{X: over.Max.X, Y: heights[len(heights)*94/100]})
	}
	box := figure.Around(with...)
	room := figure.Point{Y: max(0.15*box.Extent().Y, 1e-3)}
	return points, figure.Rect{Min: box.Min.Minus(room), Max: box.Max.Plus(room)}
}

func tangent(at figure.Point, slope float64, window figure.Rect, legend string) figure.Shape {
	way := figure.Point{X: 1, Y: slope}.Times(window.Extent().X)
	return figure.Shape{Kind: figure.Dashed, Ink: figure.Direction, Points: []figure.Point{at.Minus(way), at.Plus(way)}, Legend: legend}
}

func (s *Survey) graph(probe Reading, look Look) *figure.Figure {
	f := &figure.Figure{Title: s.Title, XLabel: s.Variables[0], YLabel: "F", Stretched: true}
	here, of, limits := figure.Point{X: probe.X[0], Y: probe.Value}, func(at sample) float64 { return at.value }, []figure.Point(nil)
	if ratio, name := look.ratio(); ratio != nil {
		f.Title, f.YLabel, of, here.Y = name, "ratio", ratio, ratio(sample{concordance: probe.Concordance, slope: probe.Slope / s.Theta})
		limits = []figure.Point{{X: s.home.Min.X, Y: 1}, {X: s.home.Max.X, Y: 1}, {X: here.X}}
		f.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Points: limits[:2], Legend: "the bound"})
	}
	var points []figure.Point
	if points, f.Window = s.curve(s.home, of, append(limits, here)...); points != nil {
		domain := figure.Rect{Min: figure.Point{X: points[0].X, Y: f.Window.Min.Y}, Max: figure.Point{X: points[len(points)-1].X, Y: f.Window.Max.Y}}
		f.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: domain.Corners()}, figure.Shape{Ink: figure.Boundary, Points: points, Legend: f.YLabel})
	}
	if thickness := 0.03 * f.Window.Extent().Y; look.Pane == "legendre" {
		f.Add(tangent(here, probe.Gradient[0], f.Window, "slope s"))
	} else if probe.axes != nil {
		centre := figure.Point{X: here.X, Y: f.Window.Min.Y + 1.5*thickness}
		f.Add(figure.Shape{Ink: figure.Ellipse, Points: figure.Oval(centre, figure.Point{X: probe.axes.At(0, 0)}, figure.Point{Y: thickness}), Legend: "Dikin r=1"})
	}
	f.Add(figure.Mark(here, "●", figure.Iterate, "probe"))
	return f
}

// DrawConjugate pictures the Legendre transform, at the gradient of the probe.
func (s *Survey) DrawConjugate(probe Reading, size figure.Size) *figure.Figure {
	f := &figure.Figure{Title: "The Legendre transform F*", XLabel: "s", YLabel: "F*", Stretched: len(probe.X) == 1}
	here, of := plane(probe.Gradient), func(at sample) float64 { return at.conjugate }
	if f.Stretched {
		here.Y = probe.Conjugate()
		var points []figure.Point
		points, f.Window = s.curve(s.slopes, of, here)
		f.Add(figure.Shape{Ink: figure.Boundary, Points: points, Legend: "F*"}, tangent(here, probe.X[0], f.Window, "slope "+s.Variables[0]))
	} else {
		f.XLabel, f.YLabel, f.Window = "s₁", "s₂", figure.Around(s.slopes.Min, s.slopes.Max, here.Times(1.2))
		f.Add(s.levels(s.slopes, 2, "levels of F*", of)...)
		if u, v, drawable := s.slice(probe.X); drawable {
			// The Hessians are inverses, so the axes are dual bases.
			area := u.Cross(v)
			dual := figure.Oval(here, figure.Point{X: v.Y, Y: -v.X}.Times(1/area), figure.Point{X: -u.Y, Y: u.X}.Times(1/area))
			f.Add(figure.Shape{Ink: figure.Ellipse, Points: dual, Legend: "Dikin r=1 of F*"})
		}
	}
	f.Add(figure.Mark(here, "◆", figure.Iterate, "s = F′(probe)"))
	return f.Fitted(size)
}

// Conjugate is the Legendre transform's value at the gradient.
func (r Reading) Conjugate() float64 { return linalg.Dot(r.Gradient, r.X) - r.Value }

// WithSlope returns the point whose gradient is a point of the transform's
// picture, or nil if there is none.
func (s *Survey) WithSlope(from Reading, slope figure.Point) []float64 {
	_, x := barriers.Conjugate(s.f, Placed(from.Gradient, slope), from.X)
	return x
}

// NudgedSlope moves the gradient a little.
func (s *Survey) NudgedSlope(from Reading, way figure.Point) []float64 {
	if len(from.X) == 1 {
		way = figure.Point{X: way.X + way.Y}
	}
	return s.WithSlope(from, plane(from.Gradient).Plus(way.Times(s.slopes.Extent().Length()/50)))
}
