package sparse

import (
	"cmp"
	"context"
	"errors"
	"slices"
)

// MostEntries bounds the entries of a factor, which then takes 320 MB.
const MostEntries = 40_000_000

// ErrTooDense reports a factor with more than [MostEntries].
var ErrTooDense = errors.New("the factor has too many entries")

// widestPanel keeps a panel's rows within the processor's nearest cache.
const widestPanel = 48

// Structure is where the factor of a pattern is nonzero. It never changes, so
// many factorisations can share it.
type Structure struct {
	// order lists the rows as they are eliminated, and rank is its inverse.
	order, rank []int32
	panels      []panel
	panelOf     []int32
	entries     int
	// work counts the multiplications of one factorisation.
	work float64
}

// panel is a run of columns with the same rows, stored densely, row by row.
type panel struct {
	first, width int32
	offset       int
	// rows starts with the panel's own columns.
	rows    []int32
	updates []update
}

// update names an earlier panel, and those of its rows that are this one's columns.
type update struct{ panel, from, to int32 }

// Analyse orders the pivots and finds the structure of the factor.
func Analyse(ctx context.Context, p *Pattern) (*Structure, error) {
	order, err := p.pivotOrder(ctx)
	if err != nil {
		return nil, err
	}
	earlier := p.earlier(inverse(order))
	parent := eliminationTree(earlier)
	below, err := columnCounts(earlier, parent)
	if err != nil {
		return nil, err
	}
	sequence := leavesFirst(postorder(parent, below), parent, below)
	s := &Structure{order: make([]int32, p.n), panelOf: make([]int32, p.n)}
	for k, old := range sequence {
		s.order[k] = order[old]
	}
	s.rank = inverse(s.order)
	s.formPanels(sequence, parent, below)
	s.allotStorage(sequence, below)
	s.findRows(sequence, earlier, parent)
	s.findUpdates()
	return s, nil
}

// leavesFirst moves the short columns that nothing updates to the front, sorted by
// length. They are most of a linear program's columns, and a processor runs through
// loops of equal length much faster.
func leavesFirst(sequence, parent, below []int32) []int32 {
	// Beyond this length, the end of a loop costs nothing beside the loop.
	const longest = 40
	isParent := make([]bool, len(parent))
	for _, k := range parent {
		if k >= 0 {
			isParent[k] = true
		}
	}
	byLength := grouped(longest+2, func(add func(list, value int32)) {
		for _, k := range sequence {
			if isParent[k] || below[k] > longest {
				add(longest+1, k)
			} else {
				add(below[k], k)
			}
		}
	})
	return slices.Concat(byLength...)
}

// Work returns the number of multiplications in one factorisation.
func (s *Structure) Work() float64 { return s.work }

func inverse(permutation []int32) []int32 {
	inverted := make([]int32, len(permutation))
	for k, i := range permutation {
		inverted[i] = int32(k)
	}
	return inverted
}

// eliminationTree gives each column's parent: its first row below the diagonal.
func eliminationTree(earlier [][]int32) []int32 {
	parent := slices.Repeat([]int32{none}, len(earlier))
	ancestor := slices.Clone(parent)
	for i := range int32(len(earlier)) {
		for _, k := range earlier[i] {
			for k != none && k != i {
				next := ancestor[k]
				ancestor[k] = i
				if next == none {
					parent[k] = i
				}
				k = next
			}
		}
	}
	return parent
}

// columnCounts counts the entries below each pivot. Row i has one in every column
// on the way up the tree from an entry of the matrix.
func columnCounts(earlier [][]int32, parent []int32) ([]int32, error) {
	below := make([]int32, len(earlier))
	seenBy := make([]int32, len(earlier))
	total := 0
	for i := range int32(len(earlier)) {
		seenBy[i] = i
		for _, k := range earlier[i] {
			for ; seenBy[k] != i; k = parent[k] {
				seenBy[k] = i
				below[k]++
				total++
			}
		}
		if total > MostEntries {
			return nil, ErrTooDense
		}
	}
	return below, nil
}

