package course

import (
	"cmp"
	"strings"
)

// Watched is a quantity that is shown beside a picture.
type Watched struct{ Name, Label string }

// watching reads names, each of which may have a label of its own, as in lambda=ν.
func watching(list string) []Watched {
	var all []Watched
	for item := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		name, label, _ := strings.Cut(item, "=")
		all = append(all, Watched{name, cmp.Or(label, symbolOf(name))})
	}
	return all
}

// symbolOf is the usual label of a name.
func symbolOf(name string) string {
	for _, symbol := range []string{"ϑ", "κ", "κ₁", "γ", "ρ", "Θ", "Ω"} {
		if name == nameOf(symbol) {
			return symbol
		}
	}
	if known, is := quantities[name]; is {
		return known.symbol
	}
	return strings.ReplaceAll(strings.TrimPrefix(name, "set_"), "_", " ")
}
