package export

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/charting"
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

// tickHeight returns that of the tick mark next to a label.
func (p page) tickHeight(t *testing.T, text string) float64 {
	t.Helper()
	baseline := p.label(t, text).start.Y
	for _, mark := range p.lines(figure.Quiet) {
		if y := mark.points[0].Y; len(mark.points) == 2 && y == mark.points[1].Y && math.Abs(y-baseline) < 5 {
			return y
		}
	}
	t.Fatalf("%q has no tick mark", text)
	return 0
}

func TestAChartsValuesAreAtTheirTicks(t *testing.T) {
	for name, c := range map[string]struct {
		up     figure.Scale
		values []float64
		labels []string
	}{
		"linear":      {figure.Linear, []float64{0, 6, 1, -4, 2, math.NaN(), 3, 2}, []string{"6", "−4", "2"}},
		"logarithmic": {figure.Logarithmic, []float64{0, 100, 1, 1e-8, 3, 1e-4}, []string{"100", "10⁻⁸", "10⁻⁴"}},
		"squeezed":    {figure.Squeezed, []float64{0, 1.6, 1, 1e-16, 3, 0.1}, []string{"1.6", "10⁻¹⁶", "0.1"}},
	} {
		t.Run(name, func(t *testing.T) {
			// The horizontal axis has other labels than the vertical one.
			for i := 0; i < len(c.values); i += 2 {
				c.values[i] += 1000
			}
			s := series(figure.Good, c.values...)
			s.Kind, s.Glyph = figure.Marker, "◆"
			p := charted(t, figure.Chart{From: 1000, To: 1003, Up: c.up}, s)
			line := p.lines(figure.Good)[0].points
			if len(line) != len(c.labels) {
				t.Fatalf("the line is %v", line)
			}
			for i, label := range c.labels {
				if want := p.tickHeight(t, label); math.Abs(line[i].Y-want) > 0.1 {
					t.Errorf("%s is drawn at %v, and its tick at %v", label, line[i].Y, want)
				}
			}
		})
	}
}

func TestAChartIsPrintedAsTheFigureThatAScreenDraws(t *testing.T) {
	chart := figure.Chart{
		Title: "Gap", XLabel: "step", To: 30, Up: figure.Logarithmic, Rules: []figure.Rule{{Label: "δ", Y: 1e-3}},
		Series: []figure.Series{series(figure.Good, 0, 1, 10, 1e-5, 30, 0.1)},
	}
	asFigure := func(size figure.Size) *figure.Figure {
		medium := charting.Medium{Size: size, Letter: figure.Point{X: 4.8, Y: 9}, Typeset: true}
		return new(charting.Plotter).Lay(chart, medium).Figure(nil)
	}
	got := rendered(t, Sheet{Charts: []figure.Chart{chart}}, ".svg")
	want := rendered(t, Sheet{Pictures: []func(figure.Size) *figure.Figure{asFigure}}, ".svg")
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestASeriesWithAGlyphEndsInItAndIsNamedByIt(t *testing.T) {
	marked, unnamed, empty := series(figure.Good, 0, 0, 1, 1), series(figure.Path, 0, 1, 1, 0), series(figure.Bad)
	marked.Name, marked.Glyph, empty.Name = "marked", "◆", "empty"
	p := charted(t, figure.Chart{To: 1}, unnamed, empty, marked)
	var middles []figure.Point
	for _, shape := range p.areas(figure.Good) {
		// A diamond's outline has four corners, and the mark of a step has more.
		if len(shape.points) <= 6 {
			middles = append(middles, figure.Around(shape.points...).Centre())
		}
	}
	end := p.lines(figure.Good)[0].points[1]
	if want := []figure.Point{end, {X: 20, Y: 37}}; !slices.EqualFunc(middles, want, near) {
		t.Errorf("the glyph is at %v, want %v", middles, want)
	}
	if !slices.Contains(p.texts(), "marked") || slices.Contains(p.texts(), "empty") {
		t.Errorf("the texts are %q", p.texts())
	}
}
