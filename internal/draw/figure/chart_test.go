package figure

import (
	"slices"
	"testing"
)

func TestTicksAreRoundAndWithinTheRange(t *testing.T) {
	for _, c := range []struct {
		low, high float64
		count     int
		want      []float64
	}{
		{0, 10, 5, []float64{0, 2, 4, 6, 8, 10}},
		{13, 47, 4, []float64{20, 30, 40}},
		{-1.2, 0.7, 4, []float64{-1, -0.5, 0, 0.5}},
		{1, 9, 0, nil},
	} {
		if got := Ticks(c.low, c.high, c.count); !slices.Equal(got, c.want) {
			t.Errorf("%v to %v: %v, want %v", c.low, c.high, got, c.want)
		}
	}
}

func TestTicksEndWhereTheStepIsLostInRounding(t *testing.T) {
	if got := Ticks(1e17, 1e17+16, 8); len(got) > 9 {
		t.Errorf("%d ticks", len(got))
	}
}

func TestATickLabelHasTheDigitsThatItNeeds(t *testing.T) {
	for _, c := range []struct {
		tick, extent float64
		want         string
	}{
		{0, 1, "0"},
		{0.1 + 0.2, 1, "0.3"},
		{1000.0002, 0.001, "1000.0002"},
		{-0.002, 0.01, "-2e-3"},
		{0.0025, 0.005, "0.0025"},
		{0.002, 1e-5, "0.002"},
		{0.05, 0.1, "0.05"},
		{2e-5, 1e-4, "2e-5"},
	} {
		if got := TickLabel(c.tick, c.extent); got != c.want {
			t.Errorf("%v in %v: %s, want %s", c.tick, c.extent, got, c.want)
		}
	}
}
