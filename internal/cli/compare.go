package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/scenarios"
)

// compareFlags choose several runs or a sweep, and how they are looked at.
type compareFlags struct {
	exploreFlags
	sweep, rank string
}

func (c *console) compareCommand() *cobra.Command {
	var f compareFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "compare PROBLEM",
		Short: "Run several methods side by side",
		Long:  "Run up to six methods side by side. Piped, it prints the scoreboard.\n\n" + problemHelp,
		Example: examples(
			"dikin compare pentagon -m short-step,long-step,karmarkar",
			"dikin compare random:m=100:n=50 --sweep kappa=2..200",
			"dikin compare polygon -m short-step --sweep m=4..128"),
		RunE: func(cmd *cobra.Command, args []string) error { return c.compare(cmd.Context(), args[0], &f, asJSON) },
	}
	const methodHelp = "methods with commas between them (default: the problem's own, and the usual rivals)"
	f.runFlags.attach(cmd, methodHelp, algorithms.DefaultTolerance)
	f.viewFlags.attach(cmd, "the count of Newton steps to open at")
	flags := cmd.Flags()
	flags.StringVar(&f.sweep, "sweep", "", "vary a parameter, or a generated problem's size, as in kappa=2..200")
	flags.StringVar(&f.rank, "rank", "", "order the runs by their cost in steps or operations")
	flags.BoolVar(&asJSON, "json", false, "print a JSON array")
	complete(cmd, "rank", compare.Measures)
	return cmd
}

func (c *console) compare(ctx context.Context, problem string, f *compareFlags, asJSON bool) error {
	interactive := !asJSON && isTerminal(c.out)
	if !interactive {
		finish := c.watch(ctx, problem)
		defer finish()
	}
	open, err := c.comparison(problem, f)
	switch {
	case err != nil:
		return err
	case interactive:
		return c.show(ctx, launch.Options{Compare: open})
	case open.Sweep != nil:
		return c.printSweep(ctx, open.Sweep, asJSON)
	default:
		return c.printScores(ctx, open, asJSON)
	}
}

func (c *console) comparison(problem string, f *compareFlags) (*launch.Compare, error) {
	s, err := c.load(problem, &f.runFlags)
	if err != nil {
		return nil, err
	}
	if err := oneOf("cost", f.rank, compare.Measures); f.rank != "" && err != nil {
		return nil, err
	}
	open := &launch.Compare{Scenario: s, Tolerance: f.tolerance, Rank: compare.Measure(f.rank), Step: f.step}
	open.View, err = f.read(launch.ComparePanes, s.Problem.Variables)
	if err != nil {
		return nil, err
	}
	open.Configs, err = f.configs(s)
	if err != nil {
		return nil, err
	}
	if f.sweep == "" {
		return open, nil
	}
	if f.method == "" {
		// A sweep does without the usual rivals.
		open.Configs = open.Configs[:1]
	}
	open.Sweep, err = compare.NewSweep(s, open.Configs, f.tolerance, f.sweep)
	if err != nil {
		return nil, err
	}
	open.Sweep.By = open.Rank
	return open, nil
}

// configs reads a list of methods, with their settings.
func (f *runFlags) configs(s *scenarios.Scenario) ([]algorithms.Config, error) {
	configs := compare.Rivals(s, s.Method)
	if f.method != "" {
		var err error
		configs, err = compare.ParseConfigs(f.method)
		if err != nil {
			return nil, err
		}
	}
	for _, setting := range f.settings {
		if err := setInEach(configs, setting); err != nil {
			return nil, err
		}
	}
	return configs, nil
}

// setInEach gives a setting to each method that has its parameter. One of them must.
func setInEach(configs []algorithms.Config, setting string) error {
	name, _, _ := strings.Cut(strings.ToLower(setting), "=")
	used := false
	for i, config := range configs {
		if config.Value(strings.TrimSpace(name)) == "" {
			continue
		}
		changed, err := config.With(setting)
		if err != nil {
			return err
		}
		configs[i] = changed
		used = true
	}
	if used {
		return nil
	}
	// The first method's own refusal names the parameters that it has.
	_, err := configs[0].With(setting)
	return err
}
