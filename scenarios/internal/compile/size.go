package compile

import (
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// mostEntries is above the limit because a quadratic is counted each time that it is multiplied out.
const mostEntries = 3 * limit.Entries

// admitRow counts a row's entries, and fails if one has overflowed.
func (c *compiler) admitRow(at expr.Span, row affine) {
	c.countEntries(at, len(row.Terms))
	if !isFinite(row) {
		c.Fail(at, "a coefficient here is undefined, or too large for float64", "")
	}
}

func (c *compiler) countEntries(at expr.Span, entries int) {
	c.entryCount += entries
	if c.entryCount > mostEntries {
		c.Fail(at, "multiplied out, this problem has too many coefficients", limit.Advice)
	}
}

func (c *compiler) countRows(at expr.Span, rows int) {
	c.rowCount += rows
	if c.rowCount > limit.Rows {
		c.Fail(at, limit.Exceeded(limit.Rows, "row"), limit.Advice)
	}
}
