package listing_test

import (
	"cmp"
	"context"
	"reflect"
	"sync"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/scenarios"
)

// A screen works steps out on one goroutine while their run goes on on another.
func TestAStepIsTheSameWhileItsRunGoesOnAndOnceItIsCancelled(t *testing.T) {
	const looked = 12
	for _, method := range algorithms.Methods() {
		scenario, err := scenarios.Load(cmp.Or(problemOf[method.Name], "pentagon"))
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		var steps []*algorithms.Step
		var workers sync.WaitGroup
		early := make([]listing.Listing, looked)
		for step := range (&algorithms.Run{Problem: scenario.Problem, Config: algorithms.Config{Method: method}}).Steps(ctx) {
			steps = append(steps, step)
			workers.Go(func() { early[step.Index] = listing.Of(nil, step) })
			if len(steps) == looked {
				break
			}
		}
		workers.Wait()
		cancel()
		for k, step := range steps {
			for i, line := range listing.Of(nil, step).Lines {
				if !reflect.DeepEqual(line.Values, early[k].Lines[i].Values) {
					t.Errorf("%s, step %d: %q has changed its values", method.Name, k, line.Code)
				}
			}
		}
	}
}
