// Package playback moves through something that may still be growing: by keys, in order, or by the clock.
package playback

import tea "charm.land/bubbletea/v2"

// Backlog holds the moves that need steps which are still being computed. It
// makes them in order, so that keys lead to one place on a machine of any speed.
type Backlog struct {
	moves []move
}

// move is a change of place, to be made once it is ready.
type move struct {
	isReady func() bool
	do      func() tea.Cmd
}

// Add makes a move as soon as it is ready and the earlier ones have been made.
func (b *Backlog) Add(isReady func() bool, do func() tea.Cmd) tea.Cmd {
	b.moves = append(b.moves, move{isReady, do})
	return b.CatchUp()
}

// CatchUp makes the moves that have become ready.
func (b *Backlog) CatchUp() tea.Cmd {
	var cmds []tea.Cmd
	for len(b.moves) > 0 && b.moves[0].isReady() {
		next := b.moves[0]
		b.moves = b.moves[1:]
		cmds = append(cmds, next.do())
	}
	return tea.Batch(cmds...)
}

// IsEmpty reports that no move waits.
func (b *Backlog) IsEmpty() bool { return len(b.moves) == 0 }

// Clear forgets the moves that wait.
func (b *Backlog) Clear() { b.moves = nil }