// postorder lists each column right after its longest child, with which it can
// then share a panel.
func postorder(parent, below []int32) []int32 {
	n := int32(len(parent))
	children := grouped(len(parent)+1, func(add func(list, value int32)) {
		for k, above := range parent {
			if above == none {
				above = n
			}
			add(above, int32(k))
		}
	})
	byLength := func(i, j int32) int { return cmp.Or(cmp.Compare(below[i], below[j]), cmp.Compare(i, j)) }
	backwards := make([]int32, 0, n+1)
	for stack := []int32{n}; len(stack) > 0; {
		k := stack[len(stack)-1]
		slices.SortFunc(children[k], byLength)
		backwards = append(backwards, k)
		stack = append(stack[:len(stack)-1], children[k]...)
	}
	slices.Reverse(backwards)
	return backwards[:n]
}

// formPanels joins a column to the panel of its child, if few zeros must be stored for that.
func (s *Structure) formPanels(sequence, parent, below []int32) {
	// A wider panel is so much quicker that it is worth this share of wasted work.
	const zeroShare = 0.1
	var zeros int32
	s.panels = make([]panel, 0, len(sequence))
	for k, old := range sequence {
		joins := false
		if k > 0 && parent[sequence[k-1]] == old {
			width := s.panels[len(s.panels)-1].width
			zeros += width * (below[old] + 1 - below[sequence[k-1]])
			entries := (width + 1) * (below[old] + width)
			joins = width < widestPanel && float64(zeros) <= zeroShare*float64(entries)
		}
		if !joins {
			s.panels = append(s.panels, panel{first: int32(k)})
			zeros = 0
		}
		s.panels[len(s.panels)-1].width++
		s.panelOf[k] = int32(len(s.panels) - 1)
		s.work += float64(below[old]) * float64(below[old]+1) / 2
	}
}

// allotStorage gives each panel room for its rows, and its place among the values.
func (s *Structure) allotStorage(sequence, below []int32) {
	heights := make([]int32, len(s.panels))
	total := 0
	for at, p := range s.panels {
		heights[at] = p.width + below[sequence[p.first+p.width-1]]
		total += int(heights[at])
	}
	storage := make([]int32, total)
	for at, height := range heights {
		p := &s.panels[at]
		p.rows, storage = storage[:0:height], storage[height:]
		p.offset = s.entries
		s.entries += int(height) * int(p.width)
	}
}

// findRows walks the tree as columnCounts does, a panel at a time.
func (s *Structure) findRows(sequence []int32, earlier [][]int32, parent []int32) {
	renumbered := inverse(sequence)
	for i := range int32(len(sequence)) {
		own := &s.panels[s.panelOf[i]]
		own.rows = append(own.rows, i)
		for _, old := range earlier[sequence[i]] {
			for {
				p := &s.panels[s.panelOf[renumbered[old]]]
				if p.rows[len(p.rows)-1] == i {
					break
				}
				p.rows = append(p.rows, i)
				old = parent[sequence[p.first+p.width-1]]
			}
		}
	}
}

func (s *Structure) findUpdates() {
	updates := grouped(len(s.panels), func(add func(list int32, value update)) {
		for at := range s.panels {
			rows := s.panels[at].rows
			for from := s.panels[at].width; int(from) < len(rows); {
				target, to := s.panelOf[rows[from]], from+1
				for int(to) < len(rows) && s.panelOf[rows[to]] == target {
					to++
				}
				add(target, update{int32(at), from, to})
				from = to
			}
		}
	})
	for at := range s.panels {
		s.panels[at].updates = updates[at]
	}
}

// Place returns the index in [LDL.Value] of entry (i, j), which is also (j, i).
func (s *Structure) Place(i, j int) int32 {
	column, row := min(s.rank[i], s.rank[j]), max(s.rank[i], s.rank[j])
	p := &s.panels[s.panelOf[column]]
	at := int(row - p.first)
	if at >= len(p.rows) || p.rows[at] != row {
		at, _ = slices.BinarySearch(p.rows, row)
	}
	return int32(p.offset+at*int(p.width)) + column - p.first
}
