package solid

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestThreeEdgesOfACubeAreHiddenAndMeetAtItsFarCorner(t *testing.T) {
	b := built(t, Set{Rows: cubeRows()})
	// Turned anticlockwise and tipped forwards, the cube shows its faces x = −1, y = −1 and z = 1.
	l := lensAt(30, 20)
	sight, farCorner := b.Seen(l, wide), l.Image(Vec{1, 1, -1})
	hidden := 0
	for _, e := range sight.Edges() {
		meets := min(e.Points[0].Minus(farCorner).Length(), e.Points[1].Minus(farCorner).Length()) < 1e-9
		if e.IsHidden != meets {
			t.Errorf("%+v", e)
		}
		if e.IsHidden {
			hidden++
		}
	}
	expectCount(t, "edges", len(sight.Edges()), 12)
	expectCount(t, "hidden edges", hidden, 3)
	expectCount(t, "other strokes", len(sight.Outline())+len(sight.Cuts())+len(sight.Contours([]float64{0})), 0)
	// Each of the three faces in sight has the area 4, foreshortened.
	want := 4 * (math.Abs(l.eye[0]) + math.Abs(l.eye[1]) + math.Abs(l.eye[2]))
	expectNear(t, "the silhouette", areaOf(sight.Silhouette()), want, 1e-9)
}

func TestACubeSeenSquareOnIsASquare(t *testing.T) {
	sight := built(t, Set{Rows: cubeRows()}).Seen(lensAt(90, 0), wide)
	seen, _ := lengths(sight.Edges())
	expectNear(t, "the edges in sight", seen, 8, 1e-9)
	expectNear(t, "the silhouette", areaOf(sight.Silhouette()), 4, 1e-9)
}

func TestASectionGoesRoundTheBodyAndItsCapIsOnOneSide(t *testing.T) {
	cube := built(t, Set{Rows: cubeRows()})
	// Seen along the diagonal, the middle section is a regular hexagon of side √2.
	diagonal := lensAt(45, math.Atan(1/math.Sqrt2)*180/math.Pi)
	section := cube.Seen(diagonal, wide).Section(Plane{Vec{-1, -1, 1}, 0})
	expectNear(t, "the hexagon", math.Abs(areaOf(section.Corners)), 3*math.Sqrt(3), 1e-6)
	seen, hidden := lengths(section.Strokes)
	expectNear(t, "its sides in sight", seen, 3*math.Sqrt2, 1e-6)
	expectNear(t, "its hidden sides", hidden, 3*math.Sqrt2, 1e-6)

	front, low := cube.Seen(lensAt(0, 0), wide), Plane{Vec{0, 0, 2}, -1}
	under := front.Cap(low, front.Section(low))
	expectNear(t, "the cap", areaOf(under), 1, 1e-9)
	expectNear(t, "its top", figure.Around(under...).Max.Y, -0.5, 1e-9)
	if missed := front.Section(Plane{Vec{0, 0, 1}, 2}); missed.Corners != nil || missed.Strokes != nil {
		t.Errorf("a plane that misses gives %v", missed)
	}
}

func TestAPolygonIsCutInASegment(t *testing.T) {
	square := built(t, Set{Rows: cubeRows(), Equalities: []Plane{{Vec{0, 0, 1}, 0}}})
	seen, hidden := lengths(square.Seen(lensAt(0, -90), wide).Section(Plane{Vec{1, 1, 0}, 1}).Strokes)
	expectNear(t, "its length", seen-hidden, math.Sqrt2, 1e-9)
}

func TestThousandsOfFacesLookRoundUntilThereIsRoomForThem(t *testing.T) {
	b := built(t, Set{Rows: ballRows(2000, 2)})
	far := b.Seen(lensAt(0, 0), Medium{Window: wide.Window, Dot: 0.03, Tolerance: 0.01})
	outline, _ := lengths(far.Outline())
	contour, _ := lengths(far.Contours([]float64{0}))
	expectNear(t, "the outline", outline, 2*math.Pi, 0.05)
	expectNear(t, "the near half of the equator", contour, 2, 0.05)
	expectCount(t, "edges from afar", len(far.Edges()), 0)

	// A window of area 0.16 holds about 1/79 of the 5,994 edges.
	near := b.Seen(lensAt(0, 0), Medium{Window: wide.Window.Grown(0.2 / 3), Dot: 0.002, Tolerance: 0.001})
	if count := len(near.Edges()); count < 60 || count > 140 || near.Contours([]float64{0}) != nil {
		t.Errorf("%d edges from near by, or there are contours", count)
	}
}
