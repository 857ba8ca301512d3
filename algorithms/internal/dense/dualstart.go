package dense

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/internal/math/linalg"
)

// DualSearch is a search for a strictly feasible dual point, which the book assumes to be given.
type DualSearch struct {
	Z     []float64
	Found bool
	// Trail holds the points that the search visited, in the user's variables.
	Trail [][]float64
	Steps int32
}

// FindDual takes damped Newton steps on F_t until the Newton step yields a dual point.
// Any t will do, so t is lowered whenever centring is slow: the path's point for a smaller
// t is further from the boundary, along which damped steps creep. The point may be nil.
func FindDual(p *Point, t float64, mostSteps int) DualSearch {
	const (
		// Any λ < 1 gives a dual point, and this one leaves it well inside its cone.
		nearEnough = 0.5
		// After every slow steps, t is divided by relief.
		slow, relief = 50, 10
		// From this step on, a line search replaces the damped length.
		patient = 200
	)
	var found DualSearch
	for i := 0; p != nil && i < mostSteps && p.Form.Context.Err() == nil; i++ {
		found.Trail = append(found.Trail, p.X())
		if i > 0 && i%slow == 0 {
			t /= relief
		}
		n := p.Newton(t)
		if n.Lambda <= nearEnough {
			found.Z = p.Dual(t, n)
			found.Found = p.Form.InDualCone(found.Z)
			return found
		}
		sigma := estimate.DampedLength(n.Lambda)
		if i >= patient {
			sigma = p.Backtrack(t, n, 0.5)
		}
		p = p.Moved(sigma, n.E)
		found.Steps++
	}
	return found
}

// The path is followed quickly by raising t by QuickStride, and centring to QuickLambda.
// That is near enough for a dual point, and takes a few Newton steps a round.
const (
	QuickStride = 10
	QuickLambda = 0.1
)

// lateDual follows the central path from the dual point z, and returns the last dual
// point that it finds before the gap meets the tolerance.
func (p *Point) lateDual(z []float64, tolerance float64) []float64 {
	theta := p.Form.Theta
	for t := theta / linalg.Dot(p.S, z); theta/t > tolerance; t *= QuickStride {
		p = p.Centred(t, QuickLambda)
		if p == nil {
			break
		}
		z = p.Dual(t, p.Newton(t))
	}
	return z
}

// Joined returns the point (u, y) of the joint problem of §4.3.5, or nil. That problem
// minimises the duality gap over u and z = z₀ + Zy, with Z spanning the kernel of Aᵀ.
// Its slack is s and then z. Where the origin is near the optimum, z₀ is chosen near it too.
func (p *Point) Joined(z []float64, tolerance float64) *Point {
	f := p.Form
	origin := z
	if f.Units != nil {
		origin = p.lateDual(z, tolerance)
	}
	joint := *f
	joint.B = slices.Concat(f.B, origin)
	joint.Factors = slices.Clone(f.Factors)
	for _, cone := range f.DualFactors() {
		joint.Factors = append(joint.Factors, cone)
	}

	m, n := len(z), f.Dim()
	kernel := f.Work().NewRowSpace(mat.DenseCopyOf(f.A.T())).Null
	if f.Context.Err() != nil {
		return nil
	}
	if kernel == nil {
		joint.A = linalg.Stack(f.A, mat.NewDense(m, n, nil))
		return joint.sealed().At(slices.Clone(p.U))
	}
	_, free := kernel.Dims()
	joint.Coordinates = f.Padded(n, free)
	joint.C = slices.Concat(f.C, linalg.TransposeTimes(kernel, f.B))
	joint.A = mat.NewDense(2*m, n+free, nil)
	joint.A.Copy(f.A)
	for i := range m {
		if f.IsCutShort() {
			return nil
		}
		copy(joint.A.RawRowView(m + i)[n:], linalg.Scaled(-1, kernel.RawRowView(i)))
	}
	y := linalg.TransposeTimes(kernel, linalg.Sub(z, origin))
	return joint.sealed().At(slices.Concat(p.U, y))
}

// CertifyingWeight returns a t for which the Newton step gives a feasible dual point of
// a linear program with a small gap, or 0. That point is a + b/t for two vectors a and b,
// so each of its entries confines 1/t to a half-line.
func (p *Point) CertifyingWeight() float64 {
	const (
		// 1/t is kept above this share of its value at the balanced weight. For a heavier
		// weight, rounding would decide the signs.
		heaviest = 1e-3
		// The least 1/t would put the point on the boundary, so a little more is taken.
		margin = 1.01
	)
	unit := p.BalancedWeight()
	b := linalg.Sub(p.Form.BarrierHessian(p.S, p.Form.Map().Times(p.Newton(0).E)), p.DF)
	a := linalg.Along(p.Dual(unit, p.Newton(unit)), -1/unit, b)
	low, high := heaviest/unit, math.Inf(1)
	for i := range a {
		if b[i] > 0 {
			low = max(low, -a[i]/b[i])
		} else {
			high = min(high, -a[i]/b[i])
		}
	}
	if !(low < high) {
		return 0
	}
	return 1 / min(margin*low, (low+high)/2)
}
