package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/linalg"
)

// A method of the book works on a reduced form, and certifies its gap there. Before
// its optimum is reported, it is held against the user's own data.

// confirmed returns the outcome that may be claimed in place of an optimum.
func (r *runner) confirmed(end *Outcome) *Outcome {
	problem := r.problem
	if violated := problem.violatedAt(end.X); violated != nil {
		return withdrawn(end, message.Violates(violated.Label))
	}
	end.XErrors = r.past.movement(end.X)
	switch {
	case r.past.last.Stage.ignoresObjective || problem.Operator != nil || !r.model.IsConic():
		return end
	case problem.Objective.Ratios != nil:
		return r.confirmedLevel(end)
	case problem.Objective.Nonconvex != nil:
		return end
	}
	return r.confirmedByWitness(end)
}

func withdrawn(end *Outcome, reason string) *Outcome {
	return &Outcome{
		Status:      Inaccurate,
		Message:     message.Withdrawn(reason, generalSolver),
		Alternative: generalSolver,
		X:           end.X,
		Objective:   end.Objective,
	}
}

func (r *runner) confirmedByWitness(end *Outcome) *Outcome {
	e, answer := embedding.New(r.model), *r.witness()
	if none := withoutOptimum(e, answer); none != nil {
		return none
	}
	if answer.Status != oracle.Optimal {
		return withdrawn(end, message.NotVerified)
	}
	claimed := 0.0
	if end.Gap.Present() {
		claimed = end.Gap.Float()
	}
	// A method's gap can be attained, so rounding alone may put its error a little above that.
	// The gap that is reported covers the distance in any case.
	const leeway = 2
	distance := math.Abs(r.model.Excess(end.X, answer.X))
	if !(distance-answer.Gap <= max(leeway*claimed, r.tolerance*(1+math.Abs(answer.Objective)))) {
		return withdrawn(end, message.FarFromOptimum(distance))
	}
	end.Gap = some(max(claimed, distance+r.model.Widened(answer.Gap, end.X)))
	end.Proved = answer.Proved
	if answer.Receding {
		end.addCaveat(message.NotAttained)
	}
	end.compareWith(answer.X, e.Optimum(answer), len(r.past.milestones))
	return end
}

// compareWith says how far a method's point and multipliers are from a verified optimum
// at x. The method's gap has halved so many times.
func (o *Outcome) compareWith(x []float64, known embedding.Optimum, halvings int) {
	// Points that differ by this many times a method's last moves have different limits.
	// That takes a method whose gap has halved often enough for it to have a limit.
	const farApart, manyHalvings = 100, 12
	o.NotUnique, o.DualMatrices, o.MatrixErrors = known.NotUnique, known.DualMatrices, known.MatrixErrors
	if o.Multipliers == nil || slices.Contains(o.NotUnique, true) {
		o.Multipliers = known.Multipliers
	}
	if known.XErrors == nil {
		return
	}
	hasLimit := o.XErrors != nil && halvings >= manyHalvings
	for j := range o.X {
		apart := math.Abs(o.X[j] - x[j])
		if hasLimit && apart > farApart*o.XErrors[j] && apart > known.XErrors[j] {
			// The optimum is not unique, and the two may rightly differ.
			apart = o.XErrors[j]
		}
		known.XErrors[j] += apart
	}
	for i, multiplier := range o.Multipliers {
		known.MultiplierErrors[i] += math.Abs(multiplier - known.Multipliers[i])
	}
	o.XErrors, o.MultiplierErrors = known.XErrors, known.MultiplierErrors
}

// confirmedLevel proves the gap of a ratio, by a certificate that no feasible point
// reaches the level which lies that far below.
func (r *runner) confirmedLevel(end *Outcome) *Outcome {
	objective := r.model.Objective
	end.Gap = some(end.Gap.Float() + objective.SensitivityAt(end.X))
	level := objective.InUserSense(end.Objective.Float()) - end.Gap.Float()
	answer := embedding.New(r.problem.modelBelow(level)).Feasibility(r.ctx)
	end.Proved = answer.Status == oracle.Infeasible
	if answer.Status != oracle.Optimal || !answer.Proved {
		return end
	}
	x := answer.X[:len(end.X)]
	if better := level - objective.InUserSense(objective.At(x)); better > r.tolerance*(1+math.Abs(level)) {
		return &Outcome{Status: Inaccurate, X: x, Objective: some(objective.At(x)), Message: message.BetterPoint}
	}
	return end
}

// modelBelow returns the set of feasible points at which no ratio exceeds a level.
func (p *Problem) modelBelow(level float64) *model.Problem {
	below := p.withObjective(Objective{}).model()
	for _, ratio := range p.Objective.Ratios {
		tops, bottoms := modelRows(ratio.Top), modelRows(ratio.Bottom)
		margins := make([]model.Affine, len(tops))
		for i, top := range tops {
			margins[i] = bottoms[i].Times(level).Minus(top, below.Dim())
		}
		below.Blocks = append(below.Blocks,
			model.Block{Cone: ratio.Cone, ConeRows: bottoms, Owner: model.NoOwner},
			model.Block{Cone: ratio.Cone, ConeRows: margins, Owner: model.NoOwner})
	}
	return below
}

// violatedAt returns a constraint that x violates by more than the last digits of its
// entries could explain, or nil.
func (p *Problem) violatedAt(x []float64) *Constraint {
	// A point is a sum along a basis, so even an entry that should be zero has noise.
	const ofEntry, ofLargest = 1e-9, 1e-13
	largest := linalg.MaxAbs(x)
	nudged := slices.Clone(x)
	for i, c := range p.Constraints {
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
			return &p.Constraints[i]
		}
	}
	return nil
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

// movement estimates the error of a final point by how far the iterates moved while
// the gap last fell fourfold. That covers an error as large as the root of the gap.
func (h *history) movement(x []float64) []float64 {
	for _, earlier := range slices.Backward(h.milestones) {
		if earlier.Gap.Float() >= 4*h.best.Gap.Float() && earlier != h.best {
			moved := linalg.Sub(x, earlier.X)
			for j, change := range moved {
				moved[j] = 2 * math.Abs(change)
			}
			return moved
		}
	}
	return nil
}
