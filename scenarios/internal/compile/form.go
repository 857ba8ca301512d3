package compile

import (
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
	weight   float64
	a, b     affine
	isSquare bool
}

// weighted is a multiple of an atom.
type weighted struct {
	*atom
	weight float64
}

// atomKind tells apart the atoms that some rule looks for, as the rule for log(Σ exp) looks for exp.
type atomKind int

const (
	otherAtom atomKind = iota
	absAtom
	normAtom
	posAtom
	sqrtAtom
	expAtom
	logAtom
	logDetAtom
)

// atom is a convex or concave function with a barrier of its own.
type atom struct {
	expr.Span
	kind        atomKind
	curvature   curvature
	nonnegative bool
	args        []form
	// value is NaN outside the domain.
	value func(args []float64) float64
	// bound emits t ≥ the atom if it is convex, and t ≤ the atom if not.
	bound func(e *emitter, t affine, args []affine)
}

func (f form) isAffine() bool { return f.products == nil && f.atoms == nil }

func (f form) hasOnlyAtomsAndConstant() bool { return f.products == nil && len(f.linear.Terms) == 0 }

// only returns the atom that the form is a positive multiple of, if it has one
// of the given kinds.
func (f form) only(kinds ...atomKind) (weighted, bool) {
	if len(f.atoms) != 1 || !f.hasOnlyAtomsAndConstant() || f.linear.Constant != 0 {
		return weighted{}, false
	}
	a := f.atoms[0]
	return a, a.weight > 0 && slices.Contains(kinds, a.kind)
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
		linear[i] = part.linear
		f.products = append(f.products, part.products...)
		f.atoms = append(f.atoms, part.atoms...)
	}
	f.linear = added(linear...)
	return f
}

func squareOf(at expr.Span, a affine) form {
	return form{products: []product{{Span: at, weight: 1, a: a, b: a, isSquare: true}}}
}

// at evaluates the form. It is NaN outside the domain of any atom.
func (f form) at(x []float64) float64 {
	// The sum is compensated, since the terms of a shifted function cancel.
	total := affineSum(f.linear, x)
	for _, p := range f.products {
		a, b := affineSum(p.a, x), affineSum(p.b, x)
		total.AddTriple(p.weight, a.Value(), b.Value())
	}
	for _, a := range f.atoms {
		args := make([]float64, len(a.args))
		for i, arg := range a.args {
			args[i] = arg.at(x)
		}
		total.AddProduct(a.weight, a.value(args))
	}
	return total.Value()
}

func affineSum(a affine, x []float64) linalg.Sum {
	var total linalg.Sum
	total.Add(a.Constant)
	for _, term := range a.Terms {
		total.AddProduct(term.Coefficient, x[term.Index])
	}
	return total
}
