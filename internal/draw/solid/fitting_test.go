package solid

import (
	"math"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// ovoid has the half-axes 2, 1 and ½, so it reaches √(4d₁² + d₂² + d₃²/4) in a direction d.
func ovoid(p Vec) float64 { return 1 - p[0]*p[0]/4 - p[1]*p[1] - 4*p[2]*p[2] }

func TestAnOutlineIsOnTheBoundaryAndTangentToTheLineOfSight(t *testing.T) {
	b := built(t, curved(ovoid))
	for _, turn := range [][2]float64{{0, 0}, {30, 20}, {-115, 65}, {90, -90}} {
		l := lensAt(turn[0], turn[1])
		sight := b.Seen(l, wide)
		outline := sight.Outline()
		if len(outline) != 1 || len(sight.Edges()) != 0 || len(sight.Joints()) != 0 {
			t.Fatalf("%d outlines and %d edges", len(outline), len(sight.Edges()))
		}
		for _, p := range outline[0].Points {
			// Along the line of sight the slack is a parabola. Its top is 0 where the line is a tangent.
			slack := func(s float64) float64 { return ovoid(l.Across(p).Plus(l.eye.Times(s))) }
			slope, bend := (slack(1)-slack(-1))/2, slack(1)+slack(-1)-2*slack(0)
			expectNear(t, "the most slack on the line of sight", slack(0)-slope*slope/(2*bend), 0, 0.004)
		}
		// The shadow of an ellipsoid with half-axes a, b, c has the area πabc·‖(e₁/a, e₂/b, e₃/c)‖.
		want := math.Pi * Vec{l.eye[0] / 2, l.eye[1], 2 * l.eye[2]}.Length()
		expectNear(t, "the silhouette's area", areaOf(sight.Silhouette()), want, 0.004*want)
	}
}

func TestAFineMediumGetsNoFacets(t *testing.T) {
	fine := wide
	fine.Tolerance = 2e-5
	set := curved(iceCream)
	set.Rows = []Plane{{Vec{0, 0, 1}, 1}}
	rim := built(t, set).Seen(lensAt(0, 90), fine).Edges()
	ball := built(t, curved(unitBall)).Seen(lensAt(10, 20), fine).Outline()
	for _, line := range [][]figure.Point{rim[0].Points, ball[0].Points} {
		expectNear(t, "the length of a unit circle", lengthOf(line), 2*math.Pi, 0.01)
		line = thinned(line, 1e-9)
		for i := 2; i < len(line); i++ {
			// A chord of two pieces strays four times as far as that of one. The bare fit gives up to 100 times.
			chord := line[i].Minus(line[i-2])
			stray := chord.Cross(line[i-1].Minus(line[i-2])) / chord.Length()
			expectNear(t, "a corner's height", stray, 0, 8*fine.Tolerance)
		}
	}
}

func TestACreaseIsWhereTwoConstraintsMeet(t *testing.T) {
	// Unit balls whose centres are 1 apart meet in a circle of radius √3/2.
	shifted := func(by float64) func(Vec) float64 {
		return func(p Vec) float64 { return unitBall(p.Minus(Vec{0, 0, by})) }
	}
	b := built(t, curved(shifted(0.5), shifted(-0.5)))
	edges := b.Seen(lensAt(0, 90), wide).Edges()
	for _, p := range pointsOf(edges) {
		expectNear(t, "the crease's radius", p.Length(), math.Sqrt(3)/2, 0.003)
	}
	seen, hidden := lengths(b.Seen(lensAt(40, 0), wide).Edges())
	expectNear(t, "the half in front", seen, math.Sqrt(3), 0.01)
	expectNear(t, "the half behind", hidden, math.Sqrt(3), 0.01)
}

func TestSurfacesThatAlmostTouchHaveNoCrease(t *testing.T) {
	// Unit balls whose centres are d apart meet at an angle of about d.
	for distance, want := range map[float64]int{0.02: 0, 0.3: 1} {
		other := func(p Vec) float64 { return unitBall(p.Minus(Vec{distance})) }
		expectCount(t, "creases", len(built(t, curved(unitBall, other)).creases), want)
	}
}

func TestAConeHasAnApexARimAndTwoStraightSides(t *testing.T) {
	set := curved(iceCream)
	set.Rows = []Plane{{Vec{0, 0, 1}, 1}}
	sight := built(t, set).Seen(lensAt(20, 0), wide)
	sides, _ := lengths(sight.Outline())
	expectNear(t, "the sides' length", sides, 2*math.Sqrt2, 0.01)
	for _, p := range pointsOf(sight.Outline()) {
		expectNear(t, "a side's offset", math.Abs(p.X)-p.Y, 0, 0.003)
	}
	for _, p := range pointsOf(sight.Edges()) {
		expectNear(t, "the rim's height", p.Y, 1, 1e-9)
	}
	contours, _ := lengths(sight.Contours([]float64{-1, 0.25, 0.5, 2}))
	expectNear(t, "the near halves of two sections", contours, 0.5+1, 0.01)
}

func TestTheElliptopeHasFourCornersAndSixStraightEdges(t *testing.T) {
	b := built(t, curved(correlation))
	var corners []Vec
	for _, joint := range b.joints {
		corners = append(corners, b.Points[joint])
	}
	expectPoints(t, corners, 0.01, Vec{1, 1, 1}, Vec{1, -1, -1}, Vec{-1, 1, -1}, Vec{-1, -1, 1})
	expectCount(t, "creases", len(b.creases), 6)
	// Each edge is a diagonal of a face of the cube, and is in sight just when that face is.
	hidden := 0
	for _, e := range b.Seen(lensAt(-70, 15), wide).Edges() {
		if e.IsHidden {
			hidden++
		}
	}
	expectCount(t, "hidden edges", hidden, 3)
}

func TestOneConstraintCanHaveFlatFacesAndEdges(t *testing.T) {
	maxNorm := func(p Vec) float64 { return 1 - max(math.Abs(p[0]), math.Abs(p[1]), math.Abs(p[2])) }
	onlyInside := func(p Vec) float64 { return math.Sqrt(maxNorm(p))*0 + 1 }
	for _, cube := range []func(Vec) float64{maxNorm, onlyInside} {
		b := built(t, curved(cube))
		expectPoints(t, b.Points, 1e-6, cubeCorners...)
		expectCount(t, "creases, which must not include diagonals", len(b.creases), 12)
	}
}

func TestAPlaneCutsABallInADisc(t *testing.T) {
	set := curved(unitBall)
	set.Equalities = []Plane{{Vec{0, 0, 1}, 0.6}}
	sight := built(t, set).Seen(lensAt(0, 30), wide)
	expectNear(t, "its area, seen at 30°", areaOf(sight.Silhouette()), math.Pi*0.64/2, 0.005)
	if _, hidden := lengths(sight.Edges()); hidden != 0 {
		t.Errorf("%v of its rim is hidden", hidden)
	}
}

func TestLevelSetsStayTrueCloseToTheFocus(t *testing.T) {
	set := curved(unitBall)
	set.Focus = &Focus{At: Vec{0, 0, -1}, Uphill: Vec{0, 0, 1}}
	sight := built(t, set).Seen(lensAt(0, 90), wide)
	for _, gap := range []float64{1e-2, 1e-4, 1e-6} {
		radius := math.Sqrt(gap * (2 - gap))
		corners := sight.Section(Plane{Vec{0, 0, 1}, gap - 1}).Corners
		expectNear(t, "a section's area", math.Abs(areaOf(corners))/(math.Pi*radius*radius), 1, 0.02)
	}
}

func TestANeedleFarAwayIsFittedAsWellAsABall(t *testing.T) {
	centre := Vec{1e4, -2e4, 3e3}
	squeeze := Stretch{Axes, Vec{1, 500, 500}}
	needle := func(p Vec) float64 { return unitBall(squeeze.Of(p.Minus(centre))) }
	b := built(t, Set{Surfaces: []func(Vec) float64{needle}, Keys: []Vec{centre.Plus(Vec{0.999}), centre.Plus(Vec{0.7})}})
	for _, p := range b.Points {
		expectNear(t, "the slack of a vertex", needle(p), -0.004, 0.004)
	}
}

func TestASetIsFoundWithoutAHint(t *testing.T) {
	for _, centre := range []Vec{{-3, -2, -2}, {2, 3, 2}} {
		ball := func(p Vec) float64 { return unitBall(p.Minus(centre)) }
		b := built(t, Set{Surfaces: []func(Vec) float64{ball}, Keys: keys})
		expectPoints(t, []Vec{boxAround(b.Points).centre()}, 0.01, centre)
	}
}

func TestASpeckIsFoundAmongKeysFarApart(t *testing.T) {
	speck := func(p Vec) float64 { return 1e-12 - p.Dot(p) }
	for _, p := range built(t, Set{Surfaces: []func(Vec) float64{speck}, Keys: keys, Hints: []Vec{{}}}).Points {
		expectNear(t, "a vertex's distance", p.Length(), 1e-6, 3e-9)
	}
}

func TestADearSurfaceIsEvaluatedSparingly(t *testing.T) {
	evaluations := 0
	set := curved(func(p Vec) float64 {
		evaluations++
		return unitBall(p)
	})
	set.Effort = 1e7
	b := built(t, set)
	if evaluations > 3000 || len(b.creases) > 0 || !b.IsRough {
		t.Errorf("%d evaluations and %d creases", evaluations, len(b.creases))
	}
	for _, p := range pointsOf(b.Seen(lensAt(30, 20), wide).Outline()) {
		expectNear(t, "the outline's radius", p.Length(), 1, 0.035)
	}
}
