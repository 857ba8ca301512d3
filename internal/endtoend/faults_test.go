//go:build unix

package endtoend

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"unicode"

	"github.com/charmbracelet/x/term"
)

func TestKeysWorkInAnotherAlphabetAndTypedTextIsKept(t *testing.T) {
	t.Parallel()
	for name, controlC := range map[string]string{
		"plain":           "\x03",
		"kitty":           "\x1b[1089::99;5u",
		"kitty, no place": "\x1b[1089;5u",
		"xterm":           "\x1b[27;5;1089~",
		"kitty, Georgian": "\x1b[4330::99;5u",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			x := startInTerminal(t, "pentagon")
			x.answers("", "step 0 of 400")
			// These are l, L and l on Russian and Greek keyboards, and then e.
			x.answers("дДλ", "step 12 of 400")
			x.answers("у# привет λ", "# привет λ")
			x.answers(controlC, "edited and not saved")
			x.endsRestored()
		})
	}
}

func TestControlZSuspendsAndTheShellResumes(t *testing.T) {
	t.Parallel()
	x := startShell(t, false, `set -m; dikin pentagon; echo at the shell; read line; fg >/dev/null`)
	x.answers("", "step 0 of 400")
	x.answers("l", "step 1 of 400")
	x.answers("\x1a", "at the shell")
	modes, err := term.GetState(x.tty.Fd())
	must(t, err)
	if *modes != *x.before {
		t.Error("the shell did not get its modes back")
	}
	x.answers("\n", "step 1 of 400")
	x.answers("l", "step 2 of 400")
	x.answersUntilGone("q", "step 2 of 400")
	x.endsRestored()
}

func TestControlZDoesNotHangWithoutAShell(t *testing.T) {
	t.Parallel()
	x := startInTerminal(t, "pentagon")
	x.answers("", "step 0 of 400")
	x.answers("\x1a", "not suspended")
	x.answers("l", "step 1 of 400")
}

func TestTheProgramEndsWithItsTerminalThoughTheSignalIsIgnored(t *testing.T) {
	t.Parallel()
	for name, script := range map[string]string{
		"alone":         `trap '' HUP; exec dikin pentagon`,
		"under a shell": `trap '' HUP; dikin pentagon; exit`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			x := startShell(t, false, script)
			x.answers("", "step 0 of 400")
			must(t, x.cmd.Process.Signal(syscall.SIGHUP))
			x.answers("l", "step 1 of 400")
			x.hangUp()
			x.awaitExit()
		})
	}
}

// hangUp closes the terminal. The close takes effect only when the read that waits on it returns,
// so that is given something.
func (x *terminal) hangUp() {
	x.Helper()
	must(x, x.pty.Close())
	_, _ = x.tty.WriteString(" ") // It fails if no read was waiting.
}

func (x *terminal) awaitExit() {
	x.Helper()
	exited := make(chan struct{})
	go func() {
		_ = x.cmd.Wait() // With no terminal to write to, the exit code may be any.
		close(exited)
	}()
	x.await("the end of the program", func() bool {
		select {
		case <-exited:
			return true
		default:
			return false
		}
	})
}

func isBeyondASCII(r rune) bool { return r > unicode.MaxASCII }

func TestAPlainConsoleGetsASCIIAndAWayOut(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ command, hint string }{
		{"TERM=linux dikin pentagon", "this console has few symbols. D tries dots."},
		{"LC_ALL=C dikin pentagon", "the locale is not UTF-8. D tries dots."},
	} {
		x := startShell(t, false, "exec env "+c.command)
		x.answers("", "step 0 of 400")
		x.answers("", c.hint)
		if screen := x.finds(`(?s)(.*)`); strings.ContainsFunc(screen, isBeyondASCII) {
			t.Errorf("%s shows more than ASCII:\n%s", c.command, screen)
		}
		x.answers("D", "╭")
		x.answersUntilGone("D", "╭")
	}
}

func TestAFlagOrAnUnsetLocaleKeepsTheSymbols(t *testing.T) {
	t.Parallel()
	for _, command := range []string{
		"TERM=linux dikin pentagon --ascii=false",
		"LC_ALL=C dikin pentagon --graphics dots",
		"LC_ALL= LC_CTYPE= LANG= dikin pentagon",
	} {
		startShell(t, false, "exec env "+command).answers("", "╭")
	}
}

func TestTextIsASCIIOnAPlainConsoleButNotInAFile(t *testing.T) {
	t.Parallel()
	const script = `solve() { echo 'minimize λ; λ >= 1' | TERM=linux dikin solve -; }; solve >"$1"; solve; echo ended`
	path := filepath.Join(t.TempDir(), "solution")
	x := startShell(t, false, script, path)
	x.answers("", "ended")
	written, err := os.ReadFile(path)
	must(t, err)
	screen := x.finds(`(?s)(.*)`)
	if strings.ContainsFunc(screen, isBeyondASCII) || !strings.ContainsFunc(string(written), isBeyondASCII) {
		t.Errorf("the console has\n%s\nand the file\n%s", screen, written)
	}
}
