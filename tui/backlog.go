package tui

import tea "charm.land/bubbletea/v2"

// backlog holds the moves that need steps which are still being computed. It
// makes them in order, so that keys lead to one place on a machine of any speed.
type backlog struct {
	moves []move
}

// move is a change of place, to be made once it is ready.
type move struct {
	isReady func() bool
	do      func() tea.Cmd
}

// add makes a move as soon as it is ready and the earlier ones have been made.
func (b *backlog) add(isReady func() bool, do func() tea.Cmd) tea.Cmd {
	b.moves = append(b.moves, move{isReady, do})
	return b.catchUp()
}

// catchUp makes the moves that have become ready.
func (b *backlog) catchUp() tea.Cmd {
	var cmds []tea.Cmd
	for len(b.moves) > 0 && b.moves[0].isReady() {
		next := b.moves[0]
		b.moves = b.moves[1:]
		cmds = append(cmds, next.do())
	}
	return tea.Batch(cmds...)
}

func (b *backlog) isEmpty() bool { return len(b.moves) == 0 }

func (b *backlog) clear() { b.moves = nil }
