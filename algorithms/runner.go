package algorithms

import (
	"cmp"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/lease"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The limits of a run.
const (
	maxSteps       = 1_000_000
	maxRecordBytes = 1 << 30
)

// runner serves a method while it runs. It counts the work, hands the records to the
// caller, and says when the run must end.
type runner struct {
	ctx   *lease.Lease
	yield func(*Step) bool

	problem *Problem
	// model is the problem as the methods read it, and witness solves that separately.
	model   *model.Problem
	witness embedding.Witness
	config  Config
	checked bool
	// tolerance is the one that was asked for, unless the set-up had to raise it.
	tolerance, askedTolerance float64

	spent cost.Tally
	past  history
	// claims holds the run's own copy of each claim that it has checked.
	claims map[*Claim]*Claim
	// abandoned reports that the caller wants no more steps.
	abandoned bool

	// unsettled, if set, is why a small gap would not settle the user's problem.
	unsettled string
	// unproved reports that the method's constants are observed or guessed.
	unproved bool
	// verified reports that the verifier has already passed the run's outcome.
	verified bool
}

func newRunner(ctx *lease.Lease, run *Run, yield func(*Step) bool) *runner {
	read := run.Problem.model()
	read.Work = linalg.Until(ctx)
	tolerance := cmp.Or(run.Tolerance, DefaultTolerance)
	return &runner{
		ctx:            ctx,
		yield:          yield,
		problem:        run.Problem,
		model:          read,
		witness:        embedding.NewWitness(ctx, read),
		config:         run.Config,
		checked:        !run.Unchecked,
		tolerance:      tolerance,
		askedTolerance: tolerance,
		claims:         map[*Claim]*Claim{},
	}
}

func (r *runner) run() Outcome {
	method := r.config.declaration()
	end := refuseIfTooLarge(method, r.problem)
	if end == nil {
		end = method.run(r)
	}
	return r.finish(end)
}

// emit counts a Newton step with so many factorisations, and publishes its record. It
// returns nil if the run should continue.
func (r *runner) emit(step *Step, factorisations int32) *Outcome {
	r.spend(step.Stage, factorisations)
	return r.publish(step)
}

// spend counts a Newton step with so many factorisations, and its operations if the
// model of costs covers the stage's form.
func (r *runner) spend(stage *Stage, factorisations int32) {
	r.countStep(stage)
	r.spent.Factorisations += factorisations
	if f := stage.form; f != nil && !f.Replaced && f.IsPolyhedral() {
		r.spent.Operations += f.Prices().Gradient + float64(factorisations)*f.Prices().Factorisation
	}
}

// countStep counts a step whose work is counted elsewhere.
func (r *runner) countStep(stage *Stage) {
	r.spent.Newton++
	if stage.phase().Prepares() {
		r.spent.SetUp++
	}
}

// publish hands a record to the caller. It returns nil if the run should continue.
func (r *runner) publish(step *Step) *Outcome {
	if r.ctx.Err() != nil {
		// Some of the work behind the record may have been cut short.
		return cancelled()
	}
	return r.handOver(step)
}

// handOver is publish for a record that is known to be sound.
func (r *runner) handOver(step *Step) *Outcome {
	r.complete(step)
	for _, inner := range step.Inner {
		r.complete(inner)
	}
	r.past.add(step)
	noRoom := r.charge(step)
	r.abandoned = !r.yield(r.asShown(step))
	switch {
	case r.abandoned || r.ctx.Err() != nil:
		return cancelled()
	case step.Index >= maxSteps:
		return ending(StepLimit, message.TooManySteps(maxSteps))
	case noRoom != "":
		return ending(StepLimit, noRoom)
	}
	return nil
}

// charge counts the memory of a record. It returns why there is room for no more, or "".
func (r *runner) charge(step *Step) string {
	bytes := r.past.footprint.ofStep(step)
	r.past.bytes += bytes
	if r.past.bytes >= maxRecordBytes {
		return message.TooManyRecords
	}
	if r.ctx.Charge == nil {
		return ""
	}
	return r.ctx.Charge(bytes)
}

// complete gives a record its place in the run, and its checks their final form.
func (r *runner) complete(step *Step) {
	step.Index, step.Work = r.past.count, Work(r.spent)
	if !r.checked {
		step.Checks = nil
	}
	// The copy has little spare capacity, which a long run could not afford.
	step.Checks = slices.Clone(step.Checks)
	for i, check := range step.Checks {
		if check.Verdict == Fails && r.unproved {
			step.Checks[i] = check.lacking("a barrier with proved constants")
		} else if check.Missing == "" {
			step.Checks[i].Claim = r.ownCopy(check.Claim)
		}
	}
}

// ownCopy keeps the declared claims out of the caller's reach.
func (r *runner) ownCopy(declared *Claim) *Claim {
	own := r.claims[declared]
	if own == nil {
		own = new(*declared)
		r.claims[declared] = own
	}
	return own
}

// asShown returns a step as the caller sees it. A gap that holds only inside an added
// ball, or rests on constants that are not proved, is an estimate.
func (r *runner) asShown(step *Step) *Step {
	if !step.Gap.Present() || r.unsettled == "" && !r.unproved {
		return step
	}
	shown := *step
	shown.Gap, shown.GapEstimate = Number{}, step.Gap
	return &shown
}

// leave publishes a step that landed outside the domain, and ends the run.
func (r *runner) leave(step *Step, cause string) *Outcome {
	step.move = facts.LeftDomain{Cause: cause, Attempt: step.move}
	if end := r.publish(step); end != nil {
		return end
	}
	return ending(LeftDomain, cause)
}

// history is what a runner remembers of the steps that it has published.
type history struct {
	count, bytes int
	footprint    footprint
	// best is the step with the least gap, or nil if none has one.
	last, best *Step
	// milestones are the steps at which the gap had halved.
	milestones []*Step
}

func (h *history) add(step *Step) {
	h.count++
	h.last = step
	gap := step.Gap.Float()
	if !step.Gap.Present() || h.best != nil && gap > h.best.Gap.Float() {
		return
	}
	h.best = step
	if len(h.milestones) == 0 || gap <= h.milestones[len(h.milestones)-1].Gap.Float()/2 {
		h.milestones = append(h.milestones, step)
	}
}
