// Package serve lets students into a class over SSH. They get the screens and
// nothing else: no shell, no commands, no forwarding and no files.
package serve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"sync/atomic"
	"time"

	"charm.land/ssh"
	"charm.land/wish/v2"
	gossh "golang.org/x/crypto/ssh"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/tui"
)

const (
	// idleTime lets a student sit through a lecture without a key.
	idleTime = 90 * time.Minute
	// handshakeTime is enough to accept the host key and type the code.
	handshakeTime = 90 * time.Second
	// When the class ends, the students' terminals get farewellTime to be restored.
	farewellTime, farewellCheck = time.Second, 10 * time.Millisecond
)

// Server is listening from the moment that it is made.
type Server struct {
	class    *classroom.Class
	ssh      *ssh.Server
	listener net.Listener
	door     door
	// lasting ends when the class does, and seated counts the screens that are then to be restored.
	lasting context.Context
	end     context.CancelFunc
	seated  atomic.Int32
}

// Listen keeps the host key in the folder, and sets the class's joining command and fingerprint.
func Listen(address, folder string, class *classroom.Class) (*Server, error) {
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return nil, textfile.Failure("write", folder, err)
	}
	s := &Server{class: class}
	keyPath := filepath.Join(folder, "host_key")
	if err := s.configure(keyPath); err != nil {
		return nil, textfile.Failure("use the host key", keyPath, err)
	}
	var err error
	s.listener, err = net.Listen("tcp", address) //nolint:noctx // It returns at once.
	if err != nil {
		return nil, fmt.Errorf("cannot listen: %w; choose another address with --listen", err)
	}
	s.lasting, s.end = context.WithCancel(context.Background())
	class.Fingerprint = gossh.FingerprintSHA256(s.ssh.HostSigners[0].PublicKey())
	class.Command = joinCommand(s.Address())
	return s, nil
}

// configure makes the SSH server, and its host key if there is none yet.
func (s *Server) configure(keyPath string) error {
	server, err := wish.NewServer(
		wish.WithHostKeyPath(keyPath),
		wish.WithIdleTimeout(idleTime),
		wish.WithPasswordAuth(s.admits),
		wish.WithKeyboardInteractiveAuth(s.askForCode),
		wish.WithMiddleware(func(ssh.Handler) ssh.Handler { return s.seat }))
	if err := errors.Join(err, os.Chmod(keyPath, 0o600)); err != nil {
		return err
	}
	server.HandshakeTimeout = handshakeTime
	server.ConnCallback = s.door.accept
	server.ChannelHandlers = map[string]ssh.ChannelHandler{"session": oneSession}
	s.ssh = server
	return nil
}

func (s *Server) admits(ctx ssh.Context, typed string) bool {
	return s.door.admits(ctx, typed, s.class.Code)
}

// askForCode has one message for every refusal, or it would tell a guesser more than the limit allows.
func (s *Server) askForCode(ctx ssh.Context, ask gossh.KeyboardInteractiveChallenge) bool {
	const refusal = "Not admitted. Check the code on the lecturer's screen, and try again in a few seconds."
	typed, err := ask("", "", []string{"Join code: "}, []bool{true})
	admitted := err == nil && len(typed) == 1 && s.admits(ctx, typed[0])
	if !admitted {
		_, _ = ask("", refusal, nil, nil) // The caller may have gone.
	}
	return admitted
}

// Address is where it listens.
func (s *Server) Address() *net.TCPAddr {
	address, _ := s.listener.Addr().(*net.TCPAddr)
	return address
}

// joinCommand names one of the machine's own addresses if it listens on them all.
func joinCommand(address *net.TCPAddr) string {
	host := address.IP.String()
	if address.IP.IsUnspecified() {
		// What cannot be found out is left empty.
		name, _ := os.Hostname()
		own, _ := net.InterfaceAddrs()
		host = cmp.Or(reachable(own), name)
	}
	return "ssh -p " + strconv.Itoa(address.Port) + " NAME@" + host
}

// reachable returns the first IPv4 address that another machine could use, or "".
func reachable(addresses []net.Addr) string {
	for _, address := range addresses {
		network, is := address.(*net.IPNet)
		if is && network.IP.To4() != nil && network.IP.IsGlobalUnicast() {
			return network.IP.String()
		}
	}
	return ""
}

// Serve returns once the server is closed.
func (s *Server) Serve() error {
	err := s.ssh.Serve(s.listener)
	if errors.Is(err, ssh.ErrServerClosed) || errors.Is(err, net.ErrClosed) {
		return nil
	}
	return fmt.Errorf("the server failed: %w", err)
}

// Close disconnects everyone, and saves their progress.
func (s *Server) Close() error {
	s.end()
	for waited := time.Duration(0); s.seated.Load() > 0 && waited < farewellTime; waited += farewellCheck {
		time.Sleep(farewellCheck)
	}
	// The first closes the listener too, unless Serve was never called.
	_ = s.ssh.Close()
	_ = s.listener.Close()
	return s.class.Sync()
}

// oneSession keeps a connection to one seat, and hangs up when that is left.
func oneSession(server *ssh.Server, connection *gossh.ServerConn, channel gossh.NewChannel, ctx ssh.Context) {
	hadSession := callerOf(ctx).hasSession.Swap(true)
	if hadSession {
		_ = channel.Reject(gossh.ResourceShortage, "a connection has one session")
		return
	}
	ssh.DefaultSessionHandler(server, connection, channel, ctx)
	_ = connection.Close()
}

// seat runs the screens on a session, until the student leaves or the class ends.
func (s *Server) seat(session ssh.Session) {
	if session.RawCommand() != "" {
		wish.Fatalln(session, "dikin runs no commands; connect without one")
		return
	}
	terminal, windows, isTerminal := session.Pty()
	if !isTerminal {
		wish.Fatalln(session, "dikin needs a terminal; connect with ssh -t")
		return
	}
	s.seated.Add(1)
	defer s.seated.Add(-1)
	ctx, leave := context.WithCancel(session.Context())
	defer leave()
	stopWaiting := context.AfterFunc(s.lasting, leave)
	defer stopWaiting()

	tui.Seated(ctx, &launch.Seat{
		Class:       s.class,
		Name:        session.User(),
		Terminal:    session,
		Environment: append(session.Environ(), "TERM="+terminal.Term),
		Size:        sizeOf(terminal.Window),
		Resized:     sizesOf(windows),
		MayGuess:    func() bool { return s.door.spend(session.RemoteAddr()) },
	})
	_ = session.Exit(0)
}

func sizeOf(w ssh.Window) launch.Size { return launch.Size{Width: w.Width, Height: w.Height} }

func sizesOf(windows <-chan ssh.Window) iter.Seq[launch.Size] {
	return func(yield func(launch.Size) bool) {
		for w := range windows {
			if !yield(sizeOf(w)) {
				return
			}
		}
	}
}
