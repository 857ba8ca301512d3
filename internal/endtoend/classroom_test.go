//go:build unix

package endtoend

import (
	"cmp"
	"errors"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/crypto/ssh"
)

const joinCode = "SESAME42"

// lecture is the real server, with the lecturer at its terminal.
type lecture struct {
	*terminal
	address, fingerprint string
}

func startLecture(t testing.TB, folder string, args ...string) lecture {
	t.Helper()
	x := startInTerminal(t, append([]string{"serve", "--listen", "127.0.0.1:0", "--code", joinCode, "--folder", folder}, args...)...)
	l := lecture{x, "127.0.0.1:" + x.finds(`ssh -p (\d+) NAME@127.0.0.1`), x.finds(`(SHA256:\S{43})`)}
	x.answers("\r", "0 here")
	return l
}

func (l lecture) dial(name, code string) (*ssh.Client, error) {
	client, err := ssh.Dial("tcp", l.address, &ssh.ClientConfig{User: name, Auth: []ssh.AuthMethod{ssh.Password(code)},
		HostKeyCallback: func(_ string, _ net.Addr, key ssh.PublicKey) error {
			if ssh.FingerprintSHA256(key) != l.fingerprint {
				return errors.New("the host key is not the one on the lecturer's screen")
			}
			return nil
		}})
	if err == nil {
		l.Cleanup(func() { _ = client.Close() })
	}
	return client, err
}

func (l lecture) session(name string) *ssh.Session {
	l.Helper()
	client, err := l.dial(name, strings.ToLower(joinCode))
	must(l, err)
	session, err := client.NewSession()
	must(l, err)
	return session
}

// connect returns a student's keyboard, once screen has said where the output goes.
func (l lecture) connect(name string, screen func(keyboard io.Writer) io.Writer) *ssh.Session {
	l.Helper()
	session := l.session(name)
	keyboard, err := session.StdinPipe()
	session.Stdout = screen(keyboard)
	must(l, errors.Join(err, session.RequestPty("xterm-256color", 30, 100, nil), session.Shell()))
	return session
}

func (l lecture) student(name string) (x *display) {
	l.Helper()
	l.connect(name, func(keyboard io.Writer) io.Writer {
		x = newDisplay(l, keyboard, io.Discard)
		return x
	})
	return x
}

func TestStudentsFollowBreakAwayAndRejoin(t *testing.T) {
	t.Parallel()
	l := startLecture(t, t.TempDir(), "pentagon")
	ada := l.student("ada")
	ada.answers("", "step 0 of 400")
	l.answers("lll", "step 3 of 400")
	ada.answers("", "step 3 of 400")
	ada.answers("e", "on your own")
	l.answers("K", "○ ada")
	l.answers("\rL", "step 13 of 400")
	ada.answers("l", "step 4 of 400")
	ada.answers("F", "step 13 of 400")
	l.answers("c", "compare")
	ada.answers("", "mehrotra")
	l.answers("q", "ends the class for 1 student")
	l.answers("q", "")
	ada.answers("", "The class has ended")
	l.endsRestored()
}

// With the race detector this shows that students only read what they share.
func TestEveryKindOfScreenCanBeFollowed(t *testing.T) {
	t.Parallel()
	l := startLecture(t, t.TempDir(), "klee-minty")
	students := []*display{l.student("ada"), l.student("bob")}
	for _, move := range [][2]string{
		{"LL\t", "step 20 of"}, {"v\t\t\t", "multiplier"}, {"c", "Scoreboard"}, {"skappa=2,20\r", "sweep kappa"},
		{"\x1b", "Scoreboard"}, {"\x1b", "multiplier"}, {"\x1b", ""}, {"w\x1b[C\x1b[A", "workshop"}, {"\t\t\t", "Legendre"},
	} {
		l.answers(move[0], cmp.Or(move[1], "Glossary"))
		for _, student := range students {
			student.answers("", move[1])
		}
	}
	students[0].answers("E\x1b[C", "on your own")
	l.answers("qq", "")
	l.endsRestored()
}

