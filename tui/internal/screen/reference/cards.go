// Package reference has the screens for looking things up: the theorem cards, their index, and the glossary.
package reference

import (
	"fmt"
	"strings"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// deck shows theorem cards, one at a time.
type deck struct {
	host       ui.Host
	cards      []lessons.Card
	at, offset int
}

// OpenCards puts the first of some cards on top.
func OpenCards(host ui.Host, cards []lessons.Card) { host.Push(&deck{host: host, cards: cards}) }

func (d *deck) Bindings() []ui.Binding {
	all := append(widget.Scrolling(&d.offset),
		ui.Binding{
			Keys: "enter", Hint: "see it at work", Help: "open a run at the step where this theorem is tightest",
			Do: ui.Requesting(d.host, ui.TheoremAtWork(d.cards[d.at])),
		},
		ui.Binding{Keys: "t", Do: ui.Effect(d.host.Back)},
	)
	if len(d.cards) == 1 {
		return all
	}
	return append(all, ui.Binding{
		Keys: "left right h l", Shown: "←→", Hint: "other cards", Help: "the other theorems of this step",
		Do: ui.SignedEffect(d.turn),
	})
}

func (d *deck) turn(sign int) {
	d.at = ui.Cycle(d.at, sign, len(d.cards))
	d.offset = 0
}

func (d *deck) Draw(v grid.View) {
	const widest = 92
	card, note := d.cards[d.at], ""
	if len(d.cards) > 1 {
		note = fmt.Sprintf("card %d of %d", d.at+1, len(d.cards))
	}
	margin := max(1, (v.W-widest)/2)
	inside := v.Box(card.Title+" · "+card.Book, note).Inset(margin, 0)
	inside.Scroll(cardLines(inside, card), &d.offset)
}

func cardLines(v grid.View, card lessons.Card) []grid.Line {
	section := func(title string, lines []grid.Line) []grid.Line {
		return append([]grid.Line{layout.Heading(v, figure.Accent, title)}, lines...)
	}
	return layout.Spaced(
		section("Statement", layout.Paragraph(v, figure.Plain, card.Statement)),
		section("Symbols", symbolLines(v, card.Symbols)),
		section("Why it matters", layout.Paragraph(v, figure.Plain, card.Why)),
		section("Idea of the proof", layout.Paragraph(v, figure.Plain, card.Proof)),
	)
}

// symbolLines sets entries of the form "symbol: meaning" in two columns.
func symbolLines(v grid.View, entries []string) []grid.Line {
	const usualWidth = 9
	var lines []grid.Line
	for _, entry := range entries {
		symbol, meaning, _ := strings.Cut(entry, ": ")
		padded := layout.Pad(v, symbol, max(usualWidth, v.Width(symbol)+2))
		lead := grid.Line{layout.Bold(figure.Ellipse, padded)}
		lines = append(lines, v.Hang(lead, grid.Say(figure.Plain, meaning))...)
	}
	return lines
}
