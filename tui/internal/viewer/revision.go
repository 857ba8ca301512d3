package viewer

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Revision is a change of the problem, such as another start.
type Revision struct {
	// Make returns the changed scenario, or why there is none. It may run on any goroutine.
	Make func(*picture.Sheet, *scenarios.Scenario) (*scenarios.Scenario, error)
	// Apply is given that result, on the main loop.
	Apply func(*scenarios.Scenario, error) tea.Cmd
}

// revisions are those of a large problem that have not been applied yet.
type revisions struct {
	isRevising bool
	// nextRevision waits for the one under way. A later one takes its place, so that a drag does not fall behind.
	nextRevision *Revision
}

// Revise makes a change to the latest scenario: at once, or for a large one in the background.
func (v *Viewer) Revise(r Revision) tea.Cmd {
	if !v.shown.isLarge && !v.sheet.IsHeavy() {
		return r.Apply(r.Make(v.sheet, v.scenario))
	}
	if v.isRevising {
		v.nextRevision = &r
		return nil
	}
	v.isRevising = true
	sheet, original := v.sheet.Draft(v.open), v.scenario
	return ui.Background(func() ui.Continuation {
		revised, err := r.Make(sheet, original)
		return func() tea.Cmd {
			next := v.nextRevision
			v.revisions = revisions{}
			if v.open.Err() != nil || v.scenario != original {
				return nil
			}
			applied := r.Apply(revised, err)
			if next == nil {
				return applied
			}
			return tea.Batch(applied, v.Revise(*next))
		}
	})
}
