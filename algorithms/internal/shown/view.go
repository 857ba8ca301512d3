// Package shown writes the numbers of a step for a reader. A method's coordinates and rows
// are often only a shift and a scaling of the user's, and then that is undone.
package shown

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// View shows a point u as origin + units∘u, and a slack s as s/rows.
type View struct {
	plane.Coordinates
	// form is nil for a typed function.
	form                *dense.Form
	origin, units, rows []float64
	// eliminated reports coordinates that mix the user's variables. They are shown as they are.
	eliminated bool
}

// Of returns the view of a form.
func Of(f *dense.Form) View {
	v := In(f.Coordinates, f.Dim())
	v.form, v.rows = f, slices.Repeat([]float64{1}, len(f.B))
	if f.Units == nil || f.Replaced || len(f.Factors) == 0 {
		return v
	}
	halfSpaces, _ := f.Factors[0].(barriers.Orthant)
	for i, row := range f.Rows[:min(int(halfSpaces), len(f.Rows))] {
		// One unit of the user's constraint loosens the row by the factor that it was given.
		if row.Loosening > 0 {
			v.rows[i] = row.Loosening
		}
	}
	return v
}

// In returns the view of n coordinates without any constraint.
func In(c plane.Coordinates, n int) View {
	v := View{Coordinates: c, origin: make([]float64, n), units: slices.Repeat([]float64{1}, n)}
	if c.Basis == nil {
		return v
	}
	v.eliminated = !isDiagonal(c.Basis)
	if !v.eliminated {
		for j, start := range c.Origin {
			v.origin[j], v.units[j] = start, c.Basis.At(j, j)
		}
	}
	return v
}

// isDiagonal reports whether each row has just one entry, in its own column.
func isDiagonal(basis *mat.Dense) bool {
	rows, columns := basis.Dims()
	if columns < rows {
		return false
	}
	for i := range rows {
		for j, entry := range basis.RawRowView(i) {
			if (entry != 0) != (i == j) {
				return false
			}
		}
	}
	return true
}

// Point shows a point.
func (v View) Point(u []float64) []float64 { return linalg.Along(v.origin, 1, v.Direction(u)) }

// Direction shows a change of a point.
func (v View) Direction(h []float64) []float64 { return times(h, v.units) }

// Gradient shows the gradient of a function of the point.
func (v View) Gradient(g []float64) []float64 { return over(g, v.units) }

// zero is the u that is shown as 0.
func (v View) zero() []float64 { return linalg.Scaled(-1, over(v.origin, v.units)) }

// Cost shows a value of cᵀu.
func (v View) Cost(value float64) float64 { return value - linalg.Dot(v.form.C, v.zero()) }

// Slack shows a slack.
func (v View) Slack(s []float64) []float64 { return over(s, v.rows) }

// Dual shows a dual point, or a change of one.
func (v View) Dual(z []float64) []float64 { return times(z, v.rows) }

// Weights shows those of chapter 8, which are inverse squares of slacks. They may be nil.
func (v View) Weights(weights []float64) []float64 {
	if weights == nil {
		return nil
	}
	return v.Dual(v.Dual(weights))
}

// Barrier shows a value of F, to which the scaling of the rows has added a constant.
func (v View) Barrier(value float64) float64 {
	for _, factor := range v.rows {
		value += math.Log(factor)
	}
	return value
}

// Rows shows a matrix whose rows are gradients. The result may be the matrix itself.
func (v View) Rows(a *mat.Dense) *mat.Dense {
	if areOnes(v.units) {
		return a
	}
	shown := mat.DenseCopyOf(a)
	for i := range shown.RawMatrix().Rows {
		floats.Div(shown.RawRowView(i), v.units)
	}
	return shown
}

// Homogeneous shows a matrix that acts on (τu, τ).
func (v View) Homogeneous(a *mat.Dense) *mat.Dense {
	shown, n := mat.DenseCopyOf(a), len(v.units)
	for i := range shown.RawMatrix().Rows {
		row := shown.RawRowView(i)
		floats.Div(row[:n], v.units)
		row[n] -= linalg.Dot(row[:n], v.origin)
	}
	return shown
}

// Ray shows a vector (τu, τ).
func (v View) Ray(ray []float64) []float64 {
	n := len(v.units)
	return append(linalg.Along(v.Direction(ray[:n]), ray[n], v.origin), ray[n])
}

// Within returns the view of a longer slack, in which the form's own begins at the given place.
func (v View) Within(place, length int) View {
	rows := slices.Repeat([]float64{1}, length)
	copy(rows[place:], v.rows)
	v.rows = rows
	return v
}

// SlackRows shows a matrix whose columns are changes of the slack. The result may be the matrix itself.
func (v View) SlackRows(a *mat.Dense) *mat.Dense {
	if areOnes(v.rows) {
		return a
	}
	shown := mat.DenseCopyOf(a)
	for i, factor := range v.rows {
		floats.Scale(1/factor, shown.RawRowView(i))
	}
	return shown
}

// Hessian shows the Jacobian of a gradient. The result may be the matrix itself.
func (v View) Hessian(h *mat.Dense) *mat.Dense {
	if areOnes(v.units) {
		return h
	}
	shown := v.Rows(h)
	for i, unit := range v.units {
		floats.Scale(1/unit, shown.RawRowView(i))
	}
	return shown
}

// Setting describes what a form's view shows.
func (v View) Setting() facts.Setting {
	f := v.form
	setting := facts.Setting{Eliminated: v.eliminated, Auxiliaries: len(v.Origin) - v.Variables, Data: v.data}
	if f == nil {
		return setting
	}
	setting.Maximize, setting.Quadratic = f.Problem().Objective.Maximize, f.L != nil
	setting.Shifted = f.Problem().Objective.Linear.Constant != 0 || v.eliminated || f.IsLifted()
	setting.Variables = f.Problem().Variables
	setting.Linear = !slices.ContainsFunc(f.Factors, isCurved)
	setting.Replaced, setting.Ball, setting.Epigraph = f.Replaced, f.Ball, f.IsLifted()
	setting.Terms = Terms(f.Factors, 0)
	setting.Rescaled = f.Units != nil && f.Cone != nil && !setting.Linear
	return setting
}

func isCurved(factor barriers.Barrier) bool {
	_, isOrthant := factor.(barriers.Orthant)
	return !isOrthant
}

func (v View) data() facts.Data {
	var data facts.Data
	if v.eliminated {
		data.Origin, data.Basis = v.Origin[:v.Variables], linalg.Rows(v.Basis, 0, v.Variables)
	}
	f := v.form
	if f == nil {
		return data
	}
	zero := v.zero()
	data.C = v.Gradient(f.Slope(zero))
	if f.L != nil {
		data.P = v.Hessian(f.Work().Gram(f.L))
	}
	if f.A == nil || f.Replaced {
		return data
	}
	data.A, data.B = v.SlackRows(v.Rows(f.A)), v.Slack(f.Slack(zero))
	return data
}

func areOnes(factors []float64) bool {
	return !slices.ContainsFunc(factors, func(factor float64) bool { return factor != 1 })
}

func times(a, b []float64) []float64 { return floats.MulTo(make([]float64, len(a)), a, b) }

func over(a, b []float64) []float64 { return floats.DivTo(make([]float64, len(a)), a, b) }
