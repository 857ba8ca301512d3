package scenarios_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios"
)

func TestBlackboardSpellings(t *testing.T) {
	for text, want := range map[string]float64{
		"2(x+y)": 10, "3x - 1/3": 17.0 / 3, "1e-3x": 0.002, "x**2 + y²": 13, "−x·y": -6, "|x - y| + ||x| + 1|": 4, "-x^2": -4, "2^-1x": 1,
		"½x": 1, "‖x, y‖²": 13, "√(x + 2)": 2, "e^x / exp(2)": 1, "LN(x) - log(2)": 0, "x y": 6, "x +\n  y": 5, "2^3^2 x": 1024, "x(y + 1)": 8,
	} {
		s := parse(t, "let order = 0x + 0y\nminimize "+text)
		if got := s.Problem.Objective.At([]float64{2, 3}); math.Abs(got-want) > 1e-12 {
			t.Errorf("%s = %v at (2, 3), want %v", text, got, want)
		}
	}
}

func TestLayouts(t *testing.T) {
	for _, text := range []string{
		"MAXIMISE 3x + 2y\nSubject To\n wood: x + 2y <= 8\n 0 <= x <= 4\n y >= 0",
		"max z = 3x + 2y s.t. x + 2y ≤ 8, x ≤ 4\nx, y ≥ 0",
		"max: 3x + 2y;\nst\nx + 2y =< 8; 4 >= x;",
		"# Title\nmax (3café + 2x_1) # cost\nsuch that:\nmax(café + 2x_1 - 8, café - 4) <= 0",
		"let A = [[4, 0], [0, 8]]\nmaximize\n 3x + 2y\ns.t.\nx*eye(2) + y*diag(0, 2) <= A\nstart x = 1,\n y = 1",
	} {
		if end := solved(t, parse(t, text)); !(math.Abs(end.Objective.Float()-16) <= 1e-6) {
			t.Errorf("%q: %s at %v, want 16", text, end.Status, end.Objective.Float())
		}
	}
}

