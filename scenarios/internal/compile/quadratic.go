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
		c.spend(p.Span, len(p.a.Terms)*len(p.b.Terms))
		for _, term := range slices.Concat(p.a.Terms, p.b.Terms) {
			if _, seen := place[term.Index]; !seen {
				place[term.Index], e.indices = len(e.indices), append(e.indices, term.Index)
			}
		}
		rest = append(rest, scaled(p.weight*p.a.Constant, p.b), scaled(p.weight*p.b.Constant, affine{Terms: p.a.Terms}))
	}
	e.rest = added(rest...)
	n := max(1, len(e.indices))
	c.spend(products[0].Span, n*n/2)
	e.q = mat.NewDense(n, n, nil)
	for _, p := range products {
		for _, s := range p.a.Terms {
			for _, t := range p.b.Terms {
				i, j, half := place[s.Index], place[t.Index], p.weight*s.Coefficient*t.Coefficient/2
				e.q.RawRowView(i)[j] += half
				e.q.RawRowView(j)[i] += half
			}
		}
	}
	return e
}

// areSquares reports whether every product was typed as a positive multiple of a square.
func areSquares(products []product) bool {
	return !slices.ContainsFunc(products, func(p product) bool { return !p.square || p.weight < 0 })
}

// squares writes a sum of products as Σ rowᵢ² + rest, and reports false if it is
// not convex. Squares that were typed as such are kept, which is sparser and
// more accurate than multiplying them out.
func (c *compiler) squares(products []product) (rows []affine, rest affine, convex bool) {
	if areSquares(products) {
		for _, p := range products {
			rows = append(rows, scaled(math.Sqrt(p.weight), p.a))
		}
		return rows, rest, true
	}
	e := c.expand(products)
	root, convex := linalg.SemidefiniteRoot(e.q)
	for i := 0; convex && root != nil && i < root.RawMatrix().Rows; i++ {
		var row affine
		for j, v := range root.RawRowView(i) {
			row.Terms = append(row.Terms, algorithms.Term{Index: e.indices[j], Coefficient: v})
		}
		rows = append(rows, added(row))
	}
	return rows, e.rest, convex
}

// normSquared returns the rows of a form that is a sum of squares and nothing else.
func (c *compiler) normSquared(f form) ([]affine, bool) {
	if f.products == nil || f.atoms != nil {
		return nil, false
	}
	rows, rest, convex := c.squares(f.products)
	if rest = added(rest, f.linear); rest.Constant > 0 {
		rows = append(rows, constant(math.Sqrt(rest.Constant)))
	}
	return rows, convex && len(rows) > 0 && len(rest.Terms) == 0 && rest.Constant >= 0
}

// objectiveTerms multiplies out the quadratic part of an objective.
func (c *compiler) objectiveTerms(products []product) ([]algorithms.Product, affine) {
	e := c.expand(products)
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
	return terms, e.rest
}

func spanOf(products []product) expr.Span {
	at := products[0].Span
	for _, p := range products {
		at = expr.Span{Start: min(at.Start, p.Start), End: max(at.End, p.End)}
	}
	return at
}
