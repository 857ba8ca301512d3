package standings

import (
	"math"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// At the start of square the gradient is (−4/3, 0) and the Hessian diag(40/9, 2), so λ = √0.4.
const (
	squareSides = "maximize 2x + y\nx >= 0\nx <= 2\ny >= 0\ny <= 2\n"
	square      = squareSides + "start x = 0.5, y = 1\n"
)

func configs(t *testing.T, methods string) []algorithms.Config {
	t.Helper()
	all, err := compare.ParseConfigs(methods)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func solved(t *testing.T, problem, method string) *record.Run {
	t.Helper()
	s, err := scenarios.Parse("", problem)
	if err != nil {
		t.Fatal(err)
	}
	return record.Whole(t.Context(), s, configs(t, method)[0], 1e-3)
}

func TestRunsWithoutAGapAreChartedByTheirDecrement(t *testing.T) {
	run := solved(t, square, "newton")
	chart := OfRuns([]*record.Run{nil, run}, compare.Steps)
	if chart.Title != "Decrement λ" || len(chart.Series) != 4 || chart.Series[1].Len != 0 {
		t.Fatalf("the chart is %+v", chart)
	}
	leadIn, rest := chart.Series[2], chart.Series[3]
	if rest.Name != "newton" || rest.Ink != figure.FirstRun+1 || leadIn.Ink != rest.Ink || rest.Len != len(run.Steps) {
		t.Errorf("the second run's series are %+v and %+v", leadIn, rest)
	}
	if first := rest.At(0); first.X != 0 || math.Abs(first.Y-math.Sqrt(0.4)) > 1e-12 || rest.At(2).X != 2 {
		t.Errorf("it starts at %v, and its third point is %v", first, rest.At(2))
	}
	if !math.IsNaN(leadIn.At(1).Y) || chart.To != float64(run.Last()) {
		t.Errorf("without a set-up the lead-in ends at %v, and the axis at %v", leadIn.At(1), chart.To)
	}
}

func TestASetUpIsALevelLineUpToWhereTheRunBegins(t *testing.T) {
	run := solved(t, square, "short-step")
	spent := run.Steps[run.Last()].Work
	chart := OfRuns([]*record.Run{run}, compare.Steps)
	leadIn, rest := chart.Series[0], chart.Series[1]
	from, to := leadIn.At(0), leadIn.At(1)
	if leadIn.Len != 2 || from.X != 0 || to.X != float64(spent.SetUp) || to.X != rest.At(0).X || from.Y != to.Y {
		t.Errorf("a set-up of %d steps goes from %v to %v", spent.SetUp, from, to)
	}
	end := rest.At(rest.Len - 1)
	if chart.Title != "Gap" || end.X != float64(spent.Newton) || !(end.Y <= 1e-3) || !(to.Y > 1) {
		t.Errorf("%s falls from %v to %v", chart.Title, to, end)
	}
	if byWork := OfRuns([]*record.Run{run}, compare.Operations); byWork.To != spent.Operations {
		t.Errorf("the axis of operations ends at %v, want %v", byWork.To, spent.Operations)
	}
}

func TestEstimatesOfTheGapAreDashed(t *testing.T) {
	run := solved(t, squareSides+"x + y = 3", "mehrotra:start=cold")
	leadIn := OfRuns([]*record.Run{run, solved(t, square, "long-step")}, compare.Steps).Series[0]
	estimate := run.Steps[0].GapEstimate.Float()
	if leadIn.Kind != figure.Dashed || leadIn.Len != len(run.Steps) || leadIn.At(0).Y != estimate {
		t.Errorf("the lead-in %+v starts at %v, and the first estimate is %v", leadIn, leadIn.At(0), estimate)
	}
}

func TestASweepMarksTheTrialsThatGaveAnAnswer(t *testing.T) {
	w := &compare.Sweep{Name: "m", Values: []float64{4, 16}, Configs: configs(t, "newton,long-step")}
	w.Trials = []compare.Trial{
		{Value: 4, Status: algorithms.Optimal, Work: algorithms.Work{Newton: 7}},
		{Value: 4, Status: algorithms.Stalled, Work: algorithms.Work{Newton: 8}},
		{Value: 16, Status: algorithms.Optimal, Work: algorithms.Work{Newton: 9}},
		{Value: 16, Status: algorithms.Optimal, Work: algorithms.Work{Newton: 10}},
	}
	chart := OfSweep(w)
	if chart.Title != "Newton steps against m" || chart.From != 4 || chart.To != 16 || chart.Series[0].Len != 2 {
		t.Errorf("the chart is %+v", chart)
	}
	if second := chart.Series[1]; second.Len != 1 || second.At(0) != (figure.Point{X: 16, Y: 10}) {
		t.Errorf("the second series is %+v", second)
	}
}

func TestSizesAndGeometricValuesGetLogarithmicAxes(t *testing.T) {
	const linear, logarithmic = figure.Linear, figure.Logarithmic
	for _, c := range []struct {
		name       string
		values     []float64
		across, up figure.Scale
	}{
		{"m", []float64{4, 8, 12, 16}, logarithmic, logarithmic},
		{"m", []float64{4, 15}, linear, logarithmic},
		{"kappa", []float64{2, 20, 200}, logarithmic, linear},
		{"kappa", []float64{2, 100, 200}, linear, linear},
		{"kappa", []float64{0, 1, 100}, linear, linear},
		{"seed", []float64{1, 2, 3, 4, 5}, linear, linear},
	} {
		chart := OfSweep(&compare.Sweep{Name: c.name, OfSize: c.name != "kappa", Values: c.values})
		if chart.Across != c.across || chart.Up != c.up {
			t.Errorf("%+v: got %v and %v", c, chart.Across, chart.Up)
		}
	}
}
