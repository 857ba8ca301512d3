// Package jet differentiates exactly, by arithmetic on Taylor polynomials of
// degree three along one direction.
package jet

import (
	"math"
	"slices"
)

// Jet holds a function's value and its first three derivatives along a direction.
type Jet struct{ V, D1, D2, D3 float64 }

// Constant returns the jet of a number.
func Constant(v float64) Jet { return Jet{V: v} }

// Line returns the jets of the coordinates of x + τh at τ = 0. A nil h is zero.
func Line(x, h []float64) []Jet {
	jets := make([]Jet, len(x))
	for i := range jets {
		jets[i].V = x[i]
		if h != nil {
			jets[i].D1 = h[i]
		}
	}
	return jets
}

// Add returns a + b.
func (a Jet) Add(b Jet) Jet { return Jet{a.V + b.V, a.D1 + b.D1, a.D2 + b.D2, a.D3 + b.D3} }

// Sub returns a − b.
func (a Jet) Sub(b Jet) Jet { return a.Add(b.Scale(-1)) }

// Scale returns ka.
func (a Jet) Scale(k float64) Jet { return Jet{k * a.V, k * a.D1, k * a.D2, k * a.D3} }

// Mul returns ab.
func (a Jet) Mul(b Jet) Jet {
	return Jet{
		a.V * b.V,
		a.D1*b.V + a.V*b.D1,
		a.D2*b.V + 2*a.D1*b.D1 + a.V*b.D2,
		a.D3*b.V + 3*a.D2*b.D1 + 3*a.D1*b.D2 + a.V*b.D3,
	}
}

// Div returns a/b.
func (a Jet) Div(b Jet) Jet { return a.Mul(b.Pow(-1)) }

// isConstant reports whether all three derivatives vanish.
func (a Jet) isConstant() bool { return a.D1 == 0 && a.D2 == 0 && a.D3 == 0 }

// compose applies the chain rule, given f and its derivatives at a.V. A constant
// stays a constant even where those derivatives are infinite.
func (a Jet) compose(f, f1, f2, f3 float64) Jet {
	if a.isConstant() {
		return Constant(f)
	}
	return Jet{
		f,
		f1 * a.D1,
		f2*a.D1*a.D1 + f1*a.D2,
		f3*a.D1*a.D1*a.D1 + 3*f2*a.D1*a.D2 + f1*a.D3,
	}
}

// Pow returns aᵖ.
func (a Jet) Pow(p float64) Jet {
	value := math.Pow(a.V, p)
	if a.isConstant() {
		// This spares three more powers where only values are wanted.
		return Constant(value)
	}
	// A vanishing coefficient wins over an infinite power, as in (x²)‴ at 0.
	term := func(coefficient, exponent float64) float64 {
		if coefficient == 0 {
			return 0
		}
		return coefficient * math.Pow(a.V, exponent)
	}
	return a.compose(value, term(p, p-1), term(p*(p-1), p-2), term(p*(p-1)*(p-2), p-3))
}

// Exp returns eᵃ.
func (a Jet) Exp() Jet {
	e := math.Exp(a.V)
	return a.compose(e, e, e, e)
}

// Log returns ln a.
func (a Jet) Log() Jet {
	r := 1 / a.V
	return a.compose(math.Log(a.V), r, -r*r, 2*r*r*r)
}

// Sin returns sin a.
func (a Jet) Sin() Jet {
	s, c := math.Sincos(a.V)
	return a.compose(s, c, -s, -c)
}

// Cos returns cos a.
func (a Jet) Cos() Jet {
	s, c := math.Sincos(a.V)
	return a.compose(c, -s, -c, s)
}

// Abs returns |a|, differentiated from the right at 0.
func (a Jet) Abs() Jet {
	if a.V < 0 {
		return a.Scale(-1)
	}
	return a
}

// LogDet returns ln det M for a symmetric matrix, by elimination. Its value is
// NaN unless M is positive definite.
func LogDet(m [][]Jet) Jet {
	rest := make([][]Jet, len(m))
	for i := range m {
		rest[i] = slices.Clone(m[i])
	}
	var sum Jet
	for k, pivotRow := range rest {
		if !(pivotRow[k].V > 0) {
			return Constant(math.NaN())
		}
		sum = sum.Add(pivotRow[k].Log())
		for _, row := range rest[k+1:] {
			factor := row[k].Div(pivotRow[k])
			for j := k + 1; j < len(row); j++ {
				row[j] = row[j].Sub(factor.Mul(pivotRow[j]))
			}
		}
	}
	return sum
}
