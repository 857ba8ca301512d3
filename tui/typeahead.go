package tui

import tea "charm.land/bubbletea/v2"

// isPreparing reports that the top screen does not know yet what its keys mean.
func (a *app) isPreparing() bool {
	s, is := a.top().(preparer)
	return is && s.isPreparing()
}

// pressOrHold keeps a key for later if the screen is not ready for it.
func (a *app) pressOrHold(msg tea.KeyPressMsg) tea.Cmd {
	if !a.isPreparing() {
		return a.press(msg)
	}
	if a.actsAtOnce(msg.String()) {
		a.held = nil
		return a.press(msg)
	}
	a.held = append(a.held, msg)
	return nil
}

// actsAtOnce reports a key that leaves the page, and so need not wait for it.
func (a *app) actsAtOnce(key string) bool {
	switch key {
	case "esc", "ctrl+c":
		return true
	case "q", "n", "b":
		// After other keys, a letter may be part of an answer.
		return len(a.held) == 0
	}
	return false
}

// release presses the first of the held keys once the screen is ready. The
// update that this causes releases the next.
func (a *app) release() tea.Cmd {
	if len(a.held) == 0 || a.isPreparing() {
		return nil
	}
	next := a.held[0]
	a.held = a.held[1:]
	_, cmd := a.Update(next)
	return cmd
}
