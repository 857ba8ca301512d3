package serve

import (
	"io"
	"net"
	"strconv"
	"testing"
	"testing/synctest"
	"time"

	"charm.land/ssh"
)

// pretended is a connection with no socket behind it, whose input never ends.
type pretended struct {
	net.Conn
	from string
}

func (c pretended) RemoteAddr() net.Addr { return &net.TCPAddr{IP: net.ParseIP(c.from)} }

func (pretended) Read(into []byte) (int, error) { return len(into), nil }

func (pretended) Close() error { return nil }

// visit is the context of one connection.
type visit struct {
	ssh.Context
	values map[any]any
	// conn is nil if it was turned away.
	conn net.Conn
}

func (v visit) SetValue(key, value any) { v.values[key] = value }

func (v visit) Value(key any) any { return v.values[key] }

func arrive(d *door, from string) visit {
	v := visit{values: map[any]any{}}
	v.conn = d.accept(v, pretended{from: from})
	return v
}

func TestWrongGuessesRunOutAndComeBackOneByOne(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var d door
		tries := func(from, typed string) bool {
			v := arrive(&d, from)
			admitted := d.admits(v, typed, joinCode)
			must(t, v.conn.Close())
			return admitted
		}
		for i := range 20 {
			if !tries("192.0.2.1", joinCode) || tries("192.0.2.1", "WRONG123") {
				t.Fatalf("after %d wrong guesses the codes are misjudged", i)
			}
		}
		time.Sleep(3*time.Second - time.Millisecond)
		if tries("192.0.2.1", joinCode) || !tries("192.0.2.2", joinCode) {
			t.Error("only the address that has guessed should be out of guesses")
		}
		time.Sleep(time.Millisecond)
		// Guesses of a personal code come out of the same store.
		address := pretended{from: "192.0.2.1"}.RemoteAddr()
		if first, second := d.spend(address), d.spend(address); !first || second {
			t.Errorf("after three seconds the guesses are %v and %v", first, second)
		}
		time.Sleep(61 * time.Second)
		tries("192.0.2.2", "WRONG123")
		if !tries("192.0.2.1", joinCode) || len(d.forgiven) > 1 {
			t.Errorf("after a minute the door remembers %v", d.forgiven)
		}
	})
}

func TestABlockOfIPv6AddressesCountsAsOneHost(t *testing.T) {
	host := func(ip string) string { return hostOf(pretended{from: ip}.RemoteAddr()) }
	if host("2001:db8::1") != host("2001:db8::ffff:2") || host("2001:db8::1") == host("2001:db8:0:1::1") {
		t.Error("the first 64 bits should decide")
	}
}

func TestOnlySoManyMayWaitInAll(t *testing.T) {
	var d door
	var visits []visit
	for i := range 400 {
		visits = append(visits, arrive(&d, "192.0.2."+strconv.Itoa(i%4)))
	}
	hasRoom := func() bool {
		visits = append(visits, arrive(&d, "192.0.2.9"))
		return visits[len(visits)-1].conn != nil
	}
	if visits[399].conn == nil || hasRoom() {
		t.Fatal("400 may wait, and no more")
	}
	if !d.admits(visits[0], joinCode, joinCode) || !hasRoom() || hasRoom() {
		t.Error("one who is admitted should free one place")
	}
	must(t, visits[1].conn.Close())
	must(t, visits[1].conn.Close())
	if d.admits(visits[1], joinCode, joinCode) || !hasRoom() || hasRoom() {
		t.Error("one who has gone should free one place, and take no other")
	}
	for _, v := range visits {
		if v.conn != nil {
			must(t, v.conn.Close())
		}
	}
	if d.waiting != 0 || d.admitted != 0 || len(d.waitingAt) != 0 {
		t.Errorf("after all have gone %d wait, %d are in, and the addresses are %v", d.waiting, d.admitted, d.waitingAt)
	}
}

func TestInputEndsAfterEightMebibytes(t *testing.T) {
	conn := arrive(new(door), "192.0.2.1").conn
	if read, err := io.CopyN(io.Discard, conn, 9<<20); read != 8<<20 || err == nil {
		t.Errorf("%d bytes were read, and then %v", read, err)
	}
}

func TestOneWhoLeavesFreesOnePlaceOfTheirAddress(t *testing.T) {
	var d door
	first := arrive(&d, "192.0.2.1")
	for range 119 {
		arrive(&d, "192.0.2.1")
	}
	must(t, first.conn.Close())
	if next, after := arrive(&d, "192.0.2.1"), arrive(&d, "192.0.2.1"); next.conn == nil || after.conn != nil {
		t.Errorf("the next two callers get %v and %v", next.conn, after.conn)
	}
}
