// Package easel keeps heavy pictures out of the main loop. It draws them in the
// background, and meanwhile shows the last one with a note that says so.
package easel

import (
	"context"
	"reflect"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Note is on a picture that is not yet the finished one.
const Note = "drawing…"

// Subject is all that a picture depends on.
type Subject struct {
	Sheet   *picture.Sheet
	Moments []picture.Moment
	// IsBehind says that the moments stand in for later ones, which are still being described.
	IsBehind bool
	View     picture.View
	Size     figure.Size
	// Paint must use nothing but the subject that it is given, since it may run on any goroutine.
	Paint func(Subject) picture.Picture
}

// detached returns the subject on a copy of its sheet, with the runs as they are now.
func (s Subject) detached(sheet *picture.Sheet) Subject {
	s.Sheet, s.Moments = sheet, slices.Clone(s.Moments)
	for i, m := range s.Moments {
		if m.Run != nil {
			s.Moments[i].Run = new(*m.Run)
		}
	}
	return s
}

// wish is what the user has asked to see.
type wish struct {
	sheet  *picture.Sheet
	shadow *picture.Shadow
	places []place
	view   picture.View
	size   figure.Size
}

// place tells one moment from another.
type place struct {
	step     *algorithms.Step
	sentence string
}

func (s Subject) wish() wish {
	w := wish{sheet: s.Sheet, shadow: s.Sheet.Shadow, view: s.View, size: s.Size}
	for _, m := range s.Moments {
		w.places = append(w.places, place{m.Step, m.Scene.Sentence})
	}
	return w
}

func (w wish) is(other wish) bool {
	isSameSheet := w.sheet == other.sheet && w.shadow == other.shadow
	return isSameSheet && w.size == other.size && slices.Equal(w.places, other.places) &&
		reflect.DeepEqual(w.view, other.view)
}

// growth is how far the runs have got. It changes a picture too little to give up one that is being drawn.
type growth struct {
	landmarks    *facts.Landmarks
	steps, ended int
}

func (s Subject) growth() growth {
	g := growth{landmarks: s.Sheet.Run.Landmarks}
	for _, m := range s.Moments {
		if m.Run == nil {
			continue
		}
		g.steps += len(m.Run.Steps)
		if m.Run.Outcome != nil {
			g.ended++
		}
	}
	return g
}

// Easel is the place of one picture. It has one job at a time: a quick draft of
// the latest wish, and then, if that left anything out, the picture in full.
type Easel struct {
	ctx   context.Context
	close context.CancelFunc
	shown result
	// job is nil while nothing is being drawn.
	job *job
}

type result struct {
	picture.Picture
	wish    wish
	growth  growth
	isRough bool
}

type job struct {
	wish    wish
	isDraft bool
	cancel  context.CancelFunc
}

// New returns an empty easel. Its work ends with the context.
func New(ctx context.Context) *Easel {
	e := &Easel{}
	e.ctx, e.close = context.WithCancel(ctx)
	return e
}

// Close ends its work.
func (e *Easel) Close() { e.close() }

// Picture returns that of a subject at once, or if it is heavy the latest that there is.
// Any work that is needed starts after the frame that the area belongs to.
func (e *Easel) Picture(area grid.View, s Subject) picture.Picture {
	if !s.Sheet.IsHeavy() {
		e.giveUp(area, s.wish())
		return noted(s.Paint(s), s.IsBehind)
	}
	wanted := s.wish()
	isWanted := e.shown.wish.is(wanted)
	isFinished := isWanted && !e.shown.isRough
	e.giveUp(area, wanted)
	if e.job == nil && !(isFinished && e.shown.growth == s.growth()) {
		area.AfterFrame(func() tea.Cmd { return e.start(s, !isWanted) })
	}
	shown := e.shown.Picture
	if shown.Window.HasArea() && e.shown.wish.size != s.Size {
		shown.Figure = *shown.Fitted(s.Size)
	}
	return noted(shown, !isFinished || s.IsBehind)
}

func noted(p picture.Picture, isUnfinished bool) picture.Picture {
	if isUnfinished {
		p.Note = Note
	}
	return p
}

// giveUp cancels a job that is no longer wanted. A draft of the same
// sheet may end, so that a key that is held down still moves the picture.
func (e *Easel) giveUp(area grid.View, wanted wish) {
	j := e.job
	if j == nil || j.wish.is(wanted) || j.isDraft && j.wish.sheet == wanted.sheet {
		return
	}
	area.AfterFrame(func() tea.Cmd {
		j.cancel()
		return nil
	})
}

func (e *Easel) start(s Subject, isDraft bool) tea.Cmd {
	if e.job != nil || e.ctx.Err() != nil {
		return nil
	}
	ctx, cancel := context.WithCancel(e.ctx)
	made := result{wish: s.wish(), growth: s.growth()}
	e.job = &job{wish: made.wish, isDraft: isDraft, cancel: cancel}
	if isDraft {
		s = s.detached(s.Sheet.Draft(ctx))
	} else {
		s = s.detached(s.Sheet.Detached(ctx))
	}
	return ui.Background(func() ui.Continuation {
		s.Sheet.Run.Recalling(func() { made.Picture = s.Paint(s) })
		made.isRough = s.Sheet.IsRough()
		return ui.Finally(func() {
			if ctx.Err() == nil {
				e.shown = made
			}
			cancel()
			e.job = nil
		})
	})
}

// OnPaper returns the finished picture of a subject, for any size and on any goroutine.
// It works out what the screen is still waiting for: the shadow, and the scenes of the moments.
func OnPaper(ctx context.Context, s Subject) func(figure.Size) *figure.Figure {
	s = s.detached(s.Sheet.Detached(ctx))
	for _, m := range s.Moments {
		// The screen may be closed, and drop its runs, before the file is written.
		if m.Run != nil {
			m.Run.Share()
		}
	}
	return func(size figure.Size) *figure.Figure {
		if s.Sheet.Shadow == nil {
			if cast := s.Sheet.Caster(); cast != nil {
				s.Sheet.Shadow = cast(ctx)
			}
		}
		for i, m := range s.Moments {
			if s.IsBehind && m.Step != nil {
				s.Moments[i] = picture.Described(m.Run, m.Step)
			}
		}
		s.IsBehind, s.Size = false, size
		return new(s.Paint(s).Figure)
	}
}
