package sparse

import "slices"

// Pattern marks where a symmetric matrix may be nonzero off its diagonal, and
// says which pivots should come early or late.
type Pattern struct {
	n       int
	pairs   []pair
	cliques [][]int32
	timing  []timing
}

type pair struct{ i, j int32 }

// timing is when a row may become the pivot.
type timing uint8

const (
	anyTime timing = iota
	early
	afterNeighbour
)

// NewPattern returns the pattern of a diagonal matrix of order n.
func NewPattern(n int) *Pattern {
	return &Pattern{n: n, timing: make([]timing, n)}
}

// Reserve makes room for so many more calls of Join.
func (p *Pattern) Reserve(entries int) { p.pairs = slices.Grow(p.pairs, entries) }

// Join marks entries (i, j) and (j, i).
func (p *Pattern) Join(i, j int) {
	if i != j {
		p.pairs = append(p.pairs, pair{int32(i), int32(j)})
	}
}

// JoinAll marks a dense block on distinct indices, at the cost of its side.
func (p *Pattern) JoinAll(indices []int) {
	if len(indices) < 2 {
		return
	}
	clique := make([]int32, len(indices))
	for at, i := range indices {
		clique[at] = int32(i)
	}
	p.cliques = append(p.cliques, clique)
}

// PivotEarly puts row i before all unmarked rows. Such rows must not be joined
// to each other, nor be part of a dense block.
func (p *Pattern) PivotEarly(i int) { p.timing[i] = early }

// PivotAfterNeighbour is for a row with nothing on its diagonal: it waits, if it
// can, until a neighbour has been eliminated into it.
func (p *Pattern) PivotAfterNeighbour(i int) { p.timing[i] = afterNeighbour }

// grouped sorts values into n lists that share one allocation. It calls each
// twice, first to count and then to fill.
func grouped[T any](n int, each func(add func(list int32, value T))) [][]T {
	counts := make([]int32, n)
	total := 0
	each(func(list int32, _ T) {
		counts[list]++
		total++
	})
	storage := make([]T, total)
	lists := make([][]T, n)
	for i, count := range counts {
		lists[i], storage = storage[:0:count], storage[count:]
	}
	each(func(list int32, value T) { lists[list] = append(lists[list], value) })
	return lists
}

// neighbours lists, for each row, the rows that Join has tied to it, each once.
func (p *Pattern) neighbours() [][]int32 {
	lists := grouped(p.n, func(add func(list, value int32)) {
		for _, entry := range p.pairs {
			add(entry.i, entry.j)
			add(entry.j, entry.i)
		}
	})
	seenBy := make([]int, p.n)
	for i, list := range lists {
		distinct := list[:0]
		for _, j := range list {
			if seenBy[j] != i+1 {
				seenBy[j] = i + 1
				distinct = append(distinct, j)
			}
		}
		lists[i] = distinct
	}
	return lists
}

// earlier lists, for each pivot, the earlier pivots that it is joined to. A dense
// block counts as a star from its first pivot, which fills in the rest.
func (p *Pattern) earlier(rank []int32) [][]int32 {
	return grouped(p.n, func(add func(list, value int32)) {
		for _, entry := range p.pairs {
			i, j := rank[entry.i], rank[entry.j]
			add(max(i, j), min(i, j))
		}
		for _, clique := range p.cliques {
			first := int32(p.n)
			for _, i := range clique {
				first = min(first, rank[i])
			}
			for _, i := range clique {
				if rank[i] != first {
					add(rank[i], first)
				}
			}
		}
	})
}
