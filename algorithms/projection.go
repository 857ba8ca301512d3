package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/linalg"
)

var claimProjectiveFall = claim("prop-2.2.2", "λ − ln(1+λ) ≤ fall in V")

// projection is the state of Karmarkar's iteration (§4.3.2), with the
// homogenising coordinate eliminated. Its potential is V = F + N·ln Δ, where Δ
// is the height of the objective above a lower bound.
type projection struct {
	*local
	// order is N: ϑ for a bounded set, and ϑ + 1 for any set.
	order float64
	gap   float64

	// Set by aimed: S = H − ggᵀ/N, and d = −S⁻¹V′ with its length in S.
	flat   linalg.Metric
	d      []float64
	lambda float64
	// fall is how much the last move lowered V.
	fall float64
}

func (k projection) potential() float64 { return k.value + k.order*math.Log(k.gap) }

// aimed factorises S. With w = Rs, so that ‖w‖² = ϑ and g = (RA)ᵀw, a root of S
// is (I − wwᵀ/N)·RA, after appending √(N − ϑ) to w.
func (k projection) aimed() projection {
	f := k.form
	w := slices.Concat(f.barrier.Root(k.s, linalg.Column(k.s)).RawMatrix().Data, []float64{math.Sqrt(k.order - f.theta)})
	root := linalg.Stack(k.root, linalg.FromRows(make([]float64, f.dim())))
	along := linalg.TransposeTimes(root, w)
	for i, weight := range w {
		floats.AddScaled(root.RawRowView(i), -weight/k.order, along)
	}
	var regular bool
	if k.flat, regular = linalg.NewMetric(root); !regular {
		k.d, k.lambda = nil, math.NaN()
		return k
	}
	return k.redirected()
}

func (k projection) redirected() projection {
	n := newtonDirection(k.flat, linalg.Along(k.g, k.order/k.gap, k.form.c))
	k.d, k.lambda = n.e, n.lambda
	return k
}

// slid raises the lower bound until λ reaches the threshold, if λ is below it
// (§4.3.6). λ² is quadratic in the weight N/Δ, and the larger root is wanted.
func (k projection) slid(threshold float64) projection {
	if !(k.lambda < threshold) {
		return k
	}
	c, g := k.flat.Whiten(k.form.c), k.flat.Whiten(k.g)
	nearest := -linalg.Dot(c, g) / linalg.Dot(c, c)
	least := linalg.Norm(linalg.Along(g, nearest, c))
	k.gap = k.order / (nearest + math.Sqrt((threshold-least)*(threshold+least))/linalg.Norm(c))
	return k.redirected()
}

// scaleRate is how fast the homogenising coordinate grows along d.
func (k projection) scaleRate() float64 { return linalg.Dot(k.g, k.d) / k.order }

// target is where a step of length α ends: u + αd/(1 + α·gᵀd/N).
func (k projection) target(alpha float64) []float64 {
	return linalg.Along(k.u, alpha/(1+alpha*k.scaleRate()), k.d)
}

// moved takes a step. Its local is nil if that leaves the set.
func (k projection) moved(r *runner, alpha float64) projection {
	from := k
	if k.local = nil; k.d == nil {
		return k
	}
	if k.local = r.move(from.local, from.target(alpha)); k.local != nil {
		k.gap += k.form.rise(from.u, k.u)
		k.fall = from.potential() - k.potential()
	}
	return k
}
