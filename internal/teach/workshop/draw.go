package workshop

import (
	"cmp"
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

// Pane is what a picture of the bench shows. The zero Pane shows the levels.
type Pane string

// The panes, by their names on the command line and in lessons.
const (
	LevelsPane      Pane = "levels"
	ConcordancePane Pane = "concordance"
	SlopePane       Pane = "slope"
	ConjugatePane   Pane = "legendre"
	// DerivationPane is for lessons alone. It shows how the barrier was built, in place of a picture.
	DerivationPane Pane = "derivation"
)

// Panes lists those that a survey can show.
var Panes = []Pane{LevelsPane, ConcordancePane, SlopePane, ConjugatePane}

// PaneNames returns the names of [Panes].
func PaneNames() []string {
	var names []string
	for _, pane := range Panes {
		names = append(names, string(pane))
	}
	return names
}

// Look chooses a picture.
type Look struct {
	Pane Pane
	// Outer makes room for the outer ellipse.
	Outer bool
}

// stripLength is how many windows long the ellipse of a strip is drawn, in place of infinitely many.
const stripLength = 1e3

// ellipse is a Dikin ellipse within the drawn plane, by two conjugate half-axes.
type ellipse struct{ u, v figure.Point }

// ellipseAt returns nil if there is none to draw. f is the bench's function, prepared near x.
func (b *Bench) ellipseAt(f barriers.Barrier, x []float64) *ellipse {
	if len(x) < 2 {
		return nil
	}
	n := len(x)
	directions := mat.DenseCopyOf(linalg.Identity(n).Slice(0, n, 0, 2))
	faint := linalg.ScaledMatrix(1/stripLength/b.home.Extent().Length(), linalg.Identity(2))
	metric, regular := linalg.NewMetric(f.Root(x, directions), faint)
	if !regular {
		return nil
	}
	axes := metric.Axes()
	return &ellipse{plane(mat.Col(nil, 0, axes)), plane(mat.Col(nil, 1, axes))}
}

// Draw pictures the set with the probe in it.
func (s *Survey) Draw(probe Reading, look Look, size figure.Size) *figure.Figure {
	if len(probe.X) == 1 {
		return s.graph(probe, look)
	}
	f := &figure.Figure{Title: s.Title, Window: s.frame, XLabel: s.Variables[0], YLabel: s.Variables[1]}
	f.Note = s.sliceNote(probe.X)
	// The set's area goes under the levels or the heat, and its edges over them.
	area := min(1, len(s.outline))
	f.Add(s.outline[:area]...)
	if ratio, name := look.ratio(); ratio != nil {
		f.Title = name
		if smooth := s.smoothHeat[look.Pane]; smooth != nil && size.Finest() < 1 {
			f.Add(smooth...)
		} else {
			f.Add(s.heat(ratio)...)
		}
	} else if s.curves != nil {
		f.Add(s.curves...)
	} else {
		f.Add(s.levelsOfValue(nil)...)
	}
	f.Add(s.outline[area:]...)
	if len(s.Centre) == 2 {
		s.drawCentre(f, look)
	}
	s.drawProbe(f, probe)
	return f.Fitted(size)
}

// sliceNote gives the coordinates that are not drawn, if there are any.
func (b *Bench) sliceNote(x []float64) string {
	var fixed []string
	for i := 2; i < len(x); i++ {
		fixed = append(fixed, b.Variables[i]+" = "+words.Digits(x[i], 3))
	}
	if fixed == nil {
		return ""
	}
	return "the slice " + strings.Join(fixed, ", ")
}

// outerBorder keeps the outer ellipse off the edge of the window.
const outerBorder = 1.05

func (s *Survey) drawCentre(f *figure.Figure, look Look) {
	centre := plane(s.Centre)
	if look.Outer && s.central != nil {
		s.drawOuter(f, centre)
	}
	f.Add(figure.Mark(centre, "+", figure.Path, "centre"))
}

func (s *Survey) drawOuter(f *figure.Figure, centre figure.Point) {
	const legend = "outer r=1+3ϑ: holds the set"
	radius := 1 + 3*s.Theta
	outer := figure.Oval(centre, s.central.u.Times(radius), s.central.v.Times(radius))
	f.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Bound, Points: outer, Legend: legend})
	f.Window = figure.Around(append(outer, s.frame.Min, s.frame.Max)...).Scaled(centre, outerBorder)
}

