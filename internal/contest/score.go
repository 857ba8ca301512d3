// Package contest sets runs of one problem against each other.
package contest

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/record"
	"github.com/dikin/dikin/internal/words"
	"github.com/dikin/dikin/scenarios"
)

// MostRuns is how many runs can be told apart.
const MostRuns = 6

// Rivals returns a config, and then the usual methods to hold it against.
func Rivals(s *scenarios.Scenario, first algorithms.Config) []algorithms.Config {
	names := []string{"short-step", "long-step", "primal-dual", "mehrotra"}
	if objective := s.Problem.Objective; objective.Ratios != nil {
		names = []string{"projective", "projective:steps=large"}
	} else if first.Method.Name == "newton" {
		names = []string{"newton", "newton:rule=damped", "newton:rule=full"}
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
	// Held counts the checks that hold or that rounding leaves open.
	Held, Failed, Checks int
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
	s.Held, s.Failed = r.Verdicts[algorithms.Holds]+r.Verdicts[algorithms.Rounding], r.Verdicts[algorithms.Fails]
	s.Checks = s.Held + s.Failed + r.Verdicts[algorithms.HypothesisUnmet]
	return s
}

// Headings name the cells of a score.
var Headings = []string{"method", "steps", "set-up", "guaranteed", "factorisations", "gap", "outcome", "checks held"}

// Cells writes a score for a table.
func (s Score) Cells() []string {
	cells := slices.Repeat([]string{"-"}, len(Headings))
	cells[0], cells[1], cells[2] = s.Method, words.Grouped(int(s.Newton)), words.Grouped(int(s.SetUp))
	if s.Guaranteed < 1e7 {
		cells[3] = words.Grouped(int(s.Guaranteed))
	} else if !math.IsNaN(s.Guaranteed) {
		cells[3] = words.Digits(s.Guaranteed, 2)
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
	return cells
}
