package dense

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// A large barrier is wrapped, so that it looks whether the run still wants it. Once that has ended,
// every point is outside and every derivative is NaN, which soon ends any search.

// valueCost is about the work of evaluating a factor. Only one of matrices is as dear as this says.
func valueCost(factor barriers.Barrier) int {
	k := factor.Dim()
	if _, isOrthant := factor.(barriers.Orthant); isOrthant {
		return k
	}
	return k * int(math.Sqrt(float64(k)))
}

func totalCost[B barriers.Barrier](factors []B) int {
	cost := 0
	for _, factor := range factors {
		cost += valueCost(factor)
	}
	return cost
}

// patientProduct returns the product of the factors.
func (f *Form) patientProduct(factors []barriers.Barrier) barriers.Barrier {
	product, cost := barriers.Product(factors...), totalCost(factors)
	if cost*f.Dim() < linalg.Noticeable {
		return product
	}
	return patient{product, f.Work(), cost}
}

// ConeProduct returns the product of some cones, which ends with the form's context.
func (f *Form) ConeProduct(cones ...barriers.Cone) barriers.Cone {
	product, cost := barriers.ConeProduct(cones...), totalCost(cones)
	if cost*f.Dim() < linalg.Noticeable {
		return product
	}
	return patientCone{patient{product, f.Work(), cost}, product}
}

type patient struct {
	barriers.Barrier
	work linalg.Work
	cost int
}

func (p patient) Value(s []float64) float64 {
	if p.work.GivesUp(p.cost) {
		return math.Inf(1)
	}
	return p.Barrier.Value(s)
}

func (p patient) Gradient(s []float64) []float64 {
	if p.work.GivesUp(p.cost) {
		return linalg.Undefined(len(s))
	}
	return p.Barrier.Gradient(s)
}

func (p patient) Root(s []float64, directions *mat.Dense) *mat.Dense {
	return rootInSlabs(p.work, p.Barrier, p.cost, s, directions)
}

// rootInSlabs is a barrier's Root for a few directions at a time, at the given cost each.
// If it gives up, the later ones are left at zero.
func rootInSlabs(work linalg.Work, f barriers.Barrier, cost int, s []float64, directions *mat.Dense) *mat.Dense {
	// Copying an entry takes as long as this many multiplications.
	const copying = 8
	dim, count := directions.Dims()
	each := max(cost, copying*dim)
	if each*count < linalg.Noticeable {
		return f.Root(s, directions)
	}
	var root *mat.Dense
	work.InSlabs(count, each, func(first, end int) {
		if end-first == count {
			root = f.Root(s, directions)
			return
		}
		slab := f.Root(s, mat.DenseCopyOf(directions.Slice(0, dim, first, end)))
		rows, _ := slab.Dims()
		if root == nil {
			root = mat.NewDense(rows, count, nil)
		}
		for i := range rows {
			copy(root.RawRowView(i)[first:], slab.RawRowView(i))
		}
	})
	if root == nil {
		// Only the barrier knows how many rows its root has.
		rows, _ := f.Root(s, mat.NewDense(dim, 1, nil)).Dims()
		root = mat.NewDense(rows, count, nil)
	}
	return root
}

type patientCone struct {
	patient
	cone barriers.Cone
}

func (p patientCone) Unit() []float64 { return p.cone.Unit() }

func (p patientCone) Shadow(z []float64) ([]float64, bool) {
	if p.work.GivesUp(p.cost) {
		return linalg.Undefined(len(z)), false
	}
	return p.cone.Shadow(z)
}

func (p patientCone) Hessian(s, h []float64) []float64 {
	if p.work.GivesUp(p.cost) {
		return linalg.Undefined(len(s))
	}
	return p.cone.Hessian(s, h)
}
