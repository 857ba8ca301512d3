package launch

import (
	"cmp"
	"slices"
	"strings"
)

// consoles are the terminals whose fonts have no braille and few symbols.
var consoles = []string{"linux", "vt100", "vt102", "vt220"}

// ReasonForASCII says what in an environment speaks against other characters, or is empty.
// A locale that is not set says nothing, since containers and Windows have none.
func ReasonForASCII(getenv func(name string) string) string {
	family, _, _ := strings.Cut(getenv("TERM"), "-")
	if slices.Contains(consoles, family) {
		return "this console has few symbols"
	}
	locale := strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG")))
	if locale != "" && !strings.Contains(locale, "utf-8") && !strings.Contains(locale, "utf8") {
		return "the locale is not UTF-8"
	}
	return ""
}
