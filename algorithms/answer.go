package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// outcomeOf turns any answer of the self-dual solver into an outcome.
func outcomeOf(e *embedding.Embedding, answer oracle.Answer, tolerance float64) *Outcome {
	if end := withoutOptimum(e, answer); end != nil {
		return end
	}
	switch {
	case answer.Finding == oracle.TooDense:
		return ending(NotApplicable, message.TooDense(sparse.MostEntries))
	case answer.Status != oracle.Optimal:
		return undecidedOutcome(e.Source, answer)
	}
	return optimalOutcome(e, answer, tolerance)
}

// withoutOptimum turns a certificate into an outcome. It returns nil if the answer holds none.
func withoutOptimum(e *embedding.Embedding, answer oracle.Answer) *Outcome {
	switch {
	case answer.Status == oracle.Infeasible:
		weights := e.Weights(answer)
		return &Outcome{Status: Infeasible, Message: message.Infeasible(e.Source.Labels, weights), Weights: weights}
	case answer.Status == oracle.Unbounded:
		return unboundedOutcome(e, answer)
	case answer.Finding == oracle.RayWithoutPoint:
		return ending(Inaccurate, message.RayWithoutPoint)
	}
	return nil
}

func optimalOutcome(e *embedding.Embedding, answer oracle.Answer, tolerance float64) *Outcome {
	known := e.Optimum(answer)
	end := &Outcome{
		Status:           Optimal,
		Proved:           answer.Proved,
		Multipliers:      known.Multipliers,
		NotUnique:        known.NotUnique,
		DualMatrices:     known.DualMatrices,
		XErrors:          known.XErrors,
		MultiplierErrors: known.MultiplierErrors,
		MatrixErrors:     known.MatrixErrors,
	}
	end.X, end.Objective = pointOf(e.Source, answer)
	end.Gap = some(e.Source.Widened(answer.Gap, end.X))
	if answer.Receding {
		end.addCaveat(message.NotAttained)
	}
	if end.isWiderThan(tolerance) {
		end.addCaveat(message.WideGap(end.Gap.Float(), tolerance))
	}
	return end
}

// undecidedOutcome reports the best point, and a cause only if one was found.
func undecidedOutcome(p *model.Problem, answer oracle.Answer) *Outcome {
	end := ending(Inaccurate, message.NothingVerified)
	if answer.X != nil && linalg.Finite(answer.X...) {
		end.X, end.Objective = pointOf(p, answer)
	}
	if answer.Proved {
		end.Gap, end.Proved = some(p.Widened(answer.Gap, end.X)), true
		end.Message = message.OpenGap(end.Gap.Float())
	}
	if answer.Finding == oracle.NoInterior {
		end.addCaveat(message.DualityGapPossible)
	}
	return end
}

func unboundedOutcome(e *embedding.Embedding, answer oracle.Answer) *Outcome {
	variables, escapes := e.Source.Variables, e.Escapes(answer)
	end := &Outcome{Status: Unbounded, X: slices.Clip(answer.X[:len(variables)])}
	if len(escapes) == 1 {
		end.Ray = escapes[0]
	}
	moves := make([]float64, len(variables))
	for _, direction := range escapes {
		for i, entry := range direction {
			moves[i] += math.Abs(entry)
		}
	}
	end.Message = message.Unbounded(variables, moves, end.Ray != nil)
	return end
}

// pointOf returns an answer's point in the user's variables, with its objective.
func pointOf(p *model.Problem, answer oracle.Answer) ([]float64, Number) {
	x := slices.Clip(answer.X[:len(p.Variables)])
	if objective := some(p.Objective.At(x)); objective.Present() {
		return x, objective
	}
	// Rounding has put the point just outside the objective's domain.
	return x, some(p.Objective.InUserSense(answer.Objective))
}
