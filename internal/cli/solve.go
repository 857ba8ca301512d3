package cli

import (
	"cmp"
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

const (
	defaultSolver = "mehrotra"
	// solveTolerance is tighter than that of a run to be watched, since only the answer counts.
	solveTolerance = 1e-8
	// lazyCollection is the collector's percentage. Nearly all that a solve allocates
	// stays in use, so collecting often gains nothing.
	lazyCollection = 300
)

func (c *console) solveCommand() *cobra.Command {
	var f runFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "solve PROBLEM",
		Short:   "Print the optimum, or why there is none",
		Long:    "Print the optimum with its multipliers, or a certificate that there is none.\n\n" + problemHelp,
		Example: examples("dikin solve diet", "echo 'min x + y; x^2 + y^2 <= 1' | dikin solve - --json"),
		RunE:    func(cmd *cobra.Command, args []string) error { return c.solve(cmd.Context(), args[0], &f, asJSON) },
	}
	f.attach(cmd, "the method, with any settings as in long-step:kappa=100 (default "+defaultSolver+")", solveTolerance)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}

func (c *console) solve(ctx context.Context, problem string, f *runFlags, asJSON bool) error {
	usualCollection := debug.SetGCPercent(lazyCollection)
	defer debug.SetGCPercent(usualCollection)
	finish := c.watch(ctx, problem)
	defer finish()

	s, err := c.load(problem, f)
	if err != nil {
		return err
	}
	config, err := f.solver(s)
	if err != nil {
		return err
	}
	run := &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: f.tolerance, Unchecked: true}
	began := time.Now()
	end := c.solveWatched(ctx, run)
	result := newSolution(s.Problem, config, end, time.Since(began))
	result.Warnings = s.Warnings
	if asJSON {
		return cmp.Or(printJSON(c, result), verdictOf(end))
	}
	return cmp.Or(c.print(c.report(result)), verdictOf(end))
}

// solver returns the method to solve with. A local optimum is offered only to someone
// who has named a method, on the command line or in the problem.
func (f *runFlags) solver(s *scenarios.Scenario) (algorithms.Config, error) {
	objective := s.Problem.Objective
	named := f.method != "" || s.MethodGiven
	if objective.Nonconvex != nil && objective.Ratios == nil && !named {
		const advice = "only -m newton takes it as it stands, and finds at best a local optimum"
		return algorithms.Config{}, fmt.Errorf("%w\n%s", objective.Nonconvex, advice)
	}
	return f.config(usualSolver(s))
}

// usualSolver is the default one, unless that cannot take the problem.
func usualSolver(s *scenarios.Scenario) algorithms.Config {
	switch {
	case s.Problem.Operator != nil:
		path, _ := algorithms.ParseConfig("operator-path")
		if s.Method.Method == path.Method {
			// The problem's own settings may state its operator's constant.
			return s.Method
		}
		return path
	case s.Problem.Objective.Nonconvex != nil:
		return algorithms.Config{Method: s.Method.Method}
	default:
		config, _ := algorithms.ParseConfig(defaultSolver)
		return config
	}
}
