package compare

import (
	"math"
	"strconv"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
)

// Score is how a run has done so far.
type Score struct {
	algorithms.Work
	Method string
	// Guaranteed is what the theorem allows for the steps after the set-up, or NaN.
	Guaranteed float64
	Gap        algorithms.Number
	// Outcome is nil while the run goes on.
	Outcome *algorithms.Outcome
	// Held counts the checks that hold, and Rounding those whose sides are too close
	// to tell. Checks also counts those that promise nothing or are undecided.
	Held, Rounding, Failed, Checks int
}

// ScoreOf scores all that has been computed of a run.
func ScoreOf(r *record.Run) Score {
	last := r.Steps[r.Last()]
	s := Score{Work: last.Work, Method: r.Config.String(), Guaranteed: math.NaN(), Gap: last.Gap, Outcome: r.Outcome}
	if last.Work.Newton > last.Work.SetUp {
		s.Guaranteed = last.Stage.Guaranteed.Float()
	}
	if r.Outcome != nil {
		s.Gap = r.Outcome.Gap
	}
	s.Held = r.Verdicts[algorithms.Holds]
	s.Rounding = r.Verdicts[algorithms.Rounding]
	s.Failed = r.Verdicts[algorithms.Fails]
	s.Checks = s.Held + s.Rounding + s.Failed + r.Verdicts[algorithms.HypothesisUnmet]
	return s
}

// Headings name the cells of a score.
var Headings = []string{
	"method", "steps", "set-up", "guaranteed", "factorisations", "gap", "outcome", "checks held", "operations",
}

// Cells writes a score for a table.
func (s Score) Cells() []string {
	guaranteed, gap, outcome, operations := "-", "-", "computing", "-"
	if !math.IsNaN(s.Guaranteed) {
		guaranteed = countCell(s.Guaranteed)
	}
	if s.Gap.Present() {
		gap = words.Digits(s.Gap.Float(), 2)
	}
	if s.Outcome != nil {
		outcome = string(s.Outcome.Status)
	}
	if s.Operations > 0 {
		operations = words.Grouped(int(math.Round(s.Operations)))
	}
	return []string{
		s.Method,
		words.Grouped(int(s.Newton)),
		words.Grouped(int(s.SetUp)),
		guaranteed,
		words.Grouped(int(s.Factorisations)),
		gap,
		outcome,
		s.checksCell(),
		operations,
	}
}

func (s Score) checksCell() string {
	cell := "-"
	if s.Checks > 0 {
		cell = strconv.Itoa(s.Held) + "/" + strconv.Itoa(s.Checks)
	}
	if s.Rounding > 0 {
		cell += ", " + strconv.Itoa(s.Rounding) + " ≈"
	}
	return cell
}

// countCell writes a count in full while that fits a column.
func countCell(n float64) string {
	const tooLongInFull = 1e7
	if n < tooLongInFull {
		return words.Grouped(int(n))
	}
	return words.Digits(n, 2)
}
