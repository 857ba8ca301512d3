package scenarios_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/dikin/dikin/scenarios"
)

func ExampleRead() {
	file := strings.NewReader("Maximize\n profit: 3 a + 2 b\nSubject To\n hours: a + b <= 4\nEnd\n")
	s, err := scenarios.Read("plan.lp", file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Problem.Variables, s.Problem.Constraints[0].Label, s.Problem.Objective.At([]float64{1, 1}))
	// Output: [a b] hours 5
}
