// Package landscape holds the two kinds of function that Newton's method minimises:
// t·f + F on a form, and a smooth function as the user typed it.
package landscape

import (
	"context"
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Landscape is a function to minimise.
type Landscape struct {
	plane.Coordinates
	// Concordant reports that the function is known to be self-concordant.
	Concordant bool
	// Form and T are set if the function is t·f + F.
	Form *dense.Form
	T    float64

	// typed is set if Form is nil. It returns the value at x and the first three
	// derivatives along h.
	typed func(x, h []float64) [4]float64
}

// Weighted returns t·f + F.
func Weighted(f *dense.Form, t float64) *Landscape {
	return &Landscape{Coordinates: f.Coordinates, Concordant: true, Form: f, T: t}
}

// Typed returns a function of the user's variables, which is given by its value at x and
// its first three derivatives along h.
func Typed(c plane.Coordinates, along func(x, h []float64) [4]float64, concordant bool) *Landscape {
	return &Landscape{Coordinates: c, Concordant: concordant, typed: along}
}

// Point is a function's expansion at U.
type Point struct {
	U, Gradient       []float64
	Value, ValueNoise float64
	// Newton has NaN for Lambda where the Hessian is not positive definite.
	Newton dense.Newton
	// Barrier is the expansion of F, and nil for a typed function.
	Barrier *dense.Point

	// singular reports a Hessian that is only semidefinite.
	singular bool
}

// HasStep reports whether the Hessian gives a Newton step.
func (p *Point) HasStep() bool { return !math.IsNaN(p.Newton.Lambda) }

// Along returns u + σe for the Newton step e.
func (p *Point) Along(sigma float64) []float64 { return linalg.Along(p.U, sigma, p.Newton.E) }

// At expands the function. It returns nil outside the domain.
func (l *Landscape) At(u []float64) *Point {
	if l.Form == nil {
		return l.expandTyped(u)
	}
	p := l.Form.At(u)
	if p == nil {
		return nil
	}
	return &Point{
		U:          u,
		Gradient:   linalg.Along(p.G, l.T, l.Form.Slope(u)),
		Value:      p.Value + l.T*l.Form.Objective(u),
		ValueNoise: p.ValueNoise(l.T),
		Newton:     p.Newton(l.T),
		Barrier:    p,
	}
}

// Third returns the third derivative at u along h.
func (l *Landscape) Third(u, h []float64) float64 {
	if l.Form == nil {
		return l.along(u, h)[3]
	}
	return -l.Form.Barrier.Third(l.Form.Slack(u), l.Form.Map().Times(h))
}

// Model returns the quadratic model at u, in the user's variables.
func (l *Landscape) Model(u []float64) facts.NewtonModel {
	p := l.At(u)
	model := facts.NewtonModel{Newton: facts.Newton{Function: l.surface()}, T: l.T, Concordant: l.Concordant}
	if p == nil || !p.HasStep() {
		return model
	}
	model.Newton = p.Newton.InUserTerms(l.Coordinates, l.surface())
	if l.Form == nil {
		own := l.Ellipsoid(u, p.Newton.Metric)
		model.Ellipsoid = &own
	}
	return model
}

// SystemLater returns how to show the Newton step at u, which must have one.
func (l *Landscape) SystemLater(u []float64) func() facts.System {
	if l.Form != nil {
		return shown.NewtonLater(l.Form, u, l.T)
	}
	return func() facts.System {
		p := l.At(u)
		if p == nil || !p.HasStep() {
			return facts.System{}
		}
		system := shown.In(l.Coordinates, len(u)).System(u, p.Gradient, l.typedHessian(u), p.Newton)
		system.Newton.Function = l.surface()
		return system
	}
}

func (l *Landscape) surface() facts.Function {
	if l.Form != nil {
		return l.Form.Surface(l.T)
	}
	return func(x []float64) float64 {
		if value := l.typed(x, make([]float64, len(x)))[0]; linalg.Finite(value) {
			return value
		}
		return math.Inf(1)
	}
}

// IsNondegenerate reports whether the Hessian is definite at p and about the same where
// the Newton step ends. Where it vanishes at the stationary point, as for x³ or x⁴ at 0,
// each step takes away half of it or more, however short the step is.
func (l *Landscape) IsNondegenerate(p *Point) bool {
	// Half of the Hessian is a factor of 0.71 in lengths.
	const leastKept = 0.9
	next := l.At(p.Along(1))
	if p.singular || next == nil || next.singular || !next.HasStep() {
		return false
	}
	least, _ := p.Newton.Metric.Stretch(next.Newton.Metric)
	return least >= leastKept
}

// Horizon is the distance from the origin at which a run from this start has lost all
// of the start's digits, and is given up.
func (p *Point) Horizon() float64 {
	const growth = 1e15
	return growth * (1 + linalg.Norm(p.U))
}

// Minimum finds the minimiser from a start, or returns nil. It halves its steps until the
// function falls, so that it also works without self-concordance.
func (l *Landscape) Minimum(ctx context.Context, start *Point) *Point {
	const (
		// Where there is a minimiser, a few dozen steps find it as a rule.
		mostSteps = 500
		// The search ends at this decrement plus its noise, but noise excuses only so much.
		solved, mostNoise = 1e-12, 1e-3
	)
	goal := func(p *Point) float64 { return solved + min(p.Newton.Noise, mostNoise) }
	p := start
	for range mostSteps {
		if !(p.Newton.Lambda > goal(p)) || linalg.Norm(p.U) > start.Horizon() || ctx.Err() != nil {
			break
		}
		p = l.lower(p)
	}
	if !(p.Newton.Lambda <= goal(p)) {
		return nil
	}
	if further := l.At(p.Along(1)); further != nil && further.Newton.Lambda < p.Newton.Lambda {
		return further
	}
	return p
}

// lower halves the Newton step until it gains a tenth of what its slope promises. It
// returns p if no step does.
func (l *Landscape) lower(p *Point) *Point {
	// A shorter step would be lost in rounding.
	const shortest = 1e-15
	lambda := p.Newton.Lambda
	for sigma := 1.0; sigma > shortest; sigma /= 2 {
		next := l.At(p.Along(sigma))
		if next != nil && next.Value <= p.Value+p.ValueNoise-sigma*lambda*lambda/10 {
			return next
		}
	}
	return p
}
