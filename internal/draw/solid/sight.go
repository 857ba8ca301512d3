package solid

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Medium is where a body is drawn, in the lengths of the figure.
type Medium struct {
	Window figure.Rect
	// Dot is the width of a line, and Tolerance how far a curve may stray.
	Dot, Tolerance float64
}

// Stroke is a line on a body's surface.
type Stroke struct {
	Points []figure.Point
	// IsHidden reports that the body is in front of it.
	IsHidden bool
}

// Sight is a body seen through a lens.
type Sight struct {
	body   *Body
	lens   *Lens
	medium Medium
	// isFront says for each face whether it is turned to the eye.
	isFront []bool
	// rim has the edges between the front and the back.
	rim []edge
	// showsSlight reports that there is room for the slight creases.
	showsSlight bool
}

// Seen looks at the body.
func (b *Body) Seen(l *Lens, medium Medium) *Sight {
	// A face that is seen edge on to within this angle counts as turned away.
	const edgeOn = 1e-9
	// Slight creases are drawn once they are this many dots apart.
	const roomy = 4
	s := &Sight{body: b, lens: l, medium: medium, isFront: make([]bool, len(b.faces))}
	eye := l.eye.Unit()
	for i := range b.faces {
		s.isFront[i] = dot(&b.faces[i].Normal, &eye) > edgeOn || b.Dimension < len(Axes)
	}
	for i := range b.edges {
		if e := &b.edges[i]; s.isFront[e.faces[0]] != s.isFront[e.faces[1]] || b.Dimension < len(Axes) {
			s.rim = append(s.rim, *e)
		}
	}
	s.showsSlight = b.grain*slices.Min(l.Stretch.Factors[:]) > roomy*medium.Dot
	return s
}

func (s *Sight) image(point int) figure.Point { return s.lens.Image(s.body.Points[point]) }

// Silhouette returns the corners of the convex polygon that the body covers, anticlockwise.
func (s *Sight) Silhouette() []figure.Point {
	return hull(s.rimPoints(func(Vec) bool { return true }))
}

// rimPoints returns the images of some of the points on the rim.
func (s *Sight) rimPoints(isWanted func(Vec) bool) []figure.Point {
	points := make([]figure.Point, 0, len(s.rim))
	isTaken := make([]bool, len(s.body.Points))
	for i := range s.rim {
		for _, end := range s.rim[i].ends {
			if !isTaken[end] && isWanted(s.body.Points[end]) {
				points = append(points, s.image(end))
			}
			isTaken[end] = true
		}
	}
	return points
}

// Outline returns where a smooth surface turns away from the eye.
func (s *Sight) Outline() []Stroke {
	isDrawnAnyway := func(e edge) bool { return e.role > slight || e.role == slight && s.showsSlight }
	var strokes []Stroke
	for _, chain := range chains(slices.DeleteFunc(slices.Clone(s.rim), isDrawnAnyway)) {
		strokes = s.appendChain(strokes, crease{chain, chain[0].role == smooth})
	}
	return strokes
}

// Edges returns the edges of a polytope, and the creases and straight edges of a curved set.
func (s *Sight) Edges() []Stroke {
	var strokes []Stroke
	for _, c := range s.body.creases {
		// Where there are many edges, the hidden ones would only confuse.
		if c.role() == sharp || c.role() == slight && s.showsSlight && !s.isHidden(c.edges[0]) {
			strokes = s.appendChain(strokes, c)
		}
	}
	return strokes
}

// Joints returns the corners where the straight edges of a curved set end.
func (s *Sight) Joints() []figure.Point {
	var points []figure.Point
	for _, joint := range s.body.joints {
		points = append(points, s.image(joint))
	}
	return points
}

// Cuts returns the edges along which the set was cut off.
func (s *Sight) Cuts() []Stroke {
	var strokes []Stroke
	for _, c := range s.body.creases {
		if c.role() == cut {
			strokes = s.appendChain(strokes, c)
		}
	}
	return strokes
}

func (s *Sight) isHidden(e edge) bool { return !s.isFront[e.faces[0]] && !s.isFront[e.faces[1]] }

// appendChain adds a stroke for each stretch of a chain that is wholly hidden or wholly in sight.
func (s *Sight) appendChain(strokes []Stroke, c crease) []Stroke {
	for edges := c.edges; len(edges) > 0; {
		stroke := Stroke{Points: []figure.Point{s.image(edges[0].ends[0])}, IsHidden: s.isHidden(edges[0])}
		for len(edges) > 0 && s.isHidden(edges[0]) == stroke.IsHidden {
			stroke.Points = append(stroke.Points, s.image(edges[0].ends[1]))
			edges = edges[1:]
		}
		strokes = s.appendStroke(strokes, stroke, c.isCurved)
	}
	return strokes
}

// appendStroke leaves out a stroke that is wholly to one side of the window.
func (s *Sight) appendStroke(strokes []Stroke, stroke Stroke, isCurved bool) []Stroke {
	bounds, window := figure.Around(stroke.Points...), s.medium.Window
	isBeside := bounds.Max.X < window.Min.X || bounds.Min.X > window.Max.X
	isAboveOrBelow := bounds.Max.Y < window.Min.Y || bounds.Min.Y > window.Max.Y
	if isBeside || isAboveOrBelow {
		return strokes
	}
	if isCurved {
		stroke.Points = rounded(stroke.Points, s.medium)
	}
	return append(strokes, stroke)
}
