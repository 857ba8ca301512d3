package solid

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Stretch scales space by a factor along each of three perpendicular unit vectors.
type Stretch struct {
	Along   [3]Vec
	Factors Vec
}

// Unstretched leaves space as it is.
var Unstretched = Stretch{Axes, Vec{1, 1, 1}}

// Of returns a vector as it is after the stretch.
func (s Stretch) Of(v Vec) Vec {
	var sum Vec
	for i, axis := range s.Along {
		sum = sum.Plus(axis.Times(s.Factors[i] * axis.Dot(v)))
	}
	return sum
}

// Inverse undoes the stretch.
func (s Stretch) Inverse() Stretch {
	return Stretch{s.Along, Vec{1 / s.Factors[0], 1 / s.Factors[1], 1 / s.Factors[2]}}
}

// Lens is an orthographic view of stretched space.
type Lens struct {
	// Origin is shown at the figure's origin.
	Origin  Vec
	Stretch Stretch
	// A vector's coordinates in the figure are its products with these.
	toX, toY Vec
	// These are the vectors of space that go one unit right, up, and towards the eye.
	right, up, eye Vec
}

// NewLens looks at a point from one side.
func NewLens(origin Vec, stretch Stretch, turn Turn) Lens {
	right, up, eye := turn.directions()
	back := stretch.Inverse()
	return Lens{
		Origin: origin, Stretch: stretch,
		toX: stretch.Of(right), toY: stretch.Of(up),
		right: back.Of(right), up: back.Of(up), eye: back.Of(eye),
	}
}

// Image returns where a point is in the figure.
func (l *Lens) Image(p Vec) figure.Point {
	way := Vec{p[0] - l.Origin[0], p[1] - l.Origin[1], p[2] - l.Origin[2]}
	return figure.Point{X: dot(&l.toX, &way), Y: dot(&l.toY, &way)}
}

// Way returns a vector as it looks in the figure.
func (l *Lens) Way(v Vec) figure.Point { return figure.Point{X: l.toX.Dot(v), Y: l.toY.Dot(v)} }

// Across returns the vector, square to the line of sight, that looks like one of the figure.
func (l *Lens) Across(way figure.Point) Vec { return l.right.Times(way.X).Plus(l.up.Times(way.Y)) }

// Slope returns how fast a linear function grows to the right and upwards.
func (l *Lens) Slope(gradient Vec) figure.Point {
	return figure.Point{X: gradient.Dot(l.right), Y: gradient.Dot(l.up)}
}

// WithSlope returns the gradient that has another slope in the figure, and the same along the line of sight.
func (l *Lens) WithSlope(gradient Vec, slope figure.Point) Vec {
	change := slope.Minus(l.Slope(gradient))
	return gradient.Plus(l.toX.Times(change.X)).Plus(l.toY.Times(change.Y))
}

// Ball is one of stretched space. A window that holds it holds its contents from every side.
type Ball struct {
	Centre  Vec
	Radius  float64
	Stretch Stretch
}

// BallAround returns a small ball that holds some points, of which there must be one. An axis
// along which they spread much more or less than along the others is scaled by a power of two.
func BallAround(points []Vec) Ball {
	bounds := boxAround(points)
	ball := Ball{Centre: bounds.centre(), Stretch: Stretch{Axes, evening(bounds.extent())}}
	// Ever shorter moves towards the farthest point lead to the centre of the least ball (Bădoiu and Clarkson).
	const moves = 60
	// Leaving the middle of the box makes a lopsided picture, so it has to save this share of the radius.
	const worthwhile = 0.12
	centred := ball.around(points)
	best := centred
	for k := range moves {
		ball.Centre = ball.Centre.Towards(ball.farthest(points), 1/float64(k+8))
		if moved := ball.around(points); moved.Radius < best.Radius {
			best = moved
		}
	}
	if best.Radius > (1-worthwhile)*centred.Radius {
		return centred
	}
	return best
}

// around returns the least ball with the same centre that holds some points.
func (b Ball) around(points []Vec) Ball {
	b.Radius = b.Distance(b.farthest(points))
	return b
}

// farthest is for a ball that is stretched along the axes.
func (b Ball) farthest(points []Vec) Vec {
	farthest, most := points[0], 0.0
	for _, p := range points {
		square := 0.0
		for i, factor := range b.Stretch.Factors {
			way := factor * (p[i] - b.Centre[i])
			square += way * way
		}
		if square > most {
			farthest, most = p, square
		}
	}
	return farthest
}

// evening returns the factors that bring three extents near the middle one.
func evening(extent Vec) Vec {
	// Up to this ratio the true shape says more. Below the second, an extent is only rounding.
	const tolerable, flat = 3, 1e-7
	sorted := extent
	slices.Sort(sorted[:])
	middle, largest := sorted[1], sorted[2]
	factors := Vec{1, 1, 1}
	for i, length := range extent {
		ratio := middle / length
		isFlat := min(length, middle) <= flat*largest
		if !isFlat && max(ratio, 1/ratio) > tolerable {
			factors[i] = math.Exp2(math.Trunc(math.Log2(ratio)))
		}
	}
	return factors
}

// BallNear returns an unstretched ball with room round some points, of which there must be one.
func BallNear(points []Vec) Ball {
	cube := cubeAround(points).grown(keyMargin)
	return Ball{Centre: cube.centre(), Radius: cube.extent().Length() / 2, Stretch: Unstretched}
}

// Distance is measured from the centre, after the stretch.
func (b Ball) Distance(p Vec) float64 { return b.Stretch.Of(p.Minus(b.Centre)).Length() }

// Holding returns the ball, grown about its centre if a point is outside.
func (b Ball) Holding(p Vec) Ball {
	b.Radius = max(b.Radius, b.Distance(p))
	return b
}
