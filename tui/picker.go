package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/grid"
)

// picker chooses a scenario, or opens a file by its path.
type picker struct {
	app     *app
	entries []scenarios.Entry
	filter  *field
	menu    menu
	preview *viewer
	shown   string
	open    func(*scenarios.Scenario) tea.Cmd
}

func (a *app) pickToExplore() tea.Cmd {
	return a.pick(func(s *scenarios.Scenario) tea.Cmd { return a.explore(launch.Explore{Scenario: s, Config: s.Method}) })
}

func (a *app) pick(open func(*scenarios.Scenario) tea.Cmd) tea.Cmd {
	p := &picker{app: a, entries: scenarios.Builtin(), filter: newField(""), preview: newViewer(a), open: open}
	p.menu.chosen = slices.IndexFunc(p.entries, func(e scenarios.Entry) bool { return e.Name == "pentagon" })
	p.preview.view.Camera = picture.Whole
	p.preview.view.Layers = map[picture.Layer]bool{picture.Gap: false, picture.Direction: false}
	a.push(p)
	return p.refresh()
}

func (p *picker) close() { p.preview.close() }

// found lists what passes the filter, with a scenario of exactly that name first.
func (p *picker) found() []scenarios.Entry {
	var found []scenarios.Entry
	for _, e := range p.entries {
		if e.Name == p.filter.Value() {
			found = slices.Insert(found, 0, e)
		} else if matches(p.filter.Value(), e.Name, e.Title, e.Description, e.Group) {
			found = append(found, e)
		}
	}
	return found
}

func (p *picker) refresh() tea.Cmd {
	found := p.found()
	if len(found) == 0 || found[p.menu.chosen].Name == p.shown {
		return nil
	}
	p.shown = found[p.menu.chosen].Name
	s := found[p.menu.chosen].Open()
	return p.preview.start(s, s.Method, atShare(0.25))
}

func (p *picker) bindings() []binding {
	return []binding{p.menu.moving(len(p.found()), p.refresh), on("enter", "enter", "open", "", p.choose)}
}

func (p *picker) choose() tea.Cmd {
	if found := p.found(); len(found) > 0 {
		return p.open(found[p.menu.chosen].Open())
	}
	path := p.filter.Value()
	p.app.tell(figure.Quiet, "Reading "+path+"…")
	return background(func() continuation {
		s, err := p.app.load(path)
		return func() tea.Cmd {
			if p.app.notice = nil; p.app.top() != p {
				return nil
			} else if err != nil {
				return p.app.tell(figure.Bad, "✗ "+firstLine(err))
			}
			return p.open(s)
		}
	})
}

func (p *picker) typed(msg tea.Msg) tea.Cmd {
	before := p.filter.Value()
	if p.filter.update(msg); p.filter.Value() != before {
		p.menu.chosen = 0
	}
	return p.refresh()
}

func (p *picker) pointed(msg tea.MouseMsg) tea.Cmd {
	if before := p.menu.chosen; !p.menu.clicked(msg) {
		return nil
	} else if p.menu.chosen == before {
		return p.choose()
	}
	return p.refresh()
}

func (p *picker) draw(v grid.View) {
	left, right := v.SplitLeft(max(30, min(v.W*2/5, 66)))
	search, list := left.Box("Problems", "").SplitTop(2)
	p.filter.draw(search.Inset(1, 0), "› ", "filter, or a file's path")
	found := p.found()
	rows := make([]menuRow, len(found))
	for i, e := range found {
		if rows[i] = (menuRow{e.Group, named(list, e.Name, 16, e.Title)}); list.W < 40 {
			rows[i].text = grid.Say(figure.Plain, e.Name)
		}
	}
	p.menu.draw(list, rows)
	if len(found) == 0 {
		inside := right.Box("Open a file", "").Inset(1, 1)
		inside.PrintLines(inside.Wrap(grid.Say(figure.Quiet, "No built-in problem matches. Enter opens the file of that name.")))
		return
	}
	entry := found[p.menu.chosen]
	about := right.Inset(2, 0).Wrap(grid.Say(figure.Plain, entry.Description))
	heading, rest := right.SplitTop(max(len(about), 180/max(right.W, 30)+1) + 2)
	heading.Box(entry.Title, p.preview.config.String()).Inset(1, 0).PrintLines(about)
	p.preview.drawPicture(rest)
}
