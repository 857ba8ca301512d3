package picture

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/solid"
)

// viewpoint is all that the look of a body depends on.
type viewpoint struct {
	body   *solid.Body
	eye    solid.Lens
	medium solid.Medium
}

// seenBody is a body from one viewpoint, with the lines that are the same at every step.
type seenBody struct {
	*solid.Sight
	viewpoint
	silhouette, joints   []point
	cuts, outline, edges []solid.Stroke
}

// lookAt sees a body, or remembers how it looked.
func (s *Sheet) lookAt(from viewpoint) *seenBody {
	kept := &s.recall().bodies
	seen, isKept := kept.get(from)
	if isKept {
		return seen
	}
	sight := from.body.Seen(&from.eye, from.medium)
	seen = &seenBody{
		Sight: sight, viewpoint: from,
		silhouette: sight.Silhouette(), joints: sight.Joints(),
		cuts: sight.Cuts(), outline: sight.Outline(), edges: sight.Edges(),
	}
	kept.put(from, seen)
	return seen
}

func (b *seenBody) lines() []solid.Stroke { return slices.Concat(b.cuts, b.outline, b.edges) }

// sectionsKey is a viewpoint with the ball whose height the sections divide.
type sectionsKey struct {
	viewpoint
	ball solid.Ball
}

// sections returns those of a curved surface at evenly spaced heights of a ball.
func (s *Sheet) sections(b *seenBody, ball solid.Ball) []solid.Stroke {
	// They are at least so many dots apart, and there are at most so many above the middle.
	const leastDots, mostAbove = 14, 5
	key, kept := sectionsKey{b.viewpoint, ball}, &s.recall().sections
	strokes, isKept := kept.get(key)
	if isKept {
		return strokes
	}
	spacing := max(leastDots*b.medium.Dot, ball.Radius/mostAbove)
	above := int(ball.Radius / spacing)
	var heights []float64
	for i := -above; i <= above; i++ {
		heights = append(heights, ball.Centre[2]+float64(i)*spacing/ball.Stretch.Factors[2])
	}
	strokes = b.Contours(heights)
	kept.put(key, strokes)
	return strokes
}
