package facts

import "gonum.org/v1/gonum/mat"

// A step can be worked out again, number by number. Its stage names the [Recipe] that it
// followed, and its move has a function Work. The numbers are in the coordinates that the
// stage's [Setting] describes, and only those called X, and shapes, are in the user's variables.

// Recipe says which loop the steps of a stage come from, and with what constants. It is one
// of the types of this package that embed recipe.
type Recipe interface{ isRecipe() }

type recipe struct{}

func (recipe) isRecipe() {}

// Setting is the problem as a stage sees it: to minimise f(x) = cᵀx + ½xᵀPx, where the
// slack s = b − Ax lies in the set of a barrier F.
type Setting struct {
	// Maximize reports that f is minus the user's objective, and Quadratic that there is a P.
	Maximize, Quadratic bool
	// Shifted reports that f may lack a constant of that objective.
	Shifted bool
	// Linear reports that F is −Σ ln sᵢ, and Replaced that it is no function of the slack.
	Linear, Replaced bool
	// Rescaled reports that the rows of the cones are not in the user's units.
	Rescaled bool
	Ball     *Ball
	// Terms make up F. After its first call it takes no time.
	Terms func() []Term

	// Variables names the user's.
	Variables []string
	// The coordinates begin with them and so many Auxiliaries. If Eliminated
	// is set, they begin with the u of Data.Origin + Data.Basis·u instead.
	Auxiliaries int
	Eliminated  bool
	// Epigraph reports one more coordinate, which bounds a quadratic objective.
	Epigraph bool
	Data     func() Data
}

// Term is a barrier of Size slacks, which F has once for each of the Places at which they begin.
type Term struct {
	// Formula is written for the first of these.
	Formula string
	Size    int
	Places  []int
}

// Data are the numbers of a [Setting]. Whatever it does not have is nil.
type Data struct {
	C, B   []float64
	P, A   *mat.Dense
	Origin []float64
	// Basis has a row for each of the user's variables.
	Basis *mat.Dense
}

// Sparse is a matrix that is too large to write out. Each visits its entries.
type Sparse struct {
	Rows, Columns int
	Each          func(visit func(row, column int, entry float64))
}

// System is the equation H·d = −g at a point.
type System struct {
	Point, Slack        []float64
	Gradient, Direction []float64
	Hessian             *mat.Dense
	Lambda              float64
	// Inverse returns H⁻¹v. It is nil where that would take another factorisation.
	Inverse func(v []float64) []float64

	// X is the point, Newton the full step along d, and Ellipsoid has the radius 1 in H.
	X         []float64
	Newton    Newton
	Ellipsoid Ellipsoid
	// Target, unless it is nil, searches for the point where the gradient vanishes. It returns
	// nil if that is costly or cannot be found.
	Target func() []float64
}
