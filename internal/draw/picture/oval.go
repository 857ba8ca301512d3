package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// oval is an ellipse by its semi-axes, the longer first.
type oval struct{ centre, major, minor point }

// ovalOf projects an ellipsoid on two variables. With a and b their rows, the squares of
// the semi-axes are the eigenvalues of [[a·a, a·b], [a·b, b·b]].
func ovalOf(e explain.Ellipsoid, pair [2]int) oval {
	a, b := e.Row(pair[0]), e.Row(pair[1])
	aa, ab, bb := linalg.Dot(a, a), linalg.Dot(a, b), linalg.Dot(b, b)
	long := math.Sqrt((aa+bb)/2 + math.Hypot((aa-bb)/2, ab))

	// The same formula with a minus would cancel for a very thin ellipse. The product of
	// the semi-axes is also the area of the parallelogram on a and b, which does not.
	short := 0.0
	if aa > 0 {
		height := linalg.Norm(linalg.Along(b, -ab/aa, a))
		short = math.Sqrt(aa) * height / long
	}
	sin, cos := math.Sincos(math.Atan2(2*ab, aa-bb) / 2)
	return oval{
		centre: point{X: e.Centre[pair[0]], Y: e.Centre[pair[1]]},
		major:  point{X: cos, Y: sin}.Times(long),
		minor:  point{X: -sin, Y: cos}.Times(short),
	}
}

// HalfAxes returns those of an ellipsoid's projection on two variables, the longer first.
func HalfAxes(e explain.Ellipsoid, pair [2]int) []float64 {
	if pair[0] == pair[1] {
		radius := linalg.Norm(e.Row(pair[0]))
		return []float64{radius, radius}
	}
	o := ovalOf(e, pair)
	return []float64{o.major.Length(), o.minor.Length()}
}

func (o oval) outline() []point { return figure.Oval(o.centre, o.major, o.minor) }

// seenIn returns the oval's outline in a figure, with more points wherever its pieces would show as straight.
func (o oval) seenIn(in sight) []point {
	coarse := in.images(o.outline())
	step := 2 * math.Pi / float64(len(coarse)-1)
	curve := coarse[:1:1]
	for i := 1; i < len(coarse); i++ {
		curve = o.appendArc(curve, in, (float64(i)-0.5)*step, step, coarse[i])
	}
	return curve
}

// appendArc continues a curve to an end, by the arc that spans an angle about its middle one.
func (o oval) appendArc(curve []point, in sight, middle, angle float64, end point) []point {
	// Within a smaller angle, an arc is straight to the last digit.
	const leastAngle = 1e-8
	sin, cos := math.Sincos(middle)
	start := curve[len(curve)-1]
	halfWay := in.image(o.centre.Plus(o.major.Times(cos)).Plus(o.minor.Times(sin)))
	bulge := halfWay.Minus(start.Towards(end, 0.5)).Length()
	if !(bulge > in.tolerance) || angle < leastAngle {
		return append(curve, end)
	}
	margin := point{X: bulge, Y: bulge}.Times(2)
	near := figure.Rect{Min: in.window.Min.Minus(margin), Max: in.window.Max.Plus(margin)}
	if _, _, isNear := near.Clip(start, end); !isNear {
		return append(curve, end)
	}
	curve = o.appendArc(curve, in, middle-angle/4, angle/2, halfWay)
	return o.appendArc(curve, in, middle+angle/4, angle/2, end)
}

// box returns the least upright rectangle that holds the oval.
func (o oval) box() figure.Rect {
	half := point{X: math.Hypot(o.major.X, o.minor.X), Y: math.Hypot(o.major.Y, o.minor.Y)}
	return figure.Rect{Min: o.centre.Minus(half), Max: o.centre.Plus(half)}
}

// isFlat reports whether there is no frame in which the oval is round.
func (o oval) isFlat() bool {
	// A width below this share of the oval's coordinates is lost in their rounding.
	const resolution = 1e-15
	return !(o.minor.Length() > resolution*(o.major.Length()+o.centre.Length()))
}

// frame is the lens, without any turn, in which the oval is the unit circle.
func (o oval) frame() lens {
	along := o.major.Times(1 / o.major.Length())
	across := o.minor.Times(1 / o.minor.Length())
	return lens{
		origin: o.centre,
		right:  o.major.Times(along.X).Plus(o.minor.Times(across.X)),
		up:     o.major.Times(along.Y).Plus(o.minor.Times(across.Y)),
	}
}
