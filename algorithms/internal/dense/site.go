package dense

import (
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Site returns the point for questions in the user's variables.
func (p *Point) Site() facts.Site { return site{p} }

type site struct{ p *Point }

func (s site) Dim() int { return len(s.p.U) }

func (s site) Dikin() facts.Ellipsoid { return s.p.Form.Ellipsoid(s.p.U, s.p.Metric) }

func (s site) Downhill() []float64 { return s.p.Form.User(s.p.Downhill(1)) }

func (s site) Newton(t float64) facts.Newton {
	return s.p.Newton(t).InUserTerms(s.p.Form.Coordinates, s.p.Form.Surface(t))
}

func (s site) PathPoint(t, tolerance float64) []float64 {
	target := s.p.Centred(t, tolerance)
	if target == nil {
		return nil
	}
	return target.X()
}

// InUserTerms returns the step in the user's variables, with the function that it is for.
func (n Newton) InUserTerms(c plane.Coordinates, function facts.Function) facts.Newton {
	step := facts.Newton{Direction: c.UserDirection(n.E), Function: function}
	if len(n.E) == 1 {
		step.ModelRadius = n.Metric.DualNorm([]float64{1})
	}
	return step
}

// Surface returns F_t as a function of the user's variables, or nil if they do not determine it.
func (f *Form) Surface(t float64) facts.Function {
	if !f.spansVariables() {
		return nil
	}
	return func(x []float64) float64 {
		u := f.Nearest(x)
		return t*linalg.Dot(f.C, u) + t*f.Curvature(u) + f.Barrier.Value(f.Slack(u))
	}
}

// IsLifted reports whether a coordinate was added to bound a quadratic objective.
func (f *Form) IsLifted() bool { return f.lifted }

// spansVariables reports whether the coordinates are the user's variables, up to their
// units and origin.
func (f *Form) spansVariables() bool {
	onlyScaled := f.Units != nil && len(f.Origin) == f.Variables && !f.lifted
	return (f.Basis == nil || onlyScaled) && f.Dim() == f.Variables
}
