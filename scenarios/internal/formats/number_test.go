package formats

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestNumbersAreReadAsTheyAreWritten(t *testing.T) {
	for text, want := range map[string]float64{
		"5.": 5, "-.1e+01": -1, "+2": 2, "1.5D+02": 150, "−3": -3, "–3": -3, "1e−2": 0.01,
		"0.1": 0.1, "1234567890123456789": 1234567890123456789, "-Inf": math.Inf(-1), "1e999": math.Inf(1),
	} {
		if got, valid := parseNumber(text); !valid || got != want {
			t.Errorf("%q is read as %v, %v", text, got, valid)
		}
	}
	for _, text := range []string{"", "-", ".", "1.2.3", "1,5", "1_000", "0x10", "0x1p2", "NaN", "1e", "--1", "3x"} {
		if got, valid := parseNumber(text); valid {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func TestShortDecimalsAreRoundedAsStrconvRoundsThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		size := math.Pow10(random.IntN(16) - 4)
		text := strconv.FormatFloat(size*random.NormFloat64(), 'f', random.IntN(17), 64)
		want, _ := strconv.ParseFloat(text, 64)
		if got, valid := parseNumber(text); !valid || got != want {
			t.Fatalf("%q is read as %v, %v", text, got, valid)
		}
	}
}
