package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// barrierParameter belongs to every method that needs a barrier and no cone.
var barrierParameter = Parameter{
	Name: "barrier", Default: "log", Choices: []string{"log", "universal", "volumetric", "volumetric-observed"},
	Meaning: "the rules' barrier, the universal one of a polygon, or the volumetric one with its safe factor or the observed factor 1",
}

// The volumetric barrier of a matrix inequality costs n⁴ per step.
const largestVolumetricOrder, mostVolumetricVariables = 20, 10

// withChosenBarrier replaces the barrier by one that is a function of u itself.
func (r *runner) withChosenBarrier(f *form, u []float64) (*form, *Outcome) {
	choice := r.Config.Value("barrier")
	if choice == "" || choice == "log" {
		return f, nil
	}
	plain, _ := r.Config.With("barrier=log")
	var chosen barriers.Barrier
	switch cone, a, b := f.asOneCone(); {
	case f.a == nil || choice == "universal" && !f.isPolyhedral():
		return nil, refusal("this barrier needs a polygon", plain.String())
	case choice == "universal":
		var err error
		if chosen, err = barriers.Universal(f.a, f.b, u); err != nil {
			return nil, refusal(err.Error(), plain.String())
		}
	case cone == nil:
		return nil, refusal("the volumetric barrier needs linear constraints, or small matrix inequalities", plain.String())
	case choice == "volumetric":
		chosen = barriers.SafeVolumetric(cone, a, b)
	default:
		chosen = barriers.Volumetric(cone, a, b)
	}
	g := *f
	g.factors, g.a, g.b, g.rows, g.owners = []barriers.Barrier{chosen}, linalg.ScaledMatrix(-1, linalg.Identity(len(u))), make([]float64, len(u)), nil, nil
	g.standing, g.replaced = barriers.Derive(chosen).Standing, true
	r.observed = g.standing == barriers.Observed
	return g.sealed(), nil
}

// asOneCone writes the set as Au + b in an orthant or a semidefinite cone. The
// cone is nil if there is none, or it would be too large.
func (f *form) asOneCone() (cone barriers.Cone, a *mat.Dense, b []float64) {
	if f.a == nil {
		return nil, nil, nil
	} else if f.isPolyhedral() {
		return barriers.Orthant(len(f.b)), linalg.ScaledMatrix(-1, f.a), f.b
	} else if f.theta > largestVolumetricOrder || f.dim() > mostVolumetricVariables {
		return nil, nil, nil
	}
	var orders []int
	for _, factor := range f.factors {
		switch k := factor.(type) {
		case barriers.Orthant:
			orders = append(orders, slices.Repeat([]int{1}, int(k))...)
		case barriers.Semidefinite:
			orders = append(orders, int(k))
		default:
			return nil, nil, nil
		}
	}
	cone = barriers.Semidefinite(f.theta)
	a, b = mat.NewDense(cone.Dim(), f.dim(), nil), make([]float64, cone.Dim())
	row, corner := 0, 0
	for _, order := range orders {
		for i := range order {
			for j := range i + 1 {
				place, _ := linalg.PackedIndex(corner+i, corner+j)
				a.SetRow(place, linalg.Scaled(-1, f.a.RawRowView(row)))
				b[place], row = f.b[row], row+1
			}
		}
		corner += order
	}
	return cone, a, b
}

// excuse turns a failure into a missing hypothesis, where the barrier's constants
// are only observed and so nothing was promised.
func excuse(checks []Check) {
	for i, c := range checks {
		if c.Verdict == Fails {
			checks[i] = c.lacking("a barrier with proved constants")
		}
	}
}
