package algorithms

import (
	"slices"

	"github.com/dikin/dikin/barriers"
)

// noOwner marks rows that belong to no constraint of the user's.
const noOwner = -1

// piece is one factor of a problem's barrier, with the rows that feed it and the
// constraint that each row came from.
type piece struct {
	barrier barriers.Barrier
	rows    []Affine
	owners  []int
	curved  bool
}

func (p piece) contains(x []float64) bool {
	s := make([]float64, len(p.rows))
	for i, row := range p.rows {
		s[i] = row.At(x)
	}
	return barriers.Inside(p.barrier, s)
}

// pieces lists the half-spaces as one orthant, then the curved blocks, as cones
// if conic is set. Every block then needs a cone; see isConic.
func (p *Problem) pieces(conic bool) []piece {
	linear := piece{rows: make([]Affine, 0, len(p.Constraints)), owners: make([]int, 0, len(p.Constraints))}
	var curved []piece
	addBlocks := func(blocks []Block, owner int) {
		for _, b := range blocks {
			next := piece{barrier: b.Barrier, rows: b.BarrierRows, curved: true}
			if conic || b.Barrier == nil {
				next.barrier, next.rows = b.Cone, b.ConeRows
			}
			next.owners = slices.Repeat([]int{owner}, len(next.rows))
			if _, is := next.barrier.(barriers.Orthant); is {
				linear.rows, linear.owners = append(linear.rows, next.rows...), append(linear.owners, next.owners...)
				linear.curved = true
			} else {
				curved = append(curved, next)
			}
		}
	}
	for i, c := range p.Constraints {
		if c.Linear != nil && !c.Equality {
			row := *c.Linear
			row.Loosening = 1
			linear.rows, linear.owners = append(linear.rows, row), append(linear.owners, i)
		}
		addBlocks(c.Blocks, i)
	}
	addBlocks(p.Objective.Blocks, noOwner)
	if len(linear.rows) == 0 {
		return curved
	}
	linear.barrier = barriers.Orthant(len(linear.rows))
	return append([]piece{linear}, curved...)
}

// isConic reports whether every block comes with a cone.
func (p *Problem) isConic() bool {
	bare := func(b Block) bool { return b.Cone == nil }
	return !slices.ContainsFunc(p.Objective.Blocks, bare) &&
		!slices.ContainsFunc(p.Constraints, func(c Constraint) bool { return slices.ContainsFunc(c.Blocks, bare) })
}

// isPolyhedral reports whether the problem is a linear program, once its
// functions are written out.
func (p *Problem) isPolyhedral() bool {
	return p.Objective.Quadratic == nil && p.isConic() && !slices.ContainsFunc(p.pieces(true), func(part piece) bool {
		_, is := part.barrier.(barriers.Orthant)
		return !is
	})
}

// equalities lists the equality constraints by their index.
func (p *Problem) equalities() []int {
	var found []int
	for i, c := range p.Constraints {
		if c.Equality {
			found = append(found, i)
		}
	}
	return found
}
