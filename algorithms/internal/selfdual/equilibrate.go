package selfdual

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
)

// WellScaled reports whether the data are of moderate size throughout, so that
// a start at the cones' unit points is reasonable.
func WellScaled(p *conic.Problem) bool {
	// Within these sizes the optimum is, as a rule, a few steps from the unit points.
	const smallestEntry, largestModerate = 1e-3, 100
	for _, v := range p.A.Value {
		if math.Abs(v) < smallestEntry {
			return false
		}
	}
	return largestDatum(p) <= largestModerate
}

// BadlyScaled reports whether the entries of A span more digits than a look at the
// largest of each row and column can even out.
func BadlyScaled(p *conic.Problem) bool {
	// A wider span leaves fewer than four digits of the small entries beside the large ones.
	const span = 1e12
	least := linalg.MaxAbs(p.A.Value) / span
	return slices.ContainsFunc(p.A.Value, func(v float64) bool { return math.Abs(v) < least })
}

func largestDatum(p *conic.Problem) float64 {
	return max(linalg.MaxAbs(p.A.Value), linalg.MaxAbs(p.P.Value), linalg.MaxAbs(p.B), linalg.MaxAbs(p.C))
}

// equilibratedFrame gives the rows and columns of A a like largest entry (Ruiz's
// iteration), and b and c a size of about 1.
func equilibratedFrame(p *conic.Problem) frame {
	// Each pass takes the square root of the spread that is left.
	const passes = 4
	f := plainFrame(p)
	work := *p
	work.A.Value = slices.Clone(p.A.Value)
	row, column := make([]float64, len(p.B)), make([]float64, len(p.C))
	for range passes {
		largestEntries(&work, row, column)
		toFactors(row)
		toFactors(column)
		for i := range p.LinearRows() {
			columns, values := work.A.Row(i)
			if len(columns) == 1 {
				row[i] = 1 / math.Abs(values[0]*column[columns[0]])
			}
		}
		work.A.Rescale(row, column)
		floats.Mul(f.row, row)
		floats.Mul(f.column, column)
	}
	scaledConstants := floats.MulTo(row, p.B, f.row)
	primal := typicalSize(scaledConstants)
	curvature := rescaled(p.P, f.column, f.column)
	floats.Scale(primal, curvature.Value)
	f.enlarge(primal, typicalSize(slices.Concat(f.costIn(p.C), curvature.Value)))
	return f
}

// largestEntries ignores bounds when it sizes a column: a row with one entry
// can take any size. The rows of a cone share one factor.
func largestEntries(p *conic.Problem, row, column []float64) {
	clear(column)
	for i := range row {
		columns, values := p.A.Row(i)
		if len(columns) == 1 && i < p.LinearRows() {
			row[i] = math.Abs(values[0])
			continue
		}
		largest := 0.0
		for k, j := range columns {
			size := math.Abs(values[k])
			if size > largest {
				largest = size
			}
			if size > column[j] {
				column[j] = size
			}
		}
		row[i] = largest
	}
	for _, k := range p.Cones {
		fill(k.Part(row), linalg.MaxAbs(k.Part(row)))
	}
}

func fill(v []float64, value float64) {
	for i := range v {
		v[i] = value
	}
}

// toFactors replaces each size by the factor that takes its square root.
func toFactors(sizes []float64) {
	for i, size := range sizes {
		if size > 0 {
			sizes[i] = 1 / math.Sqrt(size)
		} else {
			sizes[i] = 1
		}
	}
}

// typicalSize is the geometric mean of the mean and the median nonzero
// magnitude, so that one enormous bound does not shrink everything else away.
func typicalSize(v []float64) float64 {
	sizes := make([]float64, 0, len(v))
	for _, entry := range v {
		if entry != 0 {
			sizes = append(sizes, math.Abs(entry))
		}
	}
	if len(sizes) == 0 {
		return 1
	}
	slices.Sort(sizes)
	return math.Sqrt(sizes[len(sizes)/2]) * math.Sqrt(floats.Sum(sizes)/float64(len(sizes)))
}
