// Package serve lets students into a class over SSH. They get the screens and
// nothing else: no shell, no commands, no forwarding and no files.
package serve

import (
	"context"
	"errors"
	"fmt"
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
	idleTime      = 90 * time.Minute
	handshakeTime = 90 * time.Second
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
	keyPath := filepath.Join(folder, "host_key")
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return nil, textfile.Failure("write", folder, err)
	}
	s := &Server{class: class}
	s.lasting, s.end = context.WithCancel(context.Background())
	var err error
	s.ssh, err = wish.NewServer(
		wish.WithHostKeyPath(keyPath), wish.WithIdleTimeout(idleTime),
		wish.WithPasswordAuth(func(ctx ssh.Context, typed string) bool { return s.door.admits(ctx, typed, class.Code) }),
		wish.WithKeyboardInteractiveAuth(func(ctx ssh.Context, ask gossh.KeyboardInteractiveChallenge) bool {
			typed, err := ask("", "", []string{"Join code: "}, []bool{true})
			if err == nil && len(typed) == 1 && s.door.admits(ctx, typed[0], class.Code) {
				return true
			}
			// One message for every refusal, or it would tell a guesser more than the limit allows.
			_, _ = ask("", "Not admitted. Check the code on the lecturer's screen, and try again in a few seconds.", nil, nil)
			return false
		}),
		wish.WithMiddleware(func(ssh.Handler) ssh.Handler { return s.seat }))
	if err = errors.Join(err, os.Chmod(keyPath, 0o600)); err != nil {
		return nil, textfile.Failure("use the host key", keyPath, err)
	}
	class.Fingerprint = gossh.FingerprintSHA256(s.ssh.HostSigners[0].PublicKey())
	s.ssh.HandshakeTimeout, s.ssh.ConnCallback = handshakeTime, s.door.accept
	s.ssh.ChannelHandlers = map[string]ssh.ChannelHandler{"session": oneSession}
	if s.listener, err = net.Listen("tcp", address); err != nil { //nolint:noctx // it returns at once
		return nil, fmt.Errorf("cannot listen: %w; choose another address with --listen", err)
	}
	class.Command = joining(s.Address())
	return s, nil
}

// Address is where it listens.
func (s *Server) Address() *net.TCPAddr {
	address, _ := s.listener.Addr().(*net.TCPAddr)
	return address
}

// joining names one of the machine's own addresses if it listens on them all.
func joining(address *net.TCPAddr) string {
	host := address.IP.String()
	if address.IP.IsUnspecified() {
		host, _ = os.Hostname()
		own, _ := net.InterfaceAddrs()
		for _, candidate := range own {
			if network, is := candidate.(*net.IPNet); is && network.IP.To4() != nil && network.IP.IsGlobalUnicast() {
				host = network.IP.String()
				break
			}
		}
	}
	return "ssh -p " + strconv.Itoa(address.Port) + " NAME@" + host
}

// Serve returns once the server is closed.
func (s *Server) Serve() error {
	if err := s.ssh.Serve(s.listener); !errors.Is(err, ssh.ErrServerClosed) && !errors.Is(err, net.ErrClosed) {
		return fmt.Errorf("the server failed: %w", err)
	}
	return nil
}

// Close disconnects everyone, and saves their progress.
func (s *Server) Close() error {
	s.end()
	for waited := 0; s.seated.Load() > 0 && waited < 100; waited++ {
		time.Sleep(10 * time.Millisecond)
	}
	_, _ = s.ssh.Close(), s.listener.Close() // either may have closed the other
	return s.class.Sync()
}

type sessionKey struct{}

func oneSession(server *ssh.Server, connection *gossh.ServerConn, channel gossh.NewChannel, ctx ssh.Context) {
	if opened, _ := ctx.Value(sessionKey{}).(*atomic.Bool); opened.Swap(true) {
		_ = channel.Reject(gossh.ResourceShortage, "a connection has one session")
		return
	}
	ssh.DefaultSessionHandler(server, connection, channel, ctx)
	_ = connection.Close()
}

func (s *Server) seat(session ssh.Session) {
	terminal, windows, isTerminal := session.Pty()
	if session.RawCommand() != "" {
		wish.Fatalln(session, "dikin runs no commands; connect without one")
		return
	} else if !isTerminal {
		wish.Fatalln(session, "dikin needs a terminal; connect with ssh -t")
		return
	}
	s.seated.Add(1)
	defer s.seated.Add(-1)
	ctx, leave := context.WithCancel(session.Context())
	defer leave()
	defer context.AfterFunc(s.lasting, leave)()
	size := func(w ssh.Window) launch.Size { return launch.Size{Width: w.Width, Height: w.Height} }
	tui.Seated(ctx, &launch.Seat{
		Class: s.class, Name: session.User(), MayGuess: func() bool { return s.door.spend(session.RemoteAddr()) },
		Terminal: session, Environment: append(session.Environ(), "TERM="+terminal.Term), Size: size(terminal.Window),
		Resized: func(yield func(launch.Size) bool) {
			for w := range windows {
				if !yield(size(w)) {
					return
				}
			}
		},
	})
	_ = session.Exit(0)
}
