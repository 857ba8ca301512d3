// Package cli holds dikin's commands.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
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
	root := c.rootCommand()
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

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func (c *console) rootCommand() *cobra.Command {
	var f exploreFlags
	root := &cobra.Command{
		Use:   "dikin [PROBLEM]",
		Short: "Watch interior-point methods think",
		Long: "dikin steps through interior-point methods on small problems, draws each step,\n" +
			"and checks the theorem against its numbers.\n\n" + problemHelp,
		Example:       examples("dikin", "dikin pentagon -m long-step:kappa=100", "dikin solve homework.dikin"),
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE:          func(cmd *cobra.Command, args []string) error { return c.homeOrExplore(cmd, args, &f) },
	}
	f.attach(root)
	root.Args = cobra.ArbitraryArgs
	c.attachLook(root)
	root.SetFlagErrorFunc(flagError)
	root.SetOut(c.out)
	root.SetErr(c.err)
	root.AddCommand(
		c.exploreCommand(), c.compareCommand(), c.learnCommand(), c.workshopCommand(), c.solveCommand(),
		c.traceCommand(), c.exportCommand(), c.serveCommand(), c.listCommand())
	return root
}

// attachLook adds the flags that every command has.
func (c *console) attachLook(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.StringVar(&c.look.Theme, "theme", "auto", "colours: "+words.List(launch.Themes, "or"))
	graphicsHelp := "how pictures and charts are drawn: " + words.List(launch.GraphicsStyles, "or")
	flags.StringVar(&c.look.Graphics, "graphics", launch.Automatic, graphicsHelp)
	flags.BoolVar(&c.look.ASCII, "ascii", false, "write ASCII only, for fonts without braille")
	const presentHelp = "for a projector: one pane at a time, thick lines, answers held back"
	flags.BoolVar(&c.look.Present, "present", false, presentHelp)
	complete(root, "theme", launch.Themes)
	complete(root, "graphics", launch.GraphicsStyles)
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		c.fitTerminal(cmd.Flags().Changed("ascii"))
		return cmp.Or(
			oneOf("theme", c.look.Theme, launch.Themes),
			oneOf("style of graphics", c.look.Graphics, launch.GraphicsStyles),
		)
	}
}

// homeOrExplore is what dikin does without a command.
func (c *console) homeOrExplore(root *cobra.Command, args []string, f *exploreFlags) error {
	describesRun := slices.ContainsFunc([]string{"method", "set", "start", "step"}, root.Flags().Changed)
	if len(args) == 0 && !describesRun {
		return c.show(root.Context(), launch.Options{})
	}
	if err := misspeltCommand(root, args); err != nil {
		return err
	}
	if err := oneProblem(root, args); err != nil {
		return err
	}
	return c.explore(root.Context(), args[0], f)
}

// misspeltCommand catches a first word that is no problem, and is near a command or has more after it.
func misspeltCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || slices.Contains(scenarioNames(), args[0]) {
		return nil
	}
	if _, err := os.Stat(args[0]); err == nil {
		return nil
	}
	var names []string
	for _, command := range root.Commands() {
		names = append(names, command.Name())
	}
	if len(args) == 1 && words.Nearest(args[0], names) == "" {
		return nil
	}
	return fmt.Errorf("there is no command %q; %s", args[0], words.Suggest(args[0], names, `"dikin --help" lists them`))
}

func flagError(cmd *cobra.Command, err error) error {
	advice := `see "` + cmd.CommandPath() + ` --help"`
	if typed, unknown := strings.CutPrefix(err.Error(), "unknown flag: "); unknown {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
		advice = words.Suggest(typed, names, advice)
	}
	// The end of the message would name the Go function that failed.
	message, _, _ := strings.Cut(err.Error(), ": strconv.")
	return errors.New(message + "; " + advice)
}

func oneOf(what, value string, choices []string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	advice := words.Suggest(value, choices, "choose "+words.List(choices, "or"))
	return fmt.Errorf("there is no %s %q; %s", what, value, advice)
}

// complete has the shell offer a flag's choices.
func complete(cmd *cobra.Command, flag string, choices []string) {
	// It fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// namesOrFiles has the shell offer files, and names that are listed only when it asks.
func namesOrFiles(names func() []string) cobra.CompletionFunc {
	return func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return names(), cobra.ShellCompDirectiveDefault
	}
}

// examples indents command lines for a help text.
func examples(lines ...string) string { return "  " + strings.Join(lines, "\n  ") }
