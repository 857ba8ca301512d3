package selfdual

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// nonsymmetric treats a cone without Nesterov-Todd scaling by its barrier:
// Δz + μF″(s)Δs = −z − σμF′(s). No rate of convergence is proved for this.
type nonsymmetric struct {
	cone   barriers.Cone
	rows   *mat.Dense
	s, z   []float64
	ds, dz []float64
	mu     float64
}

func (n *nonsymmetric) update(s, z []float64, mu float64) error {
	n.s, n.z, n.mu = s, z, mu
	if !barriers.Inside(n.cone, s) {
		return errNotInterior
	}
	return nil
}

func (n *nonsymmetric) weigh(v []float64) { copy(v, linalg.Scaled(n.mu, n.cone.Hessian(n.s, v))) }

func (n *nonsymmetric) gram(work linalg.Work, add func(float64)) {
	if n.rows != nil {
		addGram(work, n.cone.Root(n.s, n.rows), func(v float64) { add(n.mu * v) })
	}
}

func (n *nonsymmetric) aim(w []float64, sigmaMu float64, _ termOrder) {
	for i, g := range n.cone.Gradient(n.s) {
		w[i] = -n.z[i] - sigmaMu*g
	}
}

func (n *nonsymmetric) setDirection(ds, dz []float64) { n.ds, n.dz = ds, dz }

// lengthToBoundary bisects, and looks no further than would allow a full step.
func (n *nonsymmetric) lengthToBoundary() float64 {
	// These give six digits, far more than stepFraction leaves of them.
	const bisections = 20
	in, out := 0.0, 1/stepFraction
	if n.isInsideAt(out) {
		return out
	}
	for range bisections {
		middle := (in + out) / 2
		if n.isInsideAt(middle) {
			in = middle
		} else {
			out = middle
		}
	}
	return in
}

func (n *nonsymmetric) isInsideAt(alpha float64) bool {
	_, isInDual := n.cone.Shadow(linalg.Along(n.z, alpha, n.dz))
	return isInDual && barriers.Inside(n.cone, linalg.Along(n.s, alpha, n.ds))
}

// isNearPath reports whether z/μ + F′(s) is short in the dual norm at s.
func (n *nonsymmetric) isNearPath(s, z []float64, mu float64) bool {
	// Below 1, z/μ lies in the Dikin ellipsoid about −F′(s), and so inside the dual cone.
	const radius = 0.99
	if !barriers.Inside(n.cone, s) {
		return false
	}
	metric, isRegular := linalg.NewMetric(n.cone.Root(s, linalg.Identity(len(s))))
	return isRegular && metric.DualNorm(linalg.Along(n.cone.Gradient(s), 1/mu, z)) < radius
}
