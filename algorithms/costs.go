package algorithms

// costs are the operations of each event for m linear constraints in n variables.
// An addition or a multiplication counts 1, symmetry is used, and terms of order
// m + n are dropped. The model is not in the book.
type costs struct {
	gradient, factorisation float64
	// These are for a stored inverse Q.
	rebuild, update, product float64
}

func (f *form) costs() costs {
	m, n := float64(len(f.b)), float64(f.dim())
	c := costs{gradient: 4 * m * n, factorisation: m*n*n + n*n*n/3 + 2*n*n, rebuild: m*n*n + n*n*n, update: 3 * n * n, product: 2 * n * n}
	if f.l != nil {
		c.gradient += 2 * n * n
	}
	return c
}
