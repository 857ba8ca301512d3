package window

import (
	"sync"
	"unicode"

	tea "charm.land/bubbletea/v2"
)

// layouts pairs the letters of a keyboard with what the same keys give on an American one.
var layouts = []struct{ own, american string }{
	// Russian, whose capitals on the keys for punctuation need a line of their own.
	{"йцукенгшщзхъфывапролджэячсмитьбю", "qwertyuiop[]asdfghjkl;'zxcvbnm,."},
	{"ХЪБЮЇ", "{}<>}"},
	// Ukrainian and Belarusian differ from it in a few keys.
	{"іїєў", "s]'o"},
	{"ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"},
	{"קראטוןםפשדגכעיחלךזסבהנמצתץ", "ertyuiopasdfghjklzxcvbnm,."},
	// Arabic, and the two letters that Persian writes otherwise.
	{"ضصثقفغعهخحجدشسيبلاتنمئءؤرىةوز", "qwertyuiop[]asdfghjklzxcvnm,."},
	{"یک", "d;"},
}

var americanKeys = sync.OnceValue(func() map[rune]rune {
	keys := map[rune]rune{}
	for _, layout := range layouts {
		for i, letter := range []rune(layout.own) {
			american := rune(layout.american[i])
			// In Greek two letters have one capital, which belongs to the later one.
			keys[unicode.ToUpper(letter)] = unicode.ToUpper(american)
			keys[letter] = american
		}
	}
	return keys
})

// inLatin returns a key of another alphabet as the one in its place on an American keyboard.
// It takes the terminal's word for that place, where there is one.
func inLatin(key tea.KeyPressMsg) tea.KeyPressMsg {
	letter := key.Code
	if typed := []rune(key.Text); len(typed) == 1 {
		letter = typed[0]
	}
	if !unicode.IsLetter(letter) || unicode.Is(unicode.Latin, letter) {
		return key
	}
	latin, isKnown := americanKeys()[letter]
	if unicode.IsLetter(key.BaseCode) && key.BaseCode <= unicode.MaxASCII {
		latin, isKnown = key.BaseCode, true
		if unicode.IsUpper(letter) {
			latin = unicode.ToUpper(latin)
		}
	}
	if !isKnown {
		return key
	}
	key.Code = unicode.ToLower(latin)
	if key.Text != "" {
		key.Text = string(latin)
	}
	return key
}
