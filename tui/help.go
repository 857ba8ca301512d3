package tui

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
)

// help lists the keys of the screen that it was opened from.
type help struct {
	app    *app
	listed []binding
	offset int
}

func newHelp(a *app) *help {
	h := &help{app: a}
	seen := map[string]bool{"": true}
	for _, b := range a.bindings() {
		if b.help != "" && !seen[b.shown] {
			seen[b.shown], h.listed = true, append(h.listed, b)
		}
	}
	return h
}

func (h *help) bindings() []binding {
	return append(scrolling(&h.offset), on("?", "", "", "", h.app.back))
}

// scrolling binds the keys that move through a long text.
func scrolling(offset *int) []binding {
	by := func(lines int) func(int) tea.Cmd {
		return func(sign int) tea.Cmd {
			*offset += sign * lines
			return nil
		}
	}
	return []binding{onPair("up down k j", "↑↓", "scroll", "scroll", by(1)), onPair("pgup pgdown", "", "", "", by(10))}
}

func (h *help) draw(v grid.View) {
	inside := v.Box("Keys", "").Inset(1, 0)
	columns := max(1, min(2, inside.W/56))
	column := inside.Sub(0, 0, inside.W/columns-1, inside.H)
	width := 0
	for _, b := range h.listed {
		width = max(width, v.Width(b.shown))
	}
	var lines []grid.Line
	for _, b := range h.listed {
		lead := grid.Line{{Text: pad(v, b.shown, width+2), Style: grid.Strong(figure.Accent)}}
		lines = append(lines, column.Hang(lead, grid.Say(figure.Plain, b.help))...)
	}
	if half := (len(lines) + 1) / 2; columns == 2 && len(lines) > inside.H && half <= inside.H {
		column.PrintLines(lines[:half])
		inside.Sub(inside.W/2, 0, inside.W, inside.H).PrintLines(lines[half:])
		return
	}
	inside.Scroll(lines, &h.offset)
}

// pad fills a text with spaces to a width, or shortens it to leave one.
func pad(v grid.View, text string, width int) string {
	text = v.Shorten(text, width-1)
	return text + strings.Repeat(" ", max(0, width-v.Width(text)))
}
