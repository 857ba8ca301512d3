// Package help is the screen that lists the keys of another.
package help

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

type help struct {
	host   ui.Host
	listed []ui.Binding
	offset int
}

// Open puts a list of some bindings on top.
func Open(host ui.Host, bindings []ui.Binding) {
	host.Push(&help{host: host, listed: Listed(bindings)})
}

// Listed returns the bindings that have help, and of several with one label the first.
func Listed(bindings []ui.Binding) []ui.Binding {
	var listed []ui.Binding
	seen := map[string]bool{}
	for _, b := range bindings {
		if b.Help != "" && !seen[b.Label()] {
			seen[b.Label()] = true
			listed = append(listed, b)
		}
	}
	return listed
}

func (h *help) Bindings() []ui.Binding {
	return append(widget.Scrolling(&h.offset), ui.Binding{Keys: "?", Do: ui.Effect(h.host.Back)})
}

// Draw uses a second column only where that spares the scrolling.
func (h *help) Draw(v grid.View) {
	const leastColumnWidth, gap = 56, 3
	inside := v.Box("Keys", "").Inset(1, 0)
	columns := max(1, min(2, inside.W/leastColumnWidth))
	columnWidth := inside.W / columns
	first := inside.Sub(0, 0, columnWidth-gap, inside.H)
	lines := h.lines(first)
	half := (len(lines) + 1) / 2
	if columns == 1 || len(lines) <= inside.H || half > inside.H {
		inside.Scroll(lines, &h.offset)
		return
	}
	_, second := inside.SplitLeft(columnWidth)
	first.PrintLines(lines[:half])
	second.PrintLines(lines[half:])
}

func (h *help) lines(v grid.View) []grid.Line {
	widest := 0
	for _, b := range h.listed {
		widest = max(widest, v.Width(b.Label()))
	}
	var lines []grid.Line
	for _, b := range h.listed {
		label := grid.Line{layout.Bold(figure.Accent, layout.Pad(v, b.Label(), widest+2))}
		lines = append(lines, v.Hang(label, grid.Say(figure.Plain, b.Help))...)
	}
	return lines
}
