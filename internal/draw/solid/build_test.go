package solid

import (
	"context"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
)

var cubeCorners = []Vec{
	{1, 1, 1}, {1, 1, -1}, {1, -1, 1}, {1, -1, -1}, {-1, 1, 1}, {-1, 1, -1}, {-1, -1, 1}, {-1, -1, -1},
}

func facesOf(b *Body) int {
	faces := map[int]bool{}
	for _, e := range b.edges {
		faces[e.faces[0]], faces[e.faces[1]] = true, true
	}
	return len(faces)
}

func TestACubeHasEightVerticesAndTwelveEdgesWhateverIsRedundant(t *testing.T) {
	redundant := []Plane{
		{Vec{3, 0, 0}, 3}, {Vec{0, 0, 1}, 5}, {Vec{}, 1}, {Vec{1, 1, 1}, 3}, {Vec{-1, 0.3, 0.7}, 2},
		{Vec{1, 1, 0}, 2}, {Vec{1, 2, 0}, 3}, {Vec{2, 1, 0}, 3}, {Vec{0, -1.0 / 3, 1}, 4.0 / 3},
	}
	// Each count of rows is carved in another order.
	for count := range len(redundant) + 1 {
		b := built(t, Set{Rows: append(cubeRows(), redundant[:count]...)})
		expectPoints(t, b.Points, 1e-12, cubeCorners...)
		expectCount(t, "edges", len(b.edges), 12)
		expectCount(t, "faces", facesOf(b), 6)
		if b.IsCutOff || b.Dimension != 3 {
			t.Errorf("cut off: %v, dimension %d", b.IsCutOff, b.Dimension)
		}
	}
}

func TestManyFacesMeetAtOneVertex(t *testing.T) {
	var octahedron []Plane
	for _, corner := range cubeCorners {
		octahedron = append(octahedron, Plane{corner, 1})
	}
	b := built(t, Set{Rows: octahedron})
	expectPoints(t, b.Points, 1e-12, Vec{1}, Vec{-1}, Vec{0, 1}, Vec{0, -1}, Vec{0, 0, 1}, Vec{0, 0, -1})
	expectCount(t, "edges", len(b.edges), 12)

	const sides = 40
	pyramid := []Plane{{Vec{0, 0, -1}, 0}}
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		pyramid = append(pyramid, Plane{Vec{cos, sin, 1}, 1})
	}
	b = built(t, Set{Rows: pyramid})
	expectCount(t, "vertices", len(b.Points), sides+1)
	expectCount(t, "edges", len(b.edges), 2*sides)
}

// verticesByTrial solves for every three rows, and keeps the solutions that satisfy the rest.
func verticesByTrial(rows []Plane) []Vec {
	var found []Vec
	for i, a := range rows {
		for j, b := range rows[:i] {
			for _, c := range rows[:j] {
				var x Vec
				normals := mat.NewDense(3, 3, slices.Concat(a.Normal[:], b.Normal[:], c.Normal[:]))
				err := mat.NewVecDense(3, x[:]).SolveVec(normals, mat.NewVecDense(3, []float64{a.Offset, b.Offset, c.Offset}))
				if err == nil && !slices.ContainsFunc(rows, func(r Plane) bool { return r.Normal.Dot(x) > r.Offset+1e-9 }) {
					found = append(found, x)
				}
			}
		}
	}
	return found
}

func TestRandomPolytopesHaveTheirVerticesAndObeyEuler(t *testing.T) {
	for seed := range uint64(12) {
		rows := ballRows(16, seed)
		for _, side := range cubeRows() {
			rows = append(rows, Plane{side.Normal, 1.5})
		}
		b := built(t, Set{Rows: rows})
		expectPoints(t, b.Points, 1e-9, verticesByTrial(rows)...)
		expectCount(t, "as V − E + F", len(b.Points)-len(b.edges)+facesOf(b), 2)
	}
	// Every plane that touches a ball has a face, and a simple polytope has 2F − 4 vertices.
	b := built(t, Set{Rows: ballRows(2000, 1)})
	expectCount(t, "vertices", len(b.Points), 3996)
	expectCount(t, "edges", len(b.edges), 5994)
}

