package landscape

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/linalg"
)

// along is the typed function in the landscape's coordinates.
func (l *Landscape) along(u, h []float64) [4]float64 { return l.typed(l.Full(u), l.UserDirection(h)) }

// expandTyped assembles the gradient and Hessian from exact directional derivatives.
func (l *Landscape) expandTyped(u []float64) *Point {
	n := len(u)
	p := &Point{U: u, Gradient: make([]float64, n), Newton: dense.Newton{Lambda: math.NaN()}}
	for i := range n {
		if l.Work().GivesUp(n * n * n) {
			return nil
		}
		derivatives := l.along(u, linalg.Basis(n, i))
		p.Value, p.Gradient[i] = derivatives[0], derivatives[1]
	}
	hessian := l.typedHessian(u)
	if !linalg.Finite(p.Value, linalg.MaxAbs(p.Gradient), linalg.MaxAbs(hessian.RawMatrix().Data)) {
		return nil
	}
	metric, singular, usable := hessianMetric(l.Work(), hessian, p.Gradient)
	if usable {
		p.singular = singular
		p.Newton = dense.NewtonIn(metric, p.Gradient)
		p.estimateNoise(l.Work(), hessian)
	}
	return p
}

func (l *Landscape) typedHessian(u []float64) *mat.Dense {
	return l.Work().Polarised(len(u), func(h []float64) float64 { return l.along(u, h)[2] })
}

// estimateNoise allows for the rounding of u, and for the condition of the Hessian once
// its diagonal is scaled to 1.
func (p *Point) estimateNoise(work linalg.Work, hessian *mat.Dense) {
	size := 0.0
	for i, u := range p.U {
		size += math.Abs(u) * math.Sqrt(hessian.At(i, i))
	}
	least, greatest := p.Newton.Metric.Stretch(diagonalMetric(work, hessian))
	lambda := p.Newton.Lambda
	p.Newton.Noise = 8 * linalg.Epsilon * (1 + size + lambda*math.Pow(greatest/least, 2)) * greatest
	p.ValueNoise = 16*linalg.Epsilon*(1+math.Abs(p.Value)+size*size) + p.Newton.Noise*lambda
}

// diagonalMetric is the Hessian's diagonal, with 1 wherever that vanishes.
func diagonalMetric(work linalg.Work, hessian *mat.Dense) linalg.Metric {
	n, _ := hessian.Dims()
	root := linalg.Identity(n)
	for i := range n {
		if d := hessian.At(i, i); d > 0 {
			root.Set(i, i, math.Sqrt(d))
		}
	}
	metric, _ := work.NewMetric(root)
	return metric
}

// hessianMetric factorises a semidefinite Hessian. Directions in which the function is
// flat get unit length, provided that the gradient ignores them.
func hessianMetric(
	work linalg.Work, hessian *mat.Dense, gradient []float64,
) (metric linalg.Metric, singular, usable bool) {
	// The flat directions are known to about half of the digits.
	const ignored = 1e-7
	root, convex := work.SemidefiniteRoot(hessian)
	if !convex {
		return linalg.Metric{}, false, false
	}
	if root != nil && root.RawMatrix().Rows == len(gradient) {
		metric, usable = work.NewMetric(root)
		return metric, false, usable
	}
	flat := linalg.Identity(len(gradient))
	if root != nil {
		flat = work.NewRowSpace(root).Null
	}
	if linalg.Norm(linalg.TransposeTimes(flat, gradient)) > ignored*linalg.Norm(gradient) {
		return linalg.Metric{}, true, false
	}
	metric, usable = work.NewMetric(root, mat.DenseCopyOf(flat.T()))
	return metric, true, usable
}
