package shown

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/shape"
	"github.com/dikin/dikin/internal/text/words"
)

// Terms returns how to describe the factors of a barrier, whose slacks begin at the given
// place. The work is done once, when it is first wanted.
func Terms(factors []barriers.Barrier, place int) func() []facts.Term {
	return sync.OnceValue(func() []facts.Term {
		var terms []facts.Term
		// The factors of one term have the same size, and the same formula for the same names.
		kinds, first := map[string]int{}, place
		for _, factor := range factors {
			kind := strconv.Itoa(factor.Dim()) + formula(factor, 0)
			if _, isKnown := kinds[kind]; !isKnown {
				kinds[kind] = len(terms)
				terms = append(terms, facts.Term{Formula: formula(factor, first), Size: factor.Dim()})
			}
			term := &terms[kinds[kind]]
			term.Places = append(term.Places, first)
			first += factor.Dim()
		}
		return terms
	})
}

// formula writes a barrier of the slacks from a place on. One that would be long is only named.
func formula(factor barriers.Barrier, place int) string {
	const mostNames, namesKept, longest = 7, 3, 120
	if !isCurved(factor) {
		return "−Σ ln sᵢ"
	}
	size, derivation := factor.Dim(), barriers.Derive(factor)
	var names []string
	for i := range min(size, mostNames) {
		names = append(names, "s"+words.Subscript(place+i+1))
	}
	if size > mostNames {
		if !takesAnyLength(factor) {
			return named(derivation)
		}
		names = append(names[:namesKept], "…", "s"+words.Subscript(place+size))
	}
	text := strings.ReplaceAll(derivation.Formula(names), "…²", "…")
	if utf8.RuneCountInString(text) > longest {
		return named(derivation)
	}
	return text
}

// takesAnyLength reports whether a formula only lists its later entries, so that some can be left out.
func takesAnyLength(factor barriers.Barrier) bool {
	switch cone := factor.(type) {
	case barriers.SecondOrder, barriers.Semidefinite:
		return true
	case interface{ Shape() shape.Shape }:
		return cone.Shape().Kind != shape.Unknown
	}
	return false
}

func named(d barriers.Derivation) string { return "the barrier “" + d.Rule + "”" }
