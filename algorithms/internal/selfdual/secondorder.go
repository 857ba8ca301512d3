package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// secondOrder is the Nesterov-Todd scaling W = η·(hyperbolic rotation by w),
// for which Wz = W⁻¹s = ν and H = W².
type secondOrder struct {
	rows   *mat.Dense
	w, nu  []float64
	eta    float64
	ds, dz []float64 // the last direction, scaled
}

// rootDet returns √(t² − ‖u‖²) for v = (t, u).
func rootDet(v []float64) float64 {
	radius := linalg.Norm(v[1:])
	return math.Sqrt(v[0]-radius) * math.Sqrt(v[0]+radius)
}

// boosted applies the hyperbolic rotation that takes (1, 0) to w, or with
// sign −1 its inverse, and multiplies by scale.
func boosted(w []float64, sign, scale float64, v []float64) []float64 {
	along := linalg.Dot(w[1:], v[1:])
	out := linalg.Along(v, sign*v[0]+along/(1+w[0]), w)
	out[0] = w[0]*v[0] + sign*along
	floats.Scale(scale, out)
	return out
}

// inverseW returns W⁻¹v.
func (k *secondOrder) inverseW(v []float64) []float64 { return boosted(k.w, -1, 1/k.eta, v) }

func (k *secondOrder) update(s, z []float64, _ float64) error {
	sizeS, sizeZ := rootDet(s), rootDet(z)
	if !(sizeS > 0 && sizeZ > 0) {
		return errNotInterior
	}
	twoGamma := math.Sqrt(2 + 2*linalg.Dot(s, z)/sizeS/sizeZ)
	k.w = linalg.Along(linalg.Scaled(1/sizeS/twoGamma, s), -1/sizeZ/twoGamma, z)
	k.w[0] = math.Hypot(1, linalg.Norm(k.w[1:]))
	k.eta = math.Sqrt(sizeS / sizeZ)
	k.nu = boosted(k.w, 1, k.eta, z)
	if !(rootDet(k.nu) > 0) {
		return errNotInterior
	}
	return nil
}

func (k *secondOrder) weigh(v []float64) { copy(v, k.inverseW(k.inverseW(v))) }

func (k *secondOrder) gram(work linalg.Work, add func(float64)) {
	if k.rows == nil {
		return
	}
	root := linalg.Stack(k.rows)
	for j := range root.RawMatrix().Cols {
		if work.GivesUp(len(root.RawMatrix().Data)) {
			return
		}
		root.SetCol(j, k.inverseW(mat.Col(nil, j, root)))
	}
	addGram(work, root, add)
}

// aim solves ν∘u = σμ·e∘e − Δs∘Δz, where e∘e = (2, 0) keeps the book's central
// path, and sets w = W⁻¹(u − ν).
func (k *secondOrder) aim(w []float64, sigmaMu float64, terms termOrder) {
	d := make([]float64, len(w))
	if terms == secondOrderTerms {
		d = linalg.Along(linalg.Scaled(-k.ds[0], k.dz), -k.dz[0], k.ds)
		d[0] = -linalg.Dot(k.ds, k.dz)
	}
	d[0] += 2 * sigmaMu
	size := rootDet(k.nu)
	first := (k.nu[0]*d[0] - linalg.Dot(k.nu[1:], d[1:])) / size / size
	u := linalg.Scaled(1/k.nu[0], linalg.Along(d, -first, k.nu))
	u[0] = first
	copy(w, k.inverseW(linalg.Sub(u, k.nu)))
}

func (k *secondOrder) setDirection(ds, dz []float64) {
	k.ds = k.inverseW(ds)
	k.dz = boosted(k.w, 1, k.eta, dz)
}

// lengthToBoundary rotates ν onto the axis, from where a direction's rate towards the boundary is t − ‖u‖.
func (k *secondOrder) lengthToBoundary() float64 {
	size := rootDet(k.nu)
	unit := slices.Clone(k.nu)
	floats.Scale(1/size, unit)
	rate := func(d []float64) float64 {
		v := boosted(unit, -1, 1/size, d)
		return v[0] - linalg.Norm(v[1:])
	}
	return stepTo(min(rate(k.ds), rate(k.dz)))
}
