package monotone

import (
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// WorkLater returns how to work out the Newton step of tS + F′ at u again.
func (g *Field) WorkLater(u []float64, t float64) func() facts.RootWork {
	return func() facts.RootWork { return g.work(u, t) }
}

// work returns zeros if the run has been cancelled.
func (g *Field) work(u []float64, t float64) facts.RootWork {
	s := g.At(u)
	if s == nil {
		return facts.RootWork{}
	}
	newton := s.Newton(t)
	if newton.E == nil {
		return facts.RootWork{}
	}
	view, jacobian := shown.Of(g.Form), shown.Hessian(s.Point, 0)
	jacobian.Add(jacobian, linalg.ScaledMatrix(t, s.Jacobian))
	system := view.System(u, linalg.Along(s.Point.G, t, s.Value), jacobian, newton)
	// The metric inverts only the symmetric part.
	system.Inverse = nil
	if len(u) <= facts.CheapDim {
		system.Target = func() []float64 {
			if root := g.Root(s, t); root != nil {
				return root.Point.X()
			}
			return nil
		}
	}
	return facts.RootWork{System: system, Value: view.Gradient(s.Value)}
}
