package tui

import (
	"math"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
)

// benchPanes is what the last frame put where: the set, and the transform.
type benchPanes struct {
	sheets  [2]canvas.Canvas
	windows [2]figure.Rect
	offset  int
	// treeOnly is for a lesson that is about the derivation.
	treeOnly bool
}

func (b *bench) draw(v grid.View) {
	head, body := v.SplitTop(1)
	drawTitle(head, "workshop", strings.Join(append([]string{b.survey.Title}, b.survey.Rules...), " · "), b.status())
	if b.app.look.Present {
		b.drawBeside(body)
		return
	} else if b.showsConjugate() {
		top, bottom := body.SplitTop(body.H - 4)
		b.drawPictures(top)
		inside := bottom.Box("", "").Inset(1, 0)
		inside.PrintLines(b.conjugateLines(inside))
		return
	}
	left, right := body.SplitLeft(body.W - max(38, min(body.W*2/5, 70)))
	if body.W < 72 {
		left, right = body.SplitTop(body.H - 8)
	}
	b.drawPictures(left)
	lines := b.probeLines(right.Inset(2, 0))
	top, rest := right.SplitTop(len(lines) + 2)
	top.Box("The probe", "").Inset(1, 0).PrintLines(lines)
	b.drawDerivation(rest)
}

func (b *bench) status() grid.Line {
	if b.working != "" {
		return grid.Say(figure.Accent, b.working+"…")
	} else if share := b.survey.Progress(); share < 1 {
		return grid.Bar(share, 10, figure.Accent)
	} else if b.look.Pane == "legendre" && !b.showsConjugate() {
		return grid.Say(figure.Warning, "no transform to draw")
	}
	return grid.Say(figure.Quiet, "ϑ = "+words.Digits(b.survey.Theta, 5))
}

func (b *bench) drawPictures(area grid.View) {
	cells := []grid.View{area}
	if b.showsConjugate() {
		cells = tiles(area, 2)
	}
	for i, cell := range cells {
		b.sheets[i] = canvas.New(cell.Inset(1, 1))
		var f *figure.Figure
		if i == 0 {
			f = b.survey.Draw(b.probe, b.look, b.sheets[i].Size())
		} else {
			f = b.survey.DrawConjugate(b.probe, b.sheets[i].Size())
		}
		if len(cells) == 2 && b.onSlope == (i == 1) {
			f.Note = "the keys move this; v swaps"
		}
		cell.Box(f.Title, f.Note)
		b.sheets[i].Draw(f)
		b.windows[i] = f.Window
	}
}

