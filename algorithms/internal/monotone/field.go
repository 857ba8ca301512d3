// Package monotone holds a monotone operator S on a bounded set, as chapter 7 needs it:
// its Newton step, its path of roots, and the measures of how well a point solves it.
package monotone

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Field is an operator on a form that has no objective.
type Field struct {
	Form *dense.Form
	// Along returns S(x) and its derivative along h, in the user's variables.
	Along  func(x, h []float64) (value, rate []float64)
	Affine bool
}

// Sample is the operator at an interior point, in the form's coordinates.
type Sample struct {
	Point    *dense.Point
	Value    []float64
	Jacobian *mat.Dense
}

// At returns nil outside the set, and where the operator has no value or no derivative.
func (g Field) At(u []float64) *Sample { return g.Sample(g.Form.At(u)) }

// Sample is At for a point that has been expanded, or is nil.
func (g Field) Sample(p *dense.Point) *Sample {
	if p == nil {
		return nil
	}
	f, n, x := g.Form, g.Form.Dim(), p.X()
	pulled := func(v []float64) []float64 {
		auxiliaries := len(f.Origin) - len(v)
		return f.Pull(append(slices.Clip(v), make([]float64, auxiliaries)...))
	}
	s := &Sample{Point: p, Jacobian: mat.NewDense(n, n, nil)}
	for j := range n {
		if f.IsCutShort() {
			return nil
		}
		value, rate := g.Along(x, f.UserDirection(linalg.Basis(n, j)))
		s.Value = pulled(value)
		s.Jacobian.SetCol(j, pulled(rate))
	}
	if !linalg.Finite(s.Value...) || !linalg.Finite(s.Jacobian.RawMatrix().Data...) {
		return nil
	}
	return s
}

// symmetricPart returns (M + Mᵀ)/2. That of the Jacobian J is written Ŝ.
func symmetricPart(m *mat.Dense) *mat.Dense { return linalg.Unpack(linalg.Pack(m)) }

// Newton is the Newton step of tS + F′. Its metric is tŜ + F″, in which Lambda is the
// length of tS + F′. If that is not definite, Lambda is NaN and there is no E.
func (s *Sample) Newton(t float64) dense.Newton {
	p, n := s.Point, len(s.Point.U)
	// In coordinates where F″ = I, the system's matrix is I + tJ.
	system := linalg.ScaledMatrix(t, s.Jacobian)
	p.Metric.WhitenForm(system)
	for i := range n {
		system.Set(i, i, 1+system.At(i, i))
	}
	metric, definite := p.Metric.Within(symmetricPart(system))
	// J is not symmetric, and its symmetric part alone would lead astray.
	residual := linalg.Along(p.G, 1, linalg.Scaled(t, s.Value))
	y, regular := p.Form.Work().Solve(system, p.Metric.Whiten(residual))
	if !definite || !regular {
		return dense.Newton{Lambda: math.NaN(), Metric: linalg.UndefinedMetric(n)}
	}

	step := dense.Newton{E: linalg.Scaled(-1, p.Metric.Unwhiten(y)), Lambda: metric.DualNorm(residual), Metric: metric}
	step.Noise = p.Noise*(1+step.Lambda) + 8*t*s.Noise(metric)
	return step
}

// Gap bounds the strong measure, or is +Inf. Near the path, x is also near that of the
// linear objective S(x), whose gap this is.
func (s *Sample) Gap(t float64) float64 {
	n := s.Point.NewtonFor(t, s.Value)
	n.Noise += 8 * t * s.Noise(s.Point.Metric)
	return s.Point.Gap(t, n)
}

// Vanishes reports whether S is zero but for rounding.
func (s *Sample) Vanishes() bool { return linalg.Norm(s.Value) <= 16*linalg.Epsilon*s.size() }

// size is that of the terms which cancel in S.
func (s *Sample) size() float64 {
	f := s.Point.Form
	x := f.InUnits(f.Full(s.Point.U))
	return linalg.Norm(s.Value) + linalg.MaxAbs(s.Jacobian.RawMatrix().Data)*linalg.Norm(x)
}

// Noise estimates the dual norm of the rounding error of S.
func (s *Sample) Noise(metric linalg.Metric) float64 {
	if s.Point.Form.Units == nil {
		return metric.RoundingOf([]float64{s.size()})
	}
	return s.Point.Form.RoundingOf(metric, s.terms())
}

// terms returns the size of what cancels in each component of S.
func (s *Sample) terms() []float64 {
	f := s.Point.Form
	// extent is how large the user's variables are along each coordinate.
	extent := make([]float64, f.Dim())
	for i, size := range f.InUnits(f.Full(s.Point.U)) {
		for j, entry := range f.Basis.RawRowView(i) {
			extent[j] += math.Abs(size * entry / f.Units[i])
		}
	}
	terms := make([]float64, f.Dim())
	for i, value := range s.Value {
		terms[i] = math.Abs(value)
		for j, entry := range s.Jacobian.RawRowView(i) {
			terms[i] += math.Abs(entry) * extent[j]
		}
	}
	return terms
}

// Iterate is a point U with the weight T of its next step.
type Iterate struct {
	Field Field
	U     []float64
	T     float64
}

// Next returns the Newton step in the user's variables, or nil if there is none.
func (it Iterate) Next() *facts.RootStep {
	s := it.Field.At(it.U)
	if s == nil {
		return nil
	}
	f, n := it.Field.Form, s.Newton(it.T)
	if n.E == nil {
		return nil
	}
	return &facts.RootStep{Direction: f.UserDirection(n.E), Ellipsoid: f.Ellipsoid(it.U, n.Metric)}
}

// Multipliers are those of the linear objective S(x), or nil far from the path.
func (it Iterate) Multipliers() []float64 {
	s := it.Field.At(it.U)
	if s == nil {
		return nil
	}
	priced := it.Field.Form.WithObjective(s.Value, nil)
	return dense.PathPair{Form: priced, U: it.U, T: it.T}.Multipliers()
}
