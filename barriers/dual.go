package barriers

import (
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// Dual returns the barrier F⁺ of the dual cone, which is the Legendre transform
// of F at −z and has the same ϑ (Theorem 2.4.4).
func Dual(k Cone) Cone {
	switch k.(type) {
	case Orthant, SecondOrder, Semidefinite:
		return selfDual{k}
	}
	return dualCone{k}
}

// selfDual is a cone whose F⁺ is F plus a constant.
type selfDual struct{ Cone }

func (d selfDual) Value(z []float64) float64 { return DualValue(d.Cone, z) }

// dualCone gets everything from the shadow s of z: F⁺′ = −s and F⁺″ = F″(s)⁻¹.
type dualCone struct{ Cone }

func (d dualCone) Value(z []float64) float64 { return DualValue(d.Cone, z) }

func (d dualCone) Gradient(z []float64) []float64 {
	s, _ := d.Cone.Shadow(z)
	return linalg.Scaled(-1, s)
}

// axes returns B with BBᵀ = F″(s)⁻¹.
func axes(f Barrier, s []float64) *mat.Dense {
	metric, regular := metricOf(f, s)
	if !regular {
		return undefined(linalg.Identity(len(s)))
	}
	return metric.Axes()
}

func (d dualCone) Root(z []float64, directions *mat.Dense) *mat.Dense {
	s, _ := d.Cone.Shadow(z)
	return linalg.Product(axes(d.Cone, s).T(), directions)
}

func (d dualCone) Hessian(z, h []float64) []float64 { return hessianTimes(d, z, h) }

func (d dualCone) Third(z, h []float64) float64 {
	s, _ := d.Cone.Shadow(z)
	return d.Cone.Third(s, d.Hessian(z, h))
}

func (d dualCone) Shadow(s []float64) ([]float64, bool) {
	if !Inside(d.Cone, s) {
		return nil, false
	}
	return linalg.Scaled(-1, d.Cone.Gradient(s)), true
}
