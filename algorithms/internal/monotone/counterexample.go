package monotone

import (
	"math"
	"math/rand/v2"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Counterexample is two feasible points, in the user's variables, whose
// Product (S(a) − S(b))ᵀ(a − b) is negative. It shows that S is not monotone.
type Counterexample struct {
	A, B    []float64
	Product float64
}

// Hunt wanders through the set from s in search of a counterexample, and returns nil if
// it finds none. The walk is the same every time. It always looks at s itself.
func (g Field) Hunt(s *Sample) *Counterexample {
	const (
		// A sample costs about n² + 8 units of work, and the hunt may spend this many.
		budget, overhead = 4000, 8
		// Each move is random, with a slight pull towards the centre that keeps the walk off
		// the boundary. Together they stay in the Dikin ellipsoid.
		randomLength, inwardLength = 0.9, 0.1
	)
	n := g.Form.Dim()
	random := rand.New(rand.NewPCG(1994, 7))
	for range max(1, budget/(overhead+n*n)) {
		found := g.CounterexampleAt(s)
		// An affine operator has the same Jacobian everywhere.
		if found != nil || g.Affine {
			return found
		}
		way := make([]float64, n)
		for i := range way {
			way[i] = random.NormFloat64()
		}
		p := s.Point
		way = linalg.Scaled(randomLength/linalg.Norm(way), way)
		way = linalg.Along(way, -inwardLength/math.Sqrt(g.Form.Theta), p.Metric.Whiten(p.G))
		if next := g.Sample(p.Moved(1, p.Metric.Unwhiten(way))); next != nil {
			s = next
		}
	}
	return nil
}

// CounterexampleAt looks along the direction in which Ŝ is most negative, if it has one.
func (g Field) CounterexampleAt(s *Sample) *Counterexample {
	// A negative eigenvalue within the negligible share of the Jacobian's largest entry is
	// put down to rounding, and so is the difference over a move below the shortest.
	const negligible, shortest = 1e-9, 1e-12
	least, way := g.Form.Work().LeastEigenpair(symmetricPart(s.Jacobian))
	if !(least < -negligible*linalg.MaxAbs(s.Jacobian.RawMatrix().Data)) {
		return nil
	}
	for length := 0.5 / s.Point.Metric.Norm(way); length > shortest; length /= 2 {
		other := g.Sample(s.Point.Moved(length, way))
		if other == nil {
			continue
		}
		if product := length * linalg.Dot(linalg.Sub(other.Value, s.Value), way); product < 0 {
			return &Counterexample{A: other.Point.X(), B: s.Point.X(), Product: product}
		}
	}
	return nil
}
