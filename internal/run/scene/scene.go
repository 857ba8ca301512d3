// Package scene is what the methods hand to the pictures. The methods that fill
// these types take them as arguments, which keeps them out of the public interface.
package scene

import "github.com/dikin/dikin/internal/draw/figure"

// Scene is what there is to say and draw about one step, in the user's
// variables. It is rebuilt on demand, which keeps a Step small.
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
	// Panels are pictures in other spaces than that of the variables.
	Panels []figure.Figure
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

// Of describes a step.
func Of(step interface{ Describe(into *Scene) }) Scene {
	var s Scene
	step.Describe(&s)
	return s
}

// Landmarks are the fixed features of a problem, in the user's variables, from
// a separate accurate solve. Any of them may be nil.
type Landmarks struct {
	// Centre minimises the barrier, and Optimum ends the central Path.
	Centre, Optimum []float64
	// Goal is where the method heads, if that is not the Optimum.
	Goal []float64
	Path [][]float64
	Ball *Ball
}

// Ball is a bound ‖x − Centre‖ ≤ Radius that the set-up added to an unbounded set.
type Ball struct {
	Centre []float64
	Radius float64
}
