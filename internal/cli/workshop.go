package cli

import (
	"cmp"
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/workshop"
)

func presetNames() []string {
	var names []string
	for _, p := range workshop.Presets {
		names = append(names, p.Name)
	}
	return names
}

type workshopFlags struct{ rules, probe, pane string }

func (c *console) workshopCommand() *cobra.Command {
	var f workshopFlags
	cmd := &cobra.Command{
		Use:   "workshop [PROBLEM]",
		Short: "Build barriers by the rules, and break those that are none",
		Long: "Build barriers by the rules, and break those that are none.\n\n" +
			"PROBLEM is a name from \"dikin list barriers\", a scenario, a file, some constraints,\n" +
			"or a candidate function after \"F =\".",
		Example: examples(
			"dikin workshop lens",
			"dikin workshop 'exp(x) <= y; y <= 3' --rule round",
			"dikin workshop 'F = -log(y - exp(x))'"),
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: namesOrFiles(func() []string { return append(presetNames(), scenarioNames()...) }),
		RunE: func(cmd *cobra.Command, args []string) error {
			source := cmp.Or(strings.Join(args, ""), workshop.Presets[0].Name)
			open, err := c.workshop(cmd.Context(), source, f)
			if err != nil {
				return err
			}
			return c.show(cmd.Context(), launch.Options{Workshop: open})
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.rules, "rule", "", "rules to apply, as in shear,round")
	flags.StringVar(&f.probe, "probe", "", "where to put the probe, as in x=1,y=2")
	flags.StringVar(&f.pane, "pane", string(workshop.LevelsPane), strings.Join(workshop.PaneNames(), ", "))
	complete(cmd, "pane", workshop.PaneNames())
	return cmd
}

func (c *console) workshop(ctx context.Context, source string, f workshopFlags) (*launch.Workshop, error) {
	bench, err := c.openBench(ctx, source)
	if err != nil {
		return nil, err
	}
	open := &launch.Workshop{Look: workshop.Look{Pane: workshop.Pane(f.pane)}}
	open.Bench, err = bench.ApplyAll(f.rules)
	if err != nil {
		return nil, err
	}
	if f.probe != "" {
		open.Probe, err = open.Bench.ParsePoint(f.probe)
		if err != nil {
			return nil, err
		}
	}
	return open, oneOf("pane", f.pane, workshop.PaneNames())
}

func (c *console) openBench(ctx context.Context, source string) (*workshop.Bench, error) {
	if source != standardInput {
		return workshop.Open(ctx, source)
	}
	s, err := c.readProblem(source)
	if err != nil {
		return nil, err
	}
	return workshop.FromScenario(ctx, s)
}
