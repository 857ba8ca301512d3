package charting

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

// digest is as much of a series as any medium can show. It reads each point only once, so the
// chart of a run that grows costs the same however long the run is.
type digest struct {
	across, up figure.Scale
	// read counts the points that have been taken in, of which first and latest are two.
	read          int
	first, latest figure.Point
	// places are those of the points that are kept, and present counts those that were not absent.
	places  []figure.Point
	present int
}

const (
	// digestColumns is about as many as a wide screen has pixels. A digest has from half as many to that many.
	digestColumns = 2048
	// A column keeps its first, lowest, highest and last point.
	keptPerColumn = 4
)

// update takes in the points that a series has gained. It starts again if the series is a different one.
func (d *digest) update(s figure.Series, across, up figure.Scale) {
	if across != d.across || up != d.up || !d.isStartOf(s) {
		*d = digest{across: across, up: up}
	}
	for ; d.read < s.Len; d.read++ {
		d.latest = s.At(d.read)
		if d.read == 0 {
			d.first = d.latest
		}
		d.add(figure.Point{X: place(across, d.latest.X), Y: place(up, d.latest.Y)})
	}
}

func (d *digest) isStartOf(s figure.Series) bool {
	return d.read > 0 && d.read <= s.Len && identical(s.At(0), d.first) && identical(s.At(d.read-1), d.latest)
}

// identical holds for two absent values too.
func identical(p, q figure.Point) bool {
	return p.X == q.X && math.Float64bits(p.Y) == math.Float64bits(q.Y)
}

func (d *digest) add(at figure.Point) {
	// Waiting for a surplus makes thinning rare.
	const most = digestColumns * keptPerColumn * 5 / 4
	if !at.Finite() {
		return
	}
	d.present++
	d.places = append(d.places, at)
	if len(d.places) < most {
		return
	}
	// Columns whose widths are powers of two lie within each other, so thinning again loses nothing more.
	left := d.places[0].X
	width := math.Exp2(math.Ceil(math.Log2((at.X - left) / digestColumns)))
	d.places = thinned(d.places, left, max(width, math.SmallestNonzeroFloat64))
}

// thinned keeps the first, the lowest, the highest and the last point of each column, in their
// order. A line through those covers the same part of the column as one through all.
func thinned(points []figure.Point, left, width float64) []figure.Point {
	var kept []figure.Point
	column := func(i int) float64 { return math.Floor((points[i].X - left) / width) }
	for first := 0; first < len(points); {
		own := column(first)
		lowest, highest, last := first, first, first
		for last+1 < len(points) && column(last+1) == own {
			last++
			if points[last].Y < points[lowest].Y {
				lowest = last
			}
			if points[last].Y > points[highest].Y {
				highest = last
			}
		}
		taken := -1
		for _, i := range [keptPerColumn]int{first, min(lowest, highest), max(lowest, highest), last} {
			if i > taken {
				kept, taken = append(kept, points[i]), i
			}
		}
		first = last + 1
	}
	return kept
}

// straightened leaves out the points that a line would miss by less than a tolerance, which is
// given for each axis. A straight line is then drawn in one stroke, and its dashes are even.
func straightened(points []figure.Point, tolerance figure.Point) []figure.Point {
	if len(points) == 0 {
		return nil
	}
	kept := []figure.Point{points[0]}
	var keepEnds func(part []figure.Point)
	keepEnds = func(part []figure.Point) {
		if isStraight(part, tolerance) {
			kept = append(kept, part[len(part)-1])
			return
		}
		middle := len(part) / 2
		keepEnds(part[:middle+1])
		keepEnds(part[middle:])
	}
	keepEnds(points)
	return kept
}

// isStraight reports whether all points are within the tolerance of the segment between the first and the last.
func isStraight(points []figure.Point, tolerance figure.Point) bool {
	inTolerances := func(p figure.Point) figure.Point {
		return figure.Point{X: (p.X - points[0].X) / tolerance.X, Y: (p.Y - points[0].Y) / tolerance.Y}
	}
	way := inTolerances(points[len(points)-1])
	squaredLength := max(way.X*way.X+way.Y*way.Y, math.SmallestNonzeroFloat64)
	for i := 1; i < len(points)-1; i++ {
		p := inTolerances(points[i])
		along := max(0, min(1, (p.X*way.X+p.Y*way.Y)/squaredLength))
		miss := p.Minus(way.Times(along))
		if miss.X*miss.X+miss.Y*miss.Y > 1 {
			return false
		}
	}
	return true
}
