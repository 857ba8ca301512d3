package cli

import (
	"context"
	"errors"
	"fmt"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/cli/serve"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

type serveFlags struct {
	exploreFlags
	listen, folder, code, lesson string
	csv                          bool
}

func (c *console) serveCommand() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve [PROBLEM]",
		Short: "Let a class join over SSH, and follow your screen",
		Long: "Let a class join over SSH, and follow your screen. Without a terminal it prints how to join,\n" +
			"and serves until it is interrupted.",
		Example: examples(
			"dikin serve --listen :2222 --lesson central-path --present",
			"dikin serve --csv > progress.csv"),
		RunE: func(cmd *cobra.Command, args []string) error { return c.serve(cmd.Context(), args, &f) },
	}
	f.attach(cmd)
	cmd.Args = cobra.MaximumNArgs(1)
	flags := cmd.Flags()
	flags.StringVar(&f.listen, "listen", "127.0.0.1:2222", "the address; :2222 lets other machines in")
	const folderHelp = "where the class and the host key are kept (default: in your configuration folder)"
	flags.StringVar(&f.folder, "folder", "", folderHelp)
	flags.StringVar(&f.code, "code", "", "the join code (default: a new random one)")
	flags.StringVar(&f.lesson, "lesson", "", "open a lesson, or your own file or folder")
	flags.BoolVar(&f.csv, "csv", false, "print the students' progress, and serve nothing")
	return cmd
}

func (c *console) serve(ctx context.Context, args []string, f *serveFlags) error {
	class, err := f.class()
	if err != nil {
		return err
	}
	if f.csv {
		table, err := class.CSV()
		if err != nil {
			return err
		}
		return c.print(string(table))
	}
	options, err := c.firstScreen(args, f)
	if err != nil {
		return err
	}
	options.Class = class
	return c.teach(ctx, f, options)
}

// firstScreen is what the lecturer opens: a problem, a lesson, or home.
func (c *console) firstScreen(args []string, f *serveFlags) (options launch.Options, err error) {
	switch {
	case len(args) > 0 && f.lesson != "":
		err = errors.New("open a problem or a --lesson, not both")
	case len(args) > 0:
		options.Explore, err = c.exploration(args[0], &f.exploreFlags)
	case f.lesson != "":
		options.Learn = &launch.Learn{}
		options.Learn.Course, options.Learn.Lesson, err = course.Load(f.lesson)
	}
	return options, err
}

// class opens the class, and settles the folder if none is named.
func (f *serveFlags) class() (*classroom.Class, error) {
	if f.folder == "" {
		own, err := progress.Folder()
		if err != nil {
			return nil, fmt.Errorf("%w; name one with --folder", err)
		}
		f.folder = filepath.Join(own, "class")
	}
	class, err := classroom.Open(f.folder)
	if err != nil || f.code == "" {
		return class, err
	}
	class.Code = f.code
	return class, classroom.CheckCode(f.code)
}

// teach serves the class until the lecturer leaves, the program is told to end, or the server fails.
func (c *console) teach(ctx context.Context, f *serveFlags, options launch.Options) error {
	if !strings.Contains(f.listen, ":") {
		return errors.New("--listen needs an address and a port, as in 127.0.0.1:2222, or :2222 for all addresses")
	}
	server, err := serve.Listen(f.listen, f.folder, options.Class)
	if err != nil {
		return err
	}

	ctx, stop := signal.NotifyContext(ctx, syscall.SIGTERM)
	defer stop()
	failure := make(chan error, 1)
	go func() {
		failure <- server.Serve()
		stop()
	}()
	lectureErr := c.lecture(ctx, options)
	closeErr := server.Close()
	if err := errors.Join(lectureErr, closeErr, <-failure); err != nil {
		return noAnswer{err}
	}
	return nil
}

// lecture shows the lecturer's screens. Without a terminal it says how to join, and waits for the context.
func (c *console) lecture(ctx context.Context, options launch.Options) error {
	if isTerminal(c.out) {
		return c.show(ctx, options)
	}
	class := options.Class
	joining := [][]string{{"join", class.Command}, {"code", class.Code}, {"host key", class.Fingerprint}}
	if err := c.print(c.table(joining)); err != nil {
		return err
	}
	<-ctx.Done()
	return nil
}
