package cli

import (
	"math"
	"strings"
	"testing"
)

func TestSolvePrintsTheOptimumWithItsMultipliers(t *testing.T) {
	got := dikin(t, box, "solve -").endsWith(answered).warns("").
		prints("status optimal\nobjective 7\ngap ", ", proved\nmethod mehrotra, ")
	const tables = "\n\nvariable  value\nx         2\ny         3\n" +
		"\nconstraint  multiplier\nleft        0\nright       2\nlow         0\nhigh        1\n"
	if !strings.HasSuffix(got.out, tables) {
		t.Errorf("got\n%s", got.out)
	}
}

// solved is the output of solve --json, as a script would read it.
type solved struct {
	Status, Message, Method string
	Objective, Gap          *float64
	GapKind                 string `json:"gap_kind"`
	X, Multipliers          map[string]float64
	NotUnique               []string               `json:"multipliers_not_unique"`
	DualMatrices            map[string][][]float64 `json:"dual_matrices"`
	Certificate             *struct{ Weights, Ray map[string]float64 }
	Steps                   int
}

func solveAsJSON(t *testing.T, problem, flags string) solved {
	t.Helper()
	return decoded[solved](t, dikin(t, problem, "solve - --json "+flags).endsWith(answered).out)
}

func TestSolveAsJSON(t *testing.T) {
	s := solveAsJSON(t, box, "")
	if s.Status != "optimal" || !isNear(*s.Objective, 7) || *s.Gap > 1e-7 || s.GapKind != "proved" || s.Steps == 0 {
		t.Errorf("got %+v", s)
	}
	if !isNear(s.X["y"], 3) || !isNear(s.Multipliers["right"], 2) || s.Certificate != nil || s.DualMatrices != nil {
		t.Errorf("got %+v", s)
	}
	rough := solveAsJSON(t, box, "-m long-step --set kappa=3 --tol 0.1")
	if rough.Method != "long-step:kappa=3" || *rough.Gap < 1e-3 {
		t.Errorf("got %+v", rough)
	}
}

func TestAProblemWithoutAnOptimumIsAnsweredByACertificate(t *testing.T) {
	const infeasible, unbounded = "min x; a: x >= 1; b: x <= 0", "min -x; x >= 0"
	dikin(t, infeasible, "solve -").endsWith(answered).omits("objective").
		prints("status infeasible\nthe feasible set is empty", "constraint weight in the contradiction\na 1\nb 1\n")
	dikin(t, unbounded, "solve -").endsWith(answered).prints("status unbounded", "variable direction of the ray\nx 1\n")

	if s := solveAsJSON(t, infeasible, ""); !isNear(s.Certificate.Weights["b"], 1) || s.X != nil || s.GapKind != "" {
		t.Errorf("got %+v", s)
	}
	if s := solveAsJSON(t, unbounded, ""); !isNear(s.Certificate.Ray["x"], 1) || s.Certificate.Weights != nil {
		t.Errorf("got %+v", s)
	}
}

func TestARunWithoutAnAnswerSaysWhyOnce(t *testing.T) {
	dikin(t, box, "solve - -m operator-path").endsWith(unanswered).
		prints("status not-applicable\nmethod").warns("dikin: not-applicable: operator-path needs an operator")
}

func TestMultipliersThatAreNotUniqueAreMarked(t *testing.T) {
	const twice = "min x; far: x <= 9; a: x >= 1; b: 2x >= 2"
	got := dikin(t, twice, "solve -").prints("\nfar 0\na 0.", "not unique\nb 0.", "is one of a range")
	if marked := solveAsJSON(t, twice, "").NotUnique; strings.Join(marked, " ") != "a b" {
		t.Errorf("got %v, and\n%s", marked, got.out)
	}
}

