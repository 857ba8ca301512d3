package barriers

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// volumetric is Ψ = ln det Φ″, for Φ(x) the barrier of Ax + b in an orthant or a
// semidefinite cone.
type volumetric struct{ phi substitution }

// Volumetric returns Ψ = ln det Φ″, for Φ the barrier of Ax + b in an [Orthant] or
// a [Semidefinite] cone, on a set that holds no line (Theorem 5.5.1). Its ϑ is 2n in
// n variables. That Ψ is self-concordant as it stands is only observed, and fails
// where a constraint is repeated dozens of times; see [SafeVolumetric].
func Volumetric(k Cone, a *mat.Dense, b []float64) Barrier {
	switch k.(type) {
	case Orthant, Semidefinite:
		return volumetric{substitution{k, linalg.Stack(a), slices.Clone(b)}}
	}
	panic("barriers: a volumetric barrier needs an orthant or a semidefinite cone")
}

// SafeVolumetric returns cΨ with c = (8√2 + 3√(√m + 1))², for m the ϑ of the cone.
// The book gives only the order of c; this value follows its proof.
func SafeVolumetric(k Cone, a *mat.Dense, b []float64) Barrier {
	c := math.Pow(8*math.Sqrt2+3*math.Sqrt(math.Sqrt(k.Theta())+1), 2)
	return withName(safeVolumetric, multiple{Volumetric(k, a, b), c})
}

// HybridVolumetric returns c·(ρΨ + Φ/ρ) with ρ = √(m/n), whose ϑ is 3c√(mn). Its c is
// at most 222, and again follows the book's proof.
func HybridVolumetric(k Cone, a *mat.Dense, b []float64) Barrier {
	rho := math.Sqrt(k.Theta() / float64(a.RawMatrix().Cols))
	mixed := sum{multiple{Volumetric(k, a, b), rho}, multiple{Substitute(k, a, b), 1 / rho}}
	c := math.Pow(8*math.Sqrt(2/rho)+6*math.Pow(2, -0.75), 2)
	return withName(hybridVolumetric, multiple{mixed, c})
}

func (v volumetric) Dim() int { return v.phi.Dim() }

func (v volumetric) Theta() float64 { return 2 * float64(v.Dim()) }

func (v volumetric) Value(x []float64) float64 {
	if !Inside(v.phi, x) {
		return outside
	}
	metric, regular := metricOf(v.phi, x)
	if !regular {
		return outside
	}
	value := 0.0
	for i := range x {
		value += 2 * math.Log(math.Abs(metric.Root().At(i, i)))
	}
	return value
}

// frame is Φ in the coordinates that make its Hessian the identity: the columns of
// q are orthonormal directions of the relative slack.
type frame struct {
	r, q *mat.Dense
	// diagonal reports an orthant, whose slacks are a diagonal matrix.
	diagonal bool
}

func (v volumetric) frameAt(x []float64) frame {
	q := v.phi.Root(x, linalg.Identity(len(x)))
	metric, regular := linalg.NewMetric(q)
	if !regular {
		return frame{undefined(linalg.Identity(len(x))), q, true}
	}
	for i := range q.RawMatrix().Rows {
		q.SetRow(i, metric.Whiten(q.RawRowView(i)))
	}
	_, diagonal := v.phi.outer.(Orthant)
	return frame{metric.Root(), q, diagonal}
}

// hessianRates returns the first three derivatives of the Hessian of Φ along u.
func (f frame) hessianRates(u []float64) [3]*mat.Dense {
	// This is the relative change of the slacks along u.
	k := linalg.Times(f.q, u)
	if f.diagonal {
		return [3]*mat.Dense{f.weightedGram(-2, k, 1), f.weightedGram(6, k, 2), f.weightedGram(-24, k, 3)}
	}
	k1 := linalg.Unpack(k)
	k0 := linalg.Identity(k1.RawMatrix().Rows)
	k2 := linalg.Product(k1, k1)
	k3 := linalg.Product(k1, k2)
	return [3]*mat.Dense{
		f.traceGram(-2, matrixPair{k0, k1}),
		f.traceGram(2, matrixPair{k1, k1}, matrixPair{k0, k2}, matrixPair{k0, k2}),
		f.traceGram(-12, matrixPair{k1, k2}, matrixPair{k0, k3}),
	}
}

