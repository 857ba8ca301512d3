package algorithms

import (
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/verify"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
	"github.com/dikin/dikin/internal/text/words"
)

// The oracle's answers, in the user's terms.

const notAttained = "the iterates recede to infinity, so this value seems to be approached but not attained"

// outcome puts any answer into words.
func (e *embedding) outcome(answer oracle.Answer, tolerance float64) *Outcome {
	if end := e.noOptimum(answer); end != nil {
		return end
	}
	if answer.Finding == oracle.TooDense {
		return ending(NotApplicable, "the factors of a Newton system may have "+words.Count(sparse.MostEntries, "number")+", and this problem needs more")
	}
	if answer.Status != oracle.Optimal {
		return e.undecided(answer)
	}
	end := ending(Optimal, "")
	end.X, end.Objective = e.userPoint(answer)
	end.Gap, end.Proved = some(e.source.gapOf(answer.Gap, end.X)), answer.Proved
	end.Multipliers = e.multipliers(answer.Z)
	e.describeOptimum(end, answer)
	if answer.Receding {
		end.addCaveat(notAttained)
	}
	if end.isWiderThan(tolerance) {
		end.addCaveat(wideGap(end.Gap.Float(), tolerance))
	}
	return end
}

// userPoint returns the answer's point in the user's variables, with its objective.
func (e *embedding) userPoint(answer oracle.Answer) ([]float64, Number) {
	x := slices.Clip(answer.X[:len(e.source.Variables)])
	if objective := some(e.source.Objective.At(x)); objective.Present() {
		return x, objective
	}
	// Rounding has put the point just outside the objective's domain.
	return x, some(e.source.Objective.inUserSense(answer.Objective))
}

func (o *Outcome) addCaveat(caveat string) {
	o.Message = strings.TrimPrefix(o.Message+"; "+caveat, "; ")
}

// gapOf widens a gap of the oracle's by the blur of the objective as it was typed.
func (p *Problem) gapOf(gap float64, x []float64) float64 {
	if blur := p.blurAt(x); linalg.Finite(blur) {
		return gap + blur
	}
	return gap
}

// isWiderThan reports whether the gap is above a tolerance, even relative to the objective.
func (o *Outcome) isWiderThan(tolerance float64) bool {
	return o.Gap.Float() > tolerance*(1+math.Abs(o.Objective.Float()))
}

func wideGap(gap, tolerance float64) string {
	return sentence("the gap could be closed only to %s, short of the tolerance %s", gap, tolerance)
}

// describeOptimum adds the dual matrices, and says how well the optimum is determined.
func (e *embedding) describeOptimum(end *Outcome, answer oracle.Answer) {
	end.DualMatrices = e.dualMatrices(answer.Z)
	spread := answer.Spread
	if spread == nil {
		return
	}
	end.XErrors = slices.Clone(spread.XError[:len(end.X)])
	end.MultiplierErrors = e.multiplierSizes(spread.ZError)
	if end.DualMatrices != nil {
		end.MatrixErrors = make([]float64, len(end.DualMatrices))
		for i, rows := range e.dualMatrices(spread.ZError) {
			end.MatrixErrors[i] = linalg.MaxAbs(slices.Concat(rows...))
		}
	}
	// The prices of one constraint's rows may trade places and leave its multiplier alone.
	const uncancelled = 1e-2
	sizes := e.multiplierSizes(spread.ZFree)
	end.NotUnique = make([]bool, len(sizes))
	for i, move := range e.multipliers(spread.ZFree) {
		end.NotUnique[i] = math.Abs(move) > uncancelled*sizes[i]
	}
}

// multiplierSizes is multipliers with every term taken as positive.
func (e *embedding) multiplierSizes(z []float64) []float64 {
	sizes := make([]float64, len(e.source.Constraints))
	for i, owner := range e.owners {
		if owner != noOwner {
			sizes[owner] += math.Abs(e.weights[i] * z[i])
		}
	}
	return sizes
}

