package tui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios"
)

// reproducible is a screen that a command line can open.
type reproducible interface{ command() commandLine }

type commandLine struct {
	verb string
	// scenario, if not nil, goes between the verb and the rest.
	scenario *scenarios.Scenario
	rest     []string
}

func (a *app) copyCommand() tea.Cmd {
	line, look := commandLine{}, a.look
	for _, s := range a.stack {
		if s, is := s.(reproducible); is {
			line = s.command()
		}
	}
	if look.Present {
		line.rest = append(line.rest, "--present")
	} else if look.Theme != "auto" && look.Theme != "" {
		line.rest = append(line.rest, "--theme="+look.Theme)
	}
	if look.ASCII {
		line.rest = append(line.rest, "--ascii")
	}
	return background(func() continuation {
		text := line.written(a.load, a.seat == nil)
		return func() tea.Cmd {
			return tea.Batch(a.tell(figure.Accent, "Copied: "+text[:min(len(text), 1500)]), tea.SetClipboard(text))
		}
	})
}

// written names the problem if it is as it was loaded, and otherwise pipes its text in.
func (c commandLine) written(load func(string) (*scenarios.Scenario, error), hasFiles bool) string {
	pipe, args := "", []string{"dikin", c.verb}
	if s := c.scenario; s != nil {
		name, start := cmp.Or(s.Path, s.Name), s.Problem.Start
		origin, err := load(name)
		if err != nil && s.Source == "" && s.Path != "" && hasFiles {
			origin, err = scenarios.Load(name, scenarios.Relax)
			c.rest = append(c.rest, "--relax")
		}
		if err == nil && start != nil && !slices.Equal(origin.Problem.Start, start) {
			c.rest = append(c.rest, "--start="+assignments(s.Problem.Variables, start))
			origin, err = origin.StartingAt(start)
		}
		if s.Source != "" && (err != nil || origin.Source != s.Source) {
			pipe, name = quoted(append([]string{"printf", `%s\n`}, strings.Split(strings.TrimSpace(s.Source), "\n")...))+" | ", "-"
		}
		args = append(args, name)
	}
	return words.Safe(pipe + quoted(slices.Concat(slices.DeleteFunc(args, func(arg string) bool { return arg == "" }), c.rest)))
}

func assignments(names []string, x []float64) string {
	parts := make([]string, len(x))
	for i, v := range x {
		parts[i] = names[i] + "=" + strconv.FormatFloat(v, 'g', -1, 64)
	}
	return strings.Join(parts, ",")
}

// quoted joins words for a POSIX shell.
func quoted(args []string) string {
	for i, arg := range args {
		if arg == "" || strings.Trim(strings.ToLower(arg), "abcdefghijklmnopqrstuvwxyz0123456789-_=:,./+") != "" {
			args[i] = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
	}
	return strings.Join(args, " ")
}

func runFlags(configs []algorithms.Config, tolerance float64, step int, rank compare.Measure) []string {
	methods := make([]string, len(configs))
	for i, config := range configs {
		methods[i] = config.String()
	}
	flags := []string{"-m", strings.Join(methods, ",")}
	if tolerance != 0 && tolerance != algorithms.DefaultTolerance {
		flags = append(flags, "--tol="+strconv.FormatFloat(tolerance, 'g', -1, 64))
	}
	if step > 0 {
		flags = append(flags, "--step="+strconv.Itoa(step))
	}
	if rank != "" {
		flags = append(flags, "--rank="+string(rank))
	}
	return flags
}

func (e *explorer) command() commandLine {
	return commandLine{"explore", e.scenario, append(runFlags([]algorithms.Config{e.config}, e.tolerance, e.at, ""), e.looks().Flags()...)}
}

func (c *comparison) looks() launch.View { return launch.View{View: c.view, Pane: compareTabs[c.tab]} }

func (c *comparison) command() commandLine {
	at := c.place()
	if step := c.racers[c.menu.chosen].moment.Step; c.byGap && step != nil {
		at = int(step.Work.Newton)
	}
	return commandLine{"compare", c.scenario, append(runFlags(c.configs(), c.tolerance, at, c.rank), c.looks().Flags()...)}
}

func (s *sweeper) command() commandLine {
	return commandLine{"compare", s.Scenario, append(runFlags(s.Configs, s.Tolerance, 0, s.By), "--sweep="+s.Spec)}
}

func (b *bench) command() commandLine {
	rest := []string{cmp.Or(b.survey.Source, b.survey.Text), "--probe=" + assignments(b.survey.Variables, b.probe.X)}
	if b.survey.Rules != nil {
		rest = append(rest, "--rule="+strings.Join(b.survey.Rules, ","))
	}
	if b.look.Pane != "" {
		rest = append(rest, "--pane="+b.look.Pane)
	}
	return commandLine{verb: "workshop", rest: rest}
}

func (t *tutor) command() commandLine {
	rest := []string{t.Lesson.Name}
	if t.page() != nil {
		rest = append(rest, "--page="+strconv.Itoa(t.Page))
	}
	if t.Seed != "" {
		rest = append(rest, "--seed="+t.Seed)
	}
	return commandLine{verb: "learn", rest: rest}
}

func (*contents) command() commandLine { return commandLine{verb: "learn"} }
