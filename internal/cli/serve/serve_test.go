package serve

import (
	"bufio"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	gossh "golang.org/x/crypto/ssh"

	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/progress"
)

const joinCode = "SESAME42"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// lecture is a server on a free port of the loopback address.
type lecture struct {
	*Server
	t *testing.T
	// accepted brings the server's end of each connection.
	accepted chan *hurriedConn
}

func listening(t *testing.T, folder string) *Server {
	t.Helper()
	class, err := classroom.Open(folder)
	must(t, err)
	class.Code = joinCode
	s, err := Listen("127.0.0.1:0", folder, class)
	must(t, err)
	return s
}

func startLecture(t *testing.T) lecture {
	t.Helper()
	l := lecture{listening(t, t.TempDir()), t, make(chan *hurriedConn, 1000)}
	l.listener = hurriedListener{l.listener, l.accepted}
	served := make(chan error)
	go func() { served <- l.Serve() }()
	t.Cleanup(func() { must(t, errors.Join(l.Close(), <-served)) })
	return l
}

// dial accepts only the host key that the lecturer's screen shows.
func (l lecture) dial(auth gossh.AuthMethod) (*gossh.Client, error) {
	config := &gossh.ClientConfig{User: "ada", Auth: []gossh.AuthMethod{auth}}
	config.HostKeyCallback = func(_ string, _ net.Addr, key gossh.PublicKey) error {
		if gossh.FingerprintSHA256(key) != l.class.Fingerprint {
			return errors.New("the host key has another fingerprint")
		}
		return nil
	}
	client, err := gossh.Dial("tcp", l.Address().String(), config)
	if err == nil {
		l.t.Cleanup(func() { _ = client.Close() })
	}
	return client, err
}

func (l lecture) client() *gossh.Client {
	l.t.Helper()
	client, err := l.dial(gossh.Password(joinCode))
	must(l.t, err)
	return client
}

func (l lecture) session() *gossh.Session {
	l.t.Helper()
	session, err := l.client().NewSession()
	must(l.t, err)
	return session
}

// knock connects without a word, and reports whether the server greets it.
func (l lecture) knock() (conn net.Conn, greeted bool) {
	l.t.Helper()
	conn, err := new(net.Dialer).DialContext(l.t.Context(), "tcp", l.Address().String())
	must(l.t, err)
	l.t.Cleanup(func() { _ = conn.Close() })
	greeting, _ := bufio.NewReader(conn).ReadString('\n')
	return conn, strings.HasPrefix(greeting, "SSH-2.0")
}

type hurriedListener struct {
	net.Listener
	accepted chan<- *hurriedConn
}

func (l hurriedListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	hurried := &hurriedConn{Conn: conn, closed: make(chan struct{})}
	l.accepted <- hurried
	return hurried, nil
}

// hurriedConn brings its deadlines forward, as if it had been silent for some time.
type hurriedConn struct {
	net.Conn
	closed    chan struct{}
	closeOnce sync.Once

	mutex    sync.Mutex
	deadline time.Time
	silence  time.Duration
}

func (c *hurriedConn) SetDeadline(deadline time.Time) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.deadline = deadline
	return c.Conn.SetDeadline(deadline.Add(-c.silence))
}

func (c *hurriedConn) Close() error {
	c.closeOnce.Do(func() { close(c.closed) })
	return c.Conn.Close()
}

// outlasts pretends a silence, and reports whether the deadline is still to come.
func (c *hurriedConn) outlasts(silence time.Duration) bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.silence = silence
	hurried := c.deadline.Add(-silence)
	_ = c.Conn.SetDeadline(hurried)
	return hurried.After(time.Now())
}

func TestTheJoinCodeIsAskedForOrTakenAsAPassword(t *testing.T) {
	l := startLecture(t)
	for typed, admitted := range map[string]bool{"sesame-42": true, "SESAME43": false, "": false} {
		var told string
		answer := func(_, instruction string, questions []string, _ []bool) ([]string, error) {
			told += instruction
			if len(questions) == 0 {
				return nil, nil
			}
			return []string{typed}, nil
		}
		for _, auth := range []gossh.AuthMethod{gossh.Password(typed), gossh.KeyboardInteractive(answer)} {
			if _, err := l.dial(auth); (err == nil) != admitted {
				t.Errorf("%q: got %v", typed, err)
			}
		}
		if strings.HasPrefix(told, "Not admitted.") == admitted {
			t.Errorf("%q is told %q", typed, told)
		}
	}
}

func TestAStudentGetsNoCommandsFilesOrForwarding(t *testing.T) {
	l := startLecture(t)
	withTerminal := l.session()
	must(t, withTerminal.RequestPty("xterm", 24, 80, nil))
	for _, session := range []*gossh.Session{l.session(), withTerminal} {
		said, err := session.CombinedOutput("true")
		if err == nil || !strings.Contains(string(said), "runs no commands") {
			t.Errorf("a command gave %q, %v", said, err)
		}
	}
	if said, err := l.session().CombinedOutput(""); err == nil || !strings.Contains(string(said), "needs a terminal") {
		t.Errorf("a session without a terminal gave %q, %v", said, err)
	}
	if l.session().RequestSubsystem("sftp") == nil {
		t.Error("a subsystem was started")
	}
	client := l.client()
	if _, err := client.Dial("tcp", l.Address().String()); err == nil {
		t.Error("a connection was forwarded")
	}
	if _, err := client.Listen("tcp", "127.0.0.1:0"); err == nil {
		t.Error("a port was opened")
	}
	if got := l.class.Present(); got != nil {
		t.Errorf("%v got a seat", got)
	}
}

