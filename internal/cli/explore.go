package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
)

func (c *console) explore() *cobra.Command {
	var flags runFlags
	var step int
	cmd := &cobra.Command{
		Use:     "explore PROBLEM",
		Short:   "Step through a method, with its picture and theorem",
		Long:    "Step through a method, with its picture, charts and theorem.\n\n" + problemHelp,
		Example: "  dikin explore pentagon --step 111\n  dikin explore lens -m long-step --set kappa=100 --start x=0,y=0",
		RunE: func(cmd *cobra.Command, args []string) error {
			s, config, err := c.open(args[0], &flags)
			if err != nil {
				return err
			} else if step < 0 {
				return errors.New("--step counts from 0, which is the start")
			}
			return c.show(cmd.Context(), launch.Options{Explore: &launch.Explore{Scenario: s, Config: config, Step: step, Tolerance: flags.tolerance}})
		},
	}
	flags.attach(cmd, ownMethod, algorithms.DefaultTolerance)
	cmd.Flags().IntVar(&step, "step", 0, "the step to open at")
	return cmd
}
