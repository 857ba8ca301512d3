// Package potential holds the primal-dual potential of §4.5, and the line searches that
// lower it further than the basic step does.
package potential

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Pair is a strictly feasible primal point with a strictly feasible dual point.
type Pair struct {
	X *dense.Point
	Z []float64
}

// Gap is the duality gap sᵀz.
func (p Pair) Gap() float64 { return linalg.Dot(p.X.S, p.Z) }

// Potential returns F(s) + F⁺(z) + weight·ln sᵀz.
func (p Pair) Potential(weight float64) float64 {
	return p.X.Value + barriers.DualValue(p.X.Form.Cone, p.Z) + weight*math.Log(p.Gap())
}

// Noise estimates the rounding error of the potential whose weight is ϑ + pressure.
func (p Pair) Noise(pressure float64) float64 {
	shadow, _ := p.X.Form.Cone.Shadow(p.Z)
	size := 0.0
	for i, z := range p.Z {
		size += math.Abs(z * shadow[i])
	}
	weight := p.X.Form.Theta + pressure
	return 4*p.X.Noise*(1+pressure) + 16*linalg.Epsilon*(size+weight*math.Abs(math.Log(p.Gap())))
}
