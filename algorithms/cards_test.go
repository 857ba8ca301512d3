package algorithms_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/lessons"
)

func TestEveryCheckHasACard(t *testing.T) {
	for _, claim := range algorithms.Claims() {
		if _, found := lessons.FindCard(claim.Theorem); !found {
			t.Errorf("%s has no card", claim.Theorem)
		}
	}
}
