//go:build unix

package endtoend

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// stalledFile is a file whose reader waits until the test writes to it.
func stalledFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "slow.dikin")
	must(t, syscall.Mkfifo(path, 0o600))
	return path
}

// endsInterrupted types Ctrl-C, and requires the usual exit code and no trace of the status line.
func (x *terminal) endsInterrupted() {
	x.Helper()
	x.answersUntilGone("\x03", "ctrl+c stops")
	_ = x.cmd.Wait() // The exit code tells more than the error.
	if code := x.cmd.ProcessState.ExitCode(); code != 130 {
		x.Errorf("exit code %d, want 130", code)
	}
}

func TestCtrlCEndsACommandThatIsStillReading(t *testing.T) {
	t.Parallel()
	for _, command := range []string{"solve", "trace", "compare --json"} {
		t.Run(command, func(t *testing.T) {
			t.Parallel()
			x := startInTerminal(t, append(strings.Fields(command), stalledFile(t))...)
			x.answers("", "reading slow.dikin")
			x.endsInterrupted()
		})
	}
}

func TestTheResultTakesThePlaceOfTheStatusLine(t *testing.T) {
	t.Parallel()
	path := stalledFile(t)
	x := startInTerminal(t, "solve", path)
	x.answers("", "reading slow.dikin")
	must(t, os.WriteFile(path, []byte("minimize x; x >= 2"), 0o600))
	x.endsRestored()
	x.answers("", "multiplier")
	if screen := x.finds(`(?s)(.*)`); !strings.HasPrefix(screen, "status ") || strings.Contains(screen, "ctrl+c") {
		t.Errorf("the status line has left a trace:\n%s", screen)
	}
}

func TestNoStatusLineGoesIntoAFile(t *testing.T) {
	t.Parallel()
	path, log := stalledFile(t), filepath.Join(t.TempDir(), "log")
	quiet := startShell(t, false, `exec dikin solve "$1" 2>"$2"`, path, log)
	// Opening returns once the command has begun to read.
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	must(t, err)
	defer file.Close()

	// A command that began later shows its line, so the first has had the time to.
	later := startInTerminal(t, "solve", stalledFile(t))
	later.answers("", "reading slow.dikin")
	later.endsInterrupted()

	quiet.endsInterrupted()
	if written, err := os.ReadFile(log); err != nil || len(written) > 0 {
		t.Errorf("standard error has %q (%v)", written, err)
	}
}
