package oracle

import (
	"context"
	"iter"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// A certificate is a vector v with Mv = 0. The solver's iterate only approaches one,
// and the entries that should be zero are merely small. Here they are made zero, and
// the others are moved, each by as small a share of itself as will restore Mv = 0.

// cutoffs are tried in turn as the size, beside the largest entry, that counts as zero.
// The first leaves out most of what plays no part. The last two serve along a curved
// boundary, where entries vanish only as a root of μ.
var cutoffs = []float64{1e-6, 1e-9, 1e-12, 0, 1e-4, 1e-2}

// kernel is the null space of a matrix, or with a target the solutions of Mv = target.
type kernel struct {
	ctx    context.Context
	m      sparse.Matrix
	target []float64
	// mend restores the signs that a vector must have.
	mend func(v []float64)
	gram *sparse.Gram
}

// slackKernel holds the vectors (x, s) with Ax + s = 0 and s in the cone.
func slackKernel(ctx context.Context, p *conic.Problem) *kernel {
	n := len(p.C)
	k := &kernel{ctx: ctx, mend: func(v []float64) { p.OntoFace(v[n:]) }}
	for i := range p.B {
		k.m.Add(n+i, 1)
		k.m.AddRow(&p.A, i)
	}
	return k
}

// pointsNear is near for a slackKernel, and yields only x.
func (k *kernel) pointsNear(at, units selfdual.Iterate) iter.Seq[[]float64] {
	return func(yield func([]float64) bool) {
		for v := range k.near(slices.Concat(at.X, at.S), slices.Concat(units.X, units.S)) {
			if !yield(slices.Clip(v[:len(at.X)])) {
				return
			}
		}
	}
}

// near yields guesses at a vector of the null space near v, which has the given units.
func (k *kernel) near(v, units []float64) iter.Seq[[]float64] {
	const rounds = 5
	return func(yield func([]float64) bool) {
		var earlier []float64
		for _, cutoff := range cutoffs {
			guess := withoutSmall(v, units, cutoff)
			k.mend(guess)
			if slices.Equal(guess, earlier) {
				continue
			}
			earlier = slices.Clone(guess)
			for round := 0; ; round++ {
				if !yield(slices.Clone(guess)) {
					return
				}
				if round == rounds || !k.project(guess) {
					break
				}
			}
		}
	}
}

func withoutSmall(v, units []float64, cutoff float64) []float64 {
	largest := 0.0
	for i, entry := range v {
		largest = max(largest, math.Abs(entry)/units[i])
	}
	kept := slices.Clone(v)
	for i, entry := range v {
		if math.Abs(entry)/units[i] <= cutoff*largest {
			kept[i] = 0
		}
	}
	return kept
}

// project moves v towards the null space, and reports whether there is any hope in that.
func (k *kernel) project(v []float64) bool {
	// An entry that loses all but this share of itself was meant to be zero.
	const vanished = 1e-3
	if k.gram == nil {
		gram, err := sparse.NewGram(k.ctx, &k.m, len(v))
		if err != nil {
			return false
		}
		k.gram = gram
	}
	// In shares of v, the matrix is M·diag(v). Its rows are given length 1.
	weighted, misses := k.m, make([]float64, k.m.Rows())
	weighted.Value = slices.Clone(k.m.Value)
	for i := range misses {
		columns, values := weighted.Row(i)
		for at, j := range columns {
			values[at] *= v[j]
		}
		if length := linalg.Norm(values); length > 0 {
			var sum linalg.Sum
			if k.target != nil {
				sum.Add(k.target[i])
			}
			k.m.AddRowTo(&sum, i, -1, v)
			misses[i] = sum.Value() / length
			copy(values, linalg.Scaled(1/length, values))
		}
	}
	k.gram.Factorize(k.ctx, &weighted, 4*linalg.Epsilon)
	_, shares := k.gram.Solve(misses)
	for j, share := range shares {
		if 1+share <= vanished {
			v[j] = 0
		} else {
			v[j] += share * v[j]
		}
	}
	k.mend(v)
	return linalg.MaxAbs(misses) > 0 && linalg.MaxAbs(v) > 0 && k.ctx.Err() == nil
}
