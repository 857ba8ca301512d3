package export

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func series(ink figure.Ink, coordinates ...float64) figure.Series {
	list := points(coordinates...)
	return figure.Series{Ink: ink, Len: len(list), At: func(i int) figure.Point { return list[i] }}
}

func charted(t *testing.T, c figure.Chart, all ...figure.Series) page {
	t.Helper()
	c.Series = all
	return printed(t, Sheet{Charts: []figure.Chart{c}})
}

// atShares returns the places on the page of shares of a chart's two ranges. The plot
// has margins of 3% to the sides, and of 6% above and below.
func atShares(shares ...float64) []figure.Point {
	places := points(shares...)
	for i, share := range places {
		places[i] = figure.Point{X: 44 + 286*(share.X+0.03)/1.06, Y: 68 + 202*(share.Y+0.06)/1.12}
	}
	return places
}

func TestASeriesIsDrawnOnTheScalesOfItsChart(t *testing.T) {
	for name, c := range map[string]struct {
		chart  figure.Chart
		values []float64
		want   []figure.Point
	}{
		"linear": {
			figure.Chart{From: 10, To: 30}, []float64{10, 6, 15, 3, 20, math.NaN(), 30, 2},
			atShares(0, 1, 0.25, 0.25, 1, 0),
		},
		"logarithmic": {
			figure.Chart{To: 4, Log: true}, []float64{0, 100, 1, 0.1, 2, 0, 3, 0.01},
			atShares(0, 1, 0.25, 0.25, 0.75, 0),
		},
		"logarithmic across": {
			figure.Chart{From: 2, To: 200, LogX: true}, []float64{2, 0, 20, 1}, atShares(0, 0, 0.5, 1),
		},
		"sixteen decades at most": {
			figure.Chart{To: 2, Log: true}, []float64{0, 1, 1, 1e-32}, atShares(0, 1, 0.265, -0.06),
		},
		"constant": {figure.Chart{To: 1}, []float64{0, 5, 1, 5}, atShares(0, 0.5, 1, 0.5)},
	} {
		t.Run(name, func(t *testing.T) {
			expectPaths(t, charted(t, c.chart, series(figure.Good, c.values...)).lines(figure.Good), c.want)
		})
	}
}

func TestAChartIsLabelledByRoundValues(t *testing.T) {
	for want, c := range map[string]struct {
		log       bool
		low, high float64
	}{
		"0 2 4 6 8 10":                    {false, 0, 10},
		"699.96 699.98 700 700.02 700.04": {false, 700, 700},
		"2 5 10 20":                       {true, 2, 20},
		"10⁻² 10⁻¹ 10⁰ 10¹":               {true, 0.01, 10},
		"10⁻¹⁰ 10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰": {true, 1e-10, 1},
	} {
		chart := figure.Chart{From: 10, To: 100, LogX: true, Log: c.log, XLabel: "size"}
		p := charted(t, chart, series(figure.Good, 10, c.low, 100, c.high))
		if got := strings.Join(p.texts(), " "); got != "10 20 50 100 "+want+" size" {
			t.Errorf("got %q, want %q up the side", got, want)
		}
	}
}

func TestARuleCrossesTheChartUnderItsLabel(t *testing.T) {
	chart := figure.Chart{From: 10, To: 30, Log: true, Rules: []figure.Rule{{Label: "77", Y: 1e-3}}}
	p := charted(t, chart, series(figure.Good, 10, 1e-5, 30, 1))
	expectPaths(t, p.lines(figure.Warning), atShares(0, 0.4, 1, 0.4))
	under := atShares(0.9, 0.4)[0]
	p.expectMiddle(t, "77", under.X, under.Y+7)
}

func TestASeriesWithAGlyphEndsInItAndIsNamedByIt(t *testing.T) {
	marked, unnamed, empty := series(figure.Good, 0, 0, 1, 1), series(figure.Path, 0, 1, 1, 0), series(figure.Bad)
	marked.Name, marked.Glyph, empty.Name = "marked", "◆", "empty"
	p := charted(t, figure.Chart{To: 1}, unnamed, empty, marked)
	var middles []figure.Point
	for _, diamond := range p.areas(figure.Good) {
		middles = append(middles, figure.Around(diamond.points...).Centre())
	}
	if want := append(atShares(1, 1), figure.Point{X: 20, Y: 37}); !slices.EqualFunc(middles, want, near) {
		t.Errorf("the glyph is at %v, want %v", middles, want)
	}
	if !slices.Contains(p.texts(), "marked") || slices.Contains(p.texts(), "empty") {
		t.Errorf("the texts are %q", p.texts())
	}
}
