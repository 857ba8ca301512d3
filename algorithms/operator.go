package algorithms

import (
	"sync"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/monotone"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// What the two methods of chapter 7 share.

var betaParameter = Parameter{
	Name: "beta", Default: auto, Legal: "the true constant or more", accepted: halfOpen(0, 1e6),
	Meaning: "β, how far the operator is from affine (Definition 7.3.1); " +
		"0 if it is affine, and otherwise a guess of 1",
}

// operatorStart is a monotone operator on a bounded set, with a first interior point.
type operatorStart struct {
	field monotone.Field
	first *monotone.Sample
	// scale is B = 1 + β, which makes B²(tS + F′) self-concordant (Proposition 7.3.2).
	scale float64
	// trusted reports that β is known, or at least given.
	trusted bool
}

// setUpOperator returns the start of a method for operators, or else how the run ends.
func setUpOperator(r *runner) (operatorStart, examiner, *Outcome) {
	operator := r.problem.Operator
	if operator == nil {
		return operatorStart{}, examiner{}, refusal(message.NeedsOperator(r.config.declaration().Name), barrierSolver)
	}
	f, end := operatorForm(r.preparation())
	if end != nil {
		return operatorStart{}, examiner{}, end
	}
	start := operatorStart{field: monotone.Field{Form: f, Along: operator.Along, Affine: operator.Affine}}
	start.scale, start.trusted = 1, true
	if !operator.Affine {
		start.scale = 1 + r.config.numberOr("beta", 1)
		start.trusted = r.config.Value("beta") != auto
		r.unproved = true
	}
	if isBounded := (requirements{}).startIn(f) != nil; !isBounded {
		start.field.Form, r.unsettled = ballAboutSolution(start.field)
	}
	start.first = start.field.At(f.Interior)
	if start.first == nil {
		return start, examiner{}, ending(NotApplicable, message.NoOperatorAtStart)
	}
	if found := start.field.Hunt(start.first); found != nil {
		return start, examiner{}, notMonotone(found)
	}
	exam := r.newExaminer(start.field.Form)
	exam.landmarks = sync.OnceValue(start.field.Landmarks)
	return start, exam, nil
}

// operatorForm returns the set of an operator's problem, about an interior point.
func operatorForm(p preparation) (*dense.Form, *Outcome) {
	flat := plane.Scaled(p.model)
	x, end := p.interiorPoint(flat)
	if end != nil {
		return nil, end
	}
	// The operator acts also along directions that no constraint sees. A sum of squares
	// stands in for it, so that the reduction keeps them.
	var everywhere model.Objective
	for i := range p.model.Variables {
		everywhere.Quadratic = append(everywhere.Quadratic, model.Product{I: i, J: i, Coefficient: 1})
	}
	f, obstacle := dense.Reduce(p.run.ctx, flat.SuitedTo(x), x, p.model.Pieces(model.Barriers), everywhere)
	if obstacle == dense.Contradiction {
		return nil, p.diagnose(message.DecidedAndFalse)
	}
	if obstacle != dense.NoObstacle {
		end := optimumAt(p.model, x)
		end.Message = message.SinglePoint
		return nil, end
	}
	f = f.WithObjective(make([]float64, f.Dim()), nil)
	f.Offset, f.Interior = 0, f.Home()
	return f, nil
}

// ballAboutSolution bounds a field's set by a ball, which grows until it no longer holds
// back the path of roots. If it always does, the first ball is kept, with the reason why
// that settles nothing.
func ballAboutSolution(g monotone.Field) (*dense.Form, string) {
	// The first ball is wide beside the start's own size.
	const firstWidth, growth = 20, 10
	open := g.Form
	first := words.Round(firstWidth * (1 + linalg.Norm(open.Full(open.Interior))))
	for radius := first; radius < dense.Farthest*first && open.Context.Err() == nil; radius *= growth {
		g.Form = open.WithBall(radius)
		if !g.IsHeldByBall() {
			return g.Form, ""
		}
	}
	return open.WithBall(first), message.BallHoldsRoots
}

func notMonotone(found *monotone.Counterexample) *Outcome {
	return ending(NotApplicable, message.NotMonotone(found.A, found.B, found.Product))
}

// breakdown ends a run at a point without a Newton step.
func (start operatorStart) breakdown(r *runner, s *monotone.Sample) *Outcome {
	if found := start.field.CounterexampleAt(s); found != nil {
		return notMonotone(found)
	}
	return r.exhausted()
}

// operatorMove holds the facts of a step along Newton's direction for tS + F′. It has no to
// if it left the set.
type operatorMove struct {
	from, to *monotone.Sample
	// newton is the full step at from, of which the share length was taken.
	newton    dense.Newton
	length, t float64
}

// recordOutside begins the record of such a step.
func (m operatorMove) recordOutside(stage *Stage) *Step {
	from := m.from.Point
	return recordAt(stage, from.Form, from.Form.User(from.Along(m.length, m.newton.E)))
}

// operatorStage begins a phase, with what is assumed of the operator.
func (start operatorStart) operatorStage(exam examiner, phase facts.Phase, theorem string) *Stage {
	stage := exam.newStage(phase, theorem)
	switch {
	case start.field.Affine:
		stage.assume(true, "an affine monotone S, so β = 0")
	case start.trusted:
		stage.assume(true, message.With("a monotone S with β = %s, taken on trust", start.scale-1))
	default:
		stage.assume(false, "a known β; 1 is a guess")
	}
	return stage
}

// withKnownBeta makes checks depend on β, which may be a guess.
func (start operatorStart) withKnownBeta(l ledger) ledger {
	return l.assuming(start.trusted, "a known β")
}
