package prose

import (
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func paragraph(text string) course.Block { return course.Block{Spans: []course.Span{{Text: text}}} }

func item(text string) course.Block { return course.Block{Bullet: "•", Spans: paragraph(text).Spans} }

func formula(text string) course.Block {
	return course.Block{Apart: true, Spans: paragraph(text).Spans}
}

func text(blocks ...course.Block) course.Prose { return course.Prose{Blocks: blocks} }

func isWritten(t *testing.T, lines []grid.Line, want ...string) {
	t.Helper()
	uitest.Equal(t, "lines", uitest.Texts(lines), want)
}

func TestCompactTextHasNoBlankLinesAroundFormulasOrWithinLists(t *testing.T) {
	page := text(paragraph("a"), formula("f"), paragraph("b"), item("1"), item("2"), paragraph("c"), paragraph("d"))
	v := uitest.View(20, 1)
	isWritten(t, Lines(v, page), "a", "  f", "b", "", "• 1", "• 2", "", "c", "", "d")
	isWritten(t, Airy(v, page), "a", "", "  f", "", "b", "", "• 1", "• 2", "", "c", "", "d")
}

func TestOnlyTheFirstBlockHasTheLeadOrTheOpening(t *testing.T) {
	v, page := uitest.View(10, 1), text(paragraph("one two six"), paragraph("ten"))
	isWritten(t, Beside(v, grid.Say(figure.Accent, "1 "), page), "1 one two", "  six", "", "ten")
	isWritten(t, After(v, grid.Say(figure.Bad, "No. "), page), "No. one", "two six", "", "ten")
	isWritten(t, Beside(v, grid.Say(figure.Accent, "1 "), text()), "1 ")
	isWritten(t, After(v, grid.Say(figure.Bad, "No. "), text()), "No.")
}

func TestStressesAndFormulasStandOut(t *testing.T) {
	spans := []course.Span{{Text: "plain "}, {Text: "computed", Stress: course.Computed}}
	for isApart, want := range map[bool]grid.Style{false: {}, true: grid.Strong(figure.Plain)} {
		page := text(course.Block{Apart: isApart, Spans: spans})
		f := uitest.Draw(t, 30, 1, func(v grid.View) { v.PrintLines(Lines(v, page)) })
		f.ShowsIn("computed", figure.Iterate)
		uitest.Equal(t, "plain text", f.StyleAt(f.Find("plain")), want)
	}
}

func TestAFormulaIsKeptTogetherIfItIsShort(t *testing.T) {
	// In twenty columns a formula may have fourteen characters.
	for source, want := range map[string][]string{
		"so we have aaaa + bb = cc":      {"so we have", "aaaa + bb = cc"},
		"so we now have the ln x":        {"so we now have the", "ln x"},
		"so we have aaaaaa + bbbbbbb":    {"so we have aaaaaa +", "bbbbbbb"},
		"we have aaaa + bb = ccc and so": {"we have aaaa + bb =", "ccc and so"},
	} {
		isWritten(t, Lines(uitest.View(20, 1), text(paragraph(source))), want...)
	}
}

func TestAQuestionGetsAsMuchOfItsPageAsFits(t *testing.T) {
	page, question := text(paragraph("first"), paragraph("last")), []grid.Line{{{Text: "why?"}}}
	isWritten(t, WithContext(uitest.View(20, 5), page, question), "first", "", "last", "", "why?")
	isWritten(t, WithContext(uitest.View(20, 4), page, question), "last", "", "why?")
	isWritten(t, WithContext(uitest.View(20, 2), page, question), "why?")
}
