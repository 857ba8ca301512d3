// Package compare sets runs of one problem against each other.
package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios"
)

// MostRuns is how many runs can be told apart.
const MostRuns = 6

// Rivals returns a config, and then the usual methods to hold it against.
func Rivals(s *scenarios.Scenario, first algorithms.Config) []algorithms.Config {
	names := []string{"short-step", "long-step", "primal-dual", "mehrotra"}
	if objective := s.Problem.Objective; objective.Ratios != nil {
		names = []string{"projective", "projective:steps=large"}
	} else if s.Problem.Operator != nil {
		names = nil
		for _, setting := range []string{"lambda=0.25", "lambda=1"} {
			if faster, err := first.With(setting); err == nil {
				names = append(names, faster.String())
			} else {
				names = append(names, "operator-path:"+setting)
			}
		}
	} else if first.Method.Rivals != nil {
		names = first.Method.Rivals
	}
	configs := []algorithms.Config{first}
	for _, name := range names {
		if config, _ := algorithms.ParseConfig(name); name != first.String() {
			configs = append(configs, config)
		}
	}
	return configs
}

// ParseConfigs reads methods with commas between them.
func ParseConfigs(text string) ([]algorithms.Config, error) {
	var configs []algorithms.Config
	for part := range strings.SplitSeq(text, ",") {
		config, err := algorithms.ParseConfig(part)
		if err != nil {
			return nil, err
		} else if configs = append(configs, config); len(configs) > MostRuns {
			return nil, fmt.Errorf("a comparison holds up to %d runs", MostRuns)
		}
	}
	return configs, nil
}

// AtWork returns the last step that a run has made within so many Newton steps.
func AtWork(r *record.Run, newton int) int {
	return max(0, sort.Search(len(r.Steps), func(i int) bool { return int(r.Steps[i].Work.Newton) > newton })-1)
}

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
var Headings = []string{"method", "steps", "set-up", "guaranteed", "factorisations", "gap", "outcome", "checks held", "operations"}

// Cells writes a score for a table.
func (s Score) Cells() []string {
	cells := slices.Repeat([]string{"-"}, len(Headings))
	cells[0], cells[1], cells[2] = s.Method, words.Grouped(int(s.Newton)), words.Grouped(int(s.SetUp))
	if !math.IsNaN(s.Guaranteed) {
		cells[3] = count(s.Guaranteed)
	}
	if cells[4] = words.Grouped(int(s.Factorisations)); s.Gap.Present() {
		cells[5] = words.Digits(s.Gap.Float(), 2)
	}
	if cells[6] = "computing"; s.Outcome != nil {
		cells[6] = string(s.Outcome.Status)
	}
	if s.Checks > 0 {
		cells[7] = strconv.Itoa(s.Held) + "/" + strconv.Itoa(s.Checks)
	}
	if s.Rounding > 0 {
		cells[7] += ", " + strconv.Itoa(s.Rounding) + " ≈"
	}
	if s.Operations > 0 {
		cells[8] = words.Grouped(int(math.Round(s.Operations)))
	}
	return cells
}

func count(n float64) string {
	if n < 1e7 {
		return words.Grouped(int(n))
	}
	return words.Digits(n, 2)
}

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
