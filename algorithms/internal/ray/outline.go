package ray

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/algorithms/internal/polygon"
)

// Outline traces the image A(u − Base) of the set, for a problem with two equations. The
// gradient of F⁺ nears the boundary of that image as φ grows.
func (p *Problem) Outline() []r2.Vec {
	const (
		directions = 120
		// The directions are turned by part of their spacing, so that none is normal to a side.
		turn = 0.37
		// φ grows by stages, each the start of the next, until it is within about 1e-4
		// of the boundary.
		growth, longest = 4, 2e4
	)
	var outline []r2.Vec
	first := p.Transform([]float64{0, 0}, p.Centre)
	for i := range directions {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + turn) / directions)
		t := first
		for size := 1.0; t != nil && size < longest; size *= growth {
			t = p.Transform(first.Newton.Metric.Unwhiten([]float64{size * cos, size * sin}), t.At)
		}
		if t != nil {
			outline = append(outline, polygon.Vector(t.Gradient))
		}
	}
	return outline
}
