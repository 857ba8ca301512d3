package formats

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// printable returns a name without what could steer a terminal.
func printable(name string) string {
	for i := range len(name) {
		if name[i] < ' ' || name[i] > '~' {
			return strings.ReplaceAll(words.Safe(name), "\n", " ")
		}
	}
	return name
}

// nameSet holds the names that are taken.
type nameSet map[string]struct{}

func (taken nameSet) has(name string) bool {
	_, found := taken[name]
	return found
}

// claim takes a name, with a number after it if it is empty or taken already.
func (taken nameSet) claim(name string) string {
	free := name
	for number := len(taken); free == "" || taken.has(free); number++ {
		free = name + " (" + strconv.Itoa(number) + ")"
	}
	taken[free] = struct{}{}
	return free
}

// variableNames returns names that are printable, and still differ.
func (m *model) variableNames() []string {
	names := make([]string, len(m.variables))
	for i, v := range m.variables {
		names[i] = printable(v.name.text)
	}
	isUnchanged := func(name string, v variable) bool { return name == v.name.text }
	if slices.EqualFunc(names, m.variables, isUnchanged) {
		return names
	}
	taken := make(nameSet, len(names))
	for i, name := range names {
		names[i] = taken.claim(name)
		if written := m.variables[i].name; name != written.text {
			m.warn(written, "%s holds invisible characters, which tell it from any name that looks the same",
				written.quoted())
		}
	}
	return names
}

// boundLabeller writes labels such as "x >= 0". There may be 50,000, so they share
// their storage, and each value is formatted once.
type boundLabeller struct {
	text    strings.Builder
	numbers map[float64]string
}

func newBoundLabeller(count int) *boundLabeller {
	const usualLength = 16
	labeller := &boundLabeller{numbers: map[float64]string{}}
	labeller.text.Grow(usualLength * count)
	return labeller
}

func (l *boundLabeller) label(name, relation string, value float64) string {
	number, known := l.numbers[value]
	if !known {
		number = words.Digits(value, 12)
		l.numbers[value] = number
	}
	start := l.text.Len()
	l.text.WriteString(name)
	l.text.WriteString(relation)
	l.text.WriteString(number)
	return l.text.String()[start:]
}
