package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

// refiner solves with a system's factors, and refines the solutions.
type refiner struct {
	*system
	// unsolved is the worst residual that a solve has left.
	unsolved float64
	// harmless is a residual that is not worth removing.
	harmless float64

	// rhs is what the equations still miss, and zero is the right side of a correction.
	rhs, work, zero []float64
	// tried holds the corrections of the present solve, and saved its result before the last.
	tried []correction
	saved correction
}

func newRefiner(k *system) *refiner {
	variables, rows := len(k.C), len(k.B)
	return &refiner{
		system: k,
		rhs:    make([]float64, k.size()),
		work:   make([]float64, k.size()),
		zero:   make([]float64, max(variables, rows)),
		saved:  correction{dx: make([]float64, variables), dz: make([]float64, rows)},
	}
}

// correction is a change of (Δx, Δz), with what it adds to the residual.
type correction struct{ dx, dz, effect []float64 }

func (c correction) addScaled(alpha float64, d correction) {
	floats.AddScaled(c.dx, alpha, d.dx)
	floats.AddScaled(c.dz, alpha, d.dz)
	floats.AddScaled(c.effect, alpha, d.effect)
}

// solve fills dx and dz.
func (k *refiner) solve(dx, dz, p, q, w []float64) {
	k.solveRoughly(dx, dz, p, q, w)
	k.refine(k.harmless, dx, dz, p, q, w)
}

// solveRoughly applies the factors once. It starts from Δx = 0, with the folded rows
// satisfied.
func (k *refiner) solveRoughly(dx, dz, p, q, w []float64) {
	top, bottom := k.rhs[:len(dx)], k.rhs[len(dx):]
	copy(top, p)
	for _, b := range k.bounds {
		dz[b.row] = w[b.row] - q[b.row]/k.ratio[b.row]
		top[b.column] -= b.value * dz[b.row]
	}
	for _, b := range k.blocks {
		part := floats.ScaleTo(b.Part(dz), -1, b.Part(q))
		b.weigh(part)
		floats.Add(part, b.Part(w))
		k.subtractRows(top, b.First, b.End, dz)
	}
	for unknown, i := range k.kept {
		dz[i] = 0
		bottom[unknown] = q[i] - k.ratio[i]*w[i]
	}
	first := k.solveForResidual(0)
	copy(dx, first.dx)
	floats.Add(dz, first.dz)
}

// subtractRows subtracts Aᵀz from top, for a range of rows.
func (k *refiner) subtractRows(top []float64, first, end int, z []float64) {
	for i := first; i < end; i++ {
		columns, values := k.A.Row(i)
		for at, j := range columns {
			top[j] -= values[at] * z[i]
		}
	}
}

// refine removes what the factors leave over, by conjugate residuals: near the optimum
// a few pivots are mostly regularisation, and plain refinement would stall on them.
const (
	// mostRefinements bounds the solves that one refinement takes, and the storage for them.
	mostRefinements = 12
	// A round is slow if it does not halve the residual. After so many, more will not pay.
	mostSlowRounds = 3
	// lastDigits is the share of the right side that rounding leaves in any residual.
	lastDigits = 1e-14
	// A round that leaves more than this share of the residual has gained nothing.
	noGain = 0.999
)

// refine removes what the factors leave over, down to a harmless size, by conjugate residuals:
// near the optimum a few pivots are mostly regularisation, and plain refinement would stall on them.
func (k *refiner) refine(harmless float64, dx, dz, p, q, w []float64) {
	solution := correction{dx, dz, k.rhs}
	k.findMisses(k.rhs, dx, dz, p, q, w)
	size := length(k.rhs)
	enough := max(harmless, lastDigits*max(length(p), length(q)))
	slowRounds := 0
	for round := 0; round < mostRefinements && size > enough && slowRounds < mostSlowRounds; round++ {
		c := k.conjugateCorrection(round)
		alpha := -linalg.Dot(k.rhs, c.effect) / linalg.Dot(c.effect, c.effect)
		if !linalg.Finite(alpha) {
			break
		}
		copy(k.saved.dx, dx)
		copy(k.saved.dz, dz)
		solution.addScaled(alpha, c)
		k.findMisses(k.rhs, dx, dz, p, q, w)
		left := length(k.rhs)
		if left > noGain*size {
			// A correction that gains nothing is a long move along a null direction.
			copy(dx, k.saved.dx)
			copy(dz, k.saved.dz)
			break
		}
		if left > size/2 {
			slowRounds++
		}
		size = left
	}
	k.unsolved = max(k.unsolved, size)
}

// conjugateCorrection returns a correction whose effect is orthogonal to those of the rounds before.
func (k *refiner) conjugateCorrection(round int) correction {
	c := k.solveForResidual(round)
	k.findMisses(c.effect, c.dx, c.dz, k.zero, k.zero, k.zero)
	for _, earlier := range k.tried[:round] {
		overlap := linalg.Dot(c.effect, earlier.effect) / linalg.Dot(earlier.effect, earlier.effect)
		c.addScaled(-overlap, earlier)
	}
	return c
}

// findMisses fills left with what the equations miss.
func (k *refiner) findMisses(left, dx, dz, p, q, w []float64) {
	top, bottom := left[:len(dx)], left[len(dx):]
	copy(top, p)
	k.P.AddTimes(top, -1, dx)
	for _, b := range k.bounds {
		top[b.column] -= b.value * dz[b.row]
	}
	for unknown, i := range k.kept {
		price := dz[i]
		sum := q[i] + k.ratio[i]*(price-w[i])
		columns, values := k.A.Row(i)
		for at, j := range columns {
			sum -= values[at] * dx[j]
			top[j] -= values[at] * price
		}
		bottom[unknown] = sum
	}
	k.subtractRows(top, k.LinearRows(), len(dz), dz)
}

// length is several times quicker than a norm that guards against overflow.
func length(v []float64) float64 { return math.Sqrt(linalg.Dot(v, v)) }

// solveForResidual applies the factors to k.rhs, into the storage of a round.
func (k *refiner) solveForResidual(round int) correction {
	if round == len(k.tried) {
		k.tried = append(k.tried, correction{
			dx:     make([]float64, len(k.C)),
			dz:     make([]float64, len(k.B)),
			effect: make([]float64, len(k.rhs)),
		})
	}
	c := k.tried[round]
	copy(c.effect, k.rhs)
	k.ldl.Solve(c.effect, k.work)
	copy(c.dx, c.effect)
	k.fold(c.dz, c.dx)
	for unknown, i := range k.kept {
		c.dz[i] = c.effect[len(c.dx)+unknown]
	}
	return c
}
