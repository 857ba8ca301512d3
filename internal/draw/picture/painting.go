package picture

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
)

// Picture is a figure that can tell which point of the problem is where.
type Picture struct {
	figure.Figure
	// Locate returns the values of the sheet's pair of variables at a point. For a solid it
	// returns the place in the whole picture, which is what the sheet's [Handle] takes.
	Locate func(figure.Point) figure.Point
}

// Draw pictures a moment of the sheet's run. The layers are painted from the bottom up.
func (s *Sheet) Draw(m Moment, view View, size figure.Size) Picture {
	if len(s.problem().Variables) == 1 {
		return s.graph(m, view, size)
	}
	if s.Solid {
		return s.drawSolid(m, view, size)
	}
	p := s.begin(s.aim(m, view, size), view, size)
	p.findRegion(m.Step.X)
	p.gapBand(m)
	p.levelCurves(m.Scene.Function, m.Scene.FunctionName)
	p.operator()
	p.boundary()
	p.plainSteps()
	p.stepsAhead(m)
	p.centralPath()
	p.gapLines(m)
	p.trail(m)
	p.ellipses(m)
	p.newtonStep(m)
	p.landmarks()
	p.ray(m)
	p.mark(m.Step.X, "●", figure.Iterate, "iterate")
	p.nameEdges()
	p.inset(m.Step.X)
	return Picture{p.figure, p.source}
}

// painting is a picture in the making.
type painting struct {
	*Sheet
	shot
	figure figure.Figure
	view   View
	size   figure.Size
	// dot is the length, in the figure, of one dot of the medium.
	dot float64
	// region is the feasible set within the window.
	region polygon
	// flatten leads to the plane that the lens shows.
	flatten projection
}

func (s *Sheet) begin(chosen shot, view View, size figure.Size) *painting {
	blank := figure.Figure{
		Title:  s.title(),
		Note:   chosen.note,
		Window: chosen.window,
		XLabel: chosen.xLabel,
		YLabel: chosen.yLabel,
	}
	dot := chosen.window.Extent().X / size.Width
	return &painting{Sheet: s, shot: chosen, figure: blank, view: view, size: size, dot: dot, flatten: s.project}
}

// title says what the run seeks, with an arrow for the way in which a linear objective improves.
func (s *Sheet) title() string {
	if aim := s.Run.Steps[s.Run.Last()].Stage.Aim; aim != "" {
		return aim
	}
	if operator := s.problem().Operator; operator != nil {
		return "S = " + operator.Text
	}
	objective := s.problem().Objective
	title := "minimize " + objective.Text
	if objective.Maximize {
		title = "maximize " + objective.Text
	}
	cost, _ := s.halfPlane(objective.Linear)
	if s.isPlane() && objective.IsLinear() && cost.normal.Length() > 0 {
		title += " " + compass(cost.normal.Times(-1))
	}
	return title
}

func (p *painting) shows(layer Layer) bool { return p.view.Shows(layer, p.Run) }

// project takes the place of the sheet's, so that the layers draw a solid as they draw a pair of variables.
func (p *painting) project(x []float64) point { return p.flatten(x) }

func (p *painting) projectAll(xs [][]float64) []point { return p.flatten.all(xs) }

func (p *painting) positions(steps []*algorithms.Step) []point { return p.flatten.positions(steps) }

// place returns where a point of the problem is in the figure.
func (p *painting) place(x []float64) point { return p.image(p.project(x)) }

// line adds a curve if some of it is in the window, so that the legend names only what can be seen.
func (p *painting) line(kind figure.Kind, ink figure.Ink, points []point, legend string) {
	if isVisible(points, p.window) {
		p.figure.Add(figure.Shape{Kind: kind, Ink: ink, Points: points, Legend: legend})
	}
}

// isVisible reports whether a curve has some length inside a window, or has moved to an end there.
func isVisible(points []point, window figure.Rect) bool {
	for i := 1; i < len(points); i++ {
		a, b, seen := window.Clip(points[i-1], points[i])
		endsElsewhere := i == len(points)-1 && points[0] != a
		if seen && (a != b || endsElsewhere) {
			return true
		}
	}
	return false
}

// mark adds a marker for a point of the problem.
func (p *painting) mark(x []float64, glyph string, ink figure.Ink, legend string) {
	p.markAt(p.place(x), glyph, ink, legend)
}

// markAt adds a marker at a point of the figure, if that is in the window.
func (p *painting) markAt(at point, glyph string, ink figure.Ink, legend string) {
	if p.window.Contains(at) {
		p.figure.Add(figure.Mark(at, glyph, ink, legend))
	}
}

// area adds a filled convex polygon.
func (p *painting) area(corners []point, ink figure.Ink) {
	p.figure.Add(figure.Shape{Kind: figure.Area, Ink: ink, Points: corners})
}

// inset shows the iterate in the whole set, if the window does not.
func (p *painting) inset(x []float64) {
	whole := p.whole()
	if !p.magnified || len(p.home.outline) == 0 {
		return
	}
	inset := &figure.Figure{Window: whole, Bare: true}
	for _, edge := range p.home.outline.ownedEdges() {
		inset.Add(figure.Shape{Ink: figure.Quiet, Points: edge})
	}
	inset.Add(figure.Mark(p.project(x), "●", figure.Iterate, ""))
	p.figure.Inset = inset
}
