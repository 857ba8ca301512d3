package listing_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/listing"
)

// lastListing works out the last step of a run.
func lastListing(t *testing.T, problem, method string) listing.Detail {
	t.Helper()
	steps := stepsOf(t, problem, method, 0.01)
	return listing.DetailOf(steps[len(steps)-2], steps[len(steps)-1])
}

func TestBadlyScaledDataAreShownAsTheyWereTyped(t *testing.T) {
	for _, method := range []string{"long-step", "karmarkar", "rank-one"} {
		shown := lastListing(t, badlyScaled, method).Listing
		for name, want := range map[string][]float64{
			"c": {-0.0002, -3000},
			"A": {-1, 0, 1, 0, 0, -1000, 0, 1000, 1, 1e7},
			"b": {0, 40000, 0, 3, 50000},
		} {
			if got := datum(shown, name); !isNear(got, want, 1e-14, 0) {
				t.Errorf("%s shows %s = %v, want %v", method, name, got, want)
			}
		}
	}
}

func TestTheSymbolsSayWhatTheSetUpDid(t *testing.T) {
	const manyNorms = "minimize norm([x, y]) + norm([x - 1, y]) + norm([x, y - 2]) + norm([x - 3, y]) + " +
		"norm([x, y - 4]) + norm([x - 5, y]) + norm([x, y - 6])\nstart x = 1, y = 1"
	const longCone = "minimize a\nnorm([a, b, c, d, f, g, h, k]) <= 1"
	for _, c := range []struct{ problem, method, want string }{
		{"pentagon", "long-step", "minimize f(x) = cᵀx, which is minus your objective"},
		{quadratic, "long-step", "minimize f(x) = cᵀx + ½xᵀP·x, which is your objective up to a constant"},
		{quadratic, "karmarkar", "one more entry of x bounds the quadratic part of your objective"},
		{curved, "long-step", "x stands for (x, y) and then 2 auxiliary variables"},
		{"minimize x\nx + y = 1\nx >= 0\ny >= 0", "karmarkar", "x₀ + Z·u stands for (x, y), where u is what is left free"},
		{"minimize exp(q) - q + p^2\nstart q = 1, p = 1", "newton", "x stands for (q, p)"},
		{"random:m=30:n=10", "karmarkar", "x stands for (x1, x2, x3, x4, x5, x6, x7, …, x10)"},
		{"minimize x\nx + y = 1\nx >= 0\ny >= 0", "long-step", "minimize f(u) = cᵀu, which is your objective up to a constant"},
		{"minimize x\nnorm([x, y]) <= 1", "mehrotra", "for s₁…s₃, F has −ln(s₁² − s₂² − s₃²)"},
		{longCone, "long-step", "for s₁…s₉, F has −ln(s₁² − s₂² − s₃² − … − s₉²)"},
		{manyNorms, "mehrotra", "for s₁…s₃, F has −ln(s₁² − s₂² − s₃²); " +
			"likewise for s₄…s₆, s₇…s₉, s₁₀…s₁₂, s₁₃…s₁₅ and 2 more"},
		{badlyScaled, "mehrotra:start=scaled", "x₀ + D∘x/τ stands for (x, y)"},
	} {
		if given := lastListing(t, c.problem, c.method).Given; !slices.Contains(given, c.want) {
			t.Errorf("%s on\n%s\ngives %q, want %q", c.method, c.problem, given, c.want)
		}
	}
}

func TestANewtonStepKeepsItsSystemInTheUsersVariables(t *testing.T) {
	// On x + y = 1 the barrier is −ln x − ln(1 − x). At x = 1/4 its slope is −8/3 and its curvature 160/9,
	// and a unit of x is the move (1, −1).
	steps := stepsOf(t, "minimize x\nx + y = 1\nx >= 0\ny >= 0\nstart x = 0.25, y = 0.75", "newton", 1)
	detail := listing.DetailOf(steps[0], steps[1])
	got := slices.Concat(detail.Gradient, detail.Hessian.RawMatrix().Data, detail.Direction)
	want := []float64{-4.0 / 3, 4.0 / 3, 40.0 / 9, -40.0 / 9, -40.0 / 9, 40.0 / 9, 0.15, -0.15}
	if !isNear(got, want, 1e-13, 0) {
		t.Errorf("got %v, want %v", got, want)
	}
	for _, method := range []string{"short-step", "long-step", "centers", "newton:t=3"} {
		for _, problem := range problems[len(problems)-4:] {
			if lastListing(t, problem, method).Hessian == nil {
				t.Errorf("%s has no Hessian on\n%s", method, problem)
			}
		}
	}
}

