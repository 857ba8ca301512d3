package cli

import (
	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
)

func (c *console) explore() *cobra.Command {
	var flags runFlags
	var view viewFlags
	cmd := &cobra.Command{
		Use:     "explore PROBLEM",
		Short:   "Step through a method, with its picture and theorem",
		Long:    "Step through a method, with its picture, charts and theorem.\n\n" + problemHelp,
		Example: "  dikin explore pentagon --step 111\n  dikin explore lens -m long-step --set kappa=100 --start x=0,y=0",
		RunE: func(cmd *cobra.Command, args []string) error {
			open, err := c.exploration(args[0], &flags, &view)
			if err != nil {
				return err
			}
			return c.show(cmd.Context(), launch.Options{Explore: open})
		},
	}
	flags.attach(cmd, ownMethod, algorithms.DefaultTolerance)
	view.attach(cmd, "the step to open at")
	return cmd
}

func (c *console) exploration(name string, flags *runFlags, view *viewFlags) (*launch.Explore, error) {
	s, config, err := c.open(name, flags)
	if err != nil {
		return nil, err
	}
	open := &launch.Explore{Scenario: s, Config: config, Step: view.step, Tolerance: flags.tolerance}
	open.View, err = view.read(launch.ExplorerPanes, s.Problem.Variables)
	return open, err
}
