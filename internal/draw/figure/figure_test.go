package figure

import (
	"reflect"
	"slices"
	"testing"
)

func TestShapesWithoutPointsAreNotAdded(t *testing.T) {
	var f Figure
	f.Add(Shape{Legend: "nothing"}, Mark(Point{1, 2}, "★", Optimum, "best"))
	want := []Shape{{Kind: Marker, Ink: Optimum, Points: []Point{{1, 2}}, Text: "★", Legend: "best"}}
	if !reflect.DeepEqual(f.Shapes, want) {
		t.Errorf("got %v", f.Shapes)
	}
}

func TestTheLegendNamesEachEntryOnceByItsTopmostShape(t *testing.T) {
	f := Figure{Shapes: []Shape{
		{Ink: Bound, Legend: "bound"}, {Ink: Path, Legend: "path"}, {Ink: Trail, Legend: "trail"},
		{Ink: Quiet}, {Ink: Target, Legend: "path"},
	}}
	var inks []Ink
	for _, entry := range f.Legend() {
		inks = append(inks, entry.Ink)
	}
	if want := []Ink{Target, Trail, Bound}; !slices.Equal(inks, want) {
		t.Errorf("inks %v, want %v", inks, want)
	}
}

func TestFittingAFigureMakesACopyAndSparesAStretchedOne(t *testing.T) {
	square, wide := rect(0, 0, 2, 2), Size{Width: 32, Height: 16}
	f := Figure{Window: square}
	if got := f.Fitted(wide).Window; got != rect(-1, 0, 3, 2) || f.Window != square {
		t.Errorf("the copy shows %v and the original %v", got, f.Window)
	}
	f.Stretched = true
	if got := f.Fitted(wide).Window; got != square {
		t.Errorf("the stretched figure shows %v", got)
	}
}

func TestOnlyLinesAndArrowsAreStrokes(t *testing.T) {
	for kind, want := range map[Kind]bool{
		Line: true, Dashed: true, Dotted: true, Arrow: true, Area: false, Marker: false, Caption: false, Text: false,
	} {
		if kind.IsStroke() != want {
			t.Errorf("kind %d: is a stroke is %v", kind, !want)
		}
	}
}
