package canvas

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/tui/internal/grid"
)

func TestABitmapHasADotForEachMark(t *testing.T) {
	diagonal := make([][]bool, 5)
	for i := range diagonal {
		diagonal[i] = make([]bool, 5)
		diagonal[i][i] = true
	}
	for isASCII, want := range map[bool][]string{false: {"⠑⢄ ", "  ⠁"}, true: {"## ", "  #"}} {
		if got := Bitmap(diagonal, &grid.Theme{ASCII: isASCII}); !slices.Equal(got, want) {
			t.Errorf("the diagonal is %q, want %q", got, want)
		}
	}
}
