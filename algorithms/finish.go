package algorithms

import (
	"cmp"
	"math"

	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// finish completes the ending that a method returned with the point that the run reached.
func (r *runner) finish(end *Outcome) Outcome {
	if r.ctx.Err() != nil {
		// Work that is cut short fails, and the method may have drawn any conclusion from that.
		end = cancelled()
	}
	if r.past.count == 0 {
		r.publishOnlyStep(end)
	}
	hasPoint := end.Status != Infeasible && end.Status != NotApplicable
	if hasPoint && end.X == nil && !r.verified && !r.abandoned {
		r.addFinalPoint(end)
	}
	if end.Status == Optimal && !r.verified {
		end = r.confirmed(end)
		r.noteShortfall(end)
		if r.ctx.Err() != nil {
			end = cancelled()
			r.addFinalPoint(end)
		}
	}
	end.Steps = r.past.count - 1
	return *end
}

// publishOnlyStep gives a run that ended in its set-up something to show.
func (r *runner) publishOnlyStep(end *Outcome) {
	x := r.problem.Start
	if end.X != nil {
		x = end.X
	}
	if len(x) != len(r.problem.Variables) {
		x = make([]float64, len(r.problem.Variables))
	}
	step := onlyStep(x)
	step.Objective = some(r.model.ObjectiveAt(x))
	r.handOver(step)
}

func onlyStep(x []float64) *Step {
	return &Step{Stage: &Stage{Phase: string(facts.Start)}, X: x, move: facts.NoStep{}}
}

func (r *runner) addFinalPoint(end *Outcome) {
	final := cmp.Or(r.past.best, r.past.last)
	if end.Status == Centered {
		final = r.past.last
	}
	end.X, end.Objective = final.X, final.Objective
	if r.unsettled == "" {
		end.Gap = final.Gap
	}
	// A barrier of the whole set says nothing of the multipliers.
	replaced := final.Stage.form != nil && final.Stage.form.Replaced
	if end.Status == Optimal && end.Multipliers == nil && !replaced {
		end.Multipliers = final.finalMultipliers()
	}
}

// finalMultipliers are the step's own, or else those of the path's point with its gap.
func (s *Step) finalMultipliers() []float64 {
	const (
		// A point with a smaller gap, relative to the objective, would be hard to centre.
		leastGap = 1e-9
		// The dual point of so small a decrement is well inside its cone.
		centring = 0.01
	)
	if own := s.multipliers(); own != nil {
		return own
	}
	here := s.expanded()
	if here == nil || linalg.MaxAbs(here.Form.C) == 0 {
		return nil
	}
	t := here.Form.Theta / max(s.Gap.Float(), leastGap*math.Abs(s.Objective.Float()))
	onPath := here.Centred(t, centring)
	if onPath == nil {
		return nil
	}
	return dualOnPath(onPath, t).Multipliers()
}

// noteShortfall adds a caveat to an optimum whose gap is above the tolerance.
func (r *runner) noteShortfall(end *Outcome) {
	asked, gap := r.askedTolerance, end.Gap.Float()
	if end.Status != Optimal || !(gap > asked) {
		return
	}
	if end.isWiderThan(asked) || !end.Objective.Present() {
		end.addCaveat(message.WideGap(gap, asked))
	} else {
		end.addCaveat(message.RelativeGap(gap, asked))
	}
}
