// Package dense holds a problem as the book's methods see it, and the Newton step that
// they all take. It writes every problem as
//
//	minimise f(u) = cᵀu + ½‖Lu‖²   subject to   s = b − Au in the set of a barrier F,
//
// with g and H for the gradient and Hessian of u ↦ F(b − Au), and F_t for t·f + F.
package dense

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Form is a problem without equalities, in dense matrices. It does not change once it
// is in use: whatever derives another form makes a copy.
type Form struct {
	plane.Coordinates
	Plane *plane.Plane
	// Context ends the work on this form early. Whatever is cut short fails, or gives NaN.
	Context context.Context

	// Barrier is the product of the Factors. Cone is the same if they are all cones,
	// and nil if not.
	Factors []barriers.Barrier
	Barrier barriers.Barrier
	Cone    barriers.Cone
	Theta   float64
	A       *mat.Dense
	B       []float64
	// Rows and Owners trace the first rows of A back to the user's constraints.
	Rows   []model.Affine
	Owners []int

	// Offset is the objective's constant. L is nil for a linear objective.
	Offset float64
	C      []float64
	L      *mat.Dense
	// Resolution is how much the objective is blurred when an iterate is written in the
	// user's variables. Every gap allows for it.
	Resolution float64
	// Blind holds the directions that were left out because nothing depends on them.
	Blind plane.Lines

	// Interior is a strictly feasible point.
	Interior []float64
	// Ball is the bound that was added to an unbounded set, or nil.
	Ball *facts.Ball
	// Replaced reports a barrier of the whole set, whose slack is u itself and says
	// nothing of the multipliers. Standing is how well its constants are known.
	Replaced bool
	Standing barriers.Standing

	// lifted reports that the last coordinate bounds a quadratic objective.
	lifted bool
	// blocks and sparseL are A and L again, for a form with many auxiliary variables.
	blocks  *blocks
	sparseL *sparse.Matrix
}

// OfSet returns the form of the set b − Au with no objective, in n coordinates that are
// nobody's variables.
func OfSet(ctx context.Context, factors []barriers.Barrier, a *mat.Dense, b []float64) *Form {
	_, n := a.Dims()
	f := &Form{Context: ctx, Factors: factors, A: a, B: b, C: make([]float64, n)}
	return f.sealed()
}

// sealed derives the barrier from the factors, and looks for blocks in the matrices.
func (f *Form) sealed() *Form {
	var cones []barriers.Cone
	for _, factor := range f.Factors {
		if cone, is := factor.(barriers.Cone); is {
			cones = append(cones, cone)
		}
	}
	f.Barrier, f.Cone = f.patientProduct(f.Factors), nil
	if len(cones) == len(f.Factors) {
		f.Cone = f.ConeProduct(cones...)
	}
	f.Theta = f.Barrier.Theta()
	f.blocks, f.sparseL = nil, nil
	if f.A == nil || !f.hasManyAuxiliaries() || f.Context.Err() != nil {
		return f
	}
	l := sparse.FromDense(f.L)
	f.blocks = newBlocks(f.Factors, f.A, l, f.MovesVariables(f.Dim()))
	if f.blocks != nil {
		f.sparseL, f.Coordinates = l, f.Sparse()
	}
	return f
}

// Work is for large computations on the form's behalf.
func (f *Form) Work() linalg.Work { return linalg.Until(f.Context) }

// IsCutShort reports that the context has ended, if the form is large enough for that to matter.
func (f *Form) IsCutShort() bool { return f.Work().GivesUp(len(f.B) * f.Dim() * f.Dim()) }

// Problem returns the problem that the form was made from.
func (f *Form) Problem() *model.Problem { return f.Plane.Problem }

// Dim is the number of coordinates.
func (f *Form) Dim() int { return len(f.C) }

// IsPolyhedral reports whether all constraints are half-spaces under the usual barrier.
func (f *Form) IsPolyhedral() bool {
	_, isOrthant := f.Factors[0].(barriers.Orthant)
	return isOrthant && len(f.Factors) == 1
}

