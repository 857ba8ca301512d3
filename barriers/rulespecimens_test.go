package barriers_test

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
)

var (
	pentagonRows  = [][]float64{{0, -1}, {1, 0}, {1, 2}, {0, 1}, {-1, 0}}
	pentagonSides = []float64{0, 4, 8, 3, 0}
	// lmi is [[1, x, y], [x, 1, x], [y, x, 1]].
	lmi = linalg.FromRows([]float64{0, 0}, []float64{math.Sqrt2, 0}, []float64{0, 0}, []float64{0, math.Sqrt2}, []float64{math.Sqrt2, 0}, []float64{0, 0})
)

func pentagonSlacks(x []jet.Jet) (slacks []jet.Jet) {
	for i, a := range pentagonRows {
		slacks = append(slacks, jet.Constant(pentagonSides[i]).Sub(x[0].Scale(a[0])).Sub(x[1].Scale(a[1])))
	}
	return slacks
}

// overPairs is ln Σ (det[aᵢ, aⱼ]/sᵢsⱼ)^power, over all pairs of the pentagon's sides or
// over neighbours only.
func overPairs(x []jet.Jet, power float64, neighbours bool) jet.Jet {
	var sum jet.Jet
	s := pentagonSlacks(x)
	for i, a := range pentagonRows {
		for j, b := range pentagonRows[:i] {
			if area := math.Abs(a[0]*b[1] - a[1]*b[0]); area > 0 && (!neighbours || i-j == 1 || i-j == 4) {
				sum = sum.Add(s[i].Mul(s[j]).Scale(1 / area).Pow(-power))
			}
		}
	}
	return sum.Log()
}

// restatedVolumetricLMI uses det = (1 − y)(1 + y − 2x²), whose barrier has this Hessian determinant.
func restatedVolumetricLMI(x []jet.Jet) jet.Jet {
	lid, bowl, xx := one.Sub(x[1]), one.Add(x[1]).Sub(squares(x[0]).Scale(2)), squares(x[0])
	return bowl.Pow(-3).Scale(4).Add(bowl.Pow(-1).Scale(4).Add(xx.Mul(bowl.Pow(-2)).Scale(16)).Mul(lid.Pow(-2))).Log()
}

func restatedHull(x, y, t jet.Jet) jet.Jet {
	return restatedDisc([]jet.Jet{x.Div(t), y.Div(t)}).Add(minusLogs(t, t)).Scale(400)
}

// eighthPower maps (x, t) to t − x⁸, which has β = 2 on x > 0.
var eighthPower = barriers.Map{
	Dim: 2, Beta: 2, Domain: barriers.HalfSpaces(linalg.FromRows([]float64{-1, 0}), []float64{0}),
	Along: func(x, h []float64) [4][]float64 {
		line := jet.Line(x, h)
		d := line[1].Sub(line[0].Pow(8))
		return [4][]float64{{d.V}, {d.D1}, {d.D2}, {d.D3}}
	},
}

