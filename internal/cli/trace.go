package cli

import (
	"bufio"
	"context"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/words"
)

// traceFlags say what trace prints of each step.
type traceFlags struct {
	format string
	detail bool
}

func (c *console) traceCommand() *cobra.Command {
	var f runFlags
	var output traceFlags
	cmd := &cobra.Command{
		Use:     "trace PROBLEM",
		Short:   "Print every step, with its checks",
		Long:    "Print every step of a run, with its checks. Step 0 is the start.\n\n" + problemHelp,
		Example: examples("dikin trace centre", "dikin trace pentagon --format csv > steps.csv"),
		RunE:    func(cmd *cobra.Command, args []string) error { return c.trace(cmd.Context(), args[0], &f, output) },
	}
	f.attach(cmd, ownMethod, algorithms.DefaultTolerance)
	cmd.Flags().StringVar(&output.format, "format", traceFormatNames[0], words.List(traceFormatNames, "or"))
	cmd.Flags().BoolVar(&output.detail, "detail", false, "add each step's gradient, Hessian, direction and lines")
	complete(cmd, "format", traceFormatNames)
	return cmd
}

func (c *console) trace(ctx context.Context, problem string, f *runFlags, output traceFlags) error {
	// This is asked first, because watching wraps the output.
	onTerminal := isTerminal(c.out)
	finish := c.watch(ctx, problem)
	defer finish()

	s, config, err := c.loadRun(problem, f)
	if err != nil {
		return err
	}
	if err := oneOf("format", output.format, traceFormatNames); err != nil {
		return err
	}
	run := &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: f.tolerance}
	if err := c.printSteps(ctx, run, output, onTerminal); err != nil {
		return err
	}
	end := run.Outcome()
	if end.Status.Definite() && end.Message != "" {
		c.warn(string(end.Status) + ": " + end.Message)
	}
	return verdictOf(end)
}

// printSteps buffers its output, except on a terminal. There a reader sees each step
// as it comes, and the status line never lands within a row.
func (c *console) printSteps(ctx context.Context, run *algorithms.Run, output traceFlags, onTerminal bool) error {
	buffer := bufio.NewWriter(c.out)
	to := &console{out: buffer, look: c.look}
	if onTerminal {
		to = c
	}
	c.status.begin(run.Config.String())
	var before *algorithms.Step
	for step := range run.Steps(ctx) {
		c.status.reach(step)
		var detail *stepDetail
		if output.detail {
			detail = newStepDetail(before, step)
		}
		if detail != nil && ctx.Err() != nil {
			// Work that was cut short has no meaning.
			break
		}
		if err := traceFormats[output.format](to, run.Problem, step, detail); err != nil {
			return err
		}
		before = step
	}
	return writeFailure(buffer.Flush())
}
