package selfdual

import (
	"context"
	"errors"
	"fmt"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

const (
	// These keep a pivot off zero where a direction is seen by no constraint, and where
	// equalities are dependent. Refinement removes their effect. Other pivots get
	// none: near the optimum it would outweigh them.
	freeRegularisation, equalityRegularisation = 1e-10, 1e-12
	// stiffening raises each pivot by its rounding error, so that a block which
	// should be definite stays so.
	stiffening = 8 * linalg.Epsilon
	// shortColumn is the most rows that a variable may be in if it is to be
	// eliminated first, which fills in all their pairs.
	shortColumn = 40
)

// system solves
//
//	PΔx + AᵀΔz = p,    Δz = w + H⁻¹(AΔx − q),
//
// where equality rows read AΔx = q instead. Bounds and cones are folded into
// the block of Δx. Other linear rows keep their own unknown, which preserves
// sparsity.
type system struct {
	*conic.Problem
	ctx    context.Context
	blocks []block
	ldl    *sparse.LDL
	// indefinite reports that a pivot of the last factorisation had the wrong sign.
	indefinite bool
	// ratio is H on the linear rows: s/z, and 0 for equalities.
	ratio []float64
	// kept lists the linear rows that have an unknown, in its order after Δx.
	kept   []int
	bounds []bound

	// diagonal, fixed and gram say where the entries of the matrix go.
	diagonal []int32
	fixed    []placed
	gram     [][]int32
}

// bound is a half-space on one variable.
type bound struct {
	row, column int
	value       float64
}

// placed is an entry of the matrix that no iterate changes.
type placed struct {
	at    int32
	value float64
}

func newSystem(ctx context.Context, p *conic.Problem) (*system, error) {
	k := &system{Problem: p, ctx: ctx, ratio: make([]float64, p.LinearRows())}
	for _, cone := range p.Cones {
		k.blocks = append(k.blocks, newBlock(&p.A, cone))
	}
	for i := range p.LinearRows() {
		columns, values := p.A.Row(i)
		if i >= p.Equalities && len(columns) == 1 {
			k.bounds = append(k.bounds, bound{i, columns[0], values[0]})
		} else {
			k.kept = append(k.kept, i)
		}
	}
	roles := k.roles()
	structure, err := sparse.Analyse(ctx, k.pattern(roles))
	if err != nil {
		return nil, fmt.Errorf("the Newton system: %w", err)
	}
	k.ldl = sparse.NewLDL(structure, len(p.C))
	k.ldl.Stiffening = stiffening
	k.place(roles)
	return k, nil
}

// size is the number of unknowns.
func (k *system) size() int { return len(k.C) + len(k.kept) }

// role is what a variable has on its diagonal and beside it.
type role struct {
	// held reports a bound, a cone or a quadratic term, and coupled that one of them
	// ties it to other variables.
	held, coupled bool
	rows          int
}

func (k *system) roles() []role {
	roles := make([]role, len(k.C))
	for i := range k.P.Rows() {
		columns, _ := k.P.Row(i)
		for _, j := range columns {
			roles[i].held = true
			roles[i].coupled = roles[i].coupled || j != i
		}
	}
	for _, b := range k.bounds {
		roles[b.column].held = true
	}
	for _, b := range k.blocks {
		for _, j := range b.columns {
			roles[j].held, roles[j].coupled = true, true
		}
	}
	for _, i := range k.kept {
		columns, _ := k.A.Row(i)
		for _, j := range columns {
			roles[j].rows++
		}
	}
	return roles
}

// pattern also steers the order of the pivots. No pivot is chosen by its value, so
// those with nothing on their diagonal must wait until they have been given something.
func (k *system) pattern(roles []role) *sparse.Pattern {
	pattern := sparse.NewPattern(k.size())
	pattern.Reserve(len(k.P.Value)/2 + len(k.A.Value))
	k.eachFixedEntry(func(i, j int, _ float64) { pattern.Join(i, j) })
	for _, b := range k.blocks {
		pattern.JoinAll(b.columns)
	}
	for j, r := range roles {
		if !r.held {
			pattern.PivotAfterNeighbour(j)
		} else if !r.coupled && r.rows <= shortColumn {
			pattern.PivotEarly(j)
		}
	}
	for i := range k.Equalities {
		pattern.PivotAfterNeighbour(len(k.C) + i)
	}
	return pattern
}

// place finds where each entry of the matrix is stored.
func (k *system) place(roles []role) {
	k.diagonal = make([]int32, k.size())
	for i := range k.diagonal {
		k.diagonal[i] = k.ldl.Place(i, i)
	}
	k.fixed = make([]placed, 0, len(k.P.Value)+len(k.A.Value)+k.size())
	k.eachFixedEntry(func(i, j int, v float64) {
		k.fixed = append(k.fixed, placed{k.ldl.Place(i, j), v})
	})
	for j, r := range roles {
		if !r.held {
			k.fixed = append(k.fixed, placed{k.diagonal[j], freeRegularisation})
		}
	}
	for i := range k.Equalities {
		k.fixed = append(k.fixed, placed{k.diagonal[len(k.C)+i], -equalityRegularisation})
	}
	for _, b := range k.blocks {
		places := make([]int32, 0, linalg.PackedLength(len(b.columns)))
		for at, i := range b.columns {
			for _, j := range b.columns[:at+1] {
				places = append(places, k.ldl.Place(i, j))
			}
		}
		k.gram = append(k.gram, places)
	}
}

// eachFixedEntry visits one triangle of P, and the rows of A that are kept.
func (k *system) eachFixedEntry(visit func(i, j int, value float64)) {
	for i := range k.P.Rows() {
		columns, values := k.P.Row(i)
		for at, j := range columns {
			if j <= i {
				visit(i, j, values[at])
			}
		}
	}
	for unknown, i := range k.kept {
		columns, values := k.A.Row(i)
		for at, j := range columns {
			visit(len(k.C)+unknown, j, values[at])
		}
	}
}

// factorize reports false if (s, z) is not interior, or the context has ended.
var errNotInterior = errors.New("the iterate is not inside its cones")

// scaleAt sets H for an iterate. It fails if that is not interior, or the context has ended.
func (k *system) scaleAt(s, z []float64, mu float64) error {
	for i := k.Equalities; i < k.LinearRows(); i++ {
		k.ratio[i] = s[i] / z[i]
	}
	for _, b := range k.blocks {
		if err := k.ctx.Err(); err != nil {
			return err
		}
		if err := b.update(b.Part(s), b.Part(z), mu); err != nil {
			return err
		}
	}
	return nil
}

// factorizeScaled fills in the matrix for the present H, and factorises it. It fails if the context has ended.
func (k *system) factorizeScaled() error {
	value := k.ldl.Value
	clear(value)
	for _, entry := range k.fixed {
		value[entry.at] += entry.value
	}
	for _, b := range k.bounds {
		value[k.diagonal[b.column]] += b.value * b.value / k.ratio[b.row]
	}
	for unknown, i := range k.kept {
		value[k.diagonal[len(k.C)+unknown]] -= k.ratio[i]
	}
	for at, b := range k.blocks {
		if err := k.ctx.Err(); err != nil {
			return err
		}
		places := k.gram[at]
		b.gram(linalg.Until(k.ctx), func(v float64) {
			value[places[0]] += v
			places = places[1:]
		})
	}
	hasProperSigns := k.ldl.Factorize(k.ctx)
	k.indefinite = !hasProperSigns
	return k.ctx.Err()
}

// fold sets the folded rows of dz to H⁻¹·A·dx.
func (k *system) fold(dz, dx []float64) {
	for _, b := range k.bounds {
		dz[b.row] = b.value * dx[b.column] / k.ratio[b.row]
	}
	for _, b := range k.blocks {
		for i := b.First; i < b.End; i++ {
			dz[i] = k.A.RowTimes(i, dx)
		}
		b.weigh(b.Part(dz))
	}
}
