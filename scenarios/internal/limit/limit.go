// Package limit holds the largest problem that dikin takes, for every reader.
package limit

import (
	"fmt"

	"github.com/dikin/dikin/internal/text/words"
)

// The limits. Bounds on single variables in a standard format are not rows.
const (
	Variables = 2000
	Rows      = 5000
	Order     = 200
	// Entries bounds the nonzero coefficients after all expansion.
	Entries = 2_100_000
)

// A problem in a standard format whose constraints are all linear stays sparse, and may be larger.
const (
	SparseVariables = 25_000
	SparseRows      = 25_000
)

// Exceeded names a limit.
func Exceeded(limit int, noun string) string {
	return fmt.Sprintf("a problem may have %s, and this one has more", words.Count(limit, noun))
}

// Advice is the way out of any limit.
const Advice = "dikin is for small problems; a production solver will take this one"