func tuple(x []float64) string {
	var parts []string
	for _, v := range x {
		parts = append(parts, words.Digits(v, 4))
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

func (b *bench) conjugateLines(v grid.View) []grid.Line {
	p := b.probe
	return []grid.Line{
		grid.Say(figure.Plain, "x = "+tuple(p.X)+"   s = "+tuple(p.Gradient)+"   F = "+words.Number(p.Value)+"   F* = "+words.Number(p.Conjugate())),
		grid.Say(figure.Quiet, v.Shorten("F*(s) = max of sᵀx − F(x). Each point is the other function's gradient.", v.W)),
	}
}

func gauge(v grid.View, claim string, value, bound float64) []grid.Line {
	ink, relation, sign := figure.Good, " ≤ ", "✓"
	if math.IsNaN(value) {
		return []grid.Line{grid.Say(figure.Plain, claim), grid.Say(figure.Quiet, "  no curvature to measure by")}
	} else if value > bound*(1+1e-4) {
		ink, relation, sign = figure.Bad, " > ", "✗"
	}
	numbers := pad(v, "  "+words.Number(value)+relation+words.Number(bound), 18)
	return []grid.Line{
		grid.Say(figure.Plain, claim),
		slices.Concat(grid.Say(figure.Accent, numbers), grid.Bar(value/bound, min(30, v.W-20), ink), grid.Say(ink, " "+sign)),
	}
}

func (b *bench) gauges(v grid.View) []grid.Line {
	return append(gauge(v, "|D³F|/2‖h‖³ ≤ 1, for the worst h", b.probe.Concordance, 1), gauge(v, "λ² ≤ ϑ", b.probe.Slope, b.survey.Theta)...)
}

func (b *bench) probeLines(v grid.View) []grid.Line {
	lines := append(v.Wrap(grid.Say(figure.Quiet, "at "+tuple(b.probe.X)+"  F\u00a0=\u00a0"+words.Number(b.probe.Value))), b.gauges(v)...)
	switch fault := b.probe.Fault(); {
	case fault != "":
		return append(lines, v.Wrap(grid.Say(figure.Bad, "✗ Refuted: "+fault+"."))...)
	case b.quarry == nil || b.quarry.Fault() != "":
		return lines
	case b.survey.Standing < barriers.Observed:
		return append(lines, v.Wrap(grid.Say(figure.Good, "The hunt found no fault in "+words.Count(b.quarry.Tried, "point")+", as the rules promise."))...)
	}
	return append(lines, v.Wrap(grid.Say(figure.Warning, "The hunt found no fault in "+words.Count(b.quarry.Tried, "point")+". That is no proof."))...)
}

// betweenTerms lets a formula break only between its logarithms, or at a comma.
var betweenTerms = strings.NewReplacer(") − ln", ") −\u00a0ln", " − ", "\u00a0−\u00a0", " + ", "\u00a0+\u00a0")

func (b *bench) drawDerivation(box grid.View) {
	d := b.survey.Derivation
	inside := box.Box("The barrier", d.Standing.String()).Inset(1, 0)
	formula := inside.Hang(grid.Say(figure.Ellipse, "F = "), grid.Say(figure.Plain, betweenTerms.Replace(inside.Shorten(b.survey.Written(), 8*inside.W))))
	tree := treeLines(inside, d, "", "")
	if b.survey.IsCandidate() {
		tree = inside.Wrap(grid.Say(figure.Quiet, "It claims ϑ = "+words.Number(d.Theta)+". No rule stands behind it, and h hunts for a point that refutes it."))
	}
	inside.Scroll(spaced(formula, tree), &b.offset)
}

// treeLines writes each step with its ϑ. A substitution into one entry of the
// catalogue shares a line with it.
func treeLines(v grid.View, d barriers.Derivation, lead, below string) []grid.Line {
	if d.Rule == "affine substitution" && d.Parts[0].Parts == nil {
		d = barriers.Derivation{Rule: d.Parts[0].Rule + ", substituted", Book: d.Parts[0].Book, Label: d.Label, Theta: d.Theta}
	}
	text := grid.Line{{Text: d.Rule}, {Text: " " + strings.ReplaceAll(shortBook.Replace(d.Book), " ", "\u00a0"), Style: grid.In(figure.Quiet)}}
	if d.Label != "" {
		text = append(grid.Line{{Text: d.Label + ": ", Style: grid.Strong(figure.Plain)}}, text...)
	}
	theta := "ϑ=" + words.Digits(d.Theta, 5) + " "
	lines := v.Hang(grid.Line{{Text: lead, Style: grid.In(figure.Faint)}, {Text: theta, Style: grid.Strong(figure.Path)}}, text)
	for i := 1; i < len(lines); i++ {
		stem := ""
		if d.Parts != nil {
			stem = "│"
		}
		lines[i][0] = grid.Span{Text: pad(v, below+stem, v.Width(lead+theta)), Style: grid.In(figure.Faint)}
	}
	for i, part := range d.Parts {
		if i < len(d.Parts)-1 {
			lines = append(lines, treeLines(v, part, below+"├ ", below+"│ ")...)
		} else {
			lines = append(lines, treeLines(v, part, below+"└ ", below+"  ")...)
		}
	}
	return lines
}

func (b *bench) drawBeside(area grid.View) {
	if b.treeOnly && area.W < 80 {
		b.drawDerivation(area)
		return
	} else if b.treeOnly {
		var right grid.View
		area, right = area.SplitLeft(area.W / 2)
		b.drawDerivation(right)
	}
	if !b.showsConjugate() {
		var bottom grid.View
		area, bottom = area.SplitTop(area.H - 4)
		bottom.Inset(1, 0).PrintLines(b.gauges(bottom.Inset(1, 0)))
	}
	b.drawPictures(area)
}

func (b *bench) state() *course.State {
	return &course.State{Bench: b.survey.Bench, Probe: b.probe, Pane: b.look.Pane, Outer: b.look.Outer}
}

func (b *bench) enlarge() tea.Cmd {
	return b.app.workshop(launch.Workshop{Bench: b.survey.Bench, Probe: b.probe.X, Look: b.look})
}
