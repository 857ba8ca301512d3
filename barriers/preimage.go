package barriers

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Map is a smooth map that is concave with respect to the recession cone of the
// set that it maps into, and β-compatible with its domain (Definition 5.1.1).
type Map struct {
	// Dim is the number of coordinates that it takes.
	Dim  int
	Beta float64
	// Domain is a barrier for where it is defined, or nil for everywhere.
	Domain Barrier
	// Along returns the image of x, and its first three derivatives along h.
	Along func(x, h []float64) [4][]float64
	// Text, if not nil, writes the coordinates of the image.
	Text func(x []string) []string
}

// composition is F∘𝒜, which needs the domain's barrier beside it.
type composition struct {
	f Barrier
	m Map
}

// Preimage returns γ²·(F(𝒜x) + Π(x)) with γ = max(1, β), a barrier with parameter
// γ²(ϑ + ν) for the points that a map takes into the set, where Π is the
// ν-barrier of the map's domain (Prop. 5.1.7).
func Preimage(f Barrier, m Map) Barrier {
	terms, parts := sum{composition{f, m}}, []Barrier{f}
	if m.Domain != nil {
		terms, parts = append(terms, m.Domain), append(parts, m.Domain)
	}
	whole := multiple{terms, math.Pow(max(1, m.Beta), 2)}
	return declared{whole, whole.Theta(), func() Derivation {
		return byRule("nonlinear preimage", "Prop. 5.1.7", func(_ []Derivation, x []string) string {
			if whole.c == 1 {
				return Derive(terms).Formula(x)
			}
			return Derive(whole).Formula(x)
		}, parts...)
	}}
}

func (c composition) Dim() int { return c.m.Dim }

func (c composition) Theta() float64 { return c.f.Theta() }

func (c composition) Value(x []float64) float64 {
	if c.m.Domain != nil && !Inside(c.m.Domain, x) {
		return outside
	}
	return c.f.Value(c.m.Along(x, make([]float64, len(x)))[0])
}

func (c composition) jacobian(x []float64) (y []float64, j *mat.Dense) {
	j = mat.NewDense(c.f.Dim(), len(x), nil)
	for i := range x {
		d := c.m.Along(x, linalg.Basis(len(x), i))
		y = d[0]
		j.SetCol(i, d[1])
	}
	return y, j
}

func (c composition) Gradient(x []float64) []float64 {
	y, j := c.jacobian(x)
	return linalg.TransposeTimes(j, c.f.Gradient(y))
}

// Root uses JᵀF″J + Σ ∂ₖF·𝒜ₖ″, whose second term concavity makes semidefinite.
func (c composition) Root(x []float64, directions *mat.Dense) *mat.Dense {
	y, j := c.jacobian(x)
	g := c.f.Gradient(y)
	bend := linalg.Polarised(len(x), func(h []float64) float64 { return linalg.Dot(g, c.m.Along(x, h)[2]) })
	return linalg.Stack(c.f.Root(y, linalg.Product(j, directions)), linalg.Product(linalg.SquareRoot(bend), directions))
}

func (c composition) Third(x, h []float64) float64 {
	d := c.m.Along(x, h)
	return linalg.Dot(c.f.Gradient(d[0]), d[3]) + 3*bilinear(c.f, d[0], d[1], d[2]) + c.f.Third(d[0], d[1])
}

func (c composition) derivation() Derivation {
	return byRule("", "", func(parts []Derivation, x []string) string {
		if c.m.Text == nil {
			return "F(A(" + strings.Join(x, ", ") + "))"
		}
		return parts[0].Formula(c.m.Text(x))
	}, c.f)
}

// QuadraticFractional returns F(y − (xᵀQₖA(t)⁻¹x)ₖ) + Φ(t) on points (y, x, t), a
// barrier with the sum of the two parameters (Prop. 5.1.8). A(t) = a[0] + Σtⱼ·a[j]
// must be positive definite where Φ is finite, and commute with each symmetric
// Qₖ; and (xᵀQₖx)ₖ must lie in the recession cone of the set of F.
func QuadraticFractional(f, phi Barrier, q, a []*mat.Dense) Barrier {
	q, a = copiesOf(q), copiesOf(a)
	first := f.Dim()
	order, _ := a[0].Dims()
	dim, last := first+order+phi.Dim(), first+order
	matrix := func(constant float64, t []float64) *mat.Dense {
		total := linalg.ScaledMatrix(constant, a[0])
		for j, weight := range t {
			total.Add(total, linalg.ScaledMatrix(weight, a[j+1]))
		}
		return total
	}
	along := func(x, h []float64) (d [4][]float64) {
		d = [4][]float64{slices.Clone(x[:first]), slices.Clone(h[:first]), make([]float64, first), make([]float64, first)}
		u, definite := linalg.Cholesky(matrix(1, x[last:]))
		if !definite {
			d[0][0] = math.NaN()
			return d
		}
		inverse, change := linalg.InverseTriangle(u), matrix(0, h[last:])
		// v runs through the Taylor coefficients of A⁻¹x.
		v := make([]float64, order)
		for j, side := range [][]float64{x[first:last], h[first:last], v, v} {
			before := v
			v = linalg.Times(inverse, linalg.TransposeTimes(inverse, linalg.Sub(side, linalg.Times(change, before))))
			for k, form := range q {
				d[j][k] -= []float64{1, 1, 2, 6}[j] * (linalg.Dot(x[first:last], linalg.Times(form, v)) + linalg.Dot(h[first:last], linalg.Times(form, before)))
			}
		}
		return d
	}
	text := func(x []string) []string {
		image := slices.Clone(x[:first])
		for k := range image {
			image[k] += " − q(" + strings.Join(x[first:last], ", ") + ")/A(" + strings.Join(x[last:], ", ") + ")"
		}
		return image
	}
	domain := Substitute(phi, linalg.Beside(mat.NewDense(phi.Dim(), last, nil), linalg.Identity(phi.Dim())), make([]float64, phi.Dim()))
	return renamed(Preimage(f, Map{dim, 1, domain, along, text}), "quadratic-fractional preimage", "Prop. 5.1.8")
}

func copiesOf(matrices []*mat.Dense) []*mat.Dense {
	copies := make([]*mat.Dense, len(matrices))
	for i, m := range matrices {
		copies[i] = mat.DenseCopyOf(m)
	}
	return copies
}
