package model

import (
	"slices"

	"github.com/dikin/dikin/barriers"
)

// Description chooses between the two ways in which a block can give its set.
type Description int

// The descriptions.
const (
	// Barriers takes each block's own barrier, or its cone if it has none.
	Barriers Description = iota
	// Cones takes the cones, which every block must then have; see [Problem.IsConic].
	Cones
)

// Piece is one factor of a problem's barrier, with the rows that feed it and the
// constraint that each row came from.
type Piece struct {
	Barrier barriers.Barrier
	Rows    []Affine
	Owners  []int
	// hasBlock reports that some rows came from a block, and so may involve auxiliaries.
	hasBlock bool
}

// IsOrthant reports whether the rows are half-spaces, each by itself.
func (p Piece) IsOrthant() bool { return isOrthant(p.Barrier) }

func isOrthant(b barriers.Barrier) bool {
	_, is := b.(barriers.Orthant)
	return is
}

func (p Piece) contains(x []float64) bool {
	s := make([]float64, len(p.Rows))
	for i, row := range p.Rows {
		s[i] = row.At(x)
	}
	return barriers.Inside(p.Barrier, s)
}

func (b Block) piece(by Description) Piece {
	piece := Piece{Barrier: b.Barrier, Rows: b.BarrierRows, hasBlock: true}
	if by == Cones || b.Barrier == nil {
		piece.Barrier, piece.Rows = b.Cone, b.ConeRows
	}
	piece.Owners = slices.Repeat([]int{b.Owner}, len(piece.Rows))
	return piece
}

// Pieces lists all half-spaces as one orthant, in the order of their constraints, and
// then the curved blocks.
func (p *Problem) Pieces(by Description) []Piece {
	halfSpaces := Piece{Rows: make([]Affine, 0, len(p.Inequalities)), Owners: make([]int, 0, len(p.Inequalities))}
	waiting := p.Inequalities
	addInequalitiesUpTo := func(owner int) {
		for len(waiting) > 0 && (owner == NoOwner || waiting[0].Owner <= owner) {
			row := waiting[0].Row
			row.Loosening = 1
			halfSpaces.Rows = append(halfSpaces.Rows, row)
			halfSpaces.Owners = append(halfSpaces.Owners, waiting[0].Owner)
			waiting = waiting[1:]
		}
	}
	var curved []Piece
	for _, block := range p.Blocks {
		piece := block.piece(by)
		if !piece.IsOrthant() {
			curved = append(curved, piece)
			continue
		}
		addInequalitiesUpTo(block.Owner)
		halfSpaces.Rows = append(halfSpaces.Rows, piece.Rows...)
		halfSpaces.Owners = append(halfSpaces.Owners, piece.Owners...)
		halfSpaces.hasBlock = true
	}
	addInequalitiesUpTo(NoOwner)
	if len(halfSpaces.Rows) == 0 {
		return curved
	}
	halfSpaces.Barrier = barriers.Orthant(len(halfSpaces.Rows))
	return append([]Piece{halfSpaces}, curved...)
}
