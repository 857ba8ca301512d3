package figure

import "math"

// Crossings returns the least and greatest x at which a polygon's edges cross a
// height. If none does, the first is the greater.
func Crossings(corners []Point, height float64) (from, to float64) {
	from, to = math.Inf(1), math.Inf(-1)
	a := corners[len(corners)-1]
	for _, b := range corners {
		if (a.Y < height) != (b.Y < height) {
			x := a.X + (height-a.Y)/(b.Y-a.Y)*(b.X-a.X)
			from, to = min(from, x), max(to, x)
		}
		a = b
	}
	return from, to
}

// IsClosed reports whether a curve ends where it starts.
func IsClosed(points []Point) bool {
	// A gap of this share of the first segment can only be rounding.
	const rounding = 1e-6
	if len(points) <= 2 {
		return false
	}
	gap := points[0].Minus(points[len(points)-1]).Length()
	return gap <= rounding*points[0].Minus(points[1]).Length()
}
