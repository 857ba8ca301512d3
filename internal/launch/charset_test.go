package launch

import (
	"strings"
	"testing"

	uv "github.com/charmbracelet/ultraviolet"
)

func TestOnlyEvidenceSpeaksForASCII(t *testing.T) {
	const console, locale = "this console has few symbols", "the locale is not UTF-8"
	for environment, want := range map[string]string{
		"":                                     "",
		"TERM=xterm-256color LANG=":            "",
		"TERM=vte LANG=de_DE.UTF-8@euro":       "",
		"LANG=C LC_CTYPE=UTF-8":                "",
		"LC_ALL=en_GB.utf8 LC_CTYPE=C":         "",
		"LANG=C":                               locale,
		"LANG=ru_RU.KOI8-R":                    locale,
		"LANG=en_US.UTF-8 LC_ALL=POSIX":        locale,
		"TERM=linux LANG=C.UTF-8":              console,
		"TERM=linux-16color":                   console,
		"LANG=en_US.UTF-8 LC_CTYPE=de_DE@euro": locale,
	} {
		if got := ReasonForASCII(uv.Environ(strings.Fields(environment)).Getenv); got != want {
			t.Errorf("%s: %q, want %q", environment, got, want)
		}
	}
}
