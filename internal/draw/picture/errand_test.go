package picture

import (
	"context"
	"fmt"
	"math"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
)

// tangents returns rows that touch the circle of a radius about the origin, evenly all round.
func tangents(rows int, radius float64) string {
	var text strings.Builder
	for i := range rows {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(rows))
		fmt.Fprintf(&text, "0 %+.15f*x %+.15f*y <= %v\n", cos, sin, radius)
	}
	return text.String()
}

// watched is a heavy problem whose set is the unit disc. It counts the evaluations of the disc's slack.
type watched struct {
	*Sheet
	moment      Moment
	evaluations atomic.Int64
	// then is called after each.
	then func()
}

func watchedDisc(t *testing.T, idleRows int) *watched {
	t.Helper()
	run := staged(t, "minimize x + y\nx^2 + y^2 <= 1\n"+tangents(idleRows, 5), []float64{0.5, 0})
	run.Landmarks = &facts.Landmarks{Centre: []float64{0, 0}, Optimum: []float64{-math.Sqrt(0.5), -math.Sqrt(0.5)}}
	w := &watched{Sheet: NewSheet(run), moment: latest(run), then: func() {}}
	disc := &run.Problem().Constraints[0]
	slack := disc.Slack
	disc.Slack = func(x []float64) float64 {
		w.evaluations.Add(1)
		w.then()
		return slack(x)
	}
	return w
}

// spent returns the evaluations since it was last asked.
func (w *watched) spent() int { return int(w.evaluations.Swap(0)) }

func expectUnitCircle(t *testing.T, p Picture) {
	t.Helper()
	boundary, third := inked(p.Figure, figure.Line, figure.Boundary), p.Window.Extent().X/size.Width/3
	boundary.midpoints().lieOn(t, third, func(x, y float64) float64 { return math.Hypot(x, y) - 1 })
}

// midpoints returns the middles of the shapes' pieces, where they stray most.
func (list shapes) midpoints() shapes {
	var middles shapes
	for _, s := range list {
		for i := 1; i < len(s.Points); i++ {
			middles = append(middles, figure.Shape{Points: []point{s.Points[i-1].Towards(s.Points[i], 0.5)}})
		}
	}
	return middles
}

func TestWeightGoesBySizeAlone(t *testing.T) {
	terms := func(count int, format string) string {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, format, i+1)
		}
		return text.String()
	}
	for name, c := range map[string]struct {
		text string
		want weight
	}{
		"a box":               {box, light},
		"200 rows":            {"minimize x\n" + tangents(200, 1), light},
		"400 rows":            {"minimize x\n" + tangents(400, 1), heavy},
		"4,990 rows":          {"minimize x\n" + tangents(4990, 1), dear},
		"5 norms":             {"minimize 0" + terms(5, " + norm(x - %d, y)"), light},
		"50 norms":            {"minimize 0" + terms(50, " + norm(x - %d, y)"), heavy},
		"a long wavy formula": {"minimize x^2 + y^2" + terms(400, " + (x - %d)^3*y"), heavy},
		"50 variables":        {"minimize 0" + terms(50, " + x%d"), light},
		"400 variables":       {"minimize 0" + terms(400, " + x%d"), heavy},
	} {
		if got := weightOf(parsed(t, c.text)); got != c.want {
			t.Errorf("%s has the weight %d, want %d", name, got, c.want)
		}
	}
}

func TestAHeavyOutlineIsTracedOnceForAllStepsAndTheNextZoom(t *testing.T) {
	w := watchedDisc(t, 400)
	expectUnitCircle(t, w.Detached(t.Context()).Draw(w.moment, View{}, size))
	if spent := w.spent(); spent > 800 {
		t.Errorf("the first picture took %d evaluations", spent)
	}
	for _, view := range []View{{}, {Zoom: 1}, {Zoom: -2}, {Camera: Frame}} {
		draft := w.Draft(t.Context())
		p := draft.Draw(withEllipse(w.moment, 0.4, 0.6), view, size)
		if spent := w.spent(); spent > 0 || draft.IsRough() {
			t.Errorf("%+v took %d evaluations, and is rough: %v", view, spent, draft.IsRough())
		}
		if view.Camera != Frame {
			expectUnitCircle(t, p)
		}
	}

	other := NewSheet(w.Run)
	other.KeepOutlines(w.Sheet)
	expectUnitCircle(t, other.Draw(w.moment, View{}, size))
	if spent := w.spent(); spent > 0 {
		t.Errorf("another run of the same set took %d evaluations", spent)
	}
}

