// Package language reads the statements of a .dikin file.
package language

import (
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/internal/text/words"
)

// Program is a problem as it was typed.
type Program struct {
	expr.Source
	Title, Description string
	Variables          []string
	// Objective is nil if the text has none.
	Objective *expr.Node
	Maximize  bool
	// Operator has a component for each variable, or is nil.
	Operator    []*expr.Node
	Constraints []Constraint
	// Drawing is nil if nothing is to be drawn.
	Drawing *sketch.Sketch
	// Start has a value for each variable, or is nil.
	Start   []float64
	StartAt expr.Span
	// Method is the text after "method", or empty.
	Method   string
	MethodAt expr.Span

	// startLines holds the place of every start statement.
	startLines []expr.Span
}

// Constraint asks that Body ≥ 0, or that Body = 0 for an Equality. A square
// matrix as Body must be positive semidefinite.
type Constraint struct {
	expr.Span
	Label    string
	Body     *expr.Node
	Equality bool
}

// Heading returns the first line of the opening comment, and the rest of it.
func Heading(text string) (title, description string) {
	const longestHeading = 1 << 14
	opening := strings.TrimSpace(text[:min(len(text), longestHeading)])
	var lines []string
	for line := range strings.Lines(opening) {
		comment, isComment := strings.CutPrefix(strings.TrimSpace(line), "#")
		if !isComment {
			break
		}
		lines = append(lines, strings.TrimSpace(words.Safe(comment)))
	}
	if lines == nil {
		return "", ""
	}
	return lines[0], strings.TrimSpace(strings.Join(lines[1:], " "))
}
