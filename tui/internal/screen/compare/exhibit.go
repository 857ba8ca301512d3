package compare

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/standings"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/playback"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// OfState returns a comparison of a state's finished runs, for a lesson or a class to show.
// It casts a shadow of its own unless needsShadow is set and says no.
func OfState(ctx context.Context, host ui.Host, s *course.State, needsShadow func() bool) (*Comparison, tea.Cmd) {
	c := newComparison(ctx, host, s.Runs[0].Scenario, s.Tolerance)
	var cmds []tea.Cmd
	for i, run := range s.Runs {
		v := c.addViewer(s.Pair, needsShadow)
		cmds = append(cmds, v.ShowFinished(run, s.At[i]))
	}
	cmds = append(cmds, c.Arrange(s))
	return c, tea.Batch(cmds...)
}

// Arrange goes to the steps and the looks of a state that has the same runs.
func (c *Comparison) Arrange(s *course.State) tea.Cmd {
	c.view, c.rank, c.tab = s.View, s.Rank, tabNamed(s.Pane)
	c.at = 0
	var cmds []tea.Cmd
	for i, v := range c.viewers {
		cmds = append(cmds, v.Arrange(s, i))
		c.at = max(c.at, int(s.Runs[i].Steps[s.At[i]].Work.Newton))
	}
	return tea.Batch(cmds...)
}

// State returns what is on show, or nil while a run is being computed.
func (c *Comparison) State() *course.State {
	s := viewer.StateOf(c.viewers...)
	if s == nil {
		return nil
	}
	s.View, s.Pane, s.Rank = c.view, c.tab.pane(), c.rank
	return s
}

// Enlarge opens a copy on the whole screen.
func (c *Comparison) Enlarge() tea.Cmd {
	c.player.Pause()
	return c.host.Request(ui.Compare{
		Scenario: c.scenario, Configs: c.configs(), Step: c.at, Tolerance: c.tolerance, Rank: c.rank,
	})
}

// Paper returns the panes that are on show, for a file.
func (c *Comparison) Paper() export.Sheet {
	sheet := export.Sheet{Heading: c.scenario.Name + " · Newton step " + words.Grouped(c.place())}
	if c.tab == overviewTab || c.tab == pictureTab {
		sheet.Pictures = append(sheet.Pictures, c.picture(allRuns))
	}
	if c.tab == panelsTab {
		for i := range c.viewers {
			sheet.Pictures = append(sheet.Pictures, c.picture(i))
		}
	}
	if c.tab == overviewTab || c.tab == chartsTab {
		sheet.Charts = []figure.Chart{standings.OfRuns(c.runs(), c.rank)}
	}
	return sheet
}

// Track is the race, as something to play.
func (c *Comparison) Track() playback.Track { return c }

// Shadow returns that of the feasible set, or nil if there is none yet.
func (c *Comparison) Shadow() *picture.Shadow {
	lead := c.lead()
	if lead == nil {
		return nil
	}
	return lead.Sheet().Shadow
}

// SetShadow supplies one that was cast elsewhere.
func (c *Comparison) SetShadow(shadow *picture.Shadow) {
	for _, v := range c.viewers {
		v.Sheet().Shadow = shadow
	}
}
