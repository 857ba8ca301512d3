package cli

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
)

const defaultSolver = "mehrotra"

func (c *console) solve() *cobra.Command {
	var flags runFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "solve PROBLEM",
		Short:   "Print the optimum, or why there is none",
		Long:    "Print the optimum with its multipliers, or a certificate that there is none.\n\n" + problemHelp,
		Example: "  dikin solve diet\n  echo 'min x + y; x^2 + y^2 <= 1' | dikin solve - --json",
		RunE: func(cmd *cobra.Command, args []string) error {
			// Nearly all that a solve allocates stays in use, so collecting often gains nothing.
			const lazyCollection = 300
			defer debug.SetGCPercent(debug.SetGCPercent(lazyCollection))
			defer c.watch(cmd.Context(), args[0])()
			s, err := c.load(args[0], &flags)
			if err != nil {
				return err
			}
			if mistake := s.Problem.Objective.Nonconvex; mistake != nil && flags.method == "" && !s.MethodGiven && s.Problem.Objective.Ratios == nil {
				return fmt.Errorf("%w\nonly -m newton takes it as it stands, and finds at best a local optimum", mistake)
			}
			config, _ := algorithms.ParseConfig(defaultSolver)
			if s.Problem.Operator != nil {
				config, _ = algorithms.ParseConfig("operator-path")
				if s.Method.Method == config.Method {
					config = s.Method
				}
			} else if s.Problem.Objective.Nonconvex != nil {
				config = algorithms.Config{Method: s.Method.Method}
			}
			if config, err = flags.config(config); err != nil {
				return err
			}
			began := time.Now()
			end := c.solveWatched(cmd.Context(), &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: flags.tolerance, Unchecked: true})
			result := newSolution(s.Problem, config, end, time.Since(began))
			result.Warnings = s.Warnings
			if asJSON {
				err = printJSON(c, result)
			} else {
				err = c.print(c.report(result))
			}
			return cmp.Or(err, verdictOf(end))
		},
	}
	flags.attach(cmd, "the method, with any settings as in long-step:kappa=100 (default "+defaultSolver+")", 1e-8)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}
