package cli

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui"
)

type exportFlags struct {
	runFlags
	viewFlags
	launch.Export
	size, sweep, rank, seed string
}

func (c *console) export() *cobra.Command {
	var f exportFlags
	cmd := &cobra.Command{
		Use:   "export PROBLEM|LESSON -o FILE",
		Short: "Write a figure, a screen, a recording or a handout",
		Long: "Write a figure (.svg, .pdf, .png, .tex), the screen as text (.txt), an asciinema recording\n" +
			"(.cast), or a lesson as a handout (.md) with its figures beside it.\n\n" + problemHelp,
		Example: "  dikin export pentagon --step 111 -o step.pdf\n  dikin export pentagon -m short-step,long-step -o race.svg\n" +
			"  dikin export central-path --seed ada --answers -o key.md",
		RunE: func(cmd *cobra.Command, args []string) error {
			options, err := c.exported(cmd, args[0], &f)
			if err == nil {
				err = tui.Export(cmd.Context(), options, f.Export)
			}
			if errors.Is(err, textfile.ErrExists) {
				return fmt.Errorf("%w; --force replaces it", err)
			} else if err != nil && cmd.Context().Err() != nil {
				return noAnswer{err}
			}
			return err
		},
	}
	f.runFlags.attach(cmd, "a method, or several with commas between them for a comparison", algorithms.DefaultTolerance)
	f.viewFlags.attach(cmd, "the step to show (default: the last)")
	flags := cmd.Flags()
	flags.StringVarP(&f.Path, "output", "o", "", "the `FILE` to write; its ending chooses the format")
	flags.BoolVar(&f.Force, "force", false, "replace a file that exists")
	flags.StringVar(&f.size, "size", "", "the size of a figure, as in 12x7cm, or the columns and rows of a .txt or .cast (default 120x36)")
	flags.StringVar(&f.sweep, "sweep", "", "chart a sweep, as for compare")
	flags.StringVar(&f.rank, "rank", "", "chart a comparison against steps or operations")
	flags.BoolVar(&f.Answers, "answers", false, "put the answers into a handout")
	flags.StringVar(&f.seed, "seed", "", "vary the numbers of a handout, for example by a student's name")
	return cmd
}

func (f *exportFlags) readSize(ending string) error {
	const pointsPerCentimetre = 72 / 2.54
	var width, height float64
	f.Size = launch.Size{Width: 120, Height: 36}
	switch {
	case f.size == "":
	case ending == ".txt" || ending == ".cast":
		if _, err := fmt.Sscanf(f.size+"\n", "%dx%d\n", &f.Width, &f.Height); err != nil || f.Width < 40 || f.Width > 500 || f.Height < 12 || f.Height > 200 {
			return errors.New("the --size of a screen goes from 40x12 to 500x200")
		}
	default:
		if _, err := fmt.Sscanf(strings.Replace(f.size, "x", " ", 1)+"\n", "%g %gcm\n", &width, &height); err != nil ||
			!(width >= 5 && width <= 60 && height >= 5 && height <= 60) {
			return errors.New("the --size of a figure goes from 5x5cm to 60x60cm")
		}
		f.Paper = figure.Size{Width: width * pointsPerCentimetre, Height: height * pointsPerCentimetre}
	}
	return nil
}

// exported returns the screen that is to be written.
func (c *console) exported(cmd *cobra.Command, name string, f *exportFlags) (options launch.Options, err error) {
	options.Look = c.look
	ending := strings.ToLower(filepath.Ext(f.Path))
	if f.Path == "" {
		return options, errors.New("-o needs the file to write, ending in " + words.List(launch.Endings, "or"))
	} else if err := oneOf("format", ending, launch.Endings); err != nil {
		return options, err
	} else if err := f.readSize(ending); err != nil {
		return options, err
	} else if f.Pane == "theorem" && slices.Contains(export.Endings, ending) {
		return options, errors.New("the theorem pane is text; export it to a .txt")
	} else if input, unread := os.Stat(name); unread == nil {
		if output, err := os.Stat(f.Path); err == nil && os.SameFile(input, output) {
			return options, errors.New("the export would overwrite its own source; choose another name")
		}
	}
	if ending == ".md" {
		options.Learn = &launch.Learn{Seed: f.seed, Page: 1}
		if options.Learn.Course, options.Learn.Lesson, err = course.Load(name); err == nil && options.Learn.Lesson == nil {
			err = errors.New("a handout is made from one lesson, not a folder")
		} else if err == nil && f.seed != "" && !slices.ContainsFunc(options.Learn.Lesson.Pages, (*course.Page).Varies) {
			c.warn("no exercise of this lesson has a vary line, so every seed gives the same sheet")
		}
		return options, err
	} else if f.Answers || f.seed != "" {
		return options, errors.New("--answers and --seed are for a handout, whose name ends in .md")
	}
	if !cmd.Flags().Changed("step") {
		// The last step is too near the optimum to show anything but the whole way there.
		if f.step = math.MaxInt32; !cmd.Flags().Changed("camera") && ending != ".cast" {
			f.camera = "whole"
		}
	}
	if strings.Contains(f.method, ",") || cmp.Or(f.sweep, f.rank) != "" {
		options.Compare, err = c.comparison(name, &f.runFlags, &f.viewFlags, f.sweep, f.rank)
	} else {
		options.Explore, err = c.exploration(name, &f.runFlags, &f.viewFlags)
	}
	return options, err
}
