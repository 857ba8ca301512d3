package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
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

func (c *console) compare() *cobra.Command {
	var flags runFlags
	var spec, rank string
	var asJSON bool
	var view viewFlags
	cmd := &cobra.Command{
		Use:   "compare PROBLEM",
		Short: "Run several methods side by side",
		Long:  "Run up to six methods side by side. Piped, it prints the scoreboard.\n\n" + problemHelp,
		Example: "  dikin compare pentagon -m short-step,long-step,karmarkar\n" +
			"  dikin compare random:m=100:n=50 --sweep kappa=2..200\n  dikin compare polygon -m short-step --sweep m=4..128",
		RunE: func(cmd *cobra.Command, args []string) error {
			interactive := !asJSON && isTerminal(c.out)
			if !interactive {
				defer c.watch(cmd.Context(), args[0])()
			}
			open, err := c.comparison(args[0], &flags, &view, spec, rank)
			switch {
			case err != nil:
				return err
			case interactive:
				return c.show(cmd.Context(), launch.Options{Compare: open})
			case open.Sweep != nil:
				return c.printSweep(cmd.Context(), open.Sweep, asJSON)
			}
			return c.printScores(cmd.Context(), open, asJSON)
		},
	}
	flags.attach(cmd, "methods with commas between them (default: the problem's own, and the usual rivals)", algorithms.DefaultTolerance)
	cmd.Flags().StringVar(&spec, "sweep", "", "vary a parameter, or a generated problem's size, as in kappa=2..200")
	cmd.Flags().StringVar(&rank, "rank", "", "order the runs by their cost in steps or operations")
	complete(cmd, "rank", compare.Measures)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON array")
	view.attach(cmd, "the count of Newton steps to open at")
	return cmd
}

func (c *console) comparison(problem string, flags *runFlags, view *viewFlags, sweep, rank string) (*launch.Compare, error) {
	s, err := c.load(problem, flags)
	if rank != "" {
		err = cmp.Or(err, oneOf("cost", rank, compare.Measures))
	}
	if err != nil {
		return nil, err
	}
	open := &launch.Compare{Scenario: s, Tolerance: flags.tolerance, Rank: compare.Measure(rank), Step: view.step}
	if open.View, err = view.read(launch.ComparePanes, s.Problem.Variables); err != nil {
		return nil, err
	}
	if open.Configs, err = flags.configs(s); err != nil || sweep == "" {
		return open, err
	} else if flags.method == "" {
		open.Configs = open.Configs[:1]
	}
	if open.Sweep, err = compare.NewSweep(s, open.Configs, flags.tolerance, sweep); err == nil {
		open.Sweep.By = open.Rank
	}
	return open, err
}

// configs reads a list of methods. A setting goes to each that has it.
func (f *runFlags) configs(s *scenarios.Scenario) ([]algorithms.Config, error) {
	configs := compare.Rivals(s, s.Method)
	if f.method != "" {
		var err error
		if configs, err = compare.ParseConfigs(f.method); err != nil {
			return nil, err
		}
	}
	for _, setting := range f.settings {
		name, _, _ := strings.Cut(strings.ToLower(setting), "=")
		_, unused := configs[0].With(setting)
		for i, config := range configs {
			if config.Value(strings.TrimSpace(name)) == "" {
				continue
			} else if configs[i], unused = config.With(setting); unused != nil {
				return nil, unused
			}
		}
		if unused != nil {
			return nil, unused
		}
	}
	return configs, nil
}

func (c *console) printScores(ctx context.Context, open *launch.Compare, asJSON bool) error {
	var items []scored
	rows, notes := [][]string{append([]string{}, compare.Headings...)}, ""
	var verdict error = noAnswer{errors.New("no method reached an answer")}
	var scores []compare.Score
	for i, config := range open.Configs {
		c.status.begin(fmt.Sprintf("run %d of %d, %s", i+1, len(open.Configs), config))
		scores = append(scores, compare.ScoreOf(record.Whole(ctx, open.Scenario, config, open.Tolerance)))
	}
	if open.Rank != "" {
		slices.SortStableFunc(scores, open.Rank.Order)
	}
	for _, s := range scores {
		end := s.Outcome
		items = append(items, scored{
			s.Method, end.Status, end.Message, optional(end.Objective), optional(s.Gap), s.Newton, s.SetUp, finite(s.Guaranteed),
			s.Factorisations, math.Round(s.Operations), s.Checks, s.Held, s.Rounding, s.Failed,
		})
		if rows = append(rows, s.Cells()); end.Message != "" {
			notes += "\n" + s.Method + ": " + end.Message
		}
		if end.Status.Definite() {
			verdict = nil
		}
	}
	if notes != "" {
		notes += "\n"
	}
	if asJSON {
		return cmp.Or(printJSON(c, items), verdict)
	}
	return cmp.Or(c.print(c.table(rows)+notes), verdict)
}

func (c *console) printSweep(ctx context.Context, w *compare.Sweep, asJSON bool) error {
	stopped := c.runSweep(ctx, w)
	items, notes := make([]swept, len(w.Configs)), "\n"
	for i, config := range w.Configs {
		fitted, theory := w.Exponents(i)
		items[i] = swept{config.String(), w.Name, finite(fitted), finite(theory), []tried{}}
		notes += config.String() + ": " + w.Finding(i) + "\n"
	}
	for i, t := range w.Trials {
		items[i%len(items)].Runs = append(items[i%len(items)].Runs, tried{t.Value, t.Status, t.Newton, t.SetUp, math.Round(t.Operations)})
	}
	if asJSON {
		return cmp.Or(printJSON(c, items), stopped)
	}
	return cmp.Or(c.print(c.table(w.Table())+notes), stopped)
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
