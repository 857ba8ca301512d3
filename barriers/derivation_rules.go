package barriers

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// These are the derivations of the barriers that are built from others.

// byRule is a step that rests on other barriers, and is no better known than they are.
func byRule(rule, book string, write formula, from ...Barrier) Derivation {
	d := Derivation{Rule: rule, Book: book, Formula: write}
	for _, f := range from {
		part := Derive(f)
		d.Parts = append(d.Parts, part)
		d.Standing = max(d.Standing, part.Standing)
	}
	return d
}

// written returns the formula of a barrier at some coordinates.
func written(f Barrier, x []string) string { return Derive(f).Formula(x) }

func (s sum) derivation() Derivation { return byRule("intersection", "Prop. 5.1.3", s.write, s...) }

func (s sum) write(x []string) string {
	terms := make([]string, len(s))
	for i, term := range s {
		terms[i] = written(term, x)
	}
	return added(terms)
}

func (p product[B]) derivation() Derivation {
	factors := make([]Barrier, len(p))
	for i, f := range p {
		factors[i] = f.of
	}
	return byRule("direct product", "Prop. 5.1.2", p.write, factors...)
}

func (p product[B]) write(x []string) string {
	terms := make([]string, len(p))
	for i, f := range p {
		terms[i] = written(f.of, x[f.first:f.end])
	}
	return added(terms)
}

func (m multiple) derivation() Derivation {
	return byRule("scaling by "+words.Number(m.c), "§2.3.1", m.write, m.Barrier)
}

func (m multiple) write(x []string) string {
	return words.Number(m.c) + "·[" + written(m.Barrier, x) + "]"
}

func (s substitution) derivation() Derivation {
	return byRule("affine substitution", "Prop. 5.1.1", s.write, s.outer)
}

func (s substitution) write(x []string) string {
	if order, isMatrix := s.outer.(Semidefinite); isMatrix {
		return "−ln det " + s.writeMatrix(int(order), x)
	}
	image := make([]string, len(s.b))
	for row := range image {
		image[row] = s.writeRow(row, 1, x)
	}
	return written(s.outer, image)
}

// writeRow writes one coordinate of Ax + b, without a factor that it carries.
func (s substitution) writeRow(row int, factor float64, x []string) string {
	return words.Affine(x, linalg.Scaled(1/factor, s.a.RawRowView(row)), s.b[row]/factor)
}

// writeMatrix writes Ax + b as the matrix that it packs.
func (s substitution) writeMatrix(order int, x []string) string {
	rows := make([]string, order)
	for i := range rows {
		entries := make([]string, order)
		for j := range entries {
			place, factor := linalg.PackedIndex(i, j)
			entries[j] = s.writeRow(place, factor, x)
		}
		rows[i] = "[" + listed(entries) + "]"
	}
	return "[" + listed(rows) + "]"
}

func (p projection) derivation() Derivation {
	return byRule("shadow, by minimising", "Prop. 5.1.5", p.write, p.f)
}

// write calls the hidden coordinates u1, u2 and so on, and skips the names that are in use.
func (p projection) write(x []string) string {
	inUse := strings.Join(x, " ")
	var hidden []string
	for i := 1; len(hidden) < p.f.Dim()-p.dim; i++ {
		name := "u" + strconv.Itoa(i)
		if !strings.Contains(inUse, name) {
			hidden = append(hidden, name)
		}
	}
	return "min over " + listed(hidden) + " of [" + written(p.f, slices.Concat(x, hidden)) + "]"
}

func (d selfDual) derivation() Derivation { return dualCone(d).derivation() }

func (d dualCone) derivation() Derivation {
	return byRule("Legendre transform", "Theorem 2.4.4", applied("F⁺"), d.Cone)
}

// A composition and a perspective are no barriers by themselves, so they have only their formulas.

func (c composition) derivation() Derivation { return Derivation{Formula: c.write} }

func (c composition) write(x []string) string {
	if c.m.Text == nil {
		return "F(A(" + listed(x) + "))"
	}
	return written(c.f, c.m.Text(x))
}

func (p perspective) derivation() Derivation { return Derivation{Formula: p.write} }

func (p perspective) write(x []string) string {
	t := x[len(x)-1]
	quotients := make([]string, len(x)-1)
	for i := range quotients {
		quotients[i] = words.Bracketed(x[i]) + "/" + words.Bracketed(t)
	}
	return written(p.f, quotients) + " − " + words.Number(p.Theta()) + "·ln(" + t + ")"
}

// write gives the coordinates of the image.
func (m fractionalMap) write(x []string) []string {
	fraction := "q(" + listed(x[m.xAt:m.tAt]) + ")/A(" + listed(x[m.tAt:]) + ")"
	image := make([]string, m.xAt)
	for k := range image {
		image[k] = x[k] + " − " + fraction
	}
	return image
}

func (n named) derivation() Derivation {
	asBuilt := func(x []string) string { return written(n.Barrier, x) }
	renamed := func(rule, book string) Derivation {
		d := Derive(n.Barrier)
		d.Rule, d.Book = rule, book
		return d
	}
	volumetricKind := func(rule string) Derivation {
		return Derivation{Rule: rule, Book: "Theorem 5.5.1", Standing: Derived, Formula: asBuilt}
	}
	switch n.name {
	case conicHull:
		return byRule("conic hull", "Prop. 5.1.4", asBuilt, n.parts...)
	case minkowskiSum:
		return byRule("Minkowski sum", "Prop. 5.1.6", asBuilt, n.parts...)
	case nonlinearPreimage:
		return byRule("nonlinear preimage", "Prop. 5.1.7", withoutFactorOne(n.Barrier), n.parts...)
	case projectiveImage:
		return renamed("projective image", "Cor. 5.1.1")
	case conjugateEpigraph:
		return renamed("epigraph of the conjugate", "§5.2.3")
	case quadraticFractional:
		return renamed("quadratic-fractional preimage", "Prop. 5.1.8")
	case fractions:
		return renamed("fractions with varying matrices", "Prop. 5.4.7")
	case matrixFraction:
		return entry("matrix fraction", "(5.4.13)", Proved, "−ln($0 − xᵀX⁻¹x) − ln det X, for (x, X) = ([1)")
	case matrixNorm:
		return entry("matrix norm", "Prop. 5.4.6", Proved, "−ln det($0·I − XXᵀ/$0) − ln($0), for X = ([1)")
	case squaredMatrixNorm:
		return entry("squared matrix norm", "Prop. 5.4.6", Proved, "−ln det($0·I − XXᵀ), for X = ([1)")
	case underLogDet:
		const text = "−ln(ln det X − $0) − ln det X, for X packed as ([1)"
		return entry("under ln det", "from Prop. 5.1.7", Derived, text)
	case safeVolumetric:
		return volumetricKind("volumetric barrier, with a safe factor")
	case hybridVolumetric:
		return volumetricKind("volumetric and logarithmic barriers, mixed")
	}
	return Derive(n.Barrier)
}

// withoutFactorOne returns the formula of a barrier, and leaves out a factor of 1 in front.
func withoutFactorOne(f Barrier) formula {
	if m, isMultiple := f.(multiple); isMultiple && m.c == 1 {
		f = m.Barrier
	}
	return func(x []string) string { return written(f, x) }
}
