package workshop

import (
	"math"
	"math/rand/v2"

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
	// pokes reports that the ellipsoid leaves the domain.
	pokes  bool
	convex bool
}

// Read probes a point of the domain.
func (b *Bench) Read(x []float64) Reading {
	f := barriers.Near(b.f, x)
	r := b.read(f, x)
	for k := 0; r.axes != nil && k <= r.axes.RawMatrix().Cols; k++ {
		h := r.Worst
		if k > 0 {
			h = mat.Col(nil, k-1, r.axes)
		}
		r.pokes = r.pokes || !barriers.Inside(f, linalg.Along(x, 0.99, h)) || !barriers.Inside(f, linalg.Along(x, -0.99, h))
	}
	return r
}

func (b *Bench) read(f barriers.Barrier, x []float64) Reading {
	r := Reading{X: x, Value: f.Value(x), Gradient: f.Gradient(x), Concordance: math.NaN(), Slope: math.NaN(), theta: b.Theta}
	root := f.Root(x, b.span)
	metric, regular := linalg.NewMetric(root)
	if r.convex = linalg.Finite(root.RawMatrix().Data...) || !linalg.Finite(r.Gradient...); !regular || !linalg.Finite(r.Gradient...) {
		return r
	}
	r.axes, r.Slope = linalg.Product(b.span, metric.Axes()), math.Pow(metric.DualNorm(linalg.TransposeTimes(b.span, r.Gradient)), 2)
	if b.flat != nil && linalg.Norm(linalg.TransposeTimes(b.flat, r.Gradient)) > 1e-6*linalg.Norm(r.Gradient) {
		r.Slope = math.Inf(1)
	}
	third := func(u []float64) float64 { return f.Third(x, linalg.Times(r.axes, u)) }
	u := fitCubic(r.axes.RawMatrix().Cols, third).steepest()
	r.Concordance, r.Worst = math.Abs(third(u))/2, linalg.Times(r.axes, u)
	return r
}

// margin is how far a ratio may pass 1 by rounding. Both bounds are attained.
const margin = 1e-4

// Fault says how the point refutes the function, or is empty.
func (r Reading) Fault() string {
	switch {
	case !r.convex:
		return "F is not convex here"
	case r.Concordance > 1+margin:
		return "the third derivative is " + words.Digits(r.Concordance, 3) + " times what self-concordance allows"
	case r.Slope > r.theta*(1+margin):
		left, right := words.Pair(r.Slope, r.theta)
		return "λ² = " + left + " exceeds ϑ = " + right
	case r.pokes:
		return "the Dikin ellipsoid leaves the domain"
	}
	return ""
}

// cubic is a symmetric tensor, of which entry (i, j, k) is at (i·n + j)·n + k.
type cubic struct {
	n       int
	entries []float64
}

// fitCubic recovers the tensor of a cubic form by polarisation.
func fitCubic(n int, form func(u []float64) float64) cubic {
	known := map[[3]int]float64{}
	// at is the form on a sum of basis vectors, counted from 1 and in rising order.
	at := func(indices ...int) float64 {
		var key [3]int
		if copy(key[:], indices); len(indices) > 1 && key[0] == indices[len(indices)-1] {
			return math.Pow(float64(len(indices)), 3) * known[[3]int{key[0]}]
		}
		if _, done := known[key]; !done {
			u := make([]float64, n)
			for _, i := range indices {
				u[i-1]++
			}
			known[key] = form(u)
		}
		return known[key]
	}
	c := cubic{n, make([]float64, n*n*n)}
	for place := range c.entries {
		a, b, d := place/n/n+1, place/n%n+1, place%n+1
		i, k := min(a, b, d), max(a, b, d)
		j := a + b + d - i - k
		c.entries[place] = (at(i) + at(j) + at(k) - at(i, j) - at(i, k) - at(j, k) + at(i, j, k)) / 6
	}
	return c
}

// steepest maximises the form on the unit sphere, by shifted power iteration from
// several starts.
func (c cubic) steepest() []float64 {
	random, shift := rand.New(rand.NewPCG(1, 2)), linalg.Norm(c.entries)
	best, most := linalg.Basis(c.n, 0), 0.0
	u, pull := make([]float64, c.n), make([]float64, c.n)
	for start := 0; c.n > 1 && shift > 0 && start < 4*c.n; start++ {
		for i := range u {
			u[i] = random.NormFloat64()
		}
		if c.n == 2 {
			u[0], u[1] = math.Sincos(math.Pi * (float64(start) + 0.3) / 4)
		}
		value := math.Inf(-1)
		for range 200 {
			size, before := linalg.Norm(u), value
			for i := range u {
				u[i], pull[i] = u[i]/size, 0
			}
			for place, entry := range c.entries {
				pull[place/c.n/c.n] += entry * u[place/c.n%c.n] * u[place%c.n]
			}
			if value = linalg.Dot(pull, u); math.Abs(value) > most {
				best, most = linalg.Scaled(1, u), math.Abs(value)
			}
			if !(value-before > 1e-9*shift) {
				break
			}
			for i := range u {
				u[i] = shift*u[i] + pull[i]
			}
		}
	}
	return best
}
