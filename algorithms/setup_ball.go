package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/algorithms/internal/scout"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// startInBall bounds the set by a ball about its interior point that holds an optimum well
// inside, so that the restricted problem has the same optimal value.
func (p preparation) startInBall(f *dense.Form, seen scout.Sighting) (*dense.Point, *Outcome) {
	var solved oracle.Answer
	if p.model.IsConic() {
		e := embedding.New(p.model)
		solved = e.Solve(p.run.ctx)
		if end := withoutOptimum(e, solved); end != nil {
			return nil, end
		}
	}
	radius, unsettled := p.ballRadius(f, seen, solved)
	p.run.unsettled = unsettled
	start := f.WithBall(words.Round(radius)).At(f.Interior)
	if start == nil {
		return nil, ending(Stalled, message.StartNotExpanded)
	}
	return start, nil
}

// ballRadius returns twice the distance to an optimum, as the scout or the self-dual solver
// found it. Where neither did, it also says why the ball may hold none.
func (p preparation) ballRadius(f *dense.Form, seen scout.Sighting, solved oracle.Answer) (float64, string) {
	start := f.Full(f.Interior)
	twiceTo := func(x []float64) float64 { return 2 * linalg.Norm(linalg.Sub(x, start)) }
	isSolved := solved.Status == oracle.Optimal
	switch {
	case isSolved && solved.Receding:
		// The solver may have gone further out than a barrier can follow.
		const farthest = 1e9
		return max(1, min(twiceTo(solved.X), farthest*(1+linalg.Norm(start)))), message.BallNotAttained
	case seen.X != nil && (!isSolved || f.Units != nil && p.isAsGood(seen.X, solved.X)):
		// The scout's optimum suits the form's units better.
		return max(slices.Min(f.UnitsOrOnes(len(start))), twiceTo(seen.X)), ""
	case isSolved:
		return max(1, twiceTo(solved.X)), ""
	}
	return plane.Ordinary * (1 + linalg.Norm(start)), message.BallNotLocated
}

// isAsGood reports whether the objective at x is within the tolerance of that at best.
func (p preparation) isAsGood(x, best []float64) bool {
	value := p.model.Objective.Expanded
	return value(x) <= value(best)+p.run.tolerance*(1+math.Abs(value(best)))
}
