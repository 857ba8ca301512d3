package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
)

type learnFlags struct {
	check, progress bool
	newFile, seed   string
	page            int
}

func (c *console) learnCommand() *cobra.Command {
	var f learnFlags
	cmd := &cobra.Command{
		Use:   "learn [LESSON | FILE | FOLDER]",
		Short: "Take the course, or a lesson of your own",
		Example: examples(
			"dikin learn",
			"dikin learn central-path --page 3",
			"dikin learn --new week1.md",
			"dikin learn --check week1.md"),
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: namesOrFiles(course.Names),
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("new") {
				return c.writeExample(f.newFile)
			}
			return c.learn(cmd.Context(), args, &f)
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.check, "check", false, "replay the lessons without a terminal, and report their mistakes")
	flags.BoolVar(&f.progress, "progress", false, "print your progress")
	flags.StringVar(&f.newFile, "new", "", "write an example lesson to this `FILE`")
	flags.IntVar(&f.page, "page", 0, "the page to open at")
	flags.StringVar(&f.seed, "seed", "", "vary the numbers of the exercises, as in the handout with this seed")
	cmd.MarkFlagsMutuallyExclusive("check", "progress", "new")
	return cmd
}

func (c *console) learn(ctx context.Context, args []string, f *learnFlags) error {
	open := &launch.Learn{Course: course.Builtin(), Page: f.page, Seed: f.seed}
	if len(args) > 0 {
		var err error
		open.Course, open.Lesson, err = course.Load(args[0])
		if err != nil {
			return err
		}
	}
	chosen := open.Course
	if open.Lesson != nil {
		chosen = []*course.Lesson{open.Lesson}
	}
	if f.check {
		return c.checkLessons(ctx, chosen)
	}
	if f.progress {
		return c.printProgress(chosen, len(args) == 0)
	}
	if err := checkPage(f.page, open.Lesson); err != nil {
		return err
	}
	return c.show(ctx, launch.Options{Learn: open})
}

// checkPage accepts page 0, the cover, even without a lesson.
func checkPage(page int, lesson *course.Lesson) error {
	switch {
	case page == 0:
		return nil
	case lesson == nil:
		return errors.New("--page needs a lesson")
	case page < 0 || page > len(lesson.Pages):
		return fmt.Errorf("there is no page %d; the lesson has %s", page, words.Count(len(lesson.Pages), "page"))
	default:
		return nil
	}
}

func (c *console) writeExample(path string) error {
	if path == "" {
		return errors.New("--new needs the name of a file, such as week1.md")
	}
	if err := textfile.Write(path, []byte(course.Example), false); err != nil {
		return err
	}
	c.warn(`wrote ` + path + `; open it with "dikin learn ` + path + `"`)
	return nil
}

func (c *console) checkLessons(ctx context.Context, all []*course.Lesson) error {
	var mistakes []error
	for _, lesson := range all {
		err := lesson.Check(ctx)
		if ctx.Err() != nil {
			return noAnswer{errors.New("the check was stopped")}
		}
		if err != nil {
			mistakes = append(mistakes, err)
			continue
		}
		pages, exercises := words.Count(len(lesson.Pages), "page"), words.Count(len(lesson.Exercises()), "exercise")
		if err := c.print(fmt.Sprintf("ok  %s: %s, %s\n", lesson.Name, pages, exercises)); err != nil {
			return err
		}
	}
	return errors.Join(mistakes...)
}

// printProgress can add the lessons from elsewhere that have been opened.
func (c *console) printProgress(all []*course.Lesson, withOthers bool) error {
	store, news := progress.Own()
	if news != nil {
		c.warn(news.Error())
	}
	rows := [][]string{{"lesson", "status", "solved", "shown", "exercises"}}
	others := store.All()
	for _, lesson := range all {
		exercises := lesson.Exercises()
		rows = append(rows, progressRow(lesson.Name, store.Of(lesson.ID), exercises, strconv.Itoa(len(exercises))))
		delete(others, lesson.ID)
	}
	if withOthers {
		for _, id := range slices.Sorted(maps.Keys(others)) {
			// The lesson is not opened, so only the exercises that were tried are known.
			tried := slices.Collect(maps.Keys(others[id].Exercises))
			rows = append(rows, progressRow(id, others[id], tried, "-"))
		}
	}
	return c.print(c.table(rows))
}

func progressRow(name string, done progress.Lesson, exercises []string, total string) []string {
	solved, shown := done.Count(progress.Solved, exercises), done.Count(progress.Shown, exercises)
	return []string{name, done.Status(), strconv.Itoa(solved), strconv.Itoa(shown), total}
}
