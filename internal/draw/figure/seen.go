package figure

import (
	"iter"
	"math"
	"slices"
)

// Visible returns the entries of the legend that a medium without cells shows at a size, topmost
// first. A shape is left out if it is outside the window, or wholly under later ones.
func (f *Figure) Visible(size Size) []Shape {
	if !f.Window.HasArea() {
		return nil
	}
	paint := newCoverage(f.Window, size)
	seen := make([]bool, len(f.Shapes))
	found := map[string]bool{"": true}
	// Markers lie over all the rest, whatever their order.
	for _, markers := range []bool{true, false} {
		for i, s := range slices.Backward(f.Shapes) {
			if (s.Kind == Marker) != markers {
				continue
			}
			if !found[s.Legend] && paint.shows(s, f.Shapes[i+1:]) {
				seen[i], found[s.Legend] = true, true
			}
			paint.cover(s)
		}
	}
	return f.LegendOf(seen)
}

// coverage records which grains of a window have been painted. A grain is half as wide as a line.
type coverage struct {
	window        Rect
	width, height int
	grains        []bool
}

func newCoverage(window Rect, size Size) *coverage {
	// A line is a dot wide on paper, and no thinner than half a dot on any medium.
	grain := max(size.Finest(), 0.5) / 2
	width, height := int(size.Width/grain)+1, int(size.Height/grain)+1
	return &coverage{window, width, height, make([]bool, width*height)}
}

// at returns a point of the window in grains.
func (c *coverage) at(p Point) Point {
	offset, extent := p.Minus(c.window.Min), c.window.Extent()
	return Point{offset.X / extent.X * float64(c.width-1), offset.Y / extent.Y * float64(c.height-1)}
}

// grain returns the one at a place, or the nearest.
func (c *coverage) grain(at Point) *bool {
	x, y := max(0, min(int(at.X), c.width-1)), max(0, min(int(at.Y), c.height-1))
	return &c.grains[y*c.width+x]
}

// along yields a place in each grain that a line passes through.
func (c *coverage) along(line []Point) iter.Seq[Point] {
	return func(yield func(Point) bool) {
		for i := 1; i < len(line); i++ {
			from, to, inside := c.window.Clip(line[i-1], line[i])
			from, to = c.at(from), c.at(to)
			steps := math.Ceil(max(math.Abs(to.X-from.X), math.Abs(to.Y-from.Y)))
			// A segment that is longer than the window was spoilt by rounding.
			if !inside || !(steps <= float64(c.width+c.height)) {
				continue
			}
			for step := 0.0; step <= steps; step++ {
				if !yield(from.Towards(to, step/max(steps, 1))) {
					return
				}
			}
		}
	}
}

// markerSize gives, in grains, how far a glyph reaches and how far it hides what is under it.
func markerSize(glyph string) (reach, hides float64) {
	switch glyph {
	case "•":
		return 2, 2
	case "★":
		return 8, 4
	case "+":
		return 7, 1
	case "●", "◆", "■", "▲", "▼":
		return 4, 5
	}
	return 4, 0
}

func (c *coverage) shows(s Shape, later []Shape) bool {
	switch {
	case s.Kind == Area:
		return showsArea(s.Points, c.window, later)
	case s.Kind.IsStroke():
		for at := range c.along(s.Points) {
			if !*c.grain(at) {
				return true
			}
		}
		return false
	}
	reach, _ := markerSize(s.Text)
	for _, p := range s.Points {
		for _, way := range []Point{{}, {X: reach}, {X: -reach}, {Y: reach}, {Y: -reach}} {
			if c.window.Contains(p) && !*c.grain(c.at(p).Plus(way)) {
				return true
			}
		}
	}
	return false
}

// cover paints a shape. A line with gaps hides nothing.
func (c *coverage) cover(s Shape) {
	// This takes in the grains on every side of a line's own.
	const lineRadius = 1.5
	switch s.Kind {
	case Line, Arrow:
		for at := range c.along(s.Points) {
			c.disc(at, lineRadius)
		}
	case Marker:
		_, radius := markerSize(s.Text)
		for _, p := range s.Points {
			if radius > 0 && c.window.Contains(p) {
				c.disc(c.at(p), radius)
			}
		}
	}
}

func (c *coverage) disc(middle Point, radius float64) {
	reach := math.Floor(radius)
	for y := -reach; y <= reach; y++ {
		for x := -reach; x <= reach; x++ {
			if x*x+y*y <= radius*radius {
				*c.grain(middle.Plus(Point{x, y})) = true
			}
		}
	}
}

// showsArea looks at a convex polygon just inside the corners of its part in the window.
func showsArea(polygon []Point, window Rect, later []Shape) bool {
	const inwards = 0.01
	corners := slices.DeleteFunc(window.Corners(), func(p Point) bool { return !encloses(polygon, p) })
	for i, corner := range polygon {
		from, to, inside := window.Clip(corner, polygon[(i+1)%len(polygon)])
		if inside {
			corners = append(corners, from, to)
		}
	}
	var middle Point
	for _, corner := range corners {
		middle = middle.Plus(corner.Times(1 / float64(len(corners))))
	}
	return slices.ContainsFunc(corners, func(corner Point) bool {
		probe := corner.Towards(middle, inwards)
		return !slices.ContainsFunc(later, func(s Shape) bool { return s.Kind == Area && encloses(s.Points, probe) })
	})
}

// encloses reports whether a point is inside a convex polygon, whichever way round that goes.
func encloses(polygon []Point, p Point) bool {
	var left, right bool
	for i, corner := range polygon {
		side := polygon[(i+1)%len(polygon)].Minus(corner).Cross(p.Minus(corner))
		left, right = left || side > 0, right || side < 0
	}
	return left != right
}
