package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
)

// home is the first screen.
type home struct {
	app    *app
	menu   menu
	emblem *picture.Sheet
}

type homeItem struct {
	key, name, about string
	open             func() tea.Cmd
}

func newHome(a *app) *home { return &home{app: a} }

func (h *home) items() []homeItem {
	a := h.app
	open := launch.Learn{Course: course.Builtin()}
	next := launch.Learn{Course: open.Course, Lesson: a.upNext(open.Course)}
	verb := "Continue"
	if len(a.progress.All()) == 0 {
		verb = "Begin"
	}
	return []homeItem{
		{"l", verb, next.Lesson.Title, func() tea.Cmd { return a.resume(next) }},
		{"L", "Course", "all the lessons, and your progress", func() tea.Cmd { return a.learn(open) }},
		{"e", "Explore", "step through a method on a problem", a.pickToExplore},
		{"c", "Compare", "run methods side by side", a.pickToCompare},
		{"w", "Workshop", "build barriers, and break false ones", a.openWorkshop},
		{"n", "New problem", "type your own, and watch it solved", a.newProblem},
		{"t", "Theorems", "the results that are checked live", func() tea.Cmd { return a.push(newIndex(a)) }},
		{"G", "Glossary", "what the symbols mean", a.openGlossary},
	}
}

func (h *home) bindings() []binding {
	items := h.items()
	all := []binding{h.menu.moving(len(items), nil), on("enter", "enter", "open", "open the choice", items[h.menu.chosen].open)}
	for _, item := range items {
		all = append(all, on(item.key, item.key, "", item.name+": "+item.about, item.open))
	}
	return all
}

func (h *home) pointed(msg tea.MouseMsg) tea.Cmd {
	if h.menu.clicked(msg) {
		return h.items()[h.menu.chosen].open()
	}
	return nil
}

func (h *home) draw(v grid.View) {
	items := h.items()
	page := v.Centred(66, min(v.H, len(items)+23))
	top, rest := page.SplitTop(page.H - len(items) - 4)
	if top.H >= 6 {
		h.drawEmblem(top.Sub(0, 0, top.W, top.H-1))
	}
	centre := func(y int, line grid.Line) { rest.PrintLine(max(0, (rest.W-rest.LineWidth(line))/2), y, line) }
	centre(0, grid.Line{{Text: "d i k i n", Style: grid.Strong(figure.Ellipse)}})
	centre(1, grid.Say(figure.Quiet, "Watch an interior-point method think, and check its theorem."))
	list := rest.Sub(0, 3, rest.W, len(items)).Inset(max(0, (rest.W-60)/2), 0)
	rows := make([]menuRow, len(items))
	for i, item := range items {
		rows[i].text = append(grid.Line{{Text: item.key + "  ", Style: grid.Strong(figure.Accent)}}, named(list.Inset(1, 0), item.name, 14, item.about)...)
	}
	h.menu.draw(list, rows)
}

func (h *home) drawEmblem(v grid.View) {
	if h.emblem == nil {
		pentagon, _ := scenarios.Load("pentagon")
		h.emblem = picture.NewSheet(record.Whole(h.app.ctx, pentagon, pentagon.Method, 0.01))
	}
	c := canvas.Bare(v)
	c.Draw(h.emblem.Emblem(c.Size()))
}
