package selfdual

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/lapack64"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// semidefinite is the Nesterov-Todd scaling T with TᵀST = T⁻¹ZT⁻ᵀ = diag(ν),
// so that H⁻¹V = GVG for G = TTᵀ.
type semidefinite struct {
	order    int
	matrices [][]matrixEntry // one per variable of the block
	entries  int

	t, transposed, g square
	nu, z            []float64
	// ds and dz are the last direction, scaled. They add up to sum − diag(ν).
	ds, dz, sum square
	// affine reports that sum is zero.
	affine bool

	a, b         square // scratch
	values, work []float64
}

// matrixEntry stands for value·(eᵢeⱼᵀ + eⱼeᵢᵀ).
type matrixEntry struct {
	i, j  int
	value float64
}

func newSemidefinite(order int, a *sparse.Matrix, b block) *semidefinite {
	k := &semidefinite{
		order:    order,
		matrices: make([][]matrixEntry, len(b.columns)),
		nu:       make([]float64, order),
		values:   make([]float64, order),
		work:     make([]float64, 3*order),
	}
	for _, m := range []*square{&k.t, &k.transposed, &k.g, &k.ds, &k.dz, &k.sum, &k.a, &k.b} {
		*m = newSquare(order)
	}
	i := 0
	b.eachEntry(a, func(row, column int, value float64) {
		for linalg.PackedLength(i+1) <= row {
			i++
		}
		entry := matrixEntry{i, row - linalg.PackedLength(i), value / math.Sqrt2}
		if entry.i == entry.j {
			entry.value = value / 2
		}
		k.matrices[column] = append(k.matrices[column], entry)
		k.entries++
	})
	return k
}

// update takes S = UᵀU and UZUᵀ = Q·diag(ν)²·Qᵀ, and sets T = U⁻¹Q·diag(ν)^½.
func (k *semidefinite) update(s, z []float64, _ float64) error {
	u := k.a
	linalg.UnpackTo(u.Data, s)
	_, isDefinite := lapack64.Potrf(u.symmetric())
	if !isDefinite {
		return errNotInterior
	}
	for i := range k.order {
		clear(u.row(i)[:i])
	}
	linalg.UnpackTo(k.t.Data, z)
	k.t.congruence(u, k.b)
	k.t.eigen(lapack.EVCompute, k.nu, k.work)
	if !(k.nu[0] > 0) {
		return errNotInterior
	}
	for i, eigenvalue := range k.nu {
		k.nu[i] = math.Sqrt(eigenvalue)
		k.values[i] = math.Sqrt(k.nu[i])
	}
	for i := range k.order {
		floats.Mul(k.t.row(i), k.values)
	}
	blas64.Trsm(blas.Left, blas.NoTrans, 1, u.upper(), blas64.General(k.t))
	k.transposed.setTranspose(k.t)
	k.g.setProduct(k.t, k.t)
	k.z = z
	return nil
}

// weigh goes by way of T, not G, so that its rounding is small beside the least
// eigenvalues of Z too.
func (k *semidefinite) weigh(v []float64) {
	if linalg.MaxAbs(v) != 0 {
		linalg.UnpackTo(k.a.Data, v)
		k.a.congruence(k.transposed, k.b)
		k.a.congruence(k.t, k.b)
		linalg.PackTo(v, k.a.Data)
	}
}

// gram computes tr(AₚGA_qG) entry by entry where Aₚ is sparse enough for that
// to beat forming GAₚG.
func (k *semidefinite) gram(work linalg.Work, add func(float64)) {
	// The costs count multiplications. The dense kernel does two in the time of one, and is dear to call.
	const perPairOfEntries, perCall = 4, 200
	n := k.order
	denseCost := n*n*n/2 + 2*k.entries + perCall
	for p, matrix := range k.matrices {
		if work.GivesUp(len(k.matrices) * denseCost) {
			return
		}
		sparseCost := perPairOfEntries * len(matrix) * k.entries
		if sparseCost > denseCost {
			k.denseTraces(matrix, k.matrices[:p+1], add)
		} else {
			k.sparseTraces(matrix, k.matrices[:p+1], add)
		}
	}
}

