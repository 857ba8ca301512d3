package formats

import (
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// size is how large a problem has been declared so far. It is held against the limits
// before anything of that size is allocated.
type size struct {
	variables, rows int
	// isConic reports a cone or a quadratic constraint, with which the limits are lower.
	isConic bool
}

func (m *model) countVariables(at word, more int) {
	m.size.variables += more
	m.checkSize(at)
}

func (m *model) countRows(at word, more int) {
	m.size.rows += more
	m.checkSize(at)
}

// noteCone lowers the limits, for what has been counted already too.
func (m *model) noteCone(at word) {
	m.size.isConic = true
	m.checkSize(at)
}

// noteMatrix takes the order of a matrix that must be semidefinite.
func (m *model) noteMatrix(at word, order int) {
	if order > limit.Order {
		cause := "a matrix may have order " + words.Grouped(limit.Order) + ", and this one has " + words.Grouped(order)
		m.fail(at, cause, limit.Advice)
	}
	if order > 1 {
		m.noteCone(at)
	}
}

func (m *model) checkSize(at word) {
	const conic = "with cones or quadratic constraints, "
	switch {
	case m.size.isConic && m.size.variables > limit.Variables:
		m.fail(at, conic+limit.Exceeded(limit.Variables, "variable"), limit.Advice)
	case m.size.isConic && m.size.rows > limit.Rows:
		m.fail(at, conic+limit.Exceeded(limit.Rows, "row"), limit.Advice)
	case m.size.variables > limit.SparseVariables:
		m.fail(at, limit.Exceeded(limit.SparseVariables, "variable"), limit.Advice)
	case m.size.rows > limit.SparseRows:
		m.fail(at, limit.Exceeded(limit.SparseRows, "row"), limit.Advice)
	}
}
