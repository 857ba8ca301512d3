package words

import (
	"strings"
	"unicode/utf8"
)

// List joins items as "a, b or c" with the given conjunction.
func List(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Nearest returns the known name that typed most likely stands for, or "".
func Nearest(typed string, known []string) string {
	// No name is this long, and the comparison takes time in proportion to the length.
	const longest = 100
	if len(typed) > longest {
		return ""
	}
	typed = strings.ToLower(typed)
	length := utf8.RuneCountInString(typed)
	// One slip is allowed, and another for every four letters, but some letter must be right.
	allowed := min(length-1, 1+length/4)
	best, least := "", allowed+1
	for _, name := range known {
		lower := strings.ToLower(name)
		d := distance([]rune(typed), []rune(lower))
		// Three letters or more may abbreviate a name, which counts as one slip.
		if length >= 3 && strings.HasPrefix(lower, typed) {
			d = min(d, 1)
		}
		if d < least {
			best, least = name, d
		}
	}
	return best
}

// Suggest returns `did you mean "x"?`, or otherwise if no known name is near.
func Suggest(typed string, known []string, otherwise string) string {
	if name := Nearest(typed, known); name != "" {
		return `did you mean "` + name + `"?`
	}
	return otherwise
}

// distance counts insertions, deletions, changes and swaps of neighbours.
func distance(a, b []rune) int {
	// d[i][j] is the distance between the first i runes of a and the first j of b.
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			change := 1
			if a[i-1] == b[j-1] {
				change = 0
			}
			d[i][j] = min(d[i-1][j]+1, d[i][j-1]+1, d[i-1][j-1]+change)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
