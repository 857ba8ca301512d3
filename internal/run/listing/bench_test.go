package listing_test

import (
	"cmp"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/listing"
)

// BenchmarkOf works out the last step of each method on a problem in the plane.
func BenchmarkOf(b *testing.B) {
	for _, method := range algorithms.Methods() {
		steps := stepsOf(b, cmp.Or(problemOf[method.Name], "pentagon"), method.Name, 1e-6)
		before, step := steps[len(steps)-2], steps[len(steps)-1]
		b.Run(method.Name, func(b *testing.B) {
			for b.Loop() {
				listing.Of(before, step)
			}
		})
	}
}

func BenchmarkOutline(b *testing.B) {
	steps := stepsOf(b, "random:m=400:n=100", "long-step", 1)
	for b.Loop() {
		listing.Outline(steps[len(steps)-1])
	}
}
