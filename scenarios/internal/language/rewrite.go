package language

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// These edits keep a text in step with a start or an objective moved on screen.

func number(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) }

// WithStart returns the text with its start replaced.
func WithStart(text string, names []string, x []float64) string {
	values := make([]string, len(x))
	for i, v := range x {
		values[i] = names[i] + " = " + number(v)
	}
	line := "start " + strings.Join(values, ", ")
	program, err := Parse("", text)
	if err != nil || program.Start == nil {
		return strings.TrimRight(text, "\n") + "\n" + line + "\n"
	}
	for _, at := range slices.Backward(program.startLines) {
		text = text[:at.Start] + line + text[at.End:]
		// The last start is replaced, and the others are removed.
		line = ""
	}
	return text
}

// WithObjective returns the text with another function as its objective.
func WithObjective(text, objective string) string {
	program, err := Parse("", text)
	if err != nil || program.Objective == nil {
		return text
	}
	return text[:program.Objective.Start] + objective + text[program.Objective.End:]
}

// Linear writes Σ coefficient·name. Zero coefficients stay, because variables
// are ordered by their first appearance.
func Linear(names []string, coefficients []float64) string {
	var text strings.Builder
	for i, c := range coefficients {
		switch {
		case c < 0 && i == 0:
			text.WriteString("-")
		case c < 0:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		if size := math.Abs(c); size != 1 {
			digits := number(size)
			text.WriteString(digits)
			// A space keeps 2 e1 from reading as 2e1.
			if strings.ContainsAny(names[i][:1], "eE") || strings.Contains(digits, "e") {
				text.WriteString(" ")
			}
		}
		text.WriteString(names[i])
	}
	return text.String()
}
