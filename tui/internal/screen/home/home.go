// Package home is the first screen, which leads to all the others.
package home

import (
	"context"
	"slices"
	"sync"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

type home struct {
	host    ui.Host
	journal *journal.Journal
	menu    widget.Menu
	emblem  *picture.Sheet
}

// emblemRun is shared by all the programs of a class. A coarse tolerance keeps its ellipses large enough to see.
var emblemRun = sync.OnceValue(func() *record.Run {
	const tolerance = 0.01
	pentagon, _ := scenarios.Load("pentagon") // It is built in.
	return record.Whole(context.Background(), pentagon, pentagon.Method, tolerance)
})

// Open puts the home screen on top.
func Open(host ui.Host, j *journal.Journal) {
	host.Push(&home{host: host, journal: j, emblem: picture.NewSheet(emblemRun())})
}

// item is one line of the menu.
type item struct {
	key, name, about string
	request          ui.Request
}

func (h *home) items() []item {
	all := course.Builtin()
	next := h.journal.UpNext(all)
	verb := "Continue"
	if len(h.journal.All()) == 0 {
		verb = "Begin"
	}
	return []item{
		{"l", verb, next.Title, ui.Resume{Course: all, Lesson: next}},
		{"L", "Course", "all the lessons, and your progress", ui.Learn{Course: all}},
		{"e", "Explore", "step through a method on a problem", ui.Pick{Then: toExplore}},
		{"c", "Compare", "run methods side by side", ui.Pick{Then: toCompare}},
		{"w", "Workshop", "build barriers, and break false ones", ui.Workshop{}},
		{"n", "New problem", "type your own, and watch it solved", ui.NewProblem{}},
		{"t", "Theorems", "the results that are checked live", ui.Theorems{}},
		{"G", "Glossary", "what the symbols mean", ui.Glossary{}},
	}
}

func toExplore(s *scenarios.Scenario) ui.Request { return ui.Explore{Scenario: s, Config: s.Method} }

func toCompare(s *scenarios.Scenario) ui.Request {
	return ui.Compare{Scenario: s, Configs: compare.Rivals(s, s.Method)}
}

func (h *home) openChosen() tea.Cmd { return h.host.Request(h.items()[h.menu.Chosen].request) }

func (h *home) Bindings() []ui.Binding {
	items := h.items()
	all := []ui.Binding{
		h.menu.Binding(len(items), nil),
		{Keys: "enter", Hint: "open", Help: "open the choice", Do: ui.Command(h.openChosen)},
	}
	for _, item := range items {
		help := item.name + ": " + item.about
		all = append(all, ui.Binding{Keys: item.key, Help: help, Do: ui.Requesting(h.host, item.request)})
	}
	return all
}

func (h *home) Pointed(msg tea.MouseMsg) tea.Cmd { return h.menu.OpenClicked(msg, h.openChosen) }

func (h *home) Draw(v grid.View) {
	const (
		pageWidth, menuWidth, nameWidth = 66, 60, 14
		// The text has three lines above the menu, and a blank one under it.
		aboveMenu, aroundMenu      = 3, 4
		tallestEmblem, leastEmblem = 19, 6
	)
	items := h.items()
	textHeight := len(items) + aroundMenu
	page := v.Centred(pageWidth, min(v.H, tallestEmblem+textHeight))
	top, text := page.SplitTop(page.H - textHeight)
	if top.H >= leastEmblem {
		surface := canvas.Bare(top.Sub(0, 0, top.W, top.H-1))
		surface.Draw(h.emblem.Emblem(surface.Size()))
	}
	printCentred(text, 0, layout.Bold(figure.Ellipse, "d i k i n"))
	printCentred(text, 1, layout.Span(figure.Quiet, "Watch an interior-point method think, and check its theorem."))

	list := layout.Column(text.Sub(0, aboveMenu, text.W, len(items)), menuWidth)
	rows := make([]widget.Row, len(items))
	for i, item := range items {
		key := grid.Line{layout.Bold(figure.Accent, item.key+"  ")}
		rows[i].Text = slices.Concat(key, widget.Named(list.Inset(1, 0), item.name, nameWidth, item.about))
	}
	h.menu.Draw(list, rows)
}

func printCentred(v grid.View, y int, text grid.Span) {
	v.PrintLine(max(0, (v.W-v.Width(text.Text))/2), y, grid.Line{text})
}
