package algorithms

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/linalg"
)

// A method of the book works on a reduced form, and certifies its gap there. Before
// its optimum is reported, it is held against the user's own data.

// confirmed returns the outcome that may be claimed in place of an optimum.
func (r *runner) confirmed(end *Outcome) *Outcome {
	problem := r.Problem
	if violated := problem.violatedAt(end.X); violated != "" {
		return withdrawn(end, "the method's point violates "+violated)
	}
	end.XErrors = r.movement(end.X)
	switch {
	case r.last.Stage.Aim != "" || problem.Operator != nil || !problem.isConic():
		return end
	case problem.Objective.Ratios != nil:
		return r.confirmedLevel(end)
	case problem.Objective.Nonconvex != nil:
		return end
	}
	return r.confirmedByWitness(end)
}

// noteShortfall adds a caveat to an optimum whose gap is above the tolerance.
func (r *runner) noteShortfall(end *Outcome) {
	asked, gap := cmp.Or(r.asked, r.Tolerance), end.Gap.Float()
	switch {
	case end.Status != Optimal || !(gap > asked):
	case end.isWiderThan(asked) || !end.Objective.Present():
		end.addCaveat(wideGap(gap, asked))
	default:
		end.addCaveat(sentence("the gap %s is above the tolerance %s, but small beside the objective", gap, asked))
	}
}

func withdrawn(end *Outcome, reason string) *Outcome {
	return &Outcome{Status: Inaccurate, Message: reason + "; mehrotra may do better", Alternative: "mehrotra", X: end.X, Objective: end.Objective}
}

func (r *runner) confirmedByWitness(end *Outcome) *Outcome {
	e, answer := embed(r.Problem), r.witness()()
	if none := e.noOptimum(*answer); none != nil {
		return none
	}
	if r.ctx.Err() != nil && answer.Status != oracle.Optimal {
		return cancelled()
	}
	if answer.Status != oracle.Optimal {
		return withdrawn(end, "the method's optimum could not be verified on the problem's own data")
	}
	claimed := 0.0
	if end.Gap.Present() {
		claimed = end.Gap.Float()
	}
	distance := math.Abs(r.Problem.excessOver(answer, end.X))
	if !(distance-answer.Gap <= max(2*claimed, r.Tolerance*(1+math.Abs(answer.Objective)))) {
		return withdrawn(end, sentence("the method's objective is %s from the verified optimal value", distance))
	}
	end.Gap, end.Proved = some(max(claimed, distance+r.Problem.gapOf(answer.Gap, end.X))), answer.Proved
	if answer.Receding {
		end.addCaveat(notAttained)
	}
	e.compareOptima(end, *answer, len(r.milestones))
	return end
}

// compareOptima says how far a method's point and multipliers are from the witness's.
func (e *embedding) compareOptima(end *Outcome, answer oracle.Answer, halvings int) {
	// Points that differ by this many times a method's last moves have different limits.
	// That takes a method whose gap has halved often enough for it to have a limit.
	const farApart, manyHalvings = 100, 12
	known := &Outcome{X: end.X, Multipliers: e.multipliers(answer.Z)}
	e.describeOptimum(known, answer)
	end.NotUnique, end.DualMatrices, end.MatrixErrors = known.NotUnique, known.DualMatrices, known.MatrixErrors
	if end.Multipliers == nil {
		end.Multipliers = known.Multipliers
	}
	if known.XErrors == nil {
		return
	}
	for j, x := range end.X {
		apart := math.Abs(x - answer.X[j])
		if end.XErrors != nil && halvings >= manyHalvings && apart > farApart*end.XErrors[j] && apart > known.XErrors[j] {
			// The optimum is not unique, and the two may rightly differ.
			apart = end.XErrors[j]
		}
		known.XErrors[j] += apart
	}
	if slices.Contains(end.NotUnique, true) {
		end.Multipliers = known.Multipliers
	}
	for i, multiplier := range end.Multipliers {
		known.MultiplierErrors[i] += math.Abs(multiplier - known.Multipliers[i])
	}
	end.XErrors, end.MultiplierErrors = known.XErrors, known.MultiplierErrors
}

