package plane

import (
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Ordinary is the factor by which a size may differ from 1 before the set-up rescales
// or shifts. Up to it, even a square costs only six of sixteen digits.
const Ordinary = 1000

// balancingPasses is enough to fit the units to well within a factor of Ordinary, which
// is all the accuracy that they need.
const balancingPasses = 60

// dataRows lists the affine functions that say how large the coordinates are: those of
// the constraints, the objective, and the objective's derivatives.
func dataRows(p *model.Problem) []model.Affine {
	rows := []model.Affine{{Terms: p.Objective.Linear.Terms}}
	for _, equality := range p.Equalities {
		rows = append(rows, equality.Row)
	}
	for _, piece := range p.Pieces(model.Barriers) {
		rows = append(rows, piece.Rows...)
	}
	if p.Objective.Quadratic != nil {
		rows = append(rows, p.Objective.Derivatives(p.Dim())...)
	}
	return rows
}

// magnitude is log₂ of the size of one term of a row.
type magnitude struct {
	index int
	log   float64
}

// magnitudes returns those of a row's terms. The constant is the term of index n. Terms
// that vanish beside the largest, such as the cosine of a right angle, are left out.
func magnitudes(row model.Affine, n int) []magnitude {
	largest := 0.0
	for _, term := range row.Terms {
		largest = max(largest, math.Abs(term.Coefficient))
	}
	var found []magnitude
	for _, term := range append(slices.Clip(row.Terms), model.Term{Index: n, Coefficient: row.Constant}) {
		if size := math.Abs(term.Coefficient); size > 4*linalg.Epsilon*largest {
			found = append(found, magnitude{term.Index, math.Log2(size)})
		}
	}
	return found
}

// naturalUnits returns a power of two for each of n coordinates, in which the terms of
// each row are about equally large. It fits their logarithms by least squares, so the
// result follows any change of the user's units.
func naturalUnits(work linalg.Work, rows []model.Affine, n int) []float64 {
	var table [][]magnitude
	for _, row := range rows {
		if terms := magnitudes(row, n); len(terms) > 1 {
			table = append(table, terms)
		}
	}
	exponents := make([]float64, n+1)
	for range balancingPasses {
		if work.GivesUp(balancingPasses * len(rows) * n) {
			break
		}
		exponents = refitted(table, exponents)
	}
	units := make([]float64, n)
	for j := range units {
		units[j] = math.Exp2(math.Round(exponents[j]))
	}
	return units
}

// refitted moves each exponent to where its terms match their rows on average. The last
// one belongs to the constants, and the others are measured from it.
func refitted(table [][]magnitude, exponents []float64) []float64 {
	sums, counts := make([]float64, len(exponents)), make([]float64, len(exponents))
	for _, terms := range table {
		mean := 0.0
		for _, term := range terms {
			mean += (term.log + exponents[term.index]) / float64(len(terms))
		}
		for _, term := range terms {
			sums[term.index] += mean - term.log
			counts[term.index]++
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

// isUnusual reports whether a positive size is far from 1.
func isUnusual(size float64) bool { return !(size >= 1.0/Ordinary && size <= Ordinary) }

// isWellScaled reports whether the units and the rows' lengths are all ordinary.
func isWellScaled(rows []model.Affine, units []float64) bool {
	for _, row := range rows {
		if length := row.LargestIn(units); length > 0 && isUnusual(length) {
			return false
		}
	}
	return !slices.ContainsFunc(units, isUnusual)
}

// PowerOfTwo returns the one nearest to a positive size. Multiplying by it causes no rounding.
func PowerOfTwo(size float64) float64 { return math.Exp2(math.Round(math.Log2(size))) }

// Pieces returns the problem's pieces, with rows of like size if they are cones and the
// data are badly scaled. That changes neither sets nor multipliers.
func (flat *Plane) Pieces(by model.Description) []model.Piece {
	pieces := flat.Problem.Pieces(by)
	if flat.Units == nil || by != model.Cones {
		return pieces
	}
	for i, piece := range pieces {
		pieces[i].Rows = normalRows(piece, flat.Units)
	}
	return pieces
}

// normalRows scales a cone's rows to a largest coefficient near 1, and each half-space
// by itself. The conic methods start from the cones' unit points, which mean nothing
// beside rows of other sizes.
func normalRows(piece model.Piece, units []float64) []model.Affine {
	largest := 0.0
	for _, row := range piece.Rows {
		largest = max(largest, row.LargestIn(units))
	}
	rows := slices.Clone(piece.Rows)
	for i, row := range rows {
		if piece.IsOrthant() {
			largest = row.LargestIn(units)
		}
		if largest > 0 {
			rows[i] = row.Times(1 / PowerOfTwo(largest))
		}
	}
	return rows
}
