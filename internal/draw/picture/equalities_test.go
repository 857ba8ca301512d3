package picture

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/linalg"
)

func TestALargeStartIsProjectedAsDenseAlgebraWouldDoIt(t *testing.T) {
	const variables = 320
	var text strings.Builder
	text.WriteString("minimize 0")
	for k := range variables {
		fmt.Fprintf(&text, " + x%d", k)
	}
	// The rows overlap, and the last repeats the first.
	for k := 0; k < 200; k += 2 {
		fmt.Fprintf(&text, "\n%d*x%d - x%d + 3*x%d = 5", 1+k%5, k, k+1, k+2)
	}
	text.WriteString("\n2*x0 - 2*x1 + 6*x2 = 10")
	start := make([]float64, variables)
	sheet := NewSheet(staged(t, text.String(), start))
	got := sheet.Placed(sheet.problem(), point{X: 7, Y: 1})
	start[0], start[1] = 7, 1
	if off := linalg.Norm(linalg.Sub(got, sheet.problem().Project(start))); !sheet.IsHeavy() || !(off < 1e-9) {
		t.Errorf("it is off by %v", off)
	}
}
