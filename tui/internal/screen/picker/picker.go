// Package picker is the screen that chooses a built-in problem, or opens a file by its path.
package picker

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
	"github.com/dikin/dikin/tui/internal/widget"
)

type picker struct {
	host    ui.Host
	entries []scenarios.Entry
	filter  *widget.TextBox
	menu    widget.Menu
	// preview runs the entry that previewed names.
	preview   *viewer.Viewer
	previewed string
	then      func(*scenarios.Scenario) ui.Request
}

// Open puts the picker on top. It stays there, under the screen that its choice leads to.
func Open(ctx context.Context, host ui.Host, request ui.Pick) tea.Cmd {
	p := &picker{host: host, entries: scenarios.Builtin(), filter: widget.NewTextBox(""), then: request.Then}
	p.menu.Chosen = slices.IndexFunc(p.entries, func(e scenarios.Entry) bool { return e.Name == "pentagon" })
	p.preview = viewer.New(ctx, host, viewer.Options{})
	uncluttered := map[picture.Layer]bool{picture.Gap: false, picture.Direction: false}
	p.preview.LookAs(launch.View{View: picture.View{Camera: picture.Whole, Layers: uncluttered}})
	host.Push(p)
	return p.refreshPreview()
}

func (p *picker) Close() { p.preview.Close() }

// found lists what passes the filter, with a problem of exactly that name first.
func (p *picker) found() []scenarios.Entry {
	var found []scenarios.Entry
	filter := p.filter.Value()
	for _, e := range p.entries {
		if e.Name == filter {
			found = slices.Insert(found, 0, e)
		} else if widget.Matches(filter, e.Name, e.Title, e.Description, e.Group) {
			found = append(found, e)
		}
	}
	return found
}

func (p *picker) refreshPreview() tea.Cmd {
	// Early in a run the ellipse is still large, and there is some trail.
	const share = 0.25
	found := p.found()
	if len(found) == 0 || found[p.menu.Chosen].Name == p.previewed {
		return nil
	}
	entry := found[p.menu.Chosen]
	p.previewed = entry.Name
	s := entry.Open()
	return p.preview.Start(s, s.Method, viewer.AtShare(share))
}

func (p *picker) Bindings() []ui.Binding {
	return []ui.Binding{
		p.menu.Binding(len(p.found()), p.refreshPreview),
		{Keys: "enter", Hint: "open", Do: ui.Command(p.openChosen)},
	}
}

func (p *picker) openChosen() tea.Cmd {
	found := p.found()
	if len(found) == 0 {
		return p.openFile(p.filter.Value())
	}
	return p.host.Request(p.then(found[p.menu.Chosen].Open()))
}

func (p *picker) openFile(path string) tea.Cmd {
	p.host.Tell(figure.Quiet, "Reading "+path+"…")
	allowed := p.host.Limits()
	return ui.Background(func() ui.Continuation {
		s, err := allowed.Load(path)
		return func() tea.Cmd {
			ui.ClearNotice(p.host)
			if !p.host.IsOnTop(p) {
				// The user has not waited.
				return nil
			}
			if err != nil {
				p.host.Tell(figure.Bad, "✗ "+ui.FirstLine(err))
				return nil
			}
			return p.host.Request(p.then(s))
		}
	})
}

func (p *picker) Typed(msg tea.Msg) tea.Cmd {
	before := p.filter.Value()
	p.filter.Edit(msg)
	if p.filter.Value() != before {
		p.menu.Chosen = 0
	}
	return p.refreshPreview()
}

// Pointed previews a problem at the first click, and opens it at the second.
func (p *picker) Pointed(msg tea.MouseMsg) tea.Cmd {
	row, found := p.menu.RowClicked(msg)
	if !found {
		return nil
	}
	if row == p.menu.Chosen {
		return p.openChosen()
	}
	p.menu.Chosen = row
	return p.refreshPreview()
}

func (p *picker) Draw(v grid.View) {
	left, right := v.SplitLeft(layout.SideWidth(v.W, 30, 66))
	found := p.found()
	p.drawList(left, found)
	if len(found) == 0 {
		inside := right.Box("Open a file", "").Inset(1, 1)
		layout.Write(inside, figure.Quiet, "No built-in problem matches. Enter opens the file of that name.")
		return
	}
	p.drawPreview(right, found[p.menu.Chosen])
}

func (p *picker) drawList(box grid.View, entries []scenarios.Entry) {
	const widthForTitles, nameWidth = 40, 16
	entry, list := box.Box("Problems", "").SplitTop(2)
	p.filter.Draw(entry.Inset(1, 0), "› ", "filter, or a file's path")
	rows := make([]widget.Row, len(entries))
	for i, e := range entries {
		rows[i] = widget.Row{Group: e.Group, Text: grid.Say(figure.Plain, e.Name)}
		if list.W >= widthForTitles {
			rows[i].Text = widget.Named(list, e.Name, nameWidth, e.Title)
		}
	}
	p.menu.Draw(list, rows)
}

func (p *picker) drawPreview(area grid.View, entry scenarios.Entry) {
	// Room is kept for a description of the usual length, so that the picture holds still from entry to entry.
	const usualLength, leastWidth = 180, 30
	usualLines := usualLength/max(area.W, leastWidth) + 1
	description := layout.Paragraph(area.Inset(2, 0), figure.Plain, entry.Description)
	top, rest := area.SplitTop(max(len(description), usualLines) + 2)
	top.Box(entry.Title, p.preview.Config().String()).Inset(1, 0).PrintLines(description)
	p.preview.DrawPictures(rest)
}
