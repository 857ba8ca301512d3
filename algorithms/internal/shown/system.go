package shown

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// At works something out at an iterate. It returns zeros once the run has been cancelled,
// after which the form may refuse to expand.
func At[W any](f *dense.Form, u []float64, work func(*dense.Point) W) W {
	p := f.At(u)
	if p == nil {
		var none W
		return none
	}
	return work(p)
}

// System shows the step n at u, which was found from a gradient and a Hessian.
func (v View) System(u, gradient []float64, hessian *mat.Dense, n dense.Newton) facts.System {
	system := facts.System{
		Point:     v.Point(u),
		Gradient:  v.Gradient(gradient),
		Hessian:   v.Hessian(hessian),
		Direction: v.Direction(n.E),
		Lambda:    n.Lambda,
		Inverse:   func(g []float64) []float64 { return v.Direction(n.Metric.Solve(times(g, v.units))) },
		X:         v.User(u),
		Newton:    n.InUserTerms(v.Coordinates, nil),
		Ellipsoid: v.Ellipsoid(u, n.Metric),
	}
	if v.form != nil {
		system.Slack = v.Slack(v.form.Slack(u))
	}
	return system
}

// Hessian returns that of F_t, in the form's own coordinates.
func Hessian(p *dense.Point, t float64) *mat.Dense {
	f := p.Form
	hessian := f.Work().Gram(f.Barrier.Root(p.S, f.A))
	if f.L != nil {
		hessian.Add(hessian, linalg.ScaledMatrix(t, f.Work().Gram(f.L)))
	}
	return hessian
}

// Newton shows the Newton step of F_t.
func Newton(p *dense.Point, t float64) facts.System {
	f := p.Form
	system := Of(f).System(p.U, linalg.Along(p.G, t, f.Slope(p.U)), Hessian(p, t), p.Newton(t))
	system.Newton.Function, system.Target = f.Surface(t), Target(p, t)
	return system
}

// NewtonLater returns how to show the Newton step of F_t at u, and holds on to little.
func NewtonLater(f *dense.Form, u []float64, t float64) func() facts.System {
	return func() facts.System { return At(f, u, func(p *dense.Point) facts.System { return Newton(p, t) }) }
}

// Target returns how to find the minimiser of F_t in the user's variables, or nil if that is costly.
func Target(p *dense.Point, t float64) func() []float64 {
	if len(p.U) > facts.CheapDim {
		return nil
	}
	return func() []float64 { return p.Site().PathPoint(t, facts.Invisible) }
}

// AddSquare adds weight·vvᵀ to a matrix.
func AddSquare(a *mat.Dense, weight float64, v []float64) {
	for i, entry := range v {
		floats.AddScaled(a.RawRowView(i), weight*entry, v)
	}
}

// Downhill shows the step to the best point within a local distance. It is the Newton step
// for the multiple of c that has this length.
func Downhill(p *dense.Point, radius float64) facts.System {
	gradient := linalg.Scaled(radius/p.Steepness(), p.Form.C)
	return Of(p.Form).System(p.U, gradient, Hessian(p, 0), dense.NewtonIn(p.Metric, gradient))
}

// DownhillLater is to Downhill what NewtonLater is to Newton.
func DownhillLater(f *dense.Form, u []float64, radius float64) func() facts.System {
	return func() facts.System { return At(f, u, func(p *dense.Point) facts.System { return Downhill(p, radius) }) }
}
