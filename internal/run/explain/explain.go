// Package explain turns the facts of a step into a sentence, and chooses and labels what
// is worth showing beside it.
package explain

import (
	"fmt"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// Of explains a step. It costs about as much as the step did.
func Of(step *algorithms.Step) Scene {
	var known facts.Step
	step.Recall(&known)
	return ofFacts(step.X, known)
}

// ofFacts explains a step that has reached x.
func ofFacts(x []float64, known facts.Step) Scene {
	d := &draft{Scene: Scene{Multipliers: known.Multipliers}, x: x, here: known.Here}
	if d.here != nil {
		d.showOnly(Labelled(d.here.Dikin(), DikinLabel, StaysInside))
	}
	// Each of these knows some of the moves, and ignores the others.
	d.setUp(known.Move)
	d.newton(known.Move)
	d.pathFollowing(known.Move)
	d.potentialReduction(known.Move)
	d.inscribed(known.Move)
	d.operator(known.Move)
	d.staleInverse(known.Move)
	d.selfDual(known.Move)
	return d.Scene
}

// The labels of shapes, and what is known of them.
const (
	DikinLabel  = "Dikin r=1"
	StaysInside = "stays inside"
	TargetLabel = "target x(t)"
	LevelLabel  = "the level"

	NoPromise         = "no promise without self-concordance"
	KarmarkarLabel    = "Karmarkar's ellipse"
	OffCentre         = "inside, off centre"
	OperatorLabel     = "Dikin of tŜ + F″"
	StaleLabel        = "stale"
	FromStoredWeights = "from the stored weights"
	CutLabel          = "with the level"
	StaysBelow        = "stays below it"
	EllipseLabel      = "ellipse"
	TheIterate        = "the iterate itself"
	TransformLabel    = "Dikin at X"
	TiltedName        = "F, tilted"
)

// draft is a scene in the making.
type draft struct {
	Scene
	// x is the iterate, and here the barrier about it, or nil.
	x    []float64
	here facts.Site
}

// say adds a sentence. Each number takes the place of a %s.
func (d *draft) say(format string, numbers ...float64) {
	shown := make([]any, len(numbers))
	for i, v := range numbers {
		shown[i] = words.Number(v)
	}
	if d.Sentence != "" {
		d.Sentence += " "
	}
	d.Sentence += fmt.Sprintf(format, shown...)
}

// sayArrival ends a sentence with what a step achieved. The words are for a target that it
// reached, and for one that it only headed for, to which the decrement is added if it is known.
func (d *draft) sayArrival(arrival facts.Arrival, reached, headed string) {
	switch {
	case arrival.Near:
		d.say(reached + ".")
	case linalg.Finite(arrival.Lambda):
		d.say(headed+", but left the decrement at %s.", arrival.Lambda)
	default:
		d.say(headed + ".")
	}
}

// lowered says what a step did to a function that fell by so much.
func lowered(name string, fall float64) string {
	if fall < 0 {
		return "raised " + name + " by " + words.Number(-fall)
	}
	return "lowered " + name + " by " + words.Number(fall)
}

// Labelled gives an ellipsoid its name, and what is known of it.
func Labelled(e facts.Ellipsoid, label, promise string) Ellipsoid {
	return Ellipsoid{Label: label, Promise: promise, Centre: e.Centre, Row: e.Row}
}

// showOnly puts a method's own ellipsoid in the place of Dikin's.
func (d *draft) showOnly(e Ellipsoid) {
	d.Ellipsoids = nil
	d.showAlso(e)
}

// showAlso adds an ellipsoid, unless a cancelled run has left it empty.
func (d *draft) showAlso(e Ellipsoid) {
	if e.Row != nil {
		d.Ellipsoids = append(d.Ellipsoids, e)
	}
}

// mark adds a point, unless it is nil.
func (d *draft) mark(label string, x []float64) {
	if x != nil {
		d.Marks = append(d.Marks, Mark{label, x})
	}
}

func (d *draft) addLeg(label string, points ...[]float64) {
	d.Legs = append(d.Legs, Leg{label, points})
}

func (d *draft) showLevel(value float64) { d.Levels = []Level{{LevelLabel, value}} }

// showNewton shows a Newton step with the function that it is for.
func (d *draft) showNewton(n facts.Newton, name string) {
	d.Direction, d.ModelRadius = n.Direction, n.ModelRadius
	d.Function, d.FunctionName = n.Function, name
}

// Weighted names the function t·f + F.
func Weighted(t float64) string {
	if t == 0 {
		return "F"
	}
	return "t·f + F"
}

// aimAt shows the Newton step for the weight t, and the point of the path that it heads for.
func (d *draft) aimAt(t float64) {
	d.showNewton(d.here.Newton(t), Weighted(t))
	if t != 0 && d.here.Dim() <= facts.CheapDim {
		d.mark(TargetLabel, d.here.PathPoint(t, facts.Invisible))
	}
}

func (d *draft) markDownhill() { d.mark("ellipse's best point", d.here.Downhill()) }
