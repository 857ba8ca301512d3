//go:build unix

package endtoend

import (
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// display is a keyboard and a screen.
type display struct {
	testing.TB
	keyboard io.Writer

	mutex    sync.Mutex
	emulator *vt.Emulator
}

func newDisplay(t testing.TB, keyboard, replies io.Writer) *display {
	x := &display{TB: t, keyboard: keyboard, emulator: vt.NewEmulator(100, 30)}
	go func() { _, _ = io.Copy(replies, x.emulator) }()
	return x
}

// terminal runs the real program on a pty.
type terminal struct {
	*display
	cmd      *exec.Cmd
	pty, tty *os.File
	before   *term.State
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// startInTerminal answers no query, as the poorest terminals do.
func startInTerminal(t testing.TB, args ...string) *terminal {
	t.Helper()
	return startShell(t, false, `exec dikin "$@"`, args...)
}

func startShell(t testing.TB, answersQueries bool, script string, args ...string) *terminal {
	t.Helper()
	x := &terminal{cmd: exec.CommandContext(t.Context(), "sh", append([]string{"-c", script, "sh"}, args...)...)}
	var err error
	x.pty, x.tty, err = pty.Open()
	must(t, err)
	t.Cleanup(func() {
		_ = x.pty.Close() // A test may have hung up already.
		must(t, x.tty.Close())
	})
	must(t, pty.Setsize(x.pty, &pty.Winsize{Cols: 100, Rows: 30}))
	x.before, err = term.GetState(x.tty.Fd())
	must(t, err)
	x.cmd.Env = append(os.Environ(), "TERM=xterm-256color", "LC_ALL=C.UTF-8", "HOME="+t.TempDir(), "XDG_CONFIG_HOME=")
	x.cmd.Stdin, x.cmd.Stdout, x.cmd.Stderr = x.tty, x.tty, x.tty
	x.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	must(t, x.cmd.Start())
	replies := io.Discard
	if answersQueries {
		replies = x.pty
	}
	x.display = newDisplay(t, x.pty, replies)
	go func() { _, _ = io.Copy(x, x.pty) }()
	return x
}

func (x *display) Write(output []byte) (int, error) {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	return x.emulator.Write(output)
}

func (x *display) await(what string, seen func() bool) {
	x.Helper()
	for deadline := time.Now().Add(8 * time.Second); ; time.Sleep(5 * time.Millisecond) {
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
func (x *display) answers(keys, text string) {
	x.Helper()
	_, err := io.WriteString(x.keyboard, keys)
	must(x, err)
	x.await(text, func() bool { return strings.Contains(x.emulator.String(), text) })
}

// answersUntilGone types keys and waits for a text to leave the screen.
func (x *display) answersUntilGone(keys, text string) {
	x.Helper()
	_, err := io.WriteString(x.keyboard, keys)
	must(x, err)
	x.await("the end of "+text, func() bool { return !strings.Contains(x.emulator.String(), text) })
}

// finds waits for a pattern, and returns its first group.
func (x *display) finds(pattern string) string {
	x.Helper()
	var groups []string
	x.await(pattern, func() bool {
		groups = regexp.MustCompile(pattern).FindStringSubmatch(x.emulator.String())
		return groups != nil
	})
	return groups[1]
}

func (x *terminal) endsRestored() {
	x.Helper()
	must(x, x.cmd.Wait())
	x.await("the normal screen", func() bool { return !x.emulator.IsAltScreen() })
	after, err := term.GetState(x.tty.Fd())
	must(x, err)
	if *after != *x.before {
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

func TestTheCopiedCommandOpensTheSameScreen(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ args, ready, keys, seen, copied string }{
		{
			"klee-minty -m centers", "klee-minty", "Lll\tf+", "step 12 of",
			"explore klee-minty -m centers --step=12 --pane=picture --camera=whole --zoom=1",
		},
		{
			"compare pentagon --present", "Newton step 0", "LL", "Newton step 20",
			"compare pentagon -m short-step,long-step,primal-dual,mehrotra --step=20 --present",
		},
		{"learn tour", "tour", "nn", "page 2 of", "learn tour --page=2"},
	} {
		x := startInTerminal(t, strings.Fields(c.args)...)
		x.answers("", c.ready)
		x.answers(c.keys, c.seen)
		// A frame can arrive in pieces, so the whole command is waited for.
		x.answers("C", "Copied: dikin "+c.copied)
		again := startInTerminal(t, strings.Fields(c.copied)...)
		above := func(d *display) string { return strings.Join(strings.Split(d.emulator.String(), "\n")[:27], "\n") }
		x.await("the same screen as "+again.cmd.String(), func() bool {
			again.mutex.Lock()
			defer again.mutex.Unlock()
			return above(again.display) == above(x.display)
		})
	}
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
