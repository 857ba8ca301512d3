package algorithms

import "github.com/dikin/dikin/barriers"

// Problem is a convex program, compiled once for every method. Coordinates are
// numbered with the Variables first and the Auxiliaries after them. A problem
// must not change while a run uses it.
type Problem struct {
	Variables []string
	// Auxiliaries complete a point of the Variables. Each gives its own value
	// from the coordinates before it, about margin inside its tightest value.
	Auxiliaries []func(x []float64, margin float64) float64
	Objective   Objective
	// Operator, if not nil, takes the objective's place.
	Operator    *Operator
	Constraints []Constraint
	// Start is a strictly feasible value of the Variables, or nil to have one found.
	Start []float64
}

// Objective is what a problem optimises. Linear, Quadratic and Smooth describe
// the function to minimise, which for Maximize is minus the user's.
type Objective struct {
	// Text is the objective as written, without its sense.
	Text      string
	Maximize  bool
	Linear    Affine
	Quadratic []Product
	// Blocks tie the auxiliary variables of Linear to what they stand for.
	Blocks []Block
	// Value gives the function to minimise from the Variables alone. It may be
	// nil if Linear and Quadratic do.
	Value func(x []float64) float64
	// Squares, if not nil, gives Linear and Quadratic again, as Rest plus the sum of
	// the squares of these functions. That keeps digits which multiplying out loses.
	// They are ignored unless they add up to the same.
	Squares []Affine
	Rest    Affine
	// Smooth, if not nil, lets Newton's method work on the function as it stands.
	Smooth *Smooth
	// Ratios, if not nil, gives the function to minimise as the largest of them.
	Ratios []Ratio
	// Nonconvex, if not nil, says why there is only Smooth or Ratios.
	Nonconvex error
}

// Operator is the monotone S of a variational inequality (§7.1), which asks for
// a feasible x with S(x)ᵀ(y − x) ≥ 0 for every feasible y.
type Operator struct {
	// Text is the operator as written.
	Text string
	// Along returns S(x) and its derivative along h, by variable.
	Along  func(x, h []float64) (value, rate []float64)
	Affine bool
}

// Ratio is the least ℓ with ℓ·Bottom − Top in the Cone, where Bottom is inside
// it: a quotient for a half-line, a generalised eigenvalue for matrices.
type Ratio struct {
	Cone        barriers.Cone
	Top, Bottom []Affine
}

// Smooth is a three times differentiable function of the Variables.
type Smooth struct {
	// Along returns the value at x and the first three derivatives along h.
	// The value is NaN or infinite outside the domain.
	Along func(x, h []float64) [4]float64
	// SelfConcordant reports that the book's rules prove the function strongly
	// self-concordant with constant 1.
	SelfConcordant bool
}

// Constraint is one constraint as the user wrote it.
type Constraint struct {
	Label string
	// Linear, if not nil, is the whole constraint: Linear ≥ 0, or Linear = 0
	// for an Equality.
	Linear   *Affine
	Equality bool
	// Blocks make up any other constraint, and Slack tells from the Variables
	// alone how far it is from binding. Slack is NaN outside its domain.
	Blocks []Block
	Slack  func(x []float64) float64
}

// Block asks that affine functions of the coordinates lie in a convex set,
// described for the conic methods, the barrier methods, or both.
type Block struct {
	Cone     barriers.Cone
	ConeRows []Affine
	// Barrier may be nil if the Cone is the best barrier known.
	Barrier     barriers.Barrier
	BarrierRows []Affine
}

// Affine is a sparse affine function of the coordinates, each named at most once.
type Affine struct {
	Terms    []Term
	Constant float64
	// Loosening is how much a row of a Block grows when its constraint is
	// loosened by one unit. It defines the constraint's multiplier.
	Loosening float64
}

// Term is a multiple of one coordinate.
type Term struct {
	Index       int
	Coefficient float64
}

// Product is a multiple of the product of two coordinates.
type Product struct {
	I, J        int
	Coefficient float64
}

// At evaluates the function.
func (a Affine) At(x []float64) float64 {
	sum := a.Constant
	for _, term := range a.Terms {
		sum += term.Coefficient * x[term.Index]
	}
	return sum
}

// SlackAt tells how far x is inside the constraint; it is not positive outside.
func (c Constraint) SlackAt(x []float64) float64 {
	if c.Linear != nil {
		return c.Linear.At(x)
	}
	return c.Slack(x)
}

// At returns the objective at x in the user's sense.
func (o Objective) At(x []float64) float64 {
	if o.Value != nil {
		// The terms play no part then, and need not be copied.
		o = Objective{Value: o.Value, Maximize: o.Maximize}
	}
	return o.model().At(x)
}

// IsLinear reports whether the objective is an affine function of the Variables.
func (o Objective) IsLinear() bool {
	return o.Quadratic == nil && o.Blocks == nil && o.Nonconvex == nil
}
