// Package shape names the cones that dikin knows by their inequalities, so that
// an answer can be checked without the barrier that found it.
package shape

// Kind is a family of cones.
type Kind int

// The kinds, each with its points and its inequality.
const (
	Unknown       Kind = iota // known only by its barrier
	SecondOrder               // (t, u): t ≥ ‖u‖
	Rotated                   // (t, y, u): √(ty) ≥ ‖u‖
	Power                     // (t, y, u): t^α y^(1−α) ≥ ‖u‖
	GeometricMean             // (t, y, u): t^α y^(1−α) ≥ u
	Semidefinite              // a packed X ⪰ 0
	LogDet                    // (t, y, X): y ln det(X/y) ≥ t, the exponential cone for order 1
)

// Shape is one cone.
type Shape struct {
	Kind Kind
	// Alpha is the weight of t in a mean, and ½ for Rotated.
	Alpha float64
	// Order is that of the matrix X.
	Order int
}

// IsMean reports whether the cone bounds its tail by a mean of its first two entries.
func (s Shape) IsMean() bool {
	return s.Kind == Rotated || s.Kind == Power || s.Kind == GeometricMean
}
