package picture

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestBandsOfADiscAreRingsThatFillIt(t *testing.T) {
	const columns = 41
	g := samples{window: figure.Around(points(-1.2, -1.2, 1.2, 1.2)...), columns: columns, rows: columns}
	values := make([]float64, columns*columns)
	for i := range values {
		values[i] = g.node(i).Length()
		if values[i] >= 1 {
			values[i] = math.NaN()
		}
	}
	disc := figure.Oval(point{}, point{X: 1}, point{Y: 1})
	radii := []float64{0, 0.5, 0.8, 1}
	for band, parts := range Bands(g.window, columns, values, radii[1:3], disc) {
		area := 0.0
		for _, part := range parts {
			for i, p := range part {
				area += p.Cross(part[(i+1)%len(part)]) / 2
				// Linear interpolation over a cell of 0.06 is off by 0.06²/(4·0.5) at most.
				if r := p.Length(); r < radii[band]-0.002 || r > radii[band+1]+0.002 {
					t.Fatalf("band %d has a corner at the radius %v", band, r)
				}
			}
		}
		expectNear(t, "a ring's area", area, math.Pi*(radii[band+1]*radii[band+1]-radii[band]*radii[band]), 0.005)
	}
}
