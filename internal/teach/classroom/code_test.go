package classroom

import (
	"regexp"
	"testing"
)

func TestNewCodesDifferAndAvoidLookalikes(t *testing.T) {
	form := regexp.MustCompile(`^[A-HJ-NP-Z2-9]{4}-[A-HJ-NP-Z2-9]{4}$`)
	seen := map[string]bool{}
	for range 100 {
		code := newCode()
		if !form.MatchString(code) || seen[code] || !IsCode(code) || CheckCode(code) != nil {
			t.Fatalf("got %s", code)
		}
		seen[code] = true
	}
}

func TestCodesMatchWhateverTheirCaseAndPunctuation(t *testing.T) {
	for typed, want := range map[string]bool{
		"AZ09-KM45": true, "az09km45": true, "a z_0:9/k@m[45é": true,
		"AZ09-KM46": false, "BZ09-KM45": false, "AZ09-KM4": false, "AZ09-KM455": false, "Z09-KM45": false, "": false,
	} {
		if Matches(typed, "AZ09-KM45") != want {
			t.Errorf("%q: got %v", typed, !want)
		}
	}
}

func TestACodeIsToldFromAName(t *testing.T) {
	for typed, want := range map[string]bool{
		"abcd-efgh": true, "abcdefg2": true, "ABCDEFGH": true,
		"Margaret": false, "Alexandra": false, "Anne-Marie": false, "ADA": false, "ada2": false,
	} {
		if IsCode(typed) != want {
			t.Errorf("%q: got %v", typed, !want)
		}
	}
}

func TestAJoinCodeNeedsSixLettersOrDigits(t *testing.T) {
	if CheckCode("abc123") != nil || CheckCode("abc-12") == nil {
		t.Error("six characters should be enough, not counting punctuation")
	}
}
