// Package cost counts the work of a run, by a model that is not in the book.
package cost

// Tally is what a run has spent. Its fields are those of algorithms.Work.
type Tally struct {
	Newton, SetUp  int32
	Factorisations int32
	Updates, Inner int32
	Operations     float64
}

// AddSetUpSteps counts Newton steps of the set-up, with one factorisation each.
func (t *Tally) AddSetUpSteps(steps int32) {
	t.Newton += steps
	t.SetUp += steps
	t.Factorisations += steps
}

// Prices are the operations that each event takes. An addition or a multiplication
// counts 1, symmetry is used, and terms of order m + n are dropped.
type Prices struct {
	Gradient, Factorisation float64
	// These are for a stored inverse: building it, one update of rank one, and its
	// product with a vector.
	Rebuild, Update, Product float64
}

// PricesFor returns the prices for so many linear constraints and variables. A
// quadratic objective makes the gradient dearer.
func PricesFor(constraints, variables int, quadratic bool) Prices {
	m, n := float64(constraints), float64(variables)
	prices := Prices{
		Gradient:      4 * m * n,
		Factorisation: m*n*n + n*n*n/3 + 2*n*n,
		Rebuild:       m*n*n + n*n*n,
		Update:        3 * n * n,
		Product:       2 * n * n,
	}
	if quadratic {
		prices.Gradient += 2 * n * n
	}
	return prices
}
