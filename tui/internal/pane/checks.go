package pane

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// The marks of a check, from best to worst. Each is a sign, a space and a word.
var (
	markHolds     = layout.Span(figure.Good, "✓ holds")
	markRounding  = layout.Span(figure.Quiet, "≈ rounding")
	markUndecided = layout.Span(figure.Quiet, "? undecided")
	markNoPromise = layout.Span(figure.Warning, "○ no promise")
	markFails     = layout.Bold(figure.Bad, "✗ FAILS")
)

var verdictMarks = map[algorithms.Verdict]grid.Span{
	algorithms.Holds:           markHolds,
	algorithms.Rounding:        markRounding,
	algorithms.HypothesisUnmet: markNoPromise,
	algorithms.Fails:           markFails,
}

func markOf(c algorithms.Check) grid.Span {
	if c.Undecided() {
		return markUndecided
	}
	return verdictMarks[c.Verdict]
}

func signOf(mark grid.Span) string {
	sign, _, _ := strings.Cut(mark.Text, " ")
	return sign
}

// urgency orders checks by how much the user needs to see them.
type urgency int

const (
	calm urgency = iota
	// violated is an inequality that is false, although no theorem promised it.
	violated
	failed
)

func urgencyOf(c algorithms.Check) urgency {
	switch {
	case c.Verdict == algorithms.Fails:
		return failed
	case record.IsViolated(c):
		return violated
	}
	return calm
}

// checkLines writes a check's claim, and under it the numbers, a gauge and the verdict.
func checkLines(v grid.View, c algorithms.Check, withSource bool) []grid.Line {
	return append(v.Wrap(claimOf(c, withSource)), gaugeLine(v, c))
}

func claimOf(c algorithms.Check, withSource bool) grid.Line {
	claim := grid.Say(figure.Plain, c.Text)
	if c.Hindsight {
		claim = append(claim, layout.Span(figure.Quiet, "\u00a0†"))
	}
	if c.Derived {
		claim = append(claim, layout.Span(figure.Quiet, " (not in the book)"))
	}
	if !withSource {
		return claim
	}
	card, _ := lessons.FindCard(c.Theorem)
	claim = append(claim, layout.Span(figure.Quiet, " · "+ShortReference(card.Book)))
	if c.Missing != "" {
		claim = append(claim, layout.Span(figure.Warning, " · lacks "+c.Missing))
	}
	return claim
}

// inequality writes the two sides of a check, and shows them as unequal only if their digits differ.
func inequality(c algorithms.Check) string {
	left, right := words.Pair(c.LHS, c.RHS)
	switch {
	case c.Undecided():
		return left + " vs " + right
	case c.LHS > c.RHS && left != right:
		return left + " > " + right
	}
	return left + " ≤ " + right
}

// The widths of the parts of a gauge's line.
const (
	usualNumbers = 24
	// widestMark is the longest verdict with the space before it.
	widestMark                    = 13
	widestBar, usualBar, leastBar = 30, 8, 4
)

// gaugeLine lines the gauges of several checks up. Where the room is short, it
// gives up that alignment, then the verdict's word, and then the bar.
func gaugeLine(v grid.View, c algorithms.Check) grid.Line {
	numbers := " " + inequality(c) + " "
	column := min(usualNumbers, v.W-widestMark-1)
	numbers = layout.Pad(v, numbers, max(v.Width(numbers)+1, column))
	room := v.W - v.Width(numbers)

	mark := markOf(c)
	bar := min(widestBar, room-widestMark)
	if bar < usualBar {
		hasRoomForWord := v.Width(mark.Text)+2 <= room
		if c.Verdict == algorithms.Holds || !hasRoomForWord {
			mark.Text = signOf(mark)
		}
		bar = room - v.Width(mark.Text) - 1
	}
	if bar < leastBar {
		numbers += strings.Repeat(" ", max(0, bar))
		bar = 0
	}
	gauge := grid.Bar(record.Tightness(c), bar, mark.Style.Ink)
	return slices.Concat(grid.Say(figure.Accent, numbers), gauge, grid.Line{{Text: " "}, mark})
}

// summaryLines counts, by their marks, the checks that there is no room for.
func summaryLines(rest []algorithms.Check, detail Detail) []grid.Line {
	if len(rest) == 0 {
		return nil
	}
	lead := strconv.Itoa(len(rest)) + " more"
	if detail == InBrief {
		lead += " (tab)"
	}
	line := grid.Say(figure.Quiet, lead+":")
	counts := map[grid.Span]int{}
	for _, c := range rest {
		counts[markOf(c)]++
	}
	for _, mark := range []grid.Span{markHolds, markRounding, markUndecided, markNoPromise, markFails} {
		if count := counts[mark]; count > 0 {
			line = append(line, grid.Span{Text: fmt.Sprintf(" %d %s", count, signOf(mark)), Style: mark.Style})
		}
	}
	return []grid.Line{line}
}

func footnoteLines(v grid.View, checks []algorithms.Check) []grid.Line {
	if !slices.ContainsFunc(checks, func(c algorithms.Check) bool { return c.Hindsight }) {
		return nil
	}
	const footnote = "† measured in hindsight, against a separate accurate solve that the method never sees"
	return layout.Paragraph(v, figure.Quiet, footnote)
}
