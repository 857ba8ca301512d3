package tui

import (
	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// What each exhibit puts on paper: the pane that is on show, from the same shapes.

func (e *explorer) paper() export.Sheet {
	sheet := export.Sheet{Heading: e.scenario.Name + " · " + e.config.String() + " · step " + words.Grouped(e.at)}
	if e.tab == chartsTab {
		for _, plot := range picture.Charts(e.run.Run, e.moment.Step.Stage) {
			if e.chart == "" || e.chart == plot.Name {
				sheet.Charts = append(sheet.Charts, plot.Chart)
			}
		}
		return sheet
	}
	sheet.Pictures = append(sheet.Pictures, func(size figure.Size) *figure.Figure {
		drawn := e.sheet.Draw(e.moment, e.app.visible(e.view), size)
		return &drawn.Figure
	})
	for _, panel := range e.panels() {
		sheet.Pictures = append(sheet.Pictures, panel.Fitted)
	}
	if count := len(sheet.Pictures); e.panel > 0 && e.panel <= count {
		sheet.Pictures = sheet.Pictures[e.panel%count:][:1]
	}
	if e.tab == dualTab && e.sheet.HasDual() {
		sheet.Pictures = append(sheet.Pictures, func(size figure.Size) *figure.Figure { return e.sheet.Dual(e.moment, size) })
	}
	return sheet
}

func (c *comparison) paper() export.Sheet {
	sheet, pane := export.Sheet{Heading: c.scenario.Name + " · Newton step " + words.Grouped(c.place())}, compareTabs[c.tab]
	for i := -1; i < len(c.racers); i++ {
		if i < 0 && (pane == "overview" || pane == "picture") || i >= 0 && pane == "panels" {
			sheet.Pictures = append(sheet.Pictures, func(size figure.Size) *figure.Figure { return c.overlay(i, size) })
		}
	}
	if pane == "overview" || pane == "charts" {
		sheet.Charts = []figure.Chart{standings.OfRuns(c.runs(), c.rank)}
	}
	return sheet
}

func (s *sweeper) paper() export.Sheet {
	chart := standings.OfSweep(s.Sweep)
	for i := range chart.Series {
		if fitted, theory := s.Exponents(i); linalg.Finite(fitted) {
			if chart.Series[i].Name += ", fitted exponent " + words.Digits(fitted, 2); theory > 0 {
				chart.Series[i].Name += " (theory " + words.Digits(theory, 2) + ")"
			}
		}
	}
	return export.Sheet{Heading: s.Scenario.Name + " · sweep " + s.Spec, Charts: []figure.Chart{chart}}
}

func (b *bench) paper() export.Sheet {
	sheet := export.Sheet{Heading: b.survey.Title + " · ϑ = " + words.Digits(b.survey.Theta, 5)}
	sheet.Pictures = append(sheet.Pictures, func(size figure.Size) *figure.Figure { return b.survey.Draw(b.probe, b.look, size) })
	if b.showsConjugate() {
		sheet.Pictures = append(sheet.Pictures, func(size figure.Size) *figure.Figure { return b.survey.DrawConjugate(b.probe, size) })
	}
	return sheet
}
