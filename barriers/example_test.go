package barriers_test

import (
	"fmt"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
)

// The upper half of the unit disc.
func ExampleSum() {
	f := barriers.Sum(barriers.Ball(2), barriers.HalfSpaces(mat.NewDense(1, 2, []float64{0, -1}), []float64{0}))
	x := []float64{0, 0.5}
	fmt.Printf("ϑ = %g, F = %.4f, ‖(1, 0)‖ₓ = %.4f\n", f.Theta(), f.Value(x), barriers.LocalNorm(f, x, []float64{1, 0}))
	fmt.Println(barriers.Inside(f, []float64{0, -0.5}), barriers.Derive(f).Standing == barriers.Proved)
	// Output:
	// ϑ = 2, F = 0.9808, ‖(1, 0)‖ₓ = 1.6330
	// false true
}
