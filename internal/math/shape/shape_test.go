package shape_test

import (
	"testing"

	"github.com/dikin/dikin/internal/math/shape"
)

func TestOnlyConesUnderAMeanOfTwoEntriesAreMeans(t *testing.T) {
	for kind, want := range map[shape.Kind]bool{
		shape.Rotated: true, shape.Power: true, shape.GeometricMean: true,
		shape.Unknown: false, shape.SecondOrder: false, shape.Semidefinite: false, shape.LogDet: false,
	} {
		if got := (shape.Shape{Kind: kind}).IsMean(); got != want {
			t.Errorf("kind %d is a mean: %v", kind, got)
		}
	}
}
