package grid

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestAnOfferLastsUntilSomethingIsDrawnOverIt(t *testing.T) {
	left, right, inset := Rect{0, 0, 5, 4}, Rect{5, 0, 5, 4}, Rect{1, 1, 2, 2}
	for name, c := range map[string]struct {
		pixelsPerDot float64
		then         func(View)
		want         []Rect
	}{
		"without pixels": {0, func(View) {}, nil},
		"text beside":    {5, func(v View) { v.Print(0, 4, "a notice", Style{}) }, []Rect{left, right}},
		"text over":      {5, func(v View) { v.Print(9, 3, "a", Style{}) }, []Rect{left}},
		"dimming":        {5, func(v View) { v.Sub(4, 0, 1, 1).Tint(figure.Chosen) }, []Rect{right}},
	} {
		g := New(10, 5, &Theme{PixelsPerDot: c.pixelsPerDot})
		for _, area := range []Rect{inset, left, right} {
			g.View().Offer(Offer{Area: area})
		}
		c.then(g.View())
		var got []Rect
		for _, offer := range g.Offers() {
			got = append(got, offer.Area)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestAnEmptyBlockAddsNothingToAUnion(t *testing.T) {
	empty := Rect{50, 50, 0, 3}
	if got := empty.Union(Rect{6, 2, 4, 3}).Union(empty).Union(Rect{1, 4, 2, 5}); got != (Rect{1, 2, 9, 7}) {
		t.Errorf("got %v", got)
	}
}
