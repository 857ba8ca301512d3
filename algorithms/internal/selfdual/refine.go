package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/linalg"
)

// correction is a change of (Δx, Δz), with what it adds to the residual.
type correction struct{ dx, dz, effect []float64 }

func (c correction) addScaled(alpha float64, d correction) {
	floats.AddScaled(c.dx, alpha, d.dx)
	floats.AddScaled(c.dz, alpha, d.dz)
	floats.AddScaled(c.effect, alpha, d.effect)
}

// solve starts from Δx = 0, with the folded rows satisfied. What the factors
// leave over is removed by conjugate residuals: near the optimum a few pivots are
// mostly regularisation, and plain refinement would stall on them.
func (k *system) solve(dx, dz, p, q, w []float64) {
	clear(dx)
	floats.ScaleTo(dz, -1, q)
	k.weighFolded(dz)
	floats.Add(dz, w)
	k.residual(k.rhs, dx, dz, p, q, w)
	now := correction{dx, dz, k.rhs}
	first := k.corrected(0)
	floats.Add(dx, first.dx)
	floats.Add(dz, first.dz)
	size := k.residual(k.rhs, dx, dz, p, q, w)
	enough := max(k.harmless, 1e-14*max(length(p), length(q)))
	for round, idle := 0, 0; round < refinements && size > enough && idle < 3; round++ {
		c := k.corrected(round)
		k.residual(c.effect, c.dx, c.dz, k.none, k.none, k.none)
		for _, earlier := range k.tried[:round] {
			c.addScaled(-linalg.Dot(c.effect, earlier.effect)/linalg.Dot(earlier.effect, earlier.effect), earlier)
		}
		alpha := -linalg.Dot(k.rhs, c.effect) / linalg.Dot(c.effect, c.effect)
		if !linalg.Finite(alpha) {
			break
		}
		copy(k.kept.dx, dx)
		copy(k.kept.dz, dz)
		now.addScaled(alpha, c)
		before := size
		// A correction that gains nothing is a long move along a null direction.
		if size = k.residual(k.rhs, dx, dz, p, q, w); size > 0.999*before {
			copy(dx, k.kept.dx)
			copy(dz, k.kept.dz)
			size = before
			break
		} else if size > before/2 {
			idle++
		}
	}
	k.unsolved = max(k.unsolved, size)
}

// residual fills left with what the equations miss, and returns its length.
func (k *system) residual(left, dx, dz, p, q, w []float64) float64 {
	top := left[:len(dx)]
	copy(top, p)
	k.P.AddTimes(top, -1, dx)
	k.A.AddTransposeTimes(top, -1, dz)
	for i, unknown := range k.unknown {
		if unknown >= 0 {
			sum := q[i] + k.ratio[i]*(dz[i]-w[i])
			columns, values := k.A.Row(i)
			for at, j := range columns {
				sum -= values[at] * dx[j]
			}
			left[unknown] = sum
		}
	}
	return length(left)
}

// length is several times quicker than a norm that guards against overflow.
func length(v []float64) float64 { return math.Sqrt(linalg.Dot(v, v)) }

// corrected applies the factors to the residual, into the storage of a round.
func (k *system) corrected(round int) correction {
	if round == len(k.tried) {
		k.tried = append(k.tried, correction{make([]float64, len(k.C)), make([]float64, len(k.B)), make([]float64, len(k.rhs))})
	}
	c := k.tried[round]
	copy(c.effect, k.rhs)
	k.ldl.Solve(c.effect)
	copy(c.dx, c.effect)
	clear(c.dz)
	k.A.AddTimes(c.dz, 1, c.dx)
	k.weighFolded(c.dz)
	for i, unknown := range k.unknown {
		if unknown >= 0 {
			c.dz[i] = c.effect[unknown]
		}
	}
	return c
}
