package picture

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
)

// Picture is a figure that can tell which point of the problem is where.
type Picture struct {
	figure.Figure
	// Locate returns the values of the sheet's pair of variables at a point.
	Locate func(figure.Point) figure.Point
}

// painting is a picture in the making.
type painting struct {
	*Sheet
	shot
	figure figure.Figure
	view   View
	size   figure.Size
	region polygon
}

func (s *Sheet) begin(camera shot, view View, size figure.Size) *painting {
	d := &painting{Sheet: s, shot: camera, view: view, size: size}
	d.figure = figure.Figure{Title: s.title(), Note: camera.note, Window: camera.window, XLabel: camera.xLabel, YLabel: camera.yLabel}
	return d
}

func (d *painting) shows(layer Layer) bool { return d.view.Shows(layer, d.Run) }

func (d *painting) place(x []float64) point { return d.image(d.project(x)) }

// Draw pictures a moment of the sheet's run.
func (s *Sheet) Draw(m Moment, view View, size figure.Size) Picture {
	if len(s.problem().Variables) == 1 {
		return s.graph(m, view, size)
	}
	d := s.begin(s.aim(m, view, size), view, size)
	d.findRegion(m.Step.X)
	d.gapBand(m)
	d.levelCurves(m.Scene.Function, m.Scene.FunctionName)
	d.arrows()
	d.boundary()
	d.plainSteps()
	if d.shows(Ahead) {
		d.line(figure.Line, figure.Faint, d.images(d.positions(sampled(d.Run, m.Step.Index, d.Run.Last()))), "to come")
	}
	d.path()
	d.gapLines(m)
	d.trail(m)
	d.scene(m)
	d.landmarks()
	d.ray(m)
	d.mark(m.Step.X, "●", figure.Iterate, "iterate")
	d.nameEdges()
	d.inset(m.Step.X)
	return Picture{d.figure, d.source}
}

func (s *Sheet) title() string {
	objective := s.problem().Objective
	if aim := s.Run.Steps[s.Run.Last()].Stage.Aim; aim != "" {
		return aim
	} else if operator := s.problem().Operator; operator != nil {
		return "S = " + operator.Text
	}
	title := "minimize " + objective.Text
	if objective.Maximize {
		title = "maximize " + objective.Text
	}
	if h, shown := s.halfPlane(objective.Linear); shown && s.isPlane() && objective.IsLinear() && h.normal.Length() > 0 {
		title += " " + compass(h.normal.Times(-1))
	}
	return title
}

// line adds a curve, with its legend only if some of it is in the window.
func (d *painting) line(kind figure.Kind, ink figure.Ink, points []point, legend string) {
	for i := 1; i < len(points); i++ {
		if a, b, seen := d.window.Clip(points[i-1], points[i]); seen && (a != b || i == len(points)-1 && points[0] != a) {
			d.figure.Add(figure.Shape{Kind: kind, Ink: ink, Points: points, Legend: legend})
			return
		}
	}
}

func (d *painting) mark(x []float64, glyph string, ink figure.Ink, legend string) {
	if at := d.place(x); d.window.Contains(at) {
		d.figure.Add(figure.Mark(at, glyph, ink, legend))
	}
}

func (d *painting) findRegion(x []float64) {
	d.region = d.feasible(d.lens, d.window, d.dot/3, append(d.images(d.keyPoints()), d.place(x)))
	if d.shows(Set) && (d.problem().Constraints != nil || slices.ContainsFunc(d.region, func(c corner) bool { return c.owner != unowned })) {
		d.figure.Add(figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: d.region.points()})
	}
}

func (d *painting) boundary() {
	if !d.shows(Set) {
		return
	}
	legend := ""
	if !d.isPlane() {
		legend = "shadow of the set"
	}
	for i, c := range d.region {
		if c.owner != unowned {
			d.line(figure.Line, figure.Boundary, []point{c.point, d.region.next(i).point}, legend)
		}
	}
	for i, c := range d.problem().Constraints {
		if d.isPlane() && (c.Equality || len(d.region) == 0 && d.Run.Landmarks.Path == nil) {
			d.loneConstraint(i, c)
		}
	}
	if ball := d.Run.Landmarks.Ball; ball != nil {
		d.line(figure.Dashed, figure.Quiet, d.images(figure.Oval(d.project(ball.Centre), point{X: ball.Radius}, point{Y: ball.Radius})), "added ball")
	}
}

// loneConstraint draws an equality, or a constraint of an empty set.
func (d *painting) loneConstraint(index int, c algorithms.Constraint) {
	var own polygon
	if c.Linear != nil {
		h, _ := d.halfPlane(*c.Linear)
		own = polygonOf(d.window.Corners(), unowned).cut(d.seen(h), index)
	} else {
		own = traced(d.onPlane(d.lens, c.Slack), d.window, index, d.dot/3, nil)
	}
	ink := figure.Boundary
	if end := d.Run.Outcome; end != nil && end.Weights != nil && math.Abs(end.Weights[index]) > 1e-6 {
		ink = figure.Bad
	}
	for i, from := range own {
		if from.owner != unowned {
			d.line(figure.Line, ink, []point{from.point, own.next(i).point}, "")
		}
	}
	d.nameEdgesOf(own, -1)
}

func (d *painting) nameEdges() {
	if d.shows(Set) {
		d.nameEdgesOf(d.region, 1)
	}
}

