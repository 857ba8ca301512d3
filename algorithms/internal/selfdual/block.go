package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// A scaling linearises one cone's complementarity as Δz + H⁻¹Δs = w.
type scaling interface {
	// update prepares for the iterate (s, z), and reports whether it is interior.
	update(s, z []float64, mu float64) bool
	// weigh overwrites v with H⁻¹v.
	weigh(v []float64)
	// gram passes AᵀH⁻¹A to add: its lower triangle, row by row.
	gram(add func(float64))
	// aim sets w for the target σμ. With correct it includes the second-order
	// term of the direction last given to reach.
	aim(w []float64, sigmaMu float64, correct bool)
	// reach returns the longest step along (Δs, Δz) that stays in the cones.
	reach(ds, dz []float64) float64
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
func addGram(root *mat.Dense, add func(float64)) {
	gram := linalg.Product(root.T(), root)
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

// nonsymmetric treats a cone without Nesterov-Todd scaling by its barrier:
// Δz + μF″(s)Δs = −z − σμF′(s). No rate of convergence is proved for this.
type nonsymmetric struct {
	cone barriers.Cone
	rows *mat.Dense
	s, z []float64
	mu   float64
}

func (n *nonsymmetric) update(s, z []float64, mu float64) bool {
	n.s, n.z, n.mu = s, z, mu
	return barriers.Inside(n.cone, s)
}

func (n *nonsymmetric) weigh(v []float64) { copy(v, linalg.Scaled(n.mu, n.cone.Hessian(n.s, v))) }

func (n *nonsymmetric) gram(add func(float64)) {
	if n.rows != nil {
		addGram(n.cone.Root(n.s, n.rows), func(v float64) { add(n.mu * v) })
	}
}

func (n *nonsymmetric) aim(w []float64, sigmaMu float64, _ bool) {
	for i, g := range n.cone.Gradient(n.s) {
		w[i] = -n.z[i] - sigmaMu*g
	}
}

func (n *nonsymmetric) reach(ds, dz []float64) float64 {
	inside := func(alpha float64) bool {
		_, dual := n.cone.Shadow(linalg.Along(n.z, alpha, dz))
		return dual && barriers.Inside(n.cone, linalg.Along(n.s, alpha, ds))
	}
	in, out := 0.0, 1/stepFraction
	if inside(out) {
		return out
	}
	for range 20 {
		if mid := (in + out) / 2; inside(mid) {
			in = mid
		} else {
			out = mid
		}
	}
	return in
}

// nearPath reports whether ‖z/μ + F′(s)‖ < 0.99 in the dual norm at s.
func (n *nonsymmetric) nearPath(s, z []float64, mu float64) bool {
	if !barriers.Inside(n.cone, s) {
		return false
	}
	metric, ok := linalg.NewMetric(n.cone.Root(s, linalg.Identity(len(s))))
	return ok && metric.DualNorm(linalg.Along(n.cone.Gradient(s), 1/mu, z)) < 0.99
}
