// Package karmarkar holds the projective Newton step of §4.3. Karmarkar's method takes
// it, and so does the search for an interior point.
package karmarkar

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/search"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Iterate is the state of the iteration (§4.3.2), with the homogenising coordinate
// eliminated. Its potential is V = F + N·ln Δ.
type Iterate struct {
	Point *dense.Point
	// Order is N: ϑ for a bounded set, and ϑ + 1 for any set.
	Order float64
	// Delta is Δ, the height of the objective above a lower bound.
	Delta float64
	// ExactDelta, if not nil, gives Δ at a point. Adding up its changes instead keeps the
	// rounding error of the first Δ to the end.
	ExactDelta func(*dense.Point) float64
}

// Potential returns V.
func (k Iterate) Potential() float64 { return k.Point.Value + k.Order*math.Log(k.Delta) }

// Noise estimates the rounding error of V and of λ.
func (k Iterate) Noise() float64 {
	p := k.Point
	relative := p.ObjectiveNoise()/math.Abs(k.Delta) + 16*linalg.Epsilon*(1+math.Abs(p.Value))
	return 4*p.Noise*k.Order + k.Order*relative
}

// At returns the state at another point under the same bound, and false if that is
// outside the set.
func (k Iterate) At(u []float64) (Iterate, bool) {
	from := k.Point
	k.Point = from.Form.At(u)
	if k.Point == nil {
		return k, false
	}
	k.Delta += from.Form.Rise(from.U, u)
	if k.ExactDelta != nil {
		k.Delta = k.ExactDelta(k.Point)
	}
	return k, true
}

// Aim is an iterate with its Newton direction d = −S⁻¹V′, for S = H − ggᵀ/N.
type Aim struct {
	Iterate
	// Lambda is the length of d in S. It is NaN if S is singular, and there is no d.
	Lambda float64

	metric linalg.Metric
	d      []float64
	// Unless both are zero, Δ was unraised until the bound was held to the threshold.
	unraised, threshold float64
}

// Aim factorises S. With w = Rs, ‖w‖² = ϑ and g = (RA)ᵀw.
func (k Iterate) Aim() Aim {
	root := k.Point.WeighedMap()
	factorise := k.projectedMetric
	if root.Dense == nil {
		factorise = k.squeezedMetric
	}
	metric, regular := factorise(root, root.Weigh(k.Point.S))
	if !regular {
		return Aim{Iterate: k, Lambda: math.NaN()}
	}
	return k.aimIn(metric)
}

// projectedMetric uses that a root of S is (I − wwᵀ/N)·RA, after appending √(N − ϑ) to w.
func (k Iterate) projectedMetric(root dense.Root, w []float64) (linalg.Metric, bool) {
	f := k.Point.Form
	w = slices.Concat(w, []float64{math.Sqrt(k.Order - f.Theta)})
	projected := f.Work().Stack(root.Dense, linalg.FromRows(make([]float64, f.Dim())))
	if projected == nil {
		return linalg.Metric{}, false
	}
	along := linalg.TransposeTimes(projected, w)
	for i, weight := range w {
		floats.AddScaled(projected.RawRowView(i), -weight/k.Order, along)
	}
	return f.Work().NewMetric(projected)
}

// squeezedMetric serves where that root would fill a sparse one. S is H with lengths along g shortened by
// √(1 − gᵀH⁻¹g/N). The difference would cancel, so it comes from the distance of w from the range of RA.
func (k Iterate) squeezedMetric(root dense.Root, w []float64) (linalg.Metric, bool) {
	p := k.Point
	_, distance := root.Fit(p.Metric, w)
	share := math.Sqrt((distance*distance + (k.Order - p.Form.Theta)) / k.Order)
	return p.Metric.Squeezed(p.Metric.Whiten(p.G), share), share > 0
}

func (k Iterate) aimIn(metric linalg.Metric) Aim {
	n := dense.NewtonIn(metric, linalg.Along(k.Point.G, k.Order/k.Delta, k.Point.Form.C))
	return Aim{Iterate: k, Lambda: n.Lambda, metric: metric, d: n.E}
}