func ruleSpecimens() []specimen {
	inwards, origin := linalg.ScaledMatrix(-1, linalg.FromRows(pentagonRows...)), []float64{0, 0}
	// The last two rows are redundant, and must make no difference.
	universal, _ := barriers.Universal(linalg.FromRows(append(pentagonRows[:5:5], []float64{2, 0}, []float64{1, 1})...),
		append(pentagonSides[:5:5], 8, 9), []float64{1, 1})
	rho, swapped := math.Sqrt(2.5), []float64{1, 0}
	return []specimen{
		{"rotated", barriers.Rotated(3), func(x []jet.Jet) jet.Jet { return minusLogs(x[0].Mul(x[1]).Sub(squares(x[2]))) }, []float64{1, 2, 0}},
		{"ball", barriers.Ball(2), restatedDisc, origin},
		{"squared matrix norm", barriers.SquaredMatrixNorm(2, 2),
			func(x []jet.Jet) jet.Jet { return restatedMatrixNorm(x[0], one, x[1:3], x[3:]) }, []float64{1, 0, 0, 0, 0}},
		{"matrix fraction", barriers.MatrixFraction(2), func(x []jet.Jet) jet.Jet {
			m := unpacked(x[3:])
			return jet.LogDet([][]jet.Jet{{x[0], x[1], x[2]}, {x[1], m[0][0], m[0][1]}, {x[2], m[1][0], m[1][1]}}).Scale(-1)
		}, []float64{1, 0, 0, 1, 0, 1}},
		{"fractions", barriers.Fractions([]*mat.Dense{mat.NewDense(2, 2, nil), linalg.FromRows(swapped, origin), linalg.FromRows([]float64{1, 1}, []float64{1, 1})}),
			func(x []jet.Jet) jet.Jet {
				return minusLogs(x[0].Sub(squares(x[1].Sub(x[2])).Div(x[3])).Sub(squares(x[2]).Div(x[4])), x[3], x[4])
			}, []float64{1, 0, 0, 1, 1}},
		{"universal", universal, func(x []jet.Jet) jet.Jet { return overPairs(x, 1, true).Sub(jet.Constant(math.Ln2)) }, []float64{1, 1}},
		{"volumetric", barriers.Volumetric(barriers.Orthant(5), inwards, pentagonSides),
			func(x []jet.Jet) jet.Jet { return overPairs(x, 2, false) }, []float64{1, 1}},
		{"safe volumetric", barriers.SafeVolumetric(barriers.Orthant(5), inwards, pentagonSides), func(x []jet.Jet) jet.Jet {
			return overPairs(x, 2, false).Scale(math.Pow(8*math.Sqrt2+3*math.Sqrt(math.Sqrt(5)+1), 2))
		}, []float64{1, 1}},
		{"hybrid volumetric", barriers.HybridVolumetric(barriers.Orthant(5), inwards, pentagonSides), func(x []jet.Jet) jet.Jet {
			return overPairs(x, 2, false).Scale(rho).Add(minusLogs(pentagonSlacks(x)...).Scale(1 / rho)).Scale(math.Pow(8*math.Sqrt2/math.Sqrt(rho)+6/math.Pow(2, 0.75), 2))
		}, []float64{1, 1}},
		{"volumetric of a matrix", barriers.Volumetric(barriers.Semidefinite(3), lmi, []float64{1, 0, 1, 0, 0, 1}), restatedVolumetricLMI, origin},
		{"scaled", barriers.Scale(disc, 3), func(x []jet.Jet) jet.Jet { return restatedDisc(x).Scale(3) }, origin},
		{"conic hull", barriers.ConicHull(disc), func(x []jet.Jet) jet.Jet { return restatedHull(x[0], x[1], x[2]) }, []float64{0, 0, 1}},
		{"projective image", barriers.ProjectiveImage(disc, linalg.FromRows(swapped, []float64{0, 1}, []float64{0.5, 0}), []float64{0, 0, 1}),
			func(x []jet.Jet) jet.Jet { return restatedHull(x[0], x[1], one.Add(x[0].Scale(0.5))) }, origin},
		{"shadow", barriers.Project(barriers.Substitute(barriers.Ball(3),
			linalg.FromRows([]float64{1, 0, 0}, []float64{0, 1, 0}, []float64{2, -1, 1}), make([]float64, 3)),
			2, []float64{0.1, 0.2, 0.5}), restatedDisc, origin},
		{"Minkowski sum", barriers.MinkowskiSum(disc, disc, origin, []float64{0.3, 0}), func(x []jet.Jet) jet.Jet {
			return restatedDisc([]jet.Jet{x[0].Scale(0.5), x[1].Scale(0.5)}).Scale(2)
		}, origin},
		{"preimage", barriers.Preimage(barriers.Orthant(1), eighthPower),
			func(x []jet.Jet) jet.Jet { return minusLogs(x[0], x[1].Sub(x[0].Pow(8))).Scale(4) }, []float64{0.5, 1}},
		// The cone over t ≥ ‖x‖² is the rotated one, and the conjugate is ξ²/4.
		{"conjugate's epigraph", barriers.ConjugateEpigraph(barriers.Rotated(3)), func(x []jet.Jet) jet.Jet {
			return minusLogs(x[0].Sub(squares(x[1]).Scale(0.25))).Sub(jet.Constant(2))
		}, swapped},
	}
}
