package picture

import (
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/record"
)

// shown names the layers that a view shows of a run.
func shown(view View, run *record.Run) string {
	var names []string
	for layer := range Layers {
		if view.Shows(Layer(layer), run) {
			names = append(names, Layers[layer].Name)
		}
	}
	return strings.Join(names, " ")
}

func TestLayersAreSwitchedByAListOfNames(t *testing.T) {
	run := inBox(t).Run
	for list, want := range map[string]string{
		"":                        "set path centre optimum trail direction ellipse gap ahead",
		"Levels,no-gap  no-ahead": "set levels path centre optimum trail direction ellipse",
		"set, only, ahead, path":  "path ahead",
	} {
		var view View
		if err := view.SwitchLayers(list); err != nil {
			t.Error(err)
		}
		expectText(t, shown(view, run), want)
	}
}

func TestSwitchingLeavesTheOldViewAlone(t *testing.T) {
	first := View{}.With(Path, false)
	second := first.With(Path, true)
	err := second.SwitchLayers("no-path, no-such")
	if err == nil || !strings.Contains(err.Error(), `no layer "such"`) {
		t.Errorf("got %v", err)
	}
	if first.Layers[Path] || !second.Layers[Path] {
		t.Errorf("the views are %v and %v", first, second)
	}
}

func TestLevelsAreOnByDefaultWhereOneFunctionIsMinimised(t *testing.T) {
	x := []float64{1, 1}
	for name, c := range map[string]struct {
		text        string
		marks       facts.Landmarks
		levels, gap bool
	}{
		"along a path":       {box, facts.Landmarks{Optimum: x}, false, true},
		"towards a goal":     {box, facts.Landmarks{Optimum: x, Goal: x}, true, false},
		"without an optimum": {box, facts.Landmarks{}, true, true},
		"for an operator":    {game, facts.Landmarks{Optimum: x}, true, true},
	} {
		run := staged(t, c.text)
		run.Landmarks = &c.marks
		if levels, gap := (View{}).Shows(Levels, run), (View{}).Shows(Gap, run); levels != c.levels || gap != c.gap {
			t.Errorf("%s: levels %v, gap %v", name, levels, gap)
		}
	}
}

func TestEachLayerDrawsItsOwnShapes(t *testing.T) {
	m := withEllipse(inBox(t, 3, 3, 4, 3), 0.5, 0.5)
	m.Step = m.Run.Steps[1]
	m.Step.Objective, m.Step.Gap = number(t, 6), number(t, 2)
	m.Run.Landmarks.Path = [][]float64{{3, 3}, {5, 4}}
	m.Scene.Direction = []float64{1, 0}
	m.Scene.Function = func(x []float64) float64 { return x[0] }
	for layer, want := range map[Layer][]figure.Ink{
		Set:       {figure.Region, figure.Boundary, figure.Iterate, figure.Quiet},
		Levels:    {figure.Level, figure.Iterate},
		Path:      {figure.Path, figure.Iterate},
		Centre:    {figure.Path, figure.Iterate},
		Optimum:   {figure.Optimum, figure.Iterate},
		Trail:     {figure.Trail, figure.Iterate},
		Direction: {figure.Direction, figure.Iterate},
		Ellipse:   {figure.Ellipse, figure.Iterate},
		Gap:       {figure.Band, figure.Bound, figure.Iterate},
		Ahead:     {figure.Faint, figure.Iterate},
	} {
		view := View{Camera: Whole}
		if err := view.SwitchLayers("only " + Layers[layer].Name); err != nil {
			t.Fatal(err)
		}
		var inks []figure.Ink
		for _, s := range drawn(m, view).Shapes {
			inks = append(inks, s.Ink)
		}
		if got := slices.Compact(inks); !slices.Equal(got, want) {
			t.Errorf("%s: the inks are %v, want %v", Layers[layer].Name, got, want)
		}
	}
}
