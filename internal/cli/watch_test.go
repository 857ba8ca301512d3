package cli

import (
	"context"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

// lineOn returns a status line and the terminal that it is drawn on.
func lineOn(columns int) (*statusLine, *vt.Emulator) {
	terminal := vt.NewEmulator(columns, 5)
	return &statusLine{terminal: terminal, columns: terminal.Width, plain: (&console{}).plain}, terminal
}

func requireScreen(t *testing.T, terminal *vt.Emulator, want string) {
	t.Helper()
	if got := strings.TrimSpace(terminal.String()); got != want {
		t.Errorf("the terminal shows %q, want %q", got, want)
	}
}

func TestQuickWorkWritesNoStatus(t *testing.T) {
	var written strings.Builder
	line, _ := lineOn(80)
	line.terminal = &written
	line.begin("reading a.mps")
	line.draw(900 * time.Millisecond)
	line.end()
	if written.Len() > 0 {
		t.Errorf("it wrote %q", written.String())
	}
}

func TestTheStatusIsRewrittenInPlaceAndErased(t *testing.T) {
	line, terminal := lineOn(80)
	line.begin("reading a-rather-long-name.mps")
	line.draw(time.Second)
	requireScreen(t, terminal, "1.0 s: reading a-rather-long-name.mps (ctrl+c stops)")
	line.begin("mehrotra")
	line.draw(2500 * time.Millisecond)
	requireScreen(t, terminal, "2.5 s: mehrotra (ctrl+c stops)")
	line.end()
	line.draw(3 * time.Second)
	requireScreen(t, terminal, "")
}

func TestTheStatusFollowsASolve(t *testing.T) {
	s, err := scenarios.Load("pentagon")
	if err != nil {
		t.Fatal(err)
	}
	line, terminal := lineOn(80)
	c := &console{status: line}
	end := c.solveWatched(t.Context(), &algorithms.Run{Problem: s.Problem, Config: s.Method})
	line.draw(time.Second)
	if end.Status != algorithms.Optimal || !strings.Contains(terminal.String(), "short-step, step 400, gap ") {
		t.Errorf("the run is %s, and the terminal shows %q", end.Status, terminal.String())
	}
}

func TestTheStatusStaysOnOneLine(t *testing.T) {
	line, terminal := lineOn(24)
	line.begin("reading a\nname 名前名前名前名前名前.mps")
	line.draw(time.Second)
	_, _ = terminal.WriteString("^C")
	requireScreen(t, terminal, "1.0 s: reading a name^C")
	line.end()
	requireScreen(t, terminal, "")
}

func TestOutputDoesNotRunIntoTheStatus(t *testing.T) {
	line, terminal := lineOn(80)
	line.begin("mehrotra")
	line.draw(time.Second)
	_, _ = io.WriteString(aboveLine{line, terminal}, "warning\r\n")
	line.draw(2 * time.Second)
	requireScreen(t, terminal, "warning\n2.0 s: mehrotra (ctrl+c stops)")

	var piped strings.Builder
	_, _ = io.WriteString(afterLine{line, &piped}, "result")
	line.draw(3 * time.Second)
	requireScreen(t, terminal, "warning")
	if piped.String() != "result" {
		t.Errorf("the pipe got %q", piped.String())
	}
}

func TestAnInterruptEndsWorkThatNeverLooksUp(t *testing.T) {
	line, terminal := lineOn(80)
	line.begin("mehrotra")
	ticks := make(chan time.Time)
	interrupt := make(chan struct{})
	codes := make(chan int)
	var waited time.Duration
	w := watcher{line: line, ticks: ticks, exit: func(code int) { codes <- code }}
	w.after = func(d time.Duration) <-chan time.Time {
		waited += d
		return time.After(0)
	}
	go w.run(interrupt, nil)

	// The second tick is taken only once the first has been drawn.
	ticks <- w.began.Add(2 * time.Second)
	ticks <- w.began
	requireScreen(t, terminal, "2.0 s: mehrotra (ctrl+c stops)")

	close(interrupt)
	if code := <-codes; code != 130 || waited >= 500*time.Millisecond {
		t.Errorf("it ended with the code %d after %v", code, waited)
	}
	requireScreen(t, terminal, "")
}

func TestTheStatusSaysWhatIsBeingRead(t *testing.T) {
	for problem, want := range map[string]string{"folder/a.mps": "reading a.mps", "-": "reading standard input"} {
		c := &console{in: strings.NewReader(""), err: io.Discard}
		finish := c.watch(context.Background(), problem)
		finish()
		if c.status.task != want {
			t.Errorf("got %q, want %q", c.status.task, want)
		}
	}
}

func TestTheStatusOfAComparisonCountsItsRuns(t *testing.T) {
	c := &console{status: &statusLine{}}
	f := compareFlags{exploreFlags: usualFlags()}
	f.method = "newton,mehrotra"
	open, err := c.comparison("lens", &f)
	if err != nil {
		t.Fatal(err)
	}
	c.runAll(t.Context(), open)
	if c.status.task != "run 2 of 2, mehrotra" {
		t.Errorf("the status is %q", c.status.task)
	}
}
