package language_test

import (
	"testing"

	"github.com/dikin/dikin/scenarios/internal/language"
)

func TestAStartReplacesTheOldOneOrIsAdded(t *testing.T) {
	const start = "start x = 0.25, y = -1e-07"
	for text, want := range map[string]string{
		"min x + y\n\n": "min x + y\n" + start + "\n",
		"min x +":       "min x +\n" + start + "\n",
		"min x + y\nstart x = 1, y = 2 # kept\nx >= 0": "min x + y\n" + start + " # kept\nx >= 0",
		"start x = 1\nmin x + y\nstart y = 2\n":        "\nmin x + y\n" + start + "\n",
	} {
		if got := language.WithStart(text, []string{"x", "y"}, []float64{0.25, -1e-7}); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestAnObjectiveIsReplacedInPlace(t *testing.T) {
	for text, want := range map[string]string{
		"max z = x + y # kept\nx <= 1": "max z = 2x # kept\nx <= 1",
		"x <= 1":                       "x <= 1",
		"max x; x <":                   "max x; x <",
	} {
		if got := language.WithObjective(text, "2x"); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestALinearFunctionIsWrittenSoThatItReadsBack(t *testing.T) {
	for want, coefficients := range map[string][]float64{
		"x - y + e1":            {1, -1, 1},
		"-2.5x + 0y - 2 e1":     {-2.5, 0, -2},
		"1e-07 x + 3y + 0.5 e1": {1e-7, 3, 0.5},
	} {
		got := language.Linear([]string{"x", "y", "e1"}, coefficients)
		value := coefficients[0] + 10*coefficients[1] + 100*coefficients[2]
		if got != want || parse(t, "min "+got).Objective.At([]float64{1, 10, 100}) != value {
			t.Errorf("%v is written %q, want %q", coefficients, got, want)
		}
	}
}
