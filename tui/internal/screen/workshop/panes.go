package workshop

import (
	"fmt"
	"math"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// stripHeight is that of the lines under the pictures: the two gauges, or the transform's box.
const stripHeight = 4

// Draw implements [ui.Screen].
func (s *Screen) Draw(v grid.View) {
	head, body := v.SplitTop(1)
	title := strings.Join(slices.Concat([]string{s.survey.Title}, s.survey.Rules), " · ")
	layout.Title(head, "workshop", title, s.status())
	switch {
	case s.host.Display().Presenting:
		s.DrawBeside(body)
	case s.showsConjugate():
		top, bottom := body.SplitTop(body.H - stripHeight)
		s.drawPictures(top)
		inside := bottom.Box("", "").Inset(1, 0)
		inside.PrintLines(s.conjugateLines(inside))
	default:
		s.drawBench(body)
	}
}

func (s *Screen) status() grid.Line {
	surveyed := s.survey.Progress()
	switch {
	case s.job != "":
		return grid.Say(figure.Accent, s.job+"…")
	case surveyed < 1:
		return grid.Bar(surveyed, 10, figure.Accent)
	case s.look.Pane == workshop.ConjugatePane && !s.showsConjugate():
		return grid.Say(figure.Warning, "no transform to draw")
	}
	return grid.Say(figure.Quiet, s.thetaText())
}

func (s *Screen) thetaText() string { return "ϑ = " + words.Digits(s.survey.Theta, 5) }

// drawBench has the picture, and beside it or in a narrow window under it the probe and the derivation.
func (s *Screen) drawBench(area grid.View) {
	const widthForSide, heightBelow = 72, 8
	pictures, text := area.SplitLeft(area.W - layout.SideWidth(area.W, 38, 70))
	if area.W < widthForSide {
		pictures, text = area.SplitTop(area.H - heightBelow)
	}
	s.drawPictures(pictures)
	lines := s.probeLines(text.Inset(2, 0))
	probe, rest := text.SplitTop(len(lines) + 2)
	probe.Box("The probe", "").Inset(1, 0).PrintLines(lines)
	s.drawDerivation(rest)
}

// DrawBeside draws the pictures over the gauges, for the side of a lesson or for a projector.
func (s *Screen) DrawBeside(area grid.View) {
	const widthForBoth = 80
	if s.showsDerivation {
		if area.W < widthForBoth {
			s.drawDerivation(area)
			return
		}
		var right grid.View
		area, right = area.SplitLeft(area.W / 2)
		s.drawDerivation(right)
	}
	if !s.showsConjugate() {
		var bottom grid.View
		area, bottom = area.SplitTop(area.H - stripHeight)
		bottom = bottom.Inset(1, 0)
		bottom.PrintLines(s.gauges(bottom))
	}
	s.drawPictures(area)
}

func (s *Screen) setFigure(size figure.Size) *figure.Figure {
	return s.survey.Draw(s.probe, s.look, size)
}

func (s *Screen) conjugateFigure(size figure.Size) *figure.Figure {
	return s.survey.DrawConjugate(s.probe, size)
}

func (s *Screen) drawPictures(area grid.View) {
	if !s.showsConjugate() {
		s.set.draw(area, s.setFigure, false)
		return
	}
	halves := layout.Tiles(area, 2)
	s.set.draw(halves[0], s.setFigure, !s.movesGradient)
	s.conjugate.draw(halves[1], s.conjugateFigure, s.movesGradient)
}

// drawnPicture remembers where a picture is, for the mouse.
type drawnPicture struct {
	surface canvas.Canvas
	window  figure.Rect
}

func (p *drawnPicture) draw(area grid.View, made func(figure.Size) *figure.Figure, hasTheKeys bool) {
	p.surface = canvas.New(area.Inset(1, 1))
	f := made(p.surface.Size())
	if hasTheKeys {
		f.Note = "the keys move this; v swaps"
	}
	area.Box(f.Title, f.Note)
	p.surface.Draw(f)
	p.window = f.Window
}

func (p *drawnPicture) pointUnder(mouse tea.Mouse) (at figure.Point, found bool) {
	return p.surface.PointAt(p.window, mouse.X, mouse.Y)
}

func tuple(x []float64) string {
	parts := make([]string, len(x))
	for i, value := range x {
		parts[i] = words.Digits(value, 4)
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

func (s *Screen) conjugateLines(v grid.View) []grid.Line {
	const meaning = "F*(s) = max of sᵀx − F(x). Each point is the other function's gradient."
	p := s.probe
	values := fmt.Sprintf("x = %s   s = %s   F = %s   F* = %s",
		tuple(p.X), tuple(p.Gradient), words.Number(p.Value), words.Number(p.Conjugate()))
	return []grid.Line{grid.Say(figure.Plain, values), grid.Say(figure.Quiet, v.Shorten(meaning, v.W))}
}

// gaugeSlack is the share by which a value may pass its bound unmarked, since some barriers attain their bounds.
const gaugeSlack = 1e-4

// gauge writes a claim, and under it how nearly a value attains its bound.
func gauge(v grid.View, claim string, value, bound float64) []grid.Line {
	const numbersWidth, signWidth, widestBar = 18, 2, 30
	if math.IsNaN(value) {
		return []grid.Line{grid.Say(figure.Plain, claim), grid.Say(figure.Quiet, "  no curvature to measure by")}
	}
	ink, relation, sign := figure.Good, " ≤ ", " ✓"
	if value > bound*(1+gaugeSlack) {
		ink, relation, sign = figure.Bad, " > ", " ✗"
	}
	numbers := layout.Pad(v, "  "+words.Number(value)+relation+words.Number(bound), numbersWidth)
	bar := grid.Bar(value/bound, min(widestBar, v.W-numbersWidth-signWidth), ink)
	return []grid.Line{
		grid.Say(figure.Plain, claim),
		slices.Concat(grid.Say(figure.Accent, numbers), bar, grid.Say(ink, sign)),
	}
}

func (s *Screen) gauges(v grid.View) []grid.Line {
	concordance := gauge(v, "|D³F|/2‖h‖³ ≤ 1, for the worst h", s.probe.Concordance, 1)
	slope := gauge(v, "λ² ≤ ϑ", s.probe.Slope, s.survey.Theta)
	return slices.Concat(concordance, slope)
}

func (s *Screen) probeLines(v grid.View) []grid.Line {
	place := "at " + tuple(s.probe.X) + "  F\u00a0=\u00a0" + words.Number(s.probe.Value)
	return slices.Concat(layout.Paragraph(v, figure.Quiet, place), s.gauges(v), s.verdictLines(v))
}

// verdictLines tells of a fault at the probe, or of a hunt that found none.
func (s *Screen) verdictLines(v grid.View) []grid.Line {
	if fault := s.probe.Fault(); fault != "" {
		return layout.Paragraph(v, figure.Bad, "✗ Refuted: "+fault+".")
	}
	if s.quarry == nil || s.quarry.Fault() != "" {
		return nil
	}
	noFault := "The hunt found no fault in " + words.Count(s.quarry.Tried, "point")
	if s.survey.Standing < barriers.Observed {
		return layout.Paragraph(v, figure.Good, noFault+", as the rules promise.")
	}
	return layout.Paragraph(v, figure.Warning, noFault+". That is no proof.")
}
