// Package cli holds dikin's commands.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui"
)

// Exit codes.
const (
	answered = iota
	unanswered
	badInput
	// interrupted is 128 plus the number of SIGINT, as shells have it.
	interrupted = 130
)

// noAnswer is an error that is not the user's mistake.
type noAnswer struct{ error }

// console is where a command reads and writes, and how that should look.
type console struct {
	in       io.Reader
	out, err io.Writer
	look     launch.Look
	// status is nil unless the command has called watch.
	status *statusLine
}

// Main runs the command line and returns the exit code.
func Main() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	// A second interrupt ends work that does not look at the context.
	context.AfterFunc(ctx, stop)
	c := &console{in: os.Stdin, out: os.Stdout, err: os.Stderr}
	return c.run(ctx, os.Args[1:])
}

// run carries out one command line, and returns the exit code.
func (c *console) run(ctx context.Context, args []string) int {
	root := c.root()
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
	if err != nil {
		c.warn(err.Error())
	}
	if c.status != nil && ctx.Err() != nil {
		return interrupted
	}
	if err == nil {
		return answered
	}
	if _, is := errors.AsType[noAnswer](err); is {
		return unanswered
	}
	return badInput
}

func (c *console) plain(text string) string {
	if text = words.Safe(text); c.look.ASCII {
		return words.ASCII(text)
	}
	return text
}

func (c *console) warn(message string) { fmt.Fprintln(c.err, "dikin: "+c.plain(message)) }

func (c *console) print(text string) error {
	if _, err := io.WriteString(c.out, c.plain(text)); err != nil {
		return noAnswer{fmt.Errorf("cannot write the result: %w", err)}
	}
	return nil
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func (c *console) root() *cobra.Command {
	root := c.explore()
	root.Use, root.Version = "dikin [PROBLEM]", version()
	root.Short = "Watch interior-point methods think"
	root.Long = "dikin steps through interior-point methods on small problems, draws each step,\nand checks the theorem against its numbers.\n\n" + problemHelp
	root.Example = "  dikin\n  dikin pentagon -m long-step:kappa=100\n  dikin solve homework.dikin"
	root.SilenceErrors, root.SilenceUsage = true, true
	explore := root.RunE
	root.Args = cobra.ArbitraryArgs
	root.RunE = func(cmd *cobra.Command, args []string) error {
		if err := misspeltCommand(cmd, args); err != nil {
			return err
		} else if len(args) == 0 && !slices.ContainsFunc([]string{"method", "set", "start", "step"}, cmd.Flags().Changed) {
			return c.show(cmd.Context(), launch.Options{})
		} else if err := oneProblem(cmd, args); err != nil {
			return err
		}
		return explore(cmd, args)
	}
	root.PersistentFlags().StringVar(&c.look.Theme, "theme", "auto", "colours: "+words.List(launch.Themes, "or"))
	root.PersistentFlags().BoolVar(&c.look.ASCII, "ascii", false, "write ASCII only, for fonts without braille")
	root.PersistentFlags().BoolVar(&c.look.Present, "present", false, "for a projector: one pane at a time, thick lines, answers held back")
	complete(root, "theme", launch.Themes)
	root.PersistentPreRunE = func(*cobra.Command, []string) error { return oneOf("theme", c.look.Theme, launch.Themes) }
	root.SetFlagErrorFunc(flagError)
	root.SetOut(c.out)
	root.SetErr(c.err)
	root.AddCommand(c.explore(), c.compare(), c.learn(), c.workshop(), c.solve(), c.trace(), c.export(), c.serve(), c.list())
	return root
}

// misspeltCommand catches a first word that is near a command, and is no problem.
func misspeltCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || slices.Contains(scenarioNames(), args[0]) {
		return nil
	}
	var names []string
	for _, command := range root.Commands() {
		names = append(names, command.Name())
	}
	if _, err := os.Stat(args[0]); err != nil && (words.Nearest(args[0], names) != "" || len(args) > 1) {
		return fmt.Errorf("there is no command %q; %s", args[0], words.Suggest(args[0], names, `"dikin --help" lists them`))
	}
	return nil
}

func flagError(cmd *cobra.Command, err error) error {
	advice := `see "` + cmd.CommandPath() + ` --help"`
	if typed, unknown := strings.CutPrefix(err.Error(), "unknown flag: "); unknown {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
		advice = words.Suggest(typed, names, advice)
	}
	message, _, _ := strings.Cut(err.Error(), ": strconv.")
	return errors.New(message + "; " + advice)
}

func oneOf(what, value string, choices []string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("there is no %s %q; %s", what, value, words.Suggest(value, choices, "choose "+words.List(choices, "or")))
}

func complete(cmd *cobra.Command, flag string, choices []string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

func isTerminal(stream any) bool {
	file, is := stream.(*os.File)
	return is && term.IsTerminal(file.Fd())
}

// show opens the screens. Keys come from the controlling terminal if the
// problem came through standard input.
func (c *console) show(ctx context.Context, options launch.Options) error {
	if !isTerminal(c.out) || os.Getenv("TERM") == "dumb" || !isTerminal(c.in) && c.in != nil {
		return errors.New(`the screens need a terminal; for plain text use "dikin solve PROBLEM", "dikin trace PROBLEM" or "dikin list scenarios"`)
	}
	options.Look = c.look
	options.Progress, options.ProgressNews = progress.Own()
	// COLORFGBG ends in the background's colour, for terminals that answer no query.
	shades := os.Getenv("COLORFGBG")
	background, err := strconv.Atoi(shades[strings.LastIndexByte(shades, ';')+1:])
	options.LightTerminal = err == nil && (background == 7 || background > 8)
	if err := tui.Run(ctx, options, c.err); err != nil {
		return noAnswer{err}
	}
	return nil
}
