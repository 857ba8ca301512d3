package barriers

import (
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// formula writes a function, given a text for each coordinate.
type formula = func(x []string) string

// mostPlaceholders is how many coordinates a template can name.
const mostPlaceholders = 4

// template returns the formula of a text in which $0, $1, … are coordinates, and [2 lists
// those from the third on.
func template(text string) formula {
	return func(x []string) string {
		var replacements []string
		replace := func(old, replacement string) { replacements = append(replacements, old, replacement) }
		for i := range min(len(x), mostPlaceholders) {
			at := strconv.Itoa(i)
			unsigned, isNegative := strings.CutPrefix(x[i], "−")
			if isNegative && !strings.Contains(unsigned, " ") {
				replace("− $"+at+")", "+ "+unsigned+")")
			}
			replace("($"+at+")", "("+x[i]+")")
			replace("$"+at, words.Bracketed(x[i]))
			replace("["+at, listed(x[i:]))
		}
		return strings.NewReplacer(replacements...).Replace(text)
	}
}

// applied returns the formula of a function that is known only by its name.
func applied(name string) formula {
	return func(x []string) string { return name + "(" + listed(x) + ")" }
}

func listed(texts []string) string { return strings.Join(texts, ", ") }

func added(terms []string) string {
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ −", "− ")
}

// minusLogOfRest writes −ln(first − x₁² − x₂² − …).
func minusLogOfRest(first string, x []string) string {
	rest := first
	for _, text := range x {
		rest += " − " + words.Bracketed(text) + "²"
	}
	return "−ln(" + rest + ")"
}
