package stale

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Shares returns the terms of Z in §8.2: one for each constraint, by how much its weight
// differs between two points, and a last one for the quadratic term.
func Shares(p, q *dense.Point, t1, t2 float64) []float64 {
	terms := make([]float64, len(p.S), len(p.S)+1)
	for i := range terms {
		v := q.S[i] / p.S[i] * math.Sqrt(t2/t1)
		terms[i] = (v - 1) * (v - 1) / v
	}
	return append(terms, 2*math.Sqrt(t1*t2)*p.Form.Curvature(linalg.Sub(p.U, q.U)))
}

// SharesOnPath returns the shares between the path's points for t1 and t2, which it seeks
// from a point near them. They are nil if t1 = t2, or if either point cannot be found.
func SharesOnPath(near *dense.Point, t1, t2 float64) (shares []float64, noise float64) {
	// This is well below the error that an identity is allowed.
	const centring = 1e-10
	p, q := near.Centred(t1, centring), near.Centred(t2, centring)
	if p == nil || q == nil || t1 == t2 {
		return nil, 0
	}
	return Shares(p, q, t1, t2), 16 * near.Form.Theta * (p.Newton(t1).Noise + q.Newton(t2).Noise)
}

// TotalShare is θ², which the shares on the path add up to (Lemma 8.2.1).
func TotalShare(theta, t1, t2 float64) float64 {
	return theta * math.Pow(math.Sqrt(t1)-math.Sqrt(t2), 2) / math.Sqrt(t1*t2)
}

// Stored is what a record keeps of an inverse: its weights, without Q.
type Stored struct {
	Form    *dense.Form
	Weights []float64
	// T is the weight that Q stood in for, and Rho the factor by which a weight may drift.
	T, Rho float64
}

// Ellipsoid is that of the stored weights about u, or nil if they are singular.
func (s Stored) Ellipsoid(u []float64) *facts.Ellipsoid {
	scaled := s.Form.WithObjective(s.Form.C, linalg.ScaledMatrix(math.Sqrt(s.T), s.Form.L))
	metric, regular := Metric(scaled, linalg.Scaled(s.T, s.Weights))
	if !regular {
		return nil
	}
	ellipsoid := s.Form.Ellipsoid(u, metric)
	return &ellipsoid
}

// Drift compares the stored weights with the true ones at u.
func (s Stored) Drift(u []float64) facts.Drift {
	drift := facts.Drift{Labels: make([]string, len(s.Weights)), Drifts: make([]float64, len(s.Weights))}
	for i, slack := range s.Form.Slack(u) {
		drift.Drifts[i] = -math.Log(s.T*slack*slack*s.Weights[i]) / math.Log(s.Rho)
		if owner := s.Form.Owners[i]; owner != model.NoOwner {
			drift.Labels[i] = s.Form.Problem().Labels[owner]
		}
	}
	return drift
}
