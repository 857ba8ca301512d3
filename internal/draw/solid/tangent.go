package solid

import "math"

// exit returns where a slack falls to 0 between a point inside and one where it has the value outside,
// to a share of the way there. It takes secant steps by the Illinois rule, and halves the bracket
// where the slack is NaN or they make no headway.
func exit(slack func(Vec) float64, from, to Vec, outside, precision float64) Vec {
	const mostSteps, patience = 200, 3
	low, high, inside := 0.0, 1.0, slack(from)
	// streak counts how often in a row the low end has moved, or with a minus the high one.
	share, streak := math.Inf(1), 0
	for range mostSteps {
		next := low + (high-low)*inside/(inside-outside)
		isSecant := low < next && next < high && max(streak, -streak) < patience
		if !isSecant {
			next = (low + high) / 2
		}
		hasSettled := high-low < precision*high || isSecant && math.Abs(next-share) < precision*precision*next
		share = next
		if hasSettled {
			break
		}
		value := slack(from.Towards(to, share))
		switch {
		case value == 0:
			return from.Towards(to, share)
		case value > 0:
			low, inside, streak = share, value, max(streak, 0)+1
		default:
			high, outside, streak = share, value, min(streak, 0)-1
		}
		if streak > 1 {
			outside /= 2
		}
		if streak < -1 {
			inside /= 2
		}
	}
	return from.Towards(to, share)
}

// tangent returns the plane that touches a surface at a point, from differences along some unit vectors.
// It reports false at a crease or a corner, where differences would mix the planes of several sides.
func tangent(slack func(Vec) float64, centre, x Vec, along []Vec) (Plane, bool) {
	// The first step is a share of the ray, but one that the coordinates can resolve.
	const ofRay, ofCoordinates = 1e-6, 1e-10
	// A shorter step may fit between the point and a crease.
	const tries, shortening = 3, 100
	step := max(ofRay*x.Minus(centre).Length(), ofCoordinates*x.Length())
	f := slack
	here := linearise(f, x, along, step)
	if !here.hasSlope() {
		f = depth(slack, centre)
		here = linearise(f, x, along, step)
	}
	for try := 1; !here.isSmooth(); try++ {
		if try == tries {
			return Plane{}, false
		}
		step /= shortening
		here = linearise(f, x, along, step)
	}
	steepness := here.gradient.Length()
	plane := planeThrough(x, here.gradient.Times(-1/steepness))
	plane.Offset += here.value / steepness
	return plane, plane.height(centre) < 0
}

// depth returns a slack for a set whose own says only what is inside: 1 at the centre, 0 on the
// boundary, and linear along each ray. It is meant for points near the boundary.
func depth(slack func(Vec) float64, centre Vec) func(Vec) float64 {
	const precision = 1e-15
	return func(x Vec) float64 {
		boundary := exit(slack, centre, centre.Towards(x, 2), math.NaN(), precision)
		return 1 - x.Minus(centre).Length()/boundary.Minus(centre).Length()
	}
}

// linearisation is a function near a point.
type linearisation struct {
	value    float64
	gradient Vec
	// bend is the most by which the slopes on the two sides of the point differ.
	bend float64
}

func linearise(f func(Vec) float64, x Vec, along []Vec, step float64) linearisation {
	l := linearisation{value: f(x)}
	for _, way := range along {
		ahead := (f(x.Plus(way.Times(step))) - l.value) / step
		behind := (l.value - f(x.Minus(way.Times(step)))) / step
		l.gradient = l.gradient.Plus(way.Times((ahead + behind) / 2))
		l.bend = max(l.bend, math.Abs(ahead-behind))
	}
	return l
}

func (l linearisation) hasSlope() bool { return l.gradient.Finite() && l.gradient.Length() > 0 }

func (l linearisation) isSmooth() bool {
	const slight = 1e-3
	return l.hasSlope() && l.bend <= slight*l.gradient.Length()
}
