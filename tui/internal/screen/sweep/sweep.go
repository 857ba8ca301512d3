// Package sweep is the screen that shows a sweep as it fills in.
package sweep

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Screen makes the trials of a sweep one by one, and charts them.
type Screen struct {
	// ctx ends when the sweep is stopped.
	ctx    context.Context
	stop   context.CancelFunc
	host   ui.Host
	sweep  *compare.Sweep
	offset int
}

// New returns the screen of a sweep, and starts on the trials that it lacks.
func New(ctx context.Context, host ui.Host, sweep *compare.Sweep) (*Screen, tea.Cmd) {
	s := &Screen{host: host, sweep: sweep}
	s.ctx, s.stop = context.WithCancel(ctx)
	return s, s.nextTrial()
}

// Open puts the screen of a sweep on top.
func Open(ctx context.Context, host ui.Host, sweep *compare.Sweep) tea.Cmd {
	s, cmd := New(ctx, host, sweep)
	host.Push(s)
	return cmd
}

// Close implements [ui.Closer].
func (s *Screen) Close() { s.stop() }

func (s *Screen) isComplete() bool { return len(s.sweep.Trials) >= s.sweep.Total() }

func (s *Screen) isRunning() bool { return s.ctx.Err() == nil && !s.isComplete() }

func (s *Screen) nextTrial() tea.Cmd {
	if !s.isRunning() {
		return nil
	}
	index, allowed := len(s.sweep.Trials), s.host.Limits()
	return ui.Background(func() ui.Continuation {
		ctx, cancel := allowed.ForJob(s.ctx)
		defer cancel()
		trial := s.sweep.Try(ctx, index)
		return func() tea.Cmd {
			if s.ctx.Err() != nil {
				return nil
			}
			s.sweep.Trials = append(s.sweep.Trials, trial)
			return s.nextTrial()
		}
	})
}

// Bindings implements [ui.Screen].
func (s *Screen) Bindings() []ui.Binding {
	display := s.host.Display()
	if display.Presenting {
		return []ui.Binding{{
			Keys: "pgup pgdown", Shown: "PgDn", Hint: ui.HintIf(display.Concealing, "reveal"),
			Help: "reveal or hide the findings",
			Do:   ui.Signed(func(sign int) tea.Cmd { return s.host.Request(ui.Reveal(sign > 0)) }),
		}}
	}
	all := widget.Scrolling(&s.offset)
	if s.isRunning() {
		const help = "stop the sweep, and keep what there is"
		all = append(all, ui.Binding{Keys: "esc", Hint: "stop", Help: help, Do: ui.Effect(s.stop)})
	}
	return all
}

// Draw implements [ui.Screen].
func (s *Screen) Draw(v grid.View) {
	head, body := v.SplitTop(1)
	layout.Title(head, s.sweep.Scenario.Name, "sweep "+s.sweep.Spec, s.status())
	s.DrawBeside(body)
}

func (s *Screen) status() grid.Line {
	done, total := len(s.sweep.Trials), s.sweep.Total()
	count := layout.Span(figure.Quiet, fmt.Sprintf(" %d of %d runs", done, total))
	switch {
	case s.isComplete():
		return grid.Line{count}
	case s.isRunning():
		return append(grid.Bar(float64(done)/float64(total), 16, figure.Accent), count)
	}
	return grid.Line{layout.Span(figure.Warning, "stopped at"), count}
}

// DrawBeside draws the chart over the findings, and where there is room the table.
func (s *Screen) DrawBeside(area grid.View) {
	const leastChartWidth, valueWidth, costWidth = 56, 12, 8
	findings := s.findings(area.Inset(2, 0))
	top, bottom := area.SplitTop(area.H - len(findings) - 2)
	bottom.Box("", "").Inset(1, 0).PrintLines(findings)

	tableWidth := valueWidth + costWidth*max(1, len(s.sweep.Configs))
	if top.W-tableWidth >= leastChartWidth && !s.host.Display().Presenting {
		var side grid.View
		top, side = top.SplitLeft(top.W - tableWidth)
		s.drawTable(side)
	}
	plot := standings.OfSweep(s.sweep)
	var box chart.Box
	box.Show(plot)
	box.Draw(top, plot.Title, nil)
}

func (s *Screen) findings(v grid.View) []grid.Line {
	var lines []grid.Line
	for i, config := range s.sweep.Configs {
		finding := "?"
		if !s.host.Display().Concealing {
			finding = s.sweep.Finding(i)
		}
		ink := figure.FirstRun + figure.Ink(i)
		mark := grid.Line{layout.Bold(ink, figure.RunMarks[i]+" ")}
		text := grid.Line{layout.Bold(ink, config.String()+": "), {Text: finding}}
		lines = append(lines, v.Hang(mark, text)...)
	}
	return lines
}

// drawTable heads each method's column with its mark, since its name would be too wide.
func (s *Screen) drawTable(box grid.View) {
	measure := cmp.Or(s.sweep.By, compare.Steps)
	inside := box.Box(words.Capital(string(measure)), "").Inset(1, 0)
	table := s.sweep.Table()
	copy(table[0][1:], figure.RunMarks)
	layout.Align(inside, table, nil)
	var lines []grid.Line
	for _, row := range table {
		lines = append(lines, grid.Line{layout.Span(figure.Quiet, row[0]), {Text: strings.Join(row[1:], "")}})
	}
	inside.Scroll(lines, &s.offset)
}

// State returns what is on show.
func (s *Screen) State() *course.State { return &course.State{Sweep: s.sweep} }

// Enlarge opens the sweep on the whole screen.
func (s *Screen) Enlarge() tea.Cmd { return s.host.Request(ui.Sweep{Sweep: s.sweep}) }

// Paper returns the chart for a file, with the fitted exponents in its legend.
func (s *Screen) Paper() export.Sheet {
	plot := standings.OfSweep(s.sweep)
	for i := range plot.Series {
		plot.Series[i].Name += exponentNote(s.sweep.Exponents(i))
	}
	return export.Sheet{Heading: s.sweep.Scenario.Name + " · sweep " + s.sweep.Spec, Charts: []figure.Chart{plot}}
}

func exponentNote(fitted, theory float64) string {
	if !linalg.Finite(fitted) {
		return ""
	}
	note := ", fitted exponent " + words.Digits(fitted, 2)
	if theory > 0 {
		note += " (theory " + words.Digits(theory, 2) + ")"
	}
	return note
}

// Command implements [command.Source].
func (s *Screen) Command() command.Line {
	w := s.sweep
	flags := command.RunFlags(w.Configs, w.Tolerance, 0, w.By)
	return command.Line{Verb: "compare", Scenario: w.Scenario, Arguments: append(flags, "--sweep="+w.Spec)}
}
