package explain

import "github.com/dikin/dikin/internal/math/facts"

// Scene is what there is to say and to show of one step, in the user's variables. It is
// made on demand, which keeps a step's record small.
type Scene struct {
	// Sentence says what the step did and why.
	Sentence string
	// Ellipsoids starts with the method's own, usually Dikin's.
	Ellipsoids []Ellipsoid
	// Direction is the next full Newton step, or nil.
	Direction []float64
	// Function, if the variables alone determine it, is what that step tries to
	// minimise. It is +Inf outside its domain. With one variable, ModelRadius is
	// 1/√(its second derivative).
	Function     func(x []float64) float64
	FunctionName string
	ModelRadius  float64
	Marks        []Mark
	Legs         []Leg
	// Levels are values of the objective, beyond the iterate's and its bound.
	Levels []Level
	// Multipliers is the dual point, one number per constraint, or nil.
	Multipliers []float64

	// Some methods also work in another space than that of the variables. At most one of
	// these is set.
	Ray   *facts.RayImage
	Frame *facts.Frame
	Drift *facts.Drift
}

// Ellipsoid is the set of points with coordinates Centre[i] + Row(i)ᵀw, ‖w‖ ≤ 1.
type Ellipsoid struct {
	Label, Promise string
	Centre         []float64
	Row            func(i int) []float64
}

// Mark is a labelled point.
type Mark struct {
	Label string
	X     []float64
}

// Leg is a labelled part of a step, or a detour that it took.
type Leg struct {
	Label  string
	Points [][]float64
}

// Level is a named value of the objective.
type Level struct {
	Name  string
	Value float64
}
