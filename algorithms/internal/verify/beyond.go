package verify

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/math/sparse"
)

// plainGrowth is the share of its terms by which a slack must grow to count as growing. A
// fainter growth could be paid for by a rise of the objective that rounding hides.
const plainGrowth = 1e-3

// remainder collects what a direction leaves of the constraints.
type remainder struct {
	from           *sparse.Matrix
	linear, curved sparse.Matrix
	cones          []barriers.Cone
	// loosened reports that something was given up.
	loosened bool
}

// Beyond returns what is left of the constraints far along a direction that
// recedes, and whether that is less than before. A dual point must be orthogonal to
// the growth of the slacks, and every such point is also dual to the result. The
// result is meant for directions only, so its constants are zero.
func (v *Verifier) Beyond(d []float64) (*Verifier, bool) {
	growth := v.slacks(d, 0)
	for i, rate := range growth.value {
		if math.Abs(rate) <= beyondRounding*growth.size[i] {
			growth.value[i] = 0
		}
	}
	r := remainder{from: &v.A}
	for i := range v.LinearRows() {
		if growth.value[i] > plainGrowth*growth.size[i] {
			r.loosened = true
		} else {
			r.linear.AddRow(&v.A, i)
		}
	}
	for _, k := range v.Cones {
		r.addCone(k, k.Part(growth.value), k.Part(growth.size))
	}
	left := &conic.Problem{P: v.P, A: r.linear, C: v.C, Equalities: v.Equalities}
	left.HalfSpaces = r.linear.Rows() - v.Equalities
	for i := range r.curved.Rows() {
		left.A.AddRow(&r.curved, i)
	}
	for _, k := range r.cones {
		left.AddCone(k)
	}
	left.B = make([]float64, left.A.Rows())
	return New(left), r.loosened
}

func (r *remainder) addCone(k conic.Cone, growth, size []float64) {
	switch {
	case linalg.MaxAbs(growth) == 0 || isFaint(growth, size):
		r.keep(k)
	case contains(k, growth, linalg.Scaled(-plainGrowth, size)) && interior(k, growth, size):
		r.loosened = true
	case k.Kind == shape.SecondOrder:
		// On the boundary, the tangent half-space is left.
		normal := linalg.Scaled(-1, growth)
		normal[0] = growth[0]
		r.linear.AddCombination(r.from, k.First, normal, Rounding)
		r.loosened = true
	case k.IsMean() && growth[0]*growth[1] == 0:
		// The mean can be made as large as one likes; only the signs are left.
		for at := range 2 {
			if growth[at] == 0 {
				r.linear.AddRow(r.from, k.First+at)
			}
		}
		r.loosened = true
	case k.Kind == shape.LogDet && growth[1] == 0:
		r.linear.AddRow(r.from, k.First+1)
		r.addMatrix(k, growth[2:], size[2:])
		r.loosened = true
	case k.Kind == shape.Semidefinite:
		r.addMatrix(k, growth, size)
	default:
		r.keep(k)
	}
}

// isFaint reports whether some entry neither vanishes nor stands out plainly from its terms.
func isFaint(growth, size []float64) bool {
	for i, rate := range growth {
		if rate != 0 && math.Abs(rate) <= plainGrowth*size[i] {
			return true
		}
	}
	return false
}

func (r *remainder) keep(k conic.Cone) {
	r.cones = append(r.cones, k.Barrier)
	for i := k.First; i < k.End; i++ {
		r.curved.AddRow(r.from, i)
	}
}

// addMatrix leaves the rows and columns that do not grow, if the others grow as a
// definite matrix. Otherwise it leaves the whole matrix.
func (r *remainder) addMatrix(k conic.Cone, growth, size []float64) {
	var still, growing []int
	for i := range k.Order {
		if growth[conic.Diagonal(i)] > 0 {
			growing = append(growing, i)
		} else {
			still = append(still, i)
		}
	}
	var part, play []float64
	for _, at := range submatrix(growing) {
		part = append(part, growth[at])
		play = append(play, -plainGrowth*size[at])
	}
	if _, definite := logDet(len(growing), part, play); definite && growing != nil {
		r.loosened = true
	} else {
		still = slices.Sorted(slices.Values(slices.Concat(still, growing)))
	}
	if still == nil {
		return
	}
	r.cones = append(r.cones, barriers.Semidefinite(len(still)))
	for _, at := range submatrix(still) {
		r.curved.AddRow(r.from, k.End-len(growth)+at)
	}
}

// submatrix returns the places of a principal submatrix in a packed matrix.
func submatrix(indices []int) []int {
	var places []int
	for at, i := range indices {
		for _, j := range indices[:at+1] {
			places = append(places, linalg.PackedLength(i)+j)
		}
	}
	return places
}
