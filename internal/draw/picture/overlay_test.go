package picture

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
)

func TestAnOverlayGivesEachRunItsInkAndGlyph(t *testing.T) {
	moments := []Moment{withEllipse(inBox(t, 4.9, 3.9), 0.05, 0.05), {}, withEllipse(inBox(t, 2, 3.5), 0.1, 0.2)}
	sheet := NewSheet(moments[0].Run)
	const first, third = figure.FirstRun, figure.FirstRun + 2

	all := *sheet.Overlay(moments, -1, View{}, size)
	inked(all, figure.Line, first).pass(t, 2, 2.5, 4.9, 3.9)
	inked(all, figure.Line, third).pass(t, 2, 2.5, 2, 3.5)
	inked(all, figure.Dotted, third).pass(t)
	iterates := where(all.Shapes, func(s figure.Shape) bool { return slices.Contains(figure.RunMarks, s.Text) })
	iterates.pass(t, 2, 3.5, 4.9, 3.9)
	expectText(t, iterates[0].Text+iterates[1].Text, "▲●")

	one := *sheet.Overlay(moments, 2, View{}, size)
	inked(one, figure.Line, first).pass(t)
	expectBox(t, figure.Around(inked(one, figure.Dotted, third).points()...), 1.9, 3.3, 2.1, 3.7)
	if len(captions(all, "top")) != 1 || len(captions(one, "top")) != 0 {
		t.Error("the edges should be named just when all runs are shown")
	}
	inked(*sheet.Overlay(moments, 2, View{}.With(Ellipse, false), size), figure.Dotted, third).pass(t)
}

func TestAnOverlayClosesInAsFarAsTheRunsThatSucceedAllow(t *testing.T) {
	// The first iterate would allow a zoom of 16, of which one doubling is left spare.
	ahead, behind, failed := inBox(t, 4.9, 3.9), inBox(t), inBox(t)
	failed.Run.Outcome = &algorithms.Outcome{Status: algorithms.StepLimit}
	for name, c := range map[string]struct {
		moments []Moment
		view    View
		note    string
	}{
		"one run":        {[]Moment{ahead}, View{}, "zoom ×8"},
		"one behind":     {[]Moment{ahead, behind}, View{}, ""},
		"one has failed": {[]Moment{ahead, failed}, View{}, "zoom ×8"},
		"by hand":        {[]Moment{ahead}, View{Zoom: 1}, "zoom ×16"},
		"whole":          {[]Moment{ahead}, View{Camera: Whole}, ""},
	} {
		if got := NewSheet(ahead.Run).Overlay(c.moments, -1, c.view, size).Note; got != c.note {
			t.Errorf("%s: %q, want %q", name, got, c.note)
		}
	}
}

func TestAnOverlayInOneVariableMarksTheIteratesOnTheGraph(t *testing.T) {
	run := solved(t, logarithm)
	moments := []Moment{At(run, 0), {}, {Run: run, Step: &algorithms.Step{X: []float64{2}}}}
	isIterate := func(s figure.Shape) bool { return s.Kind == figure.Marker && s.Ink != figure.Optimum }
	all := where(NewSheet(run).Overlay(moments, -1, View{}, size).Shapes, isIterate)
	all.pass(t, 3, 3-math.Log(3), 2, 2-math.Ln2)
	if all[1].Ink != figure.FirstRun+2 {
		t.Errorf("the third run has ink %d", all[1].Ink)
	}
	where(NewSheet(run).Overlay(moments, 2, View{}, size).Shapes, isIterate).pass(t, 2, 2-math.Ln2)
}

func TestAnOverlayInOneVariableUsesTheFunctionThatIsGraphed(t *testing.T) {
	// The run starts by minimising the barrier −ln(x − 1) − ln(5 − x), and not the objective.
	run := solved(t, strings.Replace(interval, "long-step", "newton", 1))
	f := NewSheet(run).Overlay([]Moment{At(run, 0)}, -1, View{}, size)
	inked(*f, figure.Marker, figure.FirstRun).pass(t, 2, -math.Log(3))
}
