package inscribed

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// ShapeWork works out a step of stage 0 about a centre again. It led from the point c of a
// form by a share of the Newton step of t·pullᵀc + R, where pull may be nil.
func ShapeWork(centre *dense.Point, f *dense.Form, c []float64, t float64, pull []float64) facts.InscribedWork {
	from := f.At(c)
	if from == nil {
		return facts.InscribedWork{}
	}
	work, length := systemAt(from, t, pull), 1.0
	if pull == nil {
		length = estimate.DampedLength(work.Lambda)
	}
	to := from.Along(length, work.Direction)
	work.Slack = from.S[len(c):]
	work.Centre, work.Before = shown.Of(centre.Form).Point(centre.U), Shaped(centre, from).InUserTerms()
	work.Shape, work.NewShape = linalg.Unpack(c), linalg.Unpack(to)
	return work
}

// Work works out the full step from the ellipsoid again, for t·tiltᵀ(B, u) + weight·V + Φ.
// The tilt may be nil.
func (e Ellipsoid) Work(weight, t float64, tilt []float64) facts.InscribedWork {
	here := e.Expansion(weight)
	if here == nil {
		return facts.InscribedWork{}
	}
	// The method keeps the user's units, so only points depend on the view.
	view, work := shown.Of(e.Polytope), systemAt(here, t, tilt)
	next := e.Moved(here.Along(1, work.Direction))
	packed := len(here.U) - len(e.U)
	work.Slack = e.Polytope.Slack(e.U)
	work.Centre, work.NewCentre = view.Point(e.U), view.Point(next.U)
	work.Shape, work.NewShape = e.Frame, next.Frame
	work.Change, work.Shift = linalg.Unpack(work.Direction[:packed]), work.Direction[packed:]
	work.UserShift, work.Before = e.Polytope.UserDirection(work.Shift), e.InUserTerms()
	work.Distance = math.NaN()
	if tilt == nil {
		return work
	}
	if there := next.Expansion(weight); there != nil {
		work.Distance = there.CentreDistance()
	}
	return work
}

// systemAt begins the work of a Newton step of a barrier plus t·pullᵀu.
func systemAt(p *dense.Point, t float64, pull []float64) facts.InscribedWork {
	gradient := p.G
	if pull != nil {
		gradient = linalg.Along(p.G, 1, linalg.Scaled(t, pull))
	}
	newton := dense.NewtonIn(p.Metric, gradient)
	system := facts.System{
		Point: p.U, Gradient: gradient, Hessian: shown.Hessian(p, 0), Direction: newton.E, Lambda: newton.Lambda,
	}
	return facts.InscribedWork{System: system, Pull: pull}
}