func TestAPollIsCountedAndKept(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	l := startLecture(t, folder, "--lesson", "central-path")
	ada, formula := l.student("ada"), l.student("=1+\x1b[2J1")
	l.answers("nn", "For which t")
	l.answers("A", "0 of 2")
	ada.answers("", "A question for the class")
	ada.answers("12/7\r", "You answered 1.71")
	formula.answers("", "A question for the class")
	formula.answers("5", "Your answer")
	l.answers("", "1 of 2")
	l.answers("\r", "The answer is 1.714")
	l.answers("\rnn", "price of a digit")
	l.answers("", "A tenth of it")
	l.answers("A", "0 of 2")
	ada.answers("", "A tenth of it")
	ada.answers("1", "You answered 1")
	formula.answers("", "A tenth of it")
	formula.answers("3", "You answered 3")
	l.answers("", "2 of 2")
	l.answers("\r", "1 ✓ right")
	ada.answers("", "is right")
	formula.answers("", "The right answer is 1")
	l.answers("qq", "")
	l.endsRestored()

	table, err := exec.CommandContext(t.Context(), "dikin", "serve", "--csv", "--folder", folder).Output()
	must(t, err)
	for _, row := range []string{"\nada,central-path,begun,2,0,0,", "\n'=1+"} {
		if !strings.Contains(string(table), row) || strings.Contains(string(table), "\x1b") {
			t.Errorf("want %q and no escape in:\n%q", row, table)
		}
	}
}

func TestANameNeedsItsPersonalCodeEvenAfterARestart(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	first := startLecture(t, folder, "pentagon")
	code := first.student("Ada").finds(`personal code (\w{4}-\w{4})`)
	first.answers("qq", "")
	first.endsRestored()

	l := startLecture(t, folder, "pentagon")
	if key, err := os.Stat(filepath.Join(folder, "host_key")); err != nil || key.Mode().Perm() != 0o600 || l.fingerprint != first.fingerprint {
		t.Errorf("the host key is not kept, or not private: %v, %v", key, err)
	}
	again := l.student("ADA")
	again.answers("", "is in use")
	again.answers("AAAA-AAAA\r", "not the personal code")
	again.answers("\x15"+code+"\r", "Ada  ● following")
}

func TestAnEndlessRunAndADroppedLineDisturbNobody(t *testing.T) {
	t.Parallel()
	l := startLecture(t, t.TempDir(), "pentagon", "-m", "short-step:kappa=1.01")
	ada, busy := l.student("ada"), l.student("busy")
	deaf, err := l.dial("deaf", joinCode)
	must(t, err)
	session, err := deaf.NewSession()
	must(t, err)
	_, err = session.StdoutPipe()
	must(t, errors.Join(err, session.RequestPty("xterm", 60_000, 60_000, nil), session.Shell()))
	l.answers("", "3 here")

	busy.answers("", "step 0 of")
	busy.answers("e", "on your own")
	busy.answers("p", "kappa")
	busy.answers("\x1b[B1.0000001\r", "kappa=1.0000001")
	l.answers("L", "step 10 of")
	ada.answers("", "step 10 of")
	must(t, deaf.Close())
	l.answers("", "2 here")

	busy.answers("\x1b[F", "step-limit")
}

func TestGuessesOfTheCodeRunOut(t *testing.T) {
	t.Parallel()
	l := startLecture(t, t.TempDir(), "pentagon")
	// A slow machine earns guesses back meanwhile, so the test goes on until they are gone.
	for round := 0; ; round++ {
		for range 10 {
			if _, err := l.dial("eve", "WRONG123"); err == nil {
				t.Fatal("a wrong code got in")
			}
		}
		if _, err := l.dial("eve", joinCode); err != nil && round == 0 {
			t.Fatalf("a few slips locked the address out: %v", err)
		} else if err != nil {
			return
		} else if round == 10 {
			t.Fatal("guesses are not limited")
		}
	}
}

func TestAStudentGetsNothingButScreens(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	private := filepath.Join(folder, "exam.dikin")
	must(t, os.WriteFile(private, []byte("minimize secret; secret >= 1"), 0o600))
	l := startLecture(t, folder, "pentagon")

	if said, err := l.session("a").CombinedOutput("cat " + private); err == nil || !strings.Contains(string(said), "runs no commands") {
		t.Errorf("a command gave %q, %v", said, err)
	}
	if l.session("b").RequestSubsystem("sftp") == nil {
		t.Error("a subsystem was started")
	}
	client, err := l.dial("c", joinCode)
	must(t, err)
	if _, err := client.Dial("tcp", l.address); err == nil {
		t.Error("a connection was forwarded")
	}
	if _, err := client.Listen("tcp", "127.0.0.1:0"); err == nil {
		t.Error("a port was opened")
	}

	x := l.student("d")
	// There is nothing to break away with until the lecturer's run has arrived.
	x.answers("", "step 0 of 400")
	x.answers("e", "on your own")
	x.answers("e", "subject to")
	x.answers("\x13", "class")
	// Esc would stop a run that is still being computed, instead of leaving it.
	x.answers("\x1b", "step 0 of 400  paused")
	x.answers("F", "● following")
	x.answers("\x1b", "○ on your own")
	x.answers("\x1b", "Explore")
	x.answers("e", "pentagon")
	x.answers(private+"\r", "built-in")
	x.answers("\x15random:m=300:n=100\r", "60 variables")
}
