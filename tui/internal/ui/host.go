package ui

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/limits"
)

// Host is all that a screen may ask of the program around it.
type Host interface {
	// Push puts a screen on top.
	Push(s Screen)
	// Back closes the top screen, unless it is the only one.
	Back()
	// IsOnTop reports whether a screen is the one that gets the keys.
	IsOnTop(s Screen) bool
	// Request asks for what a screen cannot do itself, above all to open a screen of another kind.
	Request(r Request) tea.Cmd
	// Tell shows a notice in place of the line of keys, until the next key. An empty text removes it.
	Tell(ink figure.Ink, text string)
	// Display says how the screens are shown at this moment.
	Display() Display
	// Limits says what the user is allowed.
	Limits() limits.Limits
}

// Display is what decides how a screen is laid out, and what it may give away.
type Display struct {
	// Presenting is for a projector, which shows one pane at a time.
	Presenting bool
	// Concealing holds back how a run ends.
	Concealing bool
	// Width is that of the window, in cells.
	Width int
}

// PaneAfter returns the index of the next pane, or with a negative sign the previous one.
func (d Display) PaneAfter(panes []picture.Pane, at, sign int) int {
	next := Cycle(at, sign, len(panes))
	if d.Presenting && panes[next] == picture.PicturePane {
		// A presented overview is the picture, which need not come twice.
		return Cycle(next, sign, len(panes))
	}
	return next
}

// Cycle moves an index by one place either way, going round at the ends.
func Cycle(at, sign, count int) int { return (at + sign + count) % max(count, 1) }

// Complain tells of an error in a sentence.
func Complain(host Host, err error) {
	host.Tell(figure.Warning, words.Capital(FirstLine(err))+".")
}

// ClearNotice brings the line of keys back.
func ClearNotice(host Host) { host.Tell(figure.Plain, "") }

// FirstLine returns an error's message without the excerpt that may follow it.
func FirstLine(err error) string {
	line, _, _ := strings.Cut(err.Error(), "\n")
	return line
}