// Prices are those of a polyhedral form.
func (f *Form) Prices() cost.Prices { return cost.PricesFor(len(f.B), f.Dim(), f.L != nil) }

// With returns the form with one more factor, on the slack b − Au.
func (f *Form) With(factor barriers.Barrier, a *mat.Dense, b []float64) *Form {
	g := *f
	g.Factors = append(slices.Clip(f.Factors), factor)
	g.A = linalg.Stack(f.A, a)
	g.B = slices.Concat(f.B, b)
	return g.sealed()
}

// WithObjective returns the form with cᵀu + ½‖Lu‖² in place of its own terms. L may be nil.
func (f *Form) WithObjective(c []float64, l *mat.Dense) *Form {
	g := *f
	g.C, g.L = c, l
	if g.blocks != nil {
		g.sparseL = sparse.FromDense(l)
	}
	return &g
}

// Extended returns the form with one more coordinate, of the given cost and with the
// given column of A. It is ready for use once it has been given another factor.
func (f *Form) Extended(cost float64, column []float64) *Form {
	g := *f
	g.Coordinates = f.Padded(f.Dim(), 1)
	g.C = append(slices.Clip(f.C), cost)
	g.blocks, g.sparseL = nil, nil
	if f.A != nil {
		g.A = linalg.Beside(f.A, linalg.Column(column))
	}
	return &g
}

// Slack returns b − Au.
func (f *Form) Slack(u []float64) []float64 {
	if f.A == nil {
		return nil
	}
	return linalg.Sub(f.B, f.Map().Times(u))
}

// Objective returns the value to minimise, with its constant.
func (f *Form) Objective(u []float64) float64 {
	return f.Offset + linalg.Dot(f.C, u) + f.Curvature(u)
}

// Curvature returns ½‖Lh‖².
func (f *Form) Curvature(h []float64) float64 {
	if f.L == nil {
		return 0
	}
	lh := f.timesL(h)
	return linalg.Dot(lh, lh) / 2
}

// Slope returns the objective's gradient.
func (f *Form) Slope(u []float64) []float64 {
	if f.L == nil {
		return f.C
	}
	if f.sparseL != nil {
		return linalg.Along(f.C, 1, f.sparseL.TransposeTimes(f.timesL(u), f.Dim()))
	}
	return linalg.Along(f.C, 1, linalg.TransposeTimes(f.L, f.timesL(u)))
}

func (f *Form) timesL(h []float64) []float64 {
	if f.sparseL != nil {
		return f.sparseL.Times(h)
	}
	return linalg.Times(f.L, h)
}

// Rise returns f(v) − f(u) without the cancellation of subtracting the two.
func (f *Form) Rise(u, v []float64) float64 {
	h := linalg.Sub(v, u)
	return linalg.Dot(f.Slope(u), h) + f.Curvature(h)
}

// BarrierHessian returns F″(s)·ds, in the space of the slacks.
func (f *Form) BarrierHessian(s, ds []float64) []float64 {
	if f.Cone != nil {
		return slices.Clip(f.Cone.Hessian(s, ds))
	}
	var product []float64
	for _, factor := range f.Factors {
		k := factor.Dim()
		product = append(product, f.hessianOf(factor, s[:k], ds[:k])...)
		s, ds = s[k:], ds[k:]
	}
	return slices.Clip(product)
}

func (f *Form) hessianOf(factor barriers.Barrier, s, ds []float64) []float64 {
	if cone, is := factor.(barriers.Cone); is {
		return cone.Hessian(s, ds)
	}
	if thin := thinRoot(factor); thin != nil && f.blocks != nil {
		root := thin(s)
		return root.TransposeTimes(root.Times(ds), len(s))
	}
	root := rootInSlabs(f.Work(), factor, valueCost(factor), s, linalg.Identity(len(s)))
	return linalg.TransposeTimes(root, linalg.Times(root, ds))
}

// LargestEntry is the largest magnitude in A.
func (f *Form) LargestEntry() float64 {
	if f.blocks != nil {
		return linalg.MaxAbs(f.blocks.a.Value)
	}
	return linalg.MaxAbs(f.A.RawMatrix().Data)
}
