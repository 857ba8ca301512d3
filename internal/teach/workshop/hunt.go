package workshop

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Quarry is the result of a hunt.
type Quarry struct {
	// Reading refutes the function if it has a Fault, and is otherwise the nearest miss.
	Reading
	// Tried counts the points.
	Tried int
}

// huntPoints is how long a hunt goes on.
const huntPoints = 1500

func (r Reading) badness() float64 {
	if !r.convex {
		return math.Inf(1)
	}
	worst := max(r.Concordance, r.Slope/r.theta)
	if r.pokes {
		return max(worst, 1+2*margin)
	}
	return worst
}

// Hunt looks for a point that refutes the function. It walks at random, far and
// near the boundary, and returns now and then to the worst point so far. It is
// content with a plain violation, which is easier to see than the worst one.
func (b *Bench) Hunt(ctx context.Context) Quarry {
	random := rand.New(rand.NewPCG(1, 2))
	q, first := Quarry{Reading: b.Read(b.Start)}, b.Read(b.Start)
	here, size := first, b.home.Extent().Length()
	for q.Tried = 1; q.Tried < huntPoints && !(q.badness() > 1.2) && ctx.Err() == nil; q.Tried++ {
		if q.Tried%4 == 0 {
			here = []Reading{first, q.Reading}[q.Tried/4%2]
		}
		move := make([]float64, b.span.RawMatrix().Cols)
		for i := range move {
			move[i] = random.NormFloat64()
		}
		if move = linalg.Scaled(1/linalg.Norm(move), move); here.axes != nil && random.IntN(2) == 0 {
			move = linalg.Times(here.axes, move)
		} else {
			move = linalg.Times(b.span, linalg.Scaled(size/4, move))
		}
		boldness := 1 + 4*float64(q.Tried)/huntPoints
		share := 1 - math.Pow(10, -boldness*random.Float64()*random.Float64())
		x := linalg.Along(here.X, share*b.reach(here.X, move, math.Pow(4, boldness), 14), move)
		if !b.Inside(x) {
			continue
		}
		if next := b.Read(x); next.isTrustworthy() {
			if here = next; !(next.badness() <= q.badness()) {
				q.Reading = next
			}
		}
	}
	return q
}

// isTrustworthy keeps clear of points where rounding could fake a violation.
func (r Reading) isTrustworthy() bool {
	if r.axes == nil {
		return !r.convex && linalg.Norm(r.Gradient)*(1+linalg.Norm(r.X)) < 1e5
	}
	lengths := linalg.SingularValues(r.axes)
	return lengths[len(lengths)-1] > 1e-6*(lengths[0]+linalg.Norm(r.X)) && linalg.Finite(r.Concordance)
}
