package expr

import (
	"slices"
	"strings"
	"testing"
)

func TestATextFallsIntoTokens(t *testing.T) {
	const text = "_a₁b̄2 1.5e3≤\"x # y\"² # remark\n."
	want := []struct {
		written string
		class   Class
		text    string
		value   float64
	}{
		{"_a₁b̄2", Word, "_a₁b̄2", 0},
		{"1.5e3", Numeral, "1.5e3", 1500},
		{"≤", Symbol, "<=", 0},
		{`"x # y"`, Quoted, "x # y", 0},
		{"²", Superscript, "²", 2},
		{"\n", Newline, "\n", 0},
		{".", Symbol, ".", 0},
		{"", End, "", 0},
	}
	p := parserOf(text)
	for _, w := range want {
		got := p.Next()
		if text[got.Start:got.End] != w.written || got.Class != w.class || got.Text != w.text || got.Value != w.value {
			t.Errorf("got %+v, want %+v", got, w)
		}
	}
}

func TestEverySpellingOfARelationIsRead(t *testing.T) {
	for plain, written := range map[string]string{
		"<=": "<= =< << ≤ ≦ ⩽ ⪯ ≼", ">=": ">= => >> ≥ ≧ ⩾ ⪰ ≽", "=": "= ==", "!=": "!= ≠", "<": "<", ">": ">",
	} {
		for spelling := range strings.FieldsSeq(written) {
			token := Source{Text: spelling + "1"}.TokenAt(0)
			if !token.Is(plain) || !token.IsRelation() || token.End != len(spelling) {
				t.Errorf("%s is read as %+v", spelling, token)
			}
		}
	}
}

func TestOnlySomeTokensEndAStatement(t *testing.T) {
	for _, text := range []string{"", "\n", ";", "# remark", ",", "x", `";"`, `"and"`, `"="`} {
		token := Source{Text: text}.TokenAt(0)
		ends := slices.Contains([]string{"", "\n", ";", "# remark"}, text)
		if token.EndsLine() != ends || token.IsRelation() || token.IsAnd() {
			t.Errorf("%q: ends %v, compares %v, joins %v", text, token.EndsLine(), token.IsRelation(), token.IsAnd())
		}
	}
}

func TestAParserCanSkipAhead(t *testing.T) {
	p := parserOf("x y\n\n z")
	p.SkipTo(3)
	p.SkipLines()
	if p.Token.Text != "z" {
		t.Errorf("at %+v", p.Token)
	}
}
