package lessons_test

import (
	"fmt"

	"github.com/dikin/dikin/lessons"
)

// A check names its theorem by the card's ID.
func ExampleFindCard() {
	card, _ := lessons.FindCard("prop-3.2.4")
	fmt.Println(card.Book, "-", card.Title)
	// Output: Proposition 3.2.4 - Staying near the path
}
