package plane

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/model"
)

const (
	// sumNoise is the share of the terms of a sum that is put down to rounding.
	sumNoise = 1e-11
	// directionNoise is the error of an entry of a computed direction whose largest is 1.
	directionNoise = 1e-13
)

// Lines spans a subspace by directions that move few coordinates each. A faint term
// then shows along a line of its own, where no large terms cancel beside it.
type Lines struct {
	// directions are in the units, and have entries of about 1 at most.
	directions [][]float64
	units      []float64
}

// NewLines brings the columns of a basis to reduced echelon form. If it gives up, it returns none.
func NewLines(c Coordinates) Lines {
	n, count := c.Basis.Dims()
	l := Lines{units: c.UnitsOrOnes(n)}
	for k := range count {
		direction := mat.Col(nil, k, c.Basis)
		floats.Div(direction, l.units)
		l.directions = append(l.directions, direction)
	}
	for k, direction := range l.directions {
		if c.work.GivesUp(n * count * count) {
			return Lines{}
		}
		pivot := largestPlace(direction)
		if direction[pivot] == 0 {
			continue
		}
		floats.Scale(1/direction[pivot], direction)
		for i, other := range l.directions {
			if i != k && other[pivot] != 0 {
				floats.AddScaled(other, -other[pivot], direction)
				other[pivot] = 0
			}
		}
	}
	return l
}

func largestPlace(v []float64) int {
	place := 0
	for j, entry := range v {
		if math.Abs(entry) > math.Abs(v[place]) {
			place = j
		}
	}
	return place
}

// Change reports whether a function changes along any of the lines.
func (l Lines) Change(row model.Affine) bool {
	return slices.ContainsFunc(l.directions, func(direction []float64) bool { return l.rate(row, direction) != 0 })
}

// rate returns how fast a function changes along one of the directions. It is zero if
// that is only rounding, beside the terms that were summed for it.
func (l Lines) rate(row model.Affine, direction []float64) float64 {
	sum, noise := 0.0, 0.0
	for _, term := range row.Terms {
		if move := direction[term.Index]; move != 0 {
			coefficient := term.Coefficient * l.units[term.Index]
			sum += coefficient * move
			noise += math.Abs(coefficient) * (sumNoise*math.Abs(move) + directionNoise)
		}
	}
	if math.Abs(sum) <= noise {
		return 0
	}
	return sum
}
