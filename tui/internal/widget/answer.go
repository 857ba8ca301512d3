package widget

import (
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/ui"
)

// NumberOpeners binds the keys that a typed number can start with, those of sqrt, ln and exp among them.
func NumberOpeners(begin func(first string)) ui.Binding {
	const keys = "0 1 2 3 4 5 6 7 8 9 ( - + . √ s l e"
	return ui.Binding{Keys: keys, Do: func(which int) tea.Cmd {
		begin(strings.Fields(keys)[which])
		return nil
	}}
}

// OptionKeys returns the keys of so many options: their numbers, counted from 1.
func OptionKeys(count int) string {
	keys := make([]string, count)
	for i := range keys {
		keys[i] = strconv.Itoa(i + 1)
	}
	return strings.Join(keys, " ")
}