// confirmedLevel proves the gap of a ratio, by a certificate that no feasible point
// reaches the level which lies that far below.
func (r *runner) confirmedLevel(end *Outcome) *Outcome {
	o := r.Problem.Objective
	end.Gap = some(end.Gap.Float() + o.sensitivityAt(end.X))
	level := o.inUserSense(end.Objective.Float()) - end.Gap.Float()
	below := *r.Problem
	below.Objective = Objective{}
	for _, ratio := range o.Ratios {
		rows := make([]Affine, len(ratio.Top))
		for i, top := range ratio.Top {
			rows[i] = ratio.Bottom[i].times(level).minus(top, below.dim())
		}
		below.Objective.Blocks = append(below.Objective.Blocks, Block{Cone: ratio.Cone, ConeRows: ratio.Bottom}, Block{Cone: ratio.Cone, ConeRows: rows})
	}
	answer := embed(&below).feasibility(r.ctx)
	end.Proved = answer.Status == oracle.Infeasible
	if answer.Status == oracle.Optimal && answer.Proved {
		x := answer.X[:len(end.X)]
		if better := level - o.inUserSense(o.At(x)); better > r.Tolerance*(1+math.Abs(level)) {
			return &Outcome{Status: Inaccurate, X: x, Objective: some(o.At(x)), Message: "this feasible point is better than the method's optimum"}
		}
	}
	return end
}

// sensitivityAt returns how far the objective moves if each entry of x moves in its last
// two places. The rounding of the data moves the optimum about as far.
func (o Objective) sensitivityAt(x []float64) float64 {
	// A longer move is measured, and scaled down.
	const magnified = 1000
	nudged, total := slices.Clone(x), 0.0
	for j := range x {
		nudged[j] *= 1 + magnified*4*linalg.Epsilon
		if change := math.Abs(o.At(nudged) - o.At(x)); linalg.Finite(change) {
			total += change / magnified
		}
		nudged[j] = x[j]
	}
	return total
}

// violatedAt returns the label of a constraint that x violates by more than the
// last digits of its entries could explain, or nothing.
func (p *Problem) violatedAt(x []float64) string {
	// A point is a sum along a basis, so even an entry that should be zero has noise.
	const ofEntry, ofLargest = 1e-9, 1e-13
	largest := linalg.MaxAbs(x)
	nudged := slices.Clone(x)
	for _, c := range p.Constraints {
		slack := c.SlackAt(x)
		if slack == 0 || slack > 0 && !c.Equality {
			continue
		}
		play := 0.0
		for _, j := range c.variables(len(x)) {
			nudged[j] += ofEntry*math.Abs(x[j]) + ofLargest*largest
			play += math.Abs(c.SlackAt(nudged) - slack)
			nudged[j] = x[j]
		}
		if math.Abs(slack) > play || math.IsNaN(slack) {
			return c.Label
		}
	}
	return ""
}

// variables lists those of the first n coordinates that the constraint may involve.
func (c Constraint) variables(n int) []int {
	var indices []int
	if c.Linear == nil {
		for j := range n {
			indices = append(indices, j)
		}
		return indices
	}
	for _, term := range c.Linear.Terms {
		indices = append(indices, term.Index)
	}
	return indices
}

func (r *runner) noteMilestone(step *Step) {
	if len(r.milestones) == 0 || step.Gap.Float() <= r.milestones[len(r.milestones)-1].Gap.Float()/2 {
		r.milestones = append(r.milestones, step)
	}
}

// movement estimates the error of a final point by how far the iterates moved while
// the gap last fell fourfold. That covers an error as large as the root of the gap.
func (r *runner) movement(x []float64) []float64 {
	for _, earlier := range slices.Backward(r.milestones) {
		if earlier.Gap.Float() >= 4*r.best.Gap.Float() && earlier != r.best {
			moved := linalg.Sub(x, earlier.X)
			for j, change := range moved {
				moved[j] = 2 * math.Abs(change)
			}
			return moved
		}
	}
	return nil
}
