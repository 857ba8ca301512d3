package tui

import (
	"context"
	"errors"
	"fmt"
	"io"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
)

// Run shows the screens in the terminal until the user quits. A problem that
// was edited and not saved is then written to leftovers.
func Run(ctx context.Context, options launch.Options, leftovers io.Writer) error {
	work, stop := context.WithCancel(ctx)
	defer stop()
	a := newApp(work, options)
	_, err := tea.NewProgram(a).Run()
	if news := a.progress.Sync(); news != nil && news.Error() != a.progressNews {
		fmt.Fprintln(leftovers, "dikin: "+news.Error())
	}
	for _, d := range a.drafts {
		if d.isUnsaved() {
			fmt.Fprintf(leftovers, "This problem was edited and not saved:\n\n%s\n", words.Safe(d.text))
		}
	}
	if err != nil && !errors.Is(err, tea.ErrInterrupted) {
		return fmt.Errorf("the screen failed: %w", err)
	}
	return nil
}
