package pane

import (
	"cmp"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// Detail is how much of a step the theorem pane tells.
type Detail int

// The details. All but the first give up what does not fit.
const (
	// InFull tells everything, and scrolls.
	InFull Detail = iota
	// InBrief leaves the rest to the theorem's tab.
	InBrief
	// BesideText has no tab to leave it to, and keeps to the theorem in focus.
	BesideText
)

// Theorem is the pane that sets a theorem beside the numbers of one step.
type Theorem struct {
	Moment picture.Moment
	// End is the run's outcome if this is its last step, and otherwise nil.
	End *algorithms.Outcome
	// Focus names a theorem to show in place of the governing one, where the step checks it.
	Focus  string
	Detail Detail
}

// Draw fills an area with the pane. The offset is used only in full.
func (t Theorem) Draw(area grid.View, offset *int) {
	const longestLine = 110
	step, full := t.Moment.Step, t.Detail == InFull
	card := t.card()
	inside := area.Box(card.Title, ShortReference(card.Book)).Inset(1, 0)
	inside, _ = inside.SplitLeft(longestLine)

	text := theoremText{
		statement: layout.Paragraph(inside, figure.Plain, card.Short),
		checks:    t.sortedChecks(),
		story:     t.storyLines(inside),
		values:    valueLines(inside, t.Moment.Run.Problem(), step, full),
		detail:    t.Detail,
	}
	// The hypotheses are those of the governing theorem. Under another they matter only if one is unmet.
	if card.ID == step.Stage.Theorem || step.Stage.Outside {
		text.hypotheses = hypothesisLines(inside, step.Stage)
	}
	for _, check := range text.checks {
		text.gauges = append(text.gauges, checkLines(inside, check, full))
	}
	if full {
		inside.Scroll(text.inFull(inside), offset)
		return
	}
	inside.PrintLines(text.fitted(inside.H, step.Stage.Outside))
}

func (t Theorem) isInFocus(c algorithms.Check) bool { return c.Theorem == t.Focus }

func (t Theorem) hasFocus() bool { return slices.ContainsFunc(t.Moment.Step.Checks, t.isInFocus) }

func (t Theorem) card() lessons.Card {
	id := t.Moment.Step.Stage.Theorem
	if t.hasFocus() {
		id = t.Focus
	}
	card, known := lessons.FindCard(id)
	if !known {
		card.Title = "No theorem applies"
	}
	return card
}

// sortedChecks puts the most urgent first, and among equals those in focus.
func (t Theorem) sortedChecks() []algorithms.Check {
	var inFocus, others []algorithms.Check
	keepsToFocus := t.Detail == BesideText && t.hasFocus()
	for _, c := range t.Moment.Step.Checks {
		if t.isInFocus(c) {
			inFocus = append(inFocus, c)
		} else if !keepsToFocus || urgencyOf(c) == failed {
			others = append(others, c)
		}
	}
	checks := slices.Concat(inFocus, others)
	slices.SortStableFunc(checks, func(a, b algorithms.Check) int { return cmp.Compare(urgencyOf(b), urgencyOf(a)) })
	return checks
}

func hypothesisLines(v grid.View, stage *algorithms.Stage) []grid.Line {
	var lines []grid.Line
	for _, h := range stage.Hypotheses {
		lead := grid.Line{layout.Span(figure.Good, "✓ "), layout.Span(figure.Quiet, "needs ")}
		if !h.Met {
			lead = grid.Line{layout.Bold(figure.Warning, "✗ lacks ")}
		}
		lines = append(lines, v.Hang(lead, grid.Say(figure.Plain, h.Text))...)
	}
	return lines
}

// storyLines says what the step did, and at the end how the run ended.
func (t Theorem) storyLines(v grid.View) []grid.Line {
	if t.End != nil {
		return endingLines(v, t.Moment, t.End)
	}
	heading := layout.Heading(v, figure.Plain, "This step")
	return append([]grid.Line{heading}, layout.Paragraph(v, figure.Plain, t.Moment.Scene.Sentence)...)
}

// endingLines tells the result, its proof if there is no optimum, and what to try instead.
func endingLines(v grid.View, last picture.Moment, end *algorithms.Outcome) []grid.Line {
	text := cmp.Or(resultSentence(end), last.Scene.Sentence)
	if proof := last.Run.Certificate(); proof != "" {
		text += " " + proof
	}
	if end.Alternative != "" {
		text += " Enter switches to " + end.Alternative + "."
	}
	heading := layout.Heading(v, StatusInk(end.Status), "The end: "+string(end.Status))
	return append([]grid.Line{heading}, layout.Paragraph(v, figure.Plain, text)...)
}

// resultSentence is empty for an outcome with neither a message nor a gap.
func resultSentence(end *algorithms.Outcome) string {
	if end.Message != "" {
		return words.Capital(end.Message) + "."
	}
	if !end.Gap.Present() {
		return ""
	}
	steps, gap := words.Count(end.Steps, "step"), words.Digits(end.Gap.Float(), 2)
	if !end.Objective.Present() {
		return "After " + steps + " the error is at most " + gap + "."
	}
	return "After " + steps + " the objective is within " + gap + " of the optimum."
}

// valueLines writes the point with its objective, and on a line of their own the stage's constants.
func valueLines(v grid.View, problem *algorithms.Problem, step *algorithms.Step, full bool) []grid.Line {
	const constantDigits = 5
	most, digits := 3, 5
	if full {
		most, digits = 200, 9
	}
	var point grid.Line
	for i, value := range step.X[:min(len(step.X), most)] {
		point = append(point, equation(problem.Variables[i], value, digits)...)
	}
	if len(step.X) > most {
		point = append(point, layout.Span(figure.Quiet, "… "))
	}
	if step.Objective.Present() {
		point = append(point, equation("objective", step.Objective.Float(), digits+1)...)
	}
	var constants grid.Line
	for _, constant := range step.Stage.Constants {
		constants = append(constants, equation(constant.Symbol, constant.Value, constantDigits)...)
	}
	if constants == nil {
		return v.Wrap(point)
	}
	return append(v.Wrap(point), v.Wrap(constants)...)
}

// equation keeps a name with its value by non-breaking spaces.
func equation(name string, value float64, digits int) grid.Line {
	return grid.Line{layout.Span(figure.Quiet, name+"\u00a0=\u00a0"), {Text: words.Digits(value, digits) + "\u00a0 "}}
}
