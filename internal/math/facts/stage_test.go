package facts_test

import (
	"testing"

	"github.com/dikin/dikin/internal/math/facts"
)

func TestOnlyThePhasesBeforeTheMainIterationPrepare(t *testing.T) {
	for _, phase := range []facts.Phase{facts.SetUp, facts.Start, facts.Shape, facts.Preliminary} {
		if !phase.Prepares() {
			t.Errorf("%q does not prepare", phase)
		}
	}
	later := []facts.Phase{facts.Main, facts.Restart, facts.Damped, facts.Transition, facts.Quadratic, facts.Full}
	for _, phase := range later {
		if phase.Prepares() {
			t.Errorf("%q prepares", phase)
		}
	}
}
