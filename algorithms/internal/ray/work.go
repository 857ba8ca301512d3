package ray

import (
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Recipe describes the problem for a reader.
func (p *Problem) Recipe() facts.Stretches {
	return facts.Stretches{Converted: p.goal == nil, Data: func() facts.RayData {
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
	recovered, _ := p.Recovered(to)
	return facts.RayWork{
		System: facts.System{
			Point:     from.Phi,
			Gradient:  linalg.Along(from.Gradient, -from.along, p.B),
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