func TestDualMatricesAreShownWhileTheyFit(t *testing.T) {
	// The dual matrix has trace 1, and annihilates the optimal matrix of ones.
	const small = "min x + y; x <= 9; m: [[x, 1], [1, x]] >= 0; n: [[y, 2], [2, y]] >= 0"
	dikin(t, small, "solve -").prints("dual matrix of m\n0.5 -0.5\n-0.5 0.5\n\ndual matrix of n\n")
	if got := solveAsJSON(t, small, "").DualMatrices; len(got) != 2 || !isNear(got["n"][0][1], -0.5) {
		t.Errorf("got %v", got)
	}
	large := namedMatrix{label: "m", rows: make([][]float64, 9)}
	if got := (&console{}).dualMatrix(large, 0); got != "\ndual matrix of m: 9 rows, which --json prints\n" {
		t.Errorf("got %q", got)
	}
}

func TestSolveChoosesAMethodThatCanTakeTheProblem(t *testing.T) {
	const operator = "operator x: x - 1\n0 <= x <= 2\nmethod operator-path:lambda=1"
	const nonconvex = "min x^4 - x^2\nstart x = 1\n"
	for _, c := range []struct{ input, line, want string }{
		{"", "solve pentagon", "method mehrotra,"},
		{"", "solve ratio", "method projective,"},
		{"", "solve diverge", "method newton,"},
		{"", "solve root --tol 0.1", "estimated\nmethod operator-path,"},
		{operator, "solve - --tol 0.1", "method operator-path:lambda=1,"},
		{nonconvex, "solve - -m newton", "method newton,"},
		{nonconvex + "method newton:rule=full", "solve -", "method newton,"},
	} {
		dikin(t, c.input, c.line).endsWith(answered).prints(c.want)
	}
	dikin(t, nonconvex, "solve -").endsWith(badInput).warns("\nonly -m newton takes it as it stands")
}

func TestIntegralityIsDroppedOnlyOnRequest(t *testing.T) {
	inNewFolder(t, map[string]string{"a.lp": "Minimize\n obj: x\nSubject To\n c: 2 x >= 1\nGeneral\n x\nEnd\n"})
	dikin(t, "", "solve a.lp").endsWith(badInput).warns("--relax")
	dikin(t, "", "solve a.lp --relax").endsWith(answered).prints("objective 0.5\n")
}

func TestWarningsOfAFileGoToStandardErrorAndIntoJSON(t *testing.T) {
	const negativeBound = "NAME A\nROWS\n N obj\n G c\nCOLUMNS\n x obj 1 c 1\n" +
		"RHS\n r c -5\nBOUNDS\n UP b x -1\nENDATA\n"
	inNewFolder(t, map[string]string{"a.mps": negativeBound})
	dikin(t, "", "solve a.mps --json").warns("dikin: warning: ").prints(`"warnings":["`)
}

func TestABoundIsRoundedUpToTwoDigits(t *testing.T) {
	for bound, want := range map[float64]float64{1.21e-9: 1.3e-9, 994: 1000, 25: 25, 0: 0, -1.21: -1.21} {
		if got := roundedUp(bound); math.Abs(got-want) > 1e-12*math.Abs(want) {
			t.Errorf("%v: got %v, want %v", bound, got, want)
		}
	}
}

func TestAnEntryShowsOnlyItsRightDigitsOrElseItsError(t *testing.T) {
	for _, c := range []struct {
		values, errors []float64
		want           string
	}{
		{[]float64{1.23456789}, nil, "1.234568"},
		{[]float64{1.23456789}, []float64{0.004}, "1.23"},
		{[]float64{1e-9}, []float64{1e-8}, "0"},
		{[]float64{0.011}, []float64{0.02}, "0 ± 0.031"},
		{[]float64{-0.3}, []float64{0.125}, "-0.3 ± 0.13"},
		// Beside a large value the same error is not worth a mention.
		{[]float64{0.011, 400}, []float64{0.02, 0}, "0"},
		{[]float64{0.011, 300}, []float64{0.02, 0}, "0 ± 0.031"},
	} {
		rows := entries("variable", "value", namedValues{[]string{"x", "y"}, c.values}, c.errors)
		if rows[1][1] != c.want {
			t.Errorf("%v ± %v: got %q, want %q", c.values, c.errors, rows[1][1], c.want)
		}
	}
}
