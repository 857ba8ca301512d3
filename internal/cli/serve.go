package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/cli/serve"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

type serveFlags struct {
	runFlags
	viewFlags
	listen, folder, code, lesson string
	csv                          bool
}

func (c *console) serve() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve [PROBLEM]",
		Short: "Let a class join over SSH, and follow your screen",
		Long: "Let a class join over SSH, and follow your screen. Without a terminal it prints how to join,\n" +
			"and serves until it is interrupted.",
		Example: "  dikin serve --listen :2222 --lesson central-path --present\n  dikin serve --csv > progress.csv",
		RunE: func(cmd *cobra.Command, args []string) error {
			class, err := f.class()
			if err != nil {
				return err
			} else if f.csv {
				table, err := class.CSV()
				return cmp.Or(err, c.print(string(table)))
			}
			options := launch.Options{Class: class}
			if len(args) > 0 && f.lesson != "" {
				return errors.New("open a problem or a --lesson, not both")
			} else if len(args) > 0 {
				options.Explore, err = c.exploration(args[0], &f.runFlags, &f.viewFlags)
			} else if f.lesson != "" {
				options.Learn = &launch.Learn{}
				options.Learn.Course, options.Learn.Lesson, err = course.Load(f.lesson)
			}
			if err != nil {
				return err
			}
			return c.teach(cmd.Context(), &f, options)
		},
	}
	f.runFlags.attach(cmd, ownMethod, algorithms.DefaultTolerance)
	f.viewFlags.attach(cmd, "the step to open at")
	cmd.Args = cobra.MaximumNArgs(1)
	flags := cmd.Flags()
	flags.StringVar(&f.listen, "listen", "127.0.0.1:2222", "the address; :2222 lets other machines in")
	flags.StringVar(&f.folder, "folder", "", "where the class and the host key are kept (default: in your configuration folder)")
	flags.StringVar(&f.code, "code", "", "the join code (default: a new random one)")
	flags.StringVar(&f.lesson, "lesson", "", "open a lesson, or your own file or folder")
	flags.BoolVar(&f.csv, "csv", false, "print the students' progress, and serve nothing")
	return cmd
}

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
	if isTerminal(c.out) {
		err = c.show(ctx, options)
	} else if err = c.print(c.table([][]string{{"join", options.Class.Command},
		{"code", options.Class.Code}, {"host key", options.Class.Fingerprint}})); err == nil {
		<-ctx.Done()
	}
	if err = errors.Join(err, server.Close(), <-failure); err != nil {
		return noAnswer{err}
	}
	return nil
}
