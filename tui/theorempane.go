package tui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/grid"
)

// The looks of a check, from best to worst.
var (
	lookHolds     = grid.Span{Text: "✓ holds", Style: grid.In(figure.Good)}
	lookRounding  = grid.Span{Text: "≈ rounding", Style: grid.In(figure.Quiet)}
	lookUndecided = grid.Span{Text: "? undecided", Style: grid.In(figure.Quiet)}
	lookNoPromise = grid.Span{Text: "○ no promise", Style: grid.In(figure.Warning)}
	lookFails     = grid.Span{Text: "✗ FAILS", Style: grid.Strong(figure.Bad)}
)

var verdictLooks = map[algorithms.Verdict]grid.Span{
	algorithms.Holds:           lookHolds,
	algorithms.Rounding:        lookRounding,
	algorithms.HypothesisUnmet: lookNoPromise,
	algorithms.Fails:           lookFails,
}

func lookOf(c algorithms.Check) grid.Span {
	if c.Undecided() {
		return lookUndecided
	}
	return verdictLooks[c.Verdict]
}

var shortBook = strings.NewReplacer("Proposition", "Prop.", "Theorem", "Thm", "Definition", "Def.", "Corollary", "Cor.")

// detail is how much of a step the theorem pane tells.
type detail int

const (
	inFull detail = iota
	// inBrief leaves the rest to the theorem's tab.
	inBrief
	// besideText has no tab to leave it to, and keeps to the theorem in focus.
	besideText
)

// drawTheorem shows the governing theorem with this step's numbers. Unless it
// is in full, it gives up checks, then numbers, then the statement to fit.
func (v *viewer) drawTheorem(area grid.View, told detail) {
	step, full := v.moment.Step, told == inFull
	focused := func(c algorithms.Check) bool { return c.Theorem == v.focus }
	card, known := lessons.FindCard(step.Stage.Theorem)
	if slices.ContainsFunc(step.Checks, focused) {
		card, known = lessons.FindCard(v.focus)
	}
	if !known {
		card.Title = "No theorem applies"
	}
	inside := area.Box(card.Title, shortBook.Replace(card.Book)).Inset(1, 0)
	inside = inside.Sub(0, 0, min(inside.W, 110), inside.H)
	statement, needs := inside.Wrap(grid.Say(figure.Plain, card.Short)), hypothesisLines(inside, step.Stage)
	if card.ID != step.Stage.Theorem && !step.Stage.Outside {
		// They are the hypotheses of another theorem.
		needs = nil
	}
	story, values := v.storyLines(inside), valueLines(inside, v.run.Problem(), step, full)
	checks := slices.Clone(step.Checks)
	if told == besideText && slices.ContainsFunc(checks, focused) {
		checks = slices.DeleteFunc(checks, func(c algorithms.Check) bool { return !focused(c) && urgency(c) < 2 })
	}
	rank := func(c algorithms.Check) int {
		if focused(c) {
			return 1 + 2*urgency(c)
		}
		return 2 * urgency(c)
	}
	slices.SortStableFunc(checks, func(a, b algorithms.Check) int { return cmp.Compare(rank(b), rank(a)) })
	gauges := make([][]grid.Line, len(checks))
	for i, check := range checks {
		gauges[i] = checkLines(inside, check, full)
	}
	if full {
		inside.Scroll(spaced(statement, needs, story, values, slices.Concat(gauges...), footnotes(inside, checks)), &v.scroll)
		return
	}
	shown := len(checks)
	parts := func() [][]grid.Line {
		return [][]grid.Line{statement, needs, slices.Concat(slices.Concat(gauges[:shown]...), restLine(checks[shown:], told)), append(slices.Clip(story), values...)}
	}
	tooLong := func(gaps int) bool { return len(slices.Concat(parts()...))+gaps > inside.H }
	for shown > 3 && tooLong(3) {
		shown--
	}
	if tooLong(0) {
		values = values[:min(1, len(values))]
	}
	for _, optional := range []*[]grid.Line{nil, &values, nil, &needs, &statement, nil} {
		if !tooLong(0) {
			break
		} else if optional == nil {
			shown = max(0, shown-1)
		} else if optional != &needs || !step.Stage.Outside {
			*optional = nil
		}
	}
	// What was given up may have made room for a check again.
	for shown < min(len(checks), 3) {
		if shown++; tooLong(0) {
			shown--
			break
		}
	}
	if lines := spaced(parts()...); len(lines) <= inside.H {
		inside.PrintLines(lines)
	} else {
		inside.PrintLines(slices.Concat(parts()...))
	}
}