func TestAConnectionHasOneSession(t *testing.T) {
	client := startLecture(t).client()
	first, err := client.NewSession()
	must(t, err)
	if _, err := client.NewSession(); err == nil || !strings.Contains(err.Error(), "one session") {
		t.Errorf("a second session gave %v", err)
	}
	must(t, first.Close())
	_ = client.Wait() // It returns once the server has hung up.
}

func TestTheClassHasRoomForTwoHundredConnections(t *testing.T) {
	l := startLecture(t)
	first := l.client()
	for range 199 {
		l.client()
	}
	if _, err := l.dial(gossh.Password(joinCode)); err == nil {
		t.Fatal("connection 201 was admitted")
	}
	must(t, first.Close())
	<-(<-l.accepted).closed
	l.client()
}

func TestOneAddressMayKeepOnlySoManyWaiting(t *testing.T) {
	l := startLecture(t)
	admitted := l.client()
	for i := range 121 {
		if _, greeted := l.knock(); greeted != (i < 120) {
			t.Fatalf("caller %d: greeted is %v", i+1, greeted)
		}
	}
	if _, err := admitted.NewSession(); err != nil {
		t.Errorf("the crowd has cost a student their place: %v", err)
	}
}

func TestASilentConnectionIsDropped(t *testing.T) {
	l := startLecture(t)
	l.knock()
	stranger := <-l.accepted
	if !stranger.outlasts(30*time.Second) || stranger.outlasts(91*time.Second) {
		t.Fatal("a handshake should have 90 seconds")
	}
	<-stranger.closed

	client := l.client()
	_, err := client.NewSession()
	must(t, err)
	student := <-l.accepted
	if !student.outlasts(85*time.Minute) || student.outlasts(91*time.Minute) {
		t.Fatal("a student should have 90 minutes")
	}
	_ = client.Wait() // It returns once the server has hung up.
}

func TestTheEndOfTheClassRestoresTheScreensAndSavesProgress(t *testing.T) {
	l := startLecture(t)
	session := l.session()
	screen, err := session.StdoutPipe()
	must(t, err)
	_, err = session.StdinPipe() // The keyboard stays open.
	arrived := l.class.Stirred()
	must(t, errors.Join(err, session.RequestPty("xterm", 24, 80, nil), session.Shell()))
	select {
	case <-arrived:
	case <-(<-l.accepted).closed:
		t.Fatal("the student got no seat")
	}
	must(t, session.WindowChange(30, 100))
	if got := l.class.Present(); len(got) != 1 || got[0].Name != "ada" {
		t.Errorf("%v are present", got)
	}
	other, err := l.class.Join("bo", "")
	must(t, err)
	other.Progress.Note("tour", progress.Lesson{Finished: true})

	// Ending the seats first keeps a slow machine from running out of the time that Close allows.
	l.end()
	if shown, _ := io.ReadAll(screen); !strings.Contains(string(shown), "The class has ended.") {
		t.Errorf("the student saw %q", shown)
	}
	must(t, l.Close())
	if _, err := os.Stat(other.Progress.Path); err != nil {
		t.Error(err)
	}
}

func TestTheHostKeyIsPrivateAndKept(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	first, second := listening(t, folder), listening(t, folder)
	must(t, errors.Join(first.Close(), second.Close()))
	info, err := os.Stat(filepath.Join(folder, "host_key"))
	must(t, err)
	if runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is %v", info.Mode())
	}
	if first.class.Fingerprint != second.class.Fingerprint {
		t.Errorf("the keys are %s and %s", first.class.Fingerprint, second.class.Fingerprint)
	}
	if want := "ssh -p " + strconv.Itoa(first.Address().Port) + " NAME@127.0.0.1"; first.class.Command != want {
		t.Errorf("got %q, want %q", first.class.Command, want)
	}
}

func TestAServerThatCannotStartSaysWhy(t *testing.T) {
	damaged := t.TempDir()
	key := filepath.Join(damaged, "host_key")
	must(t, os.WriteFile(key, []byte("no key"), 0o600))
	taken := startLecture(t).Address().String()
	for _, c := range []struct{ address, folder, want string }{
		{taken, t.TempDir(), "choose another address with --listen"},
		{"127.0.0.1:0", damaged, "cannot use the host key"},
		{"127.0.0.1:0", key, "cannot write"},
	} {
		_, err := Listen(c.address, c.folder, &classroom.Class{})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestStudentsAreGivenAnAddressThatTheyCanReach(t *testing.T) {
	own := []net.Addr{&net.UnixAddr{}}
	for _, ip := range []string{"127.0.0.1", "2001:db8::1", "192.0.2.1", "192.0.2.2"} {
		own = append(own, &net.IPNet{IP: net.ParseIP(ip)})
	}
	if got, none := reachable(own), reachable(own[:3]); got != "192.0.2.1" || none != "" {
		t.Errorf("got %q, and without such an address %q", got, none)
	}
}
