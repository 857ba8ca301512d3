package reference

import (
	"strings"

	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// index searches the cards.
type index struct {
	widget.Search
	host ui.Host
}

// OpenIndex puts the index of the theorems on top.
func OpenIndex(host ui.Host) { host.Push(&index{Search: widget.NewSearch(), host: host}) }

func (x *index) found() []lessons.Card {
	return widget.Ranked(lessons.Cards(), x.Filter.Value(), func(c lessons.Card) (name, text string) {
		return c.ID + " " + c.Title + " " + c.Book, c.Statement + c.Why + c.Method + strings.Join(c.Symbols, " ")
	})
}

func (x *index) Bindings() []ui.Binding {
	found := x.found()
	read := func() {
		if found != nil {
			x.host.Push(&deck{host: x.host, cards: found, at: x.Menu.Chosen})
		}
	}
	return []ui.Binding{x.Menu.Binding(len(found), nil), {Keys: "enter", Hint: "read", Do: ui.Effect(read)}}
}

func (x *index) Draw(v grid.View) {
	const titleWidth = 42
	found, about := x.found(), "No card matches."
	rows := make([]widget.Row, len(found))
	for i, card := range found {
		rows[i].Text = widget.Named(v.Inset(1, 0), card.Title, titleWidth, card.Book)
		if i == x.Menu.Chosen {
			about = card.Short
		}
	}
	x.DrawPage(v, "Theorems", "search by word or number", rows, about)
}
