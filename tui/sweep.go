package tui

import (
	"cmp"
	"context"
	"fmt"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/chart"
	"github.com/dikin/dikin/tui/internal/grid"
)

// sweeper shows a sweep as it fills in.
type sweeper struct {
	*compare.Sweep
	app    *app
	ctx    context.Context
	cancel context.CancelFunc
	offset int
}

func (a *app) newSweeper(w *compare.Sweep) (*sweeper, tea.Cmd) {
	s := &sweeper{Sweep: w, app: a}
	s.ctx, s.cancel = context.WithCancel(a.ctx)
	return s, s.next()
}

func (a *app) sweep(w *compare.Sweep) tea.Cmd {
	s, cmd := a.newSweeper(w)
	a.push(s)
	return cmd
}

func (s *sweeper) isRunning() bool { return s.ctx.Err() == nil && len(s.Trials) < s.Total() }

func (s *sweeper) close() { s.cancel() }

func (s *sweeper) next() tea.Cmd {
	if !s.isRunning() {
		return nil
	}
	index, allowance := len(s.Trials), s.app.allowance()
	return background(func() continuation {
		ctx, cancel := context.WithTimeout(s.ctx, allowance)
		defer cancel()
		trial := s.Try(ctx, index)
		return func() tea.Cmd {
			if s.ctx.Err() == nil {
				s.Trials = append(s.Trials, trial)
			}
			return s.next()
		}
	})
}

func (s *sweeper) bindings() []binding {
	if s.app.look.Present {
		return []binding{onPair("pgup pgdown", "PgDn", hintIf(!s.app.revealed, "reveal"), "reveal or hide the findings", func(sign int) tea.Cmd {
			s.app.revealed = sign > 0
			return nil
		})}
	} else if !s.isRunning() {
		return scrolling(&s.offset)
	}
	return append(scrolling(&s.offset), on("esc", "esc", "stop", "stop the sweep, and keep what there is", func() tea.Cmd {
		s.close()
		return nil
	}))
}

func (s *sweeper) draw(v grid.View) {
	head, body := v.SplitTop(1)
	progress := grid.Say(figure.Quiet, fmt.Sprintf(" %d of %d runs", len(s.Trials), s.Total()))
	if s.isRunning() {
		progress = append(grid.Bar(float64(len(s.Trials))/float64(s.Total()), 16, figure.Accent), progress...)
	} else if len(s.Trials) < s.Total() {
		progress = append(grid.Say(figure.Warning, "stopped at"), progress...)
	}
	drawTitle(head, s.Scenario.Name, "sweep "+s.Spec, progress)
	s.drawPanes(body)
}

func (s *sweeper) drawPanes(area grid.View) {
	var findings []grid.Line
	table := s.Table()
	for i, config := range s.Configs {
		style := grid.Strong(figure.FirstRun + figure.Ink(i))
		table[0][i+1] = figure.RunMarks[i]
		finding := s.Finding(i)
		if s.app.conceals() {
			finding = "?"
		}
		findings = append(findings, area.Inset(2, 0).Hang(grid.Line{{Text: figure.RunMarks[i] + " ", Style: style}},
			grid.Line{{Text: config.String() + ": ", Style: style}, {Text: finding}})...)
	}
	top, bottom := area.SplitTop(area.H - len(findings) - 2)
	bottom.Box("", "").Inset(1, 0).PrintLines(findings)
	if width := max(20, 12+8*len(s.Configs)); top.W >= width+56 && !s.app.look.Present {
		var side grid.View
		top, side = top.SplitLeft(top.W - width)
		inside := side.Box(words.Capital(string(cmp.Or(s.By, compare.Steps))), "").Inset(1, 0)
		var lines []grid.Line
		for _, row := range columned(inside, table, nil) {
			lines = append(lines, grid.Line{{Text: row[0], Style: grid.In(figure.Quiet)}, {Text: joined(row[1:])}})
		}
		inside.Scroll(lines, &s.offset)
	}
	plot := standings.OfSweep(s.Sweep)
	inside := top.Box(plot.Title, "")
	chart.New(plot, inside.W, inside.H).Draw(inside, nil)
}
