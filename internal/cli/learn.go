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

func (c *console) learn() *cobra.Command {
	var check, report bool
	var newFile string
	open := &launch.Learn{}
	cmd := &cobra.Command{
		Use:     "learn [LESSON | FILE | FOLDER]",
		Short:   "Take the course, or a lesson of your own",
		Example: "  dikin learn\n  dikin learn central-path --page 3\n  dikin learn --new week1.md\n  dikin learn --check week1.md",
		Args:    cobra.MaximumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return course.Names(), cobra.ShellCompDirectiveDefault
		},
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if cmd.Flags().Changed("new") {
				return c.writeExample(newFile)
			}
			if open.Course = course.Builtin(); len(args) > 0 {
				if open.Course, open.Lesson, err = course.Load(args[0]); err != nil {
					return err
				}
			}
			chosen := open.Course
			if open.Lesson != nil {
				chosen = []*course.Lesson{open.Lesson}
			}
			switch {
			case check:
				return c.checkLessons(cmd.Context(), chosen)
			case report:
				return c.printProgress(chosen, len(args) == 0)
			case open.Page != 0 && open.Lesson == nil:
				return errors.New("--page needs a lesson")
			case open.Page < 0 || open.Page > 0 && open.Page > len(open.Lesson.Pages):
				return fmt.Errorf("there is no page %d; the lesson has %s", open.Page, words.Count(len(open.Lesson.Pages), "page"))
			}
			return c.show(cmd.Context(), launch.Options{Learn: open})
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&check, "check", false, "replay the lessons without a terminal, and report their mistakes")
	flags.BoolVar(&report, "progress", false, "print your progress")
	flags.StringVar(&newFile, "new", "", "write an example lesson to this `FILE`")
	flags.IntVar(&open.Page, "page", 0, "the page to open at")
	flags.StringVar(&open.Seed, "seed", "", "vary the numbers of the exercises, as in the handout with this seed")
	cmd.MarkFlagsMutuallyExclusive("check", "progress", "new")
	return cmd
}

func (c *console) writeExample(path string) error {
	if path == "" {
		return errors.New("--new needs the name of a file, such as week1.md")
	} else if err := textfile.Write(path, []byte(course.Example), false); err != nil {
		return err
	}
	c.warn(`wrote ` + path + `; open it with "dikin learn ` + path + `"`)
	return nil
}

func (c *console) checkLessons(ctx context.Context, all []*course.Lesson) error {
	var mistakes []error
	for _, lesson := range all {
		if err := lesson.Check(ctx); ctx.Err() != nil {
			return noAnswer{errors.New("the check was stopped")}
		} else if err != nil {
			mistakes = append(mistakes, err)
		} else if err := c.print(fmt.Sprintf("ok  %s: %s, %s\n", lesson.Name, words.Count(len(lesson.Pages), "page"),
			words.Count(len(lesson.Exercises()), "exercise"))); err != nil {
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
	rows, rest := [][]string{{"lesson", "status", "solved", "shown", "exercises"}}, store.All()
	add := func(name string, done progress.Lesson, exercises []string, total string) {
		rows = append(rows, []string{name, done.Status(), strconv.Itoa(done.Count(progress.Solved, exercises)),
			strconv.Itoa(done.Count(progress.Shown, exercises)), total})
	}
	for _, lesson := range all {
		add(lesson.Name, rest[lesson.ID], lesson.Exercises(), strconv.Itoa(len(lesson.Exercises())))
		delete(rest, lesson.ID)
	}
	for _, id := range slices.Sorted(maps.Keys(rest)) {
		if withOthers {
			add(id, rest[id], slices.Collect(maps.Keys(rest[id].Exercises)), "-")
		}
	}
	return c.print(c.table(rows))
}
