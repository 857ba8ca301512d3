package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/limits"
)

func TestMovingThroughARun(t *testing.T) {
	d := exploring(t, "pentagon", "", 0)
	for _, move := range [][2]string{
		{"left", "step 0 of 400"}, {"right l pgdown", "step 3 of"}, {"]", "step 49 of"}, {"]", "step 400 of"}, {"[ [", "step 1 of"},
		{"L h", "step 10 of"}, {"g 1 1 1 enter", "0.05749 ≤ 0.193"}, {"g 1 e - 3 enter", "step 264 of"}, {"g x enter", "neither a step"},
		{"esc end right", "The end: optimal"}, {"home n", "No inequality is violated"},
	} {
		d.keys(move[0]).shows(move[1])
	}
}

func TestPlayingStopsAtTheEnd(t *testing.T) {
	exploring(t, "pentagon", "", 0).keys(". . . . . . space").shows("step 400 of 400", "space play")
}

func TestChangingMethodAndParameters(t *testing.T) {
	d := exploring(t, "pentagon", "", 60).keys("p down 5").shows("short-step:kappa=5", "left-domain")
	d.keys("backspace 0").shows("kappa must be a number above 1").keys("enter").shows("Parameters")
	d.keys("backspace 1 . 3 enter home n").shows("outside the theorem", "no promise")
	d.keys("m down enter").shows("long-step", "step 0 of 74")
}

func TestHandlingStartAndObjective(t *testing.T) {
	d := exploring(t, "pentagon", "", 0).resize(120, 36).keys("d w").shows("x = 0.597", "y = 0.597")
	d.keys("o").shows("maximize 0.909x + 1.083y")
	click := tea.MouseClickMsg{X: 45, Y: 12, Button: tea.MouseLeft}
	d.send(click).shows("x = 2.").send(tea.MouseMotionMsg{X: 8, Y: 12, Button: tea.MouseLeft}).shows("Not moved", "x >= 0")
	d.send(tea.MouseClickMsg{X: 10, Y: 10, Button: tea.MouseRight}).shows("maximize -1.4")
	d.send(tea.MouseClickMsg{X: 118, Y: 34, Button: tea.MouseLeft}).shows("The end: optimal")
	exploring(t, "lens", "", 0).keys("o").shows("Only a linear objective")
}

func TestEditorKeepsAMistakeAndSaves(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.dikin")
	d := exploring(t, "max x + y\nx <= 1\ny <= 2\nx + y >= 0", "", 0).keys("e down end")
	d.write("0").shows("optimal: 12").write(" +").shows("✗ Line 2", "^")
	d.keys("esc").shows("last good version").keys("e").shows("x <= 10 +").keys("down end backspace backspace").shows("optimal: 12")
	d.keys("ctrl+s ctrl+u").write(path).keys("enter").shows("Saved").hides("not saved")
	if text, err := os.ReadFile(path); err != nil || !strings.Contains(string(text), "x <= 10\n") {
		t.Errorf("saved %q, %v", text, err)
	}
	other := exploring(t, "pentagon", "", 0).keys("e ctrl+s ctrl+u").write(path).keys("enter").shows("already exists")
	other.keys("enter").shows("Saved").write("oops").keys("ctrl+z ctrl+z ctrl+z ctrl+z").hides("not saved")
}

func TestProblemsWithoutAnOptimumSayWhy(t *testing.T) {
	exploring(t, "min x + y; a: x + y <= 1; b: x >= 1; c: y >= 1", "", 0).shows("The end: infeasible", "a, b and c")
	exploring(t, "max x + y; x >= 0; y >= 0", "", 0).shows("The end: unbounded", "add a constraint")
	exploring(t, "min x^4 - x^2; start x = 2", "long-step", 0).shows("not-applicable").keys("enter end").shows("local optimum")
}

func TestPickerFiltersAndOpensFiles(t *testing.T) {
	d := open(t, launch.Options{}).keys("e").write("simplex").shows("klee-minty").hides("pentagon")
	d.keys("enter").shows("klee-minty · long-step").keys("esc ctrl+u").write("pentagno").keys("enter").shows(`did you mean "pentagon"?`)
}

func TestTypingReplacesTheUntouchedSample(t *testing.T) {
	open(t, launch.Options{}).keys("n").write("min x; x >= 2").hides("maximize").shows("optimal").keys("esc esc n down").write("#").shows("#maximize")
}

func TestAnAutomaticSettingCanBeAdjusted(t *testing.T) {
	exploring(t, "pentagon", "", 111).keys("p down right right enter").shows("kappa=1.09", "outside the theorem").hides("optimal")
}

func TestEachChartCanBeShownAlone(t *testing.T) {
	exploring(t, "corner", "", 9).keys("tab tab tab u u u").shows("Potential").hides("Decrement").keys("u").shows("Decrement", "Potential")
}

func TestEscStopsALongRun(t *testing.T) {
	s := scenario(t, "pentagon")
	d := driver{newApp(t.Context(), launch.Options{Explore: &launch.Explore{Scenario: s, Config: config(t, "short-step:kappa=1.00001")}}, limits.Own()), t}
	d.once(d.first)
	d.resize(80, 24).shows("computing").keys("right esc end").shows("The end: cancelled")
}

func TestSteppingIntoAndOverInnerIterations(t *testing.T) {
	d := exploring(t, "inner", "", 16).resize(120, 36)
	d.keys("z z").shows("step 17 of", "inner 2 of", "Inner iteration 2", "slack box")
	d.keys("right").shows("step 17 of").hides("inner 2 of")
	d.keys("Z").shows("step 17 of", "Inner iteration").keys("left").shows("step 16 of")
}

func TestTheFasterSettingIsOneKeyAway(t *testing.T) {
	exploring(t, "game", "", 0).resize(120, 36).shows("! faster").keys("!").shows("lambda=0.25", "outside the theorem").keys("!").hides("lambda=0.25")
}

func TestThePictureNamesWhatNewtonMinimises(t *testing.T) {
	exploring(t, "minimize x^2 + y^2; x + y = 1; start x=1, y=0", "newton", 0).shows("minimize x^2 + y^2")
	exploring(t, "minimize x; x^2 + y^2 <= 1", "newton", 0).shows("minimize the barrier F")
	exploring(t, "minimize x; x^2 + y^2 <= 1", "newton:t=2", 0).shows("minimize x")
}

func TestACheckThatRoundingDrownsIsUndecided(t *testing.T) {
	d := exploring(t, "duality-gap", "", 0).resize(120, 36).keys("end")
	d.shows("? undecided").hides("FAILS")
}

func TestCapitalZStepsBackThroughInnerIterations(t *testing.T) {
	d := exploring(t, "inner", "", 16).resize(120, 36).keys("z z z").shows("step 17 of", "inner 3 of")
	d.keys("Z").shows("step 17 of", "inner 2 of")
	d.keys("Z").shows("step 17 of", "inner 1 of")
	d.keys("Z").shows("step 16 of").hides("  inner ")
}
