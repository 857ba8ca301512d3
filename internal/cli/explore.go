package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
)

// exploreFlags choose a run, and how it is looked at.
type exploreFlags struct {
	runFlags
	viewFlags
}

func (f *exploreFlags) attach(cmd *cobra.Command) {
	f.runFlags.attach(cmd, ownMethod, algorithms.DefaultTolerance)
	f.viewFlags.attach(cmd, "the step to open at")
}

func (c *console) exploreCommand() *cobra.Command {
	var f exploreFlags
	cmd := &cobra.Command{
		Use:   "explore PROBLEM",
		Short: "Step through a method, with its picture and theorem",
		Long:  "Step through a method, with its picture, charts and theorem.\n\n" + problemHelp,
		Example: examples(
			"dikin explore pentagon --step 111",
			"dikin explore lens -m long-step --set kappa=100 --start x=0,y=0"),
		RunE: func(cmd *cobra.Command, args []string) error { return c.explore(cmd.Context(), args[0], &f) },
	}
	f.attach(cmd)
	return cmd
}

func (c *console) explore(ctx context.Context, problem string, f *exploreFlags) error {
	open, err := c.exploration(problem, f)
	if err != nil {
		return err
	}
	return c.show(ctx, launch.Options{Explore: open})
}

func (c *console) exploration(problem string, f *exploreFlags) (*launch.Explore, error) {
	s, config, err := c.loadRun(problem, &f.runFlags)
	if err != nil {
		return nil, err
	}
	view, err := f.read(launch.ExplorerPanes, s.Problem.Variables)
	if err != nil {
		return nil, err
	}
	return &launch.Explore{Scenario: s, Config: config, View: view, Step: f.step, Tolerance: f.tolerance}, nil
}
