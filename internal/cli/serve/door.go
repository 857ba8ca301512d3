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
	read int
	// admitted and gone are guarded by the door.
	admitted, gone bool
}

type callerKey struct{}

// accept returns nil to turn a connection away.
func (d *door) accept(ctx ssh.Context, connection net.Conn) net.Conn {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	host := hostOf(connection.RemoteAddr())
	if d.waiting >= mostWaiting || d.waitingAt[host] >= mostWaitingPerAddress {
		return nil
	} else if d.waitingAt == nil {
		d.waitingAt, d.forgiven = map[string]int{}, map[string]time.Time{}
	}
	d.waiting++
	d.waitingAt[host]++
	c := &caller{Conn: connection, door: d}
	ctx.SetValue(callerKey{}, c)
	ctx.SetValue(sessionKey{}, &atomic.Bool{})
	return c
}

func (d *door) stopWaiting(c *caller) {
	host := hostOf(c.RemoteAddr())
	if d.waiting, d.waitingAt[host] = d.waiting-1, d.waitingAt[host]-1; d.waitingAt[host] == 0 {
		delete(d.waitingAt, host)
	}
}

// spend takes one of an address's guesses, and reports whether it had any.
func (d *door) spend(address net.Addr) bool {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.guess(address, true)
}

// guess reports whether an address has a guess left, and takes it if it counts.
// The caller holds the lock.
func (d *door) guess(address net.Addr, counts bool) bool {
	now, host := time.Now(), hostOf(address)
	maps.DeleteFunc(d.forgiven, func(_ string, at time.Time) bool { return at.Before(now) })
	owed := max(0, d.forgiven[host].Sub(now))
	if owed > (mostGuesses-1)*guessTime {
		return false
	}
	if counts {
		d.forgiven[host] = now.Add(owed + guessTime)
	}
	return true
}

// admits refuses even the right code from an address that is out of guesses.
func (d *door) admits(ctx ssh.Context, typed, code string) bool {
	c, _ := ctx.Value(callerKey{}).(*caller)
	right := classroom.Matches(typed, code)
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.guess(c.RemoteAddr(), !right) || !right || c.gone || d.admitted >= mostConnections {
		return false
	}
	d.stopWaiting(c)
	c.admitted, d.admitted = true, d.admitted+1
	return true
}

func (c *caller) Read(into []byte) (int, error) {
	n, err := c.Conn.Read(into)
	if c.read += n; c.read > mostInput {
		return 0, errors.New("too much input")
	}
	return n, err
}

func (c *caller) Close() error {
	c.door.mutex.Lock()
	if !c.gone && c.admitted {
		c.door.admitted--
	} else if !c.gone {
		c.door.stopWaiting(c)
	}
	c.gone = true
	c.door.mutex.Unlock()
	return c.Conn.Close()
}
