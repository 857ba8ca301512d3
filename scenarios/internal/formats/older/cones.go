package older

import (
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
)

func valuesAt(rows []affine, x []float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.At(x)
	}
	return values
}

func (m *model) addCone(label string, k barriers.Cone, rows []affine, slack func(s []float64) float64) {
	m.cones = append(m.cones, algorithms.Constraint{
		Label: label, Blocks: []algorithms.Block{{Cone: k, ConeRows: rows}},
		Slack: func(x []float64) float64 { return slack(valuesAt(rows, x)) },
	})
}

func (m *model) addLinear(label string, body affine, low, high float64) {
	m.rows = append(m.rows, &row{name: word{text: label}, body: body, low: low, high: high})
}

func (m *model) addSecondOrder(label string, rows []affine) {
	if len(rows) == 1 {
		m.addLinear(label, rows[0], 0, infinity)
		return
	}
	rows[0].Loosening = 1
	m.addCone(label, barriers.SecondOrder(len(rows)), rows, func(s []float64) float64 { return s[0] - linalg.Norm(s[1:]) })
}

// addSemidefinite takes packed rows.
func (m *model) addSemidefinite(label string, rows []affine) {
	order := linalg.PackedOrder(len(rows))
	if order == 1 {
		m.addLinear(label, rows[0], 0, infinity)
		return
	}
	for i := range order {
		place, _ := linalg.PackedIndex(i, i)
		rows[place].Loosening = 1
	}
	m.addCone(label, barriers.Semidefinite(order), rows, func(s []float64) float64 { return linalg.Eigenvalues(linalg.Unpack(s))[0] })
}

// addExponential is z ≥ y·exp(x/y).
func (m *model) addExponential(label string, x, y, z affine) {
	z.Loosening = 1
	m.addCone(label, barriers.Exponential(), []affine{x, y, z}, func(s []float64) float64 {
		if s[1] <= 0 {
			return s[1]
		}
		return s[2] - s[1]*math.Exp(s[0]/s[1])
	})
}

// addPower is x^α·y^(1−α) ≥ ‖the rest‖.
func (m *model) addPower(label string, alpha float64, rows []affine) {
	rows[0].Loosening, rows[1].Loosening = 1, 1
	m.addCone(label, barriers.Power(len(rows), alpha), rows, func(s []float64) float64 {
		return math.Pow(s[0], alpha)*math.Pow(s[1], 1-alpha) - linalg.Norm(s[2:])
	})
}

// combined returns p·a + q·b.
func combined(p float64, a affine, q float64, b affine) affine {
	a, b = *times(p, a, 0), *times(q, b, 0)
	sum := affine{Terms: append(a.Terms[:len(a.Terms):len(a.Terms)], b.Terms...), Constant: a.Constant + b.Constant}
	tidy(&sum)
	return sum
}
