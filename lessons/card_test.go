package lessons_test

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/scenarios"
)

func TestEveryCardIsCompleteAndSeenAtWork(t *testing.T) {
	for _, card := range lessons.Cards() {
		if slices.Contains([]string{card.Title, card.Book, card.Short, card.Statement, card.Why, card.Proof}, "") || card.Symbols == nil {
			t.Errorf("%s lacks a part", card.ID)
		}
		s, err := scenarios.Load(card.Scenario)
		if err != nil {
			t.Fatal(card.ID, err)
		}
		config, err := algorithms.ParseConfig(card.Method)
		if err != nil {
			t.Fatal(card.ID, err)
		}
		run := record.Whole(t.Context(), s, config, 0)
		if !slices.ContainsFunc(run.Steps, func(step *algorithms.Step) bool {
			return step.Stage.Theorem == card.ID || slices.ContainsFunc(step.Checks, func(c algorithms.Check) bool { return c.Theorem == card.ID })
		}) {
			t.Errorf("%s is not at work in %s on %s", card.ID, card.Method, card.Scenario)
		}
	}
}
