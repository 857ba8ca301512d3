package cli

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/charmbracelet/x/term"

	"github.com/dikin/dikin/algorithms"
)

const (
	// redrawTime is the time between two drawings of the status line.
	redrawTime = 100 * time.Millisecond
	// grace is how long interrupted work has to stop by itself and print what it has.
	grace = 200 * time.Millisecond
	// usualColumns stands in for the width of a terminal that does not tell.
	usualColumns = 80
)

// watch shows the progress of a command that prints plain text, and makes sure
// that an interrupt ends it. The command calls the result when it has finished.
func (c *console) watch(ctx context.Context, problem string) (finish func()) {
	c.status = c.newStatusLine()
	// A problem that is being typed must not be written over.
	if problem != standardInput {
		c.status.begin("reading " + filepath.Base(problem))
	} else if !isTerminal(c.in) {
		c.status.begin("reading standard input")
	}
	ticker := time.NewTicker(redrawTime)
	finished := make(chan struct{})
	w := watcher{line: c.status, began: time.Now(), ticks: ticker.C, after: time.After, exit: os.Exit}
	go w.run(ctx.Done(), finished)
	return func() {
		ticker.Stop()
		close(finished)
		c.status.end()
	}
}

// newStatusLine puts a line on standard error if that is a terminal, and keeps
// the other output from running into it.
func (c *console) newStatusLine() *statusLine {
	terminal, isFile := c.err.(*os.File)
	if !isFile || !canSteer(terminal) {
		return &statusLine{isEnded: true}
	}
	line := &statusLine{terminal: terminal, plain: c.plain, columns: func() int { return columnsOf(terminal) }}
	c.err = aboveLine{line, c.err}
	if isTerminal(c.out) {
		c.out = aboveLine{line, c.out}
	} else if isPipe(c.out) {
		c.out = afterLine{line, c.out}
	}
	return line
}

func columnsOf(terminal *os.File) int {
	columns, _, err := term.GetSize(terminal.Fd())
	if err != nil || columns == 0 {
		return usualColumns
	}
	return columns
}

// isPipe counts sockets too, of which some shells make their pipes.
func isPipe(stream io.Writer) bool {
	file, is := stream.(*os.File)
	if !is {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&(os.ModeNamedPipe|os.ModeSocket) != 0
}

// watcher works beside a command, so that it does not depend on how long the
// command goes without looking up from a file or a factorisation.
type watcher struct {
	line  *statusLine
	began time.Time
	ticks <-chan time.Time
	after func(time.Duration) <-chan time.Time
	exit  func(code int)
}

func (w watcher) run(interrupt, finished <-chan struct{}) {
	for {
		select {
		case now := <-w.ticks:
			w.line.draw(now.Sub(w.began))
		case <-finished:
			return
		case <-interrupt:
			w.line.end()
			// The program ends sooner if the command stops by itself.
			<-w.after(grace)
			w.exit(interrupted)
			return
		}
	}
}

// solveWatched is [algorithms.Run.Solve], with each step shown on the status line.
func (c *console) solveWatched(ctx context.Context, run *algorithms.Run) algorithms.Outcome {
	c.status.begin(run.Config.String())
	for step := range run.Steps(ctx) {
		c.status.reach(step)
	}
	return run.Outcome()
}
