package linalg

import "gonum.org/v1/gonum/floats"

// Squeezed returns the metric that multiplies lengths along one direction by a factor, and leaves those
// across it alone. The direction is given in whitened coordinates. This takes a term of rank one
// from H without factorising it again.
func (m Metric) Squeezed(direction []float64, factor float64) Metric {
	length := Norm(direction)
	if length == 0 {
		return m
	}
	return m.work.MetricOf(squeezed{m.r, Scaled(1/length, direction), factor})
}

// squeezed is (I + (factor − 1)·eeᵀ)R. It estimates rounding as R does.
type squeezed struct {
	Factor
	e      []float64
	factor float64
}

func (s squeezed) scaleAlong(v []float64, factor float64) {
	floats.AddScaled(v, (factor-1)*Dot(s.e, v), s.e)
}

func (s squeezed) Multiply(v []float64) {
	s.Factor.Multiply(v)
	s.scaleAlong(v, s.factor)
}

func (s squeezed) MultiplyTransposed(v []float64) {
	s.scaleAlong(v, s.factor)
	s.Factor.MultiplyTransposed(v)
}

func (s squeezed) Divide(v []float64) {
	s.scaleAlong(v, 1/s.factor)
	s.Factor.Divide(v)
}

func (s squeezed) DivideTransposed(v []float64) {
	s.Factor.DivideTransposed(v)
	s.scaleAlong(v, 1/s.factor)
}
