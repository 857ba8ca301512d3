package compare

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

const (
	fewestValues, mostValues = 2, 200
	// A range is cut into fewer sizes than settings, since a large problem is slow.
	usualSettings, usualSizes = 12, 6
	// largestValue keeps the width of a range finite.
	largestValue = 1e300
	// wideRatio is the ratio of a range's ends from which it is spaced by logarithms.
	wideRatio = 4
)

const sweepForm = "write a sweep as kappa=2..200, kappa=2..200/20 for 20 values, or kappa=2,50,150"

// readValues reads "2..200", "2..200/20" or "2,50,150" into rising values.
func readValues(text string, ofSize bool) ([]float64, error) {
	numbers, counted, _ := strings.Cut(text, "/")
	values, err := readNumbers(strings.Replace(numbers, "..", ",", 1))
	if err != nil {
		return nil, err
	}
	usual := usualSettings
	if ofSize {
		usual = usualSizes
	}
	count, err := strconv.Atoi(cmp.Or(counted, strconv.Itoa(usual)))
	if err != nil || count < fewestValues || count > mostValues || len(values) > mostValues {
		return nil, fmt.Errorf("a sweep has from %d to %d values; %s", fewestValues, mostValues, sweepForm)
	}
	slices.Sort(values)
	if strings.Contains(numbers, "..") {
		values = between(values[0], values[len(values)-1], count, ofSize)
	}
	values = slices.Compact(values)
	if len(values) < fewestValues {
		return nil, errors.New("a sweep needs two different values; " + sweepForm)
	}
	return values, nil
}

func readNumbers(list string) ([]float64, error) {
	var numbers []float64
	for part := range strings.SplitSeq(list, ",") {
		number, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if err != nil || !(math.Abs(number) < largestValue) {
			return nil, errors.New(sweepForm)
		}
		numbers = append(numbers, number)
	}
	return numbers, nil
}

func isWide(low, high float64) bool { return low > 0 && high >= wideRatio*low }

// between spaces values evenly, in their logarithms if the range is wide.
func between(low, high float64, count int, whole bool) []float64 {
	values := []float64{low}
	for i := 1; i < count-1; i++ {
		share := float64(i) / float64(count-1)
		value := low + share*(high-low)
		if isWide(low, high) {
			value = low * math.Pow(high/low, share)
		}
		value = shortened(value, high-low)
		if whole {
			value = math.Round(value)
		}
		values = append(values, value)
	}
	return append(values, high)
}

// shortened keeps three digits beyond those that all of a range of this width has in common.
func shortened(value, width float64) float64 {
	common := int(max(0, math.Log10(math.Abs(value)/width)+1))
	short, _ := strconv.ParseFloat(words.Digits(value, common+3), 64)
	return short
}
