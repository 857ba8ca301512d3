package algorithms

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The three measures of §7.3 are the largest −S(x)ᵀd − w·dᵀŜd over feasible x + d,
// for these w. The weak one has that form only for an affine operator.
const (
	strongMeasure = 0
	starMeasure   = 0.5
	weakMeasure   = 1
)

// gauges measure the accuracy of a point: exactly on a polygon, and otherwise by
// a separate solve.
type gauges struct {
	*field
	corners []figure.Point
}

func newGauges(g *field) gauges {
	if g.dim() != 2 || !g.isPolyhedral() {
		return gauges{field: g}
	}
	return gauges{g, polygonCorners(g.form)}
}

// polygonCorners lists those of a bounded polygon anticlockwise, or none if it has
// very many sides.
func polygonCorners(f *form) []figure.Point {
	var corners []figure.Point
	for i := 0; i < len(f.b) && len(f.b) <= 100; i++ {
		for j := range i {
			a, b := planePoint(f.a.RawRowView(i)), planePoint(f.a.RawRowView(j))
			corner := figure.Point{X: f.b[i]*b.Y - f.b[j]*a.Y, Y: a.X*f.b[j] - b.X*f.b[i]}.Times(1 / a.Cross(b))
			if corner.Finite() && slices.Min(f.slack([]float64{corner.X, corner.Y})) >= -1e-13*linalg.MaxAbs(f.b) {
				corners = append(corners, corner)
			}
		}
	}
	var middle figure.Point
	for _, corner := range corners {
		middle = middle.Plus(corner.Times(1 / float64(len(corners))))
	}
	angle := func(p figure.Point) float64 { return math.Atan2(p.Y-middle.Y, p.X-middle.X) }
	slices.SortFunc(corners, func(p, q figure.Point) int { return cmp.Compare(angle(p), angle(q)) })
	return corners
}

// measure returns one of the measures, with its error.
func (m gauges) measure(s *sample, w float64) (value, doubt float64) {
	if m.corners == nil {
		return m.solved(s, w)
	}
	x, pull := planePoint(s.u), planePoint(s.value)
	a, b, c := w*s.jacobian.At(0, 0), w*(s.jacobian.At(0, 1)+s.jacobian.At(1, 0))/2, w*s.jacobian.At(1, 1)
	form := func(d, e figure.Point) float64 { return a*d.X*e.X + b*(d.X*e.Y+d.Y*e.X) + c*d.Y*e.Y }
	gain := func(d figure.Point) float64 { return -pull.X*d.X - pull.Y*d.Y - form(d, d) }
	free := figure.Point{X: b*pull.Y - c*pull.X, Y: b*pull.X - a*pull.Y}.Times(0.5 / (a*c - b*b))
	inside := a*c-b*b > 1e-12*a*c && free.Finite()
	for i, corner := range m.corners {
		d, edge := corner.Minus(x), m.corners[(i+1)%len(m.corners)].Minus(corner)
		value, doubt = max(value, gain(d)), max(doubt, 16*linalg.Epsilon*d.Length())
		if share := -(pull.X*edge.X + pull.Y*edge.Y + 2*form(d, edge)) / (2 * form(edge, edge)); share > 0 && share < 1 {
			value = max(value, gain(d.Plus(edge.Times(share))))
		}
		inside = inside && edge.Cross(free.Minus(d)) >= 0
	}
	if inside {
		value = max(value, gain(free))
	}
	return value, doubt * s.size()
}

func (m gauges) solved(s *sample, w float64) (value, doubt float64) {
	model := *m.form
	model.l, _ = linalg.SemidefiniteRoot(linalg.ScaledMatrix(2*w, s.symmetric()))
	model.c = make([]float64, len(s.u))
	model.c = linalg.Sub(s.value, model.slope(s.u))
	best := model.survey()
	if best.optimum == nil {
		return math.NaN(), 0
	}
	return model.rise(best.optimum.u, s.u), best.gap + best.optimum.objectiveNoise()
}

// steepness is Ω of Proposition 7.3.6, for an affine operator on a polygon.
func (m gauges) steepness(jacobian *mat.Dense) float64 {
	diameter := 0.0
	for _, p := range m.corners {
		for _, q := range m.corners {
			diameter = max(diameter, p.Minus(q).Length())
		}
	}
	return linalg.SingularValues(jacobian)[0] * diameter * diameter
}

// variation is ‖S‖_G, the largest S(x)ᵀ(y − x), likewise.
func (m gauges) variation(s *sample) float64 {
	largest := 0.0
	for _, corner := range m.corners {
		// About y, S(x)ᵀ(y − x) is the weak measure's function.
		y := []float64{corner.X, corner.Y}
		at := &sample{&local{form: m.form, u: y}, linalg.Along(s.value, 1, linalg.Times(s.jacobian, linalg.Sub(y, s.u))), s.jacobian}
		value, _ := m.measure(at, weakMeasure)
		largest = max(largest, value)
	}
	return largest
}

// certified bounds the strong measure. Near the path, x is also near that of the
// linear objective S(x), whose gap it is.
func (s *sample) certified(t float64) Number {
	n := s.newtonFor(t, s.value)
	n.noise += 8 * t * s.rounding(s.metric)
	return some(s.gap(t, n))
}
