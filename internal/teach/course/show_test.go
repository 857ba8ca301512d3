package course

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/teach/workshop"
)

// changed stages a second page, whose show block changes that of the first.
func changed(t *testing.T, first, second string) *State {
	t.Helper()
	return lastPage(t, showing(first)+backticks("## Second\n~~~show\n"+second+"\n~~~\n")).State
}

func TestAShowSetsTheView(t *testing.T) {
	s := stateOf(t, "problem: square\nmethod: newton\nchart: Gap\ncamera: whole\nzoom: 1+2\npanel: 2\n"+
		"theorem: prop-3.2.4\ntol: 1/8\nrank: Operations")
	if s.Pane != "charts" || s.Chart != "gap" || picture.Cameras[s.View.Camera] != "whole" || s.View.Zoom != 3 {
		t.Errorf("the view is %+v", s)
	}
	if s.Panel != 2 || s.Theorem != "prop-3.2.4" || s.Tolerance != 0.125 || s.Rank != compare.Operations {
		t.Errorf("the view is %+v", s)
	}
	for zoom, want := range map[string]int{"99": 40, "-99": -12} {
		if s := stateOf(t, "problem: log\nzoom: "+zoom); s.View.Zoom != want || s.Pane != "picture" || s.Rank != "" {
			t.Errorf("with zoom %s the view is %+v", zoom, s)
		}
	}
}

func TestAShowChoosesASolidOrItsShadow(t *testing.T) {
	const solid, shadow = "problem: klee-minty\ncamera: Solid\nturn: 30, -20", "problem: klee-minty\npair: x, z"
	for _, c := range []struct{ first, second, want string }{
		{solid, "step: 1", "solid 30,-20 []"},
		{solid, "pair: y,x", "follow -70,15 [y x]"},
		{shadow, "step: 1", "follow -70,15 [x z]"},
		{shadow, "turn: 1,2", "follow 1,2 []"},
		{shadow, "camera: solid", "solid -70,15 []"},
	} {
		s := changed(t, c.first, c.second)
		if got := fmt.Sprint(picture.Cameras[s.View.Camera], " ", s.View.Turn, s.Pair); got != c.want {
			t.Errorf("%q after %q gives %s, want %s", c.second, c.first, got, c.want)
		}
	}
	for keys, want := range map[string]string{
		"problem: square\ncamera: solid":  "a.md:19: camera: solid is for problems in three variables, and this one has 2",
		"problem: square\nturn: 1,2":      "a.md:19: turn is for problems in three variables",
		"problem: klee-minty\nturn: 30":   "a.md:19: a turn is a yaw and a pitch",
		"problem: klee-minty\npair: x, w": "a.md:19: pair takes two different variables",
		shadow + "\nturn: 1,2":            "a.md:19: a pair shows a shadow",
	} {
		if got := mistakesOf(t, showing(keys)); !strings.HasPrefix(got, want) {
			t.Errorf("%q\n got %q\nwant %q", keys, got, want)
		}
	}
}

func TestAShowMovesTheStartAndTheCosts(t *testing.T) {
	state := stateOf(t, "problem: square\nmethod: newton\nstart: y=0.25\ncosts: -1, 8/2")
	hasQuantities(t, state, map[string]float64{"x": 0.5, "y": 0.25, "objective": 0.5, "optimum": 8})
}

func TestAStepIsCountedFromAPhaseOrTheEnd(t *testing.T) {
	const run = "problem: square\nmethod: long-step\nstep: "
	main := stateOf(t, run+"main")
	hasQuantities(t, main, map[string]float64{"in_main": 1, "previous_in_main": 0})
	first, last := main.At[0], main.Runs[0].Last()
	for step, want := range map[string]int{
		"3": 3, "Main + 2": first + 2, "main-1": first - 1, "end": last, "end-2": last - 2,
	} {
		if got := stateOf(t, run+step).At[0]; got != want {
			t.Errorf("%s: got %d, want %d", step, got, want)
		}
	}
	// Compared runs stand where the same work has got them, which may be their end.
	compared := stateOf(t, "problem: square\ncompare: newton, short-step\nstep: 50")
	if compared.At[0] != compared.Runs[0].Last() || compared.Runs[1].Steps[compared.At[1]].Work.Newton != 50 {
		t.Errorf("the runs are at %v", compared.At)
	}
}

