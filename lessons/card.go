// Package lessons holds what dikin teaches: a card for every theorem that it
// checks, and the text of the course.
package lessons

import (
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"go.yaml.in/yaml/v3"
)

//go:embed cards
var cardFiles embed.FS

// Card explains one result, in our own words.
type Card struct {
	// ID is what a check gives as its theorem.
	ID    string `yaml:"id"`
	Title string `yaml:"title"`
	// Book is the book's number, or says that the result is not in it.
	Book string `yaml:"book"`
	// Short is the statement in a sentence, and Statement in full.
	Short     string `yaml:"short"`
	Statement string `yaml:"statement"`
	// Symbols each read "symbol: meaning".
	Symbols []string `yaml:"symbols"`
	Why     string   `yaml:"why"`
	Proof   string   `yaml:"proof"`
	// Scenario and Method give a run in which the result is at work.
	Scenario string `yaml:"scenario"`
	Method   string `yaml:"method"`
}

var cards = sync.OnceValue(func() []Card {
	var all []Card
	paths, _ := fs.Glob(cardFiles, "cards/*.yaml")
	for _, path := range paths {
		var chapter []Card
		text, _ := cardFiles.ReadFile(path)
		if err := yaml.Unmarshal(text, &chapter); err != nil {
			panic(fmt.Sprintf("the built-in cards %s are broken: %v", path, err))
		}
		all = append(all, chapter...)
	}
	return all
})

// Cards lists the cards in the order of the book.
func Cards() []Card { return slices.Clone(cards()) }

// FindCard returns the card with an id.
func FindCard(id string) (Card, bool) {
	for _, card := range cards() {
		if card.ID == id {
			return card, true
		}
	}
	return Card{}, false
}
