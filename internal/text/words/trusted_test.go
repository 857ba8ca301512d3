package words_test

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/text/words"
)

func TestOnlyRightDigitsAreTrusted(t *testing.T) {
	for _, c := range []struct {
		value, uncertainty float64
		want               string
	}{
		{0.70713578, 3e-5, "0.7071"},
		{0.70713578, 6e-5, "0.707"},
		{0.70713578, 1e-12, "0.7071358"},
		{-2.99999999, 1e-7, "-3"},
		{-3e-9, 1e-8, "0"},
		{3e-12, 1e-15, "3e-12"},
		{100000001.00000002, 1e-7, "100000001"},
		{63245.5532034, 1e-6, "63245.553"},
		{1234567890123.4568, 1e-9, "1234567890123.5"},
		{0.12345678, 0, "0.1234568"},
		{0.12345678, math.NaN(), "0.1234568"},
	} {
		if got := words.Trusted(c.value, c.uncertainty, 7); got != c.want {
			t.Errorf("%v ± %v is shown as %s, want %s", c.value, c.uncertainty, got, c.want)
		}
	}
}
