package record

import (
	"math"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/words"
)

// Summary says in a line how a finished run ended.
func (r *Run) Summary() string {
	end := r.Outcome
	if end.Status != algorithms.Optimal {
		return string(end.Status) + ": " + end.Message
	}
	after := ", after " + words.Count(end.Steps, "step")
	if !end.Objective.Present() {
		return "optimal" + after
	}
	return "optimal: " + words.Digits(end.Objective.Float(), 6) + after
}

// Certificate says which of the book's assumptions a problem without an optimum
// breaks, and gives the proof. It is empty for any other run.
func (r *Run) Certificate() string {
	end, p := r.Outcome, r.Problem()
	terms := leadingEntries(end.Weights, func(i int, weight string) string {
		return weight + "·(" + p.Constraints[i].Label + ")"
	})
	if terms != nil {
		return "The book assumes a feasible point. Certificate: " + strings.Join(terms, " + ") + " is a contradiction."
	}
	moves := leadingEntries(end.Ray, func(i int, length string) string { return p.Variables[i] + " by " + length })
	if moves != nil {
		return "The book assumes a finite optimum. Certificate: moving " + words.List(moves, "and") +
			", again and again, stays feasible."
	}
	return ""
}

const (
	// negligibleEntry is what an interior-point method leaves of a certificate's zero.
	negligibleEntry = 1e-6
	// mostEntries fit into a sentence.
	mostEntries = 5
)

// leadingEntries words the first few entries that are not zero, and counts the others.
func leadingEntries(values []float64, word func(i int, value string) string) []string {
	var parts []string
	for i, value := range values {
		if math.Abs(value) > negligibleEntry {
			parts = append(parts, word(i, words.Digits(value, 3)))
		}
	}
	if len(parts) <= mostEntries {
		return parts
	}
	const named = mostEntries - 1
	return append(parts[:named], words.Count(len(parts)-named, "other"))
}
