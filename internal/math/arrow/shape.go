// Package arrow factorises tall sparse matrices whose columns fall into many small leaves and one head.
// Most rows touch one leaf at most, so that BᵀB has the shape of an arrow. A few wide rows may touch them all.
// The work grows only in proportion to the number of leaves. None of it is in the book.
package arrow

import "slices"

const (
	// A column in more than this many groups of rows couples them, and so goes to the head.
	mostGroups = 12
	// largestLeaf is how many columns a leaf may have.
	largestLeaf = 16
	// leastGain is how many times cheaper than a dense factorisation a shape must be.
	leastGain = 4
	// inHead is the leaf of the head's columns.
	inHead = -1
)

// Group is some rows that all touch the same columns.
type Group struct {
	Rows    int
	Columns []int
}

// Shape divides the columns into leaves and a head. It decides the cost of a factorisation, but any
// rows may be factorised in any shape.
type Shape struct {
	head   []int
	leaves [][]int
	// leafOf names each column's leaf, and place is its place there or in the head.
	leafOf, place []int
}

// Find returns the cheaper of two shapes, with or without the suspects in the head. They mark a
// column each. It returns nil if a dense factorisation would do about as well.
func Find(groups []Group, suspects []bool) *Shape {
	n, rows := len(suspects), 0
	counts := make([]int, n)
	for _, g := range groups {
		rows += g.Rows
		for _, j := range g.Columns {
			counts[j]++
		}
	}
	busy, busyOrSuspect := make([]bool, n), make([]bool, n)
	for j, count := range counts {
		busy[j] = count > mostGroups
		busyOrSuspect[j] = busy[j] || suspects[j]
	}
	var best *Shape
	least := rows * n * n / leastGain
	for _, isHead := range [][]bool{busy, busyOrSuspect} {
		shape := withHead(groups, isHead)
		if cost := shape.cost(groups, rows); cost < least {
			best, least = shape, cost
		}
	}
	return best
}

// withHead makes leaves of the other columns, as the narrow groups join them. What
// is too large for a leaf goes to the head as well.
func withHead(groups []Group, isHead []bool) *Shape {
	n := len(isHead)
	sets := newSets(n)
	for _, g := range groups {
		rest := slices.DeleteFunc(slices.Clone(g.Columns), func(j int) bool { return isHead[j] })
		if len(rest) > largestLeaf {
			continue
		}
		for _, j := range rest {
			sets.join(rest[0], j)
		}
	}
	members := make([][]int, n)
	for j := range n {
		first := sets.find(j)
		members[first] = append(members[first], j)
	}
	s := &Shape{leafOf: make([]int, n), place: make([]int, n)}
	for first, columns := range members {
		if isHead[first] || len(columns) > largestLeaf {
			s.head = append(s.head, columns...)
		} else if columns != nil {
			s.leaves = append(s.leaves, columns)
		}
	}
	s.number(inHead, s.head)
	for leaf, columns := range s.leaves {
		s.number(leaf, columns)
	}
	return s
}

func (s *Shape) number(leaf int, columns []int) {
	for place, j := range columns {
		s.leafOf[j], s.place[j] = leaf, place
	}
}

// cost estimates the multiplications of a factorisation.
func (s *Shape) cost(groups []Group, rows int) int {
	wide := 0
	for _, g := range groups {
		if _, isWide := s.leafOfRow(g.Columns); isWide {
			wide += g.Rows
		}
	}
	h := len(s.head)
	cost := rows * h * h
	for _, leaf := range s.leaves {
		// A leaf has a few rows of its own for each column, and all wide rows pass through it.
		const ownRows = 4
		b := len(leaf)
		cost += b * (ownRows*b + wide) * (b + h + wide)
	}
	return cost
}

// leafOfRow returns the one leaf that a row touches, or inHead if it touches none. A wide row touches several.
func (s *Shape) leafOfRow(columns []int) (leaf int, isWide bool) {
	leaf = inHead
	for _, j := range columns {
		switch other := s.leafOf[j]; {
		case leaf == inHead:
			leaf = other
		case other != inHead && other != leaf:
			return inHead, true
		}
	}
	return leaf, false
}

// sets are disjoint sets of numbers. Each number leads towards the first of its set.
type sets []int

func newSets(n int) sets {
	s := make(sets, n)
	for j := range s {
		s[j] = j
	}
	return s
}

func (s sets) find(j int) int {
	for s[j] != j {
		s[j] = s[s[j]]
		j = s[j]
	}
	return j
}

func (s sets) join(i, j int) {
	i, j = s.find(i), s.find(j)
	s[max(i, j)] = min(i, j)
}
