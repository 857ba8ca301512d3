package algorithms

import (
	"cmp"
	"context"
	"iter"
	"math"
	"slices"
	"unsafe"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/internal/text/words"
)

// Limits of a run.
const (
	maxSteps       = 1_000_000
	maxRecordBytes = 1 << 30
)

// finest is the least gap worth asking for, relative to the objective.
const finest = 1e-12

// DefaultTolerance is the gap at which a run stops unless told otherwise.
const DefaultTolerance = 1e-6

// Run is one method on one problem.
type Run struct {
	Problem *Problem
	Config  Config
	// Tolerance is the gap to reach; zero means DefaultTolerance. Where float64
	// cannot resolve it, it is taken relative to the objective.
	Tolerance float64
	// Unchecked leaves out the checks, and the extra solves that they need.
	Unchecked bool

	outcome Outcome
	// tamper lets tests spoil a step, to see that a check notices.
	tamper func(from, to []float64) []float64
}

// Steps computes the run afresh, one step at a time. There is always a step 0.
// It panics unless the run has a Problem, one of the [Methods], and a Tolerance of 0 or more.
func (r *Run) Steps(ctx context.Context) iter.Seq[*Step] {
	switch {
	case r.Problem == nil:
		panic("algorithms: the Run has no Problem")
	case r.Config.Method == nil || r.Config.Method.run == nil:
		panic("algorithms: the Run's Config has no method; get one from ParseConfig or Methods")
	case !(r.Tolerance >= 0):
		panic("algorithms: the Run's Tolerance is negative or NaN")
	}
	return func(yield func(*Step) bool) {
		state := &runner{Run: *r, ctx: ctx, yield: yield}
		state.Tolerance = cmp.Or(r.Tolerance, DefaultTolerance)
		end := state.tooLarge()
		if end == nil {
			end = r.Config.Method.run(state)
		}
		r.outcome = state.finish(end)
	}
}

// Outcome says how the last iteration over Steps ended.
func (r *Run) Outcome() Outcome { return r.outcome }

// Solve runs to the end and keeps no step.
func (r *Run) Solve(ctx context.Context) Outcome {
	r.Steps(ctx)(func(*Step) bool { return true })
	return r.outcome
}

// runner is the state that every method shares while it runs.
type runner struct {
	Run
	ctx   context.Context
	yield func(*Step) bool

	work    Work
	count   int
	bytes   int
	last    *Step
	best    *Step // the one with the least gap
	stopped bool
	// doubt, if set, is why a small gap would not settle the user's problem.
	doubt string
	// observed reports that the barrier's constants are not proved.
	observed bool
	// asked is the Tolerance before the set-up raised it, or 0 if it did not.
	asked float64
	// verified reports that the verifier has already passed the run's outcome.
	verified bool
	sworn    witness
	// milestones are the steps at which the gap had halved.
	milestones []*Step
}

// move returns the expansion at to, or nil if that is outside the domain.
func (r *runner) move(from *local, to []float64) *local {
	if r.tamper != nil {
		to = r.tamper(from.u, to)
	}
	return from.form.at(to)
}

// spend counts one Newton step.
func (r *runner) spend(stage *Stage, factorisations int32) {
	r.work.Newton++
	r.work.Factorisations += factorisations
	if f := stage.form; f != nil && !f.replaced && f.isPolyhedral() {
		r.work.Operations += f.costs().gradient + float64(factorisations)*f.costs().factorisation
	}
	if stage.setUp {
		r.work.SetUp++
	}
}

// stepAt begins the record of an iterate given in the user's variables.
func (r *runner) stepAt(stage *Stage, x []float64) *Step {
	return &Step{Stage: stage, X: x, Objective: r.Problem.valueAt(x)}
}

// step begins the record of an interior iterate.
func (r *runner) step(stage *Stage, p *local) *Step {
	step := r.stepAt(stage, p.form.user(p.u))
	step.u = p.u
	return step
}

// record hands a step on. It returns nil if the run should continue.
func (r *runner) record(step *Step) *Outcome {
	step.Index, step.Work = r.count, r.work
	if r.Unchecked {
		step.Checks = nil
	}
	if step.Checks = slices.Clone(step.Checks); r.observed {
		excuse(step.Checks)
	}
	r.count++
	for _, inner := range step.Inner {
		inner.Index, inner.Work = step.Index, step.Work
	}
	r.bytes += (1 + len(step.Inner)) * (int(unsafe.Sizeof(*step)) + 8*(len(step.X)+len(step.u)) + len(step.Checks)*int(unsafe.Sizeof(Check{})))
	r.last = step
	if step.Gap.Present() && (r.best == nil || step.Gap.Float() <= r.best.Gap.Float()) {
		r.best = step
		r.noteMilestone(step)
	}
	r.stopped = !r.yield(r.published(step))
	switch {
	case r.stopped || r.ctx.Err() != nil:
		return cancelled()
	case step.Index >= maxSteps:
		return ending(StepLimit, "a run stops at "+words.Count(maxSteps, "step")+"; try bolder settings or a looser tolerance")
	case r.bytes >= maxRecordBytes:
		return ending(StepLimit, "a run stops at 1 GB of records; try bolder settings or a looser tolerance")
	}
	return nil
}

