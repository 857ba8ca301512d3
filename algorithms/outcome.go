package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/message"
)

// Status names the way a run ended.
type Status string

// The first four statuses are answers; see [Status.Definite].
const (
	Optimal       Status = "optimal"
	Infeasible    Status = "infeasible"
	Unbounded     Status = "unbounded"
	Centered      Status = "centered" // a point of the central path, not the optimum
	Inaccurate    Status = "inaccurate"
	Stalled       Status = "stalled"
	LeftDomain    Status = "left-domain"
	StepLimit     Status = "step-limit"
	NotApplicable Status = "not-applicable"
	Cancelled     Status = "cancelled"
)

// Definite reports whether the status answers the question that was asked.
func (s Status) Definite() bool {
	return s == Optimal || s == Infeasible || s == Unbounded || s == Centered
}

// Outcome is the end of a run.
type Outcome struct {
	Status Status
	// Message gives the cause and the way out, or a caveat to an answer.
	Message string
	// Alternative names a method that copes where this one did not.
	Alternative string
	// Steps is the index of the last step.
	Steps int
	// X is the point reached, if that means anything, with its Objective and Gap.
	X              []float64
	Objective, Gap Number
	// Proved reports that Gap was verified by a feasible pair on the problem's own
	// data, and holds but for their rounding. Otherwise it is an estimate.
	Proved bool
	// Multipliers holds, for each constraint, the rate at which the optimal
	// value improves as it is loosened, or as an equality's right side rises.
	Multipliers []float64
	// NotUnique marks the Multipliers that could as well have another value. The rate
	// is then not the same in both directions, and the multiplier lies between the two.
	NotUnique []bool
	// DualMatrices holds, for each constraint that is a matrix inequality, the matrix
	// whose trace is its multiplier. It is nil for other constraints.
	DualMatrices [][][]float64
	// XErrors and MultiplierErrors estimate how far each entry is from an optimal
	// one, and MatrixErrors does so for all the entries of each dual matrix at once.
	// They are nil where nothing is known.
	XErrors, MultiplierErrors, MatrixErrors []float64
	// Weights proves infeasibility: the constraints, added up with these
	// weights, contradict each other.
	Weights []float64
	// Ray proves unboundedness: from X it stays feasible and improves for ever.
	// It is nil if the objective does so only along a curve.
	Ray []float64
}

func ending(status Status, cause string) *Outcome { return &Outcome{Status: status, Message: cause} }

func cancelled() *Outcome { return ending(Cancelled, message.Cancelled) }

// refusal says why a method cannot take a problem, and which one can.
func refusal(reason, alternative string) *Outcome {
	return &Outcome{Status: NotApplicable, Message: message.Refusal(reason, alternative), Alternative: alternative}
}

func (o *Outcome) addCaveat(caveat string) { o.Message = message.Joined(o.Message, caveat) }

// isWiderThan reports whether the gap is above a tolerance, even relative to the objective.
func (o *Outcome) isWiderThan(tolerance float64) bool {
	return o.Gap.Float() > tolerance*(1+math.Abs(o.Objective.Float()))
}
