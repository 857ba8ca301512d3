package language_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/language"
)

func parse(t *testing.T, text string) *language.Program {
	t.Helper()
	program, err := language.Parse("test", text)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// refusal is a text that cannot be read, with the part of it that is blamed and a piece of the message.
type refusal struct{ text, blamed, says string }

func checkRefusals(t *testing.T, refusals []refusal) {
	t.Helper()
	for _, r := range refusals {
		_, err := language.Parse("test", r.text)
		mistake, isMistake := errors.AsType[*expr.Error](err)
		if !isMistake {
			t.Errorf("%.80q: the error is %v, want %q", r.text, err, r.says)
			continue
		}
		blamed := string([]rune(mistake.Text)[mistake.Column-1:][:mistake.Length])
		if blamed != r.blamed || !strings.Contains(mistake.Summary(), r.says) {
			t.Errorf("%.80q\n got at %q: %s\nwant at %q: %s", r.text, blamed, mistake.Summary(), r.blamed, r.says)
		}
	}
}

// numbered repeats a text, with its number from 1 up in place of %d.
func numbered(format string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i+1)
	}
	return text.String()
}
