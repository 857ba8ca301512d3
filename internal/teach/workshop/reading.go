package workshop

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// Reading is what the probe measures at a point of the domain.
type Reading struct {
	X        []float64
	Value    float64
	Gradient []float64
	// Concordance is the largest |D³F[h,h,h]|/2‖h‖³, which a barrier keeps within 1,
	// and Slope is λ², which it keeps within ϑ. Both are NaN where F″ is not positive.
	Concordance, Slope float64
	// Worst is the h of local length 1 that attains Concordance.
	Worst []float64

	theta float64
	// axes maps the unit ball to the Dikin ellipsoid.
	axes *mat.Dense
	// ellipse is what a picture shows of it, or nil.
	ellipse *ellipse
	// pokes reports that the ellipsoid leaves the domain.
	pokes  bool
	convex bool
}

// Read probes a point of the domain.
func (b *Bench) Read(x []float64) Reading {
	f := barriers.Near(b.f, x)
	r := b.read(f, x)
	r.pokes = r.axes != nil && r.leavesDomain(f)
	r.ellipse = b.ellipseAt(f, x)
	return r
}

const (
	// roundingMargin is how far a ratio may pass 1 by rounding. Both bounds are attained.
	roundingMargin = 1e-4
	// testedRadius is just below 1, since a barrier's Dikin ellipsoid may touch the boundary.
	testedRadius = 0.99
	// flatShare is the part of the gradient that rounding may put into the flat directions.
	flatShare = 1e-6
)

// leavesDomain tries both ends of the worst direction, and of each axis of the ellipsoid.
func (r Reading) leavesDomain(f barriers.Barrier) bool {
	radii := [][]float64{r.Worst}
	for k := range r.axes.RawMatrix().Cols {
		radii = append(radii, mat.Col(nil, k, r.axes))
	}
	return slices.ContainsFunc(radii, func(h []float64) bool {
		ahead, behind := linalg.Along(r.X, testedRadius, h), linalg.Along(r.X, -testedRadius, h)
		return !barriers.Inside(f, ahead) || !barriers.Inside(f, behind)
	})
}

// read measures all that the derivatives at x tell. f is the bench's function, prepared near x.
func (b *Bench) read(f barriers.Barrier, x []float64) Reading {
	r := Reading{X: x, Value: f.Value(x), Gradient: f.Gradient(x), theta: b.Theta}
	r.Concordance, r.Slope = math.NaN(), math.NaN()
	root := f.Root(x, b.span)
	metric, regular := linalg.NewMetric(root)
	// Where even the gradient overflows, a failed root says nothing against convexity.
	overflows := !linalg.Finite(r.Gradient...)
	r.convex = overflows || linalg.Finite(root.RawMatrix().Data...)
	if overflows || !regular {
		return r
	}
	r.axes = linalg.Product(b.span, metric.Axes())
	r.Slope = math.Pow(metric.DualNorm(linalg.TransposeTimes(b.span, r.Gradient)), 2)
	if b.slopesWhereFlat(r.Gradient) {
		r.Slope = math.Inf(1)
	}
	third := func(u []float64) float64 { return f.Third(x, linalg.Times(r.axes, u)) }
	u := fitCubic(r.axes.RawMatrix().Cols, third).steepest()
	r.Concordance = math.Abs(third(u)) / 2
	r.Worst = linalg.Times(r.axes, u)
	return r
}

// slopesWhereFlat reports a gradient with a part along which there is no curvature to bound it.
func (b *Bench) slopesWhereFlat(gradient []float64) bool {
	return b.flat != nil && linalg.Norm(linalg.TransposeTimes(b.flat, gradient)) > flatShare*linalg.Norm(gradient)
}

// HalfAxes returns those of the Dikin ellipsoid, the longest first.
func (r Reading) HalfAxes() []float64 {
	if r.axes == nil {
		return []float64{math.NaN()}
	}
	return linalg.SingularValues(r.axes)
}

// Fault says how the point refutes the function, or is empty.
func (r Reading) Fault() string {
	switch {
	case !r.convex:
		return "F is not convex here"
	case r.Concordance > 1+roundingMargin:
		return "the third derivative is " + words.Digits(r.Concordance, 3) + " times what self-concordance allows"
	case r.Slope > r.theta*(1+roundingMargin):
		left, right := words.Pair(r.Slope, r.theta)
		return "λ² = " + left + " exceeds ϑ = " + right
	case r.pokes:
		return "the Dikin ellipsoid leaves the domain"
	}
	return ""
}
