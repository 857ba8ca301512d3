package sparse

import (
	"math"
	"math/bits"
)

// Pattern marks where a symmetric matrix may be nonzero, one bit per entry.
// At a few thousand rows, bit sets make exact minimum degree both short and fast.
type Pattern struct {
	n, words int
	bits     []uint64
}

// NewPattern returns the pattern of a diagonal matrix of order n.
func NewPattern(n int) *Pattern {
	words := (n + 63) / 64
	return &Pattern{n, words, make([]uint64, n*words)}
}

func (p *Pattern) row(i int) []uint64 { return p.bits[i*p.words : (i+1)*p.words] }

// Join marks entries (i, j) and (j, i).
func (p *Pattern) Join(i, j int) {
	if i != j {
		p.row(i)[j/64] |= 1 << (j % 64)
		p.row(j)[i/64] |= 1 << (i % 64)
	}
}

func members(set []uint64) []int {
	found := make([]int, 0, size(set))
	for w, word := range set {
		for ; word != 0; word &= word - 1 {
			found = append(found, 64*w+bits.TrailingZeros64(word))
		}
	}
	return found
}

func size(set []uint64) int {
	count := 0
	for _, word := range set {
		count += bits.OnesCount64(word)
	}
	return count
}

// eliminate consumes the pattern. It returns the pivots in minimum-degree order
// and the neighbours that each had at its turn, which are its column of L.
// A weak pivot, one with nothing on its diagonal, waits until a neighbour has
// been eliminated into it.
func (p *Pattern) eliminate(weak []bool) (order []int, neighbours [][]int) {
	cost := make([]int, p.n)
	for i := range cost {
		if cost[i] = size(p.row(i)); weak[i] {
			cost[i] += p.n
		}
	}
	for range p.n {
		pivot, least := 0, math.MaxInt
		for i, c := range cost {
			if c < least {
				pivot, least = i, c
			}
		}
		clique := p.row(pivot)
		adjacent := members(clique)
		for _, i := range adjacent {
			row := p.row(i)
			for w, word := range clique {
				row[w] |= word
			}
			row[i/64] &^= 1 << (i % 64)
			row[pivot/64] &^= 1 << (pivot % 64)
			cost[i] = size(row)
		}
		cost[pivot] = math.MaxInt
		order, neighbours = append(order, pivot), append(neighbours, adjacent)
	}
	return order, neighbours
}