func (s *Survey) drawProbe(f *figure.Figure, probe Reading) {
	here := plane(probe.X)
	if e := probe.ellipse; e != nil {
		f.Add(figure.Shape{Ink: figure.Ellipse, Points: figure.Oval(here, e.u, e.v), Legend: "Dikin r=1"})
		var worst figure.Point
		if probe.Worst != nil {
			worst = plane(probe.Worst)
		}
		arrow := []figure.Point{here, here.Plus(worst)}
		f.Add(figure.Shape{Kind: figure.Arrow, Ink: figure.Direction, Points: arrow, Legend: "worst direction"})
	}
	f.Add(figure.Mark(here, "●", figure.Iterate, "probe"))
}

// ratio is nil unless the pane is a heat map.
func (look Look) ratio() (of func(sample) float64, name string) {
	switch look.Pane {
	case ConcordancePane:
		return func(at sample) float64 { return at.concordance }, "|D³F| / 2‖h‖³ in the worst direction"
	case SlopePane:
		return func(at sample) float64 { return at.slope }, "λ²/ϑ"
	default:
		return nil, ""
	}
}

// levelsOfValue draws the level curves of F, and follows it between the nodes if it is given.
func (s *Survey) levelsOfValue(f func(figure.Point) float64) []figure.Shape {
	covered, columns, values := s.thinned(s.window, 1, valueOf)
	return picture.FineLevelCurves(covered, columns, values, f, figure.Shape{Ink: figure.Level, Legend: "levels of F"})
}

func (s *Survey) levelsOfConjugate() []figure.Shape {
	covered, columns, values := s.thinned(s.slopes, conjugateStride, conjugateOf)
	return picture.LevelCurves(covered, columns, values, figure.Shape{Ink: figure.Level, Legend: "levels of F*"})
}

// thinned returns the grid of every stride-th node each way: what it covers, its columns and its values.
func (s *Survey) thinned(over figure.Rect, stride int, of func(sample) float64) (figure.Rect, int, []float64) {
	var values []float64
	last := 0
	for i, at := range s.samples {
		if s.isOnStride(i, stride) {
			values = append(values, of(at))
			last = i
		}
	}
	covered := figure.Rect{Min: over.Min, Max: s.node(over, last)}
	columns := (s.columns + stride - 1) / stride
	return covered, columns, values
}

// The bands of a heat map end at heatLimits. The last has no end.
var (
	heatLimits  = []float64{0.25, 0.5, 0.75, 1 + roundingMargin, 1.1, 1.5}
	heatLegends = []string{"≤ ¼", "≤ ½", "≤ ¾", "≤ 1", "> 1", "> 1.1", "> 1.5"}
)

const noBand = -1

func bandOf(ratio float64) int {
	if math.IsNaN(ratio) {
		return noBand
	}
	band, _ := slices.BinarySearch(heatLimits, ratio)
	return band
}

// heat has a rectangle for each stretch of a row that lies in one band, the hottest first.
func (s *Survey) heat(ratio func(sample) float64) []figure.Shape {
	var shapes []figure.Shape
	halfCell := s.node(s.window, s.columns+1).Minus(s.window.Min).Times(0.5)
	for first := 0; first < len(s.samples); {
		band := bandOf(ratio(s.samples[first]))
		end := first + 1
		for end%s.columns != 0 && bandOf(ratio(s.samples[end])) == band {
			end++
		}
		if band != noBand {
			left, right := s.node(s.window, first), s.node(s.window, end-1)
			shapes = append(shapes, figure.Shape{
				Kind:   figure.Area,
				Ink:    figure.Heat + figure.Ink(band),
				Points: figure.Rect{Min: left.Minus(halfCell), Max: right.Plus(halfCell)}.Corners(),
				Legend: heatLegends[band],
			})
		}
		first = end
	}
	slices.SortStableFunc(shapes, func(a, b figure.Shape) int { return cmp.Compare(b.Ink, a.Ink) })
	return shapes
}

// bands is the heat map of a pane with smooth edges, which end at the set's own. The hottest come first.
func (s *Survey) bands(pane Pane) []figure.Shape {
	if len(s.outline) == 0 {
		return nil
	}
	ratio, _ := Look{Pane: pane}.ratio()
	window, columns, values := s.thinned(s.window, 1, ratio)
	var shapes []figure.Shape
	for band, parts := range slices.Backward(picture.Bands(window, columns, values, heatLimits, s.outline[0].Points)) {
		for _, part := range parts {
			ink := figure.Heat + figure.Ink(band)
			shapes = append(shapes, figure.Shape{Kind: figure.Area, Ink: ink, Points: part, Legend: heatLegends[band]})
		}
	}
	return shapes
}
