package pencil

import (
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Step is what it takes to work a step on a form out again.
type Step struct {
	Form *dense.Form
	// The dual point W moved by Length times ζ, and the iterate went From one point To the next.
	W, From, To []float64
	Length      float64
	// The level fell from OldLevel to Level, in two parts if the step was Large.
	OldLevel, Level float64
	Large           bool
}

// Work works a step out again. It returns zeros if the run has been cancelled.
func (p *Pencil) Work(step Step) facts.ProjectiveWork {
	view := shown.Of(step.Form).Within(2*p.ratios.Dim(), p.Cone.Dim())
	onto := p.Projector(step.W, step.OldLevel, step.From)
	if onto == nil {
		return facts.ProjectiveWork{}
	}
	found, taken := onto.At(step.OldLevel), onto.At(step.Level)
	lowered := taken
	if step.Large && found.Inside {
		lowered, _ = onto.Lowered(found)
	}
	show := func(n Projection) facts.Projection {
		return facts.Projection{
			Level:     view.Cost(n.Level),
			Objective: step.Form.Problem().Objective.InUserSense(n.Level + step.Form.Offset),
			Rho:       n.Rho,
			V:         view.Ray(n.v),
			Image:     view.Slack(n.image),
		}
	}

	r := view.Homogeneous(linalg.Stack(p.moving(step.OldLevel), p.fixed.Dense()))
	zeta := onto.Pull(taken)
	next := linalg.Along(step.W, -step.Length, zeta)
	// The rows' factors change F⁺ by minus what they change F by.
	shift := view.Barrier(0)
	return facts.ProjectiveWork{
		W:            view.Dual(step.W),
		Y:            view.Slack(onto.Y),
		R:            view.SlackRows(r),
		Hessian:      step.Form.Work().Gram(p.Cone.Root(onto.Y, r)),
		Gradient:     linalg.Scaled(-1, linalg.TransposeTimes(r, step.W)),
		Found:        show(found),
		Lowered:      show(lowered),
		Taken:        show(taken),
		Point:        view.Point(step.To),
		Zeta:         view.Dual(zeta),
		NewW:         view.Dual(next),
		Potential:    p.Potential(step.W) - shift,
		NewPotential: p.Potential(next) - shift,
	}
}
