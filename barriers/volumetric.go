package barriers

import (
	"math"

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
		return volumetric{substitution{k, linalg.Stack(a), linalg.Scaled(1, b)}}
	}
	panic("barriers: a volumetric barrier needs an orthant or a semidefinite cone")
}

// SafeVolumetric returns cΨ with c = (8√2 + 3√(√m + 1))², for m the ϑ of the cone.
// The book gives only the order of c; this value follows its proof.
func SafeVolumetric(k Cone, a *mat.Dense, b []float64) Barrier {
	f := multiple{Volumetric(k, a, b), math.Pow(8*math.Sqrt2+3*math.Sqrt(math.Sqrt(k.Theta())+1), 2)}
	return declare(f, f.Theta(), Derivation{Rule: "volumetric barrier, with a safe factor", Book: "Theorem 5.5.1", Standing: Derived, Formula: Derive(f).Formula})
}

// HybridVolumetric returns c·(ρΨ + Φ/ρ) with ρ = √(m/n), whose ϑ is 3c√(mn). Its c is
// at most 222, and again follows the book's proof.
func HybridVolumetric(k Cone, a *mat.Dense, b []float64) Barrier {
	rho := math.Sqrt(k.Theta() / float64(a.RawMatrix().Cols))
	f := multiple{sum{multiple{Volumetric(k, a, b), rho}, multiple{Substitute(k, a, b), 1 / rho}}, math.Pow(8*math.Sqrt(2/rho)+6*math.Pow(2, -0.75), 2)}
	return declare(f, f.Theta(), Derivation{Rule: "volumetric and logarithmic barriers, mixed",
		Book: "Theorem 5.5.1", Standing: Derived, Formula: Derive(f).Formula})
}

func (v volumetric) Dim() int { return v.phi.Dim() }

func (v volumetric) Theta() float64 { return 2 * float64(v.Dim()) }

func (v volumetric) Value(x []float64) float64 {
	if !Inside(v.phi, x) {
		return outside
	}
	metric, regular := metricOf(v.phi, x)
	value := 0.0
	for i := 0; regular && i < len(x); i++ {
		value += 2 * math.Log(math.Abs(metric.Root().At(i, i)))
	}
	if !regular {
		return outside
	}
	return value
}

// frame is Φ in the coordinates that make its Hessian the identity: the columns of
// q are orthonormal directions of the relative slack.
type frame struct {
	r, q     *mat.Dense
	diagonal bool
}

func (v volumetric) frameAt(x []float64) frame {
	q := v.phi.Root(x, linalg.Identity(len(x)))
	metric, regular := linalg.NewMetric(q)
	if !regular {
		return frame{linalg.ScaledMatrix(math.NaN(), linalg.Identity(len(x))), q, true}
	}
	for i := range q.RawMatrix().Rows {
		q.SetRow(i, metric.Whiten(q.RawRowView(i)))
	}
	_, diagonal := v.phi.outer.(Orthant)
	return frame{metric.Root(), q, diagonal}
}

// moments returns the first three derivatives of the Hessian along u.
func (f frame) moments(u []float64) [3]*mat.Dense {
	k := linalg.Times(f.q, u)
	if f.diagonal {
		weighted := func(power, factor float64) *mat.Dense {
			rows := linalg.Stack(f.q)
			for i := range k {
				floats.Scale(factor*math.Pow(k[i], power), rows.RawRowView(i))
			}
			return linalg.Product(f.q.T(), rows)
		}
		return [3]*mat.Dense{weighted(1, -2), weighted(2, 6), weighted(3, -24)}
	}
	k1 := linalg.Unpack(k)
	k0, k2 := linalg.Identity(k1.RawMatrix().Rows), linalg.Product(k1, k1)
	// pairing returns the matrix of tr(CᵢXCⱼY), times a factor, summed over pairs X, Y.
	pairing := func(factor float64, pairs ...*mat.Dense) *mat.Dense {
		images := linalg.Stack(f.q)
		for j := range u {
			c, image := linalg.Unpack(mat.Col(nil, j, f.q)), linalg.ScaledMatrix(0, k0)
			for p := 0; p < len(pairs); p += 2 {
				term := linalg.Product(pairs[p], linalg.Product(c, pairs[p+1]))
				image.Add(image, term)
				image.Add(image, term.T())
			}
			images.SetCol(j, linalg.Scaled(factor/2, linalg.Pack(image)))
		}
		return linalg.Product(f.q.T(), images)
	}
	return [3]*mat.Dense{pairing(-2, k0, k1), pairing(2, k1, k1, k0, k2, k0, k2), pairing(-12, k1, k2, k0, linalg.Product(k1, k2))}
}

func (f frame) leverages() []float64 {
	sigma := make([]float64, f.q.RawMatrix().Rows)
	for i := range sigma {
		sigma[i] = linalg.Dot(f.q.RawRowView(i), f.q.RawRowView(i))
	}
	return sigma
}

func (v volumetric) Gradient(x []float64) []float64 {
	f := v.frameAt(x)
	g := linalg.Scaled(-2, linalg.TransposeTimes(f.q, f.leverages()))
	for j := 0; !f.diagonal && j < len(g); j++ {
		g[j] = mat.Trace(f.moments(linalg.Basis(len(g), j))[0])
	}
	return linalg.TransposeTimes(f.r, g)
}

// hessian is Qᵀ(6·diag σ − 4·P∘P)Q for a polytope, with P = QQᵀ and σ its diagonal.
func (f frame) hessian() *mat.Dense {
	if !f.diagonal {
		return linalg.Polarised(f.q.RawMatrix().Cols, func(u []float64) float64 {
			m := f.moments(u)
			return mat.Trace(m[1]) - mat.Trace(linalg.Product(m[0], m[0]))
		})
	}
	mixed := linalg.Stack(f.q)
	for i, sigma := range f.leverages() {
		p := linalg.Times(f.q, f.q.RawRowView(i))
		floats.Mul(p, p)
		mixed.SetRow(i, linalg.Along(linalg.Scaled(6*sigma, f.q.RawRowView(i)), -4, linalg.TransposeTimes(f.q, p)))
	}
	return linalg.Product(f.q.T(), mixed)
}

func (v volumetric) Root(x []float64, directions *mat.Dense) *mat.Dense {
	f := v.frameAt(x)
	return linalg.Product(linalg.SquareRoot(f.hessian()), linalg.Product(f.r, directions))
}

func (v volumetric) Third(x, h []float64) float64 {
	f := v.frameAt(x)
	m := f.moments(linalg.Times(f.r, h))
	return 2*mat.Trace(linalg.Product(m[0], linalg.Product(m[0], m[0]))) - 3*mat.Trace(linalg.Product(m[0], m[1])) + mat.Trace(m[2])
}

func (v volumetric) derivation() Derivation {
	return Derivation{Rule: "volumetric barrier", Book: "Theorem 5.5.1", Standing: Observed, Formula: func(x []string) string {
		return "ln det of the Hessian of [" + Derive(v.phi).Formula(x) + "]"
	}}
}
