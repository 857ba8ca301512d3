package barriers_test

import (
	"math"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
)

// A specimen pairs a barrier with its formula, written a second time for
// automatic differentiation, and with one interior point.
type specimen struct {
	name     string
	barrier  barriers.Barrier
	restated func(x []jet.Jet) jet.Jet
	interior []float64
}

var one = jet.Constant(1)

func minusLogs(slacks ...jet.Jet) jet.Jet {
	var sum jet.Jet
	for _, s := range slacks {
		sum = sum.Sub(s.Log())
	}
	return sum
}

func squares(x ...jet.Jet) jet.Jet {
	var sum jet.Jet
	for _, v := range x {
		sum = sum.Add(v.Mul(v))
	}
	return sum
}

func unpacked(x []jet.Jet) [][]jet.Jet {
	order := linalg.PackedOrder(len(x))
	m := make([][]jet.Jet, order)
	for i := range m {
		for j := range order {
			place, factor := linalg.PackedIndex(i, j)
			m[i] = append(m[i], x[place].Scale(1/factor))
		}
	}
	return m
}

func restatedSecondOrder(x []jet.Jet) jet.Jet { return minusLogs(squares(x[0]).Sub(squares(x[1:]...))) }

func restatedSemidefinite(x []jet.Jet) jet.Jet { return jet.LogDet(unpacked(x)).Scale(-1) }

func restatedSquare(x []jet.Jet) jet.Jet {
	return minusLogs(one.Sub(x[0]), one.Add(x[0]), one.Sub(x[1]), one.Add(x[1]))
}

func restatedNormPower(p float64) func([]jet.Jet) jet.Jet {
	return func(x []jet.Jet) jet.Jet { return minusLogs(x[0], x[0].Pow(2/p).Sub(squares(x[1:]...))) }
}

// restatedMatrixNorm is −ln det(tI − XXᵀ/s) for X with the rows a and b.
func restatedMatrixNorm(t, s jet.Jet, a, b []jet.Jet) jet.Jet {
	var mixed jet.Jet
	for i := range a {
		mixed = mixed.Sub(a[i].Mul(b[i]).Div(s))
	}
	return jet.LogDet([][]jet.Jet{{t.Sub(squares(a...).Div(s)), mixed}, {mixed, t.Sub(squares(b...).Div(s))}}).Scale(-1)
}

func restatedDisc(x []jet.Jet) jet.Jet { return minusLogs(one.Sub(squares(x...))) }

var (
	squareRows = linalg.FromRows([]float64{1, 0}, []float64{-1, 0}, []float64{0, 1}, []float64{0, -1})
	square     = barriers.HalfSpaces(squareRows, []float64{1, 1, 1, 1})
	disc       = barriers.Quadratic(linalg.Identity(2), []float64{0, 0}, 1)
)

func specimens() []specimen {
	return append(ruleSpecimens(), []specimen{
		{"orthant", barriers.Orthant(3), func(x []jet.Jet) jet.Jet { return minusLogs(x...) }, []float64{1, 2, 3}},
		{"half-spaces", square, restatedSquare, []float64{0, 0}},
		{"disc", disc, restatedDisc, []float64{0, 0}},
		{"paraboloid", barriers.Paraboloid(3), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[0].Sub(squares(x[1:]...)))
		}, []float64{1, 0, 0}},
		{"second-order", barriers.SecondOrder(4), restatedSecondOrder, []float64{1, 0, 0, 0}},
		{"semidefinite", barriers.Semidefinite(3), restatedSemidefinite, []float64{1, 0, 1, 0, 0, 1}},
		{"under a root", barriers.UnderPower(1.0 / 3), func(x []jet.Jet) jet.Jet { return minusLogs(x[0], x[0].Pow(1.0/3).Sub(x[1])) }, []float64{1, 0}},
		{"under a reciprocal", barriers.UnderPower(-0.3), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[0], x[0].Pow(-0.3).Add(x[1]).Scale(-1))
		}, []float64{1, -2}},
		{"under the logarithm", barriers.UnderLog(), func(x []jet.Jet) jet.Jet { return minusLogs(x[0], x[0].Log().Sub(x[1])) }, []float64{1, -1}},
		{"under the entropy", barriers.UnderEntropy(), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[0], x[0].Mul(x[0].Log()).Add(x[1]).Scale(-1))
		}, []float64{1, -1}},
		{"norm cubed", barriers.NormPower(3, 3), restatedNormPower(3), []float64{1, 0, 0}},
		{"norm to the 1.5", barriers.NormPower(3, 1.5), restatedNormPower(1.5), []float64{1, 0, 0}},
		{"matrix norm", barriers.MatrixNorm(2, 3), func(x []jet.Jet) jet.Jet {
			return restatedMatrixNorm(x[0], x[0], x[1:4], x[4:]).Add(minusLogs(x[0]))
		}, []float64{1, 0, 0, 0, 0, 0, 0}},
		{"exponential", barriers.Exponential(), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[1].Mul(x[2].Div(x[1]).Log()).Sub(x[0]), x[1], x[2])
		}, []float64{-1, 1, 2}},
		{"log-det cone", barriers.LogDetCone(2), func(x []jet.Jet) jet.Jet {
			logDet := jet.LogDet(unpacked(x[2:]))
			return minusLogs(x[1].Mul(logDet.Sub(x[1].Log().Scale(2))).Sub(x[0]), x[1]).Sub(logDet)
		}, []float64{-1, 1, 1, 0, 1}},
		{"under log-det", barriers.UnderLogDet(2), func(x []jet.Jet) jet.Jet {
			logDet := jet.LogDet(unpacked(x[1:]))
			return minusLogs(logDet.Sub(x[0])).Sub(logDet)
		}, []float64{-1, 1, 0, 1}},
		{"geometric mean", barriers.GeometricMean(0.7), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[0].Pow(0.7).Mul(x[1].Pow(0.3)).Sub(x[2]), x[0], x[1])
		}, []float64{1, 1, 0}},
		{"power", barriers.Power(4, 0.25), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[0].Pow(0.5).Mul(x[1].Pow(1.5)).Sub(squares(x[2:]...)), x[0].Pow(0.75), x[1].Pow(0.25))
		}, []float64{1, 1, 0, 0}},
		{"dual orthant", barriers.Dual(barriers.Orthant(2)), func(x []jet.Jet) jet.Jet { return minusLogs(x...).Sub(jet.Constant(2)) }, []float64{1, 2}},
		{"sum", barriers.Sum(square, disc), func(x []jet.Jet) jet.Jet {
			return restatedSquare(x).Add(restatedDisc(x))
		}, []float64{0, 0}},
		{"substitution", barriers.Substitute(barriers.Semidefinite(2),
			linalg.FromRows([]float64{0, 0}, []float64{math.Sqrt2, 0}, []float64{0, 1}), []float64{1, 0, 0}),
			func(x []jet.Jet) jet.Jet { return minusLogs(x[1].Sub(squares(x[0]))) }, []float64{0, 1}},
		{"product", barriers.Product(disc, barriers.Orthant(1)), func(x []jet.Jet) jet.Jet {
			return restatedDisc(x[:2]).Add(minusLogs(x[2]))
		}, []float64{0, 0, 1}},
		{"cone product", barriers.ConeProduct(barriers.Orthant(1), barriers.SecondOrder(2), barriers.Semidefinite(2)),
			func(x []jet.Jet) jet.Jet {
				return minusLogs(x[0]).Add(restatedSecondOrder(x[1:3])).Add(restatedSemidefinite(x[3:]))
			}, []float64{1, 1, 0, 1, 0, 1}},
	}...)
}
