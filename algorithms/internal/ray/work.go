package ray

import (
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Recipe describes the problem for a reader, with the local length of the first φ.
func (p *Problem) Recipe(radius float64) facts.Stretches {
	return facts.Stretches{Converted: p.goal == nil, Radius: radius, Data: func() facts.RayData {
		view := shown.Of(p.Centre.Form)
		return facts.RayData{M: view.Rows(p.A), Base: view.Point(p.Base), Ray: p.B}
	}}
}

// Work works out the step between two iterates again. It returns zeros if float64 cannot.
func Work(before, after Iterate) facts.RayWork {
	p, from, to := before.Problem, before.Transform(), after.Transform()
	if from == nil || to == nil {
		return facts.RayWork{}
	}
	view := shown.Of(p.Centre.Form)
	maximiser := func(t *Transform) facts.Maximiser {
		found := facts.Maximiser{Point: view.Point(t.At.U), Dikin: t.At.Site().Dikin()}
		found.Dikin.Centre = p.X(t.At.U, t.along)
		return found
	}
	// The part across the ray was taken in whitened coordinates. With one equation it is only their rounding.
	root := from.Newton.Metric.Root()
	across := linalg.Scaled(-1, linalg.TransposeTimes(root, linalg.Times(root, from.Newton.E)))
	recovered, _ := p.Recovered(to)
	return facts.RayWork{
		System: facts.System{
			Point:     from.Phi,
			Gradient:  across,
			Hessian:   from.At.Form.Work().Gram(from.spread),
			Direction: from.Newton.E,
			Lambda:    from.Newton.Lambda,
		},
		Slope:     from.Gradient,
		From:      maximiser(from),
		To:        maximiser(to),
		NewPhi:    to.Phi,
		Recovered: view.Point(recovered),
	}
}