func TestEqualitiesLeaveAPolygonASegmentOrAPoint(t *testing.T) {
	const h = 0.5
	for name, c := range map[string]struct {
		rows, equalities []Plane
		edges            int
		want             []Vec
	}{
		"a hexagon": {nil, []Plane{{Vec{1, 1, 1}, 0}, {Vec{2, 2, 2}, 0}}, 6, []Vec{
			{1, -1, 0}, {-1, 1, 0}, {1, 0, -1}, {-1, 0, 1}, {0, 1, -1}, {0, -1, 1},
		}},
		"a segment": {nil, []Plane{{Vec{1, -1, 0}, 0}, {Vec{0, 0, 1}, h}}, 1, []Vec{{1, 1, h}, {-1, -1, h}}},
		"a point":   {nil, []Plane{{Vec{1, -1, 0}, 0}, {Vec{0, 0, 1}, h}, {Vec{1, 1, 1}, 1}}, 0, []Vec{{h / 2, h / 2, h}}},
		"a face, by two inequalities": {[]Plane{{Vec{0, 0, -1}, -1}}, nil, 4, []Vec{
			{1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1},
		}},
		"an edge, by three": {[]Plane{{Vec{-1, -1, 0}, -2}}, nil, 1, []Vec{{1, 1, 1}, {1, 1, -1}}},
		"a vertex, by four": {[]Plane{{Vec{-1, -1, -1}, -3}}, nil, 0, []Vec{{1, 1, 1}}},
	} {
		t.Run(name, func(t *testing.T) {
			b := built(t, Set{Rows: append(cubeRows(), c.rows...), Equalities: c.equalities})
			expectPoints(t, b.Points, 1e-12, c.want...)
			expectCount(t, "edges", len(b.edges), c.edges)
			expectCount(t, "dimensions", b.Dimension, min(c.edges, 2))
		})
	}
}

func TestAnEmptySetHasNoBody(t *testing.T) {
	apart := func(p Vec) float64 { return unitBall(p.Minus(Vec{3})) }
	for name, set := range map[string]Set{
		"rows":                    {Rows: append(cubeRows(), Plane{Vec{1, 1, 1}, -3.001})},
		"a row without variables": {Rows: []Plane{{Vec{}, -1}}},
		"equalities":              {Equalities: []Plane{{Vec{1, 1, 0}, 1}, {Vec{2, 2, 0}, 1}}},
		"an equality and a row":   {Rows: cubeRows(), Equalities: []Plane{{Vec{1, 0, 0}, 2}}},
		"two balls":               curved(unitBall, apart),
		"a ball and a row":        {Surfaces: []func(Vec) float64{unitBall}, Rows: []Plane{{Vec{1, 1, 1}, -1.8}}},
	} {
		set.Keys = keys
		if Build(t.Context(), set) != nil {
			t.Errorf("%s: there is a body", name)
		}
	}
}

func TestAnUnboundedSetIsCutOffOnlyWhereItGoesOn(t *testing.T) {
	chimney := built(t, Set{Rows: slices.Delete(cubeRows(), 4, 5)})
	want := slices.Clone(cubeCorners)
	for i := range want {
		want[i][2] = min(want[i][2], 0.75)
	}
	expectPoints(t, chimney.Points, 1e-12, want...)
	// From above, the cut is a square of side 2.
	seen, hidden := lengths(chimney.Seen(lensAt(0, 90), wide).Cuts())
	expectNear(t, "the cut", seen+hidden, 8, 1e-9)
	if !chimney.IsCutOff || !chimney.Spans(Vec{1, -1, 0.75}) || chimney.Spans(Vec{0, 0, 0.76}) {
		t.Errorf("cut off: %v, or it spans the wrong box", chimney.IsCutOff)
	}

	// One cut is enough for a cone, and leaves a circle.
	for _, p := range pointsOf(built(t, curved(iceCream)).Seen(lensAt(0, 90), wide).Cuts()) {
		expectNear(t, "the radius of the cone's cut", p.Length(), 0.75, 0.003)
	}
}

func TestASetAwayFromTheKeysIsNotCutAway(t *testing.T) {
	b := built(t, Set{Rows: []Plane{{Vec{-1, 0, 0}, -5}}})
	bounds := boxAround(b.Points)
	expectNear(t, "its own side", bounds.low[0], 5, 1e-12)
	if bounds.high[0] < 5.5 || bounds.high[0] > 8 {
		t.Errorf("it is cut off at %v", bounds.high[0])
	}
}

func TestBuildingStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	evaluations := 0
	set := curved(func(p Vec) float64 {
		evaluations++
		if evaluations == 500 {
			cancel()
		}
		return unitBall(p)
	})
	if Build(ctx, set) != nil || evaluations != 500 {
		t.Errorf("there is a body, or %d evaluations", evaluations)
	}
	if Build(ctx, Set{Rows: cubeRows(), Keys: keys}) != nil {
		t.Error("a polytope is built after the end")
	}
}

func BenchmarkBuild(b *testing.B) {
	lowest := &Focus{At: Vec{-0.5, -0.5, -0.5}, Uphill: Vec{1, 1, 1}}
	elliptope := curved(correlation)
	elliptope.Focus = lowest
	for _, c := range []struct {
		name string
		set  Set
	}{
		{"500 rows", Set{Rows: ballRows(500, 1)}},
		{"5000 rows", Set{Rows: ballRows(5000, 1)}},
		{"elliptope", elliptope},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				built(b, c.set)
			}
		})
	}
}
