package ui

import (
	"context"

	tea "charm.land/bubbletea/v2"
)

// Job is work for the background. It must not touch a screen, and returns what does.
type Job func() Continuation

// Continuation is the result of a job. It runs on the main loop, where it may touch the screens.
type Continuation func() tea.Cmd

// Background has a job run in a command. It goes by way of the main loop, which may make it wait its turn.
func Background(job Job) tea.Cmd {
	return func() tea.Msg { return job }
}

// Finally is a continuation that starts no further work.
func Finally(do func()) Continuation {
	return func() tea.Cmd {
		do()
		return nil
	}
}

// After runs a continuation once a channel is closed, unless the context ends first.
func After(ctx context.Context, event <-chan struct{}, then Continuation) tea.Cmd {
	return func() tea.Msg {
		select {
		case <-event:
			return then
		case <-ctx.Done():
			return nil
		}
	}
}
