package compare

import (
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/easel"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

// tab is an arrangement of the panes. The order is that of [launch.ComparePanes].
type tab int

const (
	overviewTab tab = iota
	panelsTab
	pictureTab
	chartsTab
)

func (t tab) pane() picture.Pane { return launch.ComparePanes[t] }

func (t tab) String() string { return string(t.pane()) }

// tabNamed takes an unknown name for the overview.
func tabNamed(name picture.Pane) tab { return tab(max(0, slices.Index(launch.ComparePanes, name))) }

// mostPictured is the number of variables beyond which two of them say little.
const mostPictured = 12

// allRuns stands for the index of a run where a picture has them all.
const allRuns = -1

// Draw implements [ui.Screen].
func (c *Comparison) Draw(v grid.View) {
	head, body := v.SplitTop(1)
	layout.Title(head, c.scenario.Name, "compare", c.status())
	c.DrawBeside(body)
}

func (c *Comparison) status() grid.Line {
	if c.byGap {
		return grid.Line{layout.Bold(figure.Plain, "each at gap ≤ "+words.Digits(gapAt(c.place()), 2))}
	}
	line := grid.Line{layout.Bold(figure.Plain, "Newton step "+words.Grouped(c.place()))}
	if c.isConcealed() {
		return line
	}
	line = append(line, layout.Span(figure.Quiet, " of "+words.Grouped(c.Length())))
	if c.isComputing() {
		line = append(line, layout.Span(figure.Accent, "+  computing"))
	}
	return line
}

// isConcealed holds the winner back until the race has been run.
func (c *Comparison) isConcealed() bool { return c.host.Display().Concealing && !c.IsAtEnd() }

// DrawBeside draws the panes and the scoreboard, without the title.
func (c *Comparison) DrawBeside(area grid.View) {
	if !c.isConcealed() {
		var board grid.View
		area, board = area.SplitTop(area.H - c.scoreboardHeight())
		c.drawScoreboard(board)
	}
	saysLittle := len(c.scenario.Problem.Variables) > mostPictured
	isCramped := area.W < 70 && area.H < 24
	switch {
	case c.lead() == nil:
		layout.Computing(area)
	case c.tab == panelsTab:
		for i, tile := range layout.Tiles(area, len(c.viewers)) {
			c.drawPicture(tile, canvas.Bare, i)
		}
	case c.tab == chartsTab, c.tab == overviewTab && saysLittle:
		c.drawChart(area)
	case c.tab == pictureTab, c.host.Display().Presenting, isCramped:
		c.drawOverlay(area)
	default:
		halves := layout.Tiles(area, 2)
		c.drawOverlay(halves[0])
		c.drawChart(halves[1])
	}
}

// drawOverlay pictures all runs together. It needs a legend only if no scoreboard names them.
func (c *Comparison) drawOverlay(area grid.View) {
	if c.isConcealed() {
		c.drawPicture(area, canvas.New, allRuns)
	} else {
		c.drawPicture(area, canvas.Unlabelled, allRuns)
	}
}

func (c *Comparison) drawPicture(area grid.View, newCanvas func(grid.View) canvas.Canvas, run int) {
	inside := area.Inset(1, 1)
	surface := newCanvas(inside)
	if c.lead().Sheet().Solid {
		surface = surface.WithoutAxes(inside)
	}
	f := new(c.easels[run-allRuns].Picture(area, c.subject(run, surface.Size())).Figure)
	area.Box(f.Title, f.Note)
	surface.Draw(f)
}

// subject is the picture of one run, or of [allRuns], in a window that they all share.
func (c *Comparison) subject(run int, size figure.Size) easel.Subject {
	s := easel.Subject{Sheet: c.lead().Sheet(), View: c.view, Size: size}
	for _, v := range c.viewers {
		m, isBehind := v.Described()
		s.Moments = append(s.Moments, m)
		s.IsBehind = s.IsBehind || isBehind
	}
	var title, note string
	if run != allRuns {
		v := c.viewers[run]
		title, note = figure.RunMarks[run]+" "+v.Config().String(), "step "+words.Grouped(v.At())
	}
	s.Paint = func(s easel.Subject) picture.Picture {
		f := s.Sheet.Overlay(s.Moments, run, s.View, s.Size)
		if run != allRuns {
			f.Bare, f.Title, f.Note = true, title, note
		}
		return picture.Picture{Figure: *f}
	}
	return s
}

// picture returns the finished figure of one run, or of [allRuns], for paper.
func (c *Comparison) picture(run int) func(figure.Size) *figure.Figure {
	s := c.subject(run, figure.Size{})
	for i, v := range c.viewers {
		if s.IsBehind {
			s.Moments[i] = v.Moment()
		}
	}
	return easel.OnPaper(c.ctx, s)
}
