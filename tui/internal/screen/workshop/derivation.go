package workshop

import (
	"strings"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
)

// betweenTerms lets a formula break only between its logarithms, or at a comma.
var betweenTerms = strings.NewReplacer(") − ln", ") −\u00a0ln", " − ", "\u00a0−\u00a0", " + ", "\u00a0+\u00a0")

// drawDerivation shows the barrier's formula, and the rules that build it.
func (s *Screen) drawDerivation(box grid.View) {
	const mostFormulaLines = 8
	d := s.survey.Derivation
	inside := box.Box("The barrier", d.Standing.String()).Inset(1, 0)
	written := betweenTerms.Replace(inside.Shorten(s.formula, mostFormulaLines*inside.W))
	formula := inside.Hang(grid.Say(figure.Ellipse, "F = "), grid.Say(figure.Plain, written))
	var grounds []grid.Line
	if s.survey.IsCandidate() {
		claim := "It claims ϑ = " + words.Number(d.Theta) + ". "
		const advice = "No rule stands behind it, and h hunts for a point that refutes it."
		grounds = layout.Paragraph(inside, figure.Quiet, claim+advice)
	} else {
		grounds = treeLines(inside, d, "", "")
	}
	inside.Scroll(layout.Spaced(formula, grounds), &s.offset)
}

// treeLines writes a step of a derivation after its branch, and its parts after the stems that pass it by.
func treeLines(v grid.View, d barriers.Derivation, branch, stems string) []grid.Line {
	d = withSubstitutionFolded(d)
	theta := "ϑ=" + words.Digits(d.Theta, 5) + " "
	lines := v.Hang(grid.Line{layout.Span(figure.Faint, branch), layout.Bold(figure.Path, theta)}, ruleText(d))

	// The stems run on through the margin of a text that wraps.
	margin := stems
	if d.Parts != nil {
		margin += "│"
	}
	for _, line := range lines[1:] {
		line[0] = layout.Span(figure.Faint, layout.Pad(v, margin, v.Width(branch+theta)))
	}
	for i, part := range d.Parts {
		fork, stem := "├ ", "│ "
		if i == len(d.Parts)-1 {
			fork, stem = "└ ", "  "
		}
		lines = append(lines, treeLines(v, part, stems+fork, stems+stem)...)
	}
	return lines
}

// withSubstitutionFolded makes one step of a substitution into an entry of the catalogue.
func withSubstitutionFolded(d barriers.Derivation) barriers.Derivation {
	if !workshop.IsSubstitution(d) || d.Parts[0].Parts != nil {
		return d
	}
	entry := d.Parts[0]
	return barriers.Derivation{Rule: entry.Rule + ", substituted", Book: entry.Book, Label: d.Label, Theta: d.Theta}
}

func ruleText(d barriers.Derivation) grid.Line {
	var text grid.Line
	if d.Label != "" {
		text = grid.Line{layout.Bold(figure.Plain, d.Label+": ")}
	}
	reference := strings.ReplaceAll(pane.ShortReference(d.Book), " ", "\u00a0")
	return append(text, grid.Span{Text: d.Rule}, layout.Span(figure.Quiet, " "+reference))
}
