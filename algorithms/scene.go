package algorithms

import (
	"fmt"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/internal/text/words"
)

// scenery is a scene in the making.
type scenery scene.Scene

// Describe is for dikin's own screens. It costs about as much as the step did.
func (s *Step) Describe(into *scene.Scene) {
	var here *local
	if s.u != nil {
		if here = s.Stage.form.at(s.u); here == nil {
			return
		}
		into.Ellipsoids = []scene.Ellipsoid{here.dikin()}
	}
	if s.describe != nil {
		s.describe((*scenery)(into), here)
	}
}

// say adds a sentence. Each number takes the place of a %s.
func (s *scenery) say(format string, numbers ...float64) {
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
func (c chart) ellipsoid(label, promise string, centre []float64, metric linalg.Metric) scene.Ellipsoid {
	return scene.Ellipsoid{Label: label, Promise: promise, Centre: c.user(centre), Row: func(i int) []float64 {
		return metric.Whiten(c.row(i, len(centre)))
	}}
}

func (p *local) dikin() scene.Ellipsoid {
	return p.form.ellipsoid("Dikin r=1", "stays inside", p.u, p.metric)
}

// drawable is the dimension up to which a scene also solves for its target.
const drawable = 40

// showStep shows a Newton step with the function that it is for.
func (s *scenery) showStep(c chart, n direction, function func([]float64) float64, name string) {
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
func (s *scenery) aimAt(p *local, t float64) {
	s.showStep(p.form.chart, p.newton(t), p.form.surface(t, p.form.c), weighted(t))
	if len(p.u) > drawable || t == 0 {
		return
	}
	if target := p.centred(t, 1e-3); target != nil {
		s.Marks = append(s.Marks, scene.Mark{Label: "target x(t)", X: p.form.user(target.u)})
	}
}

// showDual adds the multipliers that the Newton step for t certifies.
func (s *scenery) showDual(p *local, t float64) {
	if n := p.newton(t); t > 0 && n.lambda < 1 {
		s.Multipliers = p.form.multipliers(p.u, p.dual(t, n))
	}
}
