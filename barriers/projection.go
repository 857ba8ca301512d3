package barriers

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// projection minimises a barrier over the coordinates after the first dim.
type projection struct {
	f   Barrier
	dim int
	// anchor is where the walk to any other fibre begins.
	anchor []float64
}

// Project returns x ↦ min F(x, w), a barrier with the same ϑ for the shadow of
// the set on its first dim coordinates, provided that the w over each x are
// bounded (Prop. 5.1.5). It needs one interior point of F.
func Project(f Barrier, dim int, interior []float64) Barrier {
	return projection{f, dim, slices.Clone(interior)}.near(interior[:dim])
}

// MinkowskiSum returns a barrier with the sum of the parameters for the sums of a
// point of each of two bounded sets (Prop. 5.1.6), given a point inside each.
func MinkowskiSum(f, g Barrier, inF, inG []float64) Barrier {
	n := f.Dim()
	identity, zero := linalg.Identity(n), make([]float64, n)
	both := Sum(Substitute(f, linalg.Beside(identity, linalg.ScaledMatrix(-1, identity)), zero),
		Substitute(g, linalg.Beside(mat.NewDense(n, n, nil), identity), zero))
	joint := Project(both, n, slices.Concat(linalg.Along(inF, 1, inG), inG))
	return declared{joint, joint.Theta(), func() Derivation {
		return byRule("Minkowski sum", "Prop. 5.1.6", func(_ []Derivation, x []string) string { return Derive(joint).Formula(x) }, f, g)
	}}
}

// Near returns the same barrier, made quicker for the points near an interior x
// if it hides a minimisation.
func Near(f Barrier, x []float64) Barrier {
	if f, is := f.(interface{ near([]float64) Barrier }); is {
		return f.near(x)
	}
	return f
}

func (p projection) near(x []float64) Barrier {
	if z, inside := p.lift(x); inside {
		p.anchor, p.f = z, Near(p.f, z)
	}
	return p
}

func (p projection) Dim() int { return p.dim }

func (p projection) Theta() float64 { return p.f.Theta() }

// fibre is the barrier over one x.
func (p projection) fibre(x []float64) substitution {
	free := p.f.Dim() - p.dim
	return substitution{p.f, linalg.Stack(mat.NewDense(p.dim, free, nil), linalg.Identity(free)), slices.Concat(x, make([]float64, free))}
}

// tangent is E = (I, −H_ww⁻¹H_wx), along which the minimiser moves.
func (p projection) tangent(z []float64) *mat.Dense {
	root := p.f.Root(z, linalg.Identity(len(z)))
	rows, _ := root.Dims()
	hidden := mat.DenseCopyOf(root.Slice(0, rows, p.dim, len(z)))
	e := linalg.Stack(linalg.Identity(p.dim), mat.NewDense(len(z)-p.dim, p.dim, nil))
	metric, regular := linalg.NewMetric(hidden)
	// The second round repairs what the normal equations lose.
	for k := 0; k < 2*p.dim && regular; k++ {
		column := mat.Col(nil, k/2, e)
		fix := metric.Solve(linalg.TransposeTimes(hidden, linalg.Times(root, column)))
		e.SetCol(k/2, linalg.Sub(column, slices.Concat(make([]float64, p.dim), fix)))
	}
	return e
}

// lift walks from the anchor to the minimiser over x, or finds that x is outside.
func (p projection) lift(x []float64) (z []float64, inside bool) {
	z = p.anchor
	for range 200 {
		arrived, fibre := slices.Equal(z[:p.dim], x), p.fibre(z[:p.dim])
		accuracy := 0.1
		if arrived {
			accuracy = 1e-7
		}
		w, found := minimise(fibre, nil, z[p.dim:], accuracy)
		if z = fibre.image(w); arrived || !found {
			return z, found
		}
		move := linalg.Times(p.tangent(z), linalg.Sub(x, z[:p.dim]))
		// No tangent plane rises by more than ϑ within the set, give or take the miss in w.
		if !(linalg.Dot(p.f.Gradient(z), move) <= 2*p.Theta()+1) {
			return nil, false
		}
		share := 1.0
		for share > 1e-18 && !Inside(p.f, linalg.Along(z, 1.1*share, move)) {
			share /= 2
		}
		if z = linalg.Along(z, share, move); share == 1 {
			copy(z, x)
		}
	}
	return nil, false
}

func (p projection) Value(x []float64) float64 {
	z, inside := p.lift(x)
	if !inside {
		return outside
	}
	return p.f.Value(z)
}

// expand returns NaN coordinates outside the set.
func (p projection) expand(x []float64) (z []float64, tangent *mat.Dense) {
	z, inside := p.lift(x)
	if !inside {
		return p.anchor, linalg.ScaledMatrix(math.NaN(), p.tangent(p.anchor))
	}
	return z, p.tangent(z)
}

func (p projection) Gradient(x []float64) []float64 {
	z, e := p.expand(x)
	return linalg.TransposeTimes(e, p.f.Gradient(z))
}

func (p projection) Root(x []float64, directions *mat.Dense) *mat.Dense {
	z, e := p.expand(x)
	return p.f.Root(z, linalg.Product(e, directions))
}

func (p projection) Third(x, h []float64) float64 {
	z, e := p.expand(x)
	return p.f.Third(z, linalg.Times(e, h))
}

func (p projection) derivation() Derivation {
	return byRule("shadow, by minimising", "Prop. 5.1.5", func(parts []Derivation, x []string) string {
		var hidden []string
		for i := 1; len(hidden) < p.f.Dim()-p.dim; i++ {
			if name := "u" + strconv.Itoa(i); !strings.Contains(strings.Join(x, " "), name) {
				hidden = append(hidden, name)
			}
		}
		return "min over " + strings.Join(hidden, ", ") + " of [" + parts[0].Formula(slices.Concat(x, hidden)) + "]"
	}, p.f)
}
