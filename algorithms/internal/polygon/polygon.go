// Package polygon finds the corners of a set of linear inequalities in the plane.
package polygon

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/dikin/dikin/internal/math/linalg"
)

const (
	// mostSides limits the search, which tries every pair of sides against every side.
	mostSides = 100
	// A corner may miss a side by this share of the largest bound, through rounding.
	cornerNoise = 1e-13
)

// Vector returns the first two entries of v.
func Vector(v []float64) r2.Vec { return r2.Vec{X: v[0], Y: v[1]} }

// IsFinite reports whether neither coordinate is infinite or NaN.
func IsFinite(v r2.Vec) bool { return math.Abs(v.X)+math.Abs(v.Y) < math.MaxFloat64 }

// Corners lists those of the bounded polygon Ax ≤ b anticlockwise. It returns nil for
// more than 100 sides. A corner is listed once for each pair of sides that cross there.
func Corners(a *mat.Dense, b []float64) []r2.Vec {
	if len(b) > mostSides {
		return nil
	}
	var corners []r2.Vec
	for i := range b {
		for j := range i {
			corner := crossing(Vector(a.RawRowView(i)), b[i], Vector(a.RawRowView(j)), b[j])
			if IsFinite(corner) && contains(a, b, corner) {
				corners = append(corners, corner)
			}
		}
	}
	corners = distinct(corners)
	sortAnticlockwise(corners)
	return corners
}

// distinct keeps one copy of a corner in which more than two sides meet. The copies differ
// by rounding, and the side between them would point anywhere.
func distinct(corners []r2.Vec) []r2.Vec {
	// Corners are the same if each coordinate differs by less than this share of its largest value.
	const same = 1e-11
	var size r2.Vec
	for _, corner := range corners {
		size = r2.Vec{X: max(size.X, math.Abs(corner.X)), Y: max(size.Y, math.Abs(corner.Y))}
	}
	var kept []r2.Vec
	for _, corner := range corners {
		isSame := func(other r2.Vec) bool {
			return math.Abs(corner.X-other.X) <= same*size.X && math.Abs(corner.Y-other.Y) <= same*size.Y
		}
		if !slices.ContainsFunc(kept, isSame) {
			kept = append(kept, corner)
		}
	}
	return kept
}

// crossing solves pᵀx = s and qᵀx = t by Cramer's rule.
func crossing(p r2.Vec, s float64, q r2.Vec, t float64) r2.Vec {
	return r2.Scale(1/r2.Cross(p, q), r2.Vec{X: s*q.Y - t*p.Y, Y: p.X*t - q.X*s})
}

func contains(a *mat.Dense, b []float64, x r2.Vec) bool {
	slack := linalg.Sub(b, linalg.Times(a, []float64{x.X, x.Y}))
	return slices.Min(slack) >= -cornerNoise*linalg.MaxAbs(b)
}

func sortAnticlockwise(corners []r2.Vec) {
	var middle r2.Vec
	for _, corner := range corners {
		middle = r2.Add(middle, r2.Scale(1/float64(len(corners)), corner))
	}
	angle := func(p r2.Vec) float64 { return math.Atan2(p.Y-middle.Y, p.X-middle.X) }
	slices.SortFunc(corners, func(p, q r2.Vec) int { return cmp.Compare(angle(p), angle(q)) })
}