// urgency puts what is violated first.
func urgency(c algorithms.Check) int {
	if c.Verdict == algorithms.Fails {
		return 2
	} else if record.IsViolated(c) {
		return 1
	}
	return 0
}

// spaced joins blocks with a blank line between them.
func spaced(blocks ...[]grid.Line) []grid.Line {
	var lines []grid.Line
	for _, block := range blocks {
		if len(block) == 0 || len(block) == 1 && len(block[0]) == 0 {
			continue
		} else if lines != nil {
			lines = append(lines, nil)
		}
		lines = append(lines, block...)
	}
	return lines
}

func heading(v grid.View, title string, style grid.Style) grid.Line {
	return grid.Line{{Text: title + " ", Style: style}, {Text: strings.Repeat("─", max(0, v.W-v.Width(title)-1)), Style: grid.In(figure.Faint)}}
}

func hypothesisLines(v grid.View, stage *algorithms.Stage) []grid.Line {
	var lines []grid.Line
	for _, h := range stage.Hypotheses {
		lead := grid.Line{{Text: "✓ ", Style: grid.In(figure.Good)}, {Text: "needs ", Style: grid.In(figure.Quiet)}}
		if !h.Met {
			lead = grid.Line{{Text: "✗ lacks ", Style: grid.Strong(figure.Warning)}}
		}
		lines = append(lines, v.Hang(lead, grid.Say(figure.Plain, h.Text))...)
	}
	return lines
}

func checkLines(v grid.View, c algorithms.Check, full bool) []grid.Line {
	claim := grid.Say(figure.Plain, c.Text)
	if c.Hindsight {
		claim = append(claim, grid.Span{Text: "\u00a0†", Style: grid.In(figure.Quiet)})
	}
	if c.Derived {
		claim = append(claim, grid.Span{Text: " (not in the book)", Style: grid.In(figure.Quiet)})
	}
	if card, _ := lessons.FindCard(c.Theorem); full {
		claim = append(claim, grid.Span{Text: " · " + shortBook.Replace(card.Book), Style: grid.In(figure.Quiet)})
		if c.Missing != "" {
			claim = append(claim, grid.Span{Text: " · lacks " + c.Missing, Style: grid.In(figure.Warning)})
		}
	}
	left, right := words.Pair(c.LHS, c.RHS)
	relation, verdict := " ≤ ", lookOf(c)
	if c.Undecided() {
		relation = " vs "
	} else if c.LHS > c.RHS && left != right {
		relation = " > "
	}
	numbers := " " + left + relation + right + " "
	numbers = pad(v, numbers, max(v.Width(numbers)+1, min(24, v.W-14)))
	bar := min(30, v.W-v.Width(numbers)-13)
	if bar < 8 {
		if bar = v.W - v.Width(numbers) - 2; c.Verdict == algorithms.Holds || bar < v.Width(verdict.Text) {
			verdict.Text, _, _ = strings.Cut(verdict.Text, " ")
		}
		if bar += 1 - v.Width(verdict.Text); bar < 4 {
			numbers, bar = numbers+strings.Repeat(" ", max(0, bar)), 0
		}
	}
	gauge := slices.Concat(grid.Line{{Text: numbers, Style: grid.In(figure.Accent)}},
		grid.Bar(record.Tightness(c), bar, verdict.Style.Ink), grid.Line{{Text: " "}, verdict})
	return append(v.Wrap(claim), gauge)
}