// denseTraces passes on tr(AGBG) for each of the other matrices B, by forming GAG.
func (k *semidefinite) denseTraces(matrix []matrixEntry, others [][]matrixEntry, add func(float64)) {
	n := k.order
	product := k.sandwich(matrix).Data
	for _, other := range others {
		sum := 0.0
		for _, e := range other {
			sum += e.value * (product[e.i*n+e.j] + product[e.j*n+e.i])
		}
		add(sum)
	}
}

// sparseTraces is denseTraces by pairs of entries.
func (k *semidefinite) sparseTraces(matrix []matrixEntry, others [][]matrixEntry, add func(float64)) {
	for _, other := range others {
		sum := 0.0
		for _, a := range matrix {
			gi, gj := k.g.row(a.i), k.g.row(a.j)
			for _, b := range other {
				sum += a.value * b.value * (gi[b.i]*gj[b.j] + gi[b.j]*gj[b.i])
			}
		}
		add(2 * sum)
	}
}

// sandwich returns GAG.
func (k *semidefinite) sandwich(matrix []matrixEntry) square {
	clear(k.a.Data)
	for _, e := range matrix {
		floats.AddScaled(k.a.row(e.i), e.value, k.g.row(e.j))
		floats.AddScaled(k.a.row(e.j), e.value, k.g.row(e.i))
	}
	k.b.setTranspose(k.a)
	k.a.setProduct(k.b, k.g)
	return k.a
}

// aim solves diag(ν)∘U = σμI − Δs∘Δz and sets w = TUTᵀ − z.
func (k *semidefinite) aim(w []float64, sigmaMu float64, terms termOrder) {
	clear(k.sum.Data)
	k.affine = sigmaMu == 0 && terms == firstOrderTerms
	if k.affine {
		clear(w)
		floats.Sub(w, k.z)
		return
	}
	if terms == secondOrderTerms {
		k.a.setProduct(k.ds, k.dz)
		for i := range k.order {
			for j := range k.order {
				k.sum.row(i)[j] = -(k.a.row(i)[j] + k.a.row(j)[i]) / (k.nu[i] + k.nu[j])
			}
		}
	}
	for i, nu := range k.nu {
		k.sum.row(i)[i] += sigmaMu / nu
	}
	copy(k.a.Data, k.sum.Data)
	k.a.congruence(k.t, k.b)
	linalg.PackTo(w, k.a.Data)
	floats.Sub(w, k.z)
}

// setDirection takes the scaled Δz from the equation, which is cheaper than scaling it.
func (k *semidefinite) setDirection(ds, _ []float64) {
	linalg.UnpackTo(k.ds.Data, ds)
	k.ds.congruence(k.transposed, k.b)
	floats.SubTo(k.dz.Data, k.sum.Data, k.ds.Data)
	for i, nu := range k.nu {
		k.dz.row(i)[i] -= nu
	}
}

func (k *semidefinite) lengthToBoundary() float64 {
	least, greatest := k.relativeRates(k.ds)
	if k.affine {
		// The rates of Δz are then −1 less those of Δs.
		return stepTo(min(least, -1-greatest))
	}
	dual, _ := k.relativeRates(k.dz)
	return stepTo(min(least, dual))
}

// relativeRates returns the extreme eigenvalues of diag(ν)⁻¹D.
func (k *semidefinite) relativeRates(d square) (least, greatest float64) {
	for i, nu := range k.nu {
		k.values[i] = 1 / math.Sqrt(nu)
	}
	for i, weight := range k.values {
		floats.Scale(weight, floats.MulTo(k.a.row(i), d.row(i), k.values))
	}
	k.a.eigen(lapack.EVNone, k.values, k.work)
	return k.values[0], k.values[k.order-1]
}
