package serve

import (
	"errors"
	"maps"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"charm.land/ssh"

	"github.com/dikin/dikin/internal/teach/classroom"
)

const (
	// Those who have not yet given the code count apart, so that they cannot keep
	// anyone's place. A whole class may arrive from one address.
	mostConnections, mostWaiting, mostWaitingPerAddress = 200, 400, 120
	// An address may guess wrongly mostGuesses times, and then once in each guessTime.
	mostGuesses = 20
	guessTime   = 3 * time.Second
	// mostInput is far more than a day of typing.
	mostInput = 8 << 20
)

// door counts connections and wrong guesses.
type door struct {
	mutex             sync.Mutex
	admitted, waiting int
	waitingAt         map[string]int
	// forgiven is when each address will have all its guesses back.
	forgiven map[string]time.Time
}

func hostOf(address net.Addr) string {
	tcp, _ := address.(*net.TCPAddr)
	if tcp.IP.To4() == nil {
		// One machine can have a whole block of IPv6 addresses.
		return tcp.IP.Mask(net.CIDRMask(64, 128)).String()
	}
	return tcp.IP.String()
}

// caller is one connection.
type caller struct {
	net.Conn
	door *door
	// read counts bytes.
	read       int
	hasSession atomic.Bool
	// admitted and gone are guarded by the door.
	admitted, gone bool
}

type callerKey struct{}

func callerOf(ctx ssh.Context) *caller {
	c, _ := ctx.Value(callerKey{}).(*caller)
	return c
}

// accept returns nil to turn a connection away.
func (d *door) accept(ctx ssh.Context, connection net.Conn) net.Conn {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	host := hostOf(connection.RemoteAddr())
	if d.waiting >= mostWaiting || d.waitingAt[host] >= mostWaitingPerAddress {
		return nil
	}
	if d.waitingAt == nil {
		d.waitingAt, d.forgiven = map[string]int{}, map[string]time.Time{}
	}
	d.waiting++
	d.waitingAt[host]++
	c := &caller{Conn: connection, door: d}
	ctx.SetValue(callerKey{}, c)
	return c
}

// admits refuses even the right code from an address that is out of guesses.
func (d *door) admits(ctx ssh.Context, typed, code string) bool {
	c := callerOf(ctx)
	host := hostOf(c.RemoteAddr())
	right := classroom.Matches(typed, code)
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.hasGuess(host) {
		return false
	}
	if !right {
		d.takeGuess(host)
		return false
	}
	if c.gone || d.admitted >= mostConnections {
		return false
	}
	d.stopWaiting(host)
	d.admitted++
	c.admitted = true
	return true
}

// spend takes one of an address's guesses, and reports whether it had any.
func (d *door) spend(address net.Addr) bool {
	host := hostOf(address)
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.hasGuess(host) {
		return false
	}
	d.takeGuess(host)
	return true
}

// leave frees a caller's place, however often it is closed.
func (d *door) leave(c *caller) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if c.gone {
		return
	}
	c.gone = true
	if c.admitted {
		d.admitted--
	} else {
		d.stopWaiting(hostOf(c.RemoteAddr()))
	}
}

// stopWaiting needs the mutex to be held, as do the three methods after it.
func (d *door) stopWaiting(host string) {
	d.waiting--
	d.waitingAt[host]--
	if d.waitingAt[host] == 0 {
		delete(d.waitingAt, host)
	}
}

// owed is how long it is until a host has all its guesses back.
func (d *door) owed(host string) time.Duration { return max(0, time.Until(d.forgiven[host])) }

func (d *door) hasGuess(host string) bool { return d.owed(host) <= (mostGuesses-1)*guessTime }

// takeGuess also forgets the hosts that owe nothing, so that their number stays small.
func (d *door) takeGuess(host string) {
	now := time.Now()
	maps.DeleteFunc(d.forgiven, func(_ string, at time.Time) bool { return at.Before(now) })
	d.forgiven[host] = now.Add(d.owed(host) + guessTime)
}

func (c *caller) Read(into []byte) (int, error) {
	n, err := c.Conn.Read(into)
	c.read += n
	if c.read > mostInput {
		return 0, errors.New("too much input")
	}
	return n, err
}

func (c *caller) Close() error {
	c.door.leave(c)
	return c.Conn.Close()
}
