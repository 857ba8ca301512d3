package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// operatorAt returns S at a point of the plane.
func (s *Sheet) operatorAt(p point) point {
	x := make([]float64, 2)
	x[s.Pair[0]], x[s.Pair[1]] = p.X, p.Y
	value, _ := s.problem().Operator.Along(x, nil)
	return s.project(value)
}

// arrows draws the direction of −S on a grid, and where each component vanishes.
func (d *painting) arrows() {
	if d.problem().Operator == nil || !d.isPlane() || !d.shows(Levels) {
		return
	}
	spacing := 4 * math.Ceil(min(d.size.Width, d.size.Height)/44) * d.dot
	for x := d.window.Min.X + spacing/2; x < d.window.Max.X; x += spacing {
		for y := d.window.Min.Y + spacing/2; y < d.window.Max.Y; y += spacing {
			at := point{X: x, Y: y}
			pull := d.image(d.origin.Minus(d.operatorAt(d.source(at))))
			if pull.Finite() && pull.Length() > 0 && d.region.holds(at) {
				d.figure.Add(figure.Mark(at, compass(pull), figure.Quiet, "direction of −S"))
			}
		}
	}
	for axis := range 2 {
		component := func(v point) float64 {
			value := d.operatorAt(d.source(v))
			if !d.region.holds(v) {
				return math.NaN()
			}
			return []float64{value.X, value.Y}[axis]
		}
		d.figure.Add(newField(component, d.window, d.size).contour(0, figure.Shape{Kind: figure.Dotted, Ink: figure.Bound, Legend: "a component of S is 0"})...)
	}
}

func compass(way point) string {
	return []string{"→", "↗", "↑", "↖", "←", "↙", "↓", "↘"}[int(math.Round(math.Atan2(way.Y, way.X)/(math.Pi/4))+8)%8]
}

// plainSteps follows x ← x − h·S(x) from near a solution inside the set, for
// contrast: on a game it spirals outwards.
func (d *painting) plainSteps() {
	marks, operator := d.Run.Landmarks, d.problem().Operator
	if operator == nil || !d.isPlane() || marks.Optimum == nil || d.magnified || !d.shows(Direction) {
		return
	}
	best, centre := d.project(marks.Optimum), d.project(marks.Centre)
	pull := d.operatorAt(centre).Length()
	if !(d.operatorAt(best).Length() < 1e-6*pull) {
		return
	}
	length := 0.35 * centre.Minus(best).Length() / pull
	trail := []point{best.Towards(centre, 0.4)}
	for at := trail[0]; len(trail) < 60 && d.region.holds(d.image(at)); trail = append(trail, at) {
		at = at.Minus(d.operatorAt(at).Times(length))
	}
	if linalg.Finite(length) {
		d.line(figure.Arrow, figure.Bad, d.images(trail), "plain steps along −S")
	}
}
