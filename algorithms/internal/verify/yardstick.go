package verify

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// An equation without a constant can have terms that all tend to zero, and then
// its residual is never small beside them. It borrows a yardstick from the nearest
// equations that do have a constant: each of its unknowns counts as large as it
// would have to be to matter in those.

// network is a set of equations, with the same matrix by unknowns.
type network struct {
	equations, unknowns *sparse.Matrix
	// size holds the size of each equation's terms, and ends as its yardstick.
	size []float64
	// settled marks the equations that have a yardstick.
	settled []bool
	// reach is how large each unknown must be to matter in the nearest settled
	// equations, or zero if there are none. It is set by spread.
	reach []float64
}

// spread settles every equation that a chain of unknowns links to a settled one.
// Where several equations give an unknown a reach, choose decides among them.
func (n *network) spread(choose func(a, b float64) float64) {
	var frontier []int
	for i, settled := range n.settled {
		if settled {
			frontier = append(frontier, i)
		}
	}
	reach := make([]float64, n.unknowns.Rows())
	seen, done := make([]bool, len(reach)), make([]bool, len(reach))
	queued := slices.Clone(n.settled)
	for len(frontier) > 0 {
		var reached []int
		for _, i := range frontier {
			columns, values := n.equations.Row(i)
			for k, j := range columns {
				size := n.size[i] / math.Abs(values[k])
				if !seen[j] {
					seen[j], reach[j] = true, size
					reached = append(reached, j)
				} else if !done[j] {
					reach[j] = choose(reach[j], size)
				}
			}
		}
		frontier = frontier[:0]
		for _, j := range reached {
			done[j] = true
			rows, values := n.unknowns.Row(j)
			for k, i := range rows {
				if !n.settled[i] {
					n.size[i] = max(n.size[i], math.Abs(values[k])*reach[j])
				}
				if !queued[i] {
					queued[i] = true
					frontier = append(frontier, i)
				}
			}
		}
		for _, i := range frontier {
			n.settled[i] = true
		}
	}
	n.reach = reach
}

func least(a, b float64) float64 { return min(a, b) }

func greatest(a, b float64) float64 { return max(a, b) }

// rowNetwork starts from the rows that have a constant. It keeps the sizes.
func (v *Verifier) rowNetwork(size []float64) network {
	n := network{equations: &v.A, unknowns: &v.transposed, size: size, settled: make([]bool, len(size))}
	for i, constant := range v.B {
		n.settled[i] = constant != 0
	}
	return n
}

// rowYardsticks returns what the residual of each row is measured against.
func (v *Verifier) rowYardsticks(size, z []float64) []float64 {
	n := v.rowNetwork(slices.Clone(size))
	n.spread(least)
	// Rows that no constant reaches are satisfied by zero, so they decide nothing.
	unreached := func(first, end int) {
		for i := first; i < end; i++ {
			if !n.settled[i] {
				n.size[i] = math.Inf(1)
			}
		}
	}
	unreached(0, v.LinearRows())
	for _, k := range v.Cones {
		if !slices.Contains(n.settled[k.First:k.End], true) {
			unreached(k.First, k.End)
			continue
		}
		// Within a cone, such a row counts as large as makes it worth the others.
		most := largestWorth(k.Part(size), magnitudes(k.Part(z)))
		for i := k.First; i < k.End; i++ {
			if columns, _ := v.A.Row(i); !n.settled[i] && len(columns) > 0 {
				raise(n.size[i:i+1], most/math.Abs(z[i]))
			}
		}
	}
	return v.spreadInCones(n.size)
}

// spreadInCones raises the size of each entry of a cone to that of the entries
// which bound it.
func (v *Verifier) spreadInCones(size []float64) []float64 {
	size = slices.Clone(size)
	for _, k := range v.Cones {
		part := k.Part(size)
		switch k.Kind {
		case shape.SecondOrder, shape.Unknown:
			raise(part, linalg.MaxAbs(part))
		case shape.Rotated, shape.Power, shape.GeometricMean:
			raise(part[2:], mean(part[0], part[1], k.Alpha))
		case shape.LogDet:
			raise(part[:1], part[1])
			spreadInMatrix(k.Order, part[2:])
		case shape.Semidefinite:
			spreadInMatrix(k.Order, part)
		}
	}
	return size
}

func spreadInMatrix(order int, packed []float64) {
	for i := range order {
		for j := range i {
			at := linalg.PackedLength(i) + j
			raise(packed[at:at+1], math.Sqrt(packed[conic.Diagonal(i)]*packed[conic.Diagonal(j)]))
		}
	}
}

// raise lifts each size to a floor, unless that is NaN.
func raise(sizes []float64, floor float64) {
	for i, size := range sizes {
		if floor > size {
			sizes[i] = floor
		}
	}
}

// columnNetwork starts from the variables that have a cost. The prices of one cone
// are linked as well, by what each is worth at the size of its row.
func (v *Verifier) columnNetwork(z, size, rowSize []float64) network {
	equations, unknowns := &v.transposed, &v.A
	size = slices.Clone(size)
	if v.Cones != nil {
		equations = &sparse.Matrix{}
		for j := range v.C {
			equations.AddRow(&v.transposed, j)
		}
		for _, k := range v.Cones {
			largest := 0.0
			for i := k.First; i < k.End; i++ {
				equations.Add(i, rowSize[i])
				largest = max(largest, math.Abs(rowSize[i]*z[i]))
			}
			equations.EndRow()
			size = append(size, largest)
		}
		linked := equations.Transposed(len(z))
		unknowns = &linked
	}
	n := network{equations: equations, unknowns: unknowns, size: size, settled: make([]bool, len(size))}
	for j, cost := range v.C {
		n.settled[j] = cost != 0
	}
	return n
}

// columnYardsticks returns what the dual residual of each variable is measured against.
func (v *Verifier) columnYardsticks(x, z, size, rowSize []float64) []float64 {
	n := v.columnNetwork(z, size, rowSize)
	size = n.size
	// A quadratic term serves as a constant: |(Px)ⱼ| is at most √(Pⱼⱼ·xᵀPx).
	var curvature linalg.Sum
	v.addCurvature(&curvature, x)
	for j := range v.P.Rows() {
		if diagonal := v.P.At(j, j); diagonal > 0 && !n.settled[j] {
			n.settled[j] = true
			raise(size[j:j+1], math.Sqrt(2*diagonal*curvature.Value()))
		}
	}
	n.spread(least)
	for j := range v.C {
		if !n.settled[j] {
			size[j] = math.Inf(1)
		}
	}
	return size[:len(v.C)]
}
