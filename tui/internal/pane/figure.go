// Package pane draws the panes of a run: its theorem, charts, slacks and
// timeline. Each is given what it shows, and changes nothing in the run.
package pane

import (
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Figure draws, in a box, a figure that is made for the size that is left.
func Figure(area grid.View, made func(figure.Size) *figure.Figure) {
	inside := area.Inset(1, 1)
	surface := canvas.New(inside)
	f := made(surface.Size())
	if f.Bare {
		surface = surface.WithoutAxes(inside)
		f = made(surface.Size())
	}
	area.Box(f.Title, f.Note)
	surface.Draw(f)
}

// StatusInk is the colour of an outcome: good for an answer, and a warning for anything else.
func StatusInk(status algorithms.Status) figure.Ink {
	if status == algorithms.Optimal || status == algorithms.Centered {
		return figure.Good
	}
	return figure.Warning
}

var abbreviations = strings.NewReplacer(
	"Proposition", "Prop.", "Theorem", "Thm", "Definition", "Def.", "Corollary", "Cor.",
)

// ShortReference abbreviates a reference to the book, as in "Prop. 2.3.2".
func ShortReference(reference string) string { return abbreviations.Replace(reference) }
