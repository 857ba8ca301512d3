package chart

import (
	"fmt"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// BenchmarkFrame draws a chart of the overview with two series, while they rest and while they gain a point a frame.
func BenchmarkFrame(b *testing.B) {
	for _, last := range []int{400, 100_000} {
		for _, grows := range []bool{false, true} {
			b.Run(fmt.Sprintf("steps=%d/grows=%v", last, grows), func(b *testing.B) {
				series := geometric(last, 150, 1e-7)
				view := grid.New(40, 11, &grid.Theme{}).View()
				var box Box
				for i := 0; b.Loop(); i++ {
					if grows || i == 0 {
						series.Len++
						box.Show(chartOf(figure.Logarithmic, series, series))
					}
					box.Draw(view, "Gap", cursorAt(series, i%last))
				}
			})
		}
	}
}
