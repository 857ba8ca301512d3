package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/lessons"
	comparescreen "github.com/dikin/dikin/tui/internal/screen/compare"
	"github.com/dikin/dikin/tui/internal/screen/contents"
	"github.com/dikin/dikin/tui/internal/screen/explore"
	"github.com/dikin/dikin/tui/internal/screen/picker"
	"github.com/dikin/dikin/tui/internal/screen/reference"
	"github.com/dikin/dikin/tui/internal/screen/sweep"
	"github.com/dikin/dikin/tui/internal/screen/tutor"
	workshopscreen "github.com/dikin/dikin/tui/internal/screen/workshop"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Request implements [ui.Host]. It is the one place that knows which screen answers which request.
func (a *app) Request(request ui.Request) tea.Cmd {
	switch r := request.(type) {
	case ui.Explore:
		return explore.Open(a.ctx, a, r)
	case ui.NewProblem:
		return explore.OpenSample(a.ctx, a)
	case ui.TheoremAtWork:
		return explore.OpenAtWork(a.ctx, a, lessons.Card(r))
	case ui.Compare:
		return comparescreen.Open(a.ctx, a, r)
	case ui.Sweep:
		return sweep.Open(a.ctx, a, r.Sweep)
	case ui.Workshop:
		return workshopscreen.Open(a.ctx, a, r)
	case ui.Pick:
		return picker.Open(a.ctx, a, r)
	case ui.Learn:
		if r.Lesson != nil {
			return tutor.Open(a.ctx, a, a.setting(), r)
		}
		contents.Open(a, a.journal, r)
	case ui.Resume:
		return tutor.Resume(a.ctx, a, a.setting(), r)
	case ui.Theorems:
		reference.OpenIndex(a)
	case ui.Cards:
		reference.OpenCards(a, r)
	case ui.Glossary:
		reference.OpenGlossary(a)
	case ui.Reveal:
		a.revealed = bool(r)
	case ui.Rescue:
		if a.allowed.Files {
			// A student's terminal gets nothing at the end, so their texts need not be kept.
			a.rescues = append(a.rescues, r)
		}
	}
	return nil
}

func (a *app) setting() tutor.Setting { return tutor.Setting{Journal: a.journal, Audience: a.audience} }

// firstRequest is what the command line asks for, or nil for the home screen alone.
func firstRequest(options launch.Options) ui.Request {
	switch {
	case options.Explore != nil:
		return ui.Explore(*options.Explore)
	case options.Compare != nil:
		return ui.Compare(*options.Compare)
	case options.Workshop != nil:
		return ui.Workshop(*options.Workshop)
	case options.Learn == nil:
		return nil
	}
	learn := *options.Learn
	// Before an audience a lesson starts at its cover, wherever it was left.
	hasAudience := options.Present || options.Class != nil
	if learn.Lesson != nil && learn.Page == 0 && !hasAudience {
		return ui.Resume(learn)
	}
	return ui.Learn(learn)
}
