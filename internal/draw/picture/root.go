package picture

import "math"

// root returns where a function stops being positive between 0 and 1, given its values there.
// It uses false position with the Illinois rule: if one end moves twice in a row, the value at
// the other is halved. Where a value is infinite or NaN, it bisects.
func root(f func(float64) float64, high, low, precision float64) float64 {
	// Where false position crawls, it gives way to bisection after so many tries that do not halve the bracket.
	const mostTries, patience = 100, 3
	in, out := 0.0, 1.0
	inMoved, outMoved := false, false
	halvedAt, width := 0, 1.0
	for try := 1; try <= mostTries && out-in > precision; try++ {
		share := high / (high - low)
		if !(high-low < math.Inf(1)) || try-halvedAt > patience {
			share = 0.5
		}
		// A try that keeps clear of the ends closes the bracket at once, if one of them is the root.
		next := max(in+precision/2, min(in+share*(out-in), out-precision/2))
		value := f(next)
		isInside := value > 0
		if isInside {
			in, high = next, value
		} else {
			out, low = next, value
		}
		if isInside && inMoved {
			low /= 2
		}
		if !isInside && outMoved {
			high /= 2
		}
		inMoved, outMoved = isInside, !isInside
		if out-in <= width/2 || share == 0.5 {
			halvedAt, width = try, out-in
		}
	}
	return (in + out) / 2
}

// probe is a point with a function's value there.
type probe struct {
	point
	value float64
}

func (p probe) isInside() bool { return p.value > 0 }

func probed(f func(point) float64, at point) probe { return probe{at, f(at)} }

// crossing returns where a function stops being positive on the way from one point to another,
// to within a distance.
func crossing(f func(point) float64, in, out probe, within float64) point {
	onWay := func(share float64) float64 { return f(in.Towards(out.point, share)) }
	precision := within / out.Minus(in.point).Length()
	return in.Towards(out.point, root(onWay, in.value, out.value, precision))
}
