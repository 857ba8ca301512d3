package pixels

import (
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/term"

	"github.com/dikin/dikin/tui/internal/grid"
)

// Gallery decides which frame is shown, and with which images. An image is only ever shown with the frame that it
// was painted for: a frame waits a moment for its images, and otherwise goes without them, in dots.
type Gallery struct {
	// newest is the last frame that was presented, and shown is that or an earlier one.
	newest, shown *scene
	// pieces are those of the shown frame. Its view is nil until it is needed.
	pieces []piece
	view   *tea.View
	stock  stock

	// kept are the pictures that were painted last.
	kept       []picture
	isPainting bool
	// The figures have kept changing from movingSince until changedAt.
	movingSince, changedAt time.Time
}

// scene is a frame with its figures.
type scene struct {
	serial    int
	frame     *grid.Grid
	pictures  []picture
	isPlaying bool
}

// Continuation is a message for the main loop to run. It changes no screen, so it needs no new frame.
type Continuation func() tea.Cmd

const (
	// patience is how long a frame waits for its images.
	patience = 100 * time.Millisecond
	// Figures are at rest when they have not changed for restTime, which is more than lies between
	// the repeats of a held key. They are in motion when they have not rested for motionTime.
	restTime, motionTime = 120 * time.Millisecond, 150 * time.Millisecond
)

// NewGallery returns a gallery that shows a frame without images.
func NewGallery(first *grid.Grid) *Gallery {
	s := &scene{frame: first}
	return &Gallery{newest: s, shown: s}
}

// Frame returns the frame to show. It is blank under its images.
func (g *Gallery) Frame() *grid.Grid { return g.shown.frame }

// View returns the frame to show, with the stand-ins for its images.
func (g *Gallery) View() tea.View {
	if g.view == nil {
		g.view = &tea.View{Content: g.shown.frame.String()}
		for _, p := range g.pieces {
			g.view.Images = append(g.view.Images, p.standIn)
		}
		g.stock.replace(g.pieces)
	}
	return *g.view
}

// Output returns the terminal that Bubble Tea must write the gallery's views to.
func (g *Gallery) Output(terminal term.File) term.File { return output{terminal, &g.stock} }

// Present takes a new frame, and says whether a run plays in it.
func (g *Gallery) Present(frame *grid.Grid, style Style, isPlaying bool) tea.Cmd {
	next := &scene{serial: g.newest.serial + 1, frame: frame, isPlaying: isPlaying}
	for _, offer := range frame.Offers() {
		next.pictures = append(next.pictures, picture{Offer: offer, style: style})
	}
	if !slices.EqualFunc(next.pictures, g.newest.pictures, picture.looksLike) {
		g.noteChange()
	}
	g.newest = next
	return g.advance()
}

func (g *Gallery) noteChange() {
	now := time.Now()
	if now.Sub(g.changedAt) >= restTime {
		g.movingSince = now
	}
	g.changedAt = now
}

// advance shows the newest frame if it can, and starts what that still lacks.
func (g *Gallery) advance() tea.Cmd {
	s := g.newest
	cells := s.takeImages(g.kept)
	if cells == 0 {
		g.show(s)
		return nil
	}
	style := s.pictures[0].style
	if s.isPlaying && style.isSixel() {
		g.show(s)
		return nil
	}
	untilRest := restTime - time.Since(g.changedAt)
	isInMotion := untilRest > 0 && g.changedAt.Sub(g.movingSince) >= motionTime
	if isInMotion && !style.isFluent(cells) {
		g.show(s)
		return after(untilRest, g.advance)
	}
	giveUp := after(patience, func() tea.Cmd {
		g.show(s)
		return nil
	})
	return tea.Batch(g.paint(s), giveUp)
}

// takeImages gives each picture the images of one that looks like it, and counts the cells of those left without.
func (s *scene) takeImages(from []picture) (cells int) {
	for i, p := range s.pictures {
		if p.isPainted() {
			continue
		}
		at := slices.IndexFunc(from, p.looksLike)
		if at >= 0 {
			s.pictures[i].pieces = from[at].pieces
		} else {
			cells += p.Area.W * p.Area.H
		}
	}
	return cells
}

// paint makes the images of one scene at a time. Those that are presented meanwhile are skipped, except for the last.
func (g *Gallery) paint(s *scene) tea.Cmd {
	if g.isPainting {
		return nil
	}
	g.isPainting = true
	pictures := slices.Clone(s.pictures)
	return func() tea.Msg {
		for i, p := range pictures {
			pictures[i] = p.painted()
		}
		return Continuation(func() tea.Cmd {
			g.isPainting = false
			g.kept, s.pictures = pictures, pictures
			g.show(s)
			return g.advance()
		})
	}
}

// show never goes back to an earlier frame.
func (g *Gallery) show(s *scene) {
	if s.serial < g.shown.serial {
		return
	}
	var pieces []piece
	for _, p := range s.pictures {
		if p.isPainted() {
			// The tints of the dots would show through the image.
			s.frame.View().Sub(p.Area.X, p.Area.Y, p.Area.W, p.Area.H).Clear()
			pieces = append(pieces, p.pieces...)
		}
	}
	if s != g.shown || len(pieces) != len(g.pieces) {
		g.shown, g.pieces, g.view = s, pieces, nil
	}
}

func after(wait time.Duration, then Continuation) tea.Cmd {
	return tea.Tick(wait, func(time.Time) tea.Msg { return then })
}
