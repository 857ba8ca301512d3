package window

import (
	"testing"
	"unicode/utf8"

	tea "charm.land/bubbletea/v2"
)

func TestEachLetterOfALayoutHasAKey(t *testing.T) {
	for _, layout := range layouts {
		if utf8.RuneCountInString(layout.own) != len(layout.american) {
			t.Errorf("%s does not pair with %s", layout.own, layout.american)
		}
	}
}

func TestAKeyIsKnownByItsPlace(t *testing.T) {
	for typed, want := range map[string]string{
		"й": "q", "Й": "Q", "ь": "m", "б": ",", "Ю": ">", "х": "[", "і": "s",
		"ς": "w", "σ": "s", "Σ": "S", "Δ": "D", "ך": "l", "م": "l", "ض": "q",
		"q": "q", "é": "é", ";": ";", "字": "字",
	} {
		key := tea.KeyPressMsg{Code: []rune(typed)[0], Text: typed}
		if got := inLatin(key).String(); got != want {
			t.Errorf("%s is taken for %s, want %s", typed, got, want)
		}
	}
	for want, key := range map[string]tea.KeyPressMsg{
		"ctrl+c": {Code: 'с', Mod: tea.ModCtrl},
		"alt+q":  {Code: 'й', Mod: tea.ModAlt},
		// A phonetic layout has я where the Russian one has й.
		"ctrl+q": {Code: 'я', BaseCode: 'q', Mod: tea.ModCtrl},
		"Q":      {Code: 'я', BaseCode: 'q', Mod: tea.ModShift, Text: "Я"},
		// A French keyboard has its a elsewhere, and it stays an a.
		"ctrl+a": {Code: 'a', BaseCode: 'q', Mod: tea.ModCtrl},
	} {
		if got := inLatin(key).String(); got != want {
			t.Errorf("%+v is taken for %s, want %s", key, got, want)
		}
	}
}
