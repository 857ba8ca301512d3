package verify

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
)

// dataRounding is the error of a datum that was read in decimal and then took
// part in an operation or two, as a share of its size.
const dataRounding = 2 * linalg.Epsilon

// Pair is a point X with the dual point (W, Z). Z has a price for each row, and W
// is where a quadratic objective is linearised.
type Pair struct{ X, W, Z []float64 }

// Report is what a pair shows.
type Report struct {
	// Gap bounds the distance of Objective from the optimal value. Floor is the
	// part of it that the rounding of the data accounts for, which no solver can remove.
	Objective, Gap, Floor float64
	// Terms is Σ|xⱼ·∂f/∂xⱼ|: rounding x changes the objective by that many ε.
	Terms float64
	// Proved reports that the pair is feasible. Otherwise Gap is an estimate, and
	// Violation is the worst residual of an equation relative to its terms.
	Proved    bool
	Violation float64
	// Drift is what the objective would gain, to first order, if x were twice as
	// large. It is zero for a proof.
	Drift float64
}

// Prove applies weak duality to a pair, and reports false unless both sides are feasible.
func (v *Verifier) Prove(pair Pair) (Report, bool) {
	if !v.stationarity(pair.W, pair.Z).vanish(len(v.C)) {
		return Report{}, false
	}
	s := v.slacks(pair.X, 1)
	if !v.inCones(s) || !v.inProportion(s) || !v.inDualCones(pair.Z) {
		return Report{}, false
	}
	// The two objectives differ by sᵀz + ½(x − w)ᵀP(x − w).
	var curvature linalg.Sum
	v.addCurvature(&curvature, linalg.Sub(pair.X, pair.W))
	report := Report{Objective: v.Objective(pair.X), Terms: v.terms(pair.X), Proved: true}
	dataTerms := worth(s.size, pair.Z) + v.crossTerms(pair.X) + v.crossTerms(pair.W) + math.Abs(report.Objective)
	report.Floor = dataRounding * dataTerms
	report.Gap = v.complementarity(s.value, pair.Z) + math.Abs(curvature.Value()) + report.Floor
	// Where x is feasible only within rounding, its objective may lie below the optimum.
	if !v.inCurvedCones(s) {
		excess := Rounding * worth(s.size[v.LinearRows():], pair.Z[v.LinearRows():])
		report.Gap += excess
		report.Floor += excess
	}
	return report, linalg.Finite(report.Gap)
}

// crossTerms returns the size of the terms of xᵀPx off the diagonal. Only they can
// cancel, and a point far along such a direction hides the costs in their rounding.
func (v *Verifier) crossTerms(x []float64) float64 {
	size := 0.0
	for i := range v.P.Rows() {
		columns, values := v.P.Row(i)
		for k, j := range columns {
			if j != i {
				size += math.Abs(values[k] * x[i] * x[j])
			}
		}
	}
	return size
}

func (v *Verifier) terms(x []float64) float64 {
	slope := slices.Clone(v.C)
	v.P.AddTimes(slope, 1, x)
	return worth(slope, x)
}

func (v *Verifier) inCurvedCones(s sums) bool {
	for _, k := range v.Cones {
		if !contains(k, k.Part(s.value), make([]float64, k.End-k.First)) {
			return false
		}
	}
	return true
}

// complementarity returns sᵀz, with no constraint's share offsetting another's.
func (v *Verifier) complementarity(s, z []float64) float64 {
	linear := v.LinearRows()
	total := worth(s[:linear], z[:linear])
	for _, k := range v.Cones {
		share := dot(k.Part(s), k.Part(z))
		total += math.Abs(share.Value())
	}
	return total
}

// worth returns Σ|amountᵢ·priceᵢ|.
func worth(amounts, prices []float64) float64 {
	total := 0.0
	for i, amount := range amounts {
		total += math.Abs(amount * prices[i])
	}
	return total
}

// Estimate judges a point x that comes with slacks s and prices z in their cones,
// but satisfies the equations only nearly. The residuals are priced as if the
// optimal pair were at most twice as large as this one, which proves nothing.
func (v *Verifier) Estimate(x, s, z []float64) Report {
	const largestGrowth = 2
	report := Report{Objective: v.Objective(x), Terms: v.terms(x), Gap: math.Inf(1), Violation: math.Inf(1)}
	actual, dual := v.slacks(x, 1), v.stationarity(x, z)
	missed, valid := v.misses(actual, s)
	if !valid || !v.inDualCones(z) {
		return report
	}
	rows := v.rowYardsticks(actual.size, z)
	columns := v.columnYardsticks(x, z, dual.size, v.spreadInCones(actual.size))
	report.Violation = max(worstShare(missed, rows), worstShare(dual.value, columns))
	for j, residual := range dual.value {
		if math.Abs(residual) <= Rounding*dual.size[j] {
			dual.value[j] = 0
		}
	}
	report.Floor = dataRounding * (worth(actual.size, z) + v.crossTerms(x) + math.Abs(report.Objective))
	drift := dot(dual.value, x)
	report.Drift = math.Abs(drift.Value())
	residuals := v.complementarity(missed, z) + worth(dual.value, x)
	report.Gap = v.complementarity(actual.value, z) + largestGrowth*residuals + report.Floor
	return report
}

// misses returns how far the actual slacks are from their cones. Where they are
// outside a curved cone, s stands for the nearest point, and valid reports that it
// is in the cone.
func (v *Verifier) misses(actual sums, s []float64) (missed []float64, valid bool) {
	missed = make([]float64, len(s))
	copy(missed, v.linearMisses(actual))
	for _, k := range v.Cones {
		if contains(k, k.Part(actual.value), make([]float64, k.End-k.First)) {
			continue
		}
		if !contains(k, k.Part(s), linalg.Scaled(Rounding, magnitudes(k.Part(s)))) {
			return nil, false
		}
		copy(k.Part(missed), linalg.Sub(k.Part(actual.value), k.Part(s)))
	}
	return missed, true
}

func worstShare(residuals, yardsticks []float64) float64 {
	worst := 0.0
	for i, residual := range residuals {
		if residual != 0 {
			worst = max(worst, math.Abs(residual)/yardsticks[i])
		}
	}
	return worst
}