// restLine accounts for the checks that there is no room for.
func restLine(rest []algorithms.Check, told detail) []grid.Line {
	if len(rest) == 0 {
		return nil
	}
	line := grid.Say(figure.Quiet, fmt.Sprintf("%d more%s:", len(rest), map[detail]string{inBrief: " (tab)"}[told]))
	counts := map[string]int{}
	for _, c := range rest {
		counts[lookOf(c).Text]++
	}
	for _, look := range []grid.Span{lookHolds, lookRounding, lookUndecided, lookNoPromise, lookFails} {
		if count := counts[look.Text]; count > 0 {
			sign, _, _ := strings.Cut(look.Text, " ")
			line = append(line, grid.Span{Text: fmt.Sprintf(" %d %s", count, sign), Style: look.Style})
		}
	}
	return []grid.Line{line}
}

func footnotes(v grid.View, checks []algorithms.Check) []grid.Line {
	if !slices.ContainsFunc(checks, func(c algorithms.Check) bool { return c.Hindsight }) {
		return nil
	}
	return v.Wrap(grid.Say(figure.Quiet, "† measured in hindsight, against a separate accurate solve that the method never sees"))
}

func statusInk(status algorithms.Status) figure.Ink {
	if status == algorithms.Optimal || status == algorithms.Centered {
		return figure.Good
	}
	return figure.Warning
}

// storyLines says what the step did, and at the end how the run ended.
func (v *viewer) storyLines(area grid.View) []grid.Line {
	title, text := heading(area, "This step", grid.Strong(figure.Plain)), v.moment.Scene.Sentence
	if end := v.ended(); end != nil {
		title = heading(area, "The end: "+string(end.Status), grid.Strong(statusInk(end.Status)))
		if end.Message != "" {
			text = words.Capital(end.Message) + "."
		} else if end.Gap.Present() && !end.Objective.Present() {
			text = "After " + words.Count(end.Steps, "step") + " the error is at most " + words.Digits(end.Gap.Float(), 2) + "."
		} else if end.Gap.Present() {
			text = "After " + words.Count(end.Steps, "step") + " the objective is within " + words.Digits(end.Gap.Float(), 2) + " of the optimum."
		}
		if proof := v.run.Certificate(); proof != "" {
			text += " " + proof
		}
		if end.Alternative != "" {
			text += " Enter switches to " + end.Alternative + "."
		}
	}
	return append([]grid.Line{title}, area.Wrap(grid.Say(figure.Plain, text))...)
}

func valueLines(v grid.View, problem *algorithms.Problem, step *algorithms.Step, full bool) []grid.Line {
	var point, rest grid.Line
	add := func(line *grid.Line, name string, value float64, digits int) {
		// Non-breaking spaces keep a name with its value.
		*line = append(*line, grid.Span{Text: name + "\u00a0=\u00a0", Style: grid.In(figure.Quiet)}, grid.Span{Text: words.Digits(value, digits) + "\u00a0 "})
	}
	count, digits := min(len(step.X), 3), 5
	if full {
		count, digits = min(len(step.X), 200), 9
	}
	for i, value := range step.X[:count] {
		add(&point, problem.Variables[i], value, digits)
	}
	if count < len(step.X) {
		point = append(point, grid.Span{Text: "… ", Style: grid.In(figure.Quiet)})
	}
	if step.Objective.Present() {
		add(&point, "objective", step.Objective.Float(), digits+1)
	}
	for _, constant := range step.Stage.Constants {
		add(&rest, constant.Symbol, constant.Value, 5)
	}
	if rest == nil {
		return v.Wrap(point)
	}
	return append(v.Wrap(point), v.Wrap(rest)...)
}
