package barriers

import (
	"math"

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
	terms := sum{composition{f, m}}
	parts := []Barrier{f}
	if m.Domain != nil {
		terms = append(terms, m.Domain)
		parts = append(parts, m.Domain)
	}
	gamma := max(1, m.Beta)
	return withName(nonlinearPreimage, multiple{terms, math.Pow(gamma, 2)}, parts...)
}

func (c composition) Dim() int { return c.m.Dim }

func (c composition) Theta() float64 { return c.f.Theta() }

func (c composition) Value(x []float64) float64 {
	if c.m.Domain != nil && !Inside(c.m.Domain, x) {
		return outside
	}
	return c.f.Value(c.m.Along(x, make([]float64, len(x)))[0])
}

// jacobian returns the image of x, and the map's derivative there.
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
	outer := c.f.Root(y, linalg.Product(j, directions))
	return linalg.Stack(outer, linalg.Product(linalg.SquareRoot(bend), directions))
}

func (c composition) Third(x, h []float64) float64 {
	d := c.m.Along(x, h)
	return linalg.Dot(c.f.Gradient(d[0]), d[3]) + 3*bilinear(c.f, d[0], d[1], d[2]) + c.f.Third(d[0], d[1])
}
