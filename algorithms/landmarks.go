package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
)

// reference holds the landmarks in the form's own coordinates too.
type reference struct {
	scene.Landmarks
	centre, optimum *local
	// gap bounds the error of optimum.
	gap float64
	// excess is how much worse the form's optimal value is than that of the user's
	// problem. It is zero unless the set-up has lost something.
	excess float64
}

// survey finds the landmarks. The form shares the set-up's reductions with the
// method, so its optimum counts only as far as the witness bears it out.
func (f *form) survey() *reference {
	found := f.followPath()
	if found.optimum == nil || f.witness == nil || !f.plane.problem.isConic() {
		return found
	}
	answer := f.witness()
	if answer.Status != oracle.Optimal || answer.Receding {
		found.optimum, found.Optimum = nil, nil
		return found
	}
	doubt := answer.Gap + found.gap + found.optimum.objectiveNoise() + f.resolution
	if excess := f.plane.problem.excessOver(answer, found.Optimum); excess > 2*doubt {
		found.excess, found.Optimum = excess, answer.X[:len(found.Optimum)]
	}
	return found
}

// followPath follows the central path as far as float64 allows.
func (f *form) followPath() *reference {
	found := &reference{Landmarks: scene.Landmarks{Ball: f.ball}}
	p := f.at(f.interior)
	if p == nil {
		return found
	}
	if found.centre = p.centred(0, 0); found.centre != nil {
		p = found.centre
		found.Centre = f.user(p.u)
		found.Path = [][]float64{found.Centre}
	}
	steepness := p.metric.DualNorm(f.slope(p.u))
	if steepness == 0 {
		found.optimum, found.Optimum = p, f.user(p.u)
		return found
	}
	first, gap := 0.05/steepness, math.Inf(1)
	for t := first; gap > 1e-13*min(1/first, 1+math.Abs(f.objective(p.u))); t *= pathRatio(len(p.u), t/first) {
		if p = p.centred(t, 1e-3); p == nil {
			break
		}
		n := p.newton(t)
		if next := p.gap(t, n); next < gap && n.noise < 0.03 {
			gap, found.optimum, found.gap = next, p, next
			found.Path = append(found.Path, f.user(p.u))
		} else if found.optimum != nil || t > 1e6*first {
			break
		}
	}
	if found.optimum != nil {
		found.Optimum = f.user(found.optimum.u)
	}
	return found
}

// pathRatio spaces the points of the path closely where it bends and can be seen.
func pathRatio(dim int, progress float64) float64 {
	switch {
	case dim > drawable:
		return 10
	case progress < 1e4:
		return 1.3
	}
	return 3
}

// surface returns F_t, with c as the objective's linear part, as a function of
// the user's variables, if they determine it.
func (f *form) surface(t float64, c []float64) func([]float64) float64 {
	if !f.spansVariables() {
		return nil
	}
	return func(x []float64) float64 {
		u := f.coordinates(x)
		return t*linalg.Dot(c, u) + t*f.curvature(u) + f.barrier.Value(f.slack(u))
	}
}
