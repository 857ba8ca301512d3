package picture

// piecesOfAnArc is how many straight pieces stand for a smooth curve between two of its known points.
const piecesOfAnArc = 4

// spline joins the points of a smooth curve by cubic arcs. Its tangent at a point is that of the
// parabola through the point and its neighbours, so uneven spacing does not make it overshoot.
func spline(points []point) []point {
	if len(points) < 3 {
		return points
	}
	curve := points[:1:1]
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		third := b.Minus(a).Length() / 3
		afterA, beforeB := a.Plus(tangentAt(points, i-1).Times(third)), b.Minus(tangentAt(points, i).Times(third))
		for k := 1; k < piecesOfAnArc; k++ {
			share := float64(k) / piecesOfAnArc
			at := onParabola(a, afterA, beforeB, share).Towards(onParabola(afterA, beforeB, b, share), share)
			if at.Finite() {
				curve = append(curve, at)
			}
		}
		curve = append(curve, b)
	}
	return curve
}

// tangentAt has about the length 1. It is not finite beside a point that is repeated.
func tangentAt(points []point, i int) point {
	before, after := points[i].Minus(points[max(0, i-1)]), points[min(i+1, len(points)-1)].Minus(points[i])
	back, on := before.Length(), after.Length()
	if i == 0 || i == len(points)-1 {
		return before.Plus(after).Times(1 / max(back, on))
	}
	return before.Times(1/back).Towards(after.Times(1/on), back/(back+on))
}

// onParabola returns a point of the arc from a to b whose tangents there meet at an apex.
func onParabola(a, apex, b point, share float64) point {
	return a.Towards(apex, share).Towards(apex.Towards(b, share), share)
}
