package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// zoomedFrame has its origin at an iterate, and units in which that iterate's
// slacks, prices and residuals are all at most 1. What was a remainder in the last
// digits of the data becomes a problem of ordinary size, with all its digits.
func zoomedFrame(p *conic.Problem, at Iterate) frame {
	f := frame{origin: at.X, prices: at.Z[:p.Equalities], row: evenRows(p, at), cost: 1}
	for _, k := range p.Cones {
		f.evenCone(k, at)
	}
	f.fitColumns(p)
	b, c := f.constants(p)
	size := max(
		linalg.MaxAbs(f.slackIn(p, at.S)),
		linalg.MaxAbs(f.slackIn(p, b)),
		linalg.MaxAbs(f.costIn(c)),
	)
	f.enlarge(size, size)
	return f
}

// evenRows returns factors √(z/s), which make a slack as large as its price.
func evenRows(p *conic.Problem, at Iterate) []float64 {
	logarithms := make([]float64, len(p.B))
	for i := p.Equalities; i < len(logarithms); i++ {
		logarithms[i] = evenLogarithm(at.S[i], at.Z[i])
	}
	for _, k := range p.Cones {
		if k.Kind == shape.LogDet {
			// The price of y has no fixed sign; that of t stands in for it.
			logarithms[k.First+1] = evenLogarithm(at.S[k.First+1], -at.Z[k.First])
		}
	}
	return factors(ties(p), logarithms)
}

func evenLogarithm(s, z float64) float64 {
	if logarithm := (math.Log(z) - math.Log(s)) / 2; linalg.Finite(logarithm) {
		return logarithm
	}
	return 0
}

// evenCone rescales a cone as a whole, so that its largest slack and its largest
// price are alike.
func (f frame) evenCone(k conic.Cone, at Iterate) {
	row := k.Part(f.row)
	s := floats.MulTo(make([]float64, len(row)), k.Part(at.S), row)
	z := floats.DivTo(make([]float64, len(row)), k.Part(at.Z), row)
	f.mixOf(k).apply(s)
	f.mixOf(k).inverse().transposed().apply(z)
	floats.Scale(math.Exp(evenLogarithm(linalg.MaxAbs(s), linalg.MaxAbs(z))), row)
}

// fitColumns gives each column a largest entry of 1 among the inequalities and the
// quadratic terms. The equalities follow, and then the columns that only they have.
func (f *frame) fitColumns(p *conic.Problem) {
	largest := make([]float64, len(p.C))
	for j := range largest {
		largest[j] = math.Sqrt(max(0, p.P.At(j, j)))
	}
	for i := p.Equalities; i < len(p.B); i++ {
		columns, values := p.A.Row(i)
		for k, j := range columns {
			largest[j] = max(largest[j], math.Abs(values[k]*f.row[i]))
		}
	}
	sized := slices.Clone(largest)
	for i := range p.Equalities {
		columns, values := p.A.Row(i)
		size := 0.0
		for k, j := range columns {
			if largest[j] > 0 {
				size = max(size, math.Abs(values[k])/largest[j])
			}
		}
		if size == 0 {
			size = linalg.MaxAbs(values)
		}
		f.row[i] = reciprocal(size)
		for k, j := range columns {
			if sized[j] == 0 {
				largest[j] = max(largest[j], math.Abs(values[k]*f.row[i]))
			}
		}
	}
	f.column = largest
	for j, size := range largest {
		f.column[j] = reciprocal(size)
	}
}

// reciprocal returns 1/size, and 1 for something that has no size.
func reciprocal(size float64) float64 {
	if size > 0 {
		return 1 / size
	}
	return 1
}
