package compile

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
)

// form is an expression taken apart: an affine function, plus products of two
// affine functions, plus multiples of atoms.
type form struct {
	linear   affine
	products []product
	atoms    []weighted
}

// product is weight·a·b. For a square, b repeats a.
type product struct {
	expr.Span
	weight float64
	a, b   affine
	square bool
}

type weighted struct {
	*atom
	weight float64
}

// trend is how an atom follows one of its arguments.
type trend int

const (
	wanders trend = iota
	rises
	falls
	// outwards rises where the argument is positive and falls where it is negative.
	outwards
)

// atom is a convex or concave function with a barrier of its own.
type atom struct {
	expr.Span
	name                string
	convex, nonnegative bool
	args                []form
	// value is NaN outside the domain.
	value func(args []float64) float64
	// bound emits t ≥ the atom if it is convex, and t ≤ the atom if not.
	bound func(e *emitter, t affine, args []affine)
}

func (f form) isAffine() bool { return f.products == nil && f.atoms == nil }

// only returns the atom that the form is a positive multiple of, if it has one
// of the given names.
func (f form) only(names ...string) (weighted, bool) {
	if len(f.atoms) != 1 || f.products != nil || len(f.linear.Terms) > 0 || f.linear.Constant != 0 {
		return weighted{}, false
	}
	return f.atoms[0], f.atoms[0].weight > 0 && slices.Contains(names, f.atoms[0].name)
}

func (f form) times(k float64) form {
	g := form{linear: scaled(k, f.linear)}
	if k == 0 {
		return g
	}
	for _, p := range f.products {
		p.weight *= k
		g.products = append(g.products, p)
	}
	for _, a := range f.atoms {
		g.atoms = append(g.atoms, weighted{a.atom, k * a.weight})
	}
	return g
}

func sum(parts ...form) form {
	var f form
	linear := make([]affine, len(parts))
	for i, part := range parts {
		linear[i], f.products, f.atoms = part.linear, append(f.products, part.products...), append(f.atoms, part.atoms...)
	}
	f.linear = added(linear...)
	return f
}

func squareOf(at expr.Span, a affine) form { return form{products: []product{{at, 1, a, a, true}}} }

// at evaluates the form. It is NaN outside the domain of any atom.
func (f form) at(x []float64) float64 {
	// The sum is compensated, since the terms of a shifted function cancel.
	sum := affineSum(f.linear, x)
	for _, p := range f.products {
		a, b := affineSum(p.a, x), affineSum(p.b, x)
		sum.AddTriple(p.weight, a.Value(), b.Value())
	}
	for _, a := range f.atoms {
		args := make([]float64, len(a.args))
		for i, arg := range a.args {
			args[i] = arg.at(x)
		}
		sum.AddProduct(a.weight, a.value(args))
	}
	return sum.Value()
}

func affineSum(a affine, x []float64) linalg.Sum {
	var sum linalg.Sum
	sum.Add(a.Constant)
	for _, term := range a.Terms {
		sum.AddProduct(term.Coefficient, x[term.Index])
	}
	return sum
}

// isNonnegative reports whether the signs of the parts, and the bounds on the
// variables, show that f ≥ 0.
func (c *compiler) isNonnegative(f form) bool {
	least := f.linear.Constant
	for _, term := range f.linear.Terms {
		bounds := c.bounds[term.Index]
		least += min(term.Coefficient*bounds.low, term.Coefficient*bounds.high)
	}
	return least >= 0 && !slices.ContainsFunc(f.products, func(p product) bool { return !p.square || p.weight < 0 }) &&
		!slices.ContainsFunc(f.atoms, func(a weighted) bool { return !a.nonnegative || a.weight < 0 })
}

type interval struct{ low, high float64 }

var everywhere = interval{math.Inf(-1), math.Inf(1)}

// narrow notes the bound that a ≥ 0 puts on its variable, if it has just one.
func (c *compiler) narrow(a affine) {
	if len(a.Terms) != 1 {
		return
	}
	term := a.Terms[0]
	if bounds, at := &c.bounds[term.Index], -a.Constant/term.Coefficient; term.Coefficient > 0 {
		bounds.low = max(bounds.low, at)
	} else {
		bounds.high = min(bounds.high, at)
	}
}
