package algorithms

import (
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/karmarkar"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// interiorPoint returns the user's start with its auxiliaries, or finds such a point.
func (p preparation) interiorPoint(flat *plane.Plane) ([]float64, *Outcome) {
	if p.problem.Start == nil && !p.model.IsConic() {
		return nil, ending(NotApplicable, message.OwnBarrierNeedsStart)
	}
	if p.problem.Start == nil {
		return p.findInterior(flat)
	}
	if err := p.problem.startError(p.problem.Start); err != nil {
		return nil, ending(NotApplicable, err.Error())
	}
	x, inside := p.model.Lifted(p.problem.Start)
	if !inside {
		return nil, ending(NotApplicable, message.StartTooClose)
	}
	x, _ = flat.Project(x)
	return x, nil
}

// findInterior tries the book's search, and then the self-dual solver.
func (p preparation) findInterior(flat *plane.Plane) ([]float64, *Outcome) {
	// In more dimensions the search's dense steps would take seconds.
	const watchable = 50
	guess, consistent := flat.Project(make([]float64, p.model.Dim()))
	if !consistent {
		return nil, p.diagnose(message.EqualitiesUnmet)
	}
	f, obstacle := dense.ReduceSet(p.run.ctx, flat, guess)
	if obstacle == dense.NothingToMove {
		return guess, nil
	}
	if obstacle != dense.NoObstacle {
		return nil, p.diagnose(message.NoInterior)
	}
	if f.Dim() <= watchable {
		x, end := p.searchInterior(f)
		if x != nil || end != nil {
			return x, end
		}
	}
	return p.interiorByEmbedding(f)
}

// searchInterior is the first phase of §4.3.5. It shifts the constraints by r·d until the
// form's origin is central, and lowers r by Karmarkar's method until the Dikin ellipsoid
// reaches the plane r = 0. It returns nothing at all if it gives up.
func (p preparation) searchInterior(f *dense.Form) ([]float64, *Outcome) {
	const (
		// A search that has a chance takes a few dozen steps.
		mostSteps = 300
		// The bound on r is raised as far as a dual point proves it, which is up to λ = 1.
		boldest = 0.99
		// An r below this is zero but for rounding: the set is flat, or too thin for float64.
		leastShare = 1e-9
	)
	n := f.Dim()
	shift := linalg.Sub(f.Cone.Unit(), f.Slack(f.Home()))
	rIsPositive := linalg.FromRows(linalg.Scaled(-1, linalg.Basis(n+1, n)))
	relaxed := f.Extended(1, linalg.Scaled(-1, shift)).With(barriers.Orthant(1), rIsPositive, []float64{0})
	stage := stageOn(relaxed, facts.SetUp, "sec-4.3.5")

	now := karmarkar.Iterate{Point: relaxed.At(append(slices.Clip(f.Home()), 1)), Order: relaxed.Theta + 1, Delta: 1}
	var aim *karmarkar.Aim
	for i := 0; now.Point != nil && i < mostSteps; i++ {
		u, share := now.Point.U[:n], now.Point.U[n]
		if inside := unshifted(f, u, now.Point.S[:len(f.B)], linalg.Scaled(share, shift)); inside != nil {
			p.run.spent.Factorisations++
			return f.Full(inside), nil
		}
		if aim != nil {
			p.run.spend(stage, 2)
		}
		if end := p.run.publish(judgeRelaxed(stage, aim, now, share)); end != nil {
			return nil, end
		}
		aim = new(now.Aim().WithRaisedBound(boldest))
		isEmpty := share-aim.Delta > leastShare
		if isEmpty || share < leastShare || linalg.Norm(now.Point.U) > dense.Runaway*(1+linalg.MaxAbs(f.B)) {
			break
		}
		now, _ = aim.Step(estimate.DampedLength(aim.Lambda))
	}
	return nil, nil
}

// unshifted returns a strictly feasible point if there is one well within the Dikin
// ellipsoid at the relaxed slack s = b − Au + shift.
func unshifted(f *dense.Form, u, s, shift []float64) []float64 {
	// The ellipsoid itself can touch the boundary.
	const radius = 0.9
	root := f.Map().Root(s)
	metric, regular := root.Metric()
	if !regular {
		return nil
	}
	offset := root.Weigh(shift)
	du := linalg.Scaled(-1, metric.Solve(root.TransposeTimes(offset)))
	moved := linalg.Along(u, 1, du)
	if linalg.Norm(linalg.Along(offset, 1, root.Times(du))) < radius && isWellInside(f, moved) {
		return moved
	}
	return nil
}

// isWellInside reports whether u is interior by more than rounding could explain.
func isWellInside(f *dense.Form, u []float64) bool {
	// The slacks must have five digits that are right.
	const fiveDigits = 1e-5
	p := f.At(u)
	return p != nil && p.Noise < fiveDigits
}

// interiorByEmbedding settles what the search left open.
func (p preparation) interiorByEmbedding(f *dense.Form) ([]float64, *Outcome) {
	e := embedding.New(p.model)
	answer := e.Feasibility(p.run.ctx)
	if end := withoutOptimum(e, answer); end != nil {
		return nil, end
	}
	p.run.spent.AddSetUpSteps(answer.Steps)
	if answer.Status != oracle.Optimal {
		return nil, p.diagnose(message.NoInterior)
	}
	x := f.Full(f.Nearest(answer.X))
	near, obstacle := dense.ReduceSet(p.run.ctx, f.Plane.SuitedTo(x), x)
	if obstacle != dense.NoObstacle || !isWellInside(near, near.Home()) {
		return nil, p.diagnose(message.NoInterior)
	}
	return x, nil
}