func TestMistakesGivePlaceCauseAndMend(t *testing.T) {
	for text, want := range map[string]string{
		"maximze x + y":                    `1:1: a line cannot start with "maximze"; did you mean "maximize"?`,
		"min x\nsubjet to\nx >= 0":         `2:1: a line cannot start with "subjet"; did you mean "subject to"?`,
		"min x\nx*y <= 1":                  "2:1: x*y is neither convex nor concave",
		"max x\nx <= 6   (2)":              "2:10: (2) looks like a remark",
		"max x\nx <= 4 (oak wood)\nx >= 0": "(oak wood) looks like a remark",
		"max x\n(2) x <= 6":                "2:1: (2) looks like the number of the line",
		"max x\n2. x <= 6":                 "2:1: 2. looks like the number of the line",
		"max x + y\nx, y integer":          "integer variables",
		"min $0.60x":                       "a sign such as $ is not read",
		"min x ln x":                       "write it like ln(x)",
		"min x\nx*y >= 4":                  "write sqrt(x*y) >= 2",
		"min x\nx^2 + y^2 <= z^2":          "write norm(x, y) <= z",
		"min x\nsqrt(x^2 + (y-1)^2) <= 2":  "write norm(x, y - 1)",
		"min x\nlog(x*y) >= 2":             "write log(x) + log(y)",
		"min x\nx^2 + y^2 >= 1":            "2:1: x^2 + y^2 bends the wrong way",
		"min x\n1 <= abs(x)":               "2:6: abs(x) is convex, and bends the wrong way",
		"min x\nx^3 <= 8":                  "convex only where its base is positive",
		"min x\nx^2 = 1":                   "an equality must be linear",
		"min x\nnrom(x, y) <= 1":           `did you mean "norm"?`,
		"min x\nx >= 0,5":                  "2:6: 0,5 looks like a number with a comma",
		"min x\nx > 0":                     "write >=",
		"min x\n2(x + y <= 1":              `2:2: this "(" is never closed`,
		"min x\nx + <= 1":                  `2:5: "<=" stands where`,
		"min x +\nsubject to\nx >= 0":      "1:8: the line ends",
		"min x\nx + y":                     "compared with nothing",
		"min x\n0 <= x, y <= 1":            "could mean one range",
		"min x\n[[1, x], [y, 1]] >= 0":     "not symmetric",
		"min x\n[[1, x], [x]] >= 0":        "not a row of 2 numbers",
		"min x\nx >= 1/0":                  "divides by zero",
		"min x\nx >= 1\nstart x = 0":       "3:1: the start is outside the feasible set: it violates x >= 1 by 1",
		"min x1\nx1 >= 1\nstart x2 = 3":    `no variable x2; did you mean "x1"?`,
		"min x + y\nx >= 1\nstart x = 3":   "no value for y",
		"min x\nmax x":                     "second objective",
		"x >= 0":                           "no objective",
		"min x\nmethod longstep":           `2:8: there is no method "longstep"; did you mean "long-step"?`,
		"min " + strings.Repeat("(", 300):  "nested 200 deep",
		"min x\nx >= \x1b[31m0":            "control character",
	} {
		if _, err := scenarios.Parse("t", text); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\x1b") {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestHomeworkIsReadAsMeantOrWarnedOf(t *testing.T) {
	s, err := scenarios.Parse("", "minimize f(x, y) = x + 2 (y + 1); x >= 0 and y >= 0, and x <= 3")
	if err != nil || len(s.Problem.Constraints) != 3 || s.Problem.Objective.At([]float64{1, 1}) != 5 || s.Warnings != nil {
		t.Fatalf("got %+v, %v", s, err)
	}
	for text, want := range map[string]string{"min x^2 + y^2 + xy": "write x*y", "min x_1; x1 >= 0": "x_1 and x1 are two", "min X; x >= 0": "X and x are two"} {
		if s, err := scenarios.Parse("", text); err != nil || !strings.Contains(strings.Join(s.Warnings, ""), want) {
			t.Errorf("%s: want a warning with %q, got %+v, %v", text, want, s, err)
		}
	}
	for _, entry := range scenarios.Builtin() {
		if warnings := entry.Open().Warnings; warnings != nil {
			t.Errorf("%s: %s", entry.Name, warnings)
		}
	}
}

func TestErrorHasACaret(t *testing.T) {
	_, err := scenarios.Parse("hw.dikin", "min x\n  café + x*y <= 1")
	if want := "\n      café + x*y <= 1\n             ^~~"; err == nil || !strings.HasSuffix(err.Error(), want) {
		t.Errorf("got %v", err)
	}
}

func TestMovingKeepsTheTextInStep(t *testing.T) {
	s, err := parse(t, "min x + y # cost\nx, y >= 0\nstart x = 1\nstart y = 1").WithCosts([]float64{0, 2.5}).StartingAt([]float64{0.25, 3})
	if err != nil {
		t.Fatal(err)
	}
	again := parse(t, s.Source).Problem
	if !slices.Equal(again.Start, s.Problem.Start) || again.Objective.At(again.Start) != 7.5 || !strings.Contains(s.Source, "# cost") {
		t.Errorf("the text is now %q", s.Source)
	}
}

func TestOperatorsAndPicturesExplainTheirMistakes(t *testing.T) {
	for text, cause := range map[string]string{
		"operator x: y; x >= 0":                 "no component for y",
		"operator x: abs(x)":                    "smooth",
		"operator x: x; minimize x":             "not both",
		"min x; draw point (x, yy)":             "no variable yy",
		"min x; draw pont (x, 0)":               `did you mean "point"`,
		"min x; draw line (x, 0)":               "wrong parts",
		"min x; draw ellipse (0, 0), x":         "wrong parts",
		"min x; draw curve (x, 0)":              "parameter",
		"min x; draw point (x, 0), label = big": "double quotes",
	} {
		if _, err := scenarios.Parse("test", text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v, want %q", text, err, cause)
		}
	}
}
