package algorithms

import (
	"slices"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

// noInterior is the obstacle of a feasible set that is flat, or too thin for float64.
const noInterior = "no interior point was found, which the book's methods assume"

// searchSteps caps the search for an interior point. In more than watchable
// dimensions its dense steps would take seconds, and the embedding does the job.
const searchSteps, watchable = 300, 50

// findInterior is the first phase of §4.3.5. From a guess, it shifts the
// constraints by r·d until the guess is central, and lowers r by Karmarkar's
// method until the Dikin ellipsoid reaches the plane r = 0.
func (r *runner) findInterior(flat *plane) ([]float64, *Outcome) {
	guess, consistent := flat.project(make([]float64, r.Problem.dim()))
	if !consistent {
		return nil, r.diagnose("no point was found that meets the equalities to within rounding")
	}
	f, hitch := flat.reduce(r.ctx, guess, flat.scaledPieces(true), nil)
	if hitch == nothingToMove {
		return guess, nil
	} else if hitch != noObstacle {
		return nil, r.diagnose(noInterior)
	}
	n := f.dim()
	if n > watchable {
		return r.interiorByEmbedding(f)
	}
	shift := linalg.Sub(f.cone.Unit(), f.slack(f.home()))
	relaxed := f.extended(1, linalg.Scaled(-1, shift)).
		with(barriers.Orthant(1), linalg.FromRows(linalg.Scaled(-1, linalg.Basis(n+1, n))), []float64{0})
	stage := newStage(relaxed, "set-up", "sec-4.3.5")
	stage.survey = func() *scene.Landmarks { return &scene.Landmarks{} }

	state := projection{local: relaxed.at(append(slices.Clip(f.home()), 1)), order: relaxed.theta + 1, gap: 1}
	for i := 0; state.local != nil && i < searchSteps; i++ {
		p, left := state.local, state.u[n]
		if u := f.reachFrom(p.u[:n], p.s[:len(f.b)], linalg.Scaled(left, shift)); u != nil {
			r.work.Factorisations++
			return f.full(u), nil
		}
		step := r.step(stage, p)
		step.describe = func(s *scenery, _ *local) {
			s.Ellipsoids[0].Promise = "inside the relaxed set"
			s.say("No start was given. With the constraints relaxed by the share r = %s this point is interior; "+
				"Karmarkar's method now lowers r until the ellipsoid reaches r = 0.", left)
		}
		if i > 0 {
			r.spend(stage, 2)
			step.Decrement = some(state.lambda)
			step.ledger(p.noise*state.order).check(claimProjectiveFall, psi(state.lambda), state.fall)
		}
		if end := r.record(step); end != nil {
			return nil, end
		}
		state = state.aimed().slid(0.99)
		if proved := left-state.gap > 1e-9; proved || left < 1e-9 || linalg.Norm(p.u) > runaway*(1+linalg.MaxAbs(f.b)) {
			break
		}
		state = state.moved(r, 1/(1+state.lambda))
	}
	return r.interiorByEmbedding(f)
}

// reachFrom returns a strictly feasible point if there is one within the Dikin
// ellipsoid at the relaxed slack s = b − Au + shift.
func (f *form) reachFrom(u, s, shift []float64) []float64 {
	root := f.barrier.Root(s, f.a)
	metric, regular := linalg.NewMetric(root)
	if !regular {
		return nil
	}
	offset := f.barrier.Root(s, linalg.Column(shift)).RawMatrix().Data
	du := linalg.Scaled(-1, metric.Solve(linalg.TransposeTimes(root, offset)))
	if u = linalg.Along(u, 1, du); linalg.Norm(linalg.Along(offset, 1, linalg.Times(root, du))) < 0.9 && f.wellInside(u) {
		return u
	}
	return nil
}

// wellInside reports whether u is interior by more than rounding could explain.
func (f *form) wellInside(u []float64) bool {
	p := f.at(u)
	return p != nil && p.noise < 1e-5
}

// interiorByEmbedding settles what the search left open.
func (r *runner) interiorByEmbedding(f *form) ([]float64, *Outcome) {
	e := embed(r.Problem)
	result := e.feasibility(r.ctx)
	if end := e.noOptimum(result); end != nil {
		return nil, end
	}
	r.work.Newton, r.work.SetUp, r.work.Factorisations = r.work.Newton+result.Steps, r.work.SetUp+result.Steps, r.work.Factorisations+result.Steps
	if result.Status != oracle.Optimal {
		return nil, r.diagnose(noInterior)
	}
	x := f.full(f.coordinates(result.X))
	flat := f.plane.suitedTo(x)
	near, hitch := flat.reduce(r.ctx, x, flat.scaledPieces(true), nil)
	if hitch == noObstacle && near.wellInside(near.home()) {
		return x, nil
	}
	return nil, r.diagnose(noInterior)
}
