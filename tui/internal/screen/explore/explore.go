// Package explore is the screen that steps through one run.
package explore

import (
	"context"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/screen/editor"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// Explorer shows one run, and lets the user change its problem and its method.
type Explorer struct {
	host   ui.Host
	viewer *viewer.Viewer
	// draft is nil until the problem has been opened in the editor.
	draft *editor.Draft
	// drag is nil unless a button is held down on the picture.
	drag *drag
}

func push(ctx context.Context, host ui.Host, tolerance float64) *Explorer {
	e := &Explorer{host: host, viewer: viewer.New(ctx, host, viewer.Options{Tolerance: tolerance})}
	host.Push(e)
	return e
}

// Open puts an explorer on top, unless the problem is more than the user is allowed.
func Open(ctx context.Context, host ui.Host, request ui.Explore) tea.Cmd {
	err := host.Limits().Admit(request.Scenario)
	if err != nil {
		ui.Complain(host, err)
		return nil
	}
	if warnings := request.Scenario.Warnings; warnings != nil {
		host.Tell(figure.Warning, strings.Join(warnings, "\n"))
	}
	e := push(ctx, host, request.Tolerance)
	e.viewer.LookAs(request.View)
	return e.viewer.Start(request.Scenario, request.Config, viewer.AtStep(request.Step))
}

// OpenSample puts an explorer on top with a sample problem, and over it the editor.
func OpenSample(ctx context.Context, host ui.Host) tea.Cmd {
	s, err := scenarios.Parse("untitled", editor.Sample)
	if err != nil {
		host.Tell(figure.Bad, ui.FirstLine(err))
		return nil
	}
	e := push(ctx, host, 0)
	started := e.viewer.Start(s, s.Method, viewer.AtStep(0))
	return tea.Batch(started, e.edit())
}

// OpenAtWork puts an explorer on top, at the step of a card's run where its theorem is tightest.
func OpenAtWork(ctx context.Context, host ui.Host, card lessons.Card) tea.Cmd {
	s, err := scenarios.Load(card.Scenario)
	if err != nil {
		host.Tell(figure.Bad, ui.FirstLine(err))
		return nil
	}
	config, _ := algorithms.ParseConfig(card.Method) // The cards' own tests run their methods.
	e := push(ctx, host, 0)
	e.viewer.FocusOn(card.ID)
	tightest := func(r *record.Run) (int, bool) { return r.Tightest(card.ID), false }
	return e.viewer.Start(s, config, tightest)
}

// Close implements [ui.Closer].
func (e *Explorer) Close() { e.viewer.Close() }

// Draw implements [ui.Screen].
func (e *Explorer) Draw(v grid.View) {
	head, body := v.SplitTop(1)
	body, foot := body.SplitTop(body.H - 1)
	e.drawHeader(head.Inset(1, 0))
	e.viewer.DrawPanes(body)
	e.viewer.DrawTimeline(foot)
}

// drawHeader writes the title and the status, and between them the tabs that fit.
func (e *Explorer) drawHeader(v grid.View) {
	// The tabs keep clear of the longest usual status, so that they hold still.
	const roomForStatus, gap = 26, 1
	status := e.viewer.Status()
	statusAt := v.W - v.LineWidth(status)
	v.PrintLine(statusAt, 0, status)
	titleEnd := v.Sub(0, 0, statusAt-1, 1).PrintLine(0, 0, e.title(v))

	tabsEnd := min(v.W-roomForStatus, statusAt-gap)
	room := v.Sub(titleEnd+gap, 0, tabsEnd-titleEnd-gap, 1)
	tabs := e.viewer.Tabs(room)
	room.PrintLine(room.W-room.LineWidth(tabs), 0, tabs)
}

func (e *Explorer) title(v grid.View) grid.Line {
	const longestName = 24
	title := grid.Line{
		layout.Bold(figure.Ellipse, v.Shorten(e.viewer.Scenario().Name, longestName)),
		layout.Bold(figure.Plain, " · "+e.viewer.Config().String()),
	}
	step := e.viewer.Moment().Step
	switch {
	case step == nil:
		return title
	case step.Stage.Outside:
		return append(title, layout.Bold(figure.Warning, " · outside the theorem"))
	}
	return append(title, layout.Span(figure.Quiet, " · "+step.Stage.Phase))
}

// Command implements [command.Source].
func (e *Explorer) Command() command.Line {
	v := e.viewer
	flags := command.RunFlags([]algorithms.Config{v.Config()}, v.Tolerance(), v.At(), "")
	return command.Line{Verb: "explore", Scenario: v.Scenario(), Arguments: append(flags, v.Looks().Flags()...)}
}
