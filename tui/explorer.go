package tui

import (
	"slices"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// explorer steps through one run.
type explorer struct {
	*viewer
	draft *draft
	drag  *drag
}

func (a *app) explore(open launch.Explore) tea.Cmd {
	if err := a.admit(open.Scenario); err != nil {
		return a.complain(err)
	}
	e := &explorer{viewer: newViewer(a)}
	e.lookAs(open.View)
	if e.tolerance = open.Tolerance; open.Scenario.Warnings != nil {
		a.tell(figure.Warning, strings.Join(open.Scenario.Warnings, "\n"))
	}
	a.push(e)
	return e.start(open.Scenario, open.Config, atStep(open.Step))
}

func (e *explorer) draw(v grid.View) {
	head, body := v.SplitTop(1)
	body, timeline := body.SplitTop(body.H - 1)
	e.drawHeader(head.Inset(1, 0))
	e.drawPanes(body)
	e.drawTimeline(timeline)
}

// progress is the step count, and what the run is doing or how it ended.
func (v *viewer) progress() grid.Line {
	if v.run == nil {
		return grid.Say(figure.Quiet, "computing…")
	}
	line := grid.Line{{Text: "step " + words.Grouped(v.at), Style: grid.Strong(figure.Plain)},
		{Text: " of " + words.Grouped(v.run.Last()), Style: grid.In(figure.Quiet)}}
	if v.app.conceals() && v.ended() == nil {
		line = line[:1]
	}
	if v.inner > 0 {
		return append(line, grid.Span{Text: "  inner " + strconv.Itoa(v.inner) + " of " + strconv.Itoa(len(v.run.Steps[v.at].Inner)),
			Style: grid.Strong(figure.Accent)})
	}
	_, perSecond := v.speed(v.length())
	switch end := v.run.Outcome; {
	case v.playing:
		return append(line, grid.Span{Text: "  ▶ " + strconv.Itoa(perSecond) + "/s", Style: grid.In(figure.Accent)})
	case v.latest.isRunning():
		return append(line, grid.Span{Text: "+  computing", Style: grid.In(figure.Accent)})
	case end != nil && (v.ended() != nil || statusInk(end.Status) != figure.Good && v.app.visible(v.view).Shows(picture.Ahead, v.run.Run)):
		return append(line, grid.Span{Text: "  " + string(end.Status), Style: grid.Strong(statusInk(end.Status))})
	}
	return append(line, grid.Span{Text: "  paused", Style: grid.In(figure.Quiet)})
}

func (e *explorer) drawHeader(v grid.View) {
	right := e.progress()
	room := v.W - v.LineWidth(right)
	v.PrintLine(room, 0, right)
	left := grid.Line{{Text: v.Shorten(e.scenario.Name, 24), Style: grid.Strong(figure.Ellipse)},
		{Text: " · " + e.config.String(), Style: grid.Strong(figure.Plain)}}
	if step := e.moment.Step; step != nil && step.Stage.Outside {
		left = append(left, grid.Span{Text: " · outside the theorem", Style: grid.Strong(figure.Warning)})
	} else if step != nil {
		left = append(left, grid.Span{Text: " · " + step.Stage.Phase, Style: grid.In(figure.Quiet)})
	}
	used := v.Sub(0, 0, room-1, 1).PrintLine(0, 0, left)
	var strip grid.Line
	for i, name := range tabNames {
		style := grid.In(figure.Quiet)
		if name = " " + name + " "; tab(i) == e.tab {
			name, style = "["+strings.TrimSpace(name)+"]", grid.Strong(figure.Accent)
		}
		strip = append(strip, grid.Span{Text: name, Style: style})
	}
	if x := v.W - 32 - v.LineWidth(strip); x > used && x+v.LineWidth(strip) < room {
		v.PrintLine(x, 0, strip)
	}
}

func (e *explorer) bindings() []binding {
	a := e.app
	all := append(e.movement(),
		e.tabBinding(),
		on("m", "m", "method", "choose the method", func() tea.Cmd { return a.chooseMethod(e.config, e.reconfigure) }),
		on("p", "p", "parameters", "edit the method's parameters", func() tea.Cmd { return e.editParameters(e.retune) }),
		on("e", "e", "edit", "edit the problem in place, and save it", e.edit),
		on("c", "c", "compare", "compare with other methods", func() tea.Cmd {
			open := launch.Compare{Scenario: e.scenario, Configs: compare.Rivals(e.scenario, e.config), Tolerance: e.tolerance}
			if e.pause(); e.run != nil {
				open.Step = int(e.moment.Step.Work.Newton)
			}
			return a.compare(open)
		}),
	)
	if e.latest.isRunning() {
		all = slices.Insert(all, 0, on("esc", "esc", "stop", "", e.stop))
	}
	if e.hasInnerIterations() {
		all = slices.Insert(all, 1, onPair("Z z", "z Z", "step into", "one inner iteration on or back; → then finishes the step", e.stepInto))
	} else if e.latest.isRunning() {
		// The keys are not listed, since the run may turn out to have no inner iterations.
		all = append(all, onPair("Z z", "", "", "", e.stepInto))
	}
	if e.run == nil {
		return append(all, e.cameraBindings()...)
	}
	if end := e.run.Outcome; end != nil && end.Alternative != "" {
		all = slices.Insert(all, 0, on("enter", "enter", end.Alternative, "switch to the method that copes", func() tea.Cmd {
			config, _ := algorithms.ParseConfig(end.Alternative)
			return e.reconfigure(config)
		}))
	}
	if e.config.Method.Faster != "" {
		hint := hintIf(e.run.Last() > 1000, "faster")
		all = slices.Insert(all, 2, on("!", "!", hint, "switch to the method's faster setting, or back", e.toggleFaster))
	}
	return slices.Concat(all, e.looking(), e.handling())
}

func (e *explorer) toggleFaster() tea.Cmd {
	config, _ := e.config.With(e.config.Method.Faster)
	if name, _, _ := strings.Cut(e.config.Method.Faster, "="); config.String() == e.config.String() {
		at := slices.IndexFunc(config.Method.Parameters, func(p algorithms.Parameter) bool { return p.Name == name })
		config, _ = config.With(name + "=" + config.Method.Parameters[at].Default)
	}
	return e.reconfigure(config)
}

func (e *explorer) stop() tea.Cmd {
	e.stopComputing()
	if e.run == nil {
		return e.app.back()
	}
	return e.app.tell(figure.Quiet, "Stopped. Esc again goes back.")
}

func (e *explorer) reconfigure(config algorithms.Config) tea.Cmd {
	e.pause()
	return e.start(e.scenario, config, atStep(0))
}

func (e *explorer) retune(config algorithms.Config) tea.Cmd {
	// The same weight is a more telling place than the same count of steps.
	if step := e.moment.Step; step != nil && e.hasArrived() && e.backlog.isEmpty() && step.Stage.Phase == "main" &&
		e.config.Value("kappa") != config.Value("kappa") && step.T.Present() {
		return e.start(e.scenario, config, atFirst(0, func(s *algorithms.Step) bool { return s.Stage.Phase == "main" && s.T.Float() >= step.T.Float() }))
	}
	return e.restart(e.scenario, config)
}

func (v *viewer) tabBinding() binding {
	return onPair("shift+tab tab", "tab", tabNames[v.app.paneAfter(tabNames, int(v.tab), 1)],
		"show the next pane: "+strings.Join(tabNames, ", "), func(sign int) tea.Cmd {
			v.tab, v.scroll = tab(v.app.paneAfter(tabNames, int(v.tab), sign)), 0
			return nil
		})
}
