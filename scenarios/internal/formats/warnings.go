package formats

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// mostOfAKind is how many warnings of one kind are spelt out. Each kind has its own
// count, so that a flood of one cannot hide another.
const mostOfAKind = 5

// warningKind gathers the warnings that were made from one format string.
type warningKind struct {
	format string
	shown  []string
	more   int
}

// warn says what was ambiguous at a place, or left unread.
func (m *model) warn(at word, format string, arguments ...any) {
	index := slices.IndexFunc(m.warnings, func(kind warningKind) bool { return kind.format == format })
	if index < 0 {
		index = len(m.warnings)
		m.warnings = append(m.warnings, warningKind{format: format})
	}
	kind := &m.warnings[index]
	if len(kind.shown) == mostOfAKind {
		kind.more++
		return
	}
	line := 1 + strings.Count(m.source.Text[:at.at], "\n")
	text := fmt.Sprintf(format, arguments...)
	kind.shown = append(kind.shown, fmt.Sprintf("%s:%d: %s", words.Safe(m.source.File), line, text))
}

func (m *model) allWarnings() []string {
	var all []string
	for _, kind := range m.warnings {
		all = append(all, kind.shown...)
		if kind.more > 0 {
			count := words.Count(kind.more, "more warning")
			all = append(all, words.Safe(m.source.File)+": and "+count+" like the last")
		}
	}
	return all
}
