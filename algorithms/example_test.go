package algorithms_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

func ExampleRun_Solve() {
	homework, err := scenarios.Parse("homework", "maximize x + y; wood: x + 2y <= 8; 0 <= x <= 4; y >= 0")
	if err != nil {
		log.Fatal(err)
	}
	config, err := algorithms.ParseConfig("mehrotra")
	if err != nil {
		log.Fatal(err)
	}
	run := algorithms.Run{Problem: homework.Problem, Config: config, Tolerance: 1e-8}
	end := run.Solve(context.Background())
	fmt.Printf("%s at %.3f; a unit of wood is worth %.3f\n", end.Status, end.X, end.Multipliers[0])
	// Output: optimal at [4.000 2.000]; a unit of wood is worth 0.500
}

// A run without an optimum has no objective value.
func ExampleNumber() {
	clash, err := scenarios.Parse("clash", "minimize x; x >= 2; x <= 1")
	if err != nil {
		log.Fatal(err)
	}
	end := (&algorithms.Run{Problem: clash.Problem, Config: clash.Method}).Solve(context.Background())
	encoded, _ := json.Marshal(end.Objective)
	fmt.Println(end.Status, end.Objective, end.Objective.Float(), string(encoded))
	// Output: infeasible absent NaN null
}

func ExampleRun_Steps() {
	pentagon, err := scenarios.Load("pentagon")
	if err != nil {
		log.Fatal(err)
	}
	run := algorithms.Run{Problem: pentagon.Problem, Config: pentagon.Method}
	for step := range run.Steps(context.Background()) {
		if step.T.Float() > 1 && step.Stage.Phase == "main" {
			check := step.Checks[0]
			fmt.Printf("step %d: %s, %.4f ≤ %.4f, %s\n", step.Index, check.Text, check.LHS, check.RHS, check.Verdict)
			break
		}
	}
	// Output: step 111: λ before the step ≤ λ₃, 0.0575 ≤ 0.1930, holds
}
