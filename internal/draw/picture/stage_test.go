package picture

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// Some tests picture real runs of problems that are known in closed form. Others stage a run,
// with iterates and scenes of their own choosing.

// box has its centre at (3, 3) and its optimum at (5, 4). The whole picture adds 16% to it, and
// so runs from (0.68, 1.84) to (5.32, 4.16). That has the shape of size, and a dot is 0.0232 long.
const box = `maximize x + y
left: x >= 1
right: x <= 5
bottom: y >= 2
top: y <= 4
start x = 2, y = 2.5
`

var size = figure.Size{Width: 200, Height: 100}

func parsed(t *testing.T, text string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Parse("test", text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func solved(t *testing.T, text string) *record.Run {
	t.Helper()
	s := parsed(t, text)
	run := record.Whole(t.Context(), s, s.Method, 0)
	if len(run.Steps) == 0 {
		t.Fatal(run.Outcome.Message)
	}
	return run
}

// staged returns a run through some points, without any landmarks.
func staged(t *testing.T, text string, iterates ...[]float64) *record.Run {
	t.Helper()
	s := parsed(t, text)
	run := &record.Run{Scenario: s, Config: s.Method, Landmarks: &facts.Landmarks{}}
	for i, x := range iterates {
		run.Steps = append(run.Steps, &algorithms.Step{Index: i, X: x, Stage: &algorithms.Stage{}})
	}
	return run
}

// inBox stages the last moment of a run from the box's start through some more coordinates.
func inBox(t *testing.T, coordinates ...float64) Moment {
	t.Helper()
	run := staged(t, box, slices.Collect(slices.Chunk(append([]float64{2, 2.5}, coordinates...), 2))...)
	run.Landmarks = &facts.Landmarks{Centre: []float64{3, 3}, Optimum: []float64{5, 4}}
	return latest(run)
}

// latest returns the last moment of a run, with an empty scene.
func latest(run *record.Run) Moment { return Moment{Run: run, Step: run.Steps[run.Last()]} }

// number makes a Number, which only a method can do, as the objective at a start.
func number(t *testing.T, v float64) algorithms.Number {
	t.Helper()
	return solved(t, fmt.Sprintf("minimize x\n-99 <= x <= 99\nstart x = %v\nmethod newton", v)).Steps[0].Objective
}

// ellipsoid is the image of the unit ball under a matrix, about a centre.
func ellipsoid(centre []float64, rows ...[]float64) explain.Ellipsoid {
	return explain.Ellipsoid{Label: "ball", Promise: "safe", Centre: centre, Row: func(i int) []float64 { return rows[i] }}
}

// withEllipse gives a moment an upright ellipse about its iterate.
func withEllipse(m Moment, across, up float64) Moment {
	m.Scene.Ellipsoids = append(m.Scene.Ellipsoids, ellipsoid(m.Step.X, []float64{across, 0}, []float64{0, up}))
	return m
}

func drawn(m Moment, view View) Picture {
	sheet := NewSheet(m.Run)
	sheet.Solid = false
	return sheet.Draw(m, view, size)
}

func points(coordinates ...float64) []point {
	var list []point
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, point{X: pair[0], Y: pair[1]})
	}
	return list
}

const tolerance = 1e-5

func near(a, b point) bool { return a.Minus(b).Length() < tolerance }

// shapes is a selection of a figure's shapes.
type shapes []figure.Shape

func where(all []figure.Shape, keep func(figure.Shape) bool) shapes {
	return slices.DeleteFunc(slices.Clone(all), func(s figure.Shape) bool { return !keep(s) })
}

func named(f figure.Figure, legend string) shapes {
	return where(f.Shapes, func(s figure.Shape) bool { return s.Legend == legend })
}

func inked(f figure.Figure, kind figure.Kind, ink figure.Ink) shapes {
	return where(f.Shapes, func(s figure.Shape) bool { return s.Kind == kind && s.Ink == ink })
}

func (list shapes) points() []point {
	var all []point
	for _, s := range list {
		all = append(all, s.Points...)
	}
	return all
}

func (list shapes) length() float64 {
	total := 0.0
	for _, s := range list {
		for i := 1; i < len(s.Points); i++ {
			total += s.Points[i].Minus(s.Points[i-1]).Length()
		}
	}
	return total
}

// pass requires the shapes to have just these coordinates, in order.
func (list shapes) pass(t *testing.T, coordinates ...float64) {
	t.Helper()
	if got, want := list.points(), points(coordinates...); !slices.EqualFunc(got, want, near) {
		t.Errorf("got the points %v, want %v", got, want)
	}
}

// haveCorners is pass in any order, and with any repetition.
func (list shapes) haveCorners(t *testing.T, coordinates ...float64) {
	t.Helper()
	got, want := list.points(), points(coordinates...)
	hasStray := func(these, among []point) bool {
		return slices.ContainsFunc(these, func(p point) bool {
			return !slices.ContainsFunc(among, func(q point) bool { return near(p, q) })
		})
	}
	if hasStray(got, want) || hasStray(want, got) {
		t.Errorf("got the corners %v, want %v", got, want)
	}
}

// lieOn requires the shapes to have points, and a function to be within some distance of zero at all of them.
func (list shapes) lieOn(t *testing.T, within float64, f func(x, y float64) float64) {
	t.Helper()
	if len(list) == 0 {
		t.Error("there is no such shape")
	}
	for _, p := range list.points() {
		if off := f(p.X, p.Y); !(math.Abs(off) <= within) {
			t.Errorf("%v is off by %v", p, off)
			return
		}
	}
}

func expectBox(t *testing.T, got figure.Rect, corners ...float64) {
	t.Helper()
	if want := points(corners...); !near(got.Min, want[0]) || !near(got.Max, want[1]) {
		t.Errorf("got the box %v, want %v", got, want)
	}
}

func expectNear(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func expectText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
