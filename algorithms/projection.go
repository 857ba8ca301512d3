package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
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
	// exactGap, if not nil, gives Δ at a point. Adding up its changes instead keeps
	// the rounding error of the first Δ to the end.
	exactGap func(*local) float64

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
		if k.exactGap != nil {
			k.gap = k.exactGap(k.local)
		}
		k.fall = from.potential() - k.potential()
	}
	return k
}

// rounding estimates the error of V and of λ.
func (k projection) rounding() float64 {
	return 4*k.noise*k.order + k.order*(k.objectiveNoise()/math.Abs(k.gap)+16*linalg.Epsilon*(1+math.Abs(k.value)))
}

// slackRate is how fast the slack changes along d, before it is scaled back.
func (k projection) slackRate() []float64 {
	return linalg.Sub(linalg.Scaled(k.scaleRate(), k.s), linalg.Times(k.form.a, k.d))
}

// certificate is the dual point that proves a raised bound. It is not in the book.
func (k projection) certificate() []float64 {
	return linalg.Scaled(-k.gap/k.order, linalg.Along(k.dF, 1, k.form.curve(k.s, k.slackRate())))
}

// searched returns the step length that minimises V (Remark 4.3.1), unless the
// basic step is better.
func (k projection) searched() float64 {
	if k.d == nil {
		return 0
	}
	f, ds, scale := k.form, k.slackRate(), k.scaleRate()
	rate, spare := linalg.Dot(f.c, k.d)/k.gap+scale, k.order-f.theta
	potential := func(alpha float64) float64 {
		return f.barrier.Value(linalg.Along(k.s, alpha, ds)) + k.order*math.Log1p(alpha*rate) - spare*math.Log1p(alpha*scale)
	}
	alpha := lineSearch(func(alpha float64) bool { return linalg.Finite(potential(alpha)) }, func(alpha float64) float64 {
		return linalg.Dot(f.barrier.Gradient(linalg.Along(k.s, alpha, ds)), ds) + k.order*rate/(1+alpha*rate) - spare*scale/(1+alpha*scale)
	})
	if basic := 1 / (1 + k.lambda); !(potential(alpha) < potential(basic)) {
		return basic
	}
	return alpha
}

// ellipsoid is {u + h/(1 + gᵀh/N) : hᵀSh ≤ 1}, which is not centred at u. It
// reports false where that set is unbounded.
func (k projection) ellipsoid() (scene.Ellipsoid, bool) {
	a := linalg.Scaled(1/k.order, k.flat.Whiten(k.g))
	spare := 1 - linalg.Dot(a, a)
	across := 1 / math.Sqrt(spare)
	centre := linalg.Along(k.u, -1/spare, k.flat.Unwhiten(a))
	return scene.Ellipsoid{Label: "Karmarkar's ellipse", Promise: "inside, off centre", Centre: k.form.user(centre), Row: func(i int) []float64 {
		row := k.flat.Whiten(k.form.row(i, len(centre)))
		return linalg.Scaled(across, linalg.Along(row, linalg.Dot(a, row)*across*across/(1+across), a))
	}}, spare > 1e-3
}
