package oracle

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// dependence returns random weights y with Mᵀy = 0. A row's weight is zero only if
// the row is no combination of others.
func dependence(ctx context.Context, m *sparse.Matrix, columns int) []float64 {
	// A row with one entry cancels whatever the others leave in its column, so that
	// column is set aside. Most rows of a linear program's optimum are such bounds.
	cancels := slices.Repeat([]int{-1}, columns)
	for i := range m.Rows() {
		if row, _ := m.Row(i); len(row) == 1 {
			cancels[row[0]] = i
		}
	}
	rest := sparse.Reserve(m.Rows(), len(m.Value))
	var origins []int
	for i := range m.Rows() {
		row, values := m.Row(i)
		if len(row) == 1 && cancels[row[0]] == i {
			continue
		}
		for k, j := range row {
			if cancels[j] < 0 {
				rest.Add(j, values[k])
			}
		}
		rest.EndRow()
		origins = append(origins, i)
	}
	weights := make([]float64, m.Rows())
	for at, weight := range nullVector(ctx, &rest, columns) {
		weights[origins[at]] = weight
	}
	cancelColumns(m, weights, cancels)
	return weights
}

// survived is the share of a random weight that is more than noise.
const survived = 1e-7

// cancelColumns gives the rows that were set aside their weights.
func cancelColumns(m *sparse.Matrix, weights []float64, cancels []int) {
	sums := make([]linalg.Sum, len(cancels))
	for i, weight := range weights {
		if weight == 0 {
			continue
		}
		row, values := m.Row(i)
		for k, j := range row {
			sums[j].AddProduct(weight, values[k])
		}
	}
	for j, i := range cancels {
		left := sums[j].Value()
		if i >= 0 && math.Abs(left) > survived*sums[j].Size {
			weights[i] = -left / m.At(i, j)
		}
	}
}

// nullVector is dependence without the shortcut for bounds.
func nullVector(ctx context.Context, m *sparse.Matrix, columns int) []float64 {
	// Each round multiplies a direction by δ/(σ² + δ), which is near 1 only for σ = 0.
	const ridge, rounds = 1e-13, 3
	weights := make([]float64, m.Rows())
	suspects := withoutOwnColumn(m, columns)
	var core sparse.Matrix
	for _, i := range suspects {
		core.AddRow(m, i)
	}
	core, factors := normalised(core, columns)
	core, columns = withoutEmptyColumns(core, columns)
	gram, err := sparse.NewGram(ctx, &core, columns)
	if err != nil {
		return weights
	}
	gram.Factorize(ctx, &core, ridge)
	random := rand.New(rand.NewPCG(1, 2))
	y := make([]float64, len(suspects))
	for at := range y {
		y[at] = random.NormFloat64()
	}
	for range rounds {
		solution, _ := gram.Solve(y)
		floats.ScaleTo(y, ridge, solution)
	}
	for at, i := range suspects {
		if math.Abs(y[at]) > survived {
			weights[i] = y[at] * factors[at]
		}
	}
	return weights
}

// withoutOwnColumn lists the rows that are left when those with a column of their own
// are taken out, again and again. No other can be dependent.
func withoutOwnColumn(m *sparse.Matrix, columns int) []int {
	// Where a column has one row, the sum of its rows' numbers names that row.
	count, sum := make([]int, columns), make([]int, columns)
	for i := range m.Rows() {
		row, _ := m.Row(i)
		for _, j := range row {
			count[j]++
			sum[j] += i
		}
	}
	var lonely []int
	for j, rows := range count {
		if rows == 1 {
			lonely = append(lonely, j)
		}
	}
	gone := make([]bool, m.Rows())
	for ; len(lonely) > 0; lonely = lonely[1:] {
		if count[lonely[0]] != 1 {
			continue
		}
		i := sum[lonely[0]]
		gone[i] = true
		row, _ := m.Row(i)
		for _, j := range row {
			count[j]--
			sum[j] -= i
			if count[j] == 1 {
				lonely = append(lonely, j)
			}
		}
	}
	var left []int
	for i := range gone {
		if !gone[i] {
			left = append(left, i)
		}
	}
	return left
}

// withoutEmptyColumns returns a copy with its columns renumbered, and how many there are.
func withoutEmptyColumns(m sparse.Matrix, columns int) (sparse.Matrix, int) {
	m.Column = slices.Clone(m.Column)
	numbers := slices.Repeat([]int{-1}, columns)
	used := 0
	for k, j := range m.Column {
		if numbers[j] < 0 {
			numbers[j] = used
			used++
		}
		m.Column[k] = numbers[j]
	}
	return m, used
}

// normalised returns a copy whose columns and rows were scaled to length 1 in turn, the rows
// last. It returns the factors of the rows too.
func normalised(m sparse.Matrix, columns int) (sparse.Matrix, []float64) {
	m.Value = slices.Clone(m.Value)
	// Only the orders of magnitude need to be evened out, which a few passes do.
	const passes = 6
	ones := slices.Repeat([]float64{1}, m.Rows())
	factors, column := slices.Clone(ones), make([]float64, columns)
	for range passes {
		clear(column)
		for k, j := range m.Column {
			column[j] += m.Value[k] * m.Value[k]
		}
		for j, square := range column {
			column[j] = 1 / math.Sqrt(square)
		}
		m.Rescale(ones, column)
		for i := range factors {
			if _, values := m.Row(i); len(values) > 0 {
				factor := 1 / linalg.Norm(values)
				floats.Scale(factor, values)
				factors[i] *= factor
			}
		}
	}
	return m, factors
}
