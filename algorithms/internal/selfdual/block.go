package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// A scaling linearises one cone's complementarity as Δz + H⁻¹Δs = w.
type scaling interface {
	// update prepares for the iterate (s, z), and fails unless it is interior.
	update(s, z []float64, mu float64) error
	// weigh overwrites v with H⁻¹v.
	weigh(v []float64)
	// gram passes AᵀH⁻¹A to add: its lower triangle, row by row. It may give up on the way.
	gram(work linalg.Work, add func(float64))
	// aim sets w for the target σμ. Second-order terms are those of the direction that was last set.
	aim(w []float64, sigmaMu float64, terms termOrder)
	// setDirection takes a (Δs, Δz) that satisfies the equation for the last w.
	setDirection(ds, dz []float64)
	// lengthToBoundary returns the longest step along that direction that stays in the cones.
	lengthToBoundary() float64
}

// block is a cone with its rows of A.
type block struct {
	scaling
	conic.Cone
	columns []int // the variables that it involves
}

func newBlock(a *sparse.Matrix, k conic.Cone) block {
	columns := slices.Clone(a.Column[a.Start[k.First]:a.Start[k.End]])
	slices.Sort(columns)
	b := block{Cone: k, columns: slices.Compact(columns)}
	switch k.Kind {
	case shape.Semidefinite:
		b.scaling = newSemidefinite(k.Order, a, b)
	case shape.SecondOrder:
		b.scaling = &secondOrder{rows: b.dense(a)}
	default:
		b.scaling = &nonsymmetric{cone: k.Barrier, rows: b.dense(a)}
	}
	return b
}

// eachEntry visits the block's entries of A, numbered within the block.
func (b block) eachEntry(a *sparse.Matrix, visit func(row, column int, value float64)) {
	for i := b.First; i < b.End; i++ {
		columns, values := a.Row(i)
		for k, j := range columns {
			at, _ := slices.BinarySearch(b.columns, j)
			visit(i-b.First, at, values[k])
		}
	}
}

// dense returns the block's rows of A, or nil if it involves no variable.
func (b block) dense(a *sparse.Matrix) *mat.Dense {
	if len(b.columns) == 0 {
		return nil
	}
	rows := mat.NewDense(b.End-b.First, len(b.columns), nil)
	b.eachEntry(a, rows.Set)
	return rows
}

// addGram passes on the lower triangle of RᵀR.
func addGram(work linalg.Work, root *mat.Dense, add func(float64)) {
	gram := work.Gram(root)
	for i := range gram.RawMatrix().Rows {
		for _, v := range gram.RawRowView(i)[:i+1] {
			add(v)
		}
	}
}

// stepTo returns the α at which 1 + α·rate reaches zero.
func stepTo(rate float64) float64 {
	if rate >= 0 {
		return math.Inf(1)
	}
	return -1 / rate
}
