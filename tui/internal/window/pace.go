package window

import (
	"time"

	tea "charm.land/bubbletea/v2"
)

// Pacer has a lone message drawn at once, and a burst of them when it is over. The messages that wait cannot be
// counted, so a burst is known by each following hard on the one before. A nil Pacer has every message drawn.
type Pacer struct {
	handledAt, drawnAt time.Time
	// isBehind says that a message has been handled since the last frame, and isWaiting that a [FrameDue] will come.
	isBehind, isWaiting bool
	lastInput           tea.Msg
}

// FrameDue is the message that ends a pacer's wait.
type FrameDue struct{}

const (
	// lull is the pause that ends a burst.
	lull = 3 * time.Millisecond
	// longestWait keeps the screen moving during a burst that goes on.
	longestWait = 40 * time.Millisecond
)

// Turn is what a pacer has decided for a message.
type Turn struct {
	// LayOutFirst says that the screens must draw before they get the message, since they may look at where things
	// were drawn, or how far they could scroll. That frame need not be shown.
	LayOutFirst bool
	// Draw says that a frame is to be shown afterwards.
	Draw bool
}

// Begin is called before a message is handled.
func (p *Pacer) Begin(msg tea.Msg) Turn {
	if p == nil {
		return Turn{Draw: true}
	}
	turn := Turn{Draw: time.Since(p.handledAt) >= lull || p.isBehind && time.Since(p.drawnAt) >= longestWait}
	switch msg.(type) {
	case FrameDue:
		p.isWaiting = false
		turn.Draw = turn.Draw && p.isBehind
	case tea.KeyPressMsg, tea.MouseMsg, tea.PasteMsg:
		turn.LayOutFirst = p.isBehind && !repeats(msg, p.lastInput)
		p.lastInput = msg
	case tea.WindowSizeMsg:
		p.lastInput = nil
	}
	return turn
}

// repeats reports whether an input only goes on with what the last one did.
func repeats(input, last tea.Msg) bool {
	switch input := input.(type) {
	case tea.KeyPressMsg, tea.MouseWheelMsg:
		return input == last
	case tea.MouseMotionMsg:
		earlier, isMotion := last.(tea.MouseMotionMsg)
		return isMotion && earlier.Button == input.Button
	}
	return false
}

// End is called when a message's turn is over. It returns the wait for a frame that is owed.
func (p *Pacer) End(msg tea.Msg, turn Turn) tea.Cmd {
	if p == nil {
		return nil
	}
	if _, isDue := msg.(FrameDue); !isDue {
		p.handledAt, p.isBehind = time.Now(), true
	}
	if turn.Draw {
		p.drawnAt, p.isBehind = time.Now(), false
	}
	if !p.isBehind || p.isWaiting {
		return nil
	}
	p.isWaiting = true
	return tea.Tick(lull, func(time.Time) tea.Msg { return FrameDue{} })
}
