package barriers

import (
	"slices"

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

// Project returns x ↦ min F(x, w), a barrier with the same ϑ for the projection of
// the set on its first dim coordinates, provided that the w over each x are
// bounded (Prop. 5.1.5). It needs one interior point of F.
func Project(f Barrier, dim int, interior []float64) Barrier {
	return projection{f, dim, slices.Clone(interior)}.near(interior[:dim])
}

// MinkowskiSum returns a barrier with the sum of the parameters for the sums of a
// point of each of two bounded sets (Prop. 5.1.6), given a point inside each.
func MinkowskiSum(f, g Barrier, inF, inG []float64) Barrier {
	// It is the projection of F(x − w) + G(w).
	n := f.Dim()
	identity, zero := linalg.Identity(n), make([]float64, n)
	ofDifference := Substitute(f, linalg.Beside(identity, linalg.ScaledMatrix(-1, identity)), zero)
	ofSecond := Substitute(g, linalg.Beside(mat.NewDense(n, n, nil), identity), zero)
	interior := slices.Concat(linalg.Along(inF, 1, inG), inG)
	return withName(minkowskiSum, Project(Sum(ofDifference, ofSecond), n, interior), f, g)
}

// anchored is a projection, or a barrier that may hold one.
type anchored interface{ near(x []float64) Barrier }

// Near returns the same barrier, made quicker for the points near an interior x
// if it hides a minimisation.
func Near(f Barrier, x []float64) Barrier {
	if movable, isAnchored := f.(anchored); isAnchored {
		return movable.near(x)
	}
	return f
}

func (p projection) near(x []float64) Barrier {
	if z, inside := p.lift(x); inside {
		p.anchor = z
		p.f = Near(p.f, z)
	}
	return p
}

func (p projection) Dim() int { return p.dim }

func (p projection) Theta() float64 { return p.f.Theta() }

// fibre is the barrier over one x.
func (p projection) fibre(x []float64) substitution {
	free := p.f.Dim() - p.dim
	a := linalg.Stack(mat.NewDense(p.dim, free, nil), linalg.Identity(free))
	return substitution{p.f, a, slices.Concat(x, make([]float64, free))}
}

// tangent is E = (I, −H_ww⁻¹H_wx), along which the minimiser moves.
func (p projection) tangent(z []float64) *mat.Dense {
	root := p.f.Root(z, linalg.Identity(len(z)))
	rows, _ := root.Dims()
	hidden := mat.DenseCopyOf(root.Slice(0, rows, p.dim, len(z)))
	e := linalg.Stack(linalg.Identity(p.dim), mat.NewDense(len(z)-p.dim, p.dim, nil))
	metric, regular := linalg.NewMetric(hidden)
	if !regular {
		return e
	}
	for j := range p.dim {
		// The second round repairs what the normal equations lose.
		for range 2 {
			column := mat.Col(nil, j, e)
			fix := metric.Solve(linalg.TransposeTimes(hidden, linalg.Times(root, column)))
			e.SetCol(j, linalg.Sub(column, slices.Concat(make([]float64, p.dim), fix)))
		}
	}
	return e
}

// lift walks from the anchor to the minimiser over x, or finds that x is outside.
func (p projection) lift(x []float64) (z []float64, inside bool) {
	// A leg may gain only half of the way to the boundary, so this many reach any point that float64 tells from it.
	const mostLegs = 200
	z = p.anchor
	for range mostLegs {
		if slices.Equal(z[:p.dim], x) {
			return p.centred(z, fineDecrement)
		}
		z, inside = p.centred(z, quadraticDecrement)
		if !inside {
			return nil, false
		}
		move := linalg.Times(p.tangent(z), linalg.Sub(x, z[:p.dim]))
		// No tangent plane rises by more than ϑ within the set, give or take the miss in w.
		if !(linalg.Dot(p.f.Gradient(z), move) <= 2*p.Theta()+1) {
			return nil, false
		}
		share := p.shareInside(z, move)
		z = linalg.Along(z, share, move)
		if share == 1 {
			// The walk has arrived, but for rounding.
			copy(z, x)
		}
	}
	return nil, false
}

// centred minimises over the hidden coordinates of z, down to a decrement.
func (p projection) centred(z []float64, decrement float64) ([]float64, bool) {
	fibre := p.fibre(z[:p.dim])
	w, found := minimise(fibre, nil, z[p.dim:], decrement)
	return fibre.image(w), found
}

// shareInside halves a move until it ends inside the set with some room to spare.
func (p projection) shareInside(z, move []float64) float64 {
	// A smaller share than leastShare would not change z.
	const room, leastShare = 1.1, 1e-18
	share := 1.0
	for share > leastShare && !Inside(p.f, linalg.Along(z, room*share, move)) {
		share /= 2
	}
	return share
}

func (p projection) Value(x []float64) float64 {
	z, inside := p.lift(x)
	if !inside {
		return outside
	}
	return p.f.Value(z)
}

// expand returns the minimiser over x with its tangent, which is NaN outside the set.
func (p projection) expand(x []float64) (z []float64, tangent *mat.Dense) {
	z, inside := p.lift(x)
	if !inside {
		return p.anchor, undefined(p.tangent(p.anchor))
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
