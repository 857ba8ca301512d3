package cost_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms/internal/cost"
)

func TestPricesOfTenConstraintsInSixVariables(t *testing.T) {
	want := cost.Prices{Gradient: 240, Factorisation: 360 + 72 + 72, Rebuild: 360 + 216, Update: 108, Product: 72}
	if got := cost.PricesFor(10, 6, false); got != want {
		t.Errorf("linear: got %+v, want %+v", got, want)
	}
	want.Gradient += 72
	if got := cost.PricesFor(10, 6, true); got != want {
		t.Errorf("quadratic: got %+v, want %+v", got, want)
	}
}

func TestSetUpStepsAlsoCountAsNewtonStepsAndFactorisations(t *testing.T) {
	got := cost.Tally{Newton: 10, SetUp: 1, Factorisations: 5, Inner: 7}
	got.AddSetUpSteps(3)
	if want := (cost.Tally{Newton: 13, SetUp: 4, Factorisations: 8, Inner: 7}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
