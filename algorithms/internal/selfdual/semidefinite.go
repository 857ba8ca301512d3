package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/sparse"
)

// semidefinite is the Nesterov-Todd scaling T with TᵀST = T⁻¹ZT⁻ᵀ = diag(ν),
// so that H⁻¹V = GVG for G = TTᵀ.
type semidefinite struct {
	order    int
	matrices [][]matrixEntry // one per variable of the block
	entries  int

	t, g   *mat.Dense
	nu     []float64
	z      []float64
	sum    *mat.Dense // what the scaled Δs and Δz add up to; nil for −diag(ν)
	ds, dz *mat.Dense // the last direction, scaled
}

// matrixEntry stands for value·(eᵢeⱼᵀ + eⱼeᵢᵀ).
type matrixEntry struct {
	i, j  int
	value float64
}

func newSemidefinite(order int, a *sparse.Matrix, b block) *semidefinite {
	k := &semidefinite{order: order, matrices: make([][]matrixEntry, len(b.columns))}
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

func (k *semidefinite) update(s, z []float64, _ float64) bool {
	u, ok := linalg.Cholesky(linalg.Unpack(s))
	if !ok {
		return false
	}
	squares, vectors := linalg.Eigen(linalg.Product(u, linalg.Product(linalg.Unpack(z), u.T())))
	if !(squares[0] > 0) {
		return false
	}
	k.z, k.nu = z, squares
	roots := make([]float64, k.order)
	for i, square := range squares {
		k.nu[i] = math.Sqrt(square)
		roots[i] = math.Sqrt(k.nu[i])
	}
	for i := range k.order {
		floats.Mul(vectors.RawRowView(i), roots)
	}
	k.t = linalg.Product(linalg.InverseTriangle(u), vectors)
	k.g = linalg.Product(k.t, k.t.T())
	return true
}

func (k *semidefinite) weigh(v []float64) {
	if linalg.MaxAbs(v) != 0 {
		copy(v, linalg.Pack(linalg.Congruence(k.g, linalg.Unpack(v))))
	}
}

// gram computes tr(AₚGA_qG) entry by entry where Aₚ is sparse enough for that
// to beat forming GAₚG.
func (k *semidefinite) gram(add func(float64)) {
	n, g := k.order, k.g.RawMatrix().Data
	for p, matrix := range k.matrices {
		if 4*len(matrix)*k.entries > n*n*min(n, 2*len(matrix))+2*k.entries+200 {
			product := k.sandwich(matrix).RawMatrix().Data
			for _, other := range k.matrices[:p+1] {
				sum := 0.0
				for _, e := range other {
					sum += e.value * (product[e.i*n+e.j] + product[e.j*n+e.i])
				}
				add(sum)
			}
			continue
		}
		for _, other := range k.matrices[:p+1] {
			sum := 0.0
			for _, a := range matrix {
				gi, gj := g[a.i*n:][:n], g[a.j*n:][:n]
				for _, b := range other {
					sum += a.value * b.value * (gi[b.i]*gj[b.j] + gi[b.j]*gj[b.i])
				}
			}
			add(2 * sum)
		}
	}
}

// sandwich returns GAG.
func (k *semidefinite) sandwich(matrix []matrixEntry) *mat.Dense {
	ag := mat.NewDense(k.order, k.order, nil)
	for _, e := range matrix {
		floats.AddScaled(ag.RawRowView(e.i), e.value, k.g.RawRowView(e.j))
		floats.AddScaled(ag.RawRowView(e.j), e.value, k.g.RawRowView(e.i))
	}
	return linalg.Product(ag.T(), k.g)
}

// aim solves diag(ν)∘U = σμI − Δs∘Δz and sets w = TUTᵀ − z.
func (k *semidefinite) aim(w []float64, sigmaMu float64, correct bool) {
	floats.ScaleTo(w, -1, k.z)
	if k.sum = nil; sigmaMu == 0 && !correct {
		return
	}
	u := mat.NewDense(k.order, k.order, nil)
	if correct {
		product := linalg.Product(k.ds, k.dz)
		u.Apply(func(i, j int, v float64) float64 { return -(v + product.At(j, i)) / (k.nu[i] + k.nu[j]) }, product)
	}
	for i, nu := range k.nu {
		u.Set(i, i, u.At(i, i)+sigmaMu/nu)
	}
	floats.Add(w, linalg.Pack(linalg.Product(k.t, linalg.Product(u, k.t.T()))))
	k.sum = u
}

func (k *semidefinite) reach(ds, _ []float64) float64 {
	k.ds = linalg.Congruence(k.t, linalg.Unpack(ds))
	k.dz = linalg.ScaledMatrix(-1, k.ds)
	for i, nu := range k.nu {
		k.dz.Set(i, i, k.dz.At(i, i)-nu)
	}
	primal := k.relativeRates(k.ds)
	if k.sum == nil {
		return stepTo(min(primal[0], -1-primal[k.order-1]))
	}
	k.dz.Add(k.dz, k.sum)
	return stepTo(min(primal[0], k.relativeRates(k.dz)[0]))
}

// relativeRates returns the eigenvalues of diag(ν)⁻¹D.
func (k *semidefinite) relativeRates(d *mat.Dense) []float64 {
	var relative mat.Dense
	relative.Apply(func(i, j int, v float64) float64 { return v / math.Sqrt(k.nu[i]*k.nu[j]) }, d)
	return linalg.Eigenvalues(&relative)
}
