package reference

import (
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

var cards = []lessons.Card{
	{
		ID: "one", Title: "First", Book: "Lemma 1", Statement: "It is so.", Why: "It helps.", Proof: "Look.",
		Symbols: []string{"λ: the decrement", "a long one: another"},
	},
	{ID: "two", Title: "Second", Book: "Lemma 2"},
	{ID: "six", Title: "Third", Book: "Lemma 3"},
}

func TestACardHasItsSectionsInANarrowColumn(t *testing.T) {
	h := uitest.NewHost(t)
	OpenCards(h, cards[:1])
	f := h.Resize(120, 24).Shows("First · Lemma 1").Hides("card 1", "other cards").Frame()
	f.ShowsAt("It is so.", 15, 2).ShowsAt("λ        the decrement", 15, 5).ShowsAt("a long one  another", 15, 6)
	f.ShowsAt("It helps.", 15, 9).ShowsAt("Look.", 15, 12)
	h.Resize(80, 24).Frame().ShowsAt("It is so.", 2, 2)
	h.Keys("t").Shows(uitest.Nothing)
}

func TestCardsAreTurnedAndSeenAtWork(t *testing.T) {
	h := uitest.NewHost(t)
	OpenCards(h, cards)
	h.Resize(80, 12).Shows("card 1 of 3").Keys("down").Hides("Statement")
	h.Keys("right").Shows("Second", "Statement").Keys("left left").Shows("card 3 of 3").Keys("enter")
	uitest.Equal(t, "at work", uitest.Requested[ui.TheoremAtWork](h).ID, "six")
}

func TestTheIndexFindsACardByNumberOrWord(t *testing.T) {
	card, _ := lessons.FindCard("prop-3.2.4")
	h := uitest.NewHost(t)
	OpenIndex(h)
	h.Paste("zzz").Keys("enter").Shows("No card matches.")
	h.Keys("ctrl+u").Paste("3.2.4").Shows("▸ "+card.Title, card.Short)
	h.Keys("enter").Shows(card.Title + " · " + card.Book)
	h.Keys("esc ctrl+u down").Shows(lessons.Cards()[1].Short).Keys("enter").Shows("card 2 of")
}

func TestTheGlossaryLeadsToTheLessonOfASymbol(t *testing.T) {
	h := uitest.NewHost(t)
	OpenGlossary(h)
	h.Keys("down").Shows(words.Capital(course.Glossary()[1].Meaning))
	h.Paste("zzz").Keys("enter").Shows("No symbol matches.").Keys("ctrl+u").Paste("theta").Shows("barrier parameter")
	h.Keys("enter")
	uitest.Equal(t, "lesson", []any{len(h.Requests), uitest.Requested[ui.Learn](h).Lesson.Name}, []any{1, "barriers"})
}
