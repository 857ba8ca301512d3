//go:build unix

package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// terminal runs the real program on a pty that answers no query.
type terminal struct {
	*testing.T
	cmd      *exec.Cmd
	pty, tty *os.File
	before   *term.State

	mutex    sync.Mutex
	emulator *vt.Emulator
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func startInTerminal(t *testing.T, args ...string) *terminal {
	t.Helper()
	x := &terminal{T: t, cmd: exec.CommandContext(t.Context(), "dikin", args...), emulator: vt.NewEmulator(100, 30)}
	var err error
	x.pty, x.tty, err = pty.Open()
	must(t, err)
	t.Cleanup(func() { must(t, errors.Join(x.tty.Close(), x.pty.Close())) })
	must(t, pty.Setsize(x.pty, &pty.Winsize{Cols: 100, Rows: 30}))
	x.before, err = term.GetState(x.tty.Fd())
	must(t, err)
	x.cmd.Env = append(os.Environ(), "TERM=xterm-256color", "HOME="+t.TempDir(), "XDG_CONFIG_HOME=")
	x.cmd.Stdin, x.cmd.Stdout, x.cmd.Stderr = x.tty, x.tty, x.tty
	x.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	must(t, x.cmd.Start())
	go func() { _, _ = io.Copy(io.Discard, x.emulator) }()
	go func() { _, _ = io.Copy(x, x.pty) }()
	return x
}

func (x *terminal) Write(output []byte) (int, error) {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	return x.emulator.Write(output)
}

func (x *terminal) await(what string, seen func() bool) {
	x.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(5 * time.Millisecond) {
		x.mutex.Lock()
		done, screen := seen(), x.emulator.String()
		x.mutex.Unlock()
		if done {
			return
		} else if time.Now().After(deadline) {
			x.Fatalf("never saw %s:\n%s", what, screen)
		}
	}
}

// answers types keys and waits for a text.
func (x *terminal) answers(keys, text string) {
	x.Helper()
	_, err := x.pty.WriteString(keys)
	must(x.T, err)
	x.await(text, func() bool { return strings.Contains(x.emulator.String(), text) })
}

func (x *terminal) endsRestored() {
	x.Helper()
	must(x.T, x.cmd.Wait())
	x.await("the normal screen", func() bool { return !x.emulator.IsAltScreen() })
	after, err := term.GetState(x.tty.Fd())
	if must(x.T, err); *after != *x.before {
		x.Error("the terminal's modes were not restored")
	}
}

func TestRealProgramOnAPty(t *testing.T) {
	t.Parallel()
	x := startInTerminal(t, "pentagon")
	x.answers("", "step 0 of 400")
	x.answers("lll\x1b[C", "step 4 of 400")
	x.answers("e# mine\r", "not saved")
	x.answers("\x03", "edited and not saved")
	x.endsRestored()
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	t.Parallel()
	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGINT} {
		x := startInTerminal(t)
		x.answers("", "Explore")
		must(t, x.cmd.Process.Signal(signal))
		x.endsRestored()
	}
}
