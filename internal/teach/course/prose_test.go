package course

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// outline writes a block with its stressed spans in brackets.
func outline(block Block) string {
	marks := map[Stress]string{Plain: "%s", Emphasis: "e[%s]", Strong: "s[%s]", Code: "c[%s]", Computed: "n[%s]"}
	text := block.Bullet
	if block.Apart {
		text += ">"
	}
	for _, span := range block.Spans {
		if span.Text != "" {
			text += fmt.Sprintf(marks[span.Stress], span.Text)
		}
	}
	return text
}

func TestMarkdownBecomesBlocksOfSpans(t *testing.T) {
	for markdown, want := range map[string][]string{
		"a *b* **c** `d`":           {"a e[b] s[c] c[d]"},
		"x is {{x}}, *y {{y}} too*": {"x is n[0.5], e[y ]n[1]e[ too]"},
		"one\ntwo\\\nthree\n\nfour": {"one two\nthree", "four"},
		"- a\n- b":                  {"•a", "•b"},
		"3. a\n3. b\n3. c":          {"3.a", "4.b", "5.c"},
		"> f = {{2*y}}":             {">f = n[2]"},
		"### Aside":                 {"s[Aside]"},
		"~~~\na b\nc\n~~~":          {">c[a\u00a0b\nc]"},
		"<a:b> <ab:c> [l](u) <i>":   {"<a:b> c[ab:c] l <i>"},
	} {
		var got []string
		for _, block := range lastPage(t, saying(markdown+"\n")).Prose.Blocks {
			got = append(got, outline(block))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", markdown, got, want)
		}
	}
}

func TestNumbersAreFilledInToTheirDigits(t *testing.T) {
	prose := lastPage(t, saying("**{{lambda}}** {{lambda; 6}} {{ -1/3 ;0 }} {{x +\ny}}\n")).Prose
	if want := "**0.632** 0.632456 −0.3 1.5"; prose.Markdown != want {
		t.Errorf("got %q, want %q", prose.Markdown, want)
	}
	if got := Written(0.1, 99); got != "0.10000000000000001" {
		t.Errorf("a float has 17 digits, and got %s", got)
	}
}

func TestMistakesInProseNameTheirLines(t *testing.T) {
	got := mistakesOf(t, saying("\n{{x}}\n{{gap}}\n{{y}}\nand {{x\n"))
	if want := "a.md:23: in gap: gap has no value here\na.md:25: this {{ is never closed"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALessonCannotSteerTheTerminal(t *testing.T) {
	prose := lastPage(t, saying("a\x1b[2Jb &#27;[2J\n")).Prose
	for _, text := range []string{prose.Markdown, outline(prose.Blocks[0])} {
		if strings.Contains(text, "\x1b") {
			t.Errorf("got %q", text)
		}
	}
}
