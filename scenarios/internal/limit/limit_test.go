package limit_test

import (
	"testing"

	"github.com/dikin/dikin/scenarios/internal/limit"
)

func TestExceededNamesTheLimit(t *testing.T) {
	for _, c := range []struct {
		limit      int
		noun, want string
	}{
		{limit.Variables, "variable", "a problem may have 2,000 variables, and this one has more"},
		{limit.Rows, "row", "a problem may have 5,000 rows, and this one has more"},
		{limit.SparseVariables, "variable", "a problem may have 25,000 variables, and this one has more"},
		{limit.SparseRows, "row", "a problem may have 25,000 rows, and this one has more"},
	} {
		if got := limit.Exceeded(c.limit, c.noun); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
