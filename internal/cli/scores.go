package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
)

// scored is an element of compare --json.
type scored struct {
	Method         string            `json:"method"`
	Status         algorithms.Status `json:"status"`
	Message        string            `json:"message,omitempty"`
	Objective      *float64          `json:"objective,omitempty"`
	Gap            *float64          `json:"gap,omitempty"`
	Steps          int32             `json:"steps"`
	SetUp          int32             `json:"setup_steps"`
	Guaranteed     *float64          `json:"guaranteed,omitempty"`
	Factorisations int32             `json:"factorisations"`
	Operations     float64           `json:"operations,omitempty"`
	Checks         int               `json:"checks"`
	Held           int               `json:"checks_held"`
	Rounding       int               `json:"checks_rounding"`
	Failed         int               `json:"checks_failed"`
}

func newScored(s compare.Score) scored {
	return scored{
		Method:         s.Method,
		Status:         s.Outcome.Status,
		Message:        s.Outcome.Message,
		Objective:      optional(s.Outcome.Objective),
		Gap:            optional(s.Gap),
		Steps:          s.Newton,
		SetUp:          s.SetUp,
		Guaranteed:     finite(s.Guaranteed),
		Factorisations: s.Factorisations,
		Operations:     math.Round(s.Operations),
		Checks:         s.Checks,
		Held:           s.Held,
		Rounding:       s.Rounding,
		Failed:         s.Failed,
	}
}

func (c *console) printScores(ctx context.Context, open *launch.Compare, asJSON bool) error {
	scores := c.runAll(ctx, open)
	var verdict error
	if !slices.ContainsFunc(scores, func(s compare.Score) bool { return s.Outcome.Status.Definite() }) {
		verdict = noAnswer{errors.New("no method reached an answer")}
	}
	if !asJSON {
		return cmp.Or(c.print(c.scoreboard(scores)), verdict)
	}
	var items []scored
	for _, s := range scores {
		items = append(items, newScored(s))
	}
	return cmp.Or(printJSON(c, items), verdict)
}

// runAll scores each run of a comparison, and ranks them if that is asked for.
func (c *console) runAll(ctx context.Context, open *launch.Compare) []compare.Score {
	var scores []compare.Score
	for i, config := range open.Configs {
		c.status.begin(fmt.Sprintf("run %d of %d, %s", i+1, len(open.Configs), config))
		run := record.LastOf(ctx, open.Scenario, config, open.Tolerance)
		scores = append(scores, compare.ScoreOf(run))
	}
	if open.Rank != "" {
		slices.SortStableFunc(scores, open.Rank.Order)
	}
	return scores
}

// scoreboard is a table, and then the message of each run that has one.
func (c *console) scoreboard(scores []compare.Score) string {
	rows := [][]string{slices.Clone(compare.Headings)}
	notes := ""
	for _, s := range scores {
		rows = append(rows, s.Cells())
		if s.Outcome.Message != "" {
			notes += s.Method + ": " + s.Outcome.Message + "\n"
		}
	}
	if notes == "" {
		return c.table(rows)
	}
	return c.table(rows) + "\n" + notes
}

// swept is an element of compare --sweep --json.
type swept struct {
	Method    string   `json:"method"`
	Parameter string   `json:"parameter"`
	Fitted    *float64 `json:"fitted_exponent,omitempty"`
	Theory    *float64 `json:"theory_exponent,omitempty"`
	Runs      []tried  `json:"runs"`
}

type tried struct {
	Value      float64           `json:"value"`
	Status     algorithms.Status `json:"status"`
	Steps      int32             `json:"steps"`
	SetUp      int32             `json:"setup_steps"`
	Operations float64           `json:"operations,omitempty"`
}

func newSwept(w *compare.Sweep, method int) swept {
	fitted, theory := w.Exponents(method)
	item := swept{Method: w.Configs[method].String(), Parameter: w.Name, Runs: []tried{}}
	item.Fitted, item.Theory = finite(fitted), finite(theory)
	for i := method; i < len(w.Trials); i += len(w.Configs) {
		t := w.Trials[i]
		item.Runs = append(item.Runs, tried{t.Value, t.Status, t.Newton, t.SetUp, math.Round(t.Operations)})
	}
	return item
}

func (c *console) printSweep(ctx context.Context, w *compare.Sweep, asJSON bool) error {
	stopped := c.runSweep(ctx, w)
	if asJSON {
		var items []swept
		for method := range w.Configs {
			items = append(items, newSwept(w, method))
		}
		return cmp.Or(printJSON(c, items), stopped)
	}
	text := c.table(w.Table()) + "\n"
	for method, config := range w.Configs {
		text += config.String() + ": " + w.Finding(method) + "\n"
	}
	return cmp.Or(c.print(text), stopped)
}

// runSweep keeps the trials that were finished if it is interrupted.
func (c *console) runSweep(ctx context.Context, w *compare.Sweep) error {
	for i := range w.Total() {
		c.status.begin(fmt.Sprintf("run %d of %d", i+1, w.Total()))
		trial := w.Try(ctx, i)
		if ctx.Err() != nil {
			return noAnswer{fmt.Errorf("the sweep was stopped after %d of %d runs", i, w.Total())}
		}
		w.Trials = append(w.Trials, trial)
	}
	return nil
}
