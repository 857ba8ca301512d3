// Package message holds the wording of the texts that package algorithms promises to its
// callers: the message of an outcome, an error, and a hypothesis with its numbers in it.
// What a step did is not said here; see package facts.
package message

import (
	"fmt"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// With puts each number in the place of a %s.
func With(format string, numbers ...float64) string {
	shown := make([]any, len(numbers))
	for i, v := range numbers {
		shown[i] = words.Number(v)
	}
	return fmt.Sprintf(format, shown...)
}

// AtMost writes "symbol = value ≤ bound" with enough digits to see which is larger.
func AtMost(symbol string, value, bound float64) string {
	// A factor this near to 1 says nothing unless it has more digits.
	const nearOne, digits = 1.01, 8
	left, right := words.Pair(value, bound)
	if value > 1 && value < nearOne {
		left = words.Digits(value, digits)
	}
	return symbol + " = " + left + " ≤ " + right
}

// Joined adds a caveat to a message, which may be empty.
func Joined(message, caveat string) string {
	return strings.TrimPrefix(message+"; "+caveat, "; ")
}

// point writes coordinates in brackets.
func point(x []float64) string {
	parts := make([]string, len(x))
	for i, v := range x {
		parts[i] = words.Digits(v, 6)
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

// named lists the first few names whose entry is not zero.
func named(names []string, entries []float64) string {
	const most = 6
	var listed []string
	for i, entry := range entries {
		if entry != 0 {
			listed = append(listed, names[i])
		}
	}
	if len(listed) > most {
		listed = append(listed[:most-1], words.Count(len(listed)-most+1, "other"))
	}
	return words.List(listed, "and")
}