// nameEdgesOf labels each constraint half way along its part of the outline,
// outside it for side 1 and inside for −1.
func (d *painting) nameEdgesOf(outline polygon, side float64) {
	constraints := d.problem().Constraints
	lengths, walked := map[int]float64{}, map[int]float64{}
	for i, c := range outline {
		lengths[c.owner] += outline.next(i).Minus(c.point).Length()
	}
	for i, c := range outline {
		edge := outline.next(i).Minus(c.point)
		remaining := lengths[c.owner]/2 - walked[c.owner]
		if walked[c.owner] += edge.Length(); c.owner == unowned || c.owner >= len(constraints) ||
			lengths[c.owner] < 14*d.dot || remaining < 0 || remaining >= edge.Length() {
			continue
		}
		at := c.Plus(edge.Times(remaining / edge.Length()))
		outward := point{X: edge.Y, Y: -edge.X}.Times(side * d.dot / edge.Length())
		d.figure.Add(figure.Shape{Kind: figure.Caption, Ink: figure.Quiet, Points: []point{at, at.Plus(outward)}, Text: words.Compact(constraints[c.owner].Label)})
	}
}

func (d *painting) levelCurves(f func([]float64) float64, name string) {
	if f == nil || !d.isPlane() || !d.shows(Levels) {
		return
	}
	g := newField(d.onPlane(d.lens, f), d.window, d.size)
	for _, level := range g.spacedLevels() {
		d.figure.Add(g.contour(level, figure.Shape{Ink: figure.Level, Legend: "levels of " + name})...)
	}
}

func (d *painting) path() {
	if d.shows(Path) {
		d.line(figure.Dotted, figure.Path, d.images(d.projectAll(d.Run.Landmarks.Path)), "central path")
	}
}

func (d *painting) landmarks() {
	marks := d.Run.Landmarks
	if d.shows(Centre) {
		d.mark(marks.Centre, "+", figure.Path, "centre")
	}
	if d.shows(Optimum) {
		d.mark(marks.Optimum, "★", figure.Optimum, "optimum")
	}
}

// ray shows the certificate of an unbounded problem, once the run has found it.
func (d *painting) ray(m Moment) {
	if end := d.Run.Outcome; end != nil && end.Ray != nil && m.Step.Index == end.Steps && d.project(end.Ray).Length() > 0 {
		from, way := d.project(end.X), d.project(end.Ray)
		far := from.Plus(way.Times(4 * (d.window.Extent().Length() + from.Minus(d.origin).Length()) / way.Length()))
		if a, b, seen := d.window.Scaled(d.window.Centre(), 0.9).Clip(d.image(from), d.image(far)); seen {
			d.line(figure.Arrow, figure.Bad, []point{a, b}, "ray: better for ever")
		}
	}
}

func (d *painting) trail(m Moment) {
	if d.shows(Trail) {
		d.track(d.images(d.positions(m.Past())), figure.Trail, "•", "trail")
	}
}

// track joins iterates, and marks those that are far enough apart to be told apart.
func (d *painting) track(points []point, ink figure.Ink, glyph, legend string) {
	d.line(figure.Line, ink, points, legend)
	var stops []point
	for i := 1; i < len(points); i++ {
		if points[i].Minus(points[i-1]).Length() > 6*d.dot && d.window.Contains(points[i-1]) {
			stops = append(stops, points[i-1])
		}
	}
	d.figure.Add(figure.Shape{Kind: figure.Marker, Ink: ink, Points: stops, Text: glyph})
}

var otherInks = []figure.Ink{figure.Direction, figure.Optimum, figure.Accent, figure.Good}

// scene draws what the method has to show of this step.
func (d *painting) scene(m Moment) {
	for i, leg := range m.Scene.Legs {
		if kind := figure.Dashed; d.shows(Trail) {
			if len(leg.Points) == 2 {
				kind = figure.Arrow
			}
			d.line(kind, otherInks[(i+1)%len(otherInks)], d.images(d.projectAll(leg.Points)), leg.Label)
		}
	}
	for i, e := range slices.Backward(m.Scene.Ellipsoids) {
		kind, ink := figure.Line, figure.Ellipse
		if i > 0 {
			kind, ink = figure.Dashed, otherInks[(i-1)%len(otherInks)]
		}
		if d.shows(Ellipse) {
			d.line(kind, ink, d.images(shadowOf(e, d.Pair).outline()), e.Label+": "+e.Promise)
		}
	}
	if !d.shows(Direction) {
		return
	}
	if here := d.project(m.Step.X); m.Scene.Direction != nil {
		if arrow := d.images([]point{here, here.Plus(d.project(m.Scene.Direction))}); arrow[1].Minus(arrow[0]).Length() > 3*d.dot {
			d.line(figure.Arrow, figure.Direction, arrow, "Newton step")
		}
	}
	for i, mark := range m.Scene.Marks {
		if d.place(mark.X).Minus(d.place(m.Step.X)).Length() > 4*d.dot {
			d.mark(mark.X, []string{"◇", "△", "□"}[i%3], figure.Target, mark.Label)
		}
	}
}

func (d *painting) inset(x []float64) {
	if whole := d.whole(); d.magnified && len(d.homeOutline) > 0 {
		d.figure.Inset = &figure.Figure{Window: whole, Bare: true}
		for i, c := range d.homeOutline {
			if c.owner != unowned {
				d.figure.Inset.Add(figure.Shape{Ink: figure.Quiet, Points: []point{c.point, d.homeOutline.next(i).point}})
			}
		}
		d.figure.Inset.Add(figure.Mark(d.project(x), "●", figure.Iterate, ""))
	}
}
