package scenarios_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/scenarios"
)

// checkError requires an error that holds a piece of text.
func checkError(t *testing.T, input string, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%q: the error is %v, want %q", input, err, want)
	}
}

func TestAScenarioKeepsWhatItsTextSays(t *testing.T) {
	const text = "# Title\n# More words.\nmin x\nx >= 0\nmethod centers\ndraw point (x, 0)"
	s := parse(t, text)
	got := []string{s.Name, s.Title, s.Description, s.Source, s.Path, s.Method.Method.Name}
	if !slices.Equal(got, []string{"test.dikin", "Title", "More words.", text, "", "centers"}) || !s.MethodGiven {
		t.Errorf("the scenario is %+v", s)
	}
	var picture sketch.Sketch
	if !s.Illustrate(&picture) || len(picture.Items) != 1 {
		t.Errorf("the drawing is %+v", picture)
	}
	if parse(t, "min x").Illustrate(&picture) {
		t.Error("a text without draw statements has a drawing")
	}
}

func TestTheMethodSuitsTheProblemUnlessOneIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"min x; x >= 0":      "long-step",
		"min x":              "long-step",
		"min abs(x)":         "long-step",
		"min exp(x); x >= 0": "long-step",
		"min exp(x) - x":     "newton",
		"min sin(x); y = 1":  "newton",
		"min x/y; x >= 1":    "projective",
		"operator x: x - 1":  "operator-path",
	} {
		s := parse(t, text)
		if s.Method.Method.Name != want || s.MethodGiven {
			t.Errorf("%s gets %s, want %s", text, s.Method.Method.Name, want)
		}
	}
}

func TestAProblemNeedsAnObjectiveAndVariables(t *testing.T) {
	for text, want := range map[string]string{"x >= 0": "has no objective", "min 3": "1:5: the problem has no variables"} {
		_, err := scenarios.Parse("t", text)
		checkError(t, text, err, want)
	}
}

func TestAStartIsReadOverTheScenariosOwn(t *testing.T) {
	started, bare := parse(t, "min x + y; start x = 1, y = 2"), parse(t, "min x + y")
	x, err := started.ParseStart(" y = 1/4")
	if err != nil || !slices.Equal(x, []float64{1, 0.25}) || started.Problem.Start[1] != 2 {
		t.Errorf("the point is %v, %v, and the scenario's own %v", x, err, started.Problem.Start)
	}
	x, err = bare.ParseStart("y=3,x=-2")
	if err != nil || !slices.Equal(x, []float64{-2, 3}) {
		t.Errorf("the point is %v, %v", x, err)
	}
	for text, want := range map[string]string{
		"x=0,5":   `"5" is not a name with a value; write the start like x=0.5`,
		"width=1": `no variable "width"; its first is x`,
		"x=y":     `the start for x must be a number, not "y"`,
		"y=1":     "no value for x;",
	} {
		_, err := bare.ParseStart(text)
		checkError(t, text, err, want)
	}
}

func TestMovingLeavesTheOriginalAlone(t *testing.T) {
	const text = "max x + y\nx, y >= 0\nstart x = 1, y = 1"
	s, point := parse(t, text), []float64{2, 3}
	moved, err := s.WithCosts([]float64{10, -1}).StartingAt(point)
	if err != nil {
		t.Fatal(err)
	}
	point[0] = 99
	if moved.Source != "max 10x - y\nx, y >= 0\nstart x = 2, y = 3" || moved.Problem.Objective.At(moved.Problem.Start) != 17 {
		t.Errorf("the text is %q, and the problem %+v", moved.Source, moved.Problem)
	}
	if s.Source != text || s.Problem.Objective.At(s.Problem.Start) != 2 {
		t.Errorf("the original is %q, with %+v", s.Source, s.Problem)
	}
	_, err = s.StartingAt([]float64{-1, 1})
	checkError(t, "(-1, 1)", err, "violates x >= 0")
}

func TestAProblemFromAnotherFormatGainsNoText(t *testing.T) {
	s, err := scenarios.Read("a.lp", strings.NewReader("min\n x\nend"))
	if err != nil {
		t.Fatal(err)
	}
	moved, err := s.WithCosts([]float64{3}).StartingAt([]float64{2})
	if err != nil || moved.Source != "" || moved.Problem.Objective.At(moved.Problem.Start) != 6 {
		t.Errorf("%+v, %v", moved, err)
	}
}
