package window

import (
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Below the least size only a polite line is drawn. Beyond the largest, a frame would take too much memory.
const (
	leastWidth, leastHeight     = 40, 12
	largestWidth, largestHeight = 1000, 400
)

// Render draws the window. A banner that is not nil takes its first line.
func (w *Window) Render(theme *grid.Theme, banner grid.Line) *grid.Grid {
	frame := grid.New(min(w.Width, largestWidth), min(w.Height, largestHeight), theme)
	whole := frame.View()
	if w.Width < leastWidth || w.Height < leastHeight {
		plea := grid.Say(figure.Quiet, "dikin needs 40×12 or more. Enlarge the window, or press ctrl+c to quit.")
		whole.PrintLines(whole.Wrap(plea))
		return frame
	}
	body, foot := whole.SplitTop(whole.H - 1)
	if banner != nil {
		body.PrintLine(0, 0, banner)
		_, body = body.SplitTop(1)
	}
	drawScreens(body, w.visible())
	if w.notice != nil {
		drawNotice(whole, w.notice)
	} else {
		drawKeys(foot, w.Bindings())
	}
	return frame
}

// drawScreens draws from the bottom up. A docked dialog leaves the rest of the area to those below it.
func drawScreens(area grid.View, screens []ui.Screen) {
	if len(screens) == 0 {
		return
	}
	below, top := screens[:len(screens)-1], screens[len(screens)-1]
	rest, own := area, area
	if docked, is := top.(ui.Docked); is {
		rest, own = docked.Dock(area)
	}
	drawScreens(rest, below)
	top.Draw(own)
}

// drawNotice covers as many of the last lines as the notice needs.
func drawNotice(whole grid.View, notice grid.Line) {
	lines := whole.Inset(1, 0).Wrap(notice)
	block := whole.Sub(0, whole.H-len(lines), whole.W, len(lines))
	block.Clear()
	block.Inset(1, 0).PrintLines(lines)
}

// drawKeys keeps the last two hints, which lead to help and out, and as many of the first as fit.
func drawKeys(v grid.View, bindings []ui.Binding) {
	const kept = 2
	hints := hintsOf(bindings)
	// The space that ends the last hint needs no room.
	room := v.W + 1
	for len(hints) > kept && v.LineWidth(slices.Concat(hints...)) > room {
		firstKept := len(hints) - kept
		hints = slices.Delete(hints, firstKept-1, firstKept)
	}
	v.PrintLine(0, 0, slices.Concat(hints...))
}

// hintsOf leaves out a binding whose first key is the first key of an earlier one.
func hintsOf(bindings []ui.Binding) []grid.Line {
	var hints []grid.Line
	taken := map[string]bool{}
	for _, b := range bindings {
		key, _, _ := strings.Cut(b.Keys, " ")
		if b.Hint != "" && !taken[key] {
			hints = append(hints, grid.Line{
				{Text: " " + b.Label(), Style: grid.Strong(figure.Accent)},
				{Text: " " + b.Hint + " ", Style: grid.In(figure.Quiet)},
			})
		}
		taken[key] = true
	}
	return hints
}
