package arrow

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
)

// factor is R, which is upper triangular with the leaves in their order and the head last. A row of a leaf
// is kept as its entries in that leaf, and then a tail: its entries in the head, and a weight for each
// wide row of B. In the later leaves it is the combination of the wide rows with those weights.
type factor struct {
	*Shape
	// tail is the length of a tail.
	tail int
	// entries holds the leaves' rows, each leaf from its start.
	entries []float64
	starts  []int
	// wide holds the wide rows of B, column by column.
	wide []float64
	// ofHead is nil if there is no head.
	ofHead linalg.Factor
	// squares are those of the columns' lengths.
	squares []float64
}

func (s *Shape) newFactor(wideRows int) *factor {
	n := len(s.leafOf)
	f := &factor{
		Shape:   s,
		tail:    len(s.head) + wideRows,
		starts:  make([]int, len(s.leaves)),
		wide:    make([]float64, n*wideRows),
		squares: make([]float64, n),
	}
	size := 0
	for leaf, columns := range s.leaves {
		f.starts[leaf] = size
		size += len(columns) * (len(columns) + f.tail)
	}
	f.entries = make([]float64, size)
	return f
}

func (f *factor) row(leaf, i int) []float64 {
	width := len(f.leaves[leaf]) + f.tail
	return f.entries[f.starts[leaf]+i*width:][:width]
}

func (f *factor) wideColumn(j int) []float64 {
	k := f.tail - len(f.head)
	return f.wide[j*k:][:k]
}

// Order implements [linalg.Factor].
func (f *factor) Order() int { return len(f.leafOf) }

// ColumnLength implements [linalg.Factor].
func (f *factor) ColumnLength(j int) float64 { return math.Sqrt(f.squares[j]) }

// Pivot implements [linalg.Factor].
func (f *factor) Pivot(j int) float64 {
	if f.leafOf[j] == inHead {
		return f.ofHead.Pivot(f.place[j])
	}
	return math.Abs(f.row(f.leafOf[j], f.place[j])[f.place[j]])
}

// onHead has an operation change the head's entries of v.
func (f *factor) onHead(v []float64, operation func(linalg.Factor, []float64)) {
	if f.ofHead == nil {
		return
	}
	part := f.tailOf(v)[:len(f.head)]
	operation(f.ofHead, part)
	for place, j := range f.head {
		v[j] = part[place]
	}
}

// tailOf returns the head's entries of v, and a zero for each wide row.
func (f *factor) tailOf(v []float64) []float64 {
	tail := make([]float64, f.tail)
	for place, j := range f.head {
		tail[place] = v[j]
	}
	return tail
}

// Multiply implements [linalg.Factor].
func (f *factor) Multiply(v []float64) {
	f.backwards(v, func(x, pivot, rest float64) (known, result float64) { return x, pivot*x + rest })
	f.onHead(v, linalg.Factor.Multiply)
}

// Divide implements [linalg.Factor].
func (f *factor) Divide(v []float64) {
	f.onHead(v, linalg.Factor.Divide)
	f.backwards(v, func(y, pivot, rest float64) (known, result float64) {
		x := (y - rest) / pivot
		return x, x
	})
}

// MultiplyTransposed implements [linalg.Factor].
func (f *factor) MultiplyTransposed(v []float64) {
	sums := f.forwards(v, func(y, pivot, rest float64) (known, result float64) { return y, pivot*y + rest })
	f.onHead(v, func(r linalg.Factor, part []float64) {
		r.MultiplyTransposed(part)
		floats.Add(part, sums)
	})
}

// DivideTransposed implements [linalg.Factor].
func (f *factor) DivideTransposed(v []float64) {
	sums := f.forwards(v, func(g, pivot, rest float64) (known, result float64) {
		y := (g - rest) / pivot
		return y, y
	})
	f.onHead(v, func(r linalg.Factor, part []float64) {
		floats.Sub(part, sums)
		r.DivideTransposed(part)
	})
}

// settle deals with one equation, result = pivot·known + rest, in which the given entry of a vector
// is one of the two. It returns the number that the pivot multiplies, and the entry's new value.
type settle func(entry, pivot, rest float64) (known, result float64)

// backwards goes through the leaves' equations of Rx = y from the last, with the head of x in v.
func (f *factor) backwards(v []float64, equation settle) {
	// After the head, this holds the product of each wide row with x in the later leaves.
	tail := f.tailOf(v)
	var x [largestLeaf]float64
	for leaf := len(f.leaves) - 1; leaf >= 0; leaf-- {
		columns := f.leaves[leaf]
		b := len(columns)
		for i := b - 1; i >= 0; i-- {
			r := f.row(leaf, i)
			rest := floats.Dot(r[b:], tail)
			for later := i + 1; later < b; later++ {
				rest += r[later] * x[later]
			}
			x[i], v[columns[i]] = equation(v[columns[i]], r[i], rest)
		}
		for i, j := range columns {
			floats.AddScaled(tail[len(f.head):], x[i], f.wideColumn(j))
		}
	}
}

// forwards goes through the leaves' equations of Rᵀy = g. It returns what they add to those of the head.
func (f *factor) forwards(v []float64, equation settle) []float64 {
	// This is the sum of the earlier leaves' tails, each times its entry of y.
	tail := make([]float64, f.tail)
	var y [largestLeaf]float64
	for leaf, columns := range f.leaves {
		for i, j := range columns {
			rest := floats.Dot(f.wideColumn(j), tail[len(f.head):])
			for earlier := range i {
				rest += f.row(leaf, earlier)[i] * y[earlier]
			}
			y[i], v[j] = equation(v[j], f.row(leaf, i)[i], rest)
		}
		for i := range columns {
			floats.AddScaled(tail, y[i], f.row(leaf, i)[len(columns):])
		}
	}
	return tail[:len(f.head)]
}