func TestADraftEvaluatesNothingAndOwnsUpToIt(t *testing.T) {
	w := watchedDisc(t, 400)
	w.moment.Scene.Function = w.problem().Constraints[0].Slack
	levels := View{}.With(Levels, true)
	draft := w.Draft(t.Context())
	p := draft.Draw(w.moment, levels, size)
	if spent := w.spent(); spent > 0 || !draft.IsRough() {
		t.Errorf("it took %d evaluations, and is rough: %v", spent, draft.IsRough())
	}
	named(p.Figure, "iterate").pass(t, 0.5, 0)
	// An unknown set must not pass for an empty one, which is shown by its constraints.
	inked(p.Figure, figure.Line, figure.Boundary).pass(t)

	full := w.Detached(t.Context())
	want := inked(full.Draw(w.moment, levels, size).Figure, figure.Line, figure.Level).length()
	w.spent()
	draft = w.Draft(t.Context())
	got := inked(draft.Draw(w.moment, levels, size).Figure, figure.Line, figure.Level).length()
	if full.IsRough() || !draft.IsRough() || want == 0 || got != want || w.spent() > 0 {
		t.Errorf("the next draft has %v of level curves, want the %v of the last picture", got, want)
	}
}

func TestACancelledPictureStopsAtOnceAndKeepsItsProgress(t *testing.T) {
	whole := watchedDisc(t, 400)
	whole.Draw(whole.moment, View{}, size)

	const each = 50
	w, total := watchedDisc(t, 400), 0
	for {
		ctx, cancel := context.WithCancel(t.Context())
		w.then = func() {
			if w.evaluations.Load() == each {
				cancel()
			}
		}
		copied := w.Detached(ctx)
		p := copied.Draw(w.moment, View{}, size)
		cancel()
		spent := w.spent()
		total += spent
		if spent > each || total > int(whole.evaluations.Load()) {
			t.Fatalf("%d evaluations in a round and %d in all, against %d in one go", spent, total, whole.spent())
		}
		if !copied.IsRough() {
			expectUnitCircle(t, p)
			return
		}
	}
}

func TestASmallOutlineIsKeptButDoesNotDependOnEarlierOnes(t *testing.T) {
	w, fresh := watchedDisc(t, 0), watchedDisc(t, 0)
	w.Draw(w.moment, View{Zoom: 1}, size)
	got := inked(w.Draw(w.moment, View{}, size).Figure, figure.Line, figure.Boundary)
	want := inked(fresh.Draw(fresh.moment, View{}, size).Figure, figure.Line, figure.Boundary)
	expectNear(t, "its length", got.length(), want.length(), 0)
	w.spent()
	w.Draw(w.moment, View{}, size)
	if spent := w.spent(); spent != 1 {
		t.Errorf("drawing it again took %d evaluations, want the one that finds a point inside", spent)
	}
}

func TestCopiesDrawSideBySideWhileTheRunGrows(t *testing.T) {
	w := watchedDisc(t, 400)
	var drawing sync.WaitGroup
	for zoom := range 4 {
		copied, m := w.Detached(t.Context()), w.moment
		m.Run = copied.Run
		drawing.Go(func() { expectUnitCircle(t, copied.Draw(m, View{Zoom: -zoom}, size)) })
		w.Run.Steps = append(w.Run.Steps, m.Step)
		w.Run.Landmarks = new(*w.Run.Landmarks)
	}
	drawing.Wait()
}

func TestAHeavyGraphHasACoarseDraftInTheSameWindow(t *testing.T) {
	run := staged(t, "minimize x^2\n"+strings.Repeat("x <= 2\n", 400)+"x >= -1", []float64{1}, []float64{0.5})
	run.Landmarks.Optimum = []float64{0}
	sheet := NewSheet(run)
	draft, full := sheet.Draft(t.Context()), sheet.Detached(t.Context())
	rough, fine := draft.Draw(latest(run), View{}, size), full.Draw(latest(run), View{}, size)
	counts := [2]int{len(named(rough.Figure, "objective").points()), len(named(fine.Figure, "objective").points())}
	if counts != [2]int{41, 201} || rough.Window != fine.Window || !draft.IsRough() || full.IsRough() {
		t.Errorf("the curves have %v points, in the windows %v and %v", counts, rough.Window, fine.Window)
	}
	named(fine.Figure, "trail").lieOn(t, 1e-3, func(x, y float64) float64 { return math.Hypot(x-1, y-1) })
}
