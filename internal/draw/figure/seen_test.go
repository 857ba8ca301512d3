package figure

import (
	"math"
	"strings"
	"testing"
)

func TestOnlyWhatCanBeSeenIsVisible(t *testing.T) {
	shape := func(name string, kind Kind, coordinates ...float64) Shape {
		s := Shape{Kind: kind, Legend: name}
		for i := 0; i < len(coordinates); i += 2 {
			s.Points = append(s.Points, Point{coordinates[i], coordinates[i+1]})
		}
		return s
	}
	mark := func(name, glyph string, x float64) Shape { return Mark(Point{x, 50}, glyph, Plain, name) }
	path := shape("path", Dotted, 10, 10, 90, 70)
	whole := []float64{-9, -9, 300, -9, -9, 300}
	// The window has a unit for each point of the page.
	for name, c := range map[string]struct {
		shapes []Shape
		want   string
	}{
		"outside":             {[]Shape{mark("out", "●", 101), shape("far", Line, 0, 101, 99, 102), shape("nan", Line, math.NaN(), 0, 5, 5)}, ""},
		"passing through":     {[]Shape{shape("line", Line, -1e6, 5, 1e6, 5)}, "line"},
		"under a line":        {[]Shape{path, shape("trail", Line, 10, 10.2, 50, 40, 90, 70.2)}, "trail"},
		"partly under":        {[]Shape{path, shape("trail", Line, 10, 10, 82, 64)}, "trail path"},
		"beside a line":       {[]Shape{path, shape("trail", Line, 10, 12, 90, 72)}, "trail path"},
		"under dashes":        {[]Shape{path, shape("bound", Dashed, 10, 10, 90, 70)}, "bound path"},
		"over a line":         {[]Shape{shape("trail", Line, 10, 10, 90, 70), path}, "path trail"},
		"under a marker":      {[]Shape{mark("one", "◆", 50), mark("other", "●", 50.2)}, "other"},
		"beside a marker":     {[]Shape{mark("one", "◆", 50), mark("other", "●", 52)}, "other one"},
		"a star sticks out":   {[]Shape{mark("optimum", "★", 50), mark("iterate", "●", 50)}, "iterate optimum"},
		"inside a ring":       {[]Shape{mark("one", "•", 50), mark("ring", "○", 50)}, "ring one"},
		"a marker on a line":  {[]Shape{mark("step", "•", 50), shape("line", Line, 0, 50, 99, 50)}, "line step"},
		"a speck":             {[]Shape{shape("ellipse", Line, 49, 50, 51, 51), mark("iterate", "●", 50)}, "iterate"},
		"a speck drawn later": {[]Shape{mark("iterate", "●", 50), shape("ellipse", Line, 49, 50, 51, 51)}, "iterate"},
		"one of several":      {[]Shape{mark("step", "●", 5), mark("step", "●", 500)}, "step"},
		"an area all round":   {[]Shape{shape("set", Area, whole...)}, "set"},
		"an area far away":    {[]Shape{shape("set", Area, 200, 0, 300, 0, 300, 99)}, ""},
		"under an area":       {[]Shape{shape("lower", Area, 9, 9, 20, 9, 9, 20), shape("upper", Area, whole...)}, "upper"},
		"around an area":      {[]Shape{shape("lower", Area, whole...), shape("upper", Area, 9, 9, 20, 9, 9, 20)}, "upper lower"},
	} {
		f := Figure{Window: Rect{Max: Point{100, 100}}, Shapes: c.shapes}
		var got []string
		for _, entry := range f.Visible(Size{Width: 100, Height: 100}) {
			got = append(got, entry.Legend)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}
