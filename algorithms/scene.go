package algorithms

import (
	"fmt"

	"github.com/dikin/dikin/internal/figure"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/words"
)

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
	Levels []Constant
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

// Scene describes the step. It costs about as much as the step did.
func (s *Step) Scene() Scene {
	var scene Scene
	var here *local
	if s.u != nil {
		if here = s.Stage.form.at(s.u); here == nil {
			return scene
		}
		scene.Ellipsoids = []Ellipsoid{here.dikin()}
	}
	if s.describe != nil {
		s.describe(&scene, here)
	}
	return scene
}

// say adds a sentence. Each number takes the place of a %s.
func (s *Scene) say(format string, numbers ...float64) {
	if s.Sentence != "" {
		s.Sentence += " "
	}
	s.Sentence += sentence(format, numbers...)
}

func sentence(format string, numbers ...float64) string {
	shown := make([]any, len(numbers))
	for i, v := range numbers {
		shown[i] = words.Number(v)
	}
	return fmt.Sprintf(format, shown...)
}

// atMost writes "symbol = value ≤ bound" with enough digits to see which is larger.
func atMost(symbol string, value, bound float64) string {
	left, right := words.Pair(value, bound)
	if value > 1 && value < 1.01 {
		left = words.Digits(value, 8)
	}
	return symbol + " = " + left + " ≤ " + right
}

// ellipsoid returns {centre + h : ‖h‖ ≤ 1} in the given metric.
func (c chart) ellipsoid(label, promise string, centre []float64, metric linalg.Metric) Ellipsoid {
	return Ellipsoid{label, promise, c.user(centre), func(i int) []float64 {
		return metric.Whiten(c.row(i, len(centre)))
	}}
}

func (p *local) dikin() Ellipsoid {
	return p.form.ellipsoid("Dikin r=1", "stays inside", p.u, p.metric)
}

// drawable is the dimension up to which a scene also solves for its target.
const drawable = 40

// showStep shows a Newton step with the function that it is for.
func (s *Scene) showStep(c chart, n direction, function func([]float64) float64, name string) {
	s.Direction, s.Function, s.FunctionName = c.userDirection(n.e), function, name
	if len(n.e) == 1 {
		s.ModelRadius = n.metric.DualNorm([]float64{1})
	}
}

// weighted names the function t·f + F.
func weighted(t float64) string {
	if t == 0 {
		return "F"
	}
	return "t·f + F"
}

// aimAt shows the Newton step for the weight t and the path point it heads for.
func (s *Scene) aimAt(p *local, t float64) {
	s.showStep(p.form.chart, p.newton(t), p.form.surface(t, p.form.c), weighted(t))
	if len(p.u) > drawable || t == 0 {
		return
	}
	if target := p.centred(t, 1e-3); target != nil {
		s.Marks = append(s.Marks, Mark{"target x(t)", p.form.user(target.u)})
	}
}

// showDual adds the multipliers that the Newton step for t certifies.
func (s *Scene) showDual(p *local, t float64) {
	if n := p.newton(t); t > 0 && n.lambda < 1 {
		s.Multipliers = p.form.multipliers(p.u, p.dual(t, n))
	}
}
