package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/words"
)

// statusDelay is how long work goes on before it is worth a line.
const statusDelay = time.Second

const eraseLine = "\r" + ansi.EraseLineRight

// statusLine is one line of a terminal that says how far the work has got.
// It may be used from any goroutine.
type statusLine struct {
	terminal io.Writer
	// columns is asked at every drawing, since the window may be resized.
	columns func() int
	// plain makes a text safe for the terminal.
	plain func(string) string

	mutex sync.Mutex
	// task is empty while there is nothing to say.
	task string
	// step is the latest of the task, or nil.
	step    *algorithms.Step
	isDrawn bool
	isEnded bool
}

// begin names the task that is now under way.
func (l *statusLine) begin(task string) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.task, l.step = task, nil
}

// reach notes the task's latest step.
func (l *statusLine) reach(step *algorithms.Step) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.step = step
}

// draw rewrites the line for work that has taken the given time so far.
func (l *statusLine) draw(elapsed time.Duration) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.isEnded || l.task == "" || elapsed < statusDelay {
		return
	}
	// A line that wraps cannot be rewritten, so room is left for the echo of ^C.
	room := l.columns() - len("^C") - 1
	text := strings.Join(strings.Fields(l.plain(l.text(elapsed))), " ")
	fmt.Fprintf(l.terminal, "%s%s", eraseLine, ansi.Truncate(text, room, ""))
	l.isDrawn = true
}

func (l *statusLine) text(elapsed time.Duration) string {
	text := fmt.Sprintf("%.1f s: %s", elapsed.Seconds(), l.task)
	if step := l.step; step != nil {
		text += ", step " + words.Grouped(step.Index)
		if step.Gap.Present() {
			text += ", gap " + words.Digits(step.Gap.Float(), 2)
		} else if step.GapEstimate.Present() {
			text += ", gap about " + words.Digits(step.GapEstimate.Float(), 2)
		}
	}
	return text + " (ctrl+c stops)"
}

// end erases the line for good.
func (l *statusLine) end() {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.erase()
	l.isEnded = true
}

// erase needs the mutex to be held.
func (l *statusLine) erase() {
	if l.isDrawn {
		fmt.Fprintf(l.terminal, "%s", eraseLine)
		l.isDrawn = false
	}
}

// aboveLine writes whole lines to the terminal that the status line is on.
// The next drawing brings the status line back below them.
type aboveLine struct {
	line *statusLine
	to   io.Writer
}

func (w aboveLine) Write(text []byte) (int, error) {
	w.line.mutex.Lock()
	defer w.line.mutex.Unlock()
	w.line.erase()
	return w.to.Write(text)
}

// afterLine writes to another program, such as a pager, which may then take
// over the terminal. So the first write ends the status line.
type afterLine struct {
	line *statusLine
	to   io.Writer
}

func (w afterLine) Write(text []byte) (int, error) {
	w.line.end()
	return w.to.Write(text)
}
