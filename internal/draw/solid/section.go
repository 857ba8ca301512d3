package solid

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// crossing is where a section passes over an edge, from one face to another.
type crossing struct {
	at       Vec
	from, to int
}

// sections returns the loops in which parallel planes meet the body, for up to 255 offsets that rise.
func (b *Body) sections(normal Vec, offsets []float64) [][]crossing {
	// A point's band counts the planes that are below it.
	bands := make([]uint8, len(b.Points))
	for i := range b.Points {
		height, band := dot(&normal, &b.Points[i]), 0
		for band < len(offsets) && offsets[band] < height {
			band++
		}
		bands[i] = uint8(band)
	}
	loops := make([][]crossing, len(offsets))
	for i := range b.edges {
		if ends := &b.edges[i].ends; bands[ends[0]] == bands[ends[1]] {
			continue
		}
		e := b.edges[i]
		if bands[e.ends[0]] > bands[e.ends[1]] {
			e = e.reversed()
		}
		for band := bands[e.ends[0]]; band < bands[e.ends[1]]; band++ {
			at := meet(&b.Points[e.ends[0]], &b.Points[e.ends[1]], &normal, offsets[band])
			loops[band] = append(loops[band], crossing{at, e.faces[0], e.faces[1]})
		}
	}
	if b.Dimension == len(Axes) {
		leaving := make([]int32, len(b.faces))
		for i := range loops {
			loops[i] = inOrder(loops[i], leaving)
		}
	}
	return loops
}

// meet returns where a segment crosses a plane. It measures from the nearer end, which loses fewer digits.
func meet(p, q, normal *Vec, offset float64) Vec {
	below, above := offset-dot(normal, p), dot(normal, q)-offset
	if below < above {
		return p.Towards(*q, below/(below+above))
	}
	return q.Towards(*p, above/(below+above))
}

// inOrder sorts crossings so that each leaves the face that the one before it entered. It is lent
// room to note, counting from 1, the crossing that leaves each face. That comes and goes as zeros.
func inOrder(crossings []crossing, leaving []int32) []crossing {
	if len(crossings) == 0 {
		return nil
	}
	for i := range crossings {
		leaving[crossings[i].from] = int32(i + 1)
	}
	loop := make([]crossing, 0, len(crossings))
	for face := crossings[0].from; leaving[face] > 0; {
		next := crossings[leaving[face]-1]
		loop = append(loop, next)
		leaving[face] = 0
		face = next.to
	}
	for i := range crossings {
		leaving[crossings[i].from] = 0
	}
	return loop
}

// Section is where a plane meets the body.
type Section struct {
	// Corners are those of a convex polygon, in order, or the ends of a segment.
	Corners []figure.Point
	Strokes []Stroke
}

// Section cuts the body by a plane.
func (s *Sight) Section(p Plane) Section {
	loop := s.body.sections(p.Normal, []float64{p.Offset})[0]
	var section Section
	for _, c := range loop {
		section.Corners = append(section.Corners, s.lens.Image(c.at))
	}
	if s.body.Dimension == len(Axes) {
		section.Strokes = s.appendLoop(nil, loop, func(int) bool { return true })
	} else if len(loop) > 1 {
		section.Strokes = []Stroke{{Points: section.Corners}}
	}
	return section
}

// Cap returns the convex polygon that the part of the body in a plane's half-space covers, given their section.
func (s *Sight) Cap(p Plane, section Section) []figure.Point {
	isInside := func(x Vec) bool { return p.height(x) <= 0 }
	return hull(append(s.rimPoints(isInside), section.Corners...))
}

// Contours returns the near side of level sections at some rising heights, where the surface has no edges to show.
func (s *Sight) Contours(heights []float64) []Stroke {
	b := s.body
	isFine := b.grain > 0 && !s.showsSlight
	if b.Dimension < len(Axes) || !isFine && !b.isRound {
		return nil
	}
	isWanted := func(face int) bool {
		return s.isFront[face] && (b.faces[face].isCurved || isFine && b.faces[face].owner >= 0)
	}
	var strokes []Stroke
	for _, loop := range b.sections(Axes[2], heights) {
		strokes = s.appendLoop(strokes, loop, isWanted)
	}
	return strokes
}

// appendLoop adds the stretches of a section that run over some faces. Each is on one side and one constraint.
func (s *Sight) appendLoop(strokes []Stroke, loop []crossing, isWanted func(face int) bool) []Stroke {
	faces := s.body.faces
	breaksAt := func(c crossing) bool {
		return s.isFront[c.from] != s.isFront[c.to] || faces[c.from].owner != faces[c.to].owner
	}
	if len(loop) == 0 {
		return strokes
	}
	first := max(0, slices.IndexFunc(loop, breaksAt))
	loop = slices.Concat(loop[first:], loop[:first+1])
	for len(loop) > 1 {
		last := 1
		for last < len(loop)-1 && !breaksAt(loop[last]) {
			last++
		}
		if face := loop[0].to; isWanted(face) {
			stroke := Stroke{Points: make([]figure.Point, 0, last+1), IsHidden: !s.isFront[face]}
			for _, c := range loop[:last+1] {
				stroke.Points = append(stroke.Points, s.lens.Image(c.at))
			}
			strokes = s.appendStroke(strokes, stroke, faces[face].isCurved)
		}
		loop = loop[last:]
	}
	return strokes
}
