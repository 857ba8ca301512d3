// Package stale holds what the methods of chapter 8 share. They follow the path of
// t·φ + F on a polytope. With the weights dᵢ = 1/(t·sᵢ²), the Hessian is t·M(d) for
//
//	M(d) = φ″ + Σ dᵢaᵢaᵢᵀ.
//
// They keep the inverse Q of M at stored weights, which lag behind the true ones.
package stale

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Path is that of a polyhedral form, whose objective is φ. What the methods compute on
// it is counted in Spent.
type Path struct {
	Form  *dense.Form
	Spent *cost.Tally
}

// Weights returns the true weights at u.
func Weights(f *dense.Form, t float64, u []float64) []float64 {
	d := f.Slack(u)
	for i, s := range d {
		d[i] = 1 / (t * s * s)
	}
	return d
}

// Metric is M at some weights. It reports false if that is singular.
func Metric(f *dense.Form, weights []float64) (linalg.Metric, bool) {
	root := linalg.Stack(f.A, f.L)
	for i, d := range weights {
		floats.Scale(math.Sqrt(d), root.RawRowView(i))
	}
	return f.Work().NewMetric(root)
}

// Gradient is that of t·φ + F at u.
func (p Path) Gradient(t float64, u []float64) []float64 { return p.SoftGradient(Soft{T: t}, u) }

// SoftGradient is that of a softened function at u.
func (p Path) SoftGradient(soft Soft, u []float64) []float64 {
	f := p.Form
	p.Spent.Operations += f.Prices().Gradient
	pulls := f.Slack(u)
	for i, s := range pulls {
		z := soft.clamp(i, s)
		pulls[i] = (1 - (s-z)/z) / z
	}
	return linalg.Along(f.Map().TransposeTimes(pulls), soft.T, f.Slope(u))
}

// HessianTimes returns t·M(weights)·h without forming the matrix.
func (p Path) HessianTimes(t float64, weights, h []float64) []float64 {
	f := p.Form
	p.Spent.Operations += f.Prices().Gradient
	rates := f.Map().Times(h)
	floats.Mul(rates, weights)
	product := f.Map().TransposeTimes(rates)
	if f.L != nil {
		floats.Add(product, linalg.TransposeTimes(f.L, linalg.Times(f.L, h)))
	}
	return linalg.Scaled(t, product)
}

// Contains reports whether u is in the box of the given spread about a softened function's centre.
func (p Path) Contains(soft Soft, u []float64, spread float64) bool {
	// The slack takes a product with A.
	p.Spent.Operations += 2 * p.Form.Theta * float64(p.Form.Dim())
	return Spread(p.Form, soft.Centre, u) <= spread
}
