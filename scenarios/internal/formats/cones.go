package formats

import (
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// inCone asks that rows lie in a cone. From their values, slack tells how far inside they are.
func inCone(label string, k barriers.Cone, rows []affine, slack func(s []float64) float64) algorithms.Constraint {
	return algorithms.Constraint{
		Label:  label,
		Blocks: []algorithms.Block{{Cone: k, ConeRows: rows}},
		Slack:  func(x []float64) float64 { return slack(valuesAt(rows, x)) },
	}
}

// secondOrder asks that the first row is at least the norm of the others.
func secondOrder(label string, rows []affine) algorithms.Constraint {
	rows[0].Loosening = 1
	return inCone(label, barriers.SecondOrder(len(rows)), rows, func(s []float64) float64 {
		return s[0] - linalg.Norm(s[1:])
	})
}

// rotated asks that the first two rows are nonnegative, and that twice their product is
// at least the squared norm of the others.
func rotated(label string, rows []affine) algorithms.Constraint {
	// Loosening means what it does for the round cone on ((t + y)/√2, (t − y)/√2, x).
	rows[0], rows[1] = times(2, rows[0], 0), times(1, rows[1], 0)
	rows[0].Loosening, rows[1].Loosening = math.Sqrt2, 1/math.Sqrt2
	return inCone(label, barriers.Rotated(len(rows)), rows, func(s []float64) float64 {
		t, y, norm := s[0]/2, s[1], linalg.Norm(s[2:])
		axis, radius := (t+y)/math.Sqrt2, math.Hypot((t-y)/math.Sqrt2, norm)
		if axis <= 0 {
			return axis - radius
		}
		// This is axis − radius without its cancellation.
		return (2*t*y - norm*norm) / (axis + radius)
	})
}

// exponential asks that z ≥ y·exp(x/y).
func exponential(label string, x, y, z affine) algorithms.Constraint {
	z.Loosening = 1
	return inCone(label, barriers.Exponential(), []affine{x, y, z}, func(s []float64) float64 {
		if s[1] <= 0 {
			return s[1]
		}
		return s[2] - s[1]*math.Exp(s[0]/s[1])
	})
}

// power asks that x^α·y^(1−α) is at least the norm of the other rows, where x and y are the first two.
func power(label string, alpha float64, rows []affine) algorithms.Constraint {
	rows[0].Loosening, rows[1].Loosening = 1, 1
	return inCone(label, barriers.Power(len(rows), alpha), rows, func(s []float64) float64 {
		return math.Pow(s[0], alpha)*math.Pow(s[1], 1-alpha) - linalg.Norm(s[2:])
	})
}

// addSemidefinite takes packed rows.
func (m *model) addSemidefinite(label string, rows []affine) {
	order := linalg.PackedOrder(len(rows))
	if order == 1 {
		m.addLinear(label, rows[0], 0, infinity)
		return
	}
	for i := range order {
		place, _ := linalg.PackedIndex(i, i)
		rows[place].Loosening = 1
	}
	leastEigenvalue := func(s []float64) float64 { return linalg.Eigenvalues(linalg.Unpack(s))[0] }
	m.cones = append(m.cones, inCone(label, barriers.Semidefinite(order), rows, leastEigenvalue))
}