// weightedGram returns factor·Qᵀ·diag(k)^power·Q.
func (f frame) weightedGram(factor float64, k []float64, power float64) *mat.Dense {
	rows := linalg.Stack(f.q)
	for i := range k {
		floats.Scale(factor*math.Pow(k[i], power), rows.RawRowView(i))
	}
	return linalg.Product(f.q.T(), rows)
}

type matrixPair struct{ x, y *mat.Dense }

// traceGram returns the matrix of factor·Σ tr(CᵢXCⱼY) over the pairs, where the Cᵢ are the columns of Q, unpacked.
func (f frame) traceGram(factor float64, pairs ...matrixPair) *mat.Dense {
	images := linalg.Stack(f.q)
	for j := range f.q.RawMatrix().Cols {
		c := linalg.Unpack(mat.Col(nil, j, f.q))
		order, _ := c.Dims()
		image := mat.NewDense(order, order, nil)
		for _, pair := range pairs {
			term := linalg.Product(pair.x, linalg.Product(c, pair.y))
			image.Add(image, term)
			image.Add(image, term.T())
		}
		images.SetCol(j, linalg.Scaled(factor/2, linalg.Pack(image)))
	}
	return linalg.Product(f.q.T(), images)
}

// leverages returns the diagonal of QQᵀ.
func (f frame) leverages() []float64 {
	sigma := make([]float64, f.q.RawMatrix().Rows)
	for i := range sigma {
		sigma[i] = linalg.Dot(f.q.RawRowView(i), f.q.RawRowView(i))
	}
	return sigma
}

func (v volumetric) Gradient(x []float64) []float64 {
	f := v.frameAt(x)
	if f.diagonal {
		g := linalg.Scaled(-2, linalg.TransposeTimes(f.q, f.leverages()))
		return linalg.TransposeTimes(f.r, g)
	}
	g := make([]float64, len(x))
	for j := range g {
		g[j] = mat.Trace(f.hessianRates(linalg.Basis(len(g), j))[0])
	}
	return linalg.TransposeTimes(f.r, g)
}

// hessian is Qᵀ(6·diag σ − 4·P∘P)Q for a polytope, with P = QQᵀ and σ its diagonal.
func (f frame) hessian() *mat.Dense {
	if !f.diagonal {
		return linalg.Polarised(f.q.RawMatrix().Cols, func(u []float64) float64 {
			m := f.hessianRates(u)
			return mat.Trace(m[1]) - mat.Trace(linalg.Product(m[0], m[0]))
		})
	}
	mixed := linalg.Stack(f.q)
	for i, sigma := range f.leverages() {
		p := linalg.Times(f.q, f.q.RawRowView(i))
		floats.Mul(p, p)
		own := linalg.Scaled(6*sigma, f.q.RawRowView(i))
		mixed.SetRow(i, linalg.Along(own, -4, linalg.TransposeTimes(f.q, p)))
	}
	return linalg.Product(f.q.T(), mixed)
}

func (v volumetric) Root(x []float64, directions *mat.Dense) *mat.Dense {
	f := v.frameAt(x)
	return linalg.Product(linalg.SquareRoot(f.hessian()), linalg.Product(f.r, directions))
}

func (v volumetric) Third(x, h []float64) float64 {
	f := v.frameAt(x)
	m := f.hessianRates(linalg.Times(f.r, h))
	cube := linalg.Product(m[0], linalg.Product(m[0], m[0]))
	return 2*mat.Trace(cube) - 3*mat.Trace(linalg.Product(m[0], m[1])) + mat.Trace(m[2])
}
