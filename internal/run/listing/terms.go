package listing

import (
	"strings"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/text/words"
)

const givenPacking = "as a vector, a symmetric matrix is its lower triangle by rows, times √2 off the diagonal"

// giveTerms defines a barrier of the slacks by the terms that it adds up.
func (p *page) giveTerms(terms []facts.Term) {
	// A problem with more kinds of term is not one to follow by hand.
	const mostKinds = 6
	packs := false
	for _, term := range terms[:min(len(terms), mostKinds)] {
		p.Given = append(p.Given, describe(term))
		packs = packs || strings.Contains(term.Formula, "packed")
	}
	if more := len(terms) - mostKinds; more > 0 {
		p.given("F has " + words.Count(more, "more kind") + " of term")
	}
	if packs {
		p.given(givenPacking)
	}
}

// describe says which slacks a term has, and which others have its like.
func describe(term facts.Term) string {
	const mostListed = 4
	span := func(place int) string {
		first := "s" + words.Subscript(place+1)
		if term.Size == 1 {
			return first
		}
		return first + "…s" + words.Subscript(place+term.Size)
	}
	text, others := "for "+span(term.Places[0])+", F has "+term.Formula, term.Places[1:]
	if len(others) == 0 {
		return text
	}
	var spans []string
	for _, place := range others[:min(len(others), mostListed)] {
		spans = append(spans, span(place))
	}
	if len(others) > mostListed {
		spans = append(spans, words.Grouped(len(others)-mostListed)+" more")
	}
	return text + "; likewise for " + words.List(spans, "and")
}
