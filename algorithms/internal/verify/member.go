package verify

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// Here the cones are known by their inequalities, closures included, and not by their barriers.

// contains reports whether s is in the cone once each entry has moved inwards by
// its play. A negative play moves it outwards.
func contains(k conic.Cone, s, play []float64) bool {
	switch k.Kind {
	case shape.SecondOrder:
		return s[0]+play[0] >= shrunkNorm(s[1:], play[1:])
	case shape.Rotated, shape.Power:
		return mean(s[0]+play[0], s[1]+play[1], k.Alpha) >= shrunkNorm(s[2:], play[2:])
	case shape.GeometricMean:
		return mean(s[0]+play[0], s[1]+play[1], k.Alpha) >= s[2]-play[2]
	case shape.Semidefinite:
		_, semidefinite := logDet(k.Order, s, play)
		return semidefinite
	case shape.LogDet:
		return underLogDet(k, s, play)
	case shape.Unknown:
	}
	margin := math.Copysign(linalg.MaxAbs(play), play[0])
	return linalg.MaxAbs(s) == 0 || barriers.Inside(k.Barrier, linalg.Along(s, margin, k.Barrier.Unit()))
}

// interior reports whether s is inside the cone by more than the rounding of
// terms of the given sizes.
func interior(k conic.Cone, s, size []float64) bool {
	return contains(k, s, linalg.Scaled(-beyondRounding, size)) && barriers.Inside(k.Barrier, s)
}

// firmly reports whether s is in the cone however its terms were rounded. It may lie
// on a face where those are zero.
func firmly(k conic.Cone, s, size []float64) bool {
	return contains(k, s, linalg.Scaled(-Rounding, size))
}

// mean returns t^α y^(1−α), or NaN if either is negative.
func mean(t, y, alpha float64) float64 {
	if t < 0 || y < 0 {
		return math.NaN()
	}
	// This form keeps the rounding of 1 − α out of the result.
	if ratio := t / y; ratio > 0 && !math.IsInf(ratio, 0) {
		return y * math.Pow(ratio, alpha)
	}
	return math.Pow(t, alpha) * math.Pow(y, 1-alpha)
}

// shrunkNorm returns ‖u‖ once each entry has moved towards zero by its play.
func shrunkNorm(u, play []float64) float64 {
	shrunk := make([]float64, len(u))
	for i, entry := range u {
		shrunk[i] = max(0, math.Abs(entry)-play[i])
	}
	return linalg.Norm(shrunk)
}

// underLogDet tests y ln det(X/y) ≥ t. At y = 0 the closure asks for t ≤ 0 and X ⪰ 0.
func underLogDet(k conic.Cone, s, play []float64) bool {
	logarithm, semidefinite := logDet(k.Order, s[2:], play[2:])
	if !semidefinite {
		return false
	}
	t, y := s[0]-play[0], s[1]
	if math.Abs(y) <= play[1] && t <= 0 {
		return true
	}
	// The play moves y the way in which y ln det(X/y) rises.
	order := float64(k.Order)
	slope := logarithm - order*math.Log(y) - order
	y += play[1] * math.Copysign(1, slope)
	return y > 0 && y*(logarithm-order*math.Log(y)) >= t
}

// logDet reports whether a packed matrix is semidefinite within its play, and
// returns the logarithm of its determinant. Rows that are zero are set aside, and
// the rest is scaled to a unit diagonal, so that its units do not matter.
func logDet(order int, packed, play []float64) (logarithm float64, semidefinite bool) {
	var kept []int
	root := make([]float64, order)
	for i := range order {
		at := conic.Diagonal(i)
		diagonal := packed[at] + play[at]
		if !(diagonal >= 0) {
			return 0, false
		}
		root[i] = math.Sqrt(diagonal)
		logarithm += math.Log(diagonal)
		if diagonal > 0 {
			kept = append(kept, i)
		}
	}
	if !zeroRowsVanish(root, packed, play) {
		return 0, false
	}
	scaled, lift := unitDiagonal(kept, root, packed, play)
	rest, definite := logDetOfDefinite(scaled, lift)
	return logarithm + rest, definite
}

func zeroRowsVanish(root, packed, play []float64) bool {
	for i := range root {
		for j := range i {
			at := linalg.PackedLength(i) + j
			if root[i]*root[j] == 0 && !(math.Abs(packed[at]) <= math.Abs(play[at])) {
				return false
			}
		}
	}
	return true
}

// unitDiagonal returns the kept rows below the diagonal, scaled. A matrix has no
// inward direction for an entry off its diagonal, so lift is that entry's play
// as a rise of the diagonal, which covers it (Gershgorin).
func unitDiagonal(kept []int, root, packed, play []float64) (rows [][]float64, lift []float64) {
	rows, lift = make([][]float64, len(kept)), make([]float64, len(kept))
	for r, i := range kept {
		rows[r] = make([]float64, r+1)
		for c, j := range kept[:r] {
			at := linalg.PackedLength(i) + j
			scale := math.Sqrt2 * root[i] * root[j]
			rows[r][c] = packed[at] / scale
			// A play as large as the entry's own bound would lift any matrix inside.
			share := min(play[at]/scale, float64(len(kept))*Rounding)
			lift[r] += share
			lift[c] += share
		}
	}
	return rows, lift
}

// logDetOfDefinite runs Cholesky's method on rows with the diagonal 1 + lift.
func logDetOfDefinite(rows [][]float64, lift []float64) (logarithm float64, definite bool) {
	for r, row := range rows {
		for c := range r {
			row[c] = (row[c] - linalg.Dot(row[:c], rows[c][:c])) / rows[c][c]
		}
		pivot := 1 + lift[r] - linalg.Dot(row[:r], row[:r])
		if !(pivot > 0) {
			return 0, false
		}
		row[r] = math.Sqrt(pivot)
		logarithm += math.Log(pivot)
	}
	return logarithm, true
}

// dualContains reports whether z is in the dual cone, once each entry has moved
// inwards by a share of itself. Each dual cone is a linear image of the cone itself.
func dualContains(k conic.Cone, z []float64, share float64) bool {
	image := slices.Clone(z)
	switch k.Kind {
	case shape.SecondOrder, shape.Semidefinite:
	case shape.Rotated, shape.Power:
		image[0], image[1] = z[0]/k.Alpha, z[1]/(1-k.Alpha)
	case shape.GeometricMean:
		image[0], image[1], image[2] = z[0]/k.Alpha, z[1]/(1-k.Alpha), -z[2]
		if z[2] > 0 {
			return false
		}
	case shape.LogDet:
		// With a = −z₀ it is a·ln det(Z/a) ≥ −z₁ − a·order.
		image[0], image[1] = float64(k.Order)*z[0]-z[1], -z[0]
	case shape.Unknown:
		_, inside := k.Barrier.Shadow(linalg.Along(z, share*linalg.MaxAbs(z), k.Barrier.Unit()))
		return inside || linalg.MaxAbs(z) == 0
	}
	return contains(k, image, linalg.Scaled(share, magnitudes(image)))
}
