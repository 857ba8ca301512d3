package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/internal/text/words"
)

// Why a small gap inside an added ball does not settle the user's problem.
const (
	ballNotLocated  = "the feasible set is unbounded and no optimum was located; the result holds only inside the added ball"
	ballNotAttained = "the optimum seems not to be attained, which the book's methods assume; the result holds only inside the added ball"
)

// withBound adds the constraint ‖M(u − centre)‖ ≤ radius.
func (f *form) withBound(m *mat.Dense, centre []float64, radius float64) *form {
	rows, n := m.Dims()
	a := linalg.Stack(mat.NewDense(1, n, nil), m)
	b := slices.Concat([]float64{radius}, linalg.Times(m, centre))
	return f.with(barriers.SecondOrder(rows+1), a, b)
}

// withBall bounds the set by a ball about u, which is round in the problem's
// coordinates whatever the chart's units are.
func (f *form) withBall(u []float64, radius float64) *form {
	var g *form
	if f.units == nil {
		g = f.withBound(linalg.Identity(f.dim()), u, radius)
	} else {
		scale := powerOfTwo(radius)
		g = f.withBound(linalg.ScaledMatrix(1/scale, f.basis), u, radius/scale)
	}
	g.ball = &scene.Ball{Centre: f.user(u), Radius: radius}
	return g
}

// insideBall bounds the set by a ball about its interior point that holds an
// optimum well inside, so that the restricted problem has the same optimal value.
func (r *runner) insideBall(f *form, seen sighting) (*local, *Outcome) {
	radius, end := r.ballRadius(f, seen)
	if end != nil {
		return nil, end
	}
	if p := f.withBall(f.interior, words.Round(radius)).at(f.interior); p != nil {
		return p, nil
	}
	return nil, ending(Stalled, "the barrier cannot be expanded at the start in float64; give a start further inside")
}

// ballRadius asks the general solver whether there is an optimum, and returns
// twice the distance to one. Where none is located it records the doubt.
func (r *runner) ballRadius(f *form, seen sighting) (float64, *Outcome) {
	start := f.full(f.interior)
	var solved []float64
	if r.Problem.isConic() {
		e := embed(r.Problem)
		result := e.solve(r.ctx)
		if end := e.noOptimum(result); end != nil {
			return 0, end
		}
		if result.Status == oracle.Optimal {
			solved = result.X
		}
		if solved != nil && result.Receding {
			r.doubt = ballNotAttained
			// The solver may have gone further out than a barrier can follow.
			const farthest = 1e9
			reach := min(2*linalg.Norm(linalg.Sub(solved, start)), farthest*(1+linalg.Norm(start)))
			return max(1, reach), nil
		}
	}
	// The scout's optimum suits the chart better, unless the verified one shows it up.
	value := r.Problem.Objective.compiled
	trusted := seen.x != nil && (solved == nil || value(seen.x) <= value(solved)+r.Tolerance*(1+math.Abs(value(solved))))
	switch {
	case trusted && (solved == nil || f.units != nil):
		least := slices.Min(f.unitsOrOnes(len(start)))
		return max(least, 2*linalg.Norm(linalg.Sub(seen.x, start))), nil
	case solved != nil:
		return max(1, 2*linalg.Norm(linalg.Sub(solved, start))), nil
	}
	r.doubt = ballNotLocated
	return ordinary * (1 + linalg.Norm(start)), nil
}
