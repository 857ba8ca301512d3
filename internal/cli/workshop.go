package cli

import (
	"cmp"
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

func (c *console) workshop() *cobra.Command {
	var rules, probe string
	open := &launch.Workshop{}
	cmd := &cobra.Command{
		Use:   "workshop [PROBLEM]",
		Short: "Build barriers by the rules, and break those that are none",
		Long: "Build barriers by the rules, and break those that are none.\n\n" +
			"PROBLEM is a name from \"dikin list barriers\", a scenario, a file, some constraints,\nor a candidate function after \"F =\".",
		Example: "  dikin workshop lens\n  dikin workshop 'exp(x) <= y; y <= 3' --rule round\n  dikin workshop 'F = -log(y - exp(x))'",
		Args:    cobra.MaximumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return append(presetNames(), scenarioNames()...), cobra.ShellCompDirectiveDefault
		},
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if source := cmp.Or(strings.Join(args, ""), workshop.Presets[0].Name); source != "-" {
				open.Bench, err = workshop.Open(cmd.Context(), source)
			} else if s, unread := c.load(source, &runFlags{tolerance: 1}); unread != nil {
				return unread
			} else {
				open.Bench, err = workshop.FromScenario(cmd.Context(), s)
			}
			if err == nil {
				open.Bench, err = open.Bench.ApplyAll(rules)
			}
			if err == nil && probe != "" {
				open.Probe, err = open.Bench.ParsePoint(probe)
			}
			if err = cmp.Or(err, oneOf("pane", open.Pane, workshop.Panes)); err != nil {
				return err
			}
			return c.show(cmd.Context(), launch.Options{Workshop: open})
		},
	}
	cmd.Flags().StringVar(&rules, "rule", "", "rules to apply, as in shear,round")
	cmd.Flags().StringVar(&probe, "probe", "", "where to put the probe, as in x=1,y=2")
	cmd.Flags().StringVar(&open.Pane, "pane", workshop.Panes[0], strings.Join(workshop.Panes, ", "))
	complete(cmd, "pane", workshop.Panes)
	return cmd
}
