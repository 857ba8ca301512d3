package monotone

import (
	"math"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/polygon"
	"github.com/dikin/dikin/algorithms/internal/reference"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Measure is one of the three measures of §7.3. Each is the largest −S(x)ᵀd − w·dᵀŜd
// over feasible x + d, and is named here by its w.
type Measure float64

// The measures. The weak one has that form only for an affine operator.
const (
	Strong Measure = 0
	Star   Measure = 0.5
	Weak   Measure = 1
)

// Meter measures the accuracy of a point: exactly on a polygon, and otherwise by a
// separate solve.
type Meter struct {
	form    *dense.Form
	corners []r2.Vec
}

// NewMeter returns the meter for a bounded set.
func NewMeter(f *dense.Form) Meter {
	if f.Dim() != 2 || !f.IsPolyhedral() {
		return Meter{form: f}
	}
	return Meter{form: f, corners: polygon.Corners(f.A, f.B)}
}

// IsExact reports whether the set is a polygon, where measuring is also quick.
func (m Meter) IsExact() bool { return m.corners != nil }

// Read returns a measure with its error. It is NaN if the separate solve fails.
func (m Meter) Read(s *Sample, w Measure) (value, noise float64) {
	if !m.IsExact() {
		return m.solved(s, w)
	}
	x := polygon.Vector(s.Point.U)
	for _, corner := range m.corners {
		noise = max(noise, 16*linalg.Epsilon*r2.Norm(r2.Sub(corner, x)))
	}
	return m.largest(newGain(s.Value, s.Jacobian, w), x), noise * s.size()
}

// solved minimises the quadratic that is minus the gain.
func (m Meter) solved(s *Sample, w Measure) (value, noise float64) {
	u := s.Point.U
	l, _ := m.form.Work().SemidefiniteRoot(linalg.ScaledMatrix(2*float64(w), symmetricPart(s.Jacobian)))
	curved := m.form.WithObjective(make([]float64, len(u)), l)
	best := reference.Follow(m.form.WithObjective(linalg.Sub(s.Value, curved.Slope(u)), l))
	if best.Optimum == nil {
		return math.NaN(), 0
	}
	return best.Error(u), best.Gap + best.Optimum.ObjectiveNoise()
}

// gain is the concave function d ↦ −pullᵀd − dᵀMd of the plane, for M = [a b; b c].
type gain struct {
	pull    r2.Vec
	a, b, c float64
}

func newGain(value []float64, jacobian *mat.Dense, measure Measure) gain {
	w := float64(measure)
	return gain{
		pull: polygon.Vector(value),
		a:    w * jacobian.At(0, 0),
		b:    w * (jacobian.At(0, 1) + jacobian.At(1, 0)) / 2,
		c:    w * jacobian.At(1, 1),
	}
}

// form is dᵀMe.
func (g gain) form(d, e r2.Vec) float64 { return g.a*d.X*e.X + g.b*(d.X*e.Y+d.Y*e.X) + g.c*d.Y*e.Y }

func (g gain) at(d r2.Vec) float64 { return -g.pull.X*d.X - g.pull.Y*d.Y - g.form(d, d) }

// peak returns the maximiser over the whole plane, and false if M is singular.
func (g gain) peak() (r2.Vec, bool) {
	// A determinant below this share of its terms is put down to rounding.
	const singular = 1e-12
	determinant := g.a*g.c - g.b*g.b
	peak := r2.Scale(0.5/determinant, r2.Vec{X: g.b*g.pull.Y - g.c*g.pull.X, Y: g.b*g.pull.X - g.a*g.pull.Y})
	return peak, determinant > singular*g.a*g.c && polygon.IsFinite(peak)
}

// largest maximises a gain over the moves from x that stay in the polygon. The maximum
// is at a corner, within a side, or at the peak.
func (m Meter) largest(g gain, x r2.Vec) float64 {
	largest := 0.0
	peak, isInside := g.peak()
	for i, corner := range m.corners {
		d := r2.Sub(corner, x)
		side := r2.Sub(m.corners[(i+1)%len(m.corners)], corner)
		largest = max(largest, g.at(d))
		share := -(r2.Dot(g.pull, side) + 2*g.form(d, side)) / (2 * g.form(side, side))
		if share > 0 && share < 1 {
			largest = max(largest, g.at(r2.Add(d, r2.Scale(share, side))))
		}
		isInside = isInside && r2.Cross(side, r2.Sub(peak, d)) >= 0
	}
	if isInside {
		largest = max(largest, g.at(peak))
	}
	return largest
}

// Steepness is Ω of Proposition 7.3.6, for an affine operator on a polygon.
func (m Meter) Steepness(s *Sample) float64 {
	diameter := 0.0
	for _, p := range m.corners {
		for _, q := range m.corners {
			diameter = max(diameter, r2.Norm(r2.Sub(p, q)))
		}
	}
	return linalg.SingularValues(s.Jacobian)[0] * diameter * diameter
}

// Variation is ‖S‖_G, the largest S(x)ᵀ(y − x), for an affine operator on a polygon.
func (m Meter) Variation(s *Sample) float64 {
	largest := 0.0
	for _, y := range m.corners {
		// About a corner y, S(x)ᵀ(y − x) is the weak measure's function.
		way := linalg.Sub([]float64{y.X, y.Y}, s.Point.U)
		value := linalg.Along(s.Value, 1, linalg.Times(s.Jacobian, way))
		largest = max(largest, m.largest(newGain(value, s.Jacobian, Weak), y))
	}
	return largest
}
