package oracle

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Spread says how well an optimum is determined. All of it is estimated.
type Spread struct {
	// XError and ZError are the distances of each entry from an optimal pair.
	XError, ZError []float64
	// ZFree is a direction in which the prices can move and stay optimal. It is zero
	// where they are unique.
	ZFree []float64

	// binding lists the constraints whose prices are not zero at the optimum.
	binding []binding
}

// binding is a range of rows whose prices can change by a common factor. For a single
// row that is any change.
type binding struct{ first, end int }

// spread measures a pair that lies near the solver's iterate.
func (a *attempt) spread(pair verify.Pair) *Spread {
	remaining, possible := a.solver.Remaining()
	if !possible {
		return nil
	}
	p, at, units := a.problem, a.solver.Iterate(), a.solver.Units()
	spread := &Spread{
		XError: distances(pair.X, at.X, remaining.X, units.X),
		ZError: distances(pair.Z, at.Z, remaining.Z, units.Z),
	}
	if p.Cones != nil {
		gap := a.solver.RelativeGap()
		floats.AddScaled(spread.XError, unseen(remaining.X, units.X, gap), units.X)
	}
	for i := range p.LinearRows() {
		if i < p.Equalities || stays(at.Z, remaining.Z, units.Z, i, i+1) {
			spread.binding = append(spread.binding, binding{i, i + 1})
		}
	}
	for _, k := range p.Cones {
		switch {
		case !stays(at.Z, remaining.Z, units.Z, k.First, k.End):
		case stays(at.S, remaining.S, units.S, k.First, k.End):
			spread.binding = append(spread.binding, binding{k.First, k.End})
		default:
			// At the apex of a cone, each price can move by itself.
			for i := k.First; i < k.End; i++ {
				spread.binding = append(spread.binding, binding{i, i + 1})
			}
		}
	}
	return spread
}

// distances estimates how far v is from the limit of the iterates. Without strict
// complementarity the predictor sees only half of the way, and it is only a guess.
func distances(v, iterate, remaining, units []float64) []float64 {
	// Twice the prediction covers the first, and the rest is for the second.
	const caution = 3
	distance := make([]float64, len(v))
	for i := range v {
		rounding := verify.Rounding * max(math.Abs(v[i]), units[i])
		distance[i] = caution*math.Abs(remaining[i]) + math.Abs(v[i]-iterate[i]) + rounding
	}
	return distance
}

// unseen is the error, in the solver's units, that any entry may have near a curved
// boundary. The predictor sees only half of a move along it, so that in one entry the
// move can cancel with the one across. No such move is longer than the root of the gap.
func unseen(remaining, units []float64, gap float64) float64 {
	longest := 0.0
	for i, change := range remaining {
		longest = max(longest, math.Abs(change)/units[i])
	}
	return gap + min(longest, math.Sqrt(gap))
}

// stays reports whether a range of entries tends to something other than zero. The
// predictor takes away half or all of what vanishes.
func stays(v, remaining, units []float64, first, end int) bool {
	// This lies midway between nothing and a half.
	const mostLost = 0.25
	var size, change float64
	for i := first; i < end; i++ {
		size = max(size, math.Abs(v[i])/units[i])
		change = max(change, math.Abs(remaining[i])/units[i])
	}
	return change < mostLost*size
}

// findFreedom sets ZFree. The iterates tend to the middle of the optimal prices z, so
// those can move exactly if the normals of the binding constraints are dependent.
func (s *Spread) findFreedom(ctx context.Context, p *conic.Problem, z []float64) {
	// A cone's normal is known only as well as its prices are.
	const noise = 1e-7
	normals := sparse.Reserve(len(s.binding), len(p.A.Value))
	for _, b := range s.binding {
		if b.end == b.first+1 {
			normals.AddRow(&p.A, b.first)
		} else {
			normals.AddCombination(&p.A, b.first, z[b.first:b.end], noise)
		}
	}
	s.ZFree = make([]float64, len(z))
	for at, weight := range dependence(ctx, &normals, len(p.C)) {
		if b := s.binding[at]; b.end == b.first+1 {
			s.ZFree[b.first] = weight
		} else {
			floats.ScaleTo(s.ZFree[b.first:b.end], weight, z[b.first:b.end])
		}
	}
}
