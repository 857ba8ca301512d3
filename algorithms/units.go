package algorithms

import (
	"math"
	"slices"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// ordinary is the factor by which a size may differ from 1 before the set-up
// rescales or shifts. Up to it, even a square costs only six of sixteen digits.
const ordinary = 1000

// balancingSweeps is enough to fit the units to well within a factor of
// ordinary, which is all the accuracy that they need.
const balancingSweeps = 60

// dataRows lists the affine functions that say how large the coordinates are:
// those of the constraints, the objective, and the objective's derivatives.
func (p *Problem) dataRows() []Affine {
	rows := []Affine{{Terms: p.Objective.Linear.Terms}}
	for _, i := range p.equalities() {
		rows = append(rows, *p.Constraints[i].Linear)
	}
	for _, part := range p.pieces(false) {
		rows = append(rows, part.rows...)
	}
	if p.Objective.Quadratic != nil {
		rows = append(rows, p.Objective.derivatives(p.dim())...)
	}
	return rows
}

// derivatives returns the n partial derivatives of compiled. A coordinate may be
// named twice in one of them.
func (o Objective) derivatives(n int) []Affine {
	rows := make([]Affine, n)
	for _, term := range o.Linear.Terms {
		rows[term.Index].Constant += term.Coefficient
	}
	for _, p := range o.Quadratic {
		rows[p.I].Terms = append(rows[p.I].Terms, Term{p.J, p.Coefficient})
		rows[p.J].Terms = append(rows[p.J].Terms, Term{p.I, p.Coefficient})
	}
	return rows
}

// logarithms returns a row's terms with log₂ of their magnitudes. The constant
// is the term of index n. Terms that vanish beside the largest, such as the
// cosine of a right angle, are left out.
func logarithms(row Affine, n int) []Term {
	largest := 0.0
	for _, term := range row.Terms {
		largest = max(largest, math.Abs(term.Coefficient))
	}
	var logs []Term
	for _, term := range append(slices.Clip(row.Terms), Term{n, row.Constant}) {
		if size := math.Abs(term.Coefficient); size > 4*linalg.Epsilon*largest {
			logs = append(logs, Term{term.Index, math.Log2(size)})
		}
	}
	return logs
}

// naturalUnits returns a power of two for each of n coordinates, in which the
// terms of each row are about equally large. It fits their logarithms by least
// squares, so the result follows any change of the user's units.
func naturalUnits(rows []Affine, n int) []float64 {
	var table [][]Term
	for _, row := range rows {
		if logs := logarithms(row, n); len(logs) > 1 {
			table = append(table, logs)
		}
	}
	exponents := make([]float64, n+1)
	for range balancingSweeps {
		exponents = refitted(table, exponents)
	}
	units := make([]float64, n)
	for j := range units {
		units[j] = math.Exp2(math.Round(exponents[j]))
	}
	return units
}

// refitted moves each exponent to where its terms match their rows on average.
// The last one belongs to the constants, and the others are measured from it.
func refitted(table [][]Term, exponents []float64) []float64 {
	sums, counts := make([]float64, len(exponents)), make([]float64, len(exponents))
	for _, logs := range table {
		mean := 0.0
		for _, term := range logs {
			mean += (term.Coefficient + exponents[term.Index]) / float64(len(logs))
		}
		for _, term := range logs {
			sums[term.Index] += mean - term.Coefficient
			counts[term.Index]++
		}
	}
	last := len(sums) - 1
	constant := sums[last] / max(1, counts[last])
	for j, count := range counts {
		if count > 0 {
			sums[j] = sums[j]/count - constant
		}
	}
	return sums
}

// isOrdinary reports whether a positive size is near enough to 1.
func isOrdinary(size float64) bool { return size >= 1.0/ordinary && size <= ordinary }

// isWellScaled reports whether the units and the rows' lengths are all ordinary.
func isWellScaled(rows []Affine, units []float64) bool {
	for _, row := range rows {
		if length := row.largestIn(units); length > 0 && !isOrdinary(length) {
			return false
		}
	}
	return !slices.ContainsFunc(units, func(unit float64) bool { return !isOrdinary(unit) })
}

// largestIn returns the largest coefficient in the given units.
func (a Affine) largestIn(units []float64) float64 {
	largest := 0.0
	for _, term := range a.Terms {
		largest = max(largest, math.Abs(term.Coefficient)*units[term.Index])
	}
	return largest
}

// powerOfTwo returns the one nearest to a positive size. Multiplying by it
// causes no rounding.
func powerOfTwo(size float64) float64 { return math.Exp2(math.Round(math.Log2(size))) }

// scaledPieces returns the problem's pieces, with rows of like size if they are
// cones and the data are badly scaled. That changes neither sets nor multipliers.
func (flat *plane) scaledPieces(conic bool) []piece {
	pieces := flat.problem.pieces(conic)
	if flat.units == nil || !conic {
		return pieces
	}
	for i, part := range pieces {
		pieces[i].rows = part.normalRows(flat.units)
	}
	return pieces
}

// normalRows scales a cone's rows to a largest coefficient near 1, and each
// half-space by itself. The conic methods start from the cones' unit points,
// which mean nothing beside rows of other sizes.
func (p piece) normalRows(units []float64) []Affine {
	_, separate := p.barrier.(barriers.Orthant)
	largest := 0.0
	for _, row := range p.rows {
		largest = max(largest, row.largestIn(units))
	}
	rows := slices.Clone(p.rows)
	for i, row := range rows {
		if separate {
			largest = row.largestIn(units)
		}
		if largest > 0 {
			rows[i] = row.times(1 / powerOfTwo(largest))
		}
	}
	return rows
}
