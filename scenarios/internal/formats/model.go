package formats

import (
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
)

// model is a problem as the formats describe it, with ranges on rows and variables.
// A reader fills it, and assemble makes the problem.
type model struct {
	scanner
	relax bool

	title     string
	variables []variable
	indices   map[string]int
	objective row
	maximize  bool
	rows      []row
	cones     []algorithms.Constraint

	size      size
	warnings  []warningKind
	isRelaxed bool
}

type variable struct {
	name      word
	low, high float64
	// boundAt is where its last bound stands in the text.
	boundAt int
	// lowGiven and highGiven tell a bound from the default.
	lowGiven, highGiven bool
}

// row asks that low ≤ body + products ≤ high.
type row struct {
	name word
	body affine
	// products are multiples of the product of two variables, their row and their column.
	products  []entry
	low, high float64
}

func newModel(source expr.Source, relax bool) *model {
	return &model{scanner: scanner{source: source}, relax: relax, indices: map[string]int{}}
}

// addNamed adds a nonnegative variable, and returns its index.
func (m *model) addNamed(name word) int {
	m.countVariables(name, 1)
	index := len(m.variables)
	m.indices[name.text] = index
	m.variables = append(roomForOne(m.variables), variable{name: name, high: infinity})
	return index
}

// roomForOne doubles a full slice. Left to append, a long one grows by a quarter, and is copied four times as often.
func roomForOne[T any](items []T) []T {
	if len(items) < cap(items) {
		return items
	}
	return append(make([]T, 0, 2*len(items)+8), items...)
}

// addFree adds a variable that has been counted, in a format that has no names.
func (m *model) addFree(name string) {
	m.variables = append(m.variables, variable{name: word{text: name}, low: -infinity, high: infinity})
}

// addLinear adds a row that has been counted, in a format that has no names.
func (m *model) addLinear(label string, body affine, low, high float64) {
	m.rows = append(roomForOne(m.rows), row{name: word{text: label}, body: body, low: low, high: high})
}

func (m *model) setLow(index int, value float64, at word) {
	v := &m.variables[index]
	if v.lowGiven && v.low > -infinity && v.low != value {
		m.warn(at, "%s has a lower bound already, which this one replaces", v.name.quoted())
	}
	v.low, v.lowGiven, v.boundAt = value, true, at.at
}

func (m *model) setHigh(index int, value float64, at word) {
	v := &m.variables[index]
	if v.highGiven && v.high < infinity && v.high != value {
		m.warn(at, "%s has an upper bound already, which this one replaces", v.name.quoted())
	}
	v.high, v.highGiven, v.boundAt = value, true, at.at
}

// oftenInfinite is the size from which CPLEX, Gurobi and HiGHS take a limit as absent.
const oftenInfinite = 1e20

const hugeLimitWarning = "%s has a limit of size 1e20 or more, which is taken as infinite; some readers keep it"

// dropHugeLimits applies that convention of MPS and CPLEX LP.
func (m *model) dropHugeLimits() {
	drop := func(low, high *float64, name, at word) {
		if *low == *high {
			return
		}
		if *low <= -oftenInfinite && !math.IsInf(*low, 0) {
			*low = -infinity
			m.warn(at, hugeLimitWarning, name.quoted())
		}
		if *high >= oftenInfinite && !math.IsInf(*high, 0) {
			*high = infinity
			m.warn(at, hugeLimitWarning, name.quoted())
		}
	}
	for i := range m.rows {
		r := &m.rows[i]
		drop(&r.low, &r.high, r.name, r.name)
	}
	for i := range m.variables {
		v := &m.variables[i]
		drop(&v.low, &v.high, v.name, word{at: v.boundAt})
	}
}

// integer refuses integrality, or drops it if the user has asked for that.
func (m *model) integer(at word, what string) {
	if !m.relax {
		m.fail(at, what+" must be integer, and interior-point methods solve only continuous problems",
			"--relax drops integrality")
	}
	if !m.isRelaxed {
		m.isRelaxed = true
		m.warn(at, "integrality is dropped, so the result is that of the relaxation")
	}
}
