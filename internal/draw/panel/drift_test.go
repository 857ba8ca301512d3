package panel_test

import (
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/explain"
)

func gaugesOf(t *testing.T, drift facts.Drift) figure.Figure {
	t.Helper()
	if drift.Labels == nil {
		drift.Labels = make([]string, len(drift.Drifts))
	}
	return figuresOf(t, explain.Scene{Drift: &drift}, 1)[0]
}

func TestTheWallsStandWhereAnUpdateIsDue(t *testing.T) {
	f := gaugesOf(t, facts.Drift{})
	walls := drawn(t, f, figure.Dashed, figure.Warning, 2)
	expectPoints(t, walls[0].Points, -1, 0, -1, 1)
	expectPoints(t, walls[1].Points, 1, 0, 1, 1)
	expectPoints(t, only(t, f, figure.Dotted, figure.Faint).Points, 0, 0, 0, 1)
	if len(f.Shapes) != 3 || !f.Bare || !f.Stretched {
		t.Errorf("without weights the figure is %+v", f)
	}
}

func TestGaugesShareTheHeightFromTheTopAndTheirNeedlesStop(t *testing.T) {
	f := gaugesOf(t, facts.Drift{Drifts: []float64{0.5, -0.25, 4, -4}})
	for i, want := range []struct{ end, needle, y float64 }{
		{0.5, 0.5, 7.0 / 8},
		{-0.25, -0.25, 5.0 / 8},
		{4, 1.3, 3.0 / 8},
		{-4, -1.3, 1.0 / 8},
	} {
		ink := figure.FirstRun + figure.Ink(i)
		expectPoints(t, only(t, f, figure.Line, ink).Points, 0, want.y, want.end, want.y)
		expectPoints(t, only(t, f, figure.Marker, ink).Points, want.needle, want.y)
	}
}

func TestOnlyAConstraintsGaugeHasALabel(t *testing.T) {
	f := gaugesOf(t, facts.Drift{Drifts: []float64{0, 0}, Labels: []string{"", "x + y <= 4"}})
	drawn(t, f, figure.Text, figure.FirstRun, 0)
	label := only(t, f, figure.Text, figure.FirstRun+1)
	expectText(t, label.Text, "x+y≤4")
	expectPoints(t, label.Points, -1.98, 0.25)
}

func TestAtMostTwelveGaugesTakeTheSixInksInTurn(t *testing.T) {
	for count, note := range map[int]string{12: "", 13: "the first 12"} {
		f := gaugesOf(t, facts.Drift{Drifts: make([]float64, count)})
		expectText(t, f.Note, note)
		first := drawn(t, f, figure.Marker, figure.FirstRun, 2)
		expectPoints(t, first[0].Points, 0, 23.0/24)
		expectPoints(t, first[1].Points, 0, 11.0/24)
		last := drawn(t, f, figure.Marker, figure.FirstRun+5, 2)
		expectPoints(t, last[1].Points, 0, 1.0/24)
	}
}

func TestTheSharesDivideOneBar(t *testing.T) {
	f := gaugesOf(t, facts.Drift{Drifts: make([]float64, 3), Shares: []float64{0.5, 0, 1.5}})
	// The bar runs from −1.9 to 1.3, and a quarter of it is 0.8. A part comes after the gauge of its ink.
	quarter := drawn(t, f, figure.Line, figure.FirstRun, 2)
	expectPoints(t, quarter[1].Points, -1.9, -0.35, -1.1, -0.35)
	drawn(t, f, figure.Line, figure.FirstRun+1, 1)
	expectPoints(t, drawn(t, f, figure.Line, figure.FirstRun+2, 2)[1].Points, -1.1, -0.35, 1.3, -0.35)
	if quarter[1].Weight <= quarter[0].Weight {
		t.Errorf("the bar has the weight %v, and a gauge %v", quarter[1].Weight, quarter[0].Weight)
	}
	caption := only(t, f, figure.Text, figure.Quiet)
	expectText(t, caption.Text, "they share θ² = 2")
	expectPoints(t, caption.Points, -1.9, -0.18)
}

func TestSharesOfNothingLeaveTheBarEmpty(t *testing.T) {
	f := gaugesOf(t, facts.Drift{Drifts: []float64{0}, Shares: []float64{0}})
	drawn(t, f, figure.Line, figure.FirstRun, 1)
	expectText(t, only(t, f, figure.Text, figure.Quiet).Text, "they share θ² = 0")
}

func TestTheWindowHoldsTheLabelsTheFarthestNeedlesAndTheBar(t *testing.T) {
	f := gaugesOf(t, facts.Drift{Drifts: []float64{-1.3, 1.3}, Labels: []string{"a", "b"}, Shares: []float64{1, 1}})
	for _, shape := range f.Shapes {
		for _, p := range shape.Points {
			if !f.Window.Contains(p) {
				t.Errorf("%v lies outside %v", p, f.Window)
			}
		}
	}
}
