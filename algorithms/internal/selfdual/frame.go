package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// frame is the origin and the units in which the solver sees a problem:
//
//	x = origin + column∘x̂,    ŝ = T(row∘s),    z = prices + cost·row∘(Tᵀẑ).
//
// The steps do not depend on it, but the start does, and so does what rounding
// can tell apart. The factors of a cone's rows must map the cone to itself.
type frame struct {
	// origin and prices may be nil. Only equalities have prices.
	origin, prices []float64
	row, column    []float64
	cost           float64
}

func plainFrame(p *conic.Problem) frame {
	one := []float64{1}
	return frame{row: slices.Repeat(one, len(p.B)), column: slices.Repeat(one, len(p.C)), cost: 1}
}

// mix is the part of T that acts on the first two rows of a cone.
type mix [2][2]float64

var unmixed = mix{{1, 0}, {0, 1}}

func (m mix) apply(v []float64) {
	if m != unmixed {
		v[0], v[1] = m[0][0]*v[0]+m[0][1]*v[1], m[1][0]*v[0]+m[1][1]*v[1]
	}
}

func (m mix) transposed() mix { return mix{{m[0][0], m[1][0]}, {m[0][1], m[1][1]}} }

func (m mix) inverse() mix {
	det := m[0][0]*m[1][1] - m[0][1]*m[1][0]
	return mix{{m[1][1] / det, -m[0][1] / det}, {-m[1][0] / det, m[0][0] / det}}
}

// mixOf turns a rotated cone into a round one, and makes up in t for what
// rescaling X adds to y ln det(X/y).
func (f frame) mixOf(k conic.Cone) mix {
	switch k.Kind {
	case shape.Rotated:
		return mix{{0.5, 0.5}, {0.5, -0.5}}
	case shape.LogDet:
		row := k.Part(f.row)
		shear := 0.0
		for i := range k.Order {
			shear += math.Log(row[2+conic.Diagonal(i)] / row[1])
		}
		return mix{{1, shear}, {0, 1}}
	default:
		return unmixed
	}
}

// slackIn returns ŝ.
func (f frame) slackIn(p *conic.Problem, s []float64) []float64 {
	scaled := floats.MulTo(make([]float64, len(s)), s, f.row)
	for _, k := range p.Cones {
		f.mixOf(k).apply(k.Part(scaled))
	}
	return scaled
}

// slackOut returns the s of α·ŝ.
func (f frame) slackOut(p *conic.Problem, alpha float64, scaled []float64) []float64 {
	s := linalg.Scaled(alpha, scaled)
	for _, k := range p.Cones {
		f.mixOf(k).inverse().apply(k.Part(s))
	}
	floats.Div(s, f.row)
	return s
}

// pricesOut returns the change in z of α·ẑ.
func (f frame) pricesOut(p *conic.Problem, alpha float64, scaled []float64) []float64 {
	z := linalg.Scaled(alpha*f.cost, scaled)
	for _, k := range p.Cones {
		f.mixOf(k).transposed().apply(k.Part(z))
	}
	floats.Mul(z, f.row)
	return z
}

// directionOut returns the change in x of α·x̂.
func (f frame) directionOut(alpha float64, scaled []float64) []float64 {
	d := linalg.Scaled(alpha, scaled)
	floats.Mul(d, f.column)
	return d
}

// pointOut returns the x of α·x̂.
func (f frame) pointOut(alpha float64, scaled []float64) []float64 {
	x := f.directionOut(alpha, scaled)
	floats.Add(x[:len(f.origin)], f.origin)
	return x
}

// costIn returns the ĉ of a linear function.
func (f frame) costIn(c []float64) []float64 {
	scaled := linalg.Scaled(1/f.cost, c)
	floats.Mul(scaled, f.column)
	return scaled
}

// constants returns b and c about the frame's origin and prices.
func (f frame) constants(p *conic.Problem) (b, c []float64) {
	if f.origin == nil {
		return p.B, p.C
	}
	z := make([]float64, len(p.B))
	copy(z, f.prices)
	b = p.Slacks(f.origin)
	// Dependent equalities contradict each other in their rounding, so that is left out.
	const rounding = 4 * linalg.Epsilon
	for i := range p.Equalities {
		var terms linalg.Sum
		p.A.AddRowTo(&terms, i, 1, f.origin)
		if math.Abs(b[i]) <= rounding*terms.Size {
			b[i] = 0
		}
	}
	return b, p.DualResiduals(f.origin, z)
}

// view returns the problem in the frame, without its Offset.
func (f frame) view(p *conic.Problem) *conic.Problem {
	b, c := f.constants(p)
	scaled := &conic.Problem{
		P:          rescaled(p.P, linalg.Scaled(1/f.cost, f.column), f.column),
		A:          rescaled(p.A, f.row, f.column),
		B:          f.slackIn(p, b),
		C:          f.costIn(c),
		Equalities: p.Equalities,
		HalfSpaces: p.HalfSpaces,
	}
	for _, k := range p.Cones {
		if k.Kind == shape.Rotated {
			scaled.AddCone(barriers.SecondOrder(k.End - k.First))
		} else {
			scaled.AddCone(k.Barrier)
		}
	}
	if slices.ContainsFunc(p.Cones, func(k conic.Cone) bool { return f.mixOf(k) != unmixed }) {
		scaled.A = f.mixedRows(p, &scaled.A)
	}
	return scaled
}

// mixedRows returns TA.
func (f frame) mixedRows(p *conic.Problem, a *sparse.Matrix) sparse.Matrix {
	mixed := sparse.Reserve(a.Rows(), len(a.Value))
	for _, k := range p.Cones {
		for mixed.Rows() < k.First {
			mixed.AddRow(a, mixed.Rows())
		}
		if m := f.mixOf(k); m != unmixed {
			mixed.AddCombination(a, k.First, m[0][:], 0)
			mixed.AddCombination(a, k.First, m[1][:], 0)
		}
	}
	for mixed.Rows() < a.Rows() {
		mixed.AddRow(a, mixed.Rows())
	}
	return mixed
}

// rescaled returns a matrix that shares the pattern of m.
func rescaled(m sparse.Matrix, row, column []float64) sparse.Matrix {
	m.Value = slices.Clone(m.Value)
	m.Rescale(row, column)
	return m
}

// enlarge multiplies the units of x and s by primal, and those of z by dual.
func (f *frame) enlarge(primal, dual float64) {
	floats.Scale(primal, f.column)
	floats.Scale(1/primal, f.row)
	f.cost *= primal * dual
}