func TestAPageKeepsWhatItDoesNotChange(t *testing.T) {
	const first = "problem: square\nmethod: newton\nstep: 1\npane: dual\ncamera: frame\nlayers: levels\ninner: 2"
	for second, want := range map[string]map[string]float64{
		"layers: ahead":               {"method_newton": 1, "pane_dual": 1, "layer_levels": 1, "layer_ahead": 1},
		"step: 2":                     {"step": 2, "camera_frame": 1, "inner": 0},
		"chart: gap":                  {"pane_charts": 1},
		"method: long-step":           {"method_long_step": 1, "step": 1, "pane_picture": 1},
		"compare: mehrotra, centers":  {"runs": 2, "pane_picture": 1},
		"problem: square\ntol: 0.001": {"step": 0, "camera_frame": 0, "method_newton": 0},
		"workshop: disc":              {"pane_levels": 1},
	} {
		hasQuantities(t, changed(t, first, second), want)
	}
	if s := changed(t, "problem: log\nchart: gap", "pane: dual"); s.Pane != "dual" || s.Chart != "" {
		t.Errorf("a pane after a chart gives %s, %s", s.Pane, s.Chart)
	}
	if s := changed(t, "problem: square\ncompare: long-step\nsweep: kappa=5,9", "method: newton"); len(s.Runs) != 1 {
		t.Errorf("a method after a sweep gives %+v", s)
	}
	scaled := changed(t, "workshop: disc\nprobe: x=0.5,y=0", "rules: scale")
	hasQuantities(t, scaled, map[string]float64{"x": 0.5, "theta": 4})
}

func TestTheWorkshopsOwnPanes(t *testing.T) {
	panes := map[string]workshop.Pane{"outer": "levels", "derivation": "derivation", "legendre": "legendre"}
	for pane, want := range panes {
		if s := stateOf(t, "workshop: disc\npane: "+pane); s.BenchPane != want || s.Outer != (pane == "outer") {
			t.Errorf("%s gives %s, and outer is %v", pane, s.BenchPane, s.Outer)
		}
	}
}

func TestMistakesInAShowBlock(t *testing.T) {
	const square = "problem: square\n"
	for keys, want := range map[string]string{
		"problem: pentagn":                `a.md:18: there is no scenario or file "pentagn"`,
		square + "method: newtn":          `a.md:19: there is no method "newtn"`,
		square + "pane: duel":             `a.md:19: there is no pane "duel"; did you mean "dual"?`,
		square + "chart: pie":             `a.md:19: there is no chart "pie"; choose decrement, gap, potential or t`,
		square + "camera: x\nzoom: y":     `a.md:19: there is no camera "x"`,
		square + "zoom: far":              `a.md:19: "far" is not a number`,
		square + "layers: cake":           `a.md:19: there is no layer "cake"`,
		square + "theorem: last":          `a.md:19: there is no theorem "last"`,
		square + "rank: size":             `a.md:19: there is no cost "size"`,
		square + "tol: -1":                "a.md:19: tol must be positive",
		square + "start: x=5\ncosts: 1,1": "a.md:19: the start is outside",
		square + "start: w=1":             "a.md:19: ",
		square + "costs: 1":               "a.md:19: costs need a linear objective, and one number for each variable",
		"problem: log\ncosts: 1":          "a.md:19: costs need a linear objective",
		square + "sweep: kappa":           "a.md:19: write a sweep as",
		square + "step: 1.5":              "a.md:19: write a step as 12, end, main or main+20",
		square + "step: coda":             `a.md:19: the run has no phase "coda"`,
		square + "step: -1":               "a.md:19: the run has no step -1",
		square + "step: end+1":            "a.md:19: the run has no step",
		square + "watch: lamda":           `a.md:19: there is no quantity "lamda"`,
		square + "check: x > y":           "a.md:19: this check does not hold",
		"workshop: x*y <= 1":              "a.md:18: x*y is neither convex nor concave",
		"workshop: disc\nrules: sheer":    `a.md:19: there is no rule "sheer"`,
		"workshop: disc\nprobe: x=2,y=0":  "a.md:19: the probe must be strictly inside the set",
		"workshop: disc\npane: dual":      `a.md:19: there is no pane "dual"`,
	} {
		if got := mistakesOf(t, showing(keys)); !strings.HasPrefix(got, want) || strings.Contains(got, "\n") {
			t.Errorf("%q\n got %q\nwant %q", keys, got, want)
		}
	}
	nonconvex := strings.Replace(saying(""), "y >= 0", "x*y >= 0", 1)
	if got := mistakesOf(t, nonconvex); !strings.HasPrefix(got, "a.md:11: x*y is neither") {
		t.Errorf("a mistake in the lesson's own problem gives %q", got)
	}
	if got := mistakesOf(t, showing(square+"method: newton\nwatch: gap\ncheck: x < y")); got != "" {
		t.Errorf("a watched value may be absent, and got %s", got)
	}
}