func TestALargeMatrixIsSummedUp(t *testing.T) {
	// At the centre of the box 0 ≤ xᵢ ≤ 2wᵢ the Hessian is diagonal, with the entries 2/wᵢ².
	const n = 520
	var problem strings.Builder
	var start []string
	problem.WriteString("minimize x0\n")
	for i := range n {
		width := 1
		if i == n-1 {
			width = 10
		}
		fmt.Fprintf(&problem, "0 <= x%d <= %d\n", i, 2*width)
		start = append(start, fmt.Sprintf("x%d = %d", i, width))
	}
	steps := stepsOf(t, problem.String()+"start "+strings.Join(start, ", "), "newton:t=1e-6", 1)
	m := listing.Of(steps[0], steps[1]).Lines[3].Values[0].Matrix
	if m.Entries != nil || m.Rows != n || m.Nonzeros != n || math.Abs(m.Norm-math.Sqrt(4*(n-1)+4e-4)) > 1e-9 {
		t.Errorf("the summary is %+v", m)
	}
	if condition := m.Condition.Float(); math.Abs(condition-100) > 1 {
		t.Errorf("the condition number is %g", condition)
	}
	for i, blocks := range m.Pattern {
		if len(blocks) != 16 || slices.Index(blocks, true) != i || slices.Contains(blocks[i+1:], true) {
			t.Errorf("row %d of the pattern is %v", i, blocks)
		}
	}
}

func TestASmallMatrixHasItsConditionNumber(t *testing.T) {
	// The slacks are 1 and 1 for x, and 2 and 2 for y.
	steps := stepsOf(t, "minimize x\n0 <= x <= 2\n0 <= y <= 4\nstart x = 1, y = 2", "newton:t=1", 1)
	m := listing.Of(steps[0], steps[1]).Lines[3].Values[0].Matrix
	if !slices.Equal(m.Entries, []float64{2, 0, 0, 0.5}) || math.Abs(m.Condition.Float()-4) > 1e-14 {
		t.Errorf("the matrix is %+v", m)
	}
}

func TestAPointHasTheDigitsThatShowItsStep(t *testing.T) {
	steps := stepsOf(t, "pentagon", "primal-dual", 1e-8)
	for _, k := range []int{3, len(steps) - 3, len(steps) - 2, len(steps) - 1} {
		slacks := listing.Of(steps[k-1], steps[k]).Lines[0]
		x, s := slacks.Values[0], slacks.Values[1]
		// The rows of the pentagon have entries of about 1, so this is the error that x leaves in a slack.
		blur := linalg.MaxAbs(x.Vector) * math.Pow(10, float64(-x.Digits))
		if least := slices.Min(s.Vector); blur > least/3 || k == 3 && x.Digits != 4 || s.Digits != 0 {
			t.Errorf("step %d shows x to %d digits beside the slack %g", k, x.Digits, least)
		}
	}
}

func TestTheGapVariantRefusesTooManySlacks(t *testing.T) {
	// A matrix of order 101 has 5,151 slacks.
	const order = 101
	rows := make([]string, order)
	for i := range rows {
		row := slices.Repeat([]string{"0"}, order)
		row[i] = "x"
		rows[i] = "[" + strings.Join(row, ", ") + "]"
	}
	steps := stepsOf(t, "minimize x\n["+strings.Join(rows, ", ")+"] >= 0\nstart x = 1", "karmarkar:variant=gap", 1)
	if shown := listing.Of(nil, steps[0]); len(steps) != 1 || shown.Lines != nil {
		t.Errorf("the run has %d steps, and begins with %q", len(steps), shown.Title)
	}
}

func TestAVectorIsSummedUp(t *testing.T) {
	steps := stepsOf(t, "minimize 3*x - 4*y\n0 <= x <= 2\n0 <= y <= 4\nstart x = 1, y = 2", "newton:t=1", 1)
	shown := listing.Of(steps[0], steps[1])
	c, s := shown.Data[0], shown.Lines[1].Values[1]
	got := []float64{c.Least, c.Most, c.Norm, s.Least, s.Most, s.Norm}
	if !isNear(got, []float64{-4, 3, 5, 1, 2, math.Sqrt(10)}, 1e-15, 0) {
		t.Errorf("c and s have the summaries %v", got)
	}
}
