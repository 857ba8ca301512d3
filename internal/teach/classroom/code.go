package classroom

import (
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"strings"
)

// newCode has 40 bits, in letters that cannot be mistaken for each other.
func newCode() string {
	const alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"
	code := make([]byte, 8)
	_, _ = rand.Read(code) // never fails
	for i, b := range code {
		code[i] = alphabet[b%byte(len(alphabet))]
	}
	return string(code[:4]) + "-" + string(code[4:])
}

func plainCode(code string) string {
	return strings.Map(func(r rune) rune {
		if r >= 'A' && r <= 'Z' || r >= '0' && r <= '9' {
			return r
		}
		return -1
	}, strings.ToUpper(code))
}

// Matches compares codes, whatever their case and punctuation.
func Matches(typed, code string) bool {
	return subtle.ConstantTimeCompare([]byte(plainCode(typed)), []byte(plainCode(code))) == 1
}

// IsCode reports whether a text looks like a personal code, rather than a name.
func IsCode(typed string) bool {
	return len(typed) == 9 && typed[4] == '-' || len(typed) == 8 && strings.ContainsAny(typed, "23456789") || len(typed) == 8 && typed == strings.ToUpper(typed)
}

// CheckCode refuses a join code that is easy to guess.
func CheckCode(code string) error {
	if len(plainCode(code)) < 6 {
		return errors.New("a join code needs six letters or digits, or more")
	}
	return nil
}
