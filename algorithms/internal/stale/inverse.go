package stale

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Inverse is Q with the weights that it belongs to. It never changes: mending it gives a
// new one, so that a check can look at the Q that a step was taken with.
type Inverse struct {
	// Weights are the stored ones, and BuiltAt is the t at which Q was last built afresh.
	Weights []float64
	BuiltAt float64
	// Singular reports that rounding had made M singular then. Q is zero in that case.
	Singular bool

	path Path
	q    *mat.SymDense
}

// Unbuilt returns an inverse that is due to be built.
func (p Path) Unbuilt() Inverse { return Inverse{path: p} }

// Rebuilt inverts M at the true weights.
func (inv Inverse) Rebuilt(t float64, u []float64) Inverse {
	f, spent := inv.path.Form, inv.path.Spent
	spent.Factorisations++
	spent.Operations += f.Prices().Rebuild

	return inv.path.Inverted(t, Weights(f, t, u))
}

// Inverted inverts M at any weights, as if it were built at t. It counts as no work.
func (p Path) Inverted(t float64, weights []float64) Inverse {
	fresh := Inverse{Weights: weights, BuiltAt: t, path: p, q: mat.NewSymDense(p.Form.Dim(), nil)}
	metric, regular := Metric(p.Form, weights)
	fresh.Singular = !regular
	if !regular {
		return fresh
	}
	axes := metric.Axes()
	if p.Form.Dim() <= linalg.DecomposedUpTo {
		fresh.q.SymOuterK(1, axes)
	} else {
		fresh.q = mat.NewSymDense(p.Form.Dim(), p.Form.Work().Gram(mat.DenseCopyOf(axes.T())).RawMatrix().Data)
	}
	return fresh
}

// RebuiltIfDue builds Q at first, and again whenever t has doubled or halved.
func (inv Inverse) RebuiltIfDue(t float64, u []float64) Inverse {
	if inv.q == nil || max(t/inv.BuiltAt, inv.BuiltAt/t) >= 2 {
		return inv.Rebuilt(t, u)
	}
	return inv
}

// Refreshed stores those of the true weights that have drifted by more than the factor ρ.
func (inv Inverse) Refreshed(t float64, u []float64, rho float64) Inverse {
	weights := Weights(inv.path.Form, t, u)
	for i, d := range weights {
		if max(d/inv.Weights[i], inv.Weights[i]/d) <= rho {
			weights[i] = inv.Weights[i]
		}
	}
	return inv.With(weights)
}

// With stores other weights, by one update of rank one for each that differs (Lemma 8.1.2).
func (inv Inverse) With(weights []float64) Inverse {
	if slices.Equal(weights, inv.Weights) {
		return inv
	}
	next := inv
	next.Weights = weights
	next.q = mat.NewSymDense(inv.path.Form.Dim(), nil)
	next.q.CopySym(inv.q)
	// Rises come first, which keeps the denominators safe.
	for i, d := range weights {
		if d > inv.Weights[i] {
			next.update(i, d-inv.Weights[i])
		}
	}
	for i, d := range weights {
		if !(d >= inv.Weights[i]) {
			next.update(i, d-inv.Weights[i])
		}
	}
	return next
}

// update changes Q in place for a change of one weight, by the Sherman–Morrison formula.
func (inv Inverse) update(i int, change float64) {
	f, spent := inv.path.Form, inv.path.Spent
	if f.IsCutShort() {
		return
	}
	spent.Updates++
	spent.Operations += f.Prices().Update

	a := f.A.RawRowView(i)
	qa := inv.times(a)
	inv.q.SymRankOne(inv.q, -change/(1+change*linalg.Dot(a, qa)), mat.NewVecDense(len(qa), qa))
}

func (inv Inverse) times(v []float64) []float64 {
	if inv.path.Form.IsCutShort() {
		return linalg.Undefined(len(v))
	}
	product := make([]float64, len(v))
	mat.NewVecDense(len(v), product).MulVec(inv.q, mat.NewVecDense(len(v), v))
	return product
}

// Solve returns Qv/t, which stands in for solving the Newton system.
func (inv Inverse) Solve(t float64, v []float64) []float64 {
	inv.path.Spent.Operations += inv.path.Form.Prices().Product
	return linalg.Scaled(1/t, inv.times(v))
}

// The methods below measure Q, and count as no work.

// Norm is the length of h in t·M at the stored weights.
func (inv Inverse) Norm(t float64, h []float64) float64 {
	f := inv.path.Form
	sum := 2 * f.Curvature(h)
	for i, rate := range f.Map().Times(h) {
		sum += inv.Weights[i] * rate * rate
	}
	return math.Sqrt(t * sum)
}

// Distortion is the factor by which Q⁻¹ differs from the M of a form at some weights: the
// largest eigenvalue of Q·M or the inverse of the least, whichever is greater.
func (inv Inverse) Distortion(f *dense.Form, weights []float64) float64 {
	metric, regular := Metric(f, weights)
	if !regular {
		return math.Inf(1)
	}
	if f.Dim() > linalg.DecomposedUpTo {
		least, greatest := f.Work().Extremes(f.Dim(), func(y []float64) []float64 {
			h := slices.Clone(y)
			metric.Factor().MultiplyTransposed(h)
			h = inv.times(h)
			metric.Factor().Multiply(h)
			return h
		})
		return max(1/max(least, 0), greatest)
	}
	values := linalg.Eigenvalues(linalg.Product(metric.Root(), linalg.Product(inv.q, metric.Root().T())))
	return max(1/max(values[0], 0), values[len(values)-1])
}

// Condition estimates that of M at the stored weights, as the trace of Q times that of
// Σ dᵢaᵢaᵢᵀ. It leaves out φ″.
func (inv Inverse) Condition() float64 {
	condition, trace := 0.0, mat.Trace(inv.q)
	for i, d := range inv.Weights {
		condition += d * math.Pow(linalg.Norm(inv.path.Form.A.RawRowView(i)), 2) * trace
	}
	return condition
}