// published returns a step as users see it. A gap that holds only inside an added
// ball, or rests on constants that are not proved, is an estimate.
func (r *runner) published(step *Step) *Step {
	if !step.Gap.Present() || r.doubt == "" && !r.observed {
		return step
	}
	shown := *step
	shown.Gap, shown.GapEstimate = Number{}, step.Gap
	return &shown
}

func cancelled() *Outcome { return ending(Cancelled, "the run was stopped before its end") }

// leave records a step that landed outside the domain, and ends the run.
func (r *runner) leave(step *Step, reason string) *Outcome {
	step.describe = func(s *scenery, _ *local) { s.Sentence = words.Capital(reason) + "." }
	return cmp.Or(r.record(step), ending(LeftDomain, reason))
}

// reached reports whether the last step's gap meets the tolerance.
func (r *runner) reached() bool {
	return r.last.Gap.Float() <= max(r.Tolerance, finest*r.last.size())
}

// size is that of the objective, or 0 without one.
func (s *Step) size() float64 {
	if !s.Objective.Present() {
		return 0
	}
	return math.Abs(s.Objective.Float())
}

// meets reports whether a theorem's bound on the error meets the tolerance.
func (r *runner) meets(bound float64) bool {
	return bound <= max(r.Tolerance, 4*finest*r.last.size())
}

// optimal ends the run at its best step.
func (r *runner) optimal() *Outcome {
	if r.doubt != "" {
		return ending(Inaccurate, r.doubt)
	}
	return ending(Optimal, "")
}

// exhausted ends a run that rounding has brought to a halt.
func (r *runner) exhausted() *Outcome {
	if r.best == nil {
		return ending(Stalled, "rounding stopped the method before it had bounded the optimum")
	}
	gap := r.best.Gap.Float()
	if gap <= r.Tolerance*(1+r.best.size()) || r.best.isNearResolution() {
		return r.optimal()
	}
	return ending(Inaccurate, sentence("float64 ran out of digits at gap %s, short of the tolerance %s", gap, r.Tolerance))
}

// finish completes an outcome with the point that the run reached.
func (r *runner) finish(end *Outcome) Outcome {
	if r.ctx.Err() != nil && !end.Status.Definite() {
		end = cancelled()
	}
	if r.count == 0 {
		r.recordBareStart(end)
	}
	end.Steps = r.count - 1
	if end.X == nil && !r.verified && !r.stopped && end.Status != Infeasible && end.Status != NotApplicable {
		r.addFinalPoint(end)
	}
	if end.Status == Optimal && !r.verified {
		end = r.confirmed(end)
		end.Steps = r.count - 1
		r.noteShortfall(end)
	}
	return *end
}

func (r *runner) addFinalPoint(end *Outcome) {
	final := cmp.Or(r.best, r.last)
	if end.Status == Centered {
		final = r.last
	}
	end.X, end.Objective = final.X, final.Objective
	if r.doubt == "" {
		end.Gap = final.Gap
	}
	// A barrier of the whole set says nothing of the multipliers.
	replaced := final.Stage.form != nil && final.Stage.form.replaced
	if end.Status == Optimal && end.Multipliers == nil && !replaced {
		end.Multipliers = final.multipliers()
	}
}

// recordBareStart gives a run that ended in its set-up something to show.
func (r *runner) recordBareStart(end *Outcome) {
	x := r.Problem.Start
	if end.X != nil {
		x = end.X
	}
	if len(x) != len(r.Problem.Variables) {
		x = make([]float64, len(r.Problem.Variables))
	}
	step := r.stepAt(&Stage{Phase: "start"}, x)
	step.describe = func(s *scenery, _ *local) { s.Sentence = "The run ends before its first step." }
	r.record(step)
}

// multipliers are the step's own, or else those of the path point with its gap.
func (s *Step) multipliers() []float64 {
	view := scenery(scene.Of(s))
	if f := s.Stage.form; view.Multipliers == nil && s.u != nil && linalg.MaxAbs(f.c) > 0 {
		t := f.theta / max(s.Gap.Float(), 1e-9*math.Abs(s.Objective.Float()))
		if p := f.at(s.u).centred(t, 0.01); p != nil {
			view.showDual(p, t)
		}
	}
	return view.Multipliers
}
