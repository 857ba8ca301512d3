package arrow

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// row is one row of a sparse matrix.
type row struct {
	columns []int
	values  []float64
}

// elimination is a factor in the making.
type elimination struct {
	*factor
	// left holds what the leaves have left of the rows, in the head's columns.
	left []float64
	// spare has room for any row of a leaf.
	spare []float64
}

// Factorise returns the metric BᵀB for the parts stacked, of which any may be nil. It is QR of B, by
// rotations in the leaves and reflections in the head, so it is as accurate as [linalg.NewMetric],
// and reports false when that does.
func (s *Shape) Factorise(work linalg.Work, parts ...*sparse.Matrix) (linalg.Metric, bool) {
	n, h := len(s.leafOf), len(s.head)
	rows := rowsOf(parts)
	var wide []row
	for _, r := range rows {
		if _, isWide := s.leafOfRow(r.columns); isWide {
			wide = append(wide, r)
		}
	}
	e := elimination{factor: s.newFactor(len(wide)), left: make([]float64, 0, len(rows)*h)}
	e.spare = make([]float64, largestLeaf+e.tail)
	for _, r := range rows {
		e.takeOwn(r)
	}
	isRegular := e.takeWide(work, wide) && e.hasRegularLeaves()
	if isRegular && h > 0 {
		isRegular = e.finishHead(work)
	}
	if !isRegular {
		return linalg.UndefinedMetric(n), false
	}
	return work.MetricOf(e.factor), true
}

func rowsOf(parts []*sparse.Matrix) []row {
	count := 0
	for _, part := range parts {
		if part != nil {
			count += part.Rows()
		}
	}
	rows := make([]row, 0, count)
	for _, part := range parts {
		for i := 0; part != nil && i < part.Rows(); i++ {
			columns, values := part.Row(i)
			rows = append(rows, row{columns, values})
		}
	}
	return rows
}

// takeOwn measures a row and, unless it is wide, rotates it into its leaf.
func (e *elimination) takeOwn(r row) {
	for k, j := range r.columns {
		e.squares[j] += r.values[k] * r.values[k]
	}
	leaf, isWide := e.leafOfRow(r.columns)
	if isWide {
		return
	}
	b := 0
	if leaf != inHead {
		b = len(e.leaves[leaf])
	}
	entries := e.spare[:b+len(e.head)]
	clear(entries)
	for k, j := range r.columns {
		if e.leafOf[j] == inHead {
			entries[b+e.place[j]] += r.values[k]
		} else {
			entries[e.place[j]] += r.values[k]
		}
	}
	if leaf != inHead {
		e.rotateInto(leaf, entries)
	}
	if rest := entries[b:]; linalg.MaxAbs(rest) != 0 {
		e.left = append(e.left, rest...)
	}
}

// takeWide carries the wide rows through one leaf after another. Rotations mix them only with
// rows that have nothing else in the later leaves. So each stays a combination of the original wide
// rows there, and only its weights need to be carried. It reports false if it gives up.
func (e *elimination) takeWide(work linalg.Work, wide []row) bool {
	h, k := len(e.head), len(wide)
	tails := make([][]float64, k)
	for i, r := range wide {
		tails[i] = linalg.Basis(e.tail, h+i)
		for at, j := range r.columns {
			if e.leafOf[j] == inHead {
				tails[i][e.place[j]] += r.values[at]
			} else {
				e.wideColumn(j)[i] += r.values[at]
			}
		}
	}
	for leaf, columns := range e.leaves {
		if work.GivesUp(len(e.leaves) * k * e.tail) {
			return false
		}
		b := len(columns)
		entries := e.spare[:b+e.tail]
		for _, tail := range tails {
			for place, j := range columns {
				entries[place] = floats.Dot(tail[h:], e.wideColumn(j))
			}
			copy(entries[b:], tail)
			e.rotateInto(leaf, entries)
			copy(tail, entries[b:])
		}
	}
	for _, tail := range tails {
		e.left = append(e.left, tail[:h]...)
	}
	return true
}

// rotateInto clears a row's entries in a leaf, by a Givens rotation with each of the leaf's rows.
func (e *elimination) rotateInto(leaf int, entries []float64) {
	for i := range e.leaves[leaf] {
		if entries[i] == 0 {
			continue
		}
		kept := e.row(leaf, i)
		length := math.Hypot(kept[i], entries[i])
		cos, sin := kept[i]/length, entries[i]/length
		kept[i], entries[i] = length, 0
		for j := i + 1; j < len(entries); j++ {
			kept[j], entries[j] = cos*kept[j]+sin*entries[j], cos*entries[j]-sin*kept[j]
		}
	}
}

func (e *elimination) hasRegularLeaves() bool {
	for leaf, columns := range e.leaves {
		for i := range columns {
			if e.row(leaf, i)[i] == 0 {
				return false
			}
		}
	}
	return linalg.Finite(e.entries...)
}

// finishHead factorises what is left, and reports whether that is regular.
func (e *elimination) finishHead(work linalg.Work) bool {
	h := len(e.head)
	if len(e.left) == 0 {
		return false
	}
	metric, isRegular := work.NewMetric(mat.NewDense(len(e.left)/h, h, e.left))
	e.ofHead = metric.Factor()
	return isRegular
}
