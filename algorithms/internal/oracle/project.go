package oracle

import (
	"context"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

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
	// One projection is exact unless it makes an entry vanish, which seldom happens more often than this.
	const mostProjections = 5
	return func(yield func([]float64) bool) {
		var earlier []float64
		for _, cutoff := range cutoffs {
			guess := withoutSmall(v, units, cutoff)
			k.mend(guess)
			if slices.Equal(guess, earlier) {
				continue
			}
			earlier = guess
			for projections := 0; guess != nil; projections++ {
				if !yield(slices.Clone(guess)) {
					return
				}
				if projections == mostProjections {
					break
				}
				guess = k.projected(guess)
			}
		}
	}
}

// withoutSmall returns v without the entries that are small, in their units, beside the largest.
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

// projected returns v moved towards the null space, or nil if there is nothing to gain by that.
func (k *kernel) projected(v []float64) []float64 {
	// An entry that loses all but this share of itself was meant to be zero.
	const vanished = 1e-3
	// Rows that are dependent but for their rounding count as dependent.
	const ridge = 4 * linalg.Epsilon
	if k.gram == nil {
		gram, err := sparse.NewGram(k.ctx, &k.m, len(v))
		if err != nil {
			return nil
		}
		k.gram = gram
	}
	weighted, misses := k.inSharesOf(v)
	if !(linalg.MaxAbs(misses) > 0) {
		return nil
	}
	k.gram.Factorize(k.ctx, &weighted, ridge)
	_, shares := k.gram.Solve(misses)
	moved := make([]float64, len(v))
	for j, share := range shares {
		if !(1+share <= vanished) {
			moved[j] = v[j] + share*v[j]
		}
	}
	k.mend(moved)
	if !(linalg.MaxAbs(moved) > 0) || k.ctx.Err() != nil {
		return nil
	}
	return moved
}

// inSharesOf returns the equations for the share by which each entry of v must change.
// Their matrix is M·diag(v), with its rows given length 1.
func (k *kernel) inSharesOf(v []float64) (weighted sparse.Matrix, misses []float64) {
	weighted = k.m
	weighted.Value = slices.Clone(k.m.Value)
	misses = make([]float64, k.m.Rows())
	for i := range misses {
		columns, values := weighted.Row(i)
		for at, j := range columns {
			values[at] *= v[j]
		}
		length := linalg.Norm(values)
		if !(length > 0) {
			continue
		}
		var sum linalg.Sum
		if k.target != nil {
			sum.Add(k.target[i])
		}
		k.m.AddRowTo(&sum, i, -1, v)
		misses[i] = sum.Value() / length
		floats.Scale(1/length, values)
	}
	return weighted, misses
}
