package cli

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func TestTraceAsATable(t *testing.T) {
	// The barrier at the start is −ln(0.5·1.5³) = −0.523248.
	got := dikin(t, box, "trace - -m newton").endsWith(answered).warns("dikin: centered: this is the centre")
	want := []string{
		"  step  phase                 x           y" +
			"   objective   decrement           t         gap   potential  checks",
		"     0  start               0.5         1.5" +
			"         2.5    0.632456           0           -   -0.523248  holds",
	}
	if lines := got.lines(); !slices.Equal(lines[:2], want) || strings.Count(got.out, "step") != 1 {
		t.Errorf("got\n%s", got.out)
	}
	const five = "min a + b + c + d + f; norm(a, b, c, d, f) <= 1"
	dikin(t, five, "trace - -m mehrotra").warns("").prints("step phase a b c d objective")
}

func TestTraceAsCSVHasEveryDigit(t *testing.T) {
	got := dikin(t, box, "trace - -m newton --format csv --start y=0.75")
	rows, err := csv.NewReader(strings.NewReader(got.out)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	const heading = "step,phase,x,y,objective,decrement,t,gap,potential,checks," +
		"gap_estimate,newton_steps,factorisations,operations"
	if strings.Join(rows[0], ",") != heading || strings.Join(rows[1][:5], ",") != "0,start,0.5,0.75,1.75" {
		t.Errorf("got %v", rows[:2])
	}
	// Each variable stands a quarter of the way across, and adds 0.4 to λ².
	lambda, _ := strconv.ParseFloat(rows[1][5], 64)
	if math.Abs(lambda-math.Sqrt(0.8)) > 1e-14 || rows[1][7] != "" || rows[3][11] != "2" {
		t.Errorf("got %v", rows[1:4])
	}
}

func TestAVariableCannotHideAColumn(t *testing.T) {
	const problem = "min t + step + phase + u; norm(t, step, phase, u) <= 1"
	dikin(t, problem, "trace - -m mehrotra --format csv").prints("step,phase,x.t,x.step,x.phase,u,objective")
}

func TestTraceAsJSONLines(t *testing.T) {
	type line struct {
		Step        int
		Phase       string
		X           map[string]float64
		Decrement   float64
		Length, Gap *float64
		NewtonSteps int `json:"newton_steps"`
		Checks      []struct {
			Claim, Verdict string
			LHS, RHS       float64
		}
	}
	got := dikin(t, box, "trace - -m newton --format jsonl").lines()
	start, first := decoded[line](t, got[0]), decoded[line](t, got[1])
	lambda := math.Sqrt(0.4)
	if start.Phase != "start" || !isNear(start.Decrement, lambda) || start.Length != nil || start.Gap != nil {
		t.Errorf("the start is %+v", start)
	}
	length := 1 / (1 + lambda)
	isDamped := isNear(*first.Length, length) && isNear(first.X["x"], 0.5+0.3*length)
	if first.Step != 1 || first.NewtonSteps != 1 || !isDamped {
		t.Errorf("the first step is %+v", first)
	}
	found := false
	for _, check := range start.Checks {
		if check.Claim == "λ(F, x)² ≤ ϑ" {
			found = isNear(check.LHS, 0.4) && check.RHS == 4 && check.Verdict == "holds"
		}
	}
	if !found {
		t.Errorf("the checks are %+v", start.Checks)
	}
}

func TestATraceWithoutAnAnswerSaysWhyOnce(t *testing.T) {
	got := dikin(t, box, "trace - -m operator-path --format jsonl").endsWith(unanswered).prints(`"checks":[]`)
	if strings.Count(got.err, "not-applicable") != 1 {
		t.Errorf("got %q", got.err)
	}
}

func TestAStepIsSummedUpByItsWorstVerdict(t *testing.T) {
	checks := []algorithms.Check{
		{Verdict: algorithms.Rounding}, {Verdict: algorithms.Fails}, {Verdict: algorithms.Holds},
	}
	for count, want := range []string{"", "rounding", "fails", "fails"} {
		if got := worstVerdict(&algorithms.Step{Checks: checks[:count]}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// detailedLine is what a script reads of trace --detail.
type detailedLine struct {
	X                   map[string]float64
	Length              *float64
	Gradient, Direction []float64
	Hessian             [][]float64
	Listing             struct {
		Given []string
		Lines []struct {
			Code   string
			Values map[string]json.RawMessage
		}
	}
}

func TestDetailGivesTheSystemThatAStepSolved(t *testing.T) {
	got := dikin(t, box, "trace - -m newton --format jsonl --detail").lines()
	start, first := decoded[detailedLine](t, got[0]), decoded[detailedLine](t, got[1])
	if start.Gradient != nil || start.Hessian != nil || start.Direction != nil || start.Listing.Given == nil {
		t.Errorf("the start is %+v", start)
	}
	// The slacks of x are 0.5 and 1.5, so its slope is −4/3 and its curvature 40/9. Those of y are both 1.5.
	shown := slices.Concat(first.Gradient, slices.Concat(first.Hessian...), first.Direction)
	if want := []float64{-4.0 / 3, 0, 40.0 / 9, 0, 0, 8.0 / 9, 0.3, 0}; !slices.EqualFunc(shown, want, isNear) {
		t.Errorf("got %v, want %v", shown, want)
	}
	if !isNear(first.X["x"], start.X["x"]+*first.Length*first.Direction[0]) || first.Listing.Given != nil {
		t.Errorf("the first step is %+v", first)
	}
	if line := first.Listing.Lines[0]; line.Code != "s ← b − A·x" || string(line.Values["x"]) != "[0.5,1.5]" {
		t.Errorf("the first line is %+v", line)
	}
}

func TestDetailInTheOtherFormats(t *testing.T) {
	dikin(t, box, "trace - -m newton --detail").
		prints("H ← Σ aᵢaᵢᵀ/sᵢ² H = [4.44444, 0; 0, 0.888889]").prints("direction = (0.3, 0)")

	got := dikin(t, "min hessian; 0 <= hessian <= 2; start hessian = 0.5", "trace - -m newton --format csv --detail")
	rows, err := csv.NewReader(strings.NewReader(got.out)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	added := len(rows[0]) - 4
	if rows[0][2] != "x.hessian" || strings.Join(rows[0][added:], " ") != "gradient hessian direction listing" {
		t.Errorf("the heading is %v", rows[0])
	}
	if rows[1][added+2] != "" || !isNear(decoded[[]float64](t, rows[2][added+2])[0], 0.3) {
		t.Errorf("the directions are %q and %q", rows[1][added+2], rows[2][added+2])
	}
}
