package algorithms_test

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
)

// cosine is −ln cos x, a barrier with ϑ = 1 for the interval from −π/2 to π/2.
type cosine struct{}

func (cosine) Dim() int       { return 1 }
func (cosine) Theta() float64 { return 1 }

func (cosine) Value(x []float64) float64 {
	if !(math.Abs(x[0]) < math.Pi/2) {
		return math.Inf(1)
	}
	return -math.Log(math.Cos(x[0]))
}

func (cosine) Gradient(x []float64) []float64 { return []float64{math.Tan(x[0])} }

// Root multiplies the directions by the square root of F″ = 1/cos².
func (cosine) Root(x []float64, directions *mat.Dense) *mat.Dense {
	var root mat.Dense
	root.Scale(1/math.Cos(x[0]), directions)
	return &root
}

func (cosine) Third(x, h []float64) float64 {
	return 2 * math.Tan(x[0]) / math.Pow(math.Cos(x[0]), 2) * math.Pow(h[0], 3)
}

func Example_ownBarrier() {
	square := barriers.Product(cosine{}, cosine{})
	x := algorithms.Affine{Terms: []algorithms.Term{{Index: 0, Coefficient: 1}}}
	y := algorithms.Affine{Terms: []algorithms.Term{{Index: 1, Coefficient: 1}}}
	problem := &algorithms.Problem{
		Variables: []string{"x", "y"},
		Objective: algorithms.Objective{Linear: algorithms.Affine{Terms: append(x.Terms, y.Terms...)}},
		Constraints: []algorithms.Constraint{{
			Label:  "square",
			Blocks: []algorithms.Block{{Barrier: square, BarrierRows: []algorithms.Affine{x, y}}},
			Slack:  func(p []float64) float64 { return math.Pi/2 - max(math.Abs(p[0]), math.Abs(p[1])) },
		}},
		Start: []float64{1, 0},
	}
	config, _ := algorithms.ParseConfig("short-step")
	run, failed := &algorithms.Run{Problem: problem, Config: config}, 0
	for step := range run.Steps(context.Background()) {
		for _, check := range step.Checks {
			if check.Verdict == algorithms.Fails {
				failed++
			}
		}
	}
	fmt.Printf("%s %.4f, %d checks failed\n", run.Outcome().Status, run.Outcome().Objective.Float(), failed)
	// Output: optimal -3.1416, 0 checks failed
}
