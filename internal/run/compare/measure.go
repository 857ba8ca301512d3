package compare

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
)

// Measure is what a comparison counts as the cost of a run.
type Measure string

// The measures.
const (
	Steps      Measure = "steps"
	Operations Measure = "operations"
)

// Measures names them all.
var Measures = []string{string(Steps), string(Operations)}

// Of returns the cost of some work. The zero Measure counts steps.
func (m Measure) Of(work algorithms.Work) float64 {
	if m == Operations {
		return work.Operations
	}
	return float64(work.Newton)
}

// Label names an axis.
func (m Measure) Label() string {
	if m == Operations {
		return "operations"
	}
	return "Newton steps"
}

// Order compares two scores: the cheaper first, and last those without an answer or a count.
func (m Measure) Order(a, b Score) int {
	cost := func(s Score) float64 {
		if s.Outcome == nil || !s.Outcome.Status.Definite() || m.Of(s.Work) == 0 {
			return math.Inf(1)
		}
		return m.Of(s.Work)
	}
	return cmp.Compare(cost(a), cost(b))
}

// AtWork returns the last step that a run has made within so many Newton steps.
func AtWork(r *record.Run, newton int) int {
	beyond := sort.Search(len(r.Steps), func(i int) bool { return int(r.Steps[i].Work.Newton) > newton })
	return max(0, beyond-1)
}

// Progress is a step's gap, or for runs that have none its decrement.
func Progress(step *algorithms.Step, byGap bool) float64 {
	if byGap {
		return step.Gap.Float()
	}
	return step.Decrement.Float()
}

// HaveGaps reports whether any run ends with a gap that it is trying to close. A run may be nil.
func HaveGaps(runs []*record.Run) bool {
	return slices.ContainsFunc(runs, func(r *record.Run) bool {
		if r == nil || !r.Steps[r.Last()].Gap.Present() {
			return false
		}
		return r.Outcome == nil || r.Outcome.Status != algorithms.Centered
	})
}
