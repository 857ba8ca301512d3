package barriers

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// factor is one barrier of a product, on the coordinates from first to end.
type factor[B Barrier] struct {
	of         B
	first, end int
}

func (f factor[B]) part(x []float64) []float64 { return x[f.first:f.end] }

type product[B Barrier] []factor[B]

// Product returns (x₁, x₂, …) ↦ ΣFᵢ(xᵢ), a barrier with ϑ = Σϑᵢ for the direct
// product of the sets (Prop. 5.1.2).
func Product(factors ...Barrier) Barrier { return newProduct(factors) }

// ConeProduct is [Product] for cones, whose product is again a cone.
func ConeProduct(factors ...Cone) Cone { return coneProduct{newProduct(factors)} }

func newProduct[B Barrier](factors []B) product[B] {
	p := make(product[B], len(factors))
	first := 0
	for i, f := range factors {
		p[i] = factor[B]{f, first, first + f.Dim()}
		first = p[i].end
	}
	return p
}

func (p product[B]) Dim() int {
	if len(p) == 0 {
		return 0
	}
	return p[len(p)-1].end
}

func (p product[B]) total(of func(factor[B]) float64) float64 {
	total := 0.0
	for _, f := range p {
		total += of(f)
	}
	return total
}

func (p product[B]) joined(of func(factor[B]) []float64) []float64 {
	if len(p) == 1 {
		return of(p[0])
	}
	v := make([]float64, 0, p.Dim())
	for _, f := range p {
		v = append(v, of(f)...)
	}
	return v
}

func (p product[B]) Theta() float64 {
	return p.total(func(f factor[B]) float64 { return f.of.Theta() })
}

func (p product[B]) Value(x []float64) float64 {
	return p.total(func(f factor[B]) float64 { return f.of.Value(f.part(x)) })
}

func (p product[B]) Gradient(x []float64) []float64 {
	return p.joined(func(f factor[B]) []float64 { return f.of.Gradient(f.part(x)) })
}

func (p product[B]) Root(x []float64, directions *mat.Dense) *mat.Dense {
	if len(p) == 1 {
		return p[0].of.Root(x, directions)
	}
	roots := make([]*mat.Dense, len(p))
	for i, f := range p {
		roots[i] = f.of.Root(f.part(x), linalg.Rows(directions, f.first, f.end))
	}
	return linalg.Stack(roots...)
}

func (p product[B]) Third(x, h []float64) float64 {
	return p.total(func(f factor[B]) float64 { return f.of.Third(f.part(x), f.part(h)) })
}

type coneProduct struct{ product[Cone] }

func (p coneProduct) Unit() []float64 {
	return p.joined(func(f factor[Cone]) []float64 { return f.of.Unit() })
}

func (p coneProduct) Shadow(z []float64) ([]float64, bool) {
	inside := true
	s := p.joined(func(f factor[Cone]) []float64 {
		shadow, ok := f.of.Shadow(f.part(z))
		inside = inside && ok
		return shadow
	})
	return s, inside
}

func (p coneProduct) Hessian(s, h []float64) []float64 {
	return p.joined(func(f factor[Cone]) []float64 { return f.of.Hessian(f.part(s), f.part(h)) })
}
