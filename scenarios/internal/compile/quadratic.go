package compile

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// expansion is a sum of products multiplied out: xᵀQx + rest, with Q on the
// variables that occur.
type expansion struct {
	indices []int
	q       *mat.Dense
	rest    affine
}

func (c *compiler) expand(products []product) expansion {
	place := map[int]int{}
	var e expansion
	var rest []affine
	for _, p := range products {
		c.countEntries(p.Span, len(p.a.Terms)*len(p.b.Terms))
		for _, term := range slices.Concat(p.a.Terms, p.b.Terms) {
			if _, seen := place[term.Index]; !seen {
				place[term.Index] = len(e.indices)
				e.indices = append(e.indices, term.Index)
			}
		}
		// Beside its quadratic terms, (aᵀx + α)(bᵀx + β) has α(bᵀx + β) + β·aᵀx.
		rest = append(rest, scaled(p.weight*p.a.Constant, p.b))
		rest = append(rest, scaled(p.weight*p.b.Constant, affine{Terms: p.a.Terms}))
	}
	e.rest = added(rest...)
	n := max(1, len(e.indices))
	c.countEntries(products[0].Span, n*n/2)
	e.q = mat.NewDense(n, n, nil)
	for _, p := range products {
		for _, s := range p.a.Terms {
			for _, t := range p.b.Terms {
				i, j := place[s.Index], place[t.Index]
				half := p.weight * s.Coefficient * t.Coefficient / 2
				e.q.RawRowView(i)[j] += half
				e.q.RawRowView(j)[i] += half
			}
		}
	}
	return e
}

// areSquares reports whether every product was typed as a positive multiple of a square.
func areSquares(products []product) bool {
	return !slices.ContainsFunc(products, func(p product) bool { return !p.isSquare || p.weight < 0 })
}

// rootsOf returns √weight·a for each of some products that are squares.
func rootsOf(squares []product) []affine {
	var roots []affine
	for _, p := range squares {
		roots = append(roots, scaled(math.Sqrt(p.weight), p.a))
	}
	return roots
}

// sumOfSquares is Σ rootᵢ² + rest. Only a convex quadratic has roots.
type sumOfSquares struct {
	roots    []affine
	rest     affine
	isConvex bool
}

// squares writes a sum of products as a sum of squares. Squares that were typed as such
// are kept, which is sparser and more accurate than multiplying them out.
func (c *compiler) squares(products []product) sumOfSquares {
	if areSquares(products) {
		return sumOfSquares{roots: rootsOf(products), isConvex: true}
	}
	e := c.expand(products)
	factor, isConvex := linalg.Work{}.SemidefiniteRoot(e.q)
	result := sumOfSquares{rest: e.rest, isConvex: isConvex}
	if !isConvex || factor == nil {
		return result
	}
	for i := range factor.RawMatrix().Rows {
		var root affine
		for j, v := range factor.RawRowView(i) {
			root.Terms = append(root.Terms, algorithms.Term{Index: e.indices[j], Coefficient: v})
		}
		result.roots = append(result.roots, added(root))
	}
	return result
}

// normSquared returns the roots of a form that is a sum of squares and nothing else.
func (c *compiler) normSquared(f form) ([]affine, bool) {
	if f.products == nil || f.atoms != nil {
		return nil, false
	}
	squares := c.squares(f.products)
	roots := squares.roots
	rest := added(squares.rest, f.linear)
	if rest.Constant > 0 {
		roots = append(roots, constant(math.Sqrt(rest.Constant)))
	}
	return roots, squares.isConvex && len(roots) > 0 && len(rest.Terms) == 0 && rest.Constant >= 0
}

// terms lists xᵀQx with each pair of variables once.
func (e expansion) terms() []algorithms.Product {
	var terms []algorithms.Product
	for i, index := range e.indices {
		for j, v := range e.q.RawRowView(i)[:i+1] {
			if j < i {
				v *= 2
			}
			if v != 0 {
				terms = append(terms, algorithms.Product{I: index, J: e.indices[j], Coefficient: v})
			}
		}
	}
	return terms
}

func spanOf(products []product) expr.Span {
	at := products[0].Span
	for _, p := range products {
		at = expr.Span{Start: min(at.Start, p.Start), End: max(at.End, p.End)}
	}
	return at
}
