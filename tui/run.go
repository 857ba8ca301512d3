package tui

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/term"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/pixels"
	"github.com/dikin/dikin/tui/internal/window"
)

// Run shows the screens in the terminal until the user quits. A problem that
// was edited and not saved is then written to leftovers.
func Run(ctx context.Context, options launch.Options, leftovers io.Writer) error {
	work, stop := context.WithCancel(ctx)
	defer stop()
	a := newApp(work, options, limits.Own())
	a.pacer = &window.Pacer{}
	a.terminal = pixels.NewTerminal(os.Getenv)
	a.first = tea.Batch(a.first, quitOnHangUp(work))
	program := tea.NewProgram(a,
		tea.WithOutput(a.gallery.Output(os.Stdout)),
		tea.WithFilter(func(_ tea.Model, msg tea.Msg) tea.Msg { return a.terminal.Filter(msg) }),
	)
	_, err := program.Run()
	a.writeLeftovers(leftovers)
	if err != nil && !errors.Is(err, tea.ErrInterrupted) {
		return fmt.Errorf("the screen failed: %w", err)
	}
	return nil
}

// quitOnHangUp ends the program when its terminal is gone. The signal for that may be ignored, or may
// go only to a shell that ignores it, and Bubble Tea takes the end of its input for a pause.
func quitOnHangUp(ctx context.Context) tea.Cmd {
	const interval = 500 * time.Millisecond
	return func() tea.Msg {
		for term.IsTerminal(os.Stdout.Fd()) {
			select {
			case <-time.After(interval):
			case <-ctx.Done():
				return nil
			}
		}
		return tea.Quit()
	}
}

// writeLeftovers saves the progress a last time, and writes what would otherwise be lost with the screen.
func (a *app) writeLeftovers(w io.Writer) {
	trouble := a.journal.Sync()
	if a.journal.IsNews(trouble) {
		fmt.Fprintln(w, "dikin: "+trouble.Error())
	}
	for _, rescue := range a.rescues {
		text, isUnsaved := rescue.Unsaved()
		if isUnsaved {
			fmt.Fprintf(w, "This problem was edited and not saved:\n\n%s\n", words.Safe(text))
		}
	}
}
