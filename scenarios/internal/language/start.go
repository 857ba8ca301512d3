package language

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/expr"
)

// assignment is one value of a start. Its variable may first appear further down.
type assignment struct {
	name  expr.Token
	value float64
}

// startValues reads a statement such as "start x = 1, y = 2".
func (r *reader) startValues() {
	keyword := r.Next()
	r.Accept(":")
	r.commaSeparated(func() {
		name := r.variableName()
		r.Expect("=")
		r.start = append(r.start, assignment{name, r.Constant()})
	})
	r.program.StartAt = expr.Span{Start: keyword.Start, End: r.Last.End}
	r.program.startLines = append(r.program.startLines, r.program.StartAt)
}

// finishStart puts the values in the order of the variables, each of which must have one.
func (r *reader) finishStart() {
	if r.start == nil {
		return
	}
	p := r.program
	p.Start = slices.Repeat([]float64{math.NaN()}, len(p.Variables))
	for _, given := range r.start {
		index := r.knownIndex(given.name)
		if !math.IsNaN(p.Start[index]) {
			r.Fail(given.name.Span, "the start gives "+given.name.Text+" twice", "remove one")
		}
		p.Start[index] = given.value
	}
	if missing := slices.IndexFunc(p.Start, math.IsNaN); missing >= 0 {
		r.Fail(p.StartAt, "the start has no value for "+p.Variables[missing],
			"give every variable one, or remove the start to have one found")
	}
}
