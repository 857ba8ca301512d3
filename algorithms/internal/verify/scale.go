package verify

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Holding each equation to its own terms is not quite enough. A vector may have a
// huge part that cancels and gains nothing, as dependent rows allow, and hide a small,
// wrong part in the rounding of that. So whatever an answer misses is also held to
// the scale of the data, which the answer cannot inflate.

// scale is how large the data alone make each equation and each unknown. It is zero
// for those that no constant reaches.
type scale struct{ equations, unknowns []float64 }

func (n network) scale() scale {
	n.spread(greatest)
	return scale{n.size, n.reach}
}

// primalScale is the scale of the rows and of x, from the constants b.
func (v *Verifier) primalScale() scale {
	s := v.rowNetwork(magnitudes(v.B)).scale()
	for i := range v.B {
		columns, values := v.A.Row(i)
		for k, j := range columns {
			s.equations[i] = max(s.equations[i], math.Abs(values[k])*s.unknowns[j])
		}
	}
	s.equations = v.spreadInCones(s.equations)
	return s
}

// dualScale is the scale of the columns and of z, from the costs c. The sizes of the
// rows link the prices within a cone.
func (v *Verifier) dualScale(rowSize []float64) scale {
	return v.columnNetwork(make([]float64, len(v.B)), magnitudes(v.C), rowSize).scale()
}

func magnitudes(v []float64) []float64 {
	sizes := slices.Clone(v)
	for i, entry := range sizes {
		sizes[i] = math.Abs(entry)
	}
	return sizes
}

// inProportion reports whether the slacks of a point miss their cones by nothing that
// would matter at the scale of the data. A point can be so far out that it would.
func (v *Verifier) inProportion(s sums) bool {
	// A miss matters if it shows in the third digit of the data. At farOut times their scale,
	// a hidden entry of √ε is still well below that.
	const matters, farOut = 1e-3, 1e3
	natural := v.natural().equations
	for i, missed := range v.linearMisses(s) {
		if natural[i] > 0 && math.Abs(missed) > matters*natural[i] {
			return false
		}
	}
	// Along a curved boundary, a miss of ε hides an entry of √ε.
	for _, k := range v.Cones {
		if firmly(k, k.Part(s.value), k.Part(s.size)) {
			continue
		}
		for i := k.First; i < k.End; i++ {
			if natural[i] > 0 && s.size[i] > farOut*natural[i] {
				return false
			}
		}
	}
	return true
}

// linearMisses returns how far each linear row is from being satisfied.
func (v *Verifier) linearMisses(s sums) []float64 {
	missed := slices.Clone(s.value[:v.LinearRows()])
	for i := v.Equalities; i < len(missed); i++ {
		missed[i] = min(missed[i], 0)
	}
	return missed
}

// outweighs reports whether the gain of a certificate is far more than what it
// misses is worth at the scale of the data. A point that refuted it would have to be
// larger than that scale by as much.
func outweighs(gain linalg.Sum, uncertainty float64) bool {
	// With ofGain that is ten thousand times. With ofTerms, the misses are near rounding too.
	const ofGain, ofTerms = 1e-4, 1e-10
	size := -gain.Value()
	return size > beyondRounding*gain.Size && uncertainty <= ofGain*size && uncertainty <= ofTerms*gain.Size
}

// contradictionError is what the residuals of Aᵀz = 0 are worth, and the rounding of
// each cone that z does not lie in firmly.
func (v *Verifier) contradictionError(z, residuals []float64) float64 {
	natural := v.natural()
	uncertainty := worth(residuals, natural.unknowns)
	size := v.spreadInCones(magnitudes(z))
	for _, k := range v.Cones {
		if !dualContains(k, k.Part(z), -Rounding) {
			uncertainty += Rounding * largestWorth(k.Part(size), k.Part(natural.equations))
		}
	}
	return uncertainty
}

// directionError is the same for the growth of the slacks along a direction, and its Pd.
func (v *Verifier) directionError(growth, bend sums) float64 {
	size := v.spreadInCones(growth.size)
	natural := v.dualScale(size)
	uncertainty := worth(v.linearMisses(growth), natural.unknowns)
	for _, k := range v.Cones {
		if !firmly(k, k.Part(growth.value), k.Part(growth.size)) {
			uncertainty += Rounding * largestWorth(k.Part(size), k.Part(natural.unknowns))
		}
	}
	for j, residual := range bend.value {
		if residual != 0 {
			uncertainty += math.Abs(residual) * natural.equations[j] / v.P.At(j, j)
		}
	}
	return uncertainty
}

func largestWorth(amounts, prices []float64) float64 {
	largest := 0.0
	for i, amount := range amounts {
		largest = max(largest, amount*prices[i])
	}
	return largest
}

// A term is visible if it is this share of the terms beside it, and so has half of its digits left.
// Along a curved boundary a miss is the square of what it hides, so more is asked there.
const visible, visibleInCone = 1e-8, 1e-4

// hidesNothing reports whether every term of a direction stands out from the rounding
// of each constraint that it satisfies only narrowly. It is the test for a direction
// that gains nothing to weigh its misses against.
func (v *Verifier) hidesNothing(d []float64) bool {
	return !v.hidesCost(d) && !v.hidesInRows(d) && !v.hidesCurvature(d)
}

func (v *Verifier) hidesCost(d []float64) bool {
	costs := dot(v.C, d)
	for j, cost := range v.C {
		term := math.Abs(cost * d[j])
		if term != 0 && term < visible*costs.Size {
			return true
		}
	}
	return false
}

func (v *Verifier) hidesInRows(d []float64) bool {
	growth := v.slacks(d, 0)
	size := v.spreadInCones(growth.size)
	for i := range v.LinearRows() {
		isNarrow := growth.value[i] <= visible*size[i]
		if isNarrow && hasTermBelow(&v.A, i, d, visible*size[i]) {
			return true
		}
	}
	for _, k := range v.Cones {
		if firmly(k, k.Part(growth.value), k.Part(growth.size)) {
			continue
		}
		for i := k.First; i < k.End; i++ {
			if hasTermBelow(&v.A, i, d, visibleInCone*size[i]) {
				return true
			}
		}
	}
	return false
}

func (v *Verifier) hidesCurvature(d []float64) bool {
	for j, size := range v.bend(d).size {
		if hasTermBelow(&v.P, j, d, visible*size) {
			return true
		}
	}
	return false
}

// hasTermBelow reports whether some nonzero entry of d adds less than a size to a row.
func hasTermBelow(m *sparse.Matrix, row int, d []float64, least float64) bool {
	columns, values := m.Row(row)
	for k, j := range columns {
		if d[j] != 0 && math.Abs(values[k]*d[j]) < least {
			return true
		}
	}
	return false
}
