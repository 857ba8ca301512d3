package tui

import (
	"slices"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/grid"
)

// cardScreen shows theorem cards, one at a time.
type cardScreen struct {
	app        *app
	cards      []lessons.Card
	at, offset int
}

// openCards shows the step's theorem, then those behind its other checks.
func (v *viewer) openCards() tea.Cmd {
	ids := []string{v.moment.Step.Stage.Theorem}
	for _, check := range v.moment.Step.Checks {
		if !slices.Contains(ids, check.Theorem) {
			ids = append(ids, check.Theorem)
		}
	}
	screen := &cardScreen{app: v.app}
	for _, id := range ids {
		if card, found := lessons.FindCard(id); found {
			screen.cards = append(screen.cards, card)
		}
	}
	if v.pause(); screen.cards == nil {
		return v.app.tell(figure.Quiet, "No theorem applies to this step.")
	}
	return v.app.push(screen)
}

func (c *cardScreen) bindings() []binding {
	all := append(scrolling(&c.offset), on("enter", "enter", "see it at work", "open a run at the step where this theorem is tightest", func() tea.Cmd {
		return c.app.showAtWork(c.cards[c.at])
	}), on("t", "", "", "", c.app.back))
	if len(c.cards) > 1 {
		all = append(all, onPair("left right h l", "←→", "other cards", "the other theorems of this step", func(sign int) tea.Cmd {
			c.at, c.offset = (c.at+sign+len(c.cards))%len(c.cards), 0
			return nil
		}))
	}
	return all
}

func (a *app) showAtWork(card lessons.Card) tea.Cmd {
	s, err := scenarios.Load(card.Scenario)
	if err != nil {
		return a.tell(figure.Bad, firstLine(err))
	}
	config, _ := algorithms.ParseConfig(card.Method)
	e := &explorer{viewer: newViewer(a)}
	e.focus = card.ID
	a.push(e)
	return e.start(s, config, func(r *record.Run) (int, bool) { return r.Tightest(card.ID), false })
}

func (c *cardScreen) draw(v grid.View) {
	card, note := c.cards[c.at], ""
	if len(c.cards) > 1 {
		note = "card " + strconv.Itoa(c.at+1) + " of " + strconv.Itoa(len(c.cards))
	}
	inside := v.Box(card.Title+" · "+card.Book, note).Inset(max(1, (v.W-92)/2), 0)
	inside.Scroll(cardLines(inside, card), &c.offset)
}

func cardLines(v grid.View, card lessons.Card) []grid.Line {
	section := func(title string, lines ...grid.Line) []grid.Line {
		return append([]grid.Line{heading(v, title, grid.Strong(figure.Accent))}, lines...)
	}
	prose := func(text string) []grid.Line { return v.Wrap(grid.Say(figure.Plain, text)) }
	var symbols []grid.Line
	for _, entry := range card.Symbols {
		symbols = append(symbols, symbolLines(v, entry)...)
	}
	return spaced(section("Statement", prose(card.Statement)...), section("Symbols", symbols...),
		section("Why it matters", prose(card.Why)...), section("Idea of the proof", prose(card.Proof)...))
}

func symbolLines(v grid.View, entry string) []grid.Line {
	symbol, meaning, _ := strings.Cut(entry, ": ")
	return v.Hang(grid.Line{{Text: pad(v, symbol, max(9, v.Width(symbol)+2)), Style: grid.Strong(figure.Ellipse)}}, grid.Say(figure.Plain, meaning))
}

// index searches the cards.
type index struct {
	app *app
	search
}

func newIndex(a *app) *index { return &index{a, search{filter: newField("")}} }

func (x *index) found() []lessons.Card {
	return ranked(lessons.Cards(), x.filter.Value(), func(c lessons.Card) (string, string) {
		return c.ID + " " + c.Title + " " + c.Book, c.Statement + c.Why + c.Method + strings.Join(c.Symbols, " ")
	})
}

func (x *index) bindings() []binding {
	found := x.found()
	return []binding{x.menu.moving(len(found), nil), on("enter", "enter", "read", "", func() tea.Cmd {
		if found == nil {
			return nil
		}
		return x.app.push(&cardScreen{app: x.app, cards: found, at: x.menu.chosen})
	})}
}

func (x *index) draw(v grid.View) {
	found, about := x.found(), "No card matches."
	rows := make([]menuRow, len(found))
	for i, card := range found {
		if rows[i].text = named(v.Inset(1, 0), card.Title, 42, card.Book); i == x.menu.chosen {
			about = card.Short
		}
	}
	x.drawList(v, "Theorems", "search by word or number", rows, about)
}
