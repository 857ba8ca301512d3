package stale

import (
	"math"
	"slices"
)

// Zones is the rule of §8.4 for mending Q. It keeps each stored weight at the middle of
// its zone [hρ^(2j−1), hρ^(2j+1)), about an anchor h.
type Zones struct {
	Rho float64
	// Anchors move once in a Group of steps, and Q is rebuilt once in a Segment.
	Group, Segment int

	steps   int
	anchors []float64
}

// Mend brings Q up to date for the next step, which starts from u with the weight t.
func (z *Zones) Mend(inv Inverse, t float64, u []float64) Inverse {
	step := z.steps
	z.steps++
	if step%z.Segment == 0 {
		inv = inv.Rebuilt(t, u)
		z.anchors = slices.Clone(inv.Weights)
		return inv
	}
	weights := Weights(inv.path.Form, t, u)
	inv = inv.With(z.middles(weights))
	if step%z.Group != 0 {
		return inv
	}
	// A weight that is off its anchor by more than the factor e becomes the new anchor.
	stored := slices.Clone(inv.Weights)
	for i, d := range weights {
		if math.Abs(math.Log(d/z.anchors[i])) > 1 {
			z.anchors[i], stored[i] = d, d
		}
	}
	return inv.With(stored)
}

// middles returns the middle of each weight's zone.
func (z *Zones) middles(weights []float64) []float64 {
	middles := make([]float64, len(weights))
	for i, d := range weights {
		zone := math.Floor((math.Log(d/z.anchors[i])/math.Log(z.Rho) + 1) / 2)
		middles[i] = z.anchors[i] * math.Pow(z.Rho, 2*zone)
	}
	return middles
}