// WithRaisedBound raises the lower bound until λ reaches the threshold, if λ is below it
// (§4.3.6). λ² is quadratic in the weight N/Δ, and the larger root is wanted.
func (a Aim) WithRaisedBound(threshold float64) Aim {
	a.unraised, a.threshold = a.Delta, threshold
	if !(a.Lambda < threshold) {
		return a
	}
	c, g := a.metric.Whiten(a.Point.Form.C), a.metric.Whiten(a.Point.G)
	nearest := -linalg.Dot(c, g) / linalg.Dot(c, c)
	least := linalg.Norm(linalg.Along(g, nearest, c))
	raised := a.Iterate
	raised.Delta = a.Order / (nearest + math.Sqrt((threshold-least)*(threshold+least))/linalg.Norm(c))
	aim := raised.aimIn(a.metric)
	aim.unraised, aim.threshold = a.Delta, threshold
	return aim
}

// scaleRate is how fast the homogenising coordinate grows along d.
func (a Aim) scaleRate() float64 { return linalg.Dot(a.Point.G, a.d) / a.Order }

// slackRate is how fast the slack changes along d, before it is scaled back.
func (a Aim) slackRate() []float64 {
	return linalg.Sub(linalg.Scaled(a.scaleRate(), a.Point.S), a.Point.Form.Map().Times(a.d))
}

// target is where a step of length α ends: u + αd/(1 + α·gᵀd/N).
func (a Aim) target(alpha float64) []float64 {
	return a.Point.Along(alpha/(1+alpha*a.scaleRate()), a.d)
}

// Step takes a step of length α. It reports false if there is none, or it leaves the set.
func (a Aim) Step(alpha float64) (Iterate, bool) {
	if a.d == nil {
		return Iterate{}, false
	}
	return a.At(a.target(alpha))
}

// Certificate is the dual point that proves a raised bound. It is not in the book.
func (a Aim) Certificate() []float64 {
	p := a.Point
	return linalg.Scaled(-a.Delta/a.Order, linalg.Along(p.DF, 1, p.Form.BarrierHessian(p.S, a.slackRate())))
}

// BestLength returns the step length that minimises V (Remark 4.3.1), unless the basic
// step is better.
func (a Aim) BestLength() float64 {
	if a.d == nil {
		return 0
	}
	f, s, ds := a.Point.Form, a.Point.S, a.slackRate()
	scale := a.scaleRate()
	rate := linalg.Dot(f.C, a.d)/a.Delta + scale
	spare := a.Order - f.Theta
	potential := func(alpha float64) float64 {
		barrier := f.Barrier.Value(linalg.Along(s, alpha, ds))
		return barrier + a.Order*math.Log1p(alpha*rate) - spare*math.Log1p(alpha*scale)
	}
	slope := func(alpha float64) float64 {
		barrier := linalg.Dot(f.Barrier.Gradient(linalg.Along(s, alpha, ds)), ds)
		return barrier + a.Order*rate/(1+alpha*rate) - spare*scale/(1+alpha*scale)
	}
	alpha := search.Line(func(alpha float64) bool { return linalg.Finite(potential(alpha)) }, slope)
	if basic := estimate.DampedLength(a.Lambda); !(potential(alpha) < potential(basic)) {
		return basic
	}
	return alpha
}

// Model returns the basic step and its ellipsoid in the user's variables.
func (a Aim) Model() facts.KarmarkarModel {
	if a.d == nil {
		return facts.KarmarkarModel{}
	}
	way := linalg.Sub(a.target(estimate.DampedLength(a.Lambda)), a.Point.U)
	return facts.KarmarkarModel{Direction: a.Point.Form.UserDirection(way), Ellipsoid: a.ellipsoid()}
}

// ellipsoid is {u + h/(1 + gᵀh/N) : hᵀSh ≤ 1}, which is not centred at u. It returns nil
// where that set is unbounded, or nearly so.
func (a Aim) ellipsoid() *facts.Ellipsoid {
	// Below this the set is over a thousand times longer than {h : hᵀSh ≤ 1}.
	const leastSpare = 1e-3
	f := a.Point.Form
	tilt := linalg.Scaled(1/a.Order, a.metric.Whiten(a.Point.G))
	spare := 1 - linalg.Dot(tilt, tilt)
	if !(spare > leastSpare) {
		return nil
	}
	across := 1 / math.Sqrt(spare)
	centre := a.Point.Along(-1/spare, a.metric.Unwhiten(tilt))
	return &facts.Ellipsoid{Centre: f.User(centre), Row: func(i int) []float64 {
		row := a.metric.Whiten(f.Row(i, len(centre)))
		return linalg.Scaled(across, linalg.Along(row, linalg.Dot(tilt, row)*across*across/(1+across), tilt))
	}}
}
