package shown

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// System shows the step n at u, which was found from a gradient and a Hessian.
func (v View) System(u, gradient []float64, hessian *mat.Dense, n dense.Newton) facts.System {
	system := facts.System{
		Point:     v.Point(u),
		Gradient:  v.Gradient(gradient),
		Hessian:   v.Hessian(hessian),
		Direction: v.Direction(n.E),
		Lambda:    n.Lambda,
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
	hessian := Gram(f.Barrier.Root(p.S, f.A))
	if f.L != nil {
		hessian.Add(hessian, linalg.ScaledMatrix(t, Gram(f.L)))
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
	return func() facts.System { return Newton(f.At(u), t) }
}

// Target returns the minimiser of F_t in the user's variables, or nil if it is out of reach.
func Target(p *dense.Point, t float64) []float64 {
	if len(p.U) > facts.CheapDim {
		return nil
	}
	return p.Site().PathPoint(t, facts.Invisible)
}
