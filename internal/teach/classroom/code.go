package classroom

import (
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"strings"
)

const (
	// A code has codeLength characters, and is shown with a hyphen in the middle.
	codeLength = 8
	halfCode   = codeLength / 2
	// shortestJoinCode has far more values than the server lets anyone guess in a lecture.
	shortestJoinCode = 6
)

// newCode has 40 bits, in letters that cannot be mistaken for each other.
func newCode() string {
	const alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"
	code := make([]byte, codeLength)
	_, _ = rand.Read(code) // It never fails.
	for i, b := range code {
		code[i] = alphabet[b%byte(len(alphabet))]
	}
	return string(code[:halfCode]) + "-" + string(code[halfCode:])
}

// plainCode keeps only the letters and digits, in capitals.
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
	switch len(typed) {
	case codeLength + len("-"):
		return typed[halfCode] == '-'
	case codeLength:
		return strings.ContainsAny(typed, "23456789") || typed == strings.ToUpper(typed)
	default:
		return false
	}
}

// CheckCode refuses a join code that is easy to guess.
func CheckCode(code string) error {
	if len(plainCode(code)) < shortestJoinCode {
		return errors.New("a join code needs six letters or digits, or more")
	}
	return nil
}
