package listing_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/scenarios"
)

// problemOf names a problem in the plane for the methods that do not take the pentagon.
var problemOf = map[string]string{"operator-newton": "root", "operator-path": "duopoly"}

// stepsOf runs a method on a built-in problem or a typed one. Checks take most of the time, and change
// nothing here but the inner steps, so only the pentagon has them.
func stepsOf(t testing.TB, name, method string, tolerance float64) []*algorithms.Step {
	t.Helper()
	scenario, err := scenarios.Load(name)
	if strings.Contains(name, "\n") {
		scenario, err = scenarios.Parse("typed", name)
	}
	if err != nil {
		t.Fatal(err)
	}
	config, err := algorithms.ParseConfig(method)
	if err != nil {
		t.Fatal(err)
	}
	run := algorithms.Run{Problem: scenario.Problem, Config: config, Tolerance: tolerance, Unchecked: name != "pentagon"}
	// Some barriers take thousands of steps, which are all alike.
	const mostSteps = 400
	var steps []*algorithms.Step
	for step := range run.Steps(t.Context()) {
		steps = append(steps, step)
		if len(steps) == mostSteps {
			break
		}
	}
	return steps
}

// numbersOf returns a value of any kind as a list.
func numbersOf(v listing.Value) []float64 {
	switch {
	case v.Matrix != nil:
		return v.Matrix.Entries
	case v.Number.Present():
		return []float64{v.Number.Float()}
	}
	return v.Vector
}

// datum returns one of a listing's data, or nil.
func datum(l listing.Listing, name string) []float64 {
	for _, v := range l.Data {
		if v.Name == name {
			return numbersOf(v)
		}
	}
	return nil
}

// every returns the values of a name, in the order of the lines.
func every(l listing.Listing, name string) [][]float64 {
	var found [][]float64
	for _, line := range l.Lines {
		for _, v := range line.Values {
			if v.Name == name {
				found = append(found, numbersOf(v))
			}
		}
	}
	return found
}

// first returns nil if no line shows the name.
func first(l listing.Listing, name string) []float64 {
	if found := every(l, name); found != nil {
		return found[0]
	}
	return nil
}

func isNear(got, want []float64, relative, absolute float64) bool {
	return len(got) == len(want) && linalg.MaxAbs(linalg.Sub(got, want)) <= relative*linalg.MaxAbs(want)+absolute
}
