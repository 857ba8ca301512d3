package cli

import (
	"context"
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
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui"
)

type exportFlags struct {
	compareFlags
	launch.Export
	size, seed string
}

func (c *console) exportCommand() *cobra.Command {
	var f exportFlags
	cmd := &cobra.Command{
		Use:   "export PROBLEM|LESSON -o FILE",
		Short: "Write a figure, a screen, a recording or a handout",
		Long: "Write a figure (.svg, .pdf, .png, .tex), the screen as text (.txt), an asciinema recording\n" +
			"(.cast), or a lesson as a handout (.md) with its figures beside it.\n\n" + problemHelp,
		Example: examples(
			"dikin export pentagon --step 111 -o step.pdf",
			"dikin export pentagon -m short-step,long-step -o race.svg",
			"dikin export central-path --seed ada --answers -o key.md"),
		RunE: func(cmd *cobra.Command, args []string) error {
			f.defaultToLastStep(cmd.Flags().Changed)
			return c.export(cmd.Context(), args[0], &f)
		},
	}
	const (
		methodHelp = "a method, or several with commas between them for a comparison"
		sizeHelp   = "the size of a figure, as in 12x7cm, or the columns and rows of a .txt or .cast (default 120x36)"
	)
	f.runFlags.attach(cmd, methodHelp, algorithms.DefaultTolerance)
	f.viewFlags.attach(cmd, "the step to show (default: the last)")
	flags := cmd.Flags()
	flags.StringVarP(&f.Path, "output", "o", "", "the `FILE` to write; its ending chooses the format")
	flags.BoolVar(&f.Force, "force", false, "replace a file that exists")
	flags.StringVar(&f.size, "size", "", sizeHelp)
	flags.StringVar(&f.sweep, "sweep", "", "chart a sweep, as for compare")
	flags.StringVar(&f.rank, "rank", "", "chart a comparison against steps or operations")
	flags.BoolVar(&f.Without.Caption, "no-caption", false, "leave out the line above a figure that names its run and step")
	flags.BoolVar(&f.Without.Title, "no-title", false, "leave out the title of each picture and chart of a figure")
	flags.BoolVar(&f.Without.Legend, "no-legend", false, "leave out the legends of a figure")
	flags.BoolVar(&f.Answers, "answers", false, "put the answers into a handout")
	flags.StringVar(&f.seed, "seed", "", "vary the numbers of a handout, for example by a student's name")
	return cmd
}

func (f *exportFlags) ending() string { return strings.ToLower(filepath.Ext(f.Path)) }

// defaultToLastStep chooses the step, and a camera to suit it, unless they are given.
func (f *exportFlags) defaultToLastStep(isGiven func(flag string) bool) {
	if isGiven("step") {
		return
	}
	f.step = math.MaxInt32
	// The last step is too near the optimum to show anything but the whole way there.
	isOpen := !isGiven("camera") || f.camera == picture.Cameras[picture.Solid]
	f.standsBack = isOpen && f.ending() != ".cast"
}

func (c *console) export(ctx context.Context, source string, f *exportFlags) error {
	options, err := c.exported(source, f)
	if err == nil {
		err = tui.Export(ctx, options, f.Export)
	}
	switch {
	case errors.Is(err, textfile.ErrExists):
		return fmt.Errorf("%w; --force replaces it", err)
	case err != nil && ctx.Err() != nil:
		return noAnswer{err}
	default:
		return err
	}
}

// exported returns the screen that is to be written.
func (c *console) exported(source string, f *exportFlags) (launch.Options, error) {
	options := launch.Options{Look: c.look}
	err := f.readOutput(source)
	if err != nil {
		return options, err
	}
	switch {
	case f.ending() == ".md":
		options.Learn, err = c.handout(source, f.seed)
	case f.Answers || f.seed != "":
		err = errors.New("--answers and --seed are for a handout, whose name ends in .md")
	case strings.Contains(f.method, ",") || f.sweep != "" || f.rank != "":
		options.Compare, err = c.comparison(source, &f.compareFlags)
	default:
		options.Explore, err = c.exploration(source, &f.exploreFlags)
	}
	return options, err
}

// readOutput checks the file that is to be written, and reads its size.
func (f *exportFlags) readOutput(source string) error {
	if f.Path == "" {
		return errors.New("-o needs the file to write, ending in " + words.List(launch.Endings, "or"))
	}
	if err := oneOf("format", f.ending(), launch.Endings); err != nil {
		return err
	}
	if err := f.readSize(f.ending()); err != nil {
		return err
	}
	isFigure := slices.Contains(export.Endings, f.ending())
	if f.Without != (export.Parts{}) && !isFigure {
		return errors.New("--no-caption, --no-title and --no-legend are for a figure, whose name ends in " +
			words.List(export.Endings, "or"))
	}
	if f.Pane == picture.TheoremPane && isFigure {
		return errors.New("the theorem pane is text; export it to a .txt")
	}
	if isSameFile(source, f.Path) {
		return errors.New("the export would overwrite its own source; choose another name")
	}
	return nil
}

func isSameFile(path, other string) bool {
	first, err := os.Stat(path)
	if err != nil {
		return false
	}
	second, err := os.Stat(other)
	return err == nil && os.SameFile(first, second)
}

func (f *exportFlags) readSize(ending string) (err error) {
	f.Size = launch.Size{Width: 120, Height: 36}
	if f.size == "" {
		return nil
	}
	if ending == ".txt" || ending == ".cast" {
		f.Size, err = readCells(f.size)
	} else {
		f.Paper, err = readCentimetres(f.size)
	}
	return err
}

func isBetween[T int | float64](least, value, most T) bool { return least <= value && value <= most }

// readCells reads a size such as 80x24. The newline makes sure that nothing follows it.
func readCells(text string) (launch.Size, error) {
	var size launch.Size
	_, err := fmt.Sscanf(text+"\n", "%dx%d\n", &size.Width, &size.Height)
	if err != nil || !isBetween(40, size.Width, 500) || !isBetween(12, size.Height, 200) {
		return size, errors.New("the --size of a screen goes from 40x12 to 500x200")
	}
	return size, nil
}

// readCentimetres reads a size such as 12x7cm, and returns it in points.
func readCentimetres(text string) (figure.Size, error) {
	const pointsPerCentimetre = 72 / 2.54
	var width, height float64
	// The x is taken out, or 0x7 would be read as one hexadecimal number.
	_, err := fmt.Sscanf(strings.Replace(text, "x", " ", 1)+"\n", "%g %gcm\n", &width, &height)
	if err != nil || !isBetween(5, width, 60) || !isBetween(5, height, 60) {
		return figure.Size{}, errors.New("the --size of a figure goes from 5x5cm to 60x60cm")
	}
	return figure.Size{Width: width * pointsPerCentimetre, Height: height * pointsPerCentimetre}, nil
}

func (c *console) handout(name, seed string) (*launch.Learn, error) {
	all, lesson, err := course.Load(name)
	if err != nil {
		return nil, err
	}
	if lesson == nil {
		return nil, errors.New("a handout is made from one lesson, not a folder")
	}
	if seed != "" && !slices.ContainsFunc(lesson.Pages, (*course.Page).Varies) {
		c.warn("no exercise of this lesson has a vary line, so every seed gives the same sheet")
	}
	return &launch.Learn{Course: all, Lesson: lesson, Page: 1, Seed: seed}, nil
}