// dualMatrices returns the prices of each semidefinite cone that its constraint
// loosens by a multiple of the identity, scaled to have the multiplier as their trace.
func (e *embedding) dualMatrices(z []float64) [][][]float64 {
	var matrices [][][]float64
	for _, k := range e.Cones {
		owner, weight := e.owners[k.First], e.weights[k.First]
		if k.Kind != shape.Semidefinite || owner == noOwner || weight == 0 {
			continue
		}
		if !slices.Equal(k.Part(e.weights), linalg.Scaled(weight, k.Barrier.Unit())) {
			continue
		}
		if matrices == nil {
			matrices = make([][][]float64, len(e.source.Constraints))
		}
		full := linalg.Unpack(linalg.Scaled(weight, k.Part(z)))
		matrices[owner] = slices.Collect(slices.Chunk(full.RawMatrix().Data, k.Order))
	}
	return matrices
}

// undecided reports the best point, and a cause only if one was found.
func (e *embedding) undecided(answer oracle.Answer) *Outcome {
	end := ending(Inaccurate, "could not close the gap")
	if answer.X != nil && linalg.Finite(answer.X...) {
		end.X, end.Objective = e.userPoint(answer)
	}
	if answer.Proved {
		end.Gap, end.Proved = some(e.source.gapOf(answer.Gap, end.X)), true
		end.Message += sentence(": the best point is feasible, and within %s of the optimal value", end.Gap.Float())
	} else {
		end.Message += ": no point and no certificate that was found holds on the problem's data"
	}
	if answer.Finding == oracle.NoInterior {
		end.addCaveat("no interior point was found, and without one the primal and dual values can truly differ (Theorem 4.2.1)")
	}
	return end
}

// noOptimum turns a certificate into an outcome. It returns nil if the answer
// holds none.
func (e *embedding) noOptimum(answer oracle.Answer) *Outcome {
	switch {
	case answer.Status == oracle.Infeasible:
		return e.infeasible(answer.Z)
	case answer.Status == oracle.Unbounded:
		return e.unbounded(answer.X, answer.Chain)
	case answer.Finding == oracle.RayWithoutPoint:
		return ending(Inaccurate, "could not close the gap: there is a direction in which the objective improves without limit, "+
			"but no interior point was found to start from, and without one that proves nothing")
	}
	return nil
}

// normalised scales v to a largest entry of 1.
func normalised(v []float64) []float64 {
	size := linalg.MaxAbs(v)
	scaled := make([]float64, len(v))
	for i, entry := range v {
		if entry != 0 {
			scaled[i] = entry / size
		}
	}
	return scaled
}

// named lists the first few names whose entry is not zero.
func named(v []float64, name func(i int) string) string {
	const most = 6
	var names []string
	for i, entry := range v {
		if entry != 0 {
			names = append(names, name(i))
		}
	}
	if len(names) > most {
		names = append(names[:most-1], words.Count(len(names)-most+1, "other"))
	}
	return words.List(names, "and")
}

func (e *embedding) infeasible(z []float64) *Outcome {
	weights := normalised(e.multipliers(z))
	culprits := named(weights, func(i int) string { return e.source.Constraints[i].Label })
	if culprits == "" {
		culprits = "the domains of the functions"
	}
	end := ending(Infeasible, "the feasible set is empty: no point satisfies "+culprits+"; loosen or remove a constraint")
	end.Weights = weights
	return end
}

// unbounded has a ray if one direction of the chain moves the user's variables and
// the others only what stands for a logarithm or a root.
func (e *embedding) unbounded(x []float64, chain [][]float64) *Outcome {
	n := len(e.source.Variables)
	if simpler := firstMovesAlone(chain, n); verify.New(&e.Problem).Unbounded(x, simpler) {
		chain = simpler
	}
	var moves [][]float64
	for _, d := range chain {
		if linalg.MaxAbs(d[:n]) > 0 {
			moves = append(moves, normalised(d[:n]))
		}
	}
	end, path := ending(Unbounded, ""), "curve"
	moved := make([]float64, n)
	for _, d := range moves {
		for i, entry := range d {
			moved[i] += math.Abs(entry)
		}
	}
	if len(moves) == 1 {
		end.Ray, path = moves[0], "ray"
	}
	end.X = slices.Clip(x[:n])
	end.Message = "the objective improves without limit along a " + path + " that moves " +
		named(moved, func(i int) string { return e.source.Variables[i] }) + "; add a constraint that stops it, such as a bound at 0"
	return end
}

// firstMovesAlone returns the chain with the first n coordinates held after its first link.
func firstMovesAlone(chain [][]float64, n int) [][]float64 {
	held := slices.Clone(chain)
	for link := 1; link < len(held); link++ {
		held[link] = slices.Clone(held[link])
		clear(held[link][:n])
	}
	return held
}
