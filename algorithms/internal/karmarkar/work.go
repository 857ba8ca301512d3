package karmarkar

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// IsRaised reports whether [Aim.WithRaisedBound] has raised the bound.
func (a Aim) IsRaised() bool { return a.threshold != 0 && a.unraised != a.Delta }

// WorkLater returns how to work out the step of length α again, and holds on to little.
func (a Aim) WorkLater(alpha float64) func() facts.KarmarkarWork {
	f, u, order, delta, threshold := a.Point.Form, a.Point.U, a.Order, cmp.Or(a.unraised, a.Delta), a.threshold
	return func() facts.KarmarkarWork {
		return shown.At(f, u, func(p *dense.Point) facts.KarmarkarWork {
			return Iterate{Point: p, Order: order, Delta: delta}.Aim().work(threshold, alpha)
		})
	}
}

func (a Aim) work(threshold, alpha float64) facts.KarmarkarWork {
	if a.d == nil {
		return facts.KarmarkarWork{}
	}
	p, view := a.Point, shown.Of(a.Point.Form)
	hessian := shown.Hessian(p, 0)
	shown.AddSquare(hessian, -1/a.Order, p.G)
	raised := a.WithRaisedBound(threshold)
	work := facts.KarmarkarWork{
		System:       a.system(view, hessian),
		Delta:        a.Delta,
		RaisedDelta:  raised.Delta,
		Threshold:    threshold,
		Push:         view.Gradient(p.G),
		Alpha:        alpha,
		Scale:        1 + alpha*raised.scaleRate(),
		Potential:    view.Barrier(a.Potential()),
		NewPotential: math.NaN(),
	}
	work.Raised = work.System
	if raised.IsRaised() {
		work.Raised, work.Dual = raised.system(view, hessian), view.Dual(raised.Certificate())
	}
	if moved, inside := raised.Step(alpha); inside {
		work.NewDelta, work.NewPotential = moved.Delta, view.Barrier(moved.Potential())
	}
	return work
}

func (a Aim) system(view shown.View, hessian *mat.Dense) facts.System {
	p := a.Point
	gradient := linalg.Along(p.G, a.Order/a.Delta, p.Form.C)
	system := view.System(p.U, gradient, hessian, dense.Newton{E: a.d, Lambda: a.Lambda, Metric: a.metric})
	system.Ellipsoid, system.Newton.ModelRadius = facts.Ellipsoid{}, 0
	if own := a.ellipsoid(); own != nil {
		system.Ellipsoid = *own
	}
	return system
}
