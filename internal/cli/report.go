package cli

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// These are the digits that a number gets, if it has so many right ones.
const objectiveDigits, entryDigits = 9, 7

// largestShownMatrix is the order up to which a dual matrix fits a terminal.
const largestShownMatrix = 8

// report is what solve prints for people.
func (c *console) report(s solution) string {
	rows := [][]string{{"status", string(s.Status)}}
	if s.Message != "" && s.Status.Definite() {
		rows = append(rows, []string{"", s.Message})
	}
	if s.Objective != nil {
		objective := words.Trusted(*s.Objective, s.outcome.Gap.Float(), objectiveDigits)
		rows = append(rows, []string{"objective", objective})
	}
	if s.Gap != nil {
		rows = append(rows, []string{"gap", words.Digits(roundedUp(*s.Gap), 2) + ", " + s.GapKind})
	}
	rows = append(rows, []string{"method", s.Method + ", " + words.Count(s.Steps, "step")})
	text := c.table(rows)
	text += c.section(entries("variable", "value", s.X, s.outcome.XErrors))
	text += c.multipliers(s)
	for _, matrix := range s.DualMatrices {
		text += c.dualMatrix(matrix, errorAt(s.outcome.MatrixErrors, matrix.constraint))
	}
	text += c.section(entries("constraint", "weight in the contradiction", s.Certificate.Weights, nil))
	return text + c.section(entries("variable", "direction of the ray", s.Certificate.Ray, nil))
}

// roundedUp keeps a bound a bound when it is cut to two digits.
func roundedUp(bound float64) float64 {
	if !(bound > 0) {
		return bound
	}
	unit := math.Pow(10, math.Floor(math.Log10(bound))-1)
	return math.Ceil(bound/unit) * unit
}

// errorAt is zero where nothing is known.
func errorAt(errors []float64, i int) float64 {
	if errors == nil {
		return 0
	}
	return errors[i]
}

// entries returns a table's heading and rows.
func entries(noun, quantity string, v namedValues, errors []float64) [][]string {
	rows := append(make([][]string, 0, 1+len(v.values)), []string{noun, quantity})
	negligible := negligibleBeside(v.values)
	for i, value := range v.values {
		rows = append(rows, []string{v.names[i], entry(value, errorAt(errors, i), negligible)})
	}
	return rows
}

// negligibleBeside returns an error that is too small to mention among these values.
func negligibleBeside(values []float64) float64 {
	const always, share = 1e-7, 1e-4
	return max(always, share*linalg.MaxAbs(values))
}

// entry formats a value. One that has no certain digit would read as 0, which may be far
// from the truth, so it comes with its error.
func entry(value, uncertainty, negligible float64) string {
	text := words.Trusted(value, uncertainty, entryDigits)
	if text != "0" || math.Abs(value)+uncertainty <= negligible {
		return text
	}
	if math.Abs(value) <= uncertainty {
		return "0 ± " + words.Digits(roundedUp(math.Abs(value)+uncertainty), 2)
	}
	return words.Digits(value, 2) + " ± " + words.Digits(roundedUp(uncertainty), 2)
}

// section leaves out a table that has only its heading.
func (c *console) section(rows [][]string) string {
	if len(rows) < 2 {
		return ""
	}
	return "\n" + c.table(rows)
}

func (c *console) multipliers(s solution) string {
	rows := entries("constraint", "multiplier", s.Multipliers, s.outcome.MultiplierErrors)
	if !slices.Contains(s.outcome.NotUnique, true) {
		return c.section(rows)
	}
	for i, free := range s.outcome.NotUnique {
		if free {
			// Any value of the range is right, so its distance from a limit does not matter.
			rows[1+i] = []string{rows[1+i][0], words.Number(s.Multipliers.values[i]), "not unique"}
		}
	}
	return c.section(rows) + "\nA multiplier that is not unique is one of a range: loosening its constraint\n" +
		"gains at most that much, and tightening it loses at least that much.\n"
}

func (c *console) dualMatrix(matrix namedMatrix, uncertainty float64) string {
	heading := "\ndual matrix of " + matrix.label
	if len(matrix.rows) > largestShownMatrix {
		return heading + ": " + words.Count(len(matrix.rows), "row") + ", which --json prints\n"
	}
	rows := make([][]string, len(matrix.rows))
	negligible := negligibleBeside(slices.Concat(matrix.rows...))
	for i, row := range matrix.rows {
		for _, value := range row {
			rows[i] = append(rows[i], entry(value, uncertainty, negligible))
		}
	}
	return heading + "\n" + c.table(rows)
}
